"""The statement of a calculator that is given one month's facts and issues nothing: gas, market fees, last resort."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, ValidationError, model_validator

from gridsettle_contracts.errors import Refusal, causes_of
from gridsettle_contracts.messages.lines import Line, Share
from gridsettle_contracts.months import Month, MonthText
from gridsettle_contracts.values import Exact, Model
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.pricebooks.books import Book

Day = Annotated[date, Field(ge=date(1971, 1, 1), le=date(2198, 12, 31))]
Label = Annotated[str, BeforeValidator(lambda text: "" if text is None else text)]
"""Optional text, whose key may be left empty."""


def days_from(first: date, last: date) -> list[date]:
    return [first + timedelta(days=n) for n in range((last - first).days + 1)]


def share_of(days: int, of_days: int) -> Share | None:
    """A line's share, which is left out where it is the whole."""
    return None if days == of_days else Share(days=days, of_days=of_days)


class Period(Model):
    """Both days are included. An end that is left out is open."""

    first_day: Day | None = None
    last_day: Day | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise ValueError(f"last_day {self.last_day} is before first_day {self.first_day}")
        return self

    def days_in(self, month: Month) -> list[date]:
        first = max(self.first_day or month.first_day, month.first_day)
        return days_from(first, min(self.last_day or month.last_day, month.last_day))


class Account(Model):
    """The head of a calculator's input: whose month it is."""

    month: MonthText
    name: Label = ""
    reference: Label = ""
    """The user's own account number, passed through."""

    @cached_property
    def billed_month(self) -> Month:
        return Month.parse(self.month)


class Bill(Model):
    """Money is decimal text in Kč, without VAT. A negative amount is paid to the account's holder."""

    name: str
    reference: str
    month: str
    status: Literal["provisional", "final"]
    total: Exact
    warnings: tuple[str, ...]
    price_book: str
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Doubt:
    """Why a bill is not final."""

    reason: str


@dataclass(frozen=True)
class Remark:
    """A warning that leaves a bill final."""

    text: str


Finding = Line | Doubt | Remark


def bill_of(account: Account, book: Book, findings: Iterable[Finding]) -> Bill:
    """Add up what the rules found. The book is checked first, so pass a generator."""
    if not book.covers(account.billed_month):
        raise Refusal(
            f"The price book {book.id} covers {book.first_month} to {book.last_month}, not {account.month}. "
            "Give a book for that month with --prices."
        )
    try:
        found = list(findings)
    except ValidationError as error:  # figures that are each within bounds can still multiply past a price's
        raise Refusal(f"The figures give a price that is out of range ({causes_of(error)[0]}).") from None
    if not book.binding:
        found.append(Doubt(f"The price book {book.id} is not binding."))
    lines = tuple(finding for finding in found if isinstance(finding, Line))
    doubts = [finding.reason for finding in found if isinstance(finding, Doubt)]
    remarks = [finding.text for finding in found if isinstance(finding, Remark)]
    return Bill(
        name=account.name,
        reference=account.reference,
        month=account.month,
        status="provisional" if doubts else "final",
        total=total_czk(line.amount for line in lines),
        warnings=tuple(dict.fromkeys(doubts + remarks)),
        price_book=book.citation,
        lines=lines,
    )


def some_of(items: Sequence[object]) -> str:
    """The first few items, for a message."""
    named = ", ".join(map(str, items[:3]))
    return f"{named} and {len(items) - 3} more" if len(items) > 3 else named
