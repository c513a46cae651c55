"""Months in a row, written as `2026` or `2026-01..2026-06`."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

MOST_MONTHS = 120


@dataclass(frozen=True)
class MonthRange:
    first: Month
    last: Month
    is_year: bool = False

    def __str__(self) -> str:
        return str(self.first.year) if self.is_year else f"{self.first}..{self.last}"

    @property
    def months(self) -> list[Month]:
        count = 12 * (self.last.year - self.first.year) + self.last.number - self.first.number + 1
        return [self.first.plus(step) for step in range(count)]

    def trimmed(self, has_input: Callable[[Month], bool]) -> list[Month]:
        """A year runs from its first month with input to its last. A range that is written out has all its months."""
        if not self.is_year:
            return self.months
        found = list(filter(has_input, self.months))
        return MonthRange(found[0], found[-1]).months if found else []


def parse_months(text: str) -> Month | MonthRange:
    if re.fullmatch("[0-9]{4}", text):
        return MonthRange(Month.parse(f"{text}-01"), Month.parse(f"{text}-12"), is_year=True)
    first, is_range, last = text.partition("..")
    if not is_range:
        return Month.parse(text)
    months = MonthRange(Month.parse(first), Month.parse(last))
    if not 1 <= len(months.months) <= MOST_MONTHS:
        raise ValueError(Sentence("contracts:range_months_names", limit=MOST_MONTHS))
    return months
