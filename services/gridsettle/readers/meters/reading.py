"""A sheet of readings or activations as series, with an account of what it was taken for."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.conventions import refuse_if_coarse
from gridsettle.readers.meters.layouts import LAYOUTS_FILE
from gridsettle.readers.meters.packing import Packer
from gridsettle.readers.meters.padding import Padding
from gridsettle.readers.meters.quarter_hours import instant_of, quarter_of
from gridsettle.readers.meters.rows import Batch, SheetReader, Values
from gridsettle.readers.meters.substitutes import Temporary, empty, give_way
from gridsettle.readers.meters.unread import values_above
from gridsettle.typed_input.text import listed, quoted, rows_text
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained, counted, joined
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series, SeriesKey

AllSeries = dict[Month, dict[SeriesKey, Series]]


@dataclass(frozen=True, slots=True)
class MeterSheet:
    series: AllSeries
    note: str
    repeats: int
    """Values that the sheet gives twice."""
    plan_name: str
    in_energy: bool
    """Whether its import was read as energy, such as kWh."""
    doubts: tuple[Problem, ...] = ()
    """Numbers that were not read, and may be power."""
    temporary: Temporary = field(default_factory=dict)
    left_out: tuple[str, ...] = ()
    """The parts of the note that name numbers which were not read."""


def read_meter_sheet(plan: SheetMap, months: Collection[Month] | None) -> MeterSheet:
    reader, grid = SheetReader(plan), Packer(plan.header.sheet.file, months)
    substitutes, padding = Packer(plan.header.sheet.file, months), Padding(plan)
    for batch in reader.batches():
        padding.add(batch)
        if any(values.temporary is not None for values in batch.values):
            substitutes.add(_only(batch, temporary=True))
            batch = _only(batch, temporary=False)
        grid.add(batch)
    series, padded = grid.series(), padding.padded()
    temporary = _take_in(series, substitutes.series())
    _empty_padding(series, padded)
    strays = (*values_above(plan), *reader.odd_rows.doubts)
    doubts = (*plan.doubts, *strays, *reader.unread_columns.doubts())
    gaps = [] if plan.is_activations or grid.span is None else _gaps(plan, series, grid.meter_months, grid.span)
    left_out = (*_padding(padded), *_left_out(reader))
    parts = [
        _layout(plan, grid.meters),
        _units(plan),
        _stamps(reader),
        *_span(plan, grid, gaps, is_whole=not strays),
        *_remarks(reader, grid),
        *left_out,
    ]
    in_energy = any(column.unit.is_energy for column in plan.columns if column.channel is Channel.IMPORT)
    note = chained(plan.header.sheet.file, ": ", joined("; ", parts), ".")
    return MeterSheet(series, note, grid.repeats, plan.name, in_energy, doubts, temporary, left_out)


def _only(batch: Batch, *, temporary: bool) -> Batch:
    def kept(values: Values) -> Values:
        is_kept = not temporary if values.temporary is None else values.temporary == temporary
        return replace(values, values_w=np.where(is_kept, values.values_w, UNSET))

    return replace(batch, values=[kept(values) for values in batch.values])


def _take_in(series: AllSeries, substitutes: AllSeries) -> Temporary:
    temporary = {}
    for month, by_key in substitutes.items():
        for key, each in by_key.items():
            held = series.setdefault(month, {}).setdefault(key, Series.empty(month.slots))
            temporary[month, key] = give_way(held, None, each, each.values_w != UNSET)
            held.merge_series(each)
    return temporary


def _empty_padding(series: AllSeries, padded: dict[str, range]) -> None:
    for month, by_key in list(series.items()):
        for key in [key for key in by_key if key[0] in padded]:
            empty(by_key[key], np.arange(month.slots) + quarter_of(month.start) >= padded[key[0]].start)
            if (by_key[key].values_w == UNSET).all():
                del by_key[key]
        if not by_key:
            del series[month]


def runs_of(quarters: Sequence[int] | np.ndarray) -> list[range]:
    """Ascending quarter-hours as unbroken runs."""
    found = np.asarray(quarters)
    return [range(run[0], run[-1] + 1) for run in np.split(found, np.flatnonzero(np.diff(found) > 1) + 1) if len(run)]


def runs_text(runs: Sequence[range], shown: int = 3) -> str:
    texts = [
        Sentence("meters:stamp_of_to", time=instant_of(run.start), end=instant_of(run.stop)) for run in runs[:shown]
    ]
    return chained(tuple(texts), Sentence("meters:more", count=len(runs) - shown) if len(runs) > shown else "")


def _gaps(plan: SheetMap, series: AllSeries, meter_months: Collection[tuple[str, Month]], span: range) -> list[int]:
    """The quarter-hours within the file's span that some meter lacks, in its import or else its first channel."""
    channels = [column.channel for column in plan.columns]
    main = Channel.IMPORT if Channel.IMPORT in channels else channels[0]
    with_values = {(meter, month) for month, by_key in series.items() for meter, _ in by_key}
    void = {month for meter, month in meter_months if (meter, month) not in with_values}
    gaps = []
    for month in sorted(void | series.keys()):
        lacking = np.full(month.slots, month in void)
        for (_, channel), each in series.get(month, {}).items():
            if channel is main and (unset := each.values_w == UNSET).any():
                refuse_if_coarse(np.flatnonzero(~unset), plan)
                lacking |= unset
        gaps += [quarter for quarter in (np.flatnonzero(lacking) + quarter_of(month.start)).tolist() if quarter in span]
    return gaps


