"""From 2027 a feed pays for its reserved input and its monthly peak, in place of reserved capacity."""

from decimal import Decimal

from gridsettle_contracts.messages.lines import Evidence
from gridsettle_contracts.messages.sites import SYSTEM_ROLES
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.billing.money import to_czk
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import DEMAND_TARIFFS, Item, Term
from gridsettle_tariffs.electricity.results import notice
from gridsettle_tariffs.electricity.rules.by_days import by_days
from gridsettle_tariffs.electricity.rules.net_draw import Load
from gridsettle_tariffs.electricity.units import ZERO, finite, mega
from gridsettle_tariffs.pricebooks.books import Price


def demand_tariffs(site: SiteMonth, load: Load, term: Term) -> Findings:
    """(2027) The cheaper of T1 and T2 each month, on reserved input by days and on the net peak in full.

    Where an LDS pays for less than its whole input, the tariff is still chosen on the whole.
    """
    feed, top, discount = load.feed, load.net_peak, storage_discount(site, load.feed)
    if feed.reserved_input_kw is None:
        raise Unbillable(Sentence("rules:feed_needs_reserved", name=feed.name, clause=term.clause))
    input_mw, peak_mw, days = mega(feed.reserved_input_kw), finite(mega(top.kw) * (1 - discount)), feed.days.numbers
    costs = {
        name: to_czk(input_mw * feed.level[per_input].value * len(days) / site.month.days)
        + to_czk(peak_mw * feed.level[per_peak].value)
        for name, (per_input, per_peak) in DEMAND_TARIFFS.items()
    }
    tariff = min(costs, key=costs.__getitem__)
    input_price, peak_price = (feed.level[item] for item in DEMAND_TARIFFS[tariff])
    figures = {f"{name.lower()}_czk": cost for name, cost in costs.items()}
    evidence = Evidence(figures=figures, formula=f"{tariff} is the cheaper tariff this month")
    if site.entry.role == "lds" and (floor := site.rules.lds_input_floor):
        input_mw = mega(max(top.kw, feed.reserved_input_kw * floor.value))
        input_price = Price(value=input_price.value, clause=floor.clause)
        formula = f"the higher of {top.kw:f} kW and {floor.value:f} × {feed.reserved_input_kw:f} kW; {evidence.formula}"
        evidence = Evidence(peak=top.peak, figures=figures, formula=formula)
    split = site.rules.capacity_by_supplier
    yield from by_days(
        site, days, Charge.RESERVED_INPUT, input_mw, "MW", input_price, split=split, evidence=evidence, feed=feed.name
    )
    if discount:
        figures |= {"stored_and_returned_kwh": site.returned_kwh, "draw_kwh": site.draw_kwh}
    formula = f"{top.kw:f} kW × (1 - K), with K = {finite(discount):f} for storage, in {tariff}"
    evidence = load.evidence(top, None, formula if discount else f"{top.kw:f} kW in {tariff}", (), **figures)
    yield priced(Charge.PEAK_DEMAND, peak_mw, "MW", peak_price, evidence=evidence, feed=feed.name)
    yield NotCharged(Charge.CAPACITY_OVERRUN, term.clause, Sentence("rules:reserved_capacity_overrun"), feed.name)


def storage_discount(site: SiteMonth, feed: FeedMonth) -> Decimal:
    """(2027) K rises linearly from 0 to 1 between two shares of the draw that storage returns."""
    if not (site.rules.storage_discount and site.storage and site.draw_kwh):
        return ZERO
    share = site.returned_kwh / site.draw_kwh
    low, full = feed.level[Item.STORAGE_SHARE_FROM].value, feed.level[Item.STORAGE_SHARE_FULL].value
    return Decimal(1) if share >= full else ZERO if share <= low else (share - low) / (full - low)


def cautions(site: SiteMonth, feed: FeedMonth) -> Findings:
    """The cases that had rules of their own under reserved capacity."""
    if feed.is_backup:
        yield from site.grid.caution("backup")
    if site.entry.role == "producer_1":
        yield from site.grid.caution("first_category")
    if site.entry.role in SYSTEM_ROLES:
        yield from site.grid.caution("systems")
    if site.entry.role == "lds" and "systems" in site.grid.book.cautions and not site.rules.lds_input_floor:
        yield notice("lds_input_floor_is_off")
