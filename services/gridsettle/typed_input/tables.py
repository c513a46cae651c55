"""Any small table that a person saved, as CSV or xlsx, read into cells that know their file and row.

    table = read_table(path, required=["day", "volume_m3"], optional=["note"], aliases={"datum": "day"})
    volumes = table.parse(lambda row: (row["day"].date(), row["volume_m3"].number()))

It copes with the encoding, the separator, the sheet, title rows, empty rows, comments, totals rows, the spelling of
headings, decimal commas, spaces in numbers and Czech dates. Every fault is a `Refusal` with the file, the row and the
column. For text from elsewhere, such as a flag, the `parse_` functions are here too; they raise `ValueError`.
"""

import datetime as dt
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from gridsettle.typed_input.dates import DateOrder, date_order_of, parse_date, parse_instant, parse_month, parse_stamp
from gridsettle.typed_input.limits import MAX_TABLE_ROWS
from gridsettle.typed_input.numbers import NumberStyle, is_figure, is_no_value, parse_number
from gridsettle.typed_input.opening import open_sheets, refusing_unreadable
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text import is_comment, is_total, key_of, listed, parse_ean, parse_flag, quoted, rows_text
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined

__all__ = [
    "Cell",
    "Row",
    "Table",
    "only_table",
    "parse_date",
    "parse_instant",
    "parse_month",
    "parse_number",
    "parse_stamp",
    "read_table",
    "table_of",
]

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Cell:
    """False if it is empty. Each method gives the typed value, or raises `Refusal`, as it does for an empty cell."""

    text: str
    column: str
    row: "Row"

    def __bool__(self) -> bool:
        return not is_no_value(self.text)

    def number(self) -> Decimal:
        return self.parsed(lambda text: parse_number(text, self.row.numbers))

    def date(self) -> dt.date:
        return self.parsed(lambda text: parse_date(text, self.row.dates))

    def month(self) -> Month:
        return self.parsed(parse_month)

    def stamp(self) -> dt.datetime:
        """The date and time as written: with a zone only if the cell has one."""
        return self.parsed(lambda text: parse_stamp(text, self.row.dates))

    def instant(self) -> dt.datetime:
        """In UTC. With no zone it is Prague time, and then the autumn hour is refused."""
        return self.parsed(lambda text: parse_instant(text, self.row.dates))

    def ean(self) -> str:
        return self.parsed(parse_ean)

    def flag(self) -> bool:
        return self.parsed(parse_flag)

    def parsed(self, parse: Callable[[str], T]) -> T:
        """The result of a parser that raises `ValueError`."""
        if not self.text:
            raise self.row.refusal(Sentence("typed:empty", column=self.column))
        try:
            return parse(self.text)
        except ValueError as error:
            raise self.row.refusal(chained(self.column, ": ", str(error))) from None


@dataclass(frozen=True, slots=True)
class Row:
    file: str
    number: int
    """As a spreadsheet shows it."""
    texts: Mapping[str, str]
    numbers: NumberStyle
    dates: DateOrder | None
    cut_off: tuple[str, ...] = ()
    """The last columns, for which a row of a text file has no cell at all."""

    def __getitem__(self, column: str) -> Cell:
        """A cell, which is empty if the table has no such column."""
        return Cell(self.texts.get(column, ""), column, self)

    def refusal(self, cause: str, remedy: str | None = None) -> Refusal:
        """An error to raise about this row."""
        return Refusal(Problem(cause, self.file, self.number, remedy))


@dataclass(frozen=True, slots=True)
class Table:
    file: str
    header_row: int
    columns: tuple[str, ...]
    """Every heading, in lower case, without accents and with `_` between words: `Objem [m3]` is `objem_m3`."""
    rows: tuple[Row, ...]
    is_workbook: bool = False
    passed_over: tuple[int, ...] = ()
    """Rows with a number that are titles or totals."""
    unheaded: tuple[int, ...] = ()
    """Columns, from 1, that have a number and no heading."""

    def unread_notes(self, used: Collection[str]) -> list[str]:
        """One note that names every number outside the `used` columns, or none if there is no such number."""
        unused = (column for column in self.columns if column not in used)
        unread = [quoted(column) for column in unused if any(is_figure(row[column].text) for row in self.rows)]
        unread += [Sentence("typed:column", number=number) for number in self.unheaded]
        parts = [Sentence("typed:not_read", listed=listed(unread, 20))] if unread else []
        if self.passed_over:
            parts.append(Sentence("typed:passed_over_titles", rows=rows_text(self.passed_over)))
        return [chained(self.file, ": ", joined("; ", parts), ".")] if parts else []

    def parse(self, parse_row: Callable[[Row], T]) -> list[T]:
        """Each row's result, or one `Refusal` with the problems of all rows."""
        problems, results = Problems(file=self.file), []
        for row in self.rows:
            with problems.gathering():
                results.append(parse_row(row))
        problems.refuse_if_any()
        return results


def read_table(
    path: Path, required: Collection[str], optional: Collection[str] = (), aliases: Mapping[str, str] | None = None
) -> Table:
    """The one table in a file whose header has all the `required` columns.

    `aliases` maps other headings to column names. `optional` columns only help to word the error if no header fits;
    all columns are kept.
    """
    with refusing_unreadable(str(path)):
        sheets = open_sheets(path, str(path))
        tables = [table for sheet in sheets if (table := table_of(sheet, required, aliases))]
    return only_table(tables, str(path), required, optional)


