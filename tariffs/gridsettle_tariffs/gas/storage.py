"""(1.2): transmission at a storage point. A gas plant (1.3) and Laa an der Thaya (3.11) follow the same rules."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Self

from pydantic import Field, model_validator

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.bills import Finding
from gridsettle_tariffs.gas.book import Direction, StoragePrices
from gridsettle_tariffs.gas.bookings import MAX_BOOKINGS, Term, in_force, spread_by_days, spread_by_months
from gridsettle_tariffs.gas.curtailment import PointBooking, curtailment_refunds
from gridsettle_tariffs.gas.energy import Metered, energy_charge
from gridsettle_tariffs.gas.rounding import final_price, shown

_CLAUSES: dict[Term, tuple[str, str]] = {  # firm, interruptible
    "monthly": ("1.2.4", "1.2.7"),
    "daily": ("1.2.5", "1.2.8"),
    "day_ahead": ("1.2.5", "1.2.8"),
    "within_day": ("1.2.6", "1.2.9"),
}


class StoragePoint(Metered):
    point: str
    direction: Direction
    """`entry` is from the store into the network."""
    bookings: tuple[PointBooking, ...] = Field(max_length=MAX_BOOKINGS)

    @model_validator(mode="after")
    def _terms_are_offered(self) -> Self:
        for booking in self.bookings:
            if booking.term not in _CLAUSES:
                raise ValueError(f"(1.2) has no {booking.term} capacity; its terms are {', '.join(_CLAUSES)}")
            if booking.term == "monthly" and (booking.first_day is None) != (booking.last_day is None):
                raise ValueError("give monthly capacity both first_day and last_day, or neither for this month alone")
        return self


def storage_charges(use: StoragePoint, month: Month, prices: StoragePrices) -> Iterator[Finding]:
    point = prices.point(use.direction, use.point)
    if point.gas_czk_per_mwh is None:
        raise Refusal(f"The price book gives the storage point {use.point} no gas_czk_per_mwh.")
    for booking in in_force(use.bookings, month, point):
        yield from booked_capacity(booking, month, point.capacity_czk.value, prices)
    yield from energy_charge("transported_gas", use, month, point.gas_czk_per_mwh)


def months_factor(months: int, prices: StoragePrices) -> Decimal:
    """(1.2.4) F_Z = M / 12 from twelve months on, and 0.098 × M ^ 0.95 below that."""
    if months >= 12:
        return Decimal(months) / 12
    return prices.months_factor.coefficient * Decimal(months) ** prices.months_factor.exponent


def days_factor(days: int, prices: StoragePrices) -> Decimal:
    """(1.2.5) F_D = 0.005 × d ^ 0.88."""
    return prices.days_factor.coefficient * Decimal(days) ** prices.days_factor.exponent


def booked_capacity(booking: PointBooking, month: Month, annual: Decimal, prices: StoragePrices) -> Iterator[Finding]:
    """(1.2.4)-(1.2.9) C_Z times the term's factor, firm or not. (1.2.10) refunds a cut from one day's part of it."""
    clause = _CLAUSES[booking.term][booking.interruptible]
    if booking.term == "monthly":
        first, last = booking.first_day or month.first_day, booking.last_day or month.last_day
        months, days = _months_from(first, last), (last - first).days + 1
        factor = months_factor(months, prices)
    else:
        months, days = None, booking.length_days
        factor = prices.within_day_factor.value if booking.term == "within_day" else days_factor(days, prices)
    price, evidence = final_price(annual * factor, clause), Evidence(formula=f"{annual:f} × {shown(factor)}")
    if months is None:
        yield spread_by_days(booking, price, month, evidence)
    else:
        yield spread_by_months(booking, price, months, evidence)
    yield from curtailment_refunds(booking, month, annual * factor / days, "1.2.10")


def _months_from(first: date, last: date) -> int:
    return (last.year - first.year) * 12 + last.month - first.month + 1
