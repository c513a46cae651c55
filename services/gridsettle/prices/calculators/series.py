"""Daily and quarter-hour series, written in the YAML file or in a table that it names."""

import logging
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from fnmatch import fnmatch
from functools import cached_property, partial
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import Field, TypeAdapter, ValidationError

from gridsettle.prices.calculators.market_operator import answer_table, with_its_day
from gridsettle.typed_input.dates import join_stamp, parse_date, parse_instant
from gridsettle.typed_input.opening import open_sheets, refusing_unreadable
from gridsettle.typed_input.tables import Row, Table, only_table, parse_number, read_table, table_of
from gridsettle.typed_input.text import key_of, quoted
from gridsettle.typed_input.text_files import opening_of
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.months import PRAGUE, QUARTER_HOUR_S, midnight, stamp
from gridsettle_contracts.values import Model, Number
from gridsettle_tariffs.billing.exchange import Rate
from gridsettle_tariffs.last_resort.supply import quarter_hours

K = TypeVar("K", date, datetime)
M = TypeVar("M", bound=Model)
FileName = Annotated[str, Field(pattern=r"^[^\x00]+$")]

_HEADINGS = (
    dict.fromkeys(("date", "datum", "den", "gas_day", "plynarensky_den", "den_dodavky"), "day")
    | dict.fromkeys(("perioda", "ctvrthodina"), "period")
    | {"cas": "time", "hodina": "hour"}
)
_START_HEADINGS = dict.fromkeys(("start", "zacatek", "datum_a_cas"), "day")
_CURRENCY = re.compile(r"10*_[a-z]{3}")
_EURO = re.compile(r"€|EUR(/MWh)?")
_HOUR = re.compile(r"[0-9]{2}:00 ?- ?[0-9]{2}:00")
_REMARKS = ("note", "remark", "comment", "poznamk")
ONE = Decimal(1)
unread_log = logging.getLogger("gridsettle.unread")
"""Names the numbers of a file that were not read. With no handler set up, that goes to standard error."""


class NamedFile(Model):
    file: FileName
    column: str | None = None
    """The heading of the values, where it is not one of the usual ones."""


def named_file(value: Any, model: type[M]) -> M | None:
    """The file that a key's value names, or None if the series is written in place."""
    if isinstance(value, str):
        value = {"file": value}
    if not isinstance(value, dict) or "file" not in value:
        return None
    try:
        return model.model_validate(value)
    except ValidationError as error:
        raise Refusal(*causes_of(error)) from None


def _named_files(value: Any, folder: Path) -> list[tuple[Path, NamedFile]] | None:
    """One file, a list of them, or a pattern such as `DM_15MIN_*.xlsx`. None if the series is written in place."""
    names = [named_file(each, NamedFile) for each in (value if isinstance(value, list) else [value])]
    if not names or None in names:
        return None
    return [(path, named) for named in filter(None, names) for path in _paths(folder / named.file)]


def _paths(path: Path) -> list[Path]:
    if "*" not in path.name:
        return [path]
    with refusing_unreadable(str(path)):
        found = [each for each in path.parent.iterdir() if fnmatch(each.name, path.name) and each.name[:2] != "~$"]
    if not found:
        raise Refusal(Problem("no file fits this pattern", str(path)))
    return sorted(found)


@dataclass(frozen=True)
class Column:
    """The values of one kind of series."""

    headings: dict[str, Decimal]
    """The usual ones, the best first, each with the factor that turns its unit into the series' own."""
    value_type: Any

    def by_day(self, value: Any, folder: Path) -> Any:
        """A table with a `day` column. A map of days is left to the model."""
        if (files := _named_files(value, folder)) is None:
            return value
        tables = ((read_table(path, ["day"], self.headings, _HEADINGS), named) for path, named in files)
        return self._collect(tables, lambda row: row["day"].date(), str)

    def by_quarter_hour(self, value: Any, folder: Path) -> dict[datetime, Decimal]:
        """A table with `start`, or with `day` and `period` or `time`; a file from OTE; or a map of days to lists."""
        if (files := _named_files(value, folder)) is None:
            return self._lists(value)
        return self._collect(((_quarter_hour_table(path), named) for path, named in files), _start_of, stamp)

    def _collect(
        self, tables: Iterable[tuple[Table, NamedFile]], key_in: Callable[[Row], K], text_of: Callable[[K], str]
    ) -> dict[K, Decimal]:
        """An empty cell is a missing value. A key may come twice only with the same value."""
        found: dict[K, tuple[Decimal, Row]] = {}

        def take(column: str, factor: Decimal, row: Row) -> None:
            key, cell = key_in(row), row[column]
            if cell:
                _refuse_if_short(row)
                bare = _EURO.sub("", cell.text) if "eur_mwh" in column.replace("_per", "") else cell.text
                number = cell.parsed(lambda _: self._checked(parse_number(bare, row.numbers) * factor))
                earlier, earlier_row = found.setdefault(key, (number, row))
                if earlier != number:
                    file = "" if earlier_row.file == row.file else f"{earlier_row.file}, "
                    raise row.refusal(f"{text_of(key)} has another {column} in {file}row {earlier_row.number}")

        notes: dict[str, list[str]] = {}
        for table, named in tables:
            column, factor = self._column_in(table, named)
            table.parse(partial(take, column, factor))
            for note in table.unread_notes(("day", "period", "hour", "time", column)):
                notes.setdefault(f"{quoted(column)} was read;{note.removeprefix(f'{table.file}:')}", []).append(
                    table.file
                )
        for note, (file, *others) in notes.items():
            unread_log.warning("%s%s: %s", file, f" and {len(others)} more" if others else "", note)
        return {key: number for key, (number, _) in found.items()}

    def _column_in(self, table: Table, named: NamedFile) -> tuple[str, Decimal]:
        wanted = [key_of(named.column)] if named.column else list(self.headings)
        for heading in wanted:
            if heading in table.columns:
                return heading, self._factor_of(heading)
        # A heading in another unit is never suggested: taking it up would scale the user's values.
        wanted = [heading for heading in wanted if named.column or self.headings[heading] == ONE]
        remedy = "Head the values so, or name their heading: {file: ..., column: ...}."
        raise Refusal(Problem(f"no column is headed {' or '.join(wanted[:3])}", table.file, table.header_row, remedy))

    def _factor_of(self, heading: str) -> Decimal:
        """A heading of the user's own is in the series' unit, unless it ends in another that is known."""
        return next((factor for known, factor in self.headings.items() if f"_{heading}".endswith(f"_{known}")), ONE)

    def _lists(self, days: Any) -> dict[datetime, Decimal]:
        if not isinstance(days, dict):
            raise Refusal("give a file's name, or a list of quarter-hour values for each day")
        return {start: number for day, values in days.items() for start, number in self._day_of(day, values)}

    def _day_of(self, text: str, values: Any) -> Iterable[tuple[datetime, Decimal]]:
        try:
            day = date.fromisoformat(text)
            starts = quarter_hours(parse_date(day.isoformat()), day)
            if not isinstance(values, list) or len(values) != len(starts):
                raise ValueError(f"give a list of the day's {len(starts)} quarter-hours, with null for a missing one")
            pairs = zip(starts, values, strict=True)
            return [(start, self._checked(value)) for start, value in pairs if value is not None]
        except ValueError as error:
            raise Refusal(f"{text[:40]}: {error}") from None

    @cached_property
    def _adapter(self) -> TypeAdapter[Decimal]:
        return TypeAdapter(self.value_type)

    def _checked(self, value: Any) -> Decimal:
        try:
            return self._adapter.validate_python(value)
        except ValidationError as error:
            raise ValueError(f"{quoted(str(value))}: {causes_of(error)[0]}") from None


