"""(1.1): transmission at a border point."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.bills import Doubt, Finding, Remark, days_from, some_of
from gridsettle_tariffs.billing.exchange import is_working_day, rate_on
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import BorderPrices
from gridsettle_tariffs.gas.bookings import Term, in_force, spread_by_months
from gridsettle_tariffs.gas.border_points import (
    TERM_MONTHS,
    BorderBooking,
    BorderPoint,
    FixedPrice,
    Indices,
    RenominationLimit,
)
from gridsettle_tariffs.gas.curtailment import curtailment_refunds
from gridsettle_tariffs.gas.days import days_of, gaps, in_month
from gridsettle_tariffs.gas.energy import energy_charge
from gridsettle_tariffs.gas.rounding import carried, final_price, shown, to_places
from gridsettle_tariffs.pricebooks.books import Price

_CLAUSES: dict[Term, tuple[str, str]] = {  # firm, interruptible
    "yearly": ("1.1.2.1", "1.1.8"),
    "quarterly": ("1.1.2.1", "1.1.8"),
    "monthly": ("1.1.2.1", "1.1.8"),
    "daily": ("1.1.6", "1.1.9"),
    "within_day": ("1.1.7", "1.1.10"),
}


def border_charges(use: BorderPoint, month: Month, prices: BorderPrices) -> Iterator[Finding]:
    point = prices.point(use.direction, use.point)
    if point.condition:
        yield Remark(f"The prices of {use.point} apply {point.condition} ({point.capacity_czk.clause}).")
    for booking in in_force(use.bookings, month, point):
        yield from booked_capacity(booking, month, point.capacity_czk.value, prices)
    if point.gas_czk_per_mwh is not None:
        yield from energy_charge("transported_gas", use, month, point.gas_czk_per_mwh)
    if point.gas_share_of_ncg is not None:
        yield from exit_gas(use, month, point.gas_share_of_ncg)
    for limit in use.renomination_limits:
        if limit.day not in days_of(month):
            raise Refusal(f"renomination_limits: {limit.day} is not in {month}.")
        yield from renomination_refund(limit)


def reserve_price(annual: Decimal, term: Term, prices: BorderPrices) -> tuple[Decimal, str]:
    """(1.1.3) C_r × F_c, (1.1.6) C_vyd and (1.1.7) C_vyvd, with the formula."""
    if term == "yearly":
        return annual, f"{annual:f}"
    parts, of_year, multiple = {
        "quarterly": (3, 12, prices.quarterly_multiple),
        "monthly": (1, 12, prices.monthly_multiple),
        "daily": (1, 365, prices.daily_multiple),
        "within_day": (1, 365, prices.within_day_multiple),
    }[term]
    return annual * parts * multiple.value / of_year, f"{annual:f} × {parts}/{of_year} × {multiple.value:f}"


def auction_steps(reserve: Decimal) -> tuple[Decimal, Decimal]:
    """(1.1.4) VCK_a = 0.05 × C_r × F_c, and (1.1.5) MCK_a = 0.2 × VCK_a, each rounded to four places."""
    large = to_places(carried(Decimal("0.05") * reserve), 4)
    return large, to_places(Decimal("0.2") * large, 4)


def escalation_percent(indices: Indices) -> Decimal:
    """(1.1.2.2) I = 0.7 × IPS + 0.3 × (CPI + 1)."""
    return Decimal("0.7") * indices.business_services + Decimal("0.3") * (indices.consumer_prices + 1)


def fixed_price(fixed: FixedPrice, year: int) -> tuple[Decimal, str]:
    """(1.1.2.2) C_r0 × Π I / 100, with the formula. The contract's own year has I = 100."""
    if year < fixed.contract_year:
        raise Refusal(f"fixed_price: contract_year {fixed.contract_year} is after {year}.")
    price, formula = fixed.price_at_auction_czk, f"{fixed.price_at_auction_czk:f}"
    for earlier in range(fixed.contract_year, year):
        if earlier not in fixed.indices:
            raise Refusal(f"fixed_price: (1.1.2.2) needs the indices of {earlier}.")
        factor = escalation_percent(fixed.indices[earlier]) / 100
        price, formula = price * factor, f"{formula} × {shown(factor)}"
    return price, formula


