"""A series as bytes. All numbers are little-endian.

Values: the usual rank (8 bytes), a value for each slot (4 each), then the slots in conflict (2 each).
Ranks: a record for each run whose rank is not the usual one: first slot (2), count (2), rank (8).
"""

import struct

import numpy as np

from gridsettle_tariffs.electricity.inputs.series import UNSET, Series

RUN_HEAD = struct.Struct("<HHqH")
"""What precedes a run's values in a fill: a ranks record, and the month's slots."""
_RANK = struct.Struct("<q")
_RECORD = struct.Struct("<HHq")


def unpack(values: bytes, ranks: bytes | None, slots: int) -> Series:
    """Without `ranks` the series can be settled, but not merged."""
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
