"""The geometry of a feed's load chart. templates/chart.html draws it."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gridsettle_contracts.messages.lines import Peak
from gridsettle_contracts.months import Month, midnight
from gridsettle_tariffs.electricity.results import FeedLoad

WIDTH, HEIGHT = 660, 190
"""Of the plot, without its axes."""
LEVELS = 1000
"""The curves are drawn in whole steps: a quarter-hour across, and one of so many levels up."""
_HEADROOM = Decimal("1.1")
_MOST_TICKS = 6
_THINNEST_BAND = 2


class Band(NamedTuple):
    x: float
    width: float


class Spot(NamedTuple):
    x: float
    y: float


@dataclass(frozen=True)
class Chart:
    load: FeedLoad
    month: Month
    step_kw: int
    top_kw: int

    @staticmethod
    def of(load: FeedLoad, month: Month) -> "Chart":
        limits_kw = (load.figures.reserved_capacity_kw or 0, load.figures.reserved_input_kw or 0)
        needed_kw = int(max(Decimal(int(load.draw_w.max())) / 1000, *limits_kw) * _HEADROOM) + 1
        steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
        return Chart(load, month, next(step for step in steps if step * _MOST_TICKS >= needed_kw), needed_kw)

    def x(self, slot: float) -> float:
        return round(slot * WIDTH / self.month.slots, 1)

    def y(self, power_kw: Decimal | int) -> float:
        return round(HEIGHT * (1 - float(power_kw) / self.top_kw), 1)

    def spot(self, peak: Peak) -> Spot:
        return Spot(self.x(self.month.slot_of(datetime.fromisoformat(peak.start)) + 0.5), self.y(peak.power_kw))

    @property
    def ticks_kw(self) -> range:
        return range(0, self.top_kw + 1, self.step_kw)

    @property
    def days(self) -> list[tuple[int, float]]:
        """Each day with the place of its noon."""
        days = (self.month.first_day.replace(day=day) for day in range(1, self.month.days + 1))
        return [(day.day, self.x(self.month.slot_of(midnight(day)) + 48)) for day in days]

    @property
    def net_path(self) -> str:
        """Every quarter-hour, so that no peak is smoothed away."""
        levels = self._levels(self.load.net_draw_w)
        changes = np.flatnonzero(np.diff(levels, prepend=-1))
        steps = "".join(
            f"H{slot}V{level}" for slot, level in zip(changes.tolist(), levels[changes].tolist(), strict=True)
        )
        return f"M0 {LEVELS}{steps}H{len(levels)}V{LEVELS}Z"

    @property
    def deducted_path(self) -> str:
        """The part of the draw that does not count against capacity."""
        gross, net = self._levels(self.load.draw_w), self._levels(self.load.net_draw_w)
        slots = np.flatnonzero(self.load.draw_w != self.load.net_draw_w).tolist()
        return "".join(f"M{slot} {net[slot]}V{gross[slot]}h1V{net[slot]}Z" for slot in slots)

    @property
    def gaps(self) -> list[Band]:
        """Even one missing quarter-hour is wide enough to see."""
        if self.load.gaps is None:
            return []
        edges = np.flatnonzero(np.diff(self.load.gaps, prepend=False, append=False)).reshape(-1, 2).tolist()
        return [Band(self.x(start), max(self.x(end - start), _THINNEST_BAND)) for start, end in edges]

    def _levels(self, power_w: NDArray[np.int64]) -> NDArray[np.int64]:
        return LEVELS - power_w * LEVELS // (self.top_kw * 1000)
