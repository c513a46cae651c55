"""Getting a batch's values into the stored series.

Nearly every value lands in a slot that is unset. Merging is then a plain write, which the commit makes without the
series being read. Any other series is read, merged by `Series.merge`, and written back if it has not changed since.
"""

import struct
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from gridsettle.store.commit import Commit, Occupied, Stale, series_guard
from gridsettle.store.keys import RANKS
from gridsettle.store.series_format import RUN_HEAD, pack_for_redis, unpack
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, Series

Run = tuple[int, int, int, bytes]
"""First slot, rank, the month's slots, and packed values."""


class SeriesWrites:
    def __init__(self) -> None:
        self._runs: defaultdict[str, list[Run]] = defaultdict(list)

    def add(self, key: str, slots: int, slot: int, rank: int, values: Sequence[int | None], cancelled: bool) -> None:
        if cancelled:
            values = [None if value is None else CANCELLED for value in values]
        try:
            self._runs[key].append((slot, rank, slots, struct.pack(f"<{len(values)}i", *values)))
        except struct.error:  # a null, which names no slot
            for is_null, group in groupby(values, key=lambda value: value is None):
                stretch = list(group)
                if not is_null:
                    self.add(key, slots, slot, rank, stretch, False)
                slot += len(stretch)

    def drop_if_within(self, key: str, held: Series) -> None:
        """Forget a series' values if merging them would leave `held` as it is."""
        merged = replace(held)
        for slot, rank, _, given in self._runs[key]:
            merged.merge(slot, np.frombuffer(given, "<i4"), rank)
        same = np.array_equal(merged.values_w, held.values_w) and np.array_equal(merged.slot_ranks(), held.slot_ranks())
        if same and merged.conflicts == held.conflicts:
            del self._runs[key]

    def apply_with(self, commit: Commit) -> None:
        """Apply `commit` together with these values. `Stale` means that one of its own guards failed."""
        runs = {key: given if len(given) == 1 else _joined(given) for key, given in self._runs.items() if given}
        to_merge = {key for key, given in runs.items() if len(given) > 1 and _overlap(given)}
        while True:
            attempt = commit.copy()
            for key, given in runs.items():
                if key not in to_merge:
                    for slot, rank, slots, values in given:
                        attempt.fills += (key, RUN_HEAD.pack(slot, len(values) // 4, rank, slots) + values)
            _merge_into(attempt, to_merge, runs)
            try:
                return attempt.apply()
            except Occupied as occupied:
                to_merge |= occupied.keys
            except Stale as stale:
                if any(guard.key not in to_merge for guard in stale.guards):
                    raise


def _joined(runs: list[Run]) -> list[Run]:
    """In slot order, without repeats, and with neighbours of one rank as one run."""
    joined: list[Run] = []
    end = -1
    for run in sorted(set(runs)):
        slot, rank, slots, values = run
        if slot == end and rank == joined[-1][1]:
            joined[-1] = (joined[-1][0], rank, slots, joined[-1][3] + values)
        else:
            joined.append(run)
        end = slot + len(values) // 4
    return joined


def _overlap(runs: list[Run]) -> bool:
    return any(runs[i][0] + len(runs[i][3]) // 4 > runs[i + 1][0] for i in range(len(runs) - 1))


def _merge_into(commit: Commit, keys: Collection[str], runs: dict[str, list[Run]]) -> None:
    if not keys:
        return
    stored = commit.store.call("MGET", *(name for key in keys for name in (key, key + RANKS)))
    for key, values, ranks in zip(keys, stored[::2], stored[1::2], strict=True):
        slots = runs[key][0][2]
        series = unpack(values, ranks, slots) if values else Series.empty(slots)
        for slot, rank, _, given in runs[key]:
            series.merge(slot, np.frombuffer(given, "<i4"), rank)
        merged_values, merged_ranks = pack_for_redis(series)
        commit.guards.append(series_guard(key, values, ranks))
        if merged_values != values:
            commit.do("SET", key, merged_values)
        if merged_ranks != (ranks or b""):
            commit.do(*(("SET", key + RANKS, merged_ranks) if merged_ranks else ("DEL", key + RANKS)))
