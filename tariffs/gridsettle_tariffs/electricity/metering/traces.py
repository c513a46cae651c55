"""Metered values within the days of service. A missing value adds nothing, and is remembered as a gap."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from gridsettle_contracts.messages.lines import Peak
from gridsettle_contracts.messages.readings import Channel
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, Series
from gridsettle_tariffs.electricity.metering.periods import Days
from gridsettle_tariffs.electricity.units import Mask, Watts, kw, kwh, union


class Trace(NamedTuple):
    """One channel. Its values are zero in a gap and outside the days of service, and are never changed in place."""

    values_w: Watts
    gaps: Mask | None = None

    def energy_kwh(self, mask: Mask | None = None) -> Decimal:
        values_w = self.values_w if mask is None else self.values_w[mask]
        return kwh(int(np.add.reduce(values_w, dtype=np.int64)))


class Channels(NamedTuple):
    """A meter's four channels, or the sums of several meters'. One with no value at all is None, which is not zero."""

    draw: Trace
    export: Trace | None
    reactive_draw: Trace | None
    reactive_export: Trace | None


class Maximum(NamedTuple):
    """The highest quarter-hour, and the earliest of equal ones."""

    kw: Decimal
    slot: int
    peak: Peak


def read_channels(series: MonthSeries, meter: str, days: Days) -> Channels:
    draw = _read(series.get((meter, Channel.IMPORT)), days)
    return Channels(
        Trace(draw.values_w.astype(np.int64), draw.gaps) if draw else Trace(no_power(days), days.mask),
        _read(series.get((meter, Channel.EXPORT)), days),
        _read(series.get((meter, Channel.REACTIVE_IMPORT)), days),
        _read(series.get((meter, Channel.REACTIVE_EXPORT)), days),
    )


def no_power(days: Days) -> Watts:
    return np.zeros(days.month.slots, np.int64)


def _read(series: Series | None, days: Days) -> Trace | None:
    if series is None:
        return None
    values_w = series.values_w
    if days.is_whole_month and values_w[values_w.argmin()] >= 0:
        return Trace(values_w)
    known = days.mask & (values_w >= 0)
    if not known.any():
        return None
    gaps = days.mask ^ known
    return Trace(values_w * known, gaps if gaps.any() else None)


def without(trace: Trace | None, mask: Mask) -> Trace | None:
    """With zero in the marked quarter-hours. It is the same object if nothing is there."""
    return Trace(trace.values_w * ~mask, trace.gaps) if trace and trace.values_w[mask].any() else trace


def add_traces(traces: Sequence[Trace]) -> Trace:
    if len(traces) == 1:
        return traces[0]
    total_w = traces[0].values_w.astype(np.int64)
    for trace in traces[1:]:
        total_w += trace.values_w
    return Trace(total_w, union(*(trace.gaps for trace in traces)))


def add_channels(meters: Sequence[Channels]) -> Channels:
    """(4.2.2, 4.14) Meters are added in each quarter-hour, so that a peak is the coincident one."""
    if len(meters) == 1:
        return meters[0]
    draws, *optional = ([trace for trace in traces if trace] for traces in zip(*meters, strict=True))
    return Channels(add_traces(draws), *(add_traces(traces) if traces else None for traces in optional))


def highest(values_w: Watts, days: Days, mask: Mask | None = None, *, whole_kw: bool = False) -> Maximum:
    """Among the days' quarter-hours, or only the marked ones. With none marked it is zero."""
    candidates = values_w if mask is None else np.where(mask, values_w, -1)
    slot = days.window.start + int(candidates[days.window].argmax())
    power_w = max(int(candidates[slot]), 0)
    power_kw = Decimal((power_w + 500) // 1000) if whole_kw else kw(power_w)
    return Maximum(power_kw, slot, Peak(power_kw=power_kw, start=days.month.stamp_of(slot)))