def _quarter_hour_table(path: Path) -> Table:
    # `start` is read as `day`, so that one search finds the header of either layout.
    headings, file = _HEADINGS | _START_HEADINGS, str(path)
    with refusing_unreadable(file):
        if (opening_of(path) or "").lstrip().startswith("<"):
            return answer_table(path)
        sheets = open_sheets(path, file)
        tables = [table for sheet in sheets if (table := table_of(sheet, ["day"], headings))] or [
            with_its_day(table, sheet, path.name)
            for sheet in sheets
            if (table := table_of(sheet, ["period"], headings))
        ]
    return only_table(tables, file, ["day"], ["start in place of day"])


def _refuse_if_short(row: Row) -> None:
    """Where one cell is left out, each value after it stands under its neighbour's heading."""
    *_, last = row.texts
    # A spreadsheet fills such a row up with an empty cell.
    lacks_a_currency = _CURRENCY.fullmatch(last) and not row[last].text
    if lacks_a_currency or any(not column.startswith(_REMARKS) for column in row.cut_off):
        raise row.refusal(
            "has fewer cells than the header, so its values may stand under the wrong headings",
            "Rows from another file need that file's header above them, or list both files: [2025.txt, 2026.txt].",
        )


def _start_of(row: Row) -> datetime:
    """A period counts the day's quarter-hours from 1, so it needs no offset when the clocks change."""
    if "period" in row.texts:
        day, period = row["day"].date(), row["period"].number()
        starts = quarter_hours(day, day)
        if period not in range(1, len(starts) + 1):
            raise row.refusal(f"period {period} is not from 1 to {len(starts)}, the quarter-hours of {day}")
        _refuse_if_hourly(row)
        return starts[int(period) - 1]
    start = row["day"].parsed(
        lambda day: parse_instant(join_stamp(day, row["time"].text) if row["time"] else day, row.dates)
    )
    if start.timestamp() % QUARTER_HOUR_S:
        raise row.refusal(f"{stamp(start)} is not the start of a quarter-hour")
    # A workbook's day reads as its midnight.
    is_a_day = not row["time"] and start == midnight(start.astimezone(PRAGUE).date())
    return _start_of_hour(row, start) if is_a_day and row["hour"].text.lstrip("0").isdigit() else start


def _start_of_hour(row: Row, day_start: datetime) -> datetime:
    """Hours count from 1 too. Whether an hour's value holds for all of it is for the year's rules to say."""
    day, hour = day_start.astimezone(PRAGUE).date(), row["hour"].number()
    starts = quarter_hours(day, day)[::4]
    if hour not in range(1, len(starts) + 1):
        raise row.refusal(f"hour {hour} is not from 1 to {len(starts)}, the hours of {day}")
    return starts[int(hour) - 1]


def _refuse_if_hourly(row: Row) -> None:
    """OTE also numbers hours as periods, and only the interval beside them shows it."""
    if any(_HOUR.fullmatch(text) for text in row.texts.values()):
        remedy = "Download the prices for 15 minutes. Before October 2025, give a table of `day`, `hour` and the price."
        raise row.refusal("its period is an hour, not a quarter-hour", remedy)


EXCHANGE_RATES = Column(dict.fromkeys(("czk_per_eur", "rate", "1_eur", "eur", "kurz"), ONE), Rate)
"""`1 EUR` is the heading in the Czech National Bank's file for a year."""
EURO_PRICES = Column(
    dict.fromkeys(("eur_per_mwh", "15_min_price_eur_mwh", "15_min_cena_eur_mwh"), ONE)
    | dict.fromkeys(("price_eur_mwh", "cena_eur_mwh", "eur_mwh"), ONE),
    Number,
)
