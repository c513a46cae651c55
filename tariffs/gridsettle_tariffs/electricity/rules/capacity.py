"""Reserved capacity on main lines: the booking, the measured peak, overrun and excess."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.messages.sites import TSO
from gridsettle_contracts.sentences.sentence import FeedName, Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.billing.money import to_czk, total_czk
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Finding, Findings
from gridsettle_tariffs.electricity.mends import Mend, Mended
from gridsettle_tariffs.electricity.metering.periods import marked_days
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, Relief, SiteMonth
from gridsettle_tariffs.electricity.metering.traces import Maximum
from gridsettle_tariffs.electricity.prices.provisions import Figure, Item, Term
from gridsettle_tariffs.electricity.results import LimitCheck, Notice, notice
from gridsettle_tariffs.electricity.rules.by_days import NO_EVIDENCE, by_days
from gridsettle_tariffs.electricity.rules.conditions import term_of
from gridsettle_tariffs.electricity.rules.net_draw import Cut, Load
from gridsettle_tariffs.electricity.units import ZERO, mega
from gridsettle_tariffs.pricebooks.books import Price

_BY_DAYS = (Charge.CAPACITY_MONTHLY, Charge.CAPACITY_MEASURED, Charge.CAPACITY_FIXED)


def booked(site: SiteMonth, load: Load, days: Sequence[int], monthly_days: Sequence[int] | None = None) -> Findings:
    """(2.2, 4.18) Annual and monthly bookings at their prices. The transmission system has only the monthly one."""
    feed, split = load.feed, site.rules.capacity_by_supplier
    annual_kw, monthly_kw = (ZERO, load.capacity_kw) if site.operator == TSO else (feed.annual_kw, load.monthly_kw)
    if annual_kw:
        price = feed.level[Item.CAPACITY_ANNUAL]
        yield from by_days(
            site, days, Charge.CAPACITY_ANNUAL, mega(annual_kw), "MW", price, split=split, feed=feed.name
        )
    if monthly_kw or load.booking_cut:
        cut, price = load.booking_cut, feed.level[Item.CAPACITY_MONTHLY]
        yield from by_days(
            site,
            days if monthly_days is None else monthly_days,
            Charge.CAPACITY_MONTHLY,
            mega(monthly_kw),
            "MW",
            price,
            split=split,
            evidence=Evidence(deductions=(cut,), figures={"booked_kw": feed.monthly_kw}) if cut else NO_EVIDENCE,
            feed=feed.name,
        )
    elif not annual_kw:
        clause = feed.level[Item.CAPACITY_MONTHLY].clause
        yield NotCharged(Charge.CAPACITY_ANNUAL, clause, Sentence("rules:no_capacity_booked"), feed.name)


def measured(
    site: SiteMonth, feed: FeedMonth, top: Maximum, term: Term, days: Sequence[int], of_days: int | None = None
) -> list[Line]:
    """(2.4, 4.1, 4.16.1, 4.22, 4.48) The measured peak at the monthly price, with no penalty."""
    return by_days(
        site,
        days,
        Charge.CAPACITY_MEASURED,
        mega(top.kw),
        "MW",
        Price(value=feed.level[Item.CAPACITY_MONTHLY].value, clause=term.clause),
        split=site.rules.capacity_by_supplier,
        of_days=of_days,
        evidence=Evidence(peak=top.peak),
        feed=feed.name,
    )


def unbooked(site: SiteMonth, feed: FeedMonth, top: Maximum, term: Term) -> list[Line]:
    """(2.4, 2.5, 4.16.1, 4.48) A main feed pays its measured peak by its days of service, and a backup in full."""
    days = feed.days.numbers
    return measured(site, feed, top, term, days, len(days) if feed.is_backup else None)


def last_month_of_transmission(site: SiteMonth, findings: Sequence[Finding]) -> list[Notice]:
    """(2.5) Only a new point is said to pay by days. One that ends does so too, with a warning."""
    notices = []
    for feed in site.feeds if site.operator == TSO and site.entry.role != "producer_1" else ():
        if feed.days.numbers[-1] < site.month.days:
            lines = (each for each in findings if isinstance(each, Line) and each.feed in (feed.name, None))
            month_czk = sum(line.quantity * line.unit_price for line in lines if line.share and line.code in _BY_DAYS)
            if month_czk:
                whole_czk = to_czk(month_czk * Decimal(site.month.days + 1 - feed.days.numbers[0]) / site.month.days)
                notices.append(notice("last_month_of_transmission", feed=FeedName(feed.name), whole_czk=whole_czk))
    return notices


def first_category(site: SiteMonth, load: Load, relief: Relief) -> Findings:
    """(2.3, 4.22, 4.23) A first-category producer pays only for the billable days of a long outage."""
    feed, term, outage = load.feed, term_of("long_outage", site.rules), site.periods.get("long_outage")
    days = [] if outage is None else marked_days(site.month, outage & feed.days.mask)
    if load.capacity_kw and not site.rules.long_outage_booked:
        yield notice("booking_ignored.first_category", feed=FeedName(feed.name))
    if term is None or not days:
        reason = Sentence("rules:first_category_producer")
        yield NotCharged(Charge.CAPACITY_MEASURED, term.clause if term else "§ 53", reason, feed.name)
    elif load.capacity_kw and site.rules.long_outage_booked:
        yield from booked(site, load, days)
        yield from overrun(site, load, relief)
    else:
        yield from measured(site, feed, feed.peak, term, days)


def foreign_island(site: SiteMonth, load: Load, relief: Relief, term: Term) -> Findings:
    """(4.1) An island abroad pays its monthly booking, or else its measured peak, for the days with supply."""
    feed = load.feed
    with_losses = marked_days(site.month, feed.channels.draw.values_w > 0)
    supplied = with_losses if feed.supplied is None else marked_days(site.month, feed.supplied)
    if supplied != with_losses:
        site.mended.append(Mended(Mend.ISLAND_DAYS, term.clause))
    if load.capacity_kw:
        yield from booked(site, load, feed.days.numbers, monthly_days=supplied)
        yield from overrun(site, load, relief)
    else:
        yield from measured(site, feed, feed.peak, term, supplied)


def overrun(site: SiteMonth, load: Load, relief: Relief) -> Findings:
    """(2.6, 4.24) Each kW of net peak above reserved capacity: an overrun, or excess as far as it is relieved."""
    feed, term, capacity_kw = load.feed, site.rules.capacity_overrun, load.capacity_kw
    if term is None:
        clause = feed.level[Item.CAPACITY_MONTHLY].clause
        yield NotCharged(Charge.CAPACITY_OVERRUN, clause, Sentence("rules:year_law_no"), feed.name)
        return
    lines = _overrun_lines(site, load, relief, term) if load.over_kw else []
    yield from lines
    if not lines:
        reason = Sentence("rules:net_peak_kw", kw=load.net_peak.kw, capacity_kw=capacity_kw)
        yield NotCharged(Charge.CAPACITY_OVERRUN, term.clause, reason, feed.name)
    elif lines[0].code != Charge.CAPACITY_OVERRUN:
        yield NotCharged(Charge.CAPACITY_OVERRUN, lines[0].clause, Sentence("rules:all_over_billed"), feed.name)
    amount = total_czk([line.amount for line in lines])
    yield LimitCheck("capacity", feed.name, None, load.net_peak.peak, capacity_kw, amount)


def _overrun_lines(site: SiteMonth, load: Load, relief: Relief, term: Figure) -> list[Line]:
    capacity_kw, lines = load.capacity_kw, []
    reliefs = [Cut(kind, (term_of(kind, site.rules) or term).clause, power_w) for kind, power_w in relief.items()]
    top = relieved_peak(load, reliefs)
    overrun_kw = max(top.kw - capacity_kw, ZERO)
    clauses = [cut.clause for cut in reliefs if cut.power_w[load.net_peak.slot]]
    if tolerance := lds_tolerance(site, overrun_kw, capacity_kw):
        overrun_kw, clauses = ZERO, [*clauses, tolerance.clause]
    figures = {"annual_capacity_kw": load.feed.annual_kw, "monthly_capacity_kw": load.monthly_kw}
    if overrun_kw:
        price, how = overrun_price(site, load.feed, term)
        evidence = load.evidence(top, capacity_kw, f"({top.kw:f} - {capacity_kw:f}) kW × {how}", reliefs, **figures)
        lines.append(priced(Charge.CAPACITY_OVERRUN, overrun_kw, "kW", price, evidence=evidence, feed=load.feed.name))
    if load.over_kw > overrun_kw:
        less_overrun = f" - {overrun_kw:f} billed as overrun" if overrun_kw else ""
        formula = f"({load.net_peak.kw:f} - {capacity_kw:f}{less_overrun}) kW at the plain monthly price"
        evidence = load.evidence(load.net_peak, capacity_kw, formula, (), **figures)
        lines.append(excess(load.feed, load.over_kw - overrun_kw, ", ".join(clauses), evidence))
    return lines


def relieved_peak(load: Load, reliefs: Sequence[Cut]) -> Maximum:
    """(2.8, 4.25, 4.26, 4.27, 4.30) The net peak once each period's relief is taken off."""
    if not reliefs:
        return load.net_peak
    return load.feed.highest(np.maximum(load.net_w - sum(cut.power_w for cut in reliefs), 0), load.hours)


