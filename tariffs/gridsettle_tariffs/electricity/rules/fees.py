"""The renewables component and the non-network price."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.lines import Deduction, Evidence, Line
from gridsettle_contracts.messages.sites import SYSTEM_ROLES
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, GapsElsewhere, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Item, Term
from gridsettle_tariffs.electricity.results import RenewablesMethods, notice
from gridsettle_tariffs.electricity.rules.by_days import by_days
from gridsettle_tariffs.electricity.rules.consumption import freed_energy
from gridsettle_tariffs.electricity.rules.energy import breaker_amperes
from gridsettle_tariffs.electricity.units import ZERO, finite, mega, union
from gridsettle_tariffs.pricebooks.books import Price

_ONE = Decimal(1)


class _Rate(NamedTuple):
    quantity: Decimal
    unit: str
    price: Price
    days: range


class _Balance(NamedTuple):
    """(§ 28a(3)) What entered an LDS, what bore the component at its sites, and what went on to other systems."""

    entered_kwh: Decimal
    borne_kwh: Decimal
    passed_kwh: Decimal

    @property
    def left_kwh(self) -> Decimal:
        return max(self.entered_kwh - self.borne_kwh - self.passed_kwh, ZERO)


def renewables_rate(site: SiteMonth, feed: FeedMonth) -> _Rate | None:
    """(5.1.1, 5.1.2) A main feed pays by its reserved input, or at NN by its breaker."""
    price = feed.level[Item.RENEWABLES_BREAKER if feed.is_nn else Item.RENEWABLES_INPUT]
    if feed.is_backup or not price.value:
        return None
    if feed.is_nn:
        return _Rate(breaker_amperes(site, feed, price.clause), "A", price, feed.days.numbers)
    if feed.reserved_input_kw is None:
        raise Unbillable(Sentence("rules:feed_needs_reserved_input", name=feed.name, clause=price.clause))
    return _Rate(mega(feed.reserved_input_kw), "MW", price, feed.days.numbers)


def _by_rate_czk(site: SiteMonth, rates: Sequence[_Rate]) -> Decimal:
    return finite(sum((rate.quantity * rate.price.value * len(rate.days) for rate in rates), ZERO) / site.month.days)


def _free_of_renewables(site: SiteMonth) -> list[Deduction]:
    deductions = freed_energy(site)
    if traction_kwh := site.declared.traction_kwh:
        deductions.append(Deduction(kind="traction", clause="§ 28a", quantity=traction_kwh, unit="kWh"))
    return deductions


def bearing_kwh(site: SiteMonth) -> Decimal:
    """(5.3, § 28a) The draw on all lines, less what (3.2) frees and less traction."""
    return max(site.draw_kwh - sum([each.quantity for each in _free_of_renewables(site)]), ZERO)


def renewables(site: SiteMonth, inside: Sequence[SiteMonth], paid_czk: Decimal, term: Term) -> Findings:
    """(5.1) `paid_czk` is what the sites `inside` an LDS were billed."""
    if not site.is_named_by("renewables_by_input"):
        yield NotCharged(Charge.RENEWABLES, term.clause, Sentence("rules:not_billed_regional"))
        return
    rates = [rate for feed in site.feeds if (rate := renewables_rate(site, feed))]
    if not rates and not paid_czk:
        caution = site.grid.book.cautions.get("renewables", "")
        yield NotCharged(Charge.RENEWABLES, term.clause, Sentence("rules:no_main_line", caution=f" {caution}".rstrip()))
        if cap := site.grid.national.prices.get(Item.RENEWABLES_CAP):
            energy_kwh = _balance_of(site, inside).left_kwh if site.entry.role == "lds" else bearing_kwh(site)
            yield RenewablesMethods(ZERO, mega(energy_kwh) * cap.value)
    elif site.entry.role == "lds":
        yield from renewables_of_lds(site, rates, inside, paid_czk, term)
    else:
        yield from capped_renewables(site, rates, term)


def capped_renewables(site: SiteMonth, rates: Sequence[_Rate], term: Term) -> Findings:
    """(5.3, 5.4) The lower of the rate and 495 Kč for each MWh that bears the component."""
    cap, energy_mwh = site.grid.national[Item.RENEWABLES_CAP], mega(bearing_kwh(site))
    rate_czk, cap_czk = _by_rate_czk(site, rates), energy_mwh * cap.value
    by_rate = " + ".join(
        f"{rate.quantity:f} {rate.unit} × {rate.price.value:f} × {len(rate.days)}/{site.month.days}" for rate in rates
    )
    evidence = Evidence(
        deductions=tuple(_free_of_renewables(site)),
        figures={"draw_kwh": site.draw_kwh, "by_rate_czk": rate_czk, "by_energy_czk": finite(cap_czk)},
        formula=f"the lower of {by_rate} and {energy_mwh:f} MWh × {cap.value:f}",
    )
    yield RenewablesMethods(rate_czk, cap_czk)
    if cap_czk < rate_czk:
        yield from _for_days_in_service(site, energy_mwh, "MWh", cap, evidence)
    elif any(rate[1:] != rates[0][1:] for rate in rates):
        yield from _for_days_in_service(site, rate_czk, "Kč", Price(value=_ONE, clause=term.clause), evidence)
    else:
        _, unit, price, days = rates[0]
        quantity, split = sum((rate.quantity for rate in rates), ZERO), site.rules.fees_by_supplier
        yield from by_days(site, days, Charge.RENEWABLES, quantity, unit, price, split=split, evidence=evidence)


def _balance_of(lds: SiteMonth, inside: Sequence[SiteMonth]) -> _Balance:
    inside = [site for site in inside if site.feeds]
    systems = [site for site in inside if site.entry.role in SYSTEM_ROLES]
    return _Balance(
        entered_kwh=sum((site.export_kwh or ZERO for site in inside), lds.draw_kwh),
        borne_kwh=sum((bearing_kwh(site) for site in inside if site.entry.role not in SYSTEM_ROLES), ZERO),
        passed_kwh=sum((site.draw_kwh for site in systems), lds.export_kwh or ZERO),
    )


def renewables_of_lds(
    lds: SiteMonth, rates: Sequence[_Rate], inside: Sequence[SiteMonth], paid_czk: Decimal, term: Term
) -> Findings:
    """(5.3, § 28a(3)) What its sites paid, topped up to its own rate, but capped on the energy that is left over."""
    cap, rate_czk = lds.grid.national[Item.RENEWABLES_CAP], _by_rate_czk(lds, rates)
    balance = _balance_of(lds, inside)
    left_mwh = mega(balance.left_kwh)
    methods = RenewablesMethods(max(rate_czk, paid_czk), paid_czk + left_mwh * cap.value)
    evidence = Evidence(
        figures={
            "paid_by_sites_czk": paid_czk,
            "by_rate_czk": rate_czk,
            "inflow_and_sites_export_kwh": balance.entered_kwh,
            "borne_by_sites_kwh": balance.borne_kwh,
            "outflow_to_systems_kwh": balance.passed_kwh,
        },
        formula=f"{paid_czk:f} + the lower of ({rate_czk:f} - {paid_czk:f}, or 0) and {left_mwh:f} MWh × {cap.value:f}",
    )
    yield methods
    yield from _for_days_in_service(lds, finite(min(methods)), "Kč", Price(value=_ONE, clause=cap.clause), evidence)
    inside = [site for site in inside if site.feeds]
    if not inside:
        yield notice("renewables_estimated", clause=term.clause)
    if (gaps := union(*(site.active_gaps for site in inside))) is not None:
        yield GapsElsewhere(gaps)


def _for_days_in_service(site: SiteMonth, quantity: Decimal, unit: str, price: Price, evidence: Evidence) -> list[Line]:
    """A payment that is already that of the days in service, and is only split between suppliers."""
    days, split = site.days.numbers, site.rules.fees_by_supplier
    return by_days(
        site, days, Charge.RENEWABLES, quantity, unit, price, split=split, of_days=len(days), evidence=evidence
    )


def non_network(site: SiteMonth, term: Term) -> Findings:
    """(6.1, 6.2, 6.3) Each supply point pays the sum of four components, for the days on which a feed serves it."""
    if not (site.is_named_by("non_network") and site.entry.final_consumption):
        yield NotCharged(Charge.NON_NETWORK, term.clause, Sentence("rules:site_no_customer"))
        return
    if site.feeds[0].days.is_whole_month and not (site.entry.suppliers or site.entry.customers):
        yield site.grid.whole_non_network
        return
    days = {day for feed in site.feeds for day in feed.days.numbers} if site.feeds[1:] else site.feeds[0].days.numbers
    price, evidence = site.grid.non_network
    split = site.rules.fees_by_supplier
    yield from by_days(site, sorted(days), Charge.NON_NETWORK, _ONE, "month", price, split=split, evidence=evidence)
