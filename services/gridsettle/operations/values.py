"""A meter's stored values, each with the version and status that won."""

from typing import Literal

from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, MonthSeries, SeriesKey, is_estimate, version_of


class StoredValue(Model):
    """One quarter-hour of one channel. A quarter-hour that no message has named is left out."""

    channel: Channel
    start: str
    value: int | None
    """In whole watts, or var for a reactive channel. It is `null` where it is cancelled."""
    version: int
    status: Literal["measured", "estimated", "cancelled"]
    conflict: bool
    """Another value came at the same version and status. This is the lower one."""


def keys_of(meter: str) -> list[SeriesKey]:
    """Its readings, and the activations that name it."""
    return [(meter, channel) for channel in Channel]


def values_in(series: MonthSeries, meter: str, month: Month) -> list[StoredValue]:
    """By channel, and then by time. The series must have been read with their ranks."""
    starts, found = [month.stamp_of(slot) for slot in range(month.slots)], []
    for key in filter(series.__contains__, keys_of(meter)):
        held = series[key]
        values = held.values_w.tolist()
        for first, count, rank in held.runs():
            for slot in range(first, first + count):
                cancelled = values[slot] == CANCELLED
                value = StoredValue(
                    channel=key[1],
                    start=starts[slot],
                    value=None if cancelled else values[slot],
                    version=version_of(rank),
                    status="cancelled" if cancelled else "estimated" if is_estimate(rank) else "measured",
                    conflict=slot in held.conflicts,
                )
                found.append(value)
    return found
