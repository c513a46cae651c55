"""Every number in a meter file is read, or is named here."""

import re
from collections.abc import Iterator

import numpy as np
import polars as pl

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.layouts import LAYOUTS_FILE
from gridsettle.readers.meters.quarter_hours import NO_QUARTER, Clock, stamp_cells, stamp_text
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.numbers import FIGURE, is_figure
from gridsettle.typed_input.sheets import ROW
from gridsettle.typed_input.text import fold, is_comment, is_total, key_of, quoted
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.sentences.sentence import Sentence

_MONEY = re.compile(r"(^|_)(eur|czk|kc|price|cena|kurz)(_|$)")
_NOT_POWER = re.compile(
    r"(^|_)(id|ean|eic|meter|elektromer\w*|serial|cislo|c|no|nr|index|row|radek|poradi|period\w*|interval\w*|version"
    r"|verze|status|stav|rok|year|mesic|month|den|day|hodina|hour|ctvrthodina|datum|date|cas|time|end|konec"
    r"|tarif\w*|teplota|temperature|napeti|voltage|proud|current|hz|cos\w*|tg|ucinik|factor|t?co2"
    r"|note|remark|comment|poznamka)(_|$)"
)
_LONG_ID = r"[0-9]{13}"


class UnreadColumns:
    def __init__(self, plan: SheetMap) -> None:
        self._plan, self._headings = plan, plan.header.headings
        labels = (plan.meter_column, plan.version_column, plan.cancelled_column, plan.direction_column)
        self._used = {*plan.number_columns, *labels, *(n for c in plan.columns for n in (*c.stamp, c.status))}
        self._numeric: set[int] = set()
        self._first_rows: dict[int, int] = {}
        """By column, the first row with a figure that is neither zero nor an identifier."""

    def look_at(self, chunk: pl.DataFrame) -> None:
        for index in set(range(chunk.width - 1)).difference(self._used, self._first_rows):
            if (cells := chunk.to_series(index)).null_count() == len(cells):
                continue
            if (numeric := cells.str.contains(FIGURE)).any():
                self._numeric.add(index)
                if (found := numeric & cells.str.contains("[1-9]") & ~cells.str.contains(rf"^\W*{_LONG_ID}")).any():
                    self._first_rows[index] = chunk[ROW].filter(found)[0]

    def names(self) -> list[str]:
        with_units = {n for n, heading in enumerate(self._headings) if Unit.named_in(heading)}
        return [self._name(index) for index in sorted(self._numeric | (with_units - self._used))]

    def doubts(self) -> Iterator[Problem]:
        """The columns that may be power, unless the layout is known to have them or the user has let them go."""
        let_go = {fold(name) for name in self._plan.layout.unread_columns}
        for index, row in sorted(self._first_rows.items()):
            heading = self._heading(index)
            if index in self._plan.unbilled_columns or let_go & {fold(heading), str(index + 1)}:
                continue
            key = key_of(heading)
            if not _MONEY.search(key) and (Unit.named_in(heading) or not _NOT_POWER.search(key)):
                remedy = Sentence("meters:map_import_column", layouts_file=LAYOUTS_FILE, index=index + 1)
                cause = Sentence("meters:numbers_not_read", name=self._name(index))
                yield Problem(cause, self._plan.header.sheet.file, row, remedy)

    def _heading(self, index: int) -> str:
        return self._headings[index] if index < len(self._headings) else ""

    def _name(self, index: int) -> str:
        return quoted(self._heading(index)) if self._heading(index) else Sentence("meters:column", index=index + 1)


def values_above(plan: SheetMap) -> Iterator[Problem]:
    """The first number above the header that stands in a column of values with no word to explain it."""
    for row, cells in enumerate(plan.header.sheet.head[: max(plan.header.row - 1, 0)], 1):
        has_value = any(is_figure(cells[index]) for index in plan.number_columns)
        if has_value and not any(cell[:1].isalpha() or is_comment(cell) for cell in cells):
            remedy = Sentence("meters:if_reading_move")
            yield Problem(Sentence("meters:value_above_header"), plan.header.sheet.file, row, remedy)
            return


def rows_above(plan: SheetMap) -> tuple[list[int], list[int]]:
    """The rows down to the header that are readings, and the others above it that have a number."""
    head, column = plan.header.sheet.head[: plan.header.row], plan.columns[0]
    numeric = [row for row, cells in enumerate(head[:-1], 1) if any(map(is_figure, cells)) and not is_comment(cells[0])]
    valued = [
        row
        for row, cells in enumerate(head, 1)
        if any(is_figure(cells[n]) for n in plan.number_columns) and not any(map(is_total, cells))
    ]
    if not valued:
        return [], numeric
    stamps = stamp_cells(pl.DataFrame([head[row - 1] for row in valued], orient="row"), column.stamp)
    quarters = Clock(plan.timing).quarters(stamps, np.array(valued), lambda _: None)
    found = zip(valued, stamps, quarters, strict=True)
    return [row for row, stamp, quarter in found if quarter != NO_QUARTER and ":" in stamp_text(stamp)], numeric
