"""(1.4.13), (3.6): finding the gas day that decides an overrun, and its payment."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.bills import Doubt, Finding
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import SiteTerms
from gridsettle_tariffs.gas.bookings import Portfolio
from gridsettle_tariffs.gas.days import capacity_on, days_of, gaps, hours_of, in_month
from gridsettle_tariffs.gas.rounding import carried, carried_price, shown

AnnualPrice = Callable[[Decimal], Decimal]
"""CK or C_ppz, unrounded, of the capacity that the text says to price it by."""


@dataclass(frozen=True)
class Offtake:
    """What is known of a site's gas days, in the unit of its capacity: each day's, or only the highest."""

    unit: str
    """The end of the input's keys: `m3` or `mwh`."""
    daily: Mapping[date, Decimal] | None
    peak: Decimal | None
    peak_day: date | None

    def __post_init__(self) -> None:
        if self.daily is not None and self.peak is not None:
            raise Refusal(f"Give either peak_{self.unit} or daily_{self.unit}, not both.")
        if self.peak_day is not None and self.peak is None:
            raise Refusal(f"peak_day goes with peak_{self.unit}.")

    def highest(self, month: Month) -> Decimal:
        if self.daily is not None:
            return max(in_month(self.daily, month, f"daily_{self.unit}").values())
        return self.peak or Decimal(0)


@dataclass(frozen=True)
class Excess:
    day: date
    taken: Decimal
    """K_rd, K_rp."""
    contracted: Decimal
    day_is_known: bool = True

    @property
    def limit(self) -> Decimal:
        """K_sd, K_sp."""
        return capacity_on(self.day, self.contracted)

    @property
    def size(self) -> Decimal:
        """D_d, D_p."""
        return self.taken - self.limit

    def passes(self, tolerance: Decimal) -> bool:
        # Multiplied out, since 23/24 has no exact decimal.
        return self.taken * 24 > (1 + tolerance) * self.contracted * hours_of(self.day)


def largest_excess(
    offtake: Offtake, portfolio: Portfolio, tolerance: Decimal, free_days: Collection[date] = ()
) -> tuple[Excess | None, list[Doubt]]:
    """Of the days that pass the tolerance, the one furthest above its capacity, and the earliest of equals."""
    month, unit = portfolio.month, offtake.unit
    if offtake.daily is not None:
        daily = in_month(offtake.daily, month, f"daily_{unit}")
        days = [Excess(day, taken, portfolio.on(day)) for day, taken in daily.items() if day not in free_days]
        passing = [excess for excess in days if excess.passes(tolerance)]
        return max(passing, key=lambda excess: excess.size, default=None), list(gaps(daily, month, f"daily_{unit}"))
    if offtake.peak is None:
        return None, [Doubt(f"Offtake was not checked against the capacity: give peak_{unit} or daily_{unit}.")]
    return _excess_of_peak(offtake, offtake.peak, portfolio, tolerance, free_days)


def _excess_of_peak(
    offtake: Offtake, peak: Decimal, portfolio: Portfolio, tolerance: Decimal, free_days: Collection[date]
) -> tuple[Excess | None, list[Doubt]]:
    """A peak alone is enough unless a day with less capacity could hold a larger excess."""
    known = offtake.peak_day is not None
    days = {day: Excess(day, peak, portfolio.on(day), known) for day in days_of(portfolio.month)}
    if offtake.peak_day is not None and offtake.peak_day not in days:
        raise Refusal(f"peak_day {offtake.peak_day} is not in {portfolio.month}.")
    least = days[offtake.peak_day] if offtake.peak_day else min(days.values(), key=lambda excess: excess.size)
    may_be_free = offtake.peak_day in free_days if known else bool(free_days)
    worst = max((days[day] for day in days if day not in free_days), key=lambda excess: excess.size, default=None)
    doubts = []
    if worst and worst.passes(tolerance) and (may_be_free or worst.size > least.size):
        doubts.append(
            Doubt(
                f"The capacity is lower on the gas day {worst.day} than on others, so the peak alone does not settle "
                f"the overrun. Only what is certain is billed: give daily_{offtake.unit}."
            )
        )
    return (least if least.passes(tolerance) and not may_be_free else None), doubts


def overrun(
    offtake: Offtake,
    portfolio: Portfolio,
    annual_price: AnnualPrice,
    terms: SiteTerms,
    free_days: Collection[date] = (),
) -> Iterator[Finding]:
    """(3.6) P_pd = F_od × CK × D_d, and (1.4.13) P_pp = F_op × C_ppz × D_p. Once a month, on the whole excess."""
    excess, doubts = largest_excess(offtake, portfolio, terms.overrun_tolerance.value, free_days)
    yield from doubts
    if excess is None:
        return
    factor, annual = terms.overrun_factor.of(portfolio.month), annual_price(excess.contracted)
    unit = "thousand_m3" if offtake.unit == "m3" else "mwh"
    figures = {f"taken_{unit}": carried(excess.taken), f"limit_{unit}": carried(excess.limit)}
    if hours_of(excess.day) != 24:
        figures["gas_day_hours"] = Decimal(hours_of(excess.day))
    yield priced(
        "capacity_overrun",
        carried(excess.size),
        portfolio.bookings[0].unit,
        carried_price(factor * annual, terms.overrun_factor.clause),
        evidence=Evidence(figures=figures, formula=f"{factor:f} × {shown(annual)}"),
        detail=str(excess.day) if excess.day_is_known else None,
    )
