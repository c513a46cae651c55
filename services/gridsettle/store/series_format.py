"""A series as bytes. All numbers are little-endian.

Values: the usual rank (8 bytes), a value for each slot (4 each), then the slots in conflict (2 each).
Ranks: a record for each run whose rank is not the usual one: first slot (2), count (2), rank (8).

In Redis a series of few values is sparse, so that a stray value does not cost a month's room: eight bytes of all ones,
then each run as in a fill, and a run of no slots for each conflict. It has no ranks apart. commit.lua knows this too.
"""

import struct
from collections.abc import Sequence
from functools import cache

import numpy as np

from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, Series

RUN_HEAD = struct.Struct("<HHqH")
"""What precedes a run's values in a fill: a ranks record, and the month's slots."""
_RANK = struct.Struct("<q")
_RECORD = struct.Struct("<HHq")
_SPARSE = _RANK.pack(-1)
_MOST_SPARSE_BYTES = 512


@cache
def _values_of(count: int) -> struct.Struct:
    return struct.Struct(f"<{count}i")


def pack_values(values: Sequence[int | None], cancelled: bool) -> bytes:
    """A message's values as a series holds them. A null names no slot, and so is unset."""
    if cancelled:
        values = [None if value is None else CANCELLED for value in values]
    try:
        return _values_of(len(values)).pack(*values)
    except struct.error:
        return _values_of(len(values)).pack(*(UNSET if value is None else value for value in values))


def unpack(values: bytes, ranks: bytes | None, slots: int) -> Series:
    """Without `ranks` the series can be settled, but not merged."""
    if values.startswith(_SPARSE):
        return _unpack_sparse(values, slots)
    end = _RANK.size + 4 * slots
    conflicts = frozenset(np.frombuffer(values, "<u2", offset=end).tolist() if len(values) > end else ())
    series = Series(np.frombuffer(values, "<i4", slots, _RANK.size), _RANK.unpack_from(values)[0], conflicts)
    if ranks:
        series.ranks = np.full(slots, series.ranks, np.int64)
        for slot, count, rank in _RECORD.iter_unpack(ranks):
            series.ranks[slot : slot + count] = rank
    return series


def pack(series: Series) -> tuple[bytes, bytes]:
    body = series.values_w.astype("<i4", copy=False).tobytes() + np.array(sorted(series.conflicts), "<u2").tobytes()
    if isinstance(series.ranks, int):
        return _RANK.pack(series.ranks) + body, b""
    kinds, counts = np.unique(series.ranks[series.values_w != UNSET], return_counts=True)
    usual = int(kinds[counts.argmax()])
    # An unset slot gets no record, because a later fill at the usual rank adds none.
    records = (_RECORD.pack(*run) for run in series.runs() if run[2] != usual)
    return _RANK.pack(usual) + body, b"".join(records)


def pack_for_redis(series: Series) -> tuple[bytes, bytes]:
    """Sparse, if it is small enough."""
    values_w, slots = series.values_w.astype("<i4", copy=False), len(series.values_w)
    if 4 * np.count_nonzero(values_w != UNSET) < _MOST_SPARSE_BYTES:
        runs = (RUN_HEAD.pack(*run, slots) + values_w[run[0] : run[0] + run[1]].tobytes() for run in series.runs())
        conflicts = (RUN_HEAD.pack(slot, 0, 0, slots) for slot in sorted(series.conflicts))
        if len(sparse := b"".join([_SPARSE, *runs, *conflicts])) <= _MOST_SPARSE_BYTES:
            return sparse, b""
    return pack(series)


def _unpack_sparse(packed: bytes, slots: int) -> Series:
    values, runs, conflicts = bytearray(b"\xff" * (4 * slots)), [], []
    at = len(_SPARSE)
    while at < len(packed):
        slot, count, rank, _ = RUN_HEAD.unpack_from(packed, at)
        at += RUN_HEAD.size + 4 * count
        if count:
            values[4 * slot : 4 * (slot + count)] = packed[at - 4 * count : at]
            runs.append((slot, count, rank))
        else:
            conflicts.append(slot)
    series = Series(np.frombuffer(values, "<i4"), runs[0][2], frozenset(conflicts))
    if any(rank != series.ranks for _, _, rank in runs):
        series.ranks = np.full(slots, series.ranks, np.int64)
        for slot, count, rank in runs:
            series.ranks[slot : slot + count] = rank
    return series
