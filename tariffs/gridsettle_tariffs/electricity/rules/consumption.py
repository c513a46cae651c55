"""Final consumption, and the prices on it: system services, and 2013's prices for each MWh."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from gridsettle_contracts.messages.lines import Deduction, Evidence, Line
from gridsettle_contracts.messages.sites import LISTED_LDS, TSO
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.mends import Mend, Mended
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Item
from gridsettle_tariffs.electricity.results import Hold, Notice, notice
from gridsettle_tariffs.electricity.units import ZERO, Mask, mega, union
from gridsettle_tariffs.pricebooks.books import Price

_COMPLETE_SHARE = Decimal("0.9")
"""Sites that account for less of an LDS's draw are probably not all listed."""
_MAX_NOTICES_PASSED_UP = 5


@dataclass(slots=True)
class Consumption:
    """Energy that bears system services, with how it was found."""

    figures: dict[str, Decimal]
    """They add up to the energy before the deductions."""
    deductions: list[Deduction] = field(default_factory=list)
    local_kwh: Decimal = ZERO
    """2013: generated and consumed on the spot."""
    gaps: Mask | None = None
    abroad_kwh: Decimal = ZERO
    """The part that went to islands abroad."""
    notices: list[Notice] = field(default_factory=list)
    """For this site's statement and those of the systems above it."""
    abroad_gaps: Mask | None = None

    @property
    def kwh(self) -> Decimal:
        return max(sum(self.figures.values(), ZERO) - sum([each.quantity for each in self.deductions]), ZERO)


def freed_energy(site: SiteMonth) -> list[Deduction]:
    """(3.2) Stored-and-returned energy, own technological use, pumping and losses bear no system services."""
    deductions = []
    for kind, term, quantity in (
        ("stored_and_returned", site.rules.returned_energy, site.returned_kwh),
        ("exempt", site.rules.exempt_energy, site.declared.exempt_kwh),
    ):
        if term and quantity:
            deductions.append(Deduction(kind=kind, clause=term.clause, quantity=quantity, unit="kWh"))
    return deductions


def own_consumption(site: SiteMonth) -> Consumption | None:
    """(3.1.1.1, 3.1.1.3, 3.4) All that a site draws, less what (3.2) frees."""
    if not site.draw_is_known:
        return None
    local_kwh = site.declared.local_consumption_kwh or ZERO
    consumption = Consumption({"draw_kwh": site.draw_kwh}, freed_energy(site), local_kwh, site.active_gaps)
    if site.entry.role == "foreign_island":
        consumption.abroad_kwh, consumption.abroad_gaps = consumption.kwh, consumption.gaps
    return consumption


def system_consumption(site: SiteMonth, below: Sequence[Consumption]) -> Consumption | None:
    """(3.1.1.2, 3.1.1.4 to 3.1.1.7, 3.4) A system pays on the final consumption in it and in all systems below it."""
    declared = site.declared
    if declared.final_consumption_kwh is not None:
        consumption: Consumption | None = _as_declared(site, declared.final_consumption_kwh, below)
    elif site.entry.role == "rds":
        return None
    else:
        consumption = _sum_of(site, below) if below else _estimate(site)
    if consumption is None:
        return None
    if below:
        consumption.abroad_gaps = union(*(each.abroad_gaps for each in below))
    if declared.foreign_island_kwh:
        consumption.figures["foreign_island_kwh"] = declared.foreign_island_kwh
        consumption.abroad_kwh += declared.foreign_island_kwh
    local_kwh = declared.local_consumption_kwh
    consumption.local_kwh = sum((each.local_kwh for each in below), ZERO) if local_kwh is None else local_kwh
    return consumption


