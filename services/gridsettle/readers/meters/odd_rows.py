"""Rows of a meter file that are not plain data: those that people add around it, and those at fault."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import SheetMap, ValueColumn
from gridsettle.readers.meters.labels import Labels
from gridsettle.readers.meters.quarter_hours import Clock, stamp_cells, stamp_text
from gridsettle.readers.meters.units import Scale
from gridsettle.typed_input.limits import MAX_SKIPPED_ROWS
from gridsettle.typed_input.numbers import is_figure, is_no_value
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import ROW
from gridsettle.typed_input.tables import surplus_cells
from gridsettle.typed_input.text import eans_in, is_comment, is_total, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence, chained

_WHOLE_ROW_IN_A_CELL = re.compile(r"[0-9].*[0-9]:[0-9].*[;,\t].*[0-9]")
_MAX_TOTALS = 5
_UNLIMITED_W = 10**18


class OddRows:
    def __init__(self, plan: SheetMap, labels: Labels, problems: Problems) -> None:
        self._plan, self._labels, self._problems = plan, labels, problems
        self._header, self._file = plan.header, plan.header.sheet.file
        self._unstamped: dict[Clock, list[int]] = defaultdict(list)
        self.skipped: set[int] = set()
        """Totals, comments, repeated headers and other text."""
        self._last_cells: dict[tuple[Clock, int], list[str]] = {}
        self._scales: dict[Clock, Mapping[ValueColumn, Scale]] = {}
        self.doubts: list[Problem] = []

    def unstamped(self) -> list[int]:
        """Rows below the last stamp that have values: a total without a label, or more values than stamps."""
        return sorted({row for rows in self._unstamped.values() for row in rows})

    def judge_last_rows(self) -> None:
        """Below the last stamp a total needs no label. Of other values, one is a doubt and more are an error."""
        strays = sorted({row for clock, rows in self._unstamped.items() if rows for row in self._strays(clock, rows)})
        remedy = Sentence("meters:fill_stamps_if")
        if len(strays) > 1:
            cause = Sentence("meters:values_go_row", strays=strays[-1])
            self._problems.add(Problem(cause, self._file, strays[0], remedy))
        elif strays:
            self.doubts.append(Problem(Sentence("meters:value_but_no"), self._file, strays[0], remedy))

    def _strays(self, clock: Clock, rows: list[int]) -> list[int]:
        if len(rows) > _MAX_TOTALS:
            return rows
        strays = []
        for column, scale in self._scales[clock].items():
            chunks = (chunk.filter(pl.col(ROW) < rows[0]) for chunk in self._header.sheet.chunks(self._header.row))
            values_w = np.concatenate([scale.column(chunk.to_series(column.index)) for chunk in chunks])
            cells = {row: self._last_cells[clock, row][column.index] for row in rows}
            strays += [row for row, text in cells.items() if not _sums_up(text, values_w[values_w >= 0], scale)]
        # A flat load that goes on equals its own mean, but no one writes a total twice.
        distinct = {tuple(self._last_cells[clock, row]) for row in rows}
        return strays if len(distinct) == len(rows) else rows

    def with_surplus(self, chunk: pl.DataFrame) -> NDArray[np.bool_] | bool:
        """Rows that reach past the header in a file with commas, where `412,5` would be two cells."""
        width = max((n + 1 for n, heading in enumerate(self._header.headings) if heading), default=chunk.width)
        beyond = [chunk.to_series(n) for n in range(width, chunk.width - 1)]
        filled = [cells.str.strip_chars().fill_null("") != "" for cells in beyond if cells.null_count() < len(cells)]
        if self._header.sheet.separator != "," or not filled:
            return False
        return pl.select(pl.any_horizontal(filled)).to_series().to_numpy()

    def judge(
        self, chunk: pl.DataFrame, odd: NDArray[np.bool_], clock: Clock, scales: Mapping[ValueColumn, Scale]
    ) -> None:
        """Pass over each odd row of a chunk, or report it."""
        self._scales[clock] = scales
        if odd.any():
            rows = chunk.filter(odd).filter(pl.any_horizontal(pl.exclude(ROW).is_not_null()))
            stamps = stamp_cells(rows, next(iter(scales)).stamp)
            for (*raw, row), stamp, surplus in zip(
                rows.iter_rows(), stamps, np.broadcast_to(self.with_surplus(rows), rows.height), strict=True
            ):
                self._judge([(cell or "").strip() for cell in raw], row, stamp or "", bool(surplus), clock, scales)
                if self._problems.full:
                    return
                if len(self.skipped) + len(self._unstamped[clock]) > MAX_SKIPPED_ROWS:
                    cause = Sentence("meters:more_than_limit", limit=MAX_SKIPPED_ROWS)
                    raise Refusal(Problem(cause, self._file, row))
        if (waiting := self._unstamped[clock]) and not odd.all():
            last_data_row = chunk[ROW].to_numpy()[~odd][-1]
            self._problems.add(
                *(Problem(Sentence("meters:value_but_no_stamp"), self._file, n) for n in waiting if n < last_data_row)
            )
            self._unstamped[clock] = [row for row in waiting if row > last_data_row]

    def _judge(
        self, cells: list[str], row: int, stamp: str, surplus: bool, clock: Clock, scales: Mapping[ValueColumn, Scale]
    ) -> None:
        first = next((cell for cell in cells if cell), "")
        has_value = not all(is_no_value(cells[column.index].strip("-=_")) for column in scales)
        has_twin = any(column.twin and is_figure(cells[column.twin.index]) for column in scales)
        is_stamped = clock.knows(stamp)
        if is_comment(first) or self._repeats_header(cells, scales) or (not is_stamped and any(map(is_total, cells))):
            self.skipped.add(row)
        elif not has_value and _WHOLE_ROW_IN_A_CELL.match(first):
            cause = Sentence("meters:looks_like_whole", first=quoted(first))
            self._problems.add(Problem(cause, self._file, row, Sentence("meters:use_one_separator")))
        elif not has_value and not (is_stamped and self._plan.cancelled_column is not None):
            if not is_stamped and (stamp_text(stamp) or has_twin):
                self.skipped.add(row)
        elif not stamp_text(stamp) and not any(map(eans_in, cells)):
            self._unstamped[clock].append(row)
            if len(self._unstamped[clock]) <= _MAX_TOTALS:
                self._last_cells[clock, row] = cells
        elif surplus:
            self._problems.add(surplus_cells(self._file, row))
        else:
            if not is_stamped:
                fault, remedy = clock.fault(stamp)
                self._problems.add(Problem(fault, self._file, row, remedy))
            self._problems.add(*self._faults(cells, row, scales))

    def _repeats_header(self, cells: list[str], scales: Mapping[ValueColumn, Scale]) -> bool:
        """As where two exports were joined. Another meter's header differs, and is refused."""
        header = self._header
        return any(header.headings) and all(cells[column.index] == header.headings[column.index] for column in scales)

    def _faults(self, cells: list[str], row: int, scales: Mapping[ValueColumn, Scale]) -> Iterator[Problem]:
        parsers = self._labels.parsers | {column.index: scale.watts for column, scale in scales.items()}
        for index, parse in sorted(parsers.items()):
            try:
                parse(cells[index])
            except ValueError as error:
                heading = self._header.headings[index][:60] or Sentence("meters:column", index=index + 1)
                remedy = Sentence("meters:state_decimal_point") if "ambiguous" in str(error) else None
                yield Problem(chained(heading, ": ", str(error)), self._file, row, remedy)


def _sums_up(text: str, values_w: NDArray[np.int64], scale: Scale) -> bool:
    """Whether a cell is empty, or is its column's sum, energy, mean or extreme, as far as its digits show."""
    if is_no_value(text.strip("-=_")):
        return True
    try:
        stated_w = replace(scale, limit_w=_UNLIMITED_W).watts(text)
    except ValueError:
        return not is_figure(text)
    if not len(values_w):
        return False
    total_w = int(values_w.sum())
    figures_w = (total_w, total_w / 4, total_w / 1000, total_w / 4000, values_w.mean(), values_w.max(), values_w.min())
    rounding_w = scale.unit.factor / 200
    return any(abs(stated_w - figure_w) <= max(rounding_w, figure_w / 10_000) for figure_w in figures_w)
