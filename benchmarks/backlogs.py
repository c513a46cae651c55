"""What the ingest contenders are given: readings of one channel in time order, some of them wrong at first."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from benchmarks.readings import reading
from benchmarks.sizes import MONTH
from benchmarks.topics import Message
from gridsettle.simulation.generator import generate
from gridsettle.simulation.network import Network
from gridsettle_contracts.messages.readings import Channel

WRONG_ONE_IN = 100
_MONDAY_MORNING = 96 + 24


class Run(NamedTuple):
    ean: str
    slot: int
    values_w: NDArray[np.int32]
    version: int = 0


@dataclass(frozen=True)
class Backlog:
    """Its first message of each site warms a contender up, and the rest are timed."""

    network: Network
    runs: list[Run]

    @staticmethod
    def of(sites: int, values_a_message: int, quarter_hours: int) -> "Backlog":
        network = generate(sites, lds_count=0, balancing=0)
        first = min(_MONDAY_MORNING, MONTH.slots - quarter_hours)
        return Backlog(network, list(_runs(network, range(first, first + quarter_hours, values_a_message))))

    def shortened(self, times: int) -> "Backlog":
        return Backlog(self.network, self.runs[: len(self.warm_up) + len(self.timed) // times])

    @cached_property
    def _messages(self) -> list[Message]:
        return [reading(run.ean, run.slot, {Channel.IMPORT: run.values_w}, run.version) for run in self.runs]

    @property
    def warm_up(self) -> list[Message]:
        return self._messages[: len(self.network.plans)]

    @property
    def timed(self) -> list[Message]:
        return self._messages[len(self.network.plans) :]

    @property
    def limits_w(self) -> dict[str, int]:
        return {ean: 1_000 * plan.annual_capacity_kw for ean, plan in self.network.plans.items()}

    @cached_property
    def series_w(self) -> dict[str, NDArray[np.int32]]:
        """With -1 where nothing was sent. A correction always follows what it corrects."""
        series_w = {ean: np.full(MONTH.slots, -1, np.int32) for ean in self.network.plans}
        for run in self.runs:
            series_w[run.ean][run.slot : run.slot + len(run.values_w)] = run.values_w
        return series_w

    @cached_property
    def peaks_w(self) -> dict[str, int]:
        return {ean: int(values_w.max()) for ean, values_w in self.series_w.items()}

    @cached_property
    def uncorrected_peaks_w(self) -> dict[str, int]:
        peaks_w = dict.fromkeys(self.network.plans, 0)
        for run in self.runs:
            peaks_w[run.ean] = max(peaks_w[run.ean], int(run.values_w.max()))
        return peaks_w


def _runs(network: Network, slots: range) -> Iterator[Run]:
    """A wrong message has a value of twice the reserved capacity. Its correction comes after the next round."""
    true_w = {ean: network.channels(ean, MONTH)[Channel.IMPORT] for ean in network.plans}
    due: list[Run] = []
    for turn, slot in enumerate(slots):
        corrections = []
        for number, (ean, plan) in enumerate(network.plans.items()):
            run = Run(ean, slot, true_w[ean][slot : slot + slots.step])
            if (number + turn) % WRONG_ONE_IN == 0:
                corrections.append(run._replace(version=1))
                run = run._replace(values_w=run.values_w.copy())
                run.values_w[0] = 2_000 * plan.annual_capacity_kw
            yield run
        yield from due
        due = corrections
    yield from due
