"""The quarter-hours behind a line."""

from decimal import Decimal
from typing import NamedTuple

import numpy as np

from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.charges import Basis, traits_of
from gridsettle_tariffs.electricity.results import FeedLoad, SiteResult
from gridsettle_tariffs.electricity.units import kw, whole_w

MOST_SHOWN = 5


class QuarterHour(NamedTuple):
    start: str
    draw_kw: Decimal
    deducted_kw: Decimal
    counted_kw: Decimal


class Highest(NamedTuple):
    quarter_hours: list[QuarterHour]
    over_limit: int | None
    """How many of the month's lie above the line's limit, if it has one."""


def highest_behind(line: Line, result: SiteResult, month: Month) -> Highest | None:
    """The feed's highest quarter-hours. A meter's own curve and export are not kept, so their lines have none."""
    load, basis = _load_of(line, result), traits_of(line.code).basis
    if load is None or basis not in (Basis.NET_PEAK, Basis.PEAK) or load.figures.peak is None:
        return None
    if line.meter and line.evidence.peak != load.figures.peak:
        return None
    counted_w = load.net_draw_w if basis is Basis.NET_PEAK else load.draw_w
    limit_kw = line.evidence.limit_kw
    slots = np.flatnonzero(counted_w > whole_w(limit_kw or Decimal(0)))
    top = slots[np.argsort(-counted_w[slots], kind="stable")[:MOST_SHOWN]].tolist()
    rows = [_quarter_hour(month, slot, int(load.draw_w[slot]), int(counted_w[slot])) for slot in top]
    return Highest(rows, None if limit_kw is None or line.meter else len(slots))


def removed_by_deductions(load: FeedLoad, month: Month) -> Highest | None:
    """The quarter-hours that are within reserved capacity only because something was deducted."""
    if load.figures.reserved_capacity_kw is None:
        return None
    limit_w = whole_w(load.figures.reserved_capacity_kw)
    slots = np.flatnonzero((load.draw_w > limit_w) & (load.net_draw_w <= limit_w))
    top = slots[np.argsort(-load.draw_w[slots], kind="stable")[:MOST_SHOWN]].tolist()
    rows = [_quarter_hour(month, slot, int(load.draw_w[slot]), int(load.net_draw_w[slot])) for slot in top]
    return Highest(rows, len(slots)) if rows else None


def missing_behind(line: Line, result: SiteResult) -> int | None:
    """For a line that adds up a feed's quarter-hours, how many of them had no value."""
    load, basis = _load_of(line, result), traits_of(line.code).basis
    if load is None or basis is not Basis.ENERGY or load.figures.peak is None or line.evidence.peak:
        return None
    return 0 if load.gaps is None else int(load.gaps.sum())


def _load_of(line: Line, result: SiteResult) -> FeedLoad | None:
    return next((load for load in result.feeds if load.figures.feed == line.feed), None)


def _quarter_hour(month: Month, slot: int, draw_w: int, counted_w: int) -> QuarterHour:
    return QuarterHour(month.stamp_of(slot), kw(draw_w), kw(draw_w - counted_w), kw(counted_w))
