"""What an LDS deducts for the sites inside it, and Part 24, in which it shows that."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from gridsettle_contracts.messages.lines import Deduction
from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Findings
from gridsettle_tariffs.electricity.inputs.received import Report
from gridsettle_tariffs.electricity.metering.balancing import column_of
from gridsettle_tariffs.electricity.metering.periods import Days, feeds_in_service
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.metering.traces import add_traces
from gridsettle_tariffs.electricity.prices.provisions import Rules
from gridsettle_tariffs.electricity.results import notice
from gridsettle_tariffs.electricity.rules.net_draw import Cut, Load
from gridsettle_tariffs.electricity.units import ZERO, Watts, kw, whole_w


@dataclass(frozen=True, slots=True)
class Deductible:
    """The content of a Part 24."""

    balancing_w: Watts
    storage_w: dict[str, Watts]
    """The draw of each exempt site."""
    booked_kw: dict[str, Decimal]
    """Their bookings."""

    @property
    def is_empty(self) -> bool:
        return not self.storage_w and not self.balancing_w.any()


def deductible_of(sites: Sequence[SiteMonth], part23: Report | None, rules: Rules, slots: int) -> Deductible:
    """(4.32, 4.33) The whole draw of directly connected exempt sites, and the downward balancing of the others."""
    deductible = Deductible(np.zeros(slots, np.int64), {}, {})
    for site in sites:
        if site.is_exempt and rules.lds_storage_draw:
            deductible.storage_w[site.entry.ean] = add_traces([feed.channels.draw for feed in site.feeds]).values_w
            booked = (feed.annual_kw + feed.monthly_kw for feed in site.feeds if not feed.single_part)
            deductible.booked_kw[site.entry.ean] = kw(whole_w(sum(booked, ZERO)))
        elif site.delivered:
            deductible.balancing_w[:] += site.delivered.total_w
    if part23:  # The TSO's list is complete, so it counts for sites that have no entry here as well.
        deductible.balancing_w[:] += sum(part23.columns[ean] for ean in part23.unknown)
    return deductible


def deductible_in(report: Report) -> Deductible:
    booked_kw = {ean: kw(booked_w) for ean, booked_w in report.booked_w.items()}
    return Deductible(report.balancing_w, report.columns, booked_kw)


def cuts_of(deductible: Deductible, rules: Rules) -> list[Cut]:
    """(4.32, 4.33) Both come off the LDS's own draw, in each quarter-hour."""
    cuts = []
    if rules.lds_balancing and deductible.balancing_w.any():
        cuts.append(Cut("sites_balancing", rules.lds_balancing.clause, deductible.balancing_w))
    if rules.lds_storage_draw and deductible.storage_w:
        first, *others = deductible.storage_w.values()
        cuts.append(Cut("storage_draw", rules.lds_storage_draw.clause, sum(others, first)))
    return cuts


def booking_cut(lds: SiteMonth, deductible: Deductible) -> tuple[FeedMonth | None, Deduction] | None:
    """(4.34) The largest monthly booking falls by 0.8 of the exempt sites' bookings, if it is at least that much."""
    term = lds.rules.lds_booking
    if term is None:
        return None
    cut_kw = term.value * sum(deductible.booked_kw.values(), ZERO)
    feed = max((feed for feed in lds.feeds if not feed.single_part), key=lambda feed: feed.monthly_kw, default=None)
    if (feed.monthly_kw if feed else ZERO) < cut_kw:
        return None
    return feed, Deduction(kind="storage_bookings", clause=term.clause, quantity=cut_kw, unit="kW")


def lower_booking(lds: SiteMonth, loads: Sequence[Load], deductible: Deductible) -> None:
    feed, cut = booking_cut(lds, deductible) or (None, None)
    for load in loads:
        if load.feed is feed and cut and cut.quantity:
            load.booking_cut = cut


def as_reported(lds: SiteMonth | None, deductible: Deductible) -> Deductible:
    """(Part 24, note 4) The bookings are shown only where the condition of (4.34) holds."""
    return deductible if lds and booking_cut(lds, deductible) else replace(deductible, booked_kw={})


def shows_bookings(lds: Site, days: Days, rules: Rules, deductible: Deductible) -> bool | None:
    """(Part 24, note 4) Whether the condition of (4.34) holds. With no feed listed, that is not known."""
    if rules.lds_booking is None:
        return False
    month, feeds = days.month.text, [feed for feed, _, _ in feeds_in_service(lds, days)]
    if not feeds:
        return None
    booking = (feed for feed in feeds if in_month(feed.tariff, month) != "single_part")
    monthly_kw = max((feed.monthly_capacity_kw.get(month, ZERO) for feed in booking), default=ZERO)
    return monthly_kw >= rules.lds_booking.value * sum(deductible.booked_kw.values(), ZERO)


def summary_of(lds: str, month: str, deductible: Deductible) -> Summary:
    booked_w = {ean: whole_w(booked_kw) for ean, booked_kw in deductible.booked_kw.items()}
    columns = tuple(column_of(ean, draw_w, booked_w.get(ean)) for ean, draw_w in sorted(deductible.storage_w.items()))
    balancing_w = deductible.balancing_w.tolist()
    return Summary.model_construct(part=24, system=lds, month=month, columns=columns, balancing_w=balancing_w)


def disagreement(lds: SiteMonth, own: Deductible | None, theirs: Deductible) -> Findings:
    """Says where a received Part 24 departs from the LDS's own sites, or from its booking."""
    if theirs.booked_kw and lds.rules.lds_booking and not booking_cut(lds, theirs):
        yield notice("part24_booking_too_small")
    if own is None:
        return
    same_sites = own.storage_w.keys() == theirs.storage_w.keys()
    agreement = {
        "part24_figure.balancing": np.array_equal(own.balancing_w, theirs.balancing_w),
        "part24_figure.sites": same_sites,
        "part24_figure.draw": not same_sites
        or all(np.array_equal(w, theirs.storage_w[e]) for e, w in own.storage_w.items()),
        "part24_figure.bookings": theirs.booked_kw in (own.booked_kw, as_reported(lds, own).booked_kw),
    }
    if differing := [name for name, agrees in agreement.items() if not agrees]:
        yield notice("part24_differs", figures=tuple(map(Sentence, differing)))
