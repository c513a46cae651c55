"""Any small table that a person saved, as CSV or xlsx, read into cells that know their file and row.

    table = read_table(path, required=["day", "volume_m3"], optional=["note"], aliases={"datum": "day"})
    volumes = table.parse(lambda row: (row["day"].date(), row["volume_m3"].number()))

It copes with the encoding, the separator, the sheet, title rows, empty rows, comments, totals rows, the spelling of
headings, decimal commas, spaces in numbers and Czech dates. Every fault is a `Refusal` with the file, the row and the
column. For text from elsewhere, such as a flag, the `parse_` functions are here too; they raise `ValueError`.
"""

import datetime as dt
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from gridsettle.typed_input.dates import DateOrder, date_order_of, parse_date, parse_instant, parse_month, parse_stamp
from gridsettle.typed_input.limits import MAX_TABLE_ROWS
from gridsettle.typed_input.numbers import NumberStyle, is_no_value, parse_number
from gridsettle.typed_input.opening import open_sheets, refusing_unreadable
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text import is_comment, is_total, key_of, parse_ean, parse_flag, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month

__all__ = [
    "Cell",
    "Row",
    "Table",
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
            raise self.row.refusal(f"{self.column} is empty")
        try:
            return parse(self.text)
        except ValueError as error:
            raise self.row.refusal(f"{self.column}: {error}") from None


@dataclass(frozen=True, slots=True)
class Row:
    file: str
    number: int
    """As a spreadsheet shows it."""
    texts: Mapping[str, str]
    numbers: NumberStyle
    dates: DateOrder | None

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
    if len(tables) > 1:
        raise Refusal(Problem("several sheets hold such a table", str(path), remedy="Keep one of them."))
    if not tables:
        remedy = f"It may also have {', '.join(optional)}." if optional else None
        raise Refusal(Problem(f"no header row has the columns {', '.join(required)}", str(path), remedy=remedy))
    return tables[0]


def table_of(sheet: Sheet, required: Collection[str], aliases: Mapping[str, str] | None = None) -> Table | None:
    """A sheet's table, if it has the `required` columns."""
    renamed = {key_of(heading): column for heading, column in (aliases or {}).items()}
    for number, headings in enumerate(sheet.head, 1):
        columns = [renamed.get(key, key) for key in map(key_of, headings)]
        if any(columns) and set(required) <= set(columns):
            return _table(sheet, number, columns)
    return None


def _table(sheet: Sheet, header_row: int, columns: list[str]) -> Table:
    named = [column for column in columns if column]
    if repeated := next((column for n, column in enumerate(named) if column in named[:n]), None):
        raise Refusal(Problem(f"two columns are headed {quoted(repeated)}", sheet.file, header_row))
    width = columns.index(named[-1]) + 1
    found: dict[int, dict[str, str]] = {}
    for chunk in sheet.chunks(header_row):
        for *raw, number in chunk.iter_rows():
            cells = [(cell or "").strip() for cell in raw]
            if _is_data(cells, sheet.head[header_row - 1]) and (found or not _repeats_units(cells, columns)):
                if sheet.separator == "," and any(cells[width:]):
                    raise Refusal(surplus_cells(sheet.file, number))
                found[number] = {column: cell for column, cell in zip(columns, cells, strict=True) if column}
            if len(found) > MAX_TABLE_ROWS:
                raise Refusal(Problem(f"has more than the limit of {MAX_TABLE_ROWS:,} rows", sheet.file))
    texts = {text for cells in found.values() for text in cells.values()}
    numbers, dates = NumberStyle.of(texts, sheet.separator), date_order_of(texts)
    rows = (Row(sheet.file, number, cells, numbers, dates) for number, cells in found.items())
    return Table(sheet.file, header_row, tuple(named), tuple(rows), sheet.separator is None)


def surplus_cells(file: str, row: int) -> Problem:
    remedy = "A decimal comma needs quotes, or `;` between the cells."
    return Problem("has more cells than the header", file, row, remedy)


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
