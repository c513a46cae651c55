"""Getting a batch's values into the stored series.

Nearly every value lands in a slot that is unset. Merging is then a plain write, which the commit makes without the
series being read. Any other series is read, merged by `Series.merge`, and written back if it has not changed since.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from gridsettle.store.commit import Commit, Occupied, Stale, series_guard
from gridsettle.store.connection import Store
from gridsettle.store.keys import RANKS
from gridsettle.store.series_format import RUN_HEAD, pack_for_redis, pack_values, unpack
from gridsettle_tariffs.electricity.inputs.series import Series, version_of

Run = tuple[int, int, int, bytes]
"""First slot, rank, the month's slots, and packed values."""
_NULL = pack_values([None], False)


class SeriesWrites:
    def __init__(self) -> None:
        self._runs: defaultdict[str, list[Run]] = defaultdict(list)

    def add(self, key: str, slots: int, slot: int, rank: int, values: Sequence[int | None], cancelled: bool) -> None:
        self.add_packed(key, slots, slot, rank, pack_values(values, cancelled))

    def add_packed(self, key: str, slots: int, slot: int, rank: int, packed: bytes) -> None:
        """Of values from `pack_values`."""
        if _NULL not in packed:
            self._runs[key].append((slot, rank, slots, packed))
            return
        for start, count, _ in Series(np.frombuffer(packed, "<i4")).runs():
            self._runs[key].append((slot + start, rank, slots, packed[4 * start : 4 * (start + count)]))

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
        to_merge = {key for key, given in runs.items() if len(given) > 1 and _to_be_merged(given)}
        merges: dict[str, Commit] = {}
        while True:
            merges |= _merges(commit.store, to_merge - merges.keys(), runs)
            attempt = commit.copy()
            for key, given in runs.items():
                if key in merges:
                    attempt.include(merges[key])
                else:
                    for slot, rank, slots, values in given:
                        attempt.fills += (key, RUN_HEAD.pack(slot, len(values) // 4, rank, slots) + values)
            try:
                return attempt.apply()
            except Occupied as occupied:
                to_merge |= occupied.keys
            except Stale as stale:
                if any(guard.key not in merges for guard in stale.guards):
                    raise
                for guard in stale.guards:
                    del merges[guard.key]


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


def _to_be_merged(runs: list[Run]) -> bool:
    """Whether they overlap, or one has a higher version than the next, and so is likely to correct what is stored.

    Merging is always right. Foreseeing it saves the whole commit a first attempt that fails.
    """
    return any(
        slot + len(values) // 4 > next_slot or version_of(rank) > version_of(next_rank)
        for (slot, rank, _, values), (next_slot, next_rank, _, _) in pairwise(runs)
    )


def _merges(store: Store, keys: Collection[str], runs: dict[str, list[Run]]) -> Iterator[tuple[str, Commit]]:
    """For each series, what writes it back merged, unless it has changed since it was read."""
    if not keys:
        return
    stored = store.call("MGET", *(name for key in keys for name in (key, key + RANKS)))
    for key, values, ranks in zip(keys, stored[::2], stored[1::2], strict=True):
        slots = runs[key][0][2]
        series = unpack(values, ranks, slots) if values else Series.empty(slots)
        for slot, rank, _, given in runs[key]:
            series.merge(slot, np.frombuffer(given, "<i4"), rank)
        merged_values, merged_ranks = pack_for_redis(series)
        commit = Commit(store)
        commit.guards.append(series_guard(key, values, ranks))
        if merged_values != values:
            commit.do("SET", key, merged_values)
        if merged_ranks != (ranks or b""):
            commit.do(*(("SET", key + RANKS, merged_ranks) if merged_ranks else ("DEL", key + RANKS)))
        yield key, commit