def _layout(plan: SheetMap, meters: set[str]) -> str:
    return Sentence(
        "meters:name_for_meters",
        name=plan.name,
        meters=min(meters) if len(meters) == 1 else counted(len(meters), "EAN"),
    )


def _units(plan: SheetMap) -> str:
    if plan.is_activations:
        return Sentence("meters:in_name", name=plan.columns[0].unit.name)
    return joined(
        ", ",
        dict.fromkeys(
            Sentence("meters:channel_in_name", channel=Sentence(f"meters:channel.{c.channel}"), name=c.unit.name)
            for c in plan.columns
        ),
    )


def _stamps(reader: SheetReader) -> str:
    timing = reader.plan.timing
    has_offsets = any(clock.has_offsets for clock in reader.clocks.values())
    midnight = Sentence("meters:each_day_last") if timing.midnight_is_same_day else ""
    zone = Sentence("meters:own_offsets") if has_offsets else Sentence("meters:in_zone", zone=str(timing.zone))
    return Sentence(
        "meters:stamps_are", stamps=Sentence(f"meters:stamps.{timing.convention}"), zone=zone, midnight=midnight
    )


def _span(plan: SheetMap, grid: Packer, gaps: list[int], *, is_whole: bool) -> Iterator[str]:
    if grid.span is None:
        yield Sentence("meters:no_rows")
        return
    if plan.first_quarter is not None:
        yield Sentence("meters:not_own_dates")
    yield Sentence("meters:from", runs=runs_text([grid.span]))
    if gaps:
        yield Sentence("meters:gaps", counted=counted(len(gaps), "quarter-hour"), runs=runs_text(runs_of(gaps)))
    elif is_whole and not plan.is_activations:
        yield (
            Sentence("meters:no_gaps")
            if grid.holds_all
            else Sentence("meters:no_gaps_months")
            if grid.meter_months
            else Sentence("meters:no_values_month")
        )


def _padding(padded: dict[str, range]) -> Iterator[str]:
    if padded:
        runs = runs_text(sorted(set(padded.values()), key=lambda run: run.start))
        yield (Sentence("meters:zeros_end_taken", runs=runs, layouts_file=LAYOUTS_FILE))


def _remarks(reader: SheetReader, grid: Packer) -> Iterator[str]:
    plan, tally, headings = reader.plan, reader.tally, reader.plan.header.headings
    yield from plan.remarks
    if plan.version:
        yield Sentence("meters:version", version=plan.version)
    if tally.estimated:
        yield Sentence("meters:estimated", counted=counted(tally.estimated, "value"))
    if tally.empty_activations:
        yield Sentence("meters:no_value", counted=counted(tally.empty_activations, "row"))
    if tally.marked_missing:
        yield Sentence("meters:marked_missing", counted=counted(tally.marked_missing, "value"))
    for status, count in sorted(tally.unknown_statuses.items()):
        yield (
            Sentence(
                "meters:unknown_status_taken",
                counted=counted(count, "value"),
                status=quoted(status),
                layouts_file=LAYOUTS_FILE,
            )
        )
    for column, count in tally.twins_differing.items():
        if count and column.twin:
            read, other = quoted(headings[column.index]), quoted(headings[column.twin.index])
            yield Sentence("meters:read_differs_from", read=read, other=other, counted=counted(count, "row"))
    if grid.repeats:
        yield Sentence("meters:given_twice_counted", counted=counted(grid.repeats, "value"))


def _left_out(reader: SheetReader) -> Iterator[str]:
    yield from (doubt.cause for doubt in reader.plan.doubts)
    if rows := reader.odd_rows.unstamped():
        yield Sentence("meters:left_out_below", rows=rows_text(rows))
    if reader.odd_rows.skipped:
        yield Sentence("meters:passed_over_totals", rows=rows_text(sorted(reader.odd_rows.skipped)))
    if reader.numbers_above:
        yield Sentence("meters:passed_over_above", rows=rows_text(reader.numbers_above))
    if unread := reader.unread_columns.names():
        yield Sentence("meters:not_read", listed=listed(unread, 20))
