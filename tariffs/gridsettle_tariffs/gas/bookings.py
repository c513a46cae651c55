"""Booked capacity: its term, its days, and how much of it is in force."""

from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import Annotated, Literal, Self, TypeVar, get_args

from pydantic import Field, model_validator

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Model, Number
from gridsettle_tariffs.billing.bills import Day, Period, share_of
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import Point
from gridsettle_tariffs.gas.rounding import carried_price
from gridsettle_tariffs.pricebooks.books import Price

Term = Literal["open_ended", "yearly", "quarterly", "monthly", "sliding", "daily", "day_ahead", "within_day"]
Capacity = Annotated[Number, Field(ge=Decimal("0.001"), le=10**10)]
"""For one gas day."""

MAX_BOOKINGS = 200
TERMS: tuple[Term, ...] = get_args(Term)
"""From the longest to the shortest."""
WHOLE_MONTHS: tuple[Term, ...] = ("open_ended", "yearly", "quarterly", "monthly")
_BOOK_SOME = "Give capacity_m3 (capacity_mwh for a direct customer), or bookings that have a day in it."
_ONE_DAY: tuple[Term, ...] = ("day_ahead", "within_day")


class Booking(Model):
    """A booking of whole months needs no days: it is then in force in the month that is billed."""

    term: Term
    interruptible: bool = False
    capacity_m3: Capacity | None = None
    capacity_mwh: Capacity | None = None
    first_day: Day | None = None
    last_day: Day | None = None
    """Included. Without it, a booking by days lasts one day."""

    @model_validator(mode="after")
    def _well_formed(self) -> Self:
        if (self.capacity_m3 is None) == (self.capacity_mwh is None):
            raise ValueError("give either capacity_m3 or capacity_mwh")
        if self.term in WHOLE_MONTHS:
            if (self.first_day and self.first_day.day != 1) or (
                self.last_day and (self.last_day + timedelta(days=1)).day != 1
            ):
                raise ValueError(f"{self.term} capacity runs from the first day of a month to the last day of one")
        elif self.first_day is None:
            raise ValueError(f"{self.term} capacity needs first_day")
        elif self.term == "sliding" and self.last_day is None:
            raise ValueError("sliding capacity needs last_day")
        elif self.term in _ONE_DAY and self.last_day not in (None, self.first_day):
            raise ValueError(f"{self.term} capacity lasts one gas day")
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise ValueError(f"last_day {self.last_day} is before first_day {self.first_day}")
        return self

    @property
    def capacity(self) -> Decimal:
        """In the unit of the point's price: thousand m³ or MWh, for a day."""
        return self.capacity_m3 / 1000 if self.capacity_m3 is not None else self.capacity_mwh or Decimal(0)

    @property
    def unit(self) -> str:
        return "MWh/day" if self.capacity_m3 is None else "thousand m³/day"

    @property
    def code(self) -> str:
        return f"capacity_{self.term}"

    @property
    def label(self) -> str:
        kind = "interruptible" if self.interruptible else "firm"
        return f"{kind}, from {self.first_day}" if self.first_day else kind

    @property
    def length_days(self) -> int:
        """Of a booking by days."""
        return (self.last_day - self.first_day).days + 1 if self.first_day and self.last_day else 1

    def days_in(self, month: Month) -> list[date]:
        last = self.last_day if self.term in WHOLE_MONTHS else self.last_day or self.first_day
        return Period(first_day=self.first_day, last_day=last).days_in(month)


_Booking = TypeVar("_Booking", bound=Booking)


def check_offered(bookings: Iterable[Booking], terms: Sequence[Term], key: str) -> None:
    """For a validator: the point has these terms alone, and capacity under this key."""
    for booking in bookings:
        if booking.term not in terms:
            raise ValueError(f"there is no {booking.term} capacity here; the terms are {', '.join(terms)}")
        if getattr(booking, key) is None:
            raise ValueError(f"capacity is booked here as {key}")


def in_force(bookings: Sequence[_Booking], month: Month, point: Point) -> list[_Booking]:
    """Those of a border or storage point's bookings that have a day in the month."""
    key = "capacity_mwh" if point.capacity_unit == "MWh" else "capacity_m3"
    if any(getattr(booking, key) is None for booking in bookings):
        raise Refusal(
            f"({point.capacity_czk.clause}) prices this point's capacity in {point.capacity_unit}: give {key}."
        )
    if current := [booking for booking in bookings if booking.days_in(month)]:
        return current
    raise Refusal(f"No capacity is booked in {month}. Give bookings that have a day in it.")


class Portfolio:
    """A point's bookings in one month."""

    def __init__(self, bookings: Iterable[Booking], month: Month) -> None:
        self.month = month
        self._days = [(booking, frozenset(days)) for booking in bookings if (days := booking.days_in(month))]
        if not self._days:
            raise Refusal(f"No capacity is booked in {month}. {_BOOK_SOME}")

    @property
    def bookings(self) -> list[Booking]:
        return [booking for booking, _ in self._days]

    def on(self, day: date, terms: Sequence[Term] | None = None, *, firm_only: bool = False) -> Decimal:
        """The sum in force on a gas day, as the contracts state it."""
        return sum(
            (
                booking.capacity
                for booking, days in self._days
                if day in days and (terms is None or booking.term in terms)
                if not (firm_only and booking.interruptible)
            ),
            Decimal(0),
        )

    def beside(self, booking: Booking, terms: Sequence[Term] | None = None) -> Decimal:
        """The sum that prices a booking: the highest in force on any of its days in the month."""
        return max(self.on(day, terms) for day in booking.days_in(self.month))


def spread_by_months(booking: Booking, price: Price, months: int, evidence: Evidence) -> Line:
    """One month's equal part of a price that is for the booking's whole term."""
    if months > 1:
        whole = f"{price.value:f}"
        if evidence.formula not in (None, whole):
            whole = f"{evidence.formula} = {whole}"
        evidence = evidence.model_copy(update={"formula": f"{whole} for {months} months"})
        price = carried_price(price.value / months, price.clause)
    return priced(booking.code, booking.capacity, booking.unit, price, evidence=evidence, detail=booking.label)


def spread_by_days(booking: Booking, price: Price, month: Month, evidence: Evidence) -> Line:
    """The month's days of a price that is for the booking's whole term."""
    share = share_of(len(booking.days_in(month)), booking.length_days)
    return priced(
        booking.code, booking.capacity, booking.unit, price, share=share, evidence=evidence, detail=booking.label
    )
