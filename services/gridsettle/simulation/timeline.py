"""An invented network's messages in the order in which they would arrive, with what goes wrong on the way."""

import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

import numpy as np

from gridsettle.simulation.loads import Channels
from gridsettle.simulation.network import Network, activation, activation_runs
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.limits import MAX_POWER_W
from gridsettle_contracts.messages.readings import METER_FIELDS, Activation, Reading
from gridsettle_contracts.months import PRAGUE, QUARTER_HOUR, QUARTER_HOUR_S, Month, midnight

Message = Reading | Activation

_LONGEST_MISHAP = 8


@dataclass(frozen=True, slots=True, kw_only=True)
class Mishaps:
    """How often things go wrong. A meter has at most one mishap a day, of one to eight quarter-hours."""

    estimates: float = 0.05
    """The share of a meter's days with estimates, which measurements correct later at version 1."""
    gaps: float = 0.03
    """The share of a meter's days with a gap."""
    never_filled: float = 0.2
    """The share of gaps that stay. With none, the messages end as the network's true values."""
    late_activations: float = 0.5
    """The share of activations that come after their readings, and not with them."""
    longest_delay: int = 96
    """In quarter-hours."""


class Tick(NamedTuple):
    due: datetime
    """The end of a quarter-hour, in UTC."""
    messages: list[Message]
    """That quarter-hour's messages, and then the late ones."""


def timeline(
    network: Network, start: datetime, end: datetime | None = None, mishaps: Mishaps | None = None
) -> Iterator[Tick]:
    """A tick for each quarter-hour from `start` up to `end`, and on until the last late message is out.

    What is said about a quarter-hour, and when, does not depend on `start`, so runs that overlap never conflict.
    One day's values are held at a time.
    """
    for instant in (start, end or start):
        if instant.tzinfo is None or instant.timestamp() % QUARTER_HOUR_S:
            raise Refusal(f"{instant.isoformat()} is not the start of a quarter-hour with an offset from UTC")
    return _ticks(network, start.astimezone(UTC), end, mishaps or Mishaps())


def _ticks(network: Network, now: datetime, end: datetime | None, mishaps: Mishaps) -> Iterator[Tick]:
    late: dict[datetime, list[Message]] = defaultdict(list)
    while end is None or now < end:
        month, day = Month.of(now), now.astimezone(PRAGUE).date()
        whole_day = range(month.slot_of(midnight(day)), month.slot_of(midnight(day + timedelta(days=1))))
        wanted = range(month.slot_of(now), whole_day.stop if end is None else min(whole_day.stop, month.slot_of(end)))
        site_days = [_SiteDay(network, ean, month, whole_day, wanted, mishaps) for ean in network.plans]
        for site_day in site_days:
            for slot, message in site_day.late:
                late[month.start_of(slot + 1)].append(message)
        for slot in wanted:
            now += QUARTER_HOUR
            yield Tick(
                now, [message for site_day in site_days for message in site_day.on_time(slot)] + late.pop(now, [])
            )
    while late:
        now += QUARTER_HOUR
        yield Tick(now, late.pop(now, []))


class _SiteDay:
    """What one site sends about the `wanted` slots of one day. Its mishaps are drawn for the whole day."""

    def __init__(self, network: Network, ean: str, month: Month, day: range, wanted: range, mishaps: Mishaps) -> None:
        self._ean, self._month, self._day, self._wanted, self._mishaps = ean, month, day, wanted, mishaps
        channels = network.channels(ean, month)
        self._values = np.array([channels[channel][day.start : day.stop] for channel in METER_FIELDS])
        self._gap = self._estimated = range(0)
        self._estimate_factor = 1.0
        self._activations: dict[int, Activation] = {}
        self.late: list[tuple[int, Message]] = []
        """Each message that comes late, with the slot at whose end it is due."""
        draw = random.Random(f"{network.seed}/{ean}/{month}/{day.start}")
        self._draw_mishap(draw)
        self._draw_activations(draw, channels)

    def on_time(self, slot: int) -> Iterator[Message]:
        if slot in self._estimated:
            yield self._reading(range(slot, slot + 1), estimated=True)
        elif slot not in self._gap:
            yield self._reading(range(slot, slot + 1))
        if slot in self._activations:
            yield self._activations[slot]

    def _draw_mishap(self, draw: random.Random) -> None:
        first = draw.choice(self._day)
        slots = range(first, min(first + draw.randint(1, _LONGEST_MISHAP), self._day.stop))
        due, chance = self._due_after(slots, draw), draw.random()
        if chance < self._mishaps.estimates:
            self._estimated, self._estimate_factor = slots, draw.uniform(0.7, 1.3)
            version = 1
        elif chance < self._mishaps.estimates + self._mishaps.gaps:
            self._gap = slots
            version = 0
            if draw.random() < self._mishaps.never_filled:
                return
        else:
            return
        if wanted := self._wanted_of(slots):
            self.late.append((due, self._reading(wanted, version=version)))

    def _draw_activations(self, draw: random.Random, channels: Channels) -> None:
        for direction, slots in activation_runs(channels, self._day):
            due, wanted = self._due_after(slots, draw), self._wanted_of(slots)
            if draw.random() >= self._mishaps.late_activations:
                for slot in wanted:
                    single = range(slot, slot + 1)
                    self._activations[slot] = activation(self._ean, self._month, channels, direction, single)
            elif wanted:
                self.late.append((due, activation(self._ean, self._month, channels, direction, wanted)))

    def _due_after(self, slots: range, draw: random.Random) -> int:
        return slots[-1] + draw.randint(1, max(self._mishaps.longest_delay, 1))

    def _wanted_of(self, slots: range) -> range:
        return range(max(slots.start, self._wanted.start), min(slots.stop, self._wanted.stop))

    def _reading(self, slots: range, *, version: int = 0, estimated: bool = False) -> Reading:
        values = self._values[:, slots.start - self._day.start : slots.stop - self._day.start]
        if estimated:
            values = np.minimum(values * self._estimate_factor, MAX_POWER_W).astype(np.int32)
        return Reading(
            meter=self._ean,
            start=self._month.start_of(slots.start),
            version=version,
            status="estimated" if estimated else "measured",
            **dict(zip(METER_FIELDS.values(), values.tolist(), strict=True)),
        )