def _as_declared(system: SiteMonth, final_kwh: Decimal, below: Sequence[Consumption]) -> Consumption:
    """(3.4) Supply to an island abroad is no final consumption, so the islands listed at any depth come on top."""
    consumption = Consumption({"final_consumption_kwh": final_kwh}, gaps=union(*(each.abroad_gaps for each in below)))
    if abroad_kwh := sum((each.abroad_kwh for each in below), ZERO):
        consumption.figures["listed_islands_kwh"] = consumption.abroad_kwh = abroad_kwh
        clause = "2.2" if system.rules.local_consumption else "3.4"  # the former in 5/2012
        system.mended.append(Mended(Mend.LISTED_ISLAND, clause))
    return consumption


def _sum_of(lds: SiteMonth, below: Sequence[Consumption]) -> Consumption:
    total_kwh = sum((each.kwh for each in below), ZERO)
    notices = sorted((notice for each in below for notice in each.notices), key=lambda notice: notice.hold is None)
    del notices[_MAX_NOTICES_PASSED_UP:]
    if total_kwh < _COMPLETE_SHARE * lds.draw_kwh:
        notices.append(notice("sites_incomplete", lds=lds.entry.ean, sites_kwh=total_kwh, draw_kwh=lds.draw_kwh))
    gaps, abroad_kwh = union(*(each.gaps for each in below)), sum((each.abroad_kwh for each in below), ZERO)
    return Consumption(
        {"sites_kwh": total_kwh}, generated_inside(lds), gaps=gaps, abroad_kwh=abroad_kwh, notices=notices
    )


def generated_inside(lds: SiteMonth) -> list[Deduction]:
    """(5/2012: 2.1 a) What an LDS's sites drew from its own plants is billed as local consumption, so not twice."""
    term, quantity = lds.rules.local_consumption, lds.declared.local_off_site_kwh
    if not (term and quantity):
        return []
    return [Deduction(kind="local_consumption", clause=term.clause, quantity=quantity, unit="kWh")]


def _estimate(lds: SiteMonth) -> Consumption | None:
    consumption = own_consumption(lds)
    if consumption:
        consumption.notices.append(notice("consumption_estimated", lds=lds.entry.ean))
    return consumption


def system_services(site: SiteMonth, consumption: Consumption | None, surcharge_kwh: Decimal) -> Findings:
    """(3.1.1) Each MWh of final consumption. A regional system pays only the TSO."""
    price = site.grid.national[Item.SYSTEM_SERVICES]
    if site.entry.role == "rds" and site.operator != TSO:
        yield NotCharged(Charge.SYSTEM_SERVICES, price.clause, Sentence("rules:regional_system_pays_them"))
    elif consumption is None:
        text = Sentence("consumption_not_declared")
        yield Notice.of(text, Hold.OPEN)
        yield NotCharged(Charge.SYSTEM_SERVICES, price.clause, text)
    else:
        elsewhere = fed_from_abroad(site)
        if site.declared.island_excess_kwh:
            line = after_island_operation(site)
            yield line
            quantity = site.declared.island_excess_kwh
            elsewhere.append(Deduction(kind="island_excess", clause=line.clause, quantity=quantity, unit="kWh"))
        yield per_mwh(Charge.SYSTEM_SERVICES, price, consumption, elsewhere, surcharge_kwh=surcharge_kwh)


def fed_from_abroad(site: SiteMonth) -> list[Deduction]:
    """(3.3) The TSO bills a system nothing for an island that is fed from abroad."""
    term, quantity = site.rules.foreign_fed_island, site.declared.foreign_fed_kwh
    if not quantity:
        return []
    if term is None or not site.is_named_by("foreign_fed_island"):
        raise Unbillable(Sentence("rules:foreign_fed_kwh"))
    return [Deduction(kind="fed_from_abroad", clause=term.clause, quantity=quantity, unit="kWh")]


