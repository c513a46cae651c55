"""(1.1.11), (1.2.10): what the operator pays when it cuts a nomination of interruptible capacity."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Self

from pydantic import Field, model_validator

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Model, Quantity
from gridsettle_tariffs.billing.bills import Day
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.bookings import Booking, Capacity
from gridsettle_tariffs.gas.rounding import final_price, shown, to_places

FULL_CUT = Decimal("0.6")
"""From this share on, a cut is paid in full."""


class Curtailment(Model):
    day: Day
    nominated_mwh: Capacity
    """N_s."""
    allowed_mwh: Quantity
    """N_p."""
    could_renominate: bool = False
    """The cut was made the day before, and the whole capacity could be nominated again on that day."""

    @model_validator(mode="after")
    def _is_a_cut(self) -> Self:
        if self.allowed_mwh > self.nominated_mwh:
            raise ValueError("allowed_mwh is above nominated_mwh")
        return self


class PointBooking(Booking):
    """A booking at a border or storage point."""

    curtailments: tuple[Curtailment, ...] = Field(default=(), max_length=200)

    @model_validator(mode="after")
    def _only_interruptible_is_cut(self) -> Self:
        if self.curtailments and not self.interruptible:
            raise ValueError("curtailments are paid for interruptible capacity alone")
        return self


def cut_share(cut: Curtailment) -> Decimal:
    """k_zkr = (N_s - N_p) / N_s, of nominations rounded to three places."""
    if cut.could_renominate:
        return Decimal(0)
    nominated, allowed = to_places(cut.nominated_mwh, 3), to_places(cut.allowed_mwh, 3)
    return (nominated - allowed) / nominated


def curtailment_refunds(booking: PointBooking, month: Month, price: Decimal, clause: str) -> Iterator[Line]:
    """C_sl = k_zkr × 1/0.6 × C_pp, and at most C_pp, on the booked capacity. A day's deepest cut counts."""
    deepest: dict[date, Decimal] = {}
    days = booking.days_in(month)
    for cut in booking.curtailments:
        if cut.day not in days:
            raise Refusal(f"curtailments: {cut.day} is not one of the booking's days in {month}.")
        deepest[cut.day] = max(cut_share(cut), deepest.get(cut.day, Decimal(0)))
    for day, share in sorted(deepest.items()):
        if share:
            refund = final_price(-min(share * price / FULL_CUT, price), clause)
            evidence = Evidence(formula=f"-min({shown(share)} / {FULL_CUT}, 1) × {shown(price)}")
            yield priced(
                "curtailment_refund", booking.capacity, booking.unit, refund, evidence=evidence, detail=str(day)
            )
