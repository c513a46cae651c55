"""(3.1.2)-(3.10) and (3.12): distribution to a site that books or is allocated its capacity."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import partial

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.bills import Finding, Remark, some_of
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import Curve, DistributionPrices
from gridsettle_tariffs.gas.bookings import Booking, Portfolio
from gridsettle_tariffs.gas.days import days_of
from gridsettle_tariffs.gas.distribution_sites import DistributionSite, VolumeSite
from gridsettle_tariffs.gas.energy import energy_charge, too_little_volume
from gridsettle_tariffs.gas.history import historic_maximum
from gridsettle_tariffs.gas.overrun import AnnualPrice, largest_excess, overrun
from gridsettle_tariffs.gas.rounding import carried, carried_price, final_price, shown
from gridsettle_tariffs.gas.site_prices import (
    interruption_refund,
    monthly_capacity,
    single_part_capacity,
    sliding_capacity,
    unknown_history,
)
from gridsettle_tariffs.pricebooks.names import look_up


def distribution_charges(site: DistributionSite, month: Month, prices: DistributionPrices) -> Iterator[Finding]:
    if site.history_m3 is None:
        yield from _charges(site, month, prices)
        return
    maximum = historic_maximum(site, site.history_m3, month, prices)
    key = "capacity_m3" if site.regime == "historic_maximum" else "historic_peak_m3"
    findings = _charges(site.model_copy(update={key: maximum.volume_m3}), month, prices)
    for place, finding in enumerate(findings):
        if place == 0 and isinstance(finding, Line):  # The first line is the capacity's.
            figures = {**finding.evidence.figures, "historic_maximum_m3": maximum.volume_m3}
            evidence = Evidence(figures=figures, formula=f"{finding.evidence.formula}; {maximum}")
            yield finding.model_copy(update={"evidence": evidence})
        else:
            yield finding
    yield from maximum.doubts()


def _charges(site: DistributionSite, month: Month, prices: DistributionPrices) -> Iterator[Finding]:
    curve = curve_of(site, prices)
    a = coefficient_a(site, curve, prices)
    annual_price = partial(capacity_price, a=a, b=curve.b.value, prices=prices)
    bookings = site.all_bookings
    if site.last_year_m3 is not None:
        allocated_m3 = carried(allocated_capacity_m3(site.last_year_m3, month.year - 1))
        bookings = (Booking.model_construct(term="open_ended", capacity_m3=allocated_m3),)
    portfolio = Portfolio(bookings, month)

    if site.tariff == "single_part":
        yield from single_part(site, portfolio, annual_price, curve, prices)
    else:
        if site.regime == "trial_operation":
            yield from trial_operation(site, portfolio, annual_price)
        else:
            clause = "3.1.14.2" if site.metering == "C" else "3.7.5" if a != curve.a.value else "3.1.14.1"
            yield from booked_capacity(portfolio, annual_price, prices, clause)
        yield from energy_charge("distributed_gas", site.metered, month, curve.gas_czk_per_mwh)
    yield from volume_doubts(site, month)
    if pays_overrun(site, portfolio):
        free_days = days_free_of_overrun(site, portfolio)
        yield from overrun(site.offtake, portfolio, annual_price, prices, free_days)
        if free_days:
            yield Remark(
                f"The firm capacity is not below the historic peak on {len(free_days)} gas days, so (3.10) charges no "
                f"overrun on them: {some_of(free_days)}."
            )
    elif site.regime == "between_systems" and site.metering != "C":
        yield Remark("The firm capacity is not below the historic peak, so (3.10) charges no overrun.")
    if site.interruptions is not None:
        yield interruption_refund(site.interruptions, portfolio, annual_price, "3.3.2")


def volume_doubts(site: DistributionSite, month: Month) -> Iterator[Finding]:
    """The daily volumes decide the overrun, so a whole month of them must fit the energy that is billed."""
    days, daily_m3, daily_mwh = days_of(month), site.daily_m3 or {}, site.daily_mwh or {}
    if all(day in daily_m3 for day in days):
        energy_mwh = site.energy_mwh or sum((daily_mwh[day] for day in days if day in daily_mwh), Decimal(0))
        yield from too_little_volume("daily_m3", sum((daily_m3[day] for day in days), Decimal(0)), energy_mwh)


def production_charges(site: VolumeSite, month: Month, prices: DistributionPrices) -> Iterator[Finding]:
    """(3.12) A gas plant's entry point has one flat annual price in place of CK, and no price for the gas."""
    flat, portfolio = prices.production_czk_per_thousand_m3, Portfolio(site.all_bookings, month)
    yield from booked_capacity(portfolio, lambda _: flat.value, prices, flat.clause)
    yield from overrun(site.offtake, portfolio, lambda _: flat.value, prices)
    if site.interruptions is not None:
        yield interruption_refund(site.interruptions, portfolio, lambda _: flat.value, "3.3.2")


def curve_of(site: DistributionSite, prices: DistributionPrices) -> Curve:
    """(3.1.2)-(3.1.5) The prices of the site's operator and network."""
    operator = look_up(prices.operators, site.operator, "distribution operator")
    if not operator.curves:
        raise Refusal(f"{operator.name} prices even its large sites by band, under (3.1.3). Use the section `band`.")
    return look_up(operator.curves, site.network, f"{operator.name} network")


def coefficient_a(site: DistributionSite, curve: Curve, prices: DistributionPrices) -> Decimal:
    """(3.7.5) It is 5 % higher for capacity at the historic maximum."""
    if site.regime == "historic_maximum":
        return curve.a.value * prices.historic_maximum_multiple.value
    return curve.a.value