def lds_tolerance(site: SiteMonth, overrun_kw: Decimal, capacity_kw: Decimal) -> Term | None:
    """(4.29) The rule, where it makes an LDS's overrun of at most 10 % excess. A larger one is overrun in full."""
    term = site.rules.lds_tolerance
    return term if term and site.is_named_by("lds_tolerance") and 0 < overrun_kw <= term.value * capacity_kw else None


def overrun_price(site: SiteMonth, feed: FeedMonth, term: Figure) -> tuple[Price, str]:
    """(2.6, 4.24) A multiple of the monthly price; in 2013, of the annual one where annual capacity is booked."""
    annual = site.rules.overrun_at_annual_price and feed.annual_kw
    return multiple(feed, term, Item.CAPACITY_ANNUAL if annual else Item.CAPACITY_MONTHLY)


def multiple(feed: FeedMonth, term: Figure, item: Item) -> tuple[Price, str]:
    """A multiple of a price per MW, as a price per kW and in words."""
    per_mw = feed.level.listed(item).value
    return Price(value=mega(term.value * per_mw), clause=term.clause), f"{term.value:f} × {per_mw:f} Kč/MW / 1000"


def excess(feed: FeedMonth, excess_kw: Decimal, clause: str, evidence: Evidence) -> Line:
    """(2.8, 4.25 to 4.30) What is over and relieved costs the plain monthly price."""
    price = Price(value=mega(feed.level[Item.CAPACITY_MONTHLY].value), clause=clause)
    return priced(Charge.CAPACITY_EXCESS, excess_kw, "kW", price, evidence=evidence, feed=feed.name)
