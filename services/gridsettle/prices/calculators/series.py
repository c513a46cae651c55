"""Daily and quarter-hour series, written in the YAML file or in a table that it names."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import Field, TypeAdapter, ValidationError

from gridsettle.typed_input.dates import join_stamp, parse_date, parse_instant
from gridsettle.typed_input.tables import Row, Table, read_table
from gridsettle.typed_input.text import key_of, quoted
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.months import QUARTER_HOUR_S, stamp
from gridsettle_contracts.values import Model, Number
from gridsettle_tariffs.billing.exchange import Rate
from gridsettle_tariffs.last_resort.supply import quarter_hours

K = TypeVar("K", date, datetime)
M = TypeVar("M", bound=Model)
FileName = Annotated[str, Field(pattern=r"^[^\x00]+$")]

_HEADINGS = (
    dict.fromkeys(("date", "datum", "den", "gas_day", "plynarensky_den", "den_dodavky"), "day")
    | dict.fromkeys(("perioda", "ctvrthodina"), "period")
    | {"cas": "time"}
)
_START_HEADINGS = dict.fromkeys(("start", "zacatek", "datum_a_cas"), "day")
ONE = Decimal(1)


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


@dataclass(frozen=True)
class Column:
    """The values of one kind of series."""

    headings: dict[str, Decimal]
    """The usual ones, the best first, each with the factor that turns its unit into the series' own."""
    value_type: Any

    def by_day(self, value: Any, folder: Path) -> Any:
        """A table with a `day` column. A map of days is left to the model."""
        if (named := named_file(value, NamedFile)) is None:
            return value
        table = read_table(folder / named.file, ["day"], self.headings, _HEADINGS)
        return self._collect(table, named, lambda row: row["day"].date(), str)

    def by_quarter_hour(self, value: Any, folder: Path) -> dict[datetime, Decimal]:
        """A table with `start`, or with `day` and `period` or `time`; or a map of days to lists."""
        if (named := named_file(value, NamedFile)) is None:
            return self._lists(value)
        # `start` is read as `day`, so that one search finds the header of either layout.
        table = read_table(folder / named.file, ["day"], ["start in place of day"], _HEADINGS | _START_HEADINGS)
        return self._collect(table, named, _start_of, stamp)

    def _collect(
        self, table: Table, named: NamedFile, key_in: Callable[[Row], K], text_of: Callable[[K], str]
    ) -> dict[K, Decimal]:
        """An empty cell is a missing value. A key may come twice only with the same value."""
        column, factor = self._column_in(table, named)
        found: dict[K, tuple[Decimal, int]] = {}

        def take(row: Row) -> None:
            key, cell = key_in(row), row[column]
            if cell:
                number = cell.parsed(lambda _: self._checked(cell.number() * factor))
                earlier, earlier_row = found.setdefault(key, (number, row.number))
                if earlier != number:
                    raise row.refusal(f"{text_of(key)} has another {column} in row {earlier_row}")

        table.parse(take)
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


def _start_of(row: Row) -> datetime:
    """A period counts the day's quarter-hours from 1, so it needs no offset when the clocks change."""
    if "period" in row.texts:
        day, period = row["day"].date(), row["period"].number()
        starts = quarter_hours(day, day)
        if period not in range(1, len(starts) + 1):
            raise row.refusal(f"period {period} is not from 1 to {len(starts)}, the quarter-hours of {day}")
        return starts[int(period) - 1]
    start = row["day"].parsed(
        lambda day: parse_instant(join_stamp(day, row["time"].text) if row["time"] else day, row.dates)
    )
    if start.timestamp() % QUARTER_HOUR_S:
        raise row.refusal(f"{stamp(start)} is not the start of a quarter-hour")
    return start


EXCHANGE_RATES = Column(dict.fromkeys(("czk_per_eur", "rate", "1_eur", "eur", "kurz"), ONE), Rate)
"""`1 EUR` is the heading in the Czech National Bank's file for a year."""
EURO_PRICES = Column(
    dict.fromkeys(("eur_per_mwh", "price_eur_mwh", "cena_eur_mwh", "15_min_cena_eur_mwh", "eur_mwh"), ONE), Number
)
