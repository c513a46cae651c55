"""A feed's draw after what the law deducts from it, and the capacity that it is held against."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from gridsettle_contracts.messages.lines import Deduction, Evidence
from gridsettle_tariffs.electricity.metering.periods import hours_mask
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.metering.traces import Maximum
from gridsettle_tariffs.electricity.units import ZERO, Mask, Watts, kw


class Cut(NamedTuple):
    """Power that comes off each quarter-hour."""

    kind: str
    clause: str
    power_w: Watts


@dataclass(slots=True)
class Load:
    feed: FeedMonth
    cuts: list[Cut]
    net_w: Watts
    hours: Mask | None
    """The quarter-hours in which capacity is evaluated, if not all."""
    net_peak: Maximum
    """Within those hours."""
    booking_cut: Deduction | None = None
    """(4.34) What comes off the monthly booking."""

    @property
    def monthly_kw(self) -> Decimal:
        return self.feed.monthly_kw - self.booking_cut.quantity if self.booking_cut else self.feed.monthly_kw

    @property
    def capacity_kw(self) -> Decimal:
        """(4.18) Annual plus monthly. A single-part feed has none."""
        return ZERO if self.feed.single_part else self.feed.annual_kw + self.monthly_kw

    @property
    def over_kw(self) -> Decimal:
        return max(self.net_peak.kw - self.capacity_kw, ZERO)

    def evidence(
        self,
        top: Maximum,
        limit_kw: Decimal | None,
        formula: str,
        reliefs: Iterable[Cut] = (),
        **figures: Decimal,
    ) -> Evidence:
        """The draw in a peak's quarter-hour, and each deduction as far as there was draw left to take it from."""
        left_w = draw_w = int(self.feed.channels.draw.values_w[top.slot])
        deductions = []
        for cut in (*self.cuts, *reliefs):
            if taken_w := min(int(cut.power_w[top.slot]), left_w):
                deductions.append(Deduction(kind=cut.kind, clause=cut.clause, quantity=kw(taken_w), unit="kW"))
                left_w -= taken_w
        if self.hours is not None:
            formula += ", with the peak sought in the blocked hours alone"
        figures = {"draw_kw": kw(draw_w), "gross_peak_kw": self.feed.peak.kw, **figures}
        return Evidence(
            peak=top.peak, limit_kw=limit_kw, deductions=tuple(deductions), figures=figures, formula=formula
        )


def loads_of(site: SiteMonth, from_inside: list[Cut]) -> list[Load]:
    """(2.7, 4.31) Net draw is draw less downward balancing, in each quarter-hour and not below zero."""
    loads = []
    for feed, cuts in zip(site.feeds, _cuts_by_feed(site, from_inside), strict=True):
        draw_w = feed.channels.draw.values_w
        net_w = np.maximum(draw_w - sum(cut.power_w for cut in cuts), 0) if cuts else draw_w
        hours = blocked_hours(site, feed)
        loads.append(Load(feed, cuts, net_w, hours, feed.highest(net_w, hours)))
    return loads


def blocked_hours(site: SiteMonth, feed: FeedMonth) -> Mask | None:
    """(4.50) Where the operator blocks heating, irrigation or cooling, capacity is evaluated while they are blocked."""
    hours = feed.contract.blocked_hours
    return hours_mask(site.month, hours) if hours and site.rules.blocked_hours else None


def _cuts_by_feed(site: SiteMonth, from_inside: list[Cut]) -> list[list[Cut]]:
    """What names a meter goes to its feed. The rest goes, in each quarter-hour, to the feed that draws most."""
    term, delivered = site.rules.balancing, site.delivered
    if len(site.feeds) == 1:
        own = [Cut("balancing", term.clause, delivered.total_w)] if term and delivered else []
        return [own + from_inside]
    if not (from_inside or (term and delivered)):
        return [[] for _ in site.feeds]
    busiest = np.argmax([feed.channels.draw.values_w for feed in site.feeds], axis=0)
    cuts = []
    for index, feed in enumerate(site.feeds):
        here = busiest == index
        routed = [cut._replace(power_w=cut.power_w * here) for cut in from_inside]
        if term and delivered:
            own_w = delivered.unrouted_w * here + delivered.by_feed.get(feed.name, 0)
            routed.insert(0, Cut("balancing", term.clause, own_w))
        cuts.append(routed)
    return cuts
