"""(1.4): transmission to a customer that is connected to the transmission system."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import Self

from pydantic import Field, model_validator

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import Month, stamp
from gridsettle_contracts.values import Model, Quantity, QuarterHour
from gridsettle_tariffs.billing.bills import Finding, Remark
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import DirectPrices
from gridsettle_tariffs.gas.bookings import (
    Booking,
    Capacity,
    Portfolio,
    Term,
    check_offered,
    spread_by_days,
    spread_by_months,
)
from gridsettle_tariffs.gas.days import days_of, gas_day_of
from gridsettle_tariffs.gas.energy import Metered, energy_charge
from gridsettle_tariffs.gas.overrun import Offtake, overrun
from gridsettle_tariffs.gas.rounding import final_price, shown, to_places
from gridsettle_tariffs.gas.site_prices import (
    BookedSite,
    Tariff,
    booking_line,
    check_single_part,
    interruption_refund,
    monthly_capacity,
    single_part_capacity,
    sliding_capacity,
    unknown_history,
)

_INTERRUPTIBLE_CLAUSES: dict[Term, str] = {
    "open_ended": "1.4.12.1",
    "monthly": "1.4.12.2",
    "sliding": "1.4.12.3",
    "daily": "1.4.12.4",
    "day_ahead": "1.4.12.5",
    "within_day": "1.4.12.6",
}


class Hour(Model):
    start: QuarterHour
    nominated_mwh: Quantity
    taken_mwh: Quantity
    notified: bool = False
    """The change was announced before the hour, when it was too late to renominate."""


class DirectCustomer(BookedSite, Metered):
    capacity_mwh: Capacity | None = None
    """Open-ended and firm."""
    peak_mwh: Quantity | None = None
    tariff: Tariff = "two_part"
    two_year_peak_mwh: Quantity | None = None
    capacity_justified: bool = False
    hours: tuple[Hour, ...] | None = Field(default=None, max_length=745)
    """The hours in which offtake differed from the nomination."""

    @model_validator(mode="after")
    def _allowed_by_the_text(self) -> Self:
        check_offered(self.bookings, tuple(_INTERRUPTIBLE_CLAUSES), "capacity_mwh")
        if self.tariff == "single_part":
            check_single_part(self.bookings, "1.4.6")
        elif self.two_year_peak_mwh is not None or self.capacity_justified:
            raise ValueError("two_year_peak_mwh and capacity_justified are for tariff: single_part")
        starts = [hour.start for hour in self.hours or ()]
        if len(set(starts)) < len(starts) or any(start.timestamp() % 3600 for start in starts):
            raise ValueError("each entry of hours starts on a whole hour, and no hour comes twice")
        return self


def direct_charges(site: DirectCustomer, month: Month, prices: DirectPrices) -> Iterator[Finding]:
    """(1.4.1) Capacity and gas, or the single-part price; then what was taken beyond the contract."""
    open_ended = () if site.capacity_mwh is None else (Booking(term="open_ended", capacity_mwh=site.capacity_mwh),)
    portfolio, annual_price = Portfolio((*open_ended, *site.bookings), month), partial(capacity_price, prices=prices)
    if site.tariff == "single_part":
        yield from single_part(site, portfolio, prices)
    else:
        yield from (booked_capacity(booking, portfolio, prices) for booking in portfolio.bookings)
        yield from energy_charge("transported_gas", site, month, prices.gas_czk_per_mwh)
    yield from overrun(Offtake("mwh", site.daily_mwh, site.peak_mwh, site.peak_day), portfolio, annual_price, prices)
    yield from hourly_deviations(site, portfolio, prices)
    if site.interruptions is not None:
        yield interruption_refund(site.interruptions, portfolio, annual_price, "1.4.12.7")


def capacity_price(capacity_mwh: Decimal, prices: DirectPrices) -> Decimal:
    """(1.4.3)-(1.4.5) C_ppz = (a + b × ln RK) × 1000 / 10.62, with a fixed price at each end."""
    if capacity_mwh > prices.large_above_mwh.value:
        return prices.large_czk_per_mwh.value
    if capacity_mwh <= prices.small_up_to_mwh.value:
        return prices.small_czk_per_mwh.value
    return (prices.a.value + prices.b.value * capacity_mwh.ln()) * 1000 / prices.kwh_per_m3.value


def booked_capacity(booking: Booking, portfolio: Portfolio, prices: DirectPrices) -> Line:
    """(1.4.12) Interruptible capacity has the formula of firm capacity of the same term."""

    def clause(firm: str) -> str:
        return _INTERRUPTIBLE_CLAUSES[booking.term] if booking.interruptible else firm

    annual_price = partial(capacity_price, prices=prices)
    if booking.term == "open_ended":
        return open_ended_capacity(booking, portfolio, prices)
    if booking.term == "monthly":
        return monthly_capacity(booking, portfolio, annual_price, prices, clause(prices.monthly_factor.clause))
    if booking.term == "sliding":
        return sliding_capacity(booking, portfolio, annual_price, prices, clause(prices.sliding_factor.clause))
    if booking.term == "daily":
        return daily_capacity(booking, portfolio, prices, clause(prices.days_factor.clause))
    factor = prices.day_ahead_factor if booking.term == "day_ahead" else prices.within_day_factor
    return one_day_capacity(booking, portfolio, prices, factor.value, clause(factor.clause))


def open_ended_capacity(booking: Booking, portfolio: Portfolio, prices: DirectPrices) -> Line:
    """A twelfth of C_ppz. (1.4.4) prices it by the firm capacity, and (1.4.12.1) by the interruptible as well."""
    priced_by = portfolio.on(portfolio.month.first_day, ("open_ended",), firm_only=not booking.interruptible)
    if booking.interruptible:
        clause = _INTERRUPTIBLE_CLAUSES["open_ended"]
    elif priced_by > prices.large_above_mwh.value:
        clause = prices.large_czk_per_mwh.clause
    else:
        clause = prices.a.clause if priced_by > prices.small_up_to_mwh.value else prices.small_czk_per_mwh.clause
    price = final_price(capacity_price(priced_by, prices), clause)
    evidence = Evidence(figures={"priced_by_mwh": priced_by})
    return spread_by_months(booking, price, 12, evidence)


def daily_capacity(booking: Booking, portfolio: Portfolio, prices: DirectPrices, clause: str) -> Line:
    """(1.4.9) CK_D = 0.005 × C_ppz × d ^ 0.88. (1.4.12.4) leaves the one-day terms out of RK."""
    terms: tuple[Term, ...] | None = ("open_ended", "monthly", "sliding", "daily") if booking.interruptible else None
    priced_by, factor, days = portfolio.beside(booking, terms), prices.days_factor, booking.length_days
    annual = capacity_price(priced_by, prices)
    price = final_price(factor.coefficient * annual * Decimal(days) ** factor.exponent, clause)
    formula = f"{factor.coefficient:f} × {shown(annual)} × {days}^{factor.exponent:f}"
    evidence = Evidence(figures={"priced_by_mwh": priced_by}, formula=formula)
    return spread_by_days(booking, price, portfolio.month, evidence)


def one_day_capacity(
    booking: Booking, portfolio: Portfolio, prices: DirectPrices, factor: Decimal, clause: str
) -> Line:
    """(1.4.10) C_nd = 0.005 × C_ppz, and (1.4.11) C_vdk = 0.011 × C_ppz, priced by all of that day's capacity."""
    priced_by = portfolio.beside(booking)
    annual = capacity_price(priced_by, prices)
    return booking_line(booking, factor * annual, clause, f"{factor:f} × {shown(annual)}", priced_by)


