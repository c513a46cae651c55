"""The cells of a Part 23 or 24."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Literal

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import Header
from gridsettle.readers.meters.layouts import Layout
from gridsettle.readers.meters.units import KW, Scale, Unit, kw_text, style_of
from gridsettle.readers.summaries.times import SummaryTimes
from gridsettle.typed_input.numbers import FIGURE, is_figure, is_no_value
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import ROW, Sheet
from gridsettle.typed_input.text import (
    bare_ean,
    eans_in,
    is_comment,
    is_total,
    key_of,
    listed,
    parse_ean,
    quoted,
    rows_text,
)
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.limits import MAX_POWER_W
from gridsettle_contracts.messages.summaries import SummaryColumn
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.summaries import layout as headings

_MAX_POWER_W = 10 * MAX_POWER_W
_MAX_ROWS = 10_000
_EMPTY = ("", "-")
_SYSTEM_HEADINGS: dict[str, Literal[23, 24]] = {
    key_of(headings.PART_23_SYSTEM): 23,
    key_of(headings.PART_24_SYSTEM): 24,
}


def summary_header(sheet: Sheet) -> Header | None:
    for number, cells in enumerate(sheet.head, 1):
        header = Header(sheet, number, tuple(cells))
        if any(_column(header, key) is not None for key in _SYSTEM_HEADINGS) and _column(header, "datum") is not None:
            return header
    return None


def _column(header: Header, start: str) -> int | None:
    """By how its heading starts, as a footnote mark may follow."""
    pattern = re.compile(rf"{start}(?![a-z])")
    return next((n for n, heading in enumerate(header.headings) if pattern.match(key_of(heading))), None)


class SummaryTable:
    """The report's cells: the rows of headings, and under them the rows of quarter-hours."""

    def __init__(self, header: Header, layout: Layout) -> None:
        self._header, self._file = header, header.sheet.file
        self.problems = Problems(file=self._file)
        self.part, self._system = next(
            (p, n) for key, p in _SYSTEM_HEADINGS.items() if (n := _column(header, key)) is not None
        )
        self.when = self._required("datum"), self._required("cas"), _column(header, "casova_zona")
        self._total = self._required("souhrnna_sjednana") if self.part == 24 else None
        self.balancing = self._required("celkovy_vykon") if self.part == 24 else None
        fixed = {*self.when, self._system, self._total, self.balancing}
        self._below = self._headings_below()
        self._totals: list[int] = []
        self.rows = self._data_rows(max(self._below, default=header.row))
        free = [n for n in range(len(header.headings)) if n not in fixed]
        figured = (row for row, cells in self._below.items() if any(bare_ean(cells[n])[:1].isdigit() for n in free))
        self._ean_row = next(figured, 0)
        self.sites = self._sites(free)
        powers = [n for n in (self._total, self.balancing, *self.sites) if n is not None]
        style = style_of(self.rows, powers, header.sheet.separator, layout)
        self._scale = Scale(KW, style, limit_w=_MAX_POWER_W)
        self._refuse_other_units(powers)
        self.empty_cells = 0
        self._values_w = {index: self._watts(index) for index in powers}
        self._unread = [n for n in free if n not in self.sites and self.rows.to_series(n).str.contains(FIGURE).any()]

    def left_out(self) -> Iterator[str]:
        """For the note: the numbers that a sender added to the report."""
        head = enumerate(self._header.sheet.head[: max(self._below, default=self._header.row)], 1)
        titles = [row for row, cells in head if row != self._header.row and any(map(is_figure, cells))]
        if rows := [row for row in titles if row not in self._below] + self._totals:
            yield Sentence("summaries:passed_over_titles", rows=rows_text(rows))
        if self._unread:
            yield Sentence(
                "summaries:not_read", listed=listed([Sentence("typed:column", number=n + 1) for n in self._unread])
            )

    def _required(self, start: str) -> int:
        if (index := _column(self._header, start)) is None:
            raise self._header.refusal(
                Sentence("summaries:part_needs_column", part=self.part, start=start.replace("_", " "))
            )
        return index

    def _headings_below(self) -> dict[int, list[str]]:
        """The rows with the sites' EANs, bookings and units. They have no date."""
        below = {}
        for number, cells in enumerate(self._header.sheet.head[self._header.row :], self._header.row + 1):
            if any(cells[n][:1].isdigit() for n in self.when[:2] if n is not None):
                break
            if any(cells) and not (is_comment(cells[0]) or is_total(cells[0])):
                below[number] = cells
        return below

    def _data_rows(self, after_row: int) -> pl.DataFrame:
        """Without empty rows, totals, and the footnotes at the end."""
        date, clock = (pl.nth(n).fill_null("").str.strip_chars() for n in self.when[:2] if n is not None)
        chunks: list[pl.DataFrame] = []
        for chunk in self._header.sheet.chunks(after_row):
            has_figure = pl.any_horizontal(pl.exclude(ROW, chunk.columns[self.when[0]]).str.contains(r"^\s*-?[0-9]"))
            rows = chunk.filter(has_figure | clock.str.contains("[0-9]"))
            dates = rows.select(date).to_series().to_list()[: _MAX_ROWS + 1]
            if sum(map(len, chunks)) + rows.height > _MAX_ROWS:
                raise Refusal(Problem(Sentence("summaries:more_rows_than"), self._file))
            is_data = pl.Series([not (is_total(date) or is_comment(date)) for date in dates], dtype=pl.Boolean)
            self._totals += rows[ROW].filter(~is_data).to_list()
            chunks.append(rows.filter(is_data))
        if chunks:
            return pl.concat(chunks)
        return pl.DataFrame(schema={**{str(n): pl.String for n in range(len(self._header.headings))}, ROW: pl.Int64})

    def _sites(self, candidates: list[int]) -> dict[int, str]:
        """By column. One that has figures must have an EAN, unless it is a total that its sender added."""
        header = self._header
        sites: dict[int, str] = {}
        for index in candidates:
            text = (
                self._below[self._ean_row][index] if self._ean_row else next(iter(eans_in(header.headings[index])), "")
            )
            has_figures = self.rows.to_series(index).str.contains(r"^\s*-?[0-9][0-9 .,]*$").any()
            if bare_ean(text)[:1].isdigit() or (has_figures and not is_total(header.headings[index] or text)):
                try:
                    if (ean := parse_ean(text)) in sites.values():
                        raise ValueError(Sentence("summaries:two_columns", ean=ean))
                    sites[index] = ean
                except ValueError as error:
                    self.problems.add(
                        Problem(
                            Sentence("summaries:column", index=index + 1, error=str(error)),
                            self._file,
                            self._ean_row or header.row,
                        )
                    )
        return sites

    def _refuse_other_units(self, powers: list[int]) -> None:
        for row, cells in ((self._header.row, self._header.headings), *self._below.items()):
            for unit in {Unit.named_in(cells[index]) for index in powers} - {None, KW}:
                self.problems.add(
                    Problem(Sentence("summaries:decree_asks_kw", unit=unit.name if unit else None), self._file, row)
                )

    def _watts(self, index: int) -> NDArray[np.int64]:
        """An empty cell is zero, since the report is complete. A cell that says `n/a` is not."""
        cells = self.rows.to_series(index)
        values_w = self._scale.column(cells)
        is_empty = cells.fill_null("").str.strip_chars().is_in(_EMPTY).to_numpy()
        self.empty_cells += int(np.count_nonzero(is_empty))
        for at in np.flatnonzero((values_w < 0) & ~is_empty)[:50].tolist():
            self._cell_w(cells[at], index, self.rows[at, ROW])
        return np.maximum(values_w, 0)

    def _cell_w(self, text: str, index: int, row: int) -> int | None:
        try:
            self._scale.exact(text)
            return self._scale.watts(text)
        except ValueError as error:
            self.problems.add(Problem(Sentence("summaries:column", index=index + 1, error=str(error)), self._file, row))
            return None

    def _bookings(self) -> tuple[int, list[str]] | None:
        """Part 24's row under the EANs. Where it is empty, this is the row of units, which gives no booking either."""
        rows = (item for item in self._below.items() if item[0] > self._ean_row)
        return next(rows, None) if self.part == 24 else None

    def booked_w(self, index: int) -> int | None:
        row, cells = self._bookings() or (0, [])
        # Some systems leave the decree's placeholder where there is no booking.
        is_given = cells and cells[index] not in _EMPTY and not cells[index][:1].isalpha()
        return self._cell_w(cells[index], index, row) if is_given else None

    def spread(self, index: int, times: SummaryTimes) -> list[int]:
        month_w = np.zeros(times.month.slots, np.int64)
        month_w[times.slots] = self._values_w[index]
        result: list[int] = month_w.tolist()
        return result

    def system(self) -> str | None:
        found: dict[str, int] = {}
        named = self.rows.select(pl.nth(self._system).str.strip_chars(), ROW).drop_nulls()
        for text, row in named.unique(named.columns[0], keep="first", maintain_order=True).iter_rows():
            try:
                if text:
                    found.setdefault(parse_ean(text, of_system=True), row)
            except ValueError as error:
                self.problems.add(Problem(Sentence("summaries:system_ean", error=str(error)), self._file, row))
        if len(found) > 1:
            (first, _), (second, row), *_ = found.items()
            self.problems.add(
                Problem(Sentence("summaries:names_system_after", second=second, first=first), self._file, row)
            )
        return next(iter(found), None)

    def check_sums(self, columns: tuple[SummaryColumn, ...]) -> None:
        """Footnotes 1 and 2 of Part 24."""
        if self._total is None or self.balancing is None:
            return
        remedy = Sentence("summaries:ask_sender_corrected")
        booked_w, sum_w = self.booked_w(self._total), sum(column.booked_w or 0 for column in columns)
        if (booked_w or 0) != sum_w and (bookings := self._bookings()):
            stated = quoted(bookings[1][self._total])
            cause = Sentence("summaries:summed_booking_but", stated=stated, kw=kw_text(sum_w))
            self.problems.add(Problem(cause, self._file, bookings[0], remedy))
        parts = [self.balancing, *self.sites]
        sums_w, totals_w = sum(self._values_w[index] for index in parts), self._values_w[self._total]
        for at in np.flatnonzero(sums_w != totals_w).tolist():
            # Figures finer than a watt can add up, though their roundings do not.
            total, *others = (self._exact(self.rows[at, index]) for index in (self._total, *parts))
            if total != sum(others):
                sum_kw = kw_text(sum(int(self._values_w[index][at]) for index in parts))
                cause = Sentence("summaries:total_kw_but", kw=kw_text(int(totals_w[at])), sum_kw=sum_kw)
                self.problems.add(Problem(cause, self._file, self.rows[at, ROW], remedy))
            if self.problems.full:
                break
        self.problems.refuse_if_any()

    def _exact(self, text: str | None) -> Decimal:
        return Decimal(0) if text is None or is_no_value(text) else self._scale.exact(text)
