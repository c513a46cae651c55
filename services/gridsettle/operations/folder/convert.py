"""One meter file as gridsettle's readings CSV, or one activation document as its activations CSV."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

import numpy as np
import polars as pl

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.formats.activation_document import (
    Ordered,
    is_activation_document,
    read_activation_document,
)
from gridsettle.readers.meters.formats.own import READINGS_HEADER
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Layout, layout_for, load_layouts
from gridsettle.readers.meters.merging import Merger
from gridsettle.readers.meters.reading import AllSeries, read_meter_sheet
from gridsettle.readers.recognition import InputFile, Unread
from gridsettle.typed_input.limits import MAX_PROBLEMS
from gridsettle.typed_input.opening import refusing_unreadable
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.text_files import opening_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.months import Month, stamp
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import plain, trimmed
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, Series, is_estimate, rank_of, version_of

_HEADINGS = dict(zip(METER_FIELDS, READINGS_HEADER[2:], strict=True))


@dataclass(frozen=True, slots=True)
class MeterFile:
    series: AllSeries
    notes: list[str]


def converted(
    path: Path, flags: Layout | None = None, progress: Callable[[int, int], None] | None = None
) -> tuple[list[str], Iterator[str]]:
    """What the file was taken for, and its CSV."""
    with refusing_unreadable(str(path)):
        if path.is_file() and is_activation_document(opening_of(path) or ""):
            document = read_activation_document(path, str(path), flags.meter if flags else None)
            return [document.note], _activations_csv(document.rows)
    meter_file = read_meter_file(path, flags, progress)
    return meter_file.notes, readings_csv(meter_file.series)


def _activations_csv(rows: list[Ordered]) -> Iterator[str]:
    yield "ean,start,direction,delivered_kw,status\n"
    for ean, start, direction, power_w in rows:
        yield f"{ean},{stamp(start)},{direction},{plain(trimmed(Decimal(power_w).scaleb(-3)))},estimated\n"


def read_meter_file(
    path: Path, flags: Layout | None = None, progress: Callable[[int, int], None] | None = None
) -> MeterFile:
    """A file's readings, by the flags and by the layouts saved beside it. A `meter` picks one of several."""
    file, merger, notes, problems = str(path), Merger(), [], Problems(MAX_PROBLEMS)
    with refusing_unreadable(file):
        if not path.is_file():
            raise Refusal(
                Problem(Sentence("folder:not_file") if path.exists() else Sentence("folder:there_no_such"), file)
            )
        saved = path.with_name(LAYOUTS_FILE)
        layout = (layout_for(path.name, load_layouts(saved) if saved.is_file() else ()) or Layout(files="*")).updated(
            flags
        )
        source, size = InputFile(path, file, layout), path.stat().st_size
        cause_if_empty = Sentence("folder:no_meter_readings")
        with problems.gathering():
            for content in source.contents(on_position=progress and (lambda position: progress(position, size))):
                if isinstance(content, SheetMap) and not content.is_activations:
                    sheet = read_meter_sheet(content, None)
                    merger.add(sheet, source)
                    notes.append(sheet.note)
                    cause_if_empty = Sentence("folder:no_value_counts")
                elif isinstance(content, Unread):
                    notes.append(content.note)
        problems.add(*merger.conflicts())
    problems.refuse_if_any()
    if not merger.series:
        raise Refusal(*notes, Problem(cause_if_empty, file))
    if not (flags and flags.meter):
        return MeterFile(merger.series, notes)
    if flags.meter not in merger.sources:
        raise Refusal(
            Problem(
                Sentence("folder:no_values_but", meter=flags.meter, sources=", ".join(sorted(merger.sources)[:3])), file
            )
        )
    if len(merger.sources) > 1:
        notes.append(Sentence("folder:only_printed", meter=flags.meter))
    chosen = {m: {key: s for key, s in by_key.items() if key[0] == flags.meter} for m, by_key in merger.series.items()}
    return MeterFile(chosen, notes)


def readings_csv(series: AllSeries) -> Iterator[str]:
    """The header, then the rows by meter and time. A column that would say nothing is left out."""
    by_meter: dict[tuple[str, Month], dict[Channel, Series]] = {}
    for month, by_key in series.items():
        for (meter, channel), each in by_key.items():
            by_meter.setdefault((meter, month), {})[channel] = each
    held = {channel for channels in by_meter.values() for channel in channels} | {Channel.IMPORT}
    ranks = {rank for channels in by_meter.values() for rank in _ranks_in(channels)}
    extras = {
        "status": any(map(is_estimate, ranks)),
        "version": any(map(version_of, ranks)),
        "cancelled": any(map(_is_cancellation, ranks)),
    }
    header = ["meter", "start", *(heading for channel, heading in _HEADINGS.items() if channel in held)]
    header += [name for name, needed in extras.items() if needed]
    yield ",".join(header) + "\n"
    for (meter, month), channels in sorted(by_meter.items()):
        # A row has one rank, so a quarter-hour whose channels differ in rank takes several.
        rows = pl.concat(_rows(meter, month, channels, rank) for rank in _ranks_in(channels))
        yield rows.sort("slot", maintain_order=True).select(header).write_csv(include_header=False)


def _is_cancellation(rank: int) -> bool:
    return rank == rank_of(version_of(rank), cancelled=True)


def _ranks_in(channels: Mapping[Channel, Series]) -> list[int]:
    found = ([each.ranks] if isinstance(each.ranks, int) else each.slot_ranks().tolist() for each in channels.values())
    return sorted(set().union(*found) - {-1})


def _rows(meter: str, month: Month, channels: Mapping[Channel, Series], rank: int) -> pl.DataFrame:
    powers = {heading: np.full(month.slots, -1) for heading in _HEADINGS.values()}
    for channel, each in channels.items():
        values_w = np.where(each.values_w == CANCELLED, 0, each.values_w)
        powers[_HEADINGS[channel]] = np.where(each.slot_ranks() == rank, values_w, -1)
    rows = pl.DataFrame({"slot": np.arange(month.slots), "start": _starts(month), **powers})
    return rows.filter(pl.any_horizontal(pl.col(powers) >= 0)).with_columns(
        *(_kw(pl.col(heading)).alias(heading) for heading in powers),
        meter=pl.lit(meter),
        status=pl.lit("estimated" if is_estimate(rank) else "measured"),
        version=pl.lit(version_of(rank), pl.Int64),
        cancelled=pl.lit(_is_cancellation(rank)),
    )


def _kw(power_w: pl.Expr) -> pl.Expr:
    text = pl.format("{}.{}", power_w // 1000, (power_w % 1000).cast(pl.String).str.zfill(3))
    return pl.when(power_w >= 0).then(text.str.strip_chars_end("0").str.strip_chars_end("."))


@lru_cache(maxsize=24)
def _starts(month: Month) -> pl.Series:
    return pl.Series([month.stamp_of(slot) for slot in range(month.slots)])
