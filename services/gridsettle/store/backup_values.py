"""Series as Parquet. A row is a run of quarter-hours that agree in version, status and conflict."""

import io
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import polars as pl

from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import QUARTER_HOUR_S, Month
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, MonthSeries, Series, SeriesKey, rank_of, version_of

COLUMNS = pl.Schema(
    {
        "ean": pl.String(),
        "channel": pl.String(),
        "start": pl.Datetime("ms", "UTC"),
        "version": pl.Int64(),
        "status": pl.String(),
        "conflict": pl.Boolean(),
        "power_w": pl.List(pl.Int32),
    }
)
"""docs/running/backup.md describes them."""
_STATUSES = {"estimated": rank_of(0, estimated=True), "measured": rank_of(0), "cancelled": rank_of(0, cancelled=True)}
_STATUS_OF = {rank: status for status, rank in _STATUSES.items()}
_STEP_MS = 1000 * QUARTER_HOUR_S


def to_parquet(month: Month, series: MonthSeries) -> bytes:
    rows, powers, start_ms = [], [], 1000 * int(month.start.timestamp())
    for (ean, channel), held in series.items():
        for slot, end, rank in _runs(held):
            version = version_of(rank)
            status = _STATUS_OF[rank - rank_of(version, estimated=True)]
            rows.append((ean, channel.value, start_ms + slot * _STEP_MS, version, status, slot in held.conflicts))
            run = pl.Series(held.values_w[slot:end])
            powers.append(run.clear(len(run)) if status == "cancelled" else run)
    table = pl.DataFrame(rows, {**dict(list(COLUMNS.items())[:-1]), "start": pl.Int64}, orient="row")
    table = table.with_columns(power_w=pl.Series(powers)).cast(COLUMNS)
    table.write_parquet(file := io.BytesIO(), compression="zstd", compression_level=1)
    return file.getvalue()


def from_parquet(month: Month, content: bytes) -> dict[SeriesKey, Series]:
    table = pl.read_parquet(content)
    powers = table["power_w"].explode().fill_null(CANCELLED).to_numpy()
    slots = (pl.col("start").dt.epoch("s") - int(month.start.timestamp())) // QUARTER_HOUR_S
    runs, at = defaultdict(list), 0
    for ean, channel, slot, version, status, conflict, count in table.with_columns(
        start=slots, power_w=pl.col("power_w").list.len()
    ).iter_rows():
        rank = rank_of(version, estimated=True) + _STATUSES[status]
        runs[ean, Channel(channel)].append((slot, count, rank, conflict, at))
        at += count
    found = {}
    for key, own in runs.items():
        series, ranks = Series.empty(month.slots), np.zeros(month.slots, np.int64)
        for slot, count, rank, conflict, at in own:
            series.values_w[slot : slot + count], ranks[slot : slot + count] = powers[at : at + count], rank
            if conflict:
                series.conflicts |= frozenset(range(slot, slot + count))
        series.ranks = ranks if len({rank for _, _, rank, _, _ in own}) > 1 else own[0][2]
        found[key] = series
    return found


def _runs(series: Series) -> Iterator[tuple[int, int, int]]:
    """The first slot, the one after the last, and the rank."""
    conflicts = series.conflicts
    turns = {slot + side for slot in conflicts for side in (0, 1) if slot + 2 * side - 1 not in conflicts}
    for slot, count, rank in series.runs():
        edges = [slot, *sorted(turn for turn in turns if slot < turn < slot + count), slot + count]
        yield from ((first, end, rank) for first, end in pairwise(edges))
