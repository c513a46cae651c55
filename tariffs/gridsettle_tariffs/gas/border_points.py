"""What the border prices need to know of a shipper's month at one point."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from gridsettle_contracts.values import Model, Number, Quantity
from gridsettle_tariffs.billing.bills import Day
from gridsettle_tariffs.billing.exchange import Rate
from gridsettle_tariffs.gas.book import Direction
from gridsettle_tariffs.gas.bookings import MAX_BOOKINGS, Term, check_offered
from gridsettle_tariffs.gas.curtailment import PointBooking
from gridsettle_tariffs.gas.energy import Metered

TERM_MONTHS: dict[Term, int] = {"yearly": 12, "quarterly": 3, "monthly": 1}
Index = Annotated[Number, Field(ge=50, le=200)]
"""In percent: 102.5 is a rise of 2.5 %."""


class Indices(Model):
    business_services: Index
    """IPS."""
    consumer_prices: Index
    """CPI."""


class FixedPrice(Model):
    """(1.1.2.2) Yearly capacity that was won for ten years or more."""

    years: int = Field(ge=10)
    contract_year: int = Field(ge=2000, le=2198)
    """j."""
    price_at_auction_czk: Quantity
    """C_r0."""
    indices: dict[int, Indices] = Field(default_factory=dict)
    """By the year i - 1, from the contract's year to the year before the one billed."""


class BorderBooking(PointBooking):
    premium_czk: Quantity | None = None
    """AP: what the auction added to the reserve price, for each MWh a day and the whole term."""
    fixed_price: FixedPrice | None = None

    @model_validator(mode="after")
    def _allowed_by_the_text(self) -> Self:
        if self.fixed_price is not None and (self.term != "yearly" or self.interruptible):
            raise ValueError("(1.1.2.2) fixes the price of yearly firm capacity alone")
        if self.term == "daily" and self.length_days > 1:
            raise ValueError("daily capacity at a border point lasts one gas day; give each day its own booking")
        if self.premium_czk and self.interruptible and self.term not in TERM_MONTHS:
            raise ValueError("(1.1.9) and (1.1.10) sell this capacity at the reserve price, with no premium")
        if self.term in ("quarterly", "monthly") or (self.term == "yearly" and self.first_day and self.last_day):
            self._check_length()
        return self

    def _check_length(self) -> None:
        first, last = self.first_day, self.last_day
        if (first is None) != (last is None):
            raise ValueError(f"give {self.term} capacity both first_day and last_day, or neither")
        if first and last and ((last.year - first.year) * 12 + last.month - first.month + 1) % TERM_MONTHS[self.term]:
            raise ValueError(f"{first} to {last} is not a whole number of {self.term} terms")


class RenominationLimit(Model):
    """(1.1.12) A gas day on which the operator limited renominations. The bookings are as at 09:00 the day before."""

    day: Day
    revenue_czk: Quantity
    """VA."""
    booked_mwh: Quantity
    """RKSZ."""
    nominated_mwh: Quantity
    """NPSZ."""
    all_booked_mwh: Quantity
    """RK_n."""
    all_nominated_mwh: Quantity
    """NP_n."""

    @model_validator(mode="after")
    def _part_of_all(self) -> Self:
        if self.booked_mwh > self.all_booked_mwh or self.nominated_mwh > self.all_nominated_mwh:
            raise ValueError("the shipper's own booking or nomination is above that of all shippers")
        return self


class BorderPoint(Metered):
    point: str
    direction: Direction
    bookings: tuple[BorderBooking, ...] = Field(max_length=MAX_BOOKINGS)
    ncg_eur_per_mwh: dict[Day, Number] = Field(default_factory=dict)
    """The exchange's day-ahead settlement price, by the day on which it was published."""
    ote_eur_per_mwh: dict[Day, Number] = Field(default_factory=dict)
    """The price agreed on the market operator's day market, by the day on which it became known."""
    czk_per_eur: dict[Day, Rate] = Field(default_factory=dict)
    renomination_limits: tuple[RenominationLimit, ...] = Field(default=(), max_length=31)

    @model_validator(mode="after")
    def _terms_are_offered(self) -> Self:
        check_offered(self.bookings, (*TERM_MONTHS, "daily", "within_day"), "capacity_mwh")
        if len({limit.day for limit in self.renomination_limits}) < len(self.renomination_limits):
            raise ValueError("renomination_limits names a day twice")
        return self