def booked_capacity(booking: BorderBooking, month: Month, annual: Decimal, prices: BorderPrices) -> Iterator[Finding]:
    """(1.1.2), (1.1.6)-(1.1.10) The reserve price, or the fixed one, plus the auction's premium."""
    clause, figures = _CLAUSES[booking.term][booking.interruptible], {}
    if booking.fixed_price is not None:
        clause, (price, formula) = "1.1.2.2", fixed_price(booking.fixed_price, month.year)
    else:
        price, formula = reserve_price(annual, booking.term, prices)
        if booking.term in TERM_MONTHS:
            figures["large_auction_step_czk"], figures["small_auction_step_czk"] = auction_steps(price)
    if booking.premium_czk:
        price, formula = price + booking.premium_czk, f"{formula} + {booking.premium_czk:f}"
    evidence = Evidence(figures=figures, formula=formula)
    yield spread_by_months(booking, final_price(price, clause), TERM_MONTHS.get(booking.term, 1), evidence)

    refunds = list(curtailment_refunds(booking, month, price, "1.1.11"))
    yield from refunds
    if refunds and booking.term in TERM_MONTHS:
        yield Doubt(
            "As printed, (1.1.11) a. refunds one day's cut from the price of the whole term, and that is billed here. "
            "(1.2.10) divides by the term's days, and that division may be lost from the text."
        )


def ncg_price(use: BorderPoint, gas_day: date, clause: str) -> tuple[date, Decimal]:
    """(1.1.1.2) C_NCG in Kč/MWh and the day of its price: the day before, or the nearest earlier one that has one."""
    eve = gas_day - timedelta(days=1)
    published = max((day for day in use.ncg_eur_per_mwh if day <= eve), default=None)
    if published is None:
        raise Refusal(
            f"ncg_eur_per_mwh has no price for {eve} or before, which the gas day {gas_day} needs ({clause}). "
            "If the exchange has none, give the market operator's last one in ote_eur_per_mwh."
        )
    return published, use.ncg_eur_per_mwh[published] * rate_on(eve, use.czk_per_eur, clause)


def fallback_price(use: BorderPoint, gas_day: date, clause: str) -> tuple[date, Decimal] | None:
    """(1.1.1.2) The market operator's last known price and its day, where the exchange has no price to fall back on."""
    eve = gas_day - timedelta(days=1)
    known = max((day for day in use.ote_eur_per_mwh if day <= eve), default=None)
    if known is None or any(day <= eve for day in use.ncg_eur_per_mwh):
        return None
    return known, use.ote_eur_per_mwh[known] * rate_on(eve, use.czk_per_eur, clause)


def exit_gas(use: BorderPoint, month: Month, share: Price) -> Iterator[Finding]:
    """(1.1.1.2) Each day's gas at 0.003 × C_NCG."""
    if use.daily_mwh is None:
        if use.energy_mwh != 0:
            yield Doubt(f"The gas itself ({share.clause}) is not billed: its price is daily, so give daily_mwh.")
        return
    daily = in_month(use.daily_mwh, month, "daily_mwh")
    yield from gaps(daily, month, "daily_mwh")
    unpublished: set[date] = set()
    fallen_back: list[date] = []
    for day, energy_mwh in daily.items():
        if energy_mwh:
            fallback = fallback_price(use, day, share.clause)
            published, ncg = fallback or ncg_price(use, day, share.clause)
            if fallback:
                fallen_back.append(day)
            else:
                unpublished.update(filter(is_working_day, days_from(published, day)[1:-1][-31:]))
            market = "OTE" if fallback else "NCG"
            evidence = Evidence(formula=f"{share.value:f} × {shown(ncg)} ({market} of {published})")
            price = final_price(share.value * ncg, share.clause)
            yield priced("transported_gas", energy_mwh, "MWh", price, evidence=evidence, detail=str(day))
    if fallen_back:
        used = f"The gas days {some_of(fallen_back)} take the market operator's price, as the exchange has none."
        # An exchange that has prices for later days most likely had an earlier one too, and that one comes first.
        yield Doubt(f"{used} Start ncg_eur_per_mwh earlier.") if use.ncg_eur_per_mwh else Remark(used)
    if unpublished:
        yield Doubt(
            f"ncg_eur_per_mwh has no price for the working days {some_of(sorted(unpublished))}, so an earlier one was "
            "used. If the exchange published none, enter the earlier price for those days."
        )


def renomination_refund(limit: RenominationLimit) -> Iterator[Line]:
    """(1.1.12) KO_SZ = VA × 0.5 × (0.9 × RKSZ - NPSZ) / (RK_n - NP_n), for a nomination below 90 % of the booking."""
    unused = Decimal("0.9") * limit.booked_mwh - limit.nominated_mwh
    if unused <= 0:
        return
    all_unused = limit.all_booked_mwh - limit.all_nominated_mwh
    if all_unused <= 0:
        raise Refusal(f"renomination_limits: on {limit.day}, (1.1.12) needs all_booked_mwh above all_nominated_mwh.")
    refund = final_price(-limit.revenue_czk * Decimal("0.5") * unused / all_unused, "1.1.12")
    evidence = Evidence(formula=f"-{limit.revenue_czk:f} × 0.5 × {shown(unused)} / {shown(all_unused)}")
    yield priced("renomination_refund", Decimal(1), "day", refund, evidence=evidence, detail=str(limit.day))
