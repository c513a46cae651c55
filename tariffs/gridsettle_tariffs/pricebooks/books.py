"""What every price book has: its source, its months, and prices that cite their clause."""

from datetime import date

from gridsettle_contracts.months import Month, MonthText
from gridsettle_contracts.values import Model, Number


class Price(Model):
    value: Number
    clause: str


class Book(Model):
    """The head of a price book. Each kind of book adds its prices."""

    id: str
    """The legal text's number, such as `13/2025`."""
    title: str
    issued: date
    first_month: MonthText
    last_month: MonthText
    binding: bool = True
    amended_by: tuple[str, ...] = ()
    """The amendments that the prices below already include."""

    def covers(self, month: Month) -> bool:
        return self.first_month <= month.text <= self.last_month

    @property
    def citation(self) -> str:
        return f"{self.id}, amended by {', '.join(self.amended_by)}" if self.amended_by else self.id
