"""What the distribution prices need to know of a site that books or is allocated its capacity."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from gridsettle_contracts.months import MonthText
from gridsettle_contracts.values import Number, Quantity
from gridsettle_tariffs.billing.bills import Day
from gridsettle_tariffs.gas.book import Network
from gridsettle_tariffs.gas.bookings import Booking, Capacity, check_offered
from gridsettle_tariffs.gas.energy import MAX_KWH_PER_M3, MIN_KWH_PER_M3, Metered
from gridsettle_tariffs.gas.overrun import Offtake
from gridsettle_tariffs.gas.site_prices import BookedSite, Tariff, check_single_part


class VolumeSite(BookedSite):
    """A point of a distribution system, whose capacity is in m³ a day. (3.12) needs no more than this."""

    capacity_m3: Capacity | None = None
    """Open-ended and firm."""
    peak_m3: Quantity | None = None
    daily_m3: dict[Day, Quantity] | None = None

    @model_validator(mode="after")
    def _terms_are_offered(self) -> Self:
        check_offered(self.bookings, ("open_ended", "monthly", "sliding"), "capacity_m3")
        if any(booking.term == "sliding" and booking.interruptible for booking in self.bookings):
            raise ValueError("(3.3) and (3.4) have no interruptible sliding capacity")
        return self

    @property
    def all_bookings(self) -> tuple[Booking, ...]:
        if self.capacity_m3 is None:
            return self.bookings
        return Booking(term="open_ended", capacity_m3=self.capacity_m3), *self.bookings

    @property
    def offtake(self) -> Offtake:
        """In thousand m³."""
        daily = None if self.daily_m3 is None else {day: m3 / 1000 for day, m3 in self.daily_m3.items()}
        return Offtake("m3", daily, None if self.peak_m3 is None else self.peak_m3 / 1000, self.peak_day)


class DistributionSite(VolumeSite, Metered):
    """A site that is priced by (3.1.2), as those read monthly are."""

    operator: str
    network: Network
    metering: Literal["A", "B", "C"] = "A"
    tariff: Tariff = "two_part"
    regime: Literal["ordinary", "trial_operation", "historic_maximum", "between_systems"] = "ordinary"
    """(3.5), (3.7) or (3.10)."""
    kwh_per_m3: Annotated[Number, Field(gt=MIN_KWH_PER_M3, lt=MAX_KWH_PER_M3)] | None = None
    """The month's calorific value, to turn `daily_m3` into energy."""
    last_year_m3: dict[MonthText, Quantity] | None = None
    """Each month of the year before, from which (3.1.14.2) allocates capacity."""
    two_year_peak_m3: Quantity | None = None
    capacity_justified: bool = False
    """The customer has shown why it needs more than 120 % of `two_year_peak_m3`."""
    historic_peak_m3: Quantity | None = None
    """(3.10) The highest day of the reference period."""
    history_m3: dict[Day, Quantity] | None = None
    """The gas days of the reference period, whose highest is then `capacity_m3` (3.7) or `historic_peak_m3` (3.10)."""
    metered_since: Day | None = None
    """The first day of offtake with metering of type A or B, if it is after the reference period began."""
    trial_last_day: Day | None = None
    booked_from: MonthText | None = None
    """(3.7.3) The first month in which a newer site booked its historic maximum."""

    @model_validator(mode="after")
    def _allowed_by_the_text(self) -> Self:
        single_part = self.tariff == "single_part"
        if single_part:
            check_single_part(self.bookings, "3.1.10")
            if self.regime != "ordinary":
                raise ValueError(f"the single-part price of (3.1.10) does not go with the regime {self.regime}")
        if self.metering == "C" and (
            self.bookings or single_part or self.regime not in ("ordinary", "between_systems")
        ):
            raise ValueError("bookings, the single-part price, (3.5) and (3.7) need metering of type A or B")
        if self.regime == "trial_operation" and self.bookings:
            raise ValueError("(3.5) prices one capacity in trial operation: give capacity_m3 and no bookings")
        if self.regime == "historic_maximum" and (self.capacity_m3 is None) == (self.history_m3 is None):
            raise ValueError("(3.7.1) needs the historic daily maximum as capacity_m3, or history_m3, and not both")
        one_peak = (self.historic_peak_m3 is None) != (self.history_m3 is None)
        if self.regime == "between_systems" and self.metering != "C" and not one_peak:
            raise ValueError("(3.10) needs historic_peak_m3 or history_m3, and not both, to decide on an overrun")
        return self

    @model_validator(mode="after")
    def _history_counts(self) -> Self:
        if self.history_m3 is None:
            if self.metered_since or self.trial_last_day or self.booked_from:
                raise ValueError("metered_since, trial_last_day and booked_from go with history_m3")
        elif self.regime not in ("historic_maximum", "between_systems") or self.metering == "C":
            raise ValueError("history_m3 is for regime: historic_maximum or between_systems, with metering A or B")
        elif self.regime == "between_systems" and (self.trial_last_day or self.booked_from):
            raise ValueError("trial_last_day and booked_from are for regime: historic_maximum")
        return self

    @model_validator(mode="after")
    def _every_key_counts(self) -> Self:
        if self.last_year_m3 is not None:
            if self.metering != "C" and self.regime != "trial_operation":
                raise ValueError("last_year_m3 is for type C metering, or for trial operation after it")
            if self.capacity_m3 is not None:
                raise ValueError("give last_year_m3 or, where that year is not known, capacity_m3, not both")
        if self.tariff != "single_part" and (self.two_year_peak_m3 is not None or self.capacity_justified):
            raise ValueError("two_year_peak_m3 and capacity_justified are for tariff: single_part")
        if self.historic_peak_m3 is not None and self.regime != "between_systems":
            raise ValueError("historic_peak_m3 is for regime: between_systems")
        if self.kwh_per_m3 and (self.daily_m3 is None or self.energy_mwh is not None or self.daily_mwh is not None):
            raise ValueError("kwh_per_m3 goes with daily_m3, in place of energy_mwh and daily_mwh")
        return self

    @property
    def metered(self) -> Metered:
        """(VII.1) leaves the calorific value to another text, so it is the user's figure."""
        if self.kwh_per_m3 is None or self.daily_m3 is None:
            return self
        daily_mwh = {day: m3 * self.kwh_per_m3 / 1000 for day, m3 in self.daily_m3.items()}
        return Metered.model_construct(daily_mwh=daily_mwh)
