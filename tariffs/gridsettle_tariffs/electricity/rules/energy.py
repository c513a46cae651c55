"""The prices for each MWh that a feed draws: network use, the single-part price, and an LDS's prices at NN."""

import math
from collections.abc import Sequence
from decimal import Decimal

from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.messages.site_terms import NnTariff
from gridsettle_contracts.messages.sites import TSO, in_month
from gridsettle_contracts.sentences.sentence import FeedName, Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Item
from gridsettle_tariffs.electricity.results import Hold, Notice
from gridsettle_tariffs.electricity.rules import backup
from gridsettle_tariffs.electricity.rules.by_days import by_days
from gridsettle_tariffs.electricity.rules.net_draw import Load
from gridsettle_tariffs.electricity.rules.surcharges import Surcharge
from gridsettle_tariffs.electricity.units import mega
from gridsettle_tariffs.pricebooks.books import Price


def network_use(site: SiteMonth, feed: FeedMonth, surcharge: Surcharge | None) -> Line:
    """(2.16, 4.42 to 4.44, 4.47) All energy drawn, at each voltage's price. Other systems at VVN have their own."""
    other_system = site.entry.role == "rds" or (site.entry.role == "foreign_island" and site.rules.foreign_island)
    regional = other_system and feed.contract.voltage == "VVN" and site.operator != TSO
    price = feed.level[Item.REGIONAL_NETWORK_USE if regional else Item.NETWORK_USE]
    return _per_mwh(Charge.NETWORK_USE, feed, feed.draw_kwh, price, surcharge)


def single_part(site: SiteMonth, feed: FeedMonth, loads: Sequence[Load]) -> Findings:
    """(4.45, 4.16.3) One price for each MWh, in place of capacity and network use."""
    price, draw_kwh = feed.level[Item.SINGLE_PART], feed.draw_kwh
    periods = backup.at_network_use(site, feed, loads) if feed.is_backup else None
    if periods is None:
        yield NotCharged(Charge.NETWORK_USE, price.clause, "The single-part price includes it.", feed.name)
    else:
        inside_kwh = feed.channels.draw.energy_kwh(periods)
        top = feed.highest(feed.channels.draw.values_w, periods)
        evidence = Evidence(
            peak=top.peak,
            limit_kw=backup.main_capacity_kw(loads),
            figures={"draw_kwh": draw_kwh},
            formula=f"{inside_kwh:f} kWh were drawn while standing in ({backup.clause_at(site, top.slot)})",
        )
        use = feed.level[Item.NETWORK_USE]
        yield priced(Charge.NETWORK_USE, mega(inside_kwh), "MWh", use, evidence=evidence, feed=feed.name)
        draw_kwh -= inside_kwh
    yield _per_mwh(Charge.SINGLE_PART, feed, draw_kwh, price)


def nn_distribution(site: SiteMonth, feed: FeedMonth, surcharge: Surcharge | None) -> Findings:
    """(4.3) The decree has no distribution prices at NN. An LDS gives its own, or the statement stays open."""
    clause = site.rules.lds_prices.clause if site.rules.lds_prices else "4.3"
    if feed.nn_tariff is None:
        text = Sentence("nn_prices_absent", feed=FeedName(feed.name))
        yield Notice.of(text, Hold.OPEN)
        yield NotCharged(Charge.NETWORK_USE, clause, text, feed.name)
        return
    tariff, low_kwh = feed.nn_tariff, site.declared.low_tariff_kwh
    if low_kwh:
        if tariff.low_per_mwh is None or (low_kwh > feed.draw_kwh and site.active_gaps is None):
            raise Unbillable(f"low_tariff_kwh needs a tariff with low_per_mwh, and is a part of the draw ({clause})")
        low_kwh, price = min(low_kwh, feed.draw_kwh), Price(value=tariff.low_per_mwh, clause=clause)
        yield _per_mwh(Charge.NETWORK_USE, feed, low_kwh, price, detail="low tariff")
    yield _per_mwh(
        Charge.NETWORK_USE, feed, feed.draw_kwh - low_kwh, Price(value=tariff.per_mwh, clause=clause), surcharge
    )
    yield from _nn_monthly(site, feed, tariff, clause)


def _nn_monthly(site: SiteMonth, feed: FeedMonth, tariff: NnTariff, clause: str) -> Findings:
    days, split = feed.days.numbers, site.rules.capacity_by_supplier
    if tariff.per_month:
        price = Price(value=tariff.per_month, clause=clause)
        yield from by_days(site, days, Charge.CAPACITY_FIXED, Decimal(1), "month", price, split=split, feed=feed.name)
    if tariff.per_ampere:
        price, amperes = Price(value=tariff.per_ampere, clause=clause), breaker_amperes(site, feed, clause)
        yield from by_days(site, days, Charge.CAPACITY_MONTHLY, amperes, "A", price, split=split, feed=feed.name)


def breaker_amperes(site: SiteMonth, feed: FeedMonth, clause: str) -> Decimal:
    """(5.2) The breaker rounded up to a whole ampere, three times over on three phases."""
    breaker = in_month(feed.contract.breaker, site.month.text)
    if breaker is None:
        raise Unbillable(f"its feed {feed.name} needs a breaker, by which it is billed ({clause})")
    return Decimal(math.ceil(breaker.amperes) * breaker.phases)


def _per_mwh(
    code: str,
    feed: FeedMonth,
    energy_kwh: Decimal,
    price: Price,
    surcharge: Surcharge | None = None,
    detail: str | None = None,
) -> Line:
    figures = {"draw_kwh": feed.draw_kwh}
    if losses_kwh := sum([point.losses_kwh for point in feed.points]):
        figures["of_which_transformer_losses_kwh"] = losses_kwh
    if energy_kwh != feed.draw_kwh:
        figures["on_another_line_kwh"] = feed.draw_kwh - energy_kwh
    if surcharge:
        figures["surcharge_kwh"] = surcharge.kwh
        energy_kwh += surcharge.kwh
    evidence = Evidence(figures=figures, formula=surcharge.formula if surcharge else None)
    return priced(code, mega(energy_kwh), "MWh", price, evidence=evidence, feed=feed.name, detail=detail)
