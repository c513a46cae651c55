"""The monthly price at NN, which goes by the main breaker."""

import math
from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.lines import Evidence
from gridsettle_contracts.messages.site_terms import Breaker, NnTariff
from gridsettle_contracts.messages.sites import in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.nn_terms import NamedRate
from gridsettle_tariffs.electricity.rules.by_days import by_days
from gridsettle_tariffs.electricity.units import ZERO
from gridsettle_tariffs.pricebooks.books import Price

_ONE = Decimal(1)
_ONE_PHASE_BAND_A = 25


class Fee(NamedTuple):
    quantity: Decimal
    unit: str
    unit_price: Decimal

    @property
    def czk(self) -> Decimal:
        return self.quantity * self.unit_price


def breaker_of(site: SiteMonth, feed: FeedMonth, clause: str) -> Breaker:
    breaker = in_month(feed.contract.breaker, site.month.text)
    if breaker is None:
        raise Unbillable(Sentence("rules:feed_needs_breaker", name=feed.name, clause=clause))
    return breaker


def amperes_of(breaker: Breaker) -> Decimal:
    """(5.2) Rounded up to a whole ampere, three times over on three phases."""
    return Decimal(math.ceil(breaker.amperes) * breaker.phases)


def regulated_fee(rate: NamedRate, breaker: Breaker) -> Fee | None:
    """The first band that is at least the current, or each ampere above the bands. None if that price is not known."""
    bands, amperes = rate.prices.bands, math.ceil(breaker.amperes)
    if breaker.phases == 1:
        band = min(bands) if amperes <= _ONE_PHASE_BAND_A else None
        per_ampere = rate.prices.one_phase_per_ampere
    else:
        band = min((highest for highest in bands if amperes <= highest), default=None)
        per_ampere = rate.prices.three_phase_per_ampere
    if band is not None:
        return Fee(_ONE, "month", bands[band])
    return None if per_ampere is None else Fee(Decimal(amperes), "A", per_ampere)


def own_fee_czk(tariff: NnTariff, breaker: Breaker) -> Decimal:
    return (tariff.per_month or ZERO) + (tariff.per_ampere or ZERO) * amperes_of(breaker)


def exemption(site: SiteMonth, feed: FeedMonth) -> NotCharged | None:
    """(§ 54a(2)) Storage with no first-category plant that returns 80 % of its draw pays no breaker fee."""
    term, storage = site.rules.storage_exemption, site.storage
    if term is None or storage is None or not storage.is_known or site.entry.role == "producer_1":
        return None
    if storage.returned_kwh < term.value * site.draw_kwh:
        return None
    reason = Sentence("rules:returned_kwh_pays", returned_kwh=storage.returned_kwh, draw_kwh=site.draw_kwh)
    return NotCharged(Charge.CAPACITY_FIXED, term.clause, reason, feed.name)


def of_rate(site: SiteMonth, feed: FeedMonth, rate: NamedRate) -> Findings:
    breaker = breaker_of(site, feed, rate.clause)
    if (fee := regulated_fee(rate, breaker)) is None:
        size = f"{breaker.phases} × {breaker.amperes:f} A"
        raise Unbillable(Sentence("nn_fee_unknown", rate=rate.name, operator=rate.operator, breaker=size))
    yield from by_days(
        site,
        feed.days.numbers,
        Charge.CAPACITY_FIXED,
        fee.quantity,
        fee.unit,
        Price(value=fee.unit_price, clause=rate.clause),
        split=site.rules.capacity_by_supplier,
        evidence=Evidence(formula=f"{breaker.phases} × {breaker.amperes:f} A"),
        feed=feed.name,
    )


def of_own_tariff(site: SiteMonth, feed: FeedMonth, tariff: NnTariff, clause: str) -> Findings:
    days, split = feed.days.numbers, site.rules.capacity_by_supplier
    if tariff.per_month:
        price = Price(value=tariff.per_month, clause=clause)
        yield from by_days(site, days, Charge.CAPACITY_FIXED, _ONE, "month", price, split=split, feed=feed.name)
    if tariff.per_ampere:
        price, amperes = Price(value=tariff.per_ampere, clause=clause), amperes_of(breaker_of(site, feed, clause))
        yield from by_days(site, days, Charge.CAPACITY_MONTHLY, amperes, "A", price, split=split, feed=feed.name)
