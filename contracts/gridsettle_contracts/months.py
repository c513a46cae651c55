"""The quarter-hour calendar. A quarter-hour belongs to the Prague month in which it starts."""

import calendar
import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from functools import cached_property, lru_cache
from typing import Annotated
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, WithJsonSchema

from gridsettle_contracts.sentences.sentence import Sentence

PRAGUE = ZoneInfo("Europe/Prague")
QUARTER_HOUR = timedelta(minutes=15)
QUARTER_HOUR_S = 900
_MONTH = re.compile(r"(19[7-9][0-9]|2[01][0-9][0-9])-(0[1-9]|1[0-2])")


@dataclass(frozen=True, order=True)
class Month:
    """A Prague calendar month. Its quarter-hours are the slots 0 to `slots` - 1."""

    year: int
    number: int

    @staticmethod
    @lru_cache(maxsize=4096)
    def parse(text: str) -> "Month":
        if not _MONTH.fullmatch(text):
            raise ValueError(Sentence("contracts:not_month_from", text=text[:40]))
        return Month(int(text[:4]), int(text[5:]))

    @staticmethod
    def of(instant: datetime) -> "Month":
        """The month of an instant that has a time zone."""
        local = instant.astimezone(PRAGUE)
        return Month.parse(f"{local.year:04}-{local.month:02}")

    def __str__(self) -> str:
        return self.text

    @cached_property
    def text(self) -> str:
        return f"{self.year:04}-{self.number:02}"

    def plus(self, months: int) -> "Month":
        year, index = divmod(self.year * 12 + self.number - 1 + months, 12)
        return Month(year, index + 1)

    @cached_property
    def days(self) -> int:
        return calendar.monthrange(self.year, self.number)[1]

    @cached_property
    def first_day(self) -> date:
        return date(self.year, self.number, 1)

    @cached_property
    def last_day(self) -> date:
        return date(self.year, self.number, self.days)

    @cached_property
    def start(self) -> datetime:
        return midnight(self.first_day)

    @cached_property
    def end(self) -> datetime:
        """The next month's start."""
        return midnight(self.last_day + timedelta(days=1))

    @cached_property
    def slots(self) -> int:
        return (self.end - self.start) // QUARTER_HOUR

    def slot_of(self, instant: datetime) -> int:
        """The slot that holds an instant. It is below 0 or past the last one for another month's."""
        return (instant - self.start) // QUARTER_HOUR

    def start_of(self, slot: int) -> datetime:
        """A slot's start, in UTC."""
        return self.start + slot * QUARTER_HOUR

    def stamp_of(self, slot: int) -> str:
        """A slot's start as Prague time with its offset."""
        return self._stamps[slot]

    @cached_property
    def _stamps(self) -> list[str]:
        return [stamp(self.start_of(slot)) for slot in range(self.slots)]


def midnight(day: date) -> datetime:
    """The start of a Prague day, in UTC."""
    return datetime(day.year, day.month, day.day, tzinfo=PRAGUE).astimezone(UTC)


def stamp(instant: datetime) -> str:
    """An instant as `2026-03-10T10:00+01:00`."""
    return instant.astimezone(PRAGUE).isoformat(timespec="minutes")


def locate(epoch_s: int) -> tuple[Month, int]:
    """The month and slot of a Unix time."""
    instant = datetime.fromtimestamp(epoch_s, UTC)
    month = Month.of(instant)
    return month, month.slot_of(instant)


@lru_cache(maxsize=1 << 14)
def split_run(epoch_s: int, length: int) -> tuple[tuple[Month, int, int, int], ...]:
    """Cut a run of quarter-hours at month ends, into (month, first slot, from, to), with positions in the run."""
    pieces, done = [], 0
    while done < length:
        month, slot = locate(epoch_s + done * QUARTER_HOUR_S)
        count = min(length - done, month.slots - slot)
        pieces.append((month, slot, done, done + count))
        done += count
    return tuple(pieces)


MonthText = Annotated[
    str,
    AfterValidator(lambda text: Month.parse(text).text),
    WithJsonSchema({"type": "string", "pattern": "^[0-9]{4}-(0[1-9]|1[0-2])$"}),
]
"""A month as it travels: `2026-03`. Such texts sort in time order."""