def capacity_price(thousand_m3: Decimal, *, a: Decimal, b: Decimal, prices: DistributionPrices) -> Decimal:
    """(3.1.2.1) CK = (a + b × ln k) × 1000, with k in m³ and at least that of (3.9), and CK at least that of (3.8)."""
    k = max(thousand_m3 * 1000, prices.min_priced_capacity_m3.value)
    return max((a + b * k.ln()) * 1000, prices.min_capacity_czk_per_thousand_m3.value)


def allocated_capacity_m3(monthly_m3: Mapping[str, Decimal], year: int) -> Decimal:
    """(3.1.14.2) RK_L, the year's highest DP_i = SP_i / 21 × 31 / PD_i."""
    months = [Month(year, number) for number in range(1, 13)]
    if missing := [month for month in months if month.text not in monthly_m3]:
        raise Refusal(
            f"last_year_m3 has no value for {some_of(missing)}. "
            "Where the year is not known, (3.1.14.2) takes the contract's capacity: give capacity_m3 instead."
        )
    return max(monthly_m3[month.text] * 31 / (21 * month.days) for month in months)


def booked_capacity(
    portfolio: Portfolio, annual_price: AnnualPrice, prices: DistributionPrices, open_ended_clause: str
) -> Iterator[Line]:
    """(3.3.1) Interruptible capacity costs what firm capacity of the same term does."""
    for booking in portfolio.bookings:
        if booking.term == "open_ended":
            clause = "3.3.1.1" if booking.interruptible else open_ended_clause
            priced_by = portfolio.beside(booking, ("open_ended",))
            yield monthly_payment(booking.capacity, priced_by, annual_price, clause, booking.label)
        elif booking.term == "monthly":
            clause = "3.3.1.2" if booking.interruptible else prices.monthly_factor.clause
            yield monthly_capacity(booking, portfolio, annual_price, prices, clause)
        else:
            yield sliding_capacity(booking, portfolio, annual_price, prices, prices.sliding_factor.clause)


def monthly_payment(
    thousand_m3: Decimal, priced_by: Decimal, annual_price: AnnualPrice, clause: str, detail: str
) -> Line:
    """(3.1.14.1) MP_AB = (CK × k / 1000) / 12, and (3.1.14.2) MP_rL = (CK × RK_L) / 12."""
    annual = annual_price(priced_by)
    evidence = Evidence(figures={"priced_by_m3": carried(priced_by * 1000)}, formula=f"{shown(annual)} / 12")
    price = carried_price(annual / 12, clause)
    return priced("capacity_open_ended", thousand_m3, "thousand m³/day", price, evidence=evidence, detail=detail)


def trial_operation(site: DistributionSite, portfolio: Portfolio, annual_price: AnnualPrice) -> Iterator[Finding]:
    """(3.5) In a month that exceeds the booking, k is the month's highest day."""
    booked = portfolio.on(portfolio.month.first_day)
    excess, doubts = largest_excess(site.offtake, portfolio, tolerance=Decimal(0))
    highest = site.offtake.highest(portfolio.month)
    k = booked if excess is None else max(booked, highest)
    yield monthly_payment(k, k, annual_price, "3.5", "trial operation" if k == booked else "trial, highest day")
    # A short gas day cannot change k while the peak is within the booking, or once the peak has set it.
    if site.peak_m3 is None or (highest > booked and excess is None):
        yield from doubts


def single_part(
    site: DistributionSite, portfolio: Portfolio, annual_price: AnnualPrice, curve: Curve, prices: DistributionPrices
) -> Iterator[Finding]:
    """(3.1.10) C_jedn = CK / (40 × s) + C_kom + 20, in place of both capacity and gas."""
    peak = None if site.two_year_peak_m3 is None else site.two_year_peak_m3 / 1000
    priced_by = single_part_capacity(portfolio.on(portfolio.month.first_day), peak, site.capacity_justified, prices)
    annual, days, s = annual_price(priced_by), prices.single_part_days, prices.single_part_kwh_per_m3.value
    gas, addition = curve.gas_czk_per_mwh.value, prices.single_part_addition_czk_per_mwh.value
    price = final_price(annual / (days.value * s) + gas + addition, days.clause)
    evidence = Evidence(
        figures={"priced_by_m3": carried(priced_by * 1000)},
        formula=f"{shown(annual)} / ({days.value:f} × {s:f}) + {gas:f} + {addition:f}",
    )
    yield from energy_charge("single_part", site.metered, portfolio.month, price, evidence)
    yield from unknown_history(peak, site.capacity_justified, "two_year_peak_m3", days.clause)


def pays_overrun(site: DistributionSite, portfolio: Portfolio) -> bool:
    """(3.6) needs metering of type A or B. (3.5) and (3.7.6) have none, and (3.10) only below the historic peak."""
    if site.metering == "C" or site.regime in ("trial_operation", "historic_maximum"):
        return False
    return len(days_free_of_overrun(site, portfolio)) < portfolio.month.days


def days_free_of_overrun(site: DistributionSite, portfolio: Portfolio) -> list[date]:
    """(3.10) The days whose firm capacity, of whatever term, is not below the historic peak."""
    if site.historic_peak_m3 is None:
        return []
    days = days_of(portfolio.month)
    return [day for day in days if portfolio.on(day, firm_only=True) * 1000 >= site.historic_peak_m3]
