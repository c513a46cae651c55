"""Backup lines, on which no capacity is booked."""

from collections.abc import Sequence
from decimal import Decimal

from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.billing.money import ZERO_CZK
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Figure, Term
from gridsettle_tariffs.electricity.results import LimitCheck
from gridsettle_tariffs.electricity.rules import capacity, terms_of_2013
from gridsettle_tariffs.electricity.rules.net_draw import Load
from gridsettle_tariffs.electricity.units import ZERO, Mask, union


def standing_in(site: SiteMonth, feed: FeedMonth) -> Mask | None:
    """(4.16.2, 4.17) The quarter-hours in which a backup stands in for the main line, if there are any."""
    periods = union(site.periods.get("main_line_maintenance"), site.periods.get("operator_outage"))
    return periods if periods is not None and (periods & feed.days.mask).any() else None


def clause_at(site: SiteMonth, slot: int) -> str:
    """Whether a quarter-hour of standing in falls under (4.17) or under (4.16.2)."""
    outage = site.periods.get("operator_outage")
    term = site.rules.operator_outage if outage is not None and outage[slot] else site.rules.main_line_maintenance
    return term.clause if term else ""


def main_capacity_kw(loads: Sequence[Load]) -> Decimal:
    return sum((load.capacity_kw for load in loads if not load.feed.is_backup), ZERO)


def backup_capacity(site: SiteMonth, load: Load, loads: Sequence[Load], term: Term) -> Findings:
    """(4.16.1) Outside maintenance and the operator's outages, a backup pays its measured peak, never pro rata."""
    feed, periods = load.feed, standing_in(site, load.feed)
    top = feed.highest(feed.channels.draw.values_w, None if periods is None else ~periods)
    if agreed := terms_of_2013.backup_terms_of(site, feed):
        yield from terms_of_2013.agreed_backup(site, feed, agreed)
    elif top.kw:
        yield from capacity.unbooked(site, feed, top, term)
    else:
        reason = Sentence("rules:backup_drew_nothing")
        yield NotCharged(Charge.CAPACITY_MEASURED, term.clause, reason, feed.name)
    if periods is not None and site.rules.capacity_overrun:
        yield from backup_overrun(site, load, loads, periods, site.rules.capacity_overrun)


def backup_overrun(site: SiteMonth, load: Load, loads: Sequence[Load], periods: Mask, term: Figure) -> Findings:
    """(4.16.2.1 to 4.16.2.3, 4.17.1, 4.17.5, 4.17.6) The net peak, less the main lines' capacity and their own over."""
    feed, top, capacity_kw = load.feed, load.feed.highest(load.net_w, periods), main_capacity_kw(loads)
    main_over_kw = sum((main.over_kw for main in loads if not (main.feed.is_backup or main.feed.is_nn)), ZERO)
    limit_kw, clause, amount = capacity_kw + main_over_kw, clause_at(site, top.slot), ZERO_CZK
    if top.kw <= limit_kw:
        reason = Sentence("rules:backup_net_peak", kw=top.kw, limit_kw=limit_kw)
        yield NotCharged(Charge.CAPACITY_OVERRUN, clause, reason, feed.name)
    else:
        over_kw = top.kw - limit_kw
        tolerance = capacity.lds_tolerance(site, over_kw, capacity_kw)
        price, how = capacity.overrun_price(site, feed, Figure(value=term.value, clause=clause))
        formula = f"({top.kw:f} - {capacity_kw:f} - {main_over_kw:f}) kW × {'the monthly price' if tolerance else how}"
        evidence = load.evidence(top, limit_kw, formula, main_capacity_kw=capacity_kw, main_over_kw=main_over_kw)
        if tolerance:
            line = capacity.excess(feed, over_kw, tolerance.clause, evidence)
        else:
            line = priced(Charge.CAPACITY_OVERRUN, over_kw, "kW", price, evidence=evidence, feed=feed.name)
        yield line
        amount = line.amount
    yield LimitCheck("capacity", feed.name, None, top.peak, limit_kw, amount)


def follows_main(site: SiteMonth) -> bool:
    """(4.16.3) A single-part main line makes every backup single-part."""
    single_part_main = any(feed.single_part and not feed.is_backup for feed in site.feeds)
    return single_part_main and site.rules.backup_follows_main is not None


def at_network_use(site: SiteMonth, feed: FeedMonth, loads: Sequence[Load]) -> Mask | None:
    """(4.16.2.4, 4.17.8) A single-part backup that stands in within the main lines' capacity pays only network use."""
    periods = standing_in(site, feed)
    if periods is None or follows_main(site):
        return None
    return periods if feed.highest(feed.channels.draw.values_w, periods).kw <= main_capacity_kw(loads) else None
