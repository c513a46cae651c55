"""Follows a map down its sheet, a chunk at a time. Only a row that is not plain data is looked at by itself."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import SheetMap, ValueColumn
from gridsettle.readers.meters.conventions import refuse_other_pace
from gridsettle.readers.meters.labels import ESTIMATED, MISSING, TEMPORARY, UNKNOWN, UP, Labels
from gridsettle.readers.meters.odd_rows import OddRows
from gridsettle.readers.meters.quarter_hours import NO_QUARTER, Clock, stamp_cells
from gridsettle.readers.meters.units import BAD, Scale, style_of
from gridsettle.readers.meters.unread import UnreadColumns, rows_above
from gridsettle.typed_input.ahead import one_ahead
from gridsettle.typed_input.numbers import NumberStyle
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import ROW
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, rank_of

Integers = NDArray[np.int64]
Numbers = dict[ValueColumn, tuple[Scale, Integers]]
"""How each column of a chunk is read, and its watts."""
Kept = slice | NDArray[np.bool_]
_KWH_ROUNDING_W = 20
"""By how much kWh with two decimals can differ from the same value in kW."""


@dataclass(frozen=True, slots=True)
class Values:
    channel: Channel
    values_w: Integers
    """With `UNSET` and `CANCELLED`."""
    ranks: int | Integers
    temporary: NDArray[np.bool_] | None = None
    """The rows whose value a final substitute will replace, if there are any."""


@dataclass(frozen=True, slots=True)
class Batch:
    """Rows of a sheet, as arrays of one length."""

    rows: Integers
    meters: list[str]
    meter_codes: Integers
    """Places in `meters`."""
    quarters: Integers
    values: list[Values]


@dataclass(slots=True)
class Tally:
    """What the user should hear about a sheet, besides its problems."""

    estimated: int = 0
    empty_activations: int = 0
    marked_missing: int = 0
    unknown_statuses: Counter[str] = field(default_factory=Counter)
    twins_differing: Counter[ValueColumn] = field(default_factory=Counter)


class SheetReader:
    def __init__(self, plan: SheetMap) -> None:
        self.plan, self.tally = plan, Tally()
        self._problems = Problems(file=plan.header.sheet.file)
        self._labels = Labels(plan)
        self.odd_rows = OddRows(plan, self._labels, self._problems)
        self.unread_columns = UnreadColumns(plan)
        self._readings_above, self.numbers_above = rows_above(plan)
        self._style: NumberStyle | None = None
        self.clocks = {column.stamp: Clock(plan.timing) for column in plan.columns}
        self._origin: int | None = None

    def batches(self) -> Iterator[Batch]:
        """The sheet's values, then one `Refusal` if any row is at fault."""
        plan = self.plan
        for chunk, numbers in one_ahead(self._numbers, plan.header.sheet.chunks(plan.header.row)):
            labels = self._labels.read(chunk)
            self.unread_columns.look_at(chunk)
            for stamp in self.clocks:
                yield from self._read(chunk, stamp, labels, numbers)
            if self._problems.full:
                break
        if self._problems:
            refuse_other_pace(next(iter(self.clocks.values())), plan)
        else:
            self.odd_rows.judge_last_rows()
        for row in self._readings_above:
            cause, remedy = (
                Sentence("meters:reading_but_header", row=plan.header.row),
                Sentence("meters:put_header_above"),
            )
            self._problems.add(Problem(cause, plan.header.sheet.file, row, remedy))
        for clock in self.clocks.values():
            if clock.early_midnight_row and not plan.own:
                cause = Sentence("meters:row_ends_day")
                remedy = Sentence("meters:if_belongs_end")
                self._problems.add(Problem(cause, plan.header.sheet.file, clock.early_midnight_row, remedy))
        if plan.is_activations or plan.version_column is not None:
            # Such a file has single rows, so a first occurrence says nothing.
            for row in (row for clock in self.clocks.values() for row in clock.lone_autumn_rows()):
                cause, remedy = Sentence("meters:time_comes_twice"), Sentence("meters:add")
                self._problems.add(Problem(cause, plan.header.sheet.file, row, remedy))
        self._problems.refuse_if_any()

    def _numbers(self, chunk: pl.DataFrame) -> Numbers:
        """It runs ahead on another thread, which alone touches the style and the tally of twins."""
        plan = self.plan
        self._style = self._style or style_of(chunk, plan.number_columns, plan.header.sheet.separator, plan.layout)
        scales = {column: Scale(column.unit, self._style, column.negative) for column in plan.columns}
        return {column: (scale, self._with_twin(chunk, column, scale)) for column, scale in scales.items()}

    def _read(
        self, chunk: pl.DataFrame, stamp: tuple[int, ...], labels: dict[int, Integers], numbers: Numbers
    ) -> Iterator[Batch]:
        """The columns that share one column of stamps."""
        plan, rows, clock = self.plan, chunk[ROW].to_numpy(), self.clocks[stamp]
        owners = [labels[n] for n in (plan.meter_column, plan.direction_column, plan.version_column) if n is not None]
        quarters = clock.quarters(stamp_cells(chunk, stamp), rows, lambda at: tuple(int(each[at]) for each in owners))
        scales = {column: scale for column, (scale, _) in numbers.items() if column.stamp == stamp}
        values_w = {column: numbers[column][1] for column in scales}
        odd = (quarters == NO_QUARTER) | self.odd_rows.with_surplus(chunk)
        for codes in (*labels.values(), *values_w.values()):
            odd |= codes == BAD
        self.odd_rows.judge(chunk, odd, clock, scales)
        if odd.all():
            return
        kept: Kept = ~odd if odd.any() else slice(None)
        quarters, labels = self._laid(quarters[kept]), {index: codes[kept] for index, codes in labels.items()}
        cancelled = self._cancelled(labels, [column_w[kept] for column_w in values_w.values()])
        by_meter: dict[str | None, list[Values]] = defaultdict(list)
        for (column, column_w), emptied in zip(values_w.items(), cancelled, strict=True):
            self._count_unknown_statuses(chunk, column, kept, labels)
            by_meter[column.meter] += self._ranked(column, column_w[kept], labels, emptied)
        for meter, values in by_meter.items():
            if plan.meter_column is None:
                yield Batch(rows[kept], [str(meter)], np.zeros(len(quarters), np.int64), quarters, values)
            else:
                yield Batch(rows[kept], list(self._labels.meters), labels[plan.meter_column], quarters, values)

    def _cancelled(self, labels: dict[int, Integers], values_w: list[Integers]) -> list[NDArray[np.bool_] | None]:
        """For each column, the rows that empty it: those with a number there, or with no number at all."""
        if self.plan.cancelled_column is None:
            return [None] * len(values_w)
        blank = np.logical_and.reduce([column_w == UNSET for column_w in values_w])
        return [(labels[self.plan.cancelled_column] == 1) & (blank | (column_w != UNSET)) for column_w in values_w]

    def _ranked(
        self, column: ValueColumn, values_w: Integers, labels: dict[int, Integers], emptied: NDArray[np.bool_] | None
    ) -> list[Values]:
        plan = self.plan
        # Ranks are evenly spaced, so a version's ranks are those of version 0, shifted.
        versions = plan.version if plan.version_column is None else labels[plan.version_column]
        shift = versions * (rank_of(1) - rank_of(0))
        kinds: int | Integers = rank_of(0)
        temporary = None
        if column.status is not None:
            quality, given = labels[column.status], values_w != UNSET
            estimated = (quality == ESTIMATED) | (quality == TEMPORARY)
            temporary = quality == TEMPORARY if TEMPORARY in quality else None
            self.tally.estimated += int(np.count_nonzero(given & estimated))
            self.tally.marked_missing += int(np.count_nonzero(given & (quality == MISSING)))
            values_w = np.where((quality == MISSING) | (quality == UNKNOWN), UNSET, values_w)
            kinds = np.where(estimated, rank_of(0, estimated=True), kinds)
        if emptied is not None:
            values_w = np.where(emptied, CANCELLED, values_w)
            kinds = np.where(emptied, rank_of(0, cancelled=True), kinds)
        ranks = shift + kinds
        if plan.direction_column is None:
            return [Values(column.channel, values_w, ranks, temporary)]
        self.tally.empty_activations += int(np.count_nonzero(values_w == UNSET))
        is_up = labels[plan.direction_column] == UP
        return [
            Values(Channel.DOWN, np.where(is_up, UNSET, values_w), ranks),
            Values(Channel.UP, np.where(is_up, values_w, UNSET), ranks),
        ]

    def _count_unknown_statuses(
        self, chunk: pl.DataFrame, column: ValueColumn, kept: Kept, labels: dict[int, Integers]
    ) -> None:
        if column.status is not None and (unknown := labels[column.status] == UNKNOWN).any():
            texts = chunk.to_series(column.status).gather(np.arange(chunk.height)[kept][unknown])
            self.tally.unknown_statuses.update(dict(texts.value_counts(sort=True).head(10).iter_rows()))

    def _with_twin(self, chunk: pl.DataFrame, column: ValueColumn, scale: Scale) -> Integers:
        """A column's values. Where it is empty, the same quantity in another unit stands in."""
        values_w = scale.column(chunk.to_series(column.index))
        if column.twin is None:
            return values_w
        twin_w = Scale(column.twin.unit, scale.style).column(chunk.to_series(column.twin.index))
        if column.twin.is_same_quantity:
            values_w = np.where((values_w == UNSET) & (twin_w >= 0), twin_w, values_w)
        tolerance_w = _KWH_ROUNDING_W if column.twin.is_same_quantity else 0
        differs = (twin_w >= 0) & ((values_w == UNSET) | (np.abs(twin_w - values_w) > tolerance_w))
        self.tally.twins_differing[column] += int(np.count_nonzero(differs))
        return values_w

    def _laid(self, quarters: Integers) -> Integers:
        if self.plan.first_quarter is None:
            return quarters
        earliest = int(quarters.min())
        self._origin = earliest if self._origin is None else self._origin
        if earliest < self._origin:
            raise Refusal(Problem(Sentence("meters:lay_from_needs"), self.plan.header.sheet.file))
        return quarters + (self.plan.first_quarter - self._origin)
