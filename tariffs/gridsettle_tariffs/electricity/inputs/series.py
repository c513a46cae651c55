"""A series is one channel of one meter for one month, and merging is how values get into it."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from gridsettle_contracts.messages.readings import Channel

UNSET = -1
"""A slot that no message has named."""
CANCELLED = -2
"""A slot emptied by a cancellation. Both marks are negative, and both mean missing."""


def rank_of(version: int, *, estimated: bool = False, cancelled: bool = False) -> int:
    """The higher rank wins: version first, then a cancellation, a measurement, an estimate."""
    return version * 4 + (2 if cancelled else 0 if estimated else 1)


def version_of(rank: int) -> int:
    return rank // 4


def is_estimate(rank: int) -> bool:
    return rank % 4 == 0


@dataclass(slots=True)
class Series:
    """Whole watts, with a slot for each quarter-hour."""

    values_w: NDArray[np.int32]
    ranks: int | NDArray[np.int64] = 1
    """One number while all slots that are set agree, as they nearly always do."""
    conflicts: frozenset[int] = frozenset()
    """Slots where two values of the highest rank disagree."""

    @staticmethod
    def empty(slots: int) -> "Series":
        return Series(np.full(slots, UNSET, np.int32))

    def slot_ranks(self) -> NDArray[np.int64]:
        """Each slot's rank, and -1 where it is unset."""
        return np.where(self.values_w == UNSET, np.int64(-1), self.ranks)

    def runs(self) -> list[tuple[int, int, int]]:
        """The stretches of set slots that share a rank, as (first slot, count, rank)."""
        ranks = self.slot_ranks()
        edges = [0, *(np.flatnonzero(np.diff(ranks)) + 1).tolist(), len(ranks)]
        return [(start, end - start, int(ranks[start])) for start, end in pairwise(edges) if ranks[start] >= 0]

    def merge(self, slot: int, values_w: NDArray[np.int32], ranks: int | NDArray[np.int64]) -> None:
        """Merge a run that starts at `slot`. The result is the same in any order and with any repeats.

        `UNSET` leaves a slot alone. The higher rank wins; at equal rank the lower value is kept, as a conflict.
        """
        window = slice(slot, slot + len(values_w))
        held_ranks = self.slot_ranks()
        held_w, given = self.values_w[window], values_w != UNSET
        wins = given & (ranks > held_ranks[window])
        disagrees = given & (ranks == held_ranks[window]) & (values_w != held_w)
        if self.conflicts or disagrees.any():
            self.conflicts = self.conflicts.difference((np.flatnonzero(wins) + slot).tolist()).union(
                (np.flatnonzero(disagrees) + slot).tolist()
            )
        merged_w = self.values_w.copy()
        merged_w[window] = np.where(wins | (disagrees & (values_w < held_w)), values_w, held_w)
        held_ranks[window] = np.where(wins, ranks, held_ranks[window])
        highest = int(held_ranks.max())
        uniform = not ((held_ranks != highest) & (merged_w != UNSET)).any()
        self.values_w, self.ranks = merged_w, max(highest, 0) if uniform else held_ranks

    def merge_series(self, other: "Series") -> None:
        """Merge all that another series of the same month holds, its conflicts included."""
        self.merge(0, other.values_w, other.ranks)
        if other.conflicts:
            ours, theirs = self.slot_ranks(), other.slot_ranks()
            self.conflicts |= {slot for slot in other.conflicts if ours[slot] == theirs[slot]}


SeriesKey = tuple[str, Channel]
"""The EAN of a meter (or of a site, for activations) and a channel."""

MonthSeries = Mapping[SeriesKey, Series]