def after_island_operation(site: SiteMonth) -> Line:
    """(3.1.2) For a day after an island is reconnected, energy above the approved diagram has a higher price."""
    price = site.grid.national[Item.ISLAND_SYSTEM_SERVICES]
    if site.entry.role not in ("lds", "rds") or site.operator.isdigit():
        raise Unbillable(Sentence("rules:island_excess_kwh", clause=price.clause))
    if site.rules.island_price_of_tso and site.operator != TSO:
        raise Unbillable(
            Sentence("rules:island_excess_kwh_only", tso=TSO, clause=site.rules.island_price_of_tso.clause)
        )
    if site.operator in LISTED_LDS or not site.is_named_by("island_system_services"):
        raise Unbillable(Sentence("refused.island_excess", clause=price.clause))
    return _declared(Charge.SYSTEM_SERVICES, site.declared.island_excess_kwh, price, "after island operation")


def prices_of_2013(site: SiteMonth, consumption: Consumption, surcharge_kwh: Decimal) -> Findings:
    """(5/2012: 5.1, 6.2) Renewables and the market operator, on each MWh consumed, local consumption included."""
    prices, abroad = site.grid.national, site.entry.role == "foreign_island"
    added = {
        "surcharge_kwh": surcharge_kwh,
        "local_kwh": consumption.local_kwh if site.rules.local_consumption else ZERO,
    }
    elsewhere = []
    if site.rules.market_operator and consumption.abroad_kwh and not abroad:
        line = _declared(
            Charge.MARKET_OPERATOR, consumption.abroad_kwh, prices[Item.ISLAND_MARKET_OPERATOR], "islands abroad"
        )
        yield line
        elsewhere.append(
            Deduction(kind="islands_abroad", clause=line.clause, quantity=consumption.abroad_kwh, unit="kWh")
        )
    if site.rules.renewables_by_energy and not abroad:
        yield per_mwh(Charge.RENEWABLES, prices[Item.RENEWABLES_ENERGY], consumption, elsewhere, **added)
    if site.rules.market_operator:
        price = prices[Item.ISLAND_MARKET_OPERATOR if abroad else Item.MARKET_OPERATOR]
        yield per_mwh(Charge.MARKET_OPERATOR, price, consumption, elsewhere, **added)


def local_consumption(site: SiteMonth, local_kwh: Decimal) -> Findings:
    """(5/2012: 2.1, 4.30) A site pays system services in full and may get a credit; a system pays the difference."""
    prices, declared, is_system = site.grid.national, site.declared, site.entry.role in ("lds", "rds")
    price = prices[Item.LOCAL_SYSTEM_SERVICES if is_system else Item.SYSTEM_SERVICES]
    yield _declared(Charge.SYSTEM_SERVICES, local_kwh, price, "local consumption")
    if declared.local_credited_kwh and not is_system:
        credit = Price(value=-prices[Item.LOCAL_CREDIT].value, clause=prices[Item.LOCAL_CREDIT].clause)
        yield _declared(Charge.SYSTEM_SERVICES, declared.local_credited_kwh, credit, "credit for a lower need")
    if declared.local_off_site_kwh and site.entry.role == "lds" and site.operator != TSO:
        yield _declared(
            Charge.NETWORK_USE, declared.local_off_site_kwh, prices[Item.LOCAL_NETWORK_USE], "local consumption"
        )


def per_mwh(
    code: str, price: Price, consumption: Consumption, deductions: Sequence[Deduction], **added_kwh: Decimal
) -> Line:
    figures = consumption.figures | {name: value for name, value in added_kwh.items() if value}
    energy_kwh = max(consumption.kwh - sum([each.quantity for each in deductions]), ZERO) + sum(added_kwh.values())
    evidence = Evidence(deductions=(*consumption.deductions, *deductions), figures=figures)
    return priced(code, mega(energy_kwh), "MWh", price, evidence=evidence)


def _declared(code: str, energy_kwh: Decimal, price: Price, detail: str) -> Line:
    evidence = Evidence(figures={"declared_kwh": energy_kwh})
    return priced(code, mega(energy_kwh), "MWh", price, evidence=evidence, detail=detail)
