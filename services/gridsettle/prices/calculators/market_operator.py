"""The day-ahead prices as OTE publishes them: a workbook for each day, or the answer of its web service."""

import re
from dataclasses import replace
from datetime import date
from pathlib import Path
from xml.parsers import expat

from gridsettle.typed_input.dates import parse_date
from gridsettle.typed_input.limits import MAX_TABLE_ROWS
from gridsettle.typed_input.numbers import POINT
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.tables import Row, Table
from gridsettle.typed_input.text import key_of, quoted
from gridsettle.typed_input.text_files import read_text
from gridsettle_contracts.errors import Problem, Refusal

_FIELDS = {"date": "day", "periodindex": "period", "price": "eur_per_mwh"}
_QUARTER_HOUR = "PT15M"
_DAY = re.compile(r"(?<![0-9])(?:[0-9]{1,2}[._] ?[0-9]{1,2}[._] ?20[0-9]{2}|20[0-9]{2}-[0-9]{2}-[0-9]{2})(?![0-9])")


def with_its_day(table: Table, sheet: Sheet, name: str) -> Table:
    """A table of periods alone. Its day is in the file's name and in its titles, which must agree."""
    titles = " ".join(cell for cells in sheet.head[: table.header_row - 1] for cell in cells)
    named, titled = ({_day(found, table.file) for found in _DAY.findall(text)} for text in (name, titles))
    # A title may also say when the file was made.
    days = named & titled or named | titled
    if len(days) != 1:
        found = f"several days: {', '.join(map(str, sorted(days)[:3]))}" if days else "no day"
        remedy = "Keep the name that OTE gave it, such as DM_15MIN_02_03_2026_EN.xlsx, or add a column `day`."
        raise Refusal(Problem(f"has periods, but its name and its titles have {found}", table.file, remedy=remedy))
    day = days.pop().isoformat()
    return replace(table, rows=tuple(replace(row, texts={**row.texts, "day": day}) for row in table.rows))


def _day(text: str, file: str) -> date:
    try:
        return parse_date(text.replace("_", "."))
    except ValueError as error:
        raise Refusal(Problem(str(error), file)) from None


class _Items:
    """Each `Item` element's children, by the line on which it starts."""

    def __init__(self, file: str) -> None:
        self._file, self._parser = file, expat.ParserCreate()
        self._item: dict[str, str] | None = None
        self._text: list[str] = []
        self._rows: list[Row] = []

    def read(self, text: str) -> list[Row]:
        parser = self._parser
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = self._text.append, self._refuse_doctype
        try:
            parser.Parse(text.lstrip(), True)
        except expat.ExpatError as error:
            cause = f"not valid XML: {expat.ErrorString(error.code)}"
            raise Refusal(Problem(cause, self._file, error.lineno, "Download it again.")) from None
        return self._rows

    def _refuse_doctype(self, *_: object) -> None:
        raise Refusal(Problem("has a DOCTYPE, which OTE's answers do not", self._file, self._parser.CurrentLineNumber))

    def _start(self, tag: str, _: object) -> None:
        self._text.clear()
        if _name(tag) == "item":
            if len(self._rows) == MAX_TABLE_ROWS:
                raise Refusal(Problem(f"has more than the limit of {MAX_TABLE_ROWS:,} items", self._file))
            self._item = {"period": ""}
            self._rows.append(Row(self._file, self._parser.CurrentLineNumber, self._item, POINT, None))

    def _end(self, tag: str) -> None:
        if (name := _name(tag)) == "item":
            self._item = None
        elif self._item is not None:
            self._item[_FIELDS.get(name, name)] = "".join(self._text).strip()


def _name(tag: str) -> str:
    return key_of(tag.rpartition(":")[2])


def answer_table(path: Path) -> Table:
    """`Item` elements of `Date`, `PeriodIndex` and `Price`, under any envelope."""
    file = str(path)
    rows = _Items(file).read(read_text(path, file))
    if not any(row["period"] for row in rows):
        remedy = "Ask OTE's service for the day-ahead prices by quarter-hour, with GetDamPricePeriodE."
        raise Refusal(Problem("has no Item with a Date, a PeriodIndex and a Price", file, remedy=remedy))
    for row in rows:
        if (step := row["periodresolution"].text or _QUARTER_HOUR) != _QUARTER_HOUR:
            raise row.refusal(f"its periods are {quoted(step)}, not quarter-hours", f"Ask for {_QUARTER_HOUR}.")
    return Table(file, 1, tuple(dict.fromkeys(name for row in rows for name in row.texts)), tuple(rows))