def only_table(tables: list[Table], file: str, required: Collection[str], optional: Collection[str] = ()) -> Table:
    if len(tables) > 1:
        raise Refusal(Problem(Sentence("typed:several_sheets_hold"), file, remedy=Sentence("typed:keep_one_them")))
    if not tables:
        remedy = Sentence("typed:may_also", optional=", ".join(optional)) if optional else None
        raise Refusal(Problem(Sentence("typed:no_header_row", required=", ".join(required)), file, remedy=remedy))
    return tables[0]


def table_of(sheet: Sheet, required: Collection[str], aliases: Mapping[str, str] | None = None) -> Table | None:
    """A sheet's table, if it has the `required` columns."""
    renamed = {key_of(heading): column for heading, column in (aliases or {}).items()}

    def columns_in(headings: list[str]) -> list[str] | None:
        columns = [renamed.get(key, key) for key in map(key_of, headings)]
        return columns if any(columns) and set(required) <= set(columns) else None

    for number, headings in enumerate(sheet.head, 1):
        if columns := columns_in(headings):
            return _table(sheet, number, columns, columns_in)
    return None


def _table(
    sheet: Sheet, header_row: int, columns: list[str], columns_in: Callable[[list[str]], list[str] | None]
) -> Table:
    """A further header, as where two files were joined, names the columns of the rows under it."""
    named = dict.fromkeys(_named(columns, sheet.file, header_row))
    passed_over = [row for row, cells in enumerate(sheet.head[: header_row - 1], 1) if any(map(is_figure, cells))]
    counts = enumerate(sheet.cell_counts() if sheet.cell_counts else (), 1)
    found: dict[int, tuple[dict[str, str], tuple[str, ...]]] = {}
    unheaded: set[int] = set()
    for number, cells in _filled_rows(sheet, header_row):
        has_figure = any(map(is_figure, cells))
        if not has_figure and (others := columns_in(cells)):
            columns = others
            named |= dict.fromkeys(_named(columns, sheet.file, number))
        elif _is_data(cells, sheet.head[header_row - 1]) and (found or not _repeats_units(cells, columns)):
            beyond = cells[max(n for n, column in enumerate(columns) if column) + 1 :]
            if (sheet.separator == "," and any(beyond)) or (sheet.separator and beyond and is_figure(beyond[0])):
                raise Refusal(surplus_cells(sheet.file, number, sheet.separator))
            count = next((count for row, count in counts if row == number), len(columns))
            texts = {column: cell for column, cell in zip(columns, cells, strict=True) if column}
            found[number] = texts, tuple(filter(None, columns[count:]))
            unheaded.update(n + 1 for n, cell in enumerate(cells) if not columns[n] and is_figure(cell))
        elif has_figure:
            passed_over.append(number)
        if len(found) + len(passed_over) > MAX_TABLE_ROWS:
            raise Refusal(Problem(Sentence("typed:more_than_limit", limit=MAX_TABLE_ROWS), sheet.file))
    distinct = {text for texts, _ in found.values() for text in texts.values()}
    numbers, dates = NumberStyle.of(distinct, sheet.separator), date_order_of(distinct)
    rows = tuple(Row(sheet.file, row, texts, numbers, dates, cut_off) for row, (texts, cut_off) in found.items())
    is_workbook = sheet.separator is None
    return Table(sheet.file, header_row, tuple(named), rows, is_workbook, tuple(passed_over), tuple(sorted(unheaded)))


def _named(columns: list[str], file: str, row: int) -> list[str]:
    named = [column for column in columns if column]
    if repeated := next((column for n, column in enumerate(named) if column in named[:n]), None):
        raise Refusal(Problem(Sentence("typed:two_columns_headed", repeated=quoted(repeated)), file, row))
    return named


def _filled_rows(sheet: Sheet, after_row: int) -> Iterator[tuple[int, list[str]]]:
    for chunk in sheet.chunks(after_row):
        for *raw, number in chunk.iter_rows():
            if any(raw):
                yield number, [(cell or "").strip() for cell in raw]


def surplus_cells(file: str, row: int, separator: str = ",") -> Problem:
    remedy = Sentence("typed:decimal_comma_needs")
    if separator != ",":
        remedy = Sentence("typed:give_every_column")
    return Problem(Sentence("typed:more_cells_than"), file, row, remedy)


def _is_data(cells: list[str], header: list[str]) -> bool:
    filled = [cell for cell in cells if cell.strip("-=_ \x1a")]
    if not filled or cells == header or is_comment(filled[0]):
        return False
    # A name such as "Total Energies" also starts a row, but then more than numbers follows it.
    return not (is_total(filled[0]) and len(filled[0].split()) <= 3 and all(map(_is_figure, filled[1:])))


def _repeats_units(cells: list[str], columns: list[str]) -> bool:
    """Whether a row only says again the units in which the headings end."""
    units = [key_of(cell.replace("%", "percent")) for cell in cells]
    return all(not unit or unit in column.split("_")[1:] for unit, column in zip(units, columns, strict=True))


def _is_figure(text: str) -> bool:
    try:
        return abs(parse_number(text, NumberStyle(".,"))) < 10**15
    except ValueError:
        return False