def single_part(site: DirectCustomer, portfolio: Portfolio, prices: DirectPrices) -> Iterator[Finding]:
    """(1.4.6) C_pjedn = C_ppz / 40 + C_pkom + 20, in place of both capacity and gas."""
    booked, peak = portfolio.on(portfolio.month.first_day), site.two_year_peak_mwh
    priced_by = single_part_capacity(booked, peak, site.capacity_justified, prices)
    annual, days = capacity_price(priced_by, prices), prices.single_part_days
    gas, addition = prices.gas_czk_per_mwh.value, prices.single_part_addition_czk_per_mwh.value
    price = final_price(annual / days.value + gas + addition, days.clause)
    formula = f"{shown(annual)} / {days.value:f} + {gas:f} + {addition:f}"
    evidence = Evidence(figures={"priced_by_mwh": priced_by}, formula=formula)
    yield from energy_charge("single_part", site, portfolio.month, price, evidence)
    yield from unknown_history(peak, site.capacity_justified, "two_year_peak_mwh", days.clause)


def hourly_tolerance_mwh(firm_mwh: Decimal, prices: DirectPrices) -> Decimal:
    """(1.4.14) T_p = K_Tp × 1/24 of the day's firm capacity, rounded to whole MWh."""
    return to_places(prices.hourly_tolerance.value * firm_mwh / 24, 0)


def hourly_deviations(site: DirectCustomer, portfolio: Portfolio, prices: DirectPrices) -> Iterator[Finding]:
    """(1.4.15) Each MWh by which an hour, either way, is further from its nomination than T_p."""
    if site.hours is None:
        yield Remark("Hourly deviations (1.4.15) were not checked: give hours, or `hours: []` if there were none.")
    for hour in sorted(site.hours or (), key=lambda hour: hour.start):
        day = gas_day_of(hour.start)
        if day not in days_of(portfolio.month):
            raise Refusal(f"hours: {stamp(hour.start)} is in the gas day {day}, which is not in {portfolio.month}.")
        tolerance = hourly_tolerance_mwh(portfolio.on(day, firm_only=True), prices)
        if (beyond := abs(hour.taken_mwh - hour.nominated_mwh) - tolerance) > 0:
            price = prices.notified_deviation_czk_per_mwh if hour.notified else prices.deviation_czk_per_mwh
            figures = {"nominated_mwh": hour.nominated_mwh, "taken_mwh": hour.taken_mwh, "tolerance_mwh": tolerance}
            evidence = Evidence(figures=figures)
            yield priced("hourly_deviation", beyond, "MWh", price, evidence=evidence, detail=stamp(hour.start))
