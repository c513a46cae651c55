"""The formulas that a customer's site has both in distribution (3) and in transmission (1.4)."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal

from pydantic import Field

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.values import Model
from gridsettle_tariffs.billing.bills import Day, Remark
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import SiteTerms
from gridsettle_tariffs.gas.bookings import MAX_BOOKINGS, TERMS, Booking, Capacity, Portfolio
from gridsettle_tariffs.gas.days import days_of
from gridsettle_tariffs.gas.overrun import AnnualPrice
from gridsettle_tariffs.gas.rounding import carried, final_price, shown

Tariff = Literal["two_part", "single_part"]


class Interruptions(Model):
    """A year's cuts of interruptible capacity. Give them in the month in which the operator pays for them."""

    days: int = Field(ge=1, le=366)
    """S_RD."""
    capacity_m3: Capacity | None = None
    capacity_mwh: Capacity | None = None
    """The interruptible capacity that was cut. Without it, all that is booked in this month."""


class BookedSite(Model):
    """A site whose open-ended firm capacity has a key of its own, and whose other capacity is in `bookings`."""

    bookings: tuple[Booking, ...] = Field(default=(), max_length=MAX_BOOKINGS)
    peak_day: Day | None = None
    interruptions: Interruptions | None = None


def check_single_part(bookings: Sequence[Booking], clause: str) -> None:
    """For a validator: (1.4.6) and (3.1.10) allow open-ended firm capacity alone."""
    if any(booking.term != "open_ended" or booking.interruptible for booking in bookings):
        raise ValueError(f"({clause}) allows only open-ended firm capacity with the single-part price")


def booking_line(booking: Booking, price: Decimal, clause: str, formula: str, priced_by: Decimal) -> Line:
    evidence = Evidence(figures=priced_by_figure(booking, priced_by), formula=formula)
    final = final_price(price, clause)
    return priced(booking.code, booking.capacity, booking.unit, final, evidence=evidence, detail=booking.label)


def priced_by_figure(booking: Booking, priced_by: Decimal) -> dict[str, Decimal]:
    """The text's k or RK."""
    if booking.capacity_m3 is None:
        return {"priced_by_mwh": carried(priced_by)}
    return {"priced_by_m3": carried(priced_by * 1000)}


def monthly_capacity(
    booking: Booking, portfolio: Portfolio, annual_price: AnnualPrice, terms: SiteTerms, clause: str
) -> Line:
    """(3.2), (1.4.7) C_kd = annual price × F, priced by the open-ended and the monthly capacity together."""
    priced_by = portfolio.beside(booking, ("open_ended", "monthly"))
    annual, factor = annual_price(priced_by), terms.monthly_factor.of(portfolio.month)
    return booking_line(booking, annual * factor, clause, f"{shown(annual)} × {factor:f}", priced_by)


def sliding_capacity(
    booking: Booking, portfolio: Portfolio, annual_price: AnnualPrice, terms: SiteTerms, clause: str
) -> Line:
    """(3.4.1), (1.4.8) CK_K = annual price × F_a × F_s, priced by open-ended, monthly and sliding capacity together."""
    month = portfolio.month
    priced_by = portfolio.beside(booking, ("open_ended", "monthly", "sliding"))
    annual, days, factor = annual_price(priced_by), len(booking.days_in(month)), terms.sliding_factor.of(month)
    formula = f"{shown(annual)} × {days}/{month.days} × {factor:f}"
    return booking_line(booking, annual * factor * days / month.days, clause, formula, priced_by)


def interruption_refund(cuts: Interruptions, portfolio: Portfolio, annual_price: AnnualPrice, clause: str) -> Line:
    """(3.3.2), (1.4.12.7) CK_p = 6 × S_RD / 365 × annual price, and at most that price. The operator pays it."""
    interruptible = [booking for booking in portfolio.bookings if booking.interruptible]
    if not interruptible:
        raise Refusal(f"interruptions: ({clause}) pays for interruptible capacity, and none is booked in the month.")
    first = interruptible[0]
    stated, misplaced = (cuts.capacity_m3 and cuts.capacity_m3 / 1000), cuts.capacity_mwh
    if first.capacity_m3 is None:
        stated, misplaced = misplaced, stated
    booked = max(portfolio.on(day) - portfolio.on(day, firm_only=True) for day in days_of(portfolio.month))
    if misplaced or (stated and stated > booked):
        raise Refusal("interruptions: give the capacity in the bookings' unit, and no more than is interruptible.")
    # Each kind of capacity has the price of all that is at least as long, so the shortest kind decides.
    terms = TERMS[: max(TERMS.index(booking.term) for booking in interruptible) + 1]
    priced_by = max(portfolio.beside(booking, terms) for booking in interruptible)
    annual = annual_price(priced_by)
    evidence = Evidence(
        figures=priced_by_figure(first, priced_by), formula=f"-min(6 × {cuts.days}/365, 1) × {shown(annual)}"
    )
    price = final_price(-min(annual * 6 * cuts.days / 365, annual), clause)
    return priced("interruption_refund", stated or booked, first.unit, price, evidence=evidence)


def single_part_capacity(booked: Decimal, two_year_peak: Decimal | None, justified: bool, terms: SiteTerms) -> Decimal:
    """(3.1.10), (1.4.6) What prices the single part: the booking, but at most 120 % of two years' highest day."""
    if justified or two_year_peak is None:
        return booked
    return min(booked, terms.single_part_peak_multiple.value * two_year_peak)


def unknown_history(two_year_peak: Decimal | None, justified: bool, key: str, clause: str) -> Iterator[Remark]:
    if two_year_peak is None and not justified:
        yield Remark(f"With no {key}, ({clause}) is priced by the booked capacity, as for a site with no history.")
