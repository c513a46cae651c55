"""A sheet of readings or activations as series, with an account of what it was taken for."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.conventions import refuse_if_coarse
from gridsettle.readers.meters.layouts import LAYOUTS_FILE
from gridsettle.readers.meters.packing import Packer
from gridsettle.readers.meters.padding import Padding
from gridsettle.readers.meters.quarter_hours import quarter_of, stamp_of
from gridsettle.readers.meters.rows import Batch, SheetReader, Values
from gridsettle.readers.meters.substitutes import Temporary, empty, give_way
from gridsettle.readers.meters.unread import values_above
from gridsettle.typed_input.text import listed, quoted, rows_text
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month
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
    note = f"{plan.header.sheet.file}: {'; '.join(parts)}."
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
    texts = [f"{stamp_of(run.start)} to {stamp_of(run.stop)}" for run in runs[:shown]]
    return ", ".join(texts) + (f" and {len(runs) - shown:,} more" if len(runs) > shown else "")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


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
    return f"{plan.name}, for {min(meters) if len(meters) == 1 else counted(len(meters), 'EAN')}"


def _units(plan: SheetMap) -> str:
    if plan.is_activations:
        return f"in {plan.columns[0].unit.name}"
    return ", ".join(dict.fromkeys(f"{c.channel.replace('_', ' ')} in {c.unit.name}" for c in plan.columns))


def _stamps(reader: SheetReader) -> str:
    timing = reader.plan.timing
    has_offsets = any(clock.has_offsets for clock in reader.clocks.values())
    midnight = ", with each day's last one at 00:00 of that same day" if timing.midnight_is_same_day else ""
    return f"stamps are {timing.convention}s, {'with their offsets' if has_offsets else f'in {timing.zone}'}{midnight}"


def _span(plan: SheetMap, grid: Packer, gaps: list[int], *, is_whole: bool) -> Iterator[str]:
    if grid.span is None:
        yield "no rows"
        return
    if plan.first_quarter is not None:
        yield "NOT ITS OWN DATES: lay_from moved every row"
    yield f"from {runs_text([grid.span])}"
    if gaps:
        yield f"gaps in {counted(len(gaps), 'quarter-hour')}: {runs_text(runs_of(gaps))}"
    elif is_whole and not plan.is_activations:
        yield (
            "no gaps"
            if grid.holds_all
            else "no gaps in the months read"
            if grid.meter_months
            else "no values in the month asked for"
        )


def _padding(padded: dict[str, range]) -> Iterator[str]:
    if padded:
        runs = runs_text(sorted(set(padded.values()), key=lambda run: run.start))
        yield (
            f"the zeros at its end, {runs}, are taken as not yet measured "
            f"(`trailing_zeros: measured` in {LAYOUTS_FILE} can say otherwise)"
        )


def _remarks(reader: SheetReader, grid: Packer) -> Iterator[str]:
    plan, tally, headings = reader.plan, reader.tally, reader.plan.header.headings
    yield from plan.remarks
    if plan.version:
        yield f"version {plan.version}"
    if tally.estimated:
        yield f"{counted(tally.estimated, 'value')} estimated"
    if tally.empty_activations:
        yield f"{counted(tally.empty_activations, 'row')} with no value"
    if tally.marked_missing:
        yield f"{counted(tally.marked_missing, 'value')} marked as missing"
    for status, count in sorted(tally.unknown_statuses.items()):
        yield (
            f"{counted(count, 'value')} with the unknown status {quoted(status)} taken as missing "
            f"(`statuses:` in {LAYOUTS_FILE} can say otherwise)"
        )
    for column, count in tally.twins_differing.items():
        if count and column.twin:
            read, other = quoted(headings[column.index]), quoted(headings[column.twin.index])
            yield f"{read} was read, and {other} differs from it in {counted(count, 'row')}"
    if grid.repeats:
        yield f"{counted(grid.repeats, 'value')} given twice, and counted once"


def _left_out(reader: SheetReader) -> Iterator[str]:
    yield from (doubt.cause for doubt in reader.plan.doubts)
    if rows := reader.odd_rows.unstamped():
        yield f"left out below the last stamp: {rows_text(rows)}"
    if reader.odd_rows.skipped:
        yield f"passed over as totals or text: {rows_text(sorted(reader.odd_rows.skipped))}"
    if reader.numbers_above:
        yield f"passed over above the header: {rows_text(reader.numbers_above)}"
    if unread := reader.unread_columns.names():
        yield f"not read: {listed(unread, 20)}"
