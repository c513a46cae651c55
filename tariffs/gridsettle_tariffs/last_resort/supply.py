"""What the last-resort price needs to know of a site's month."""

from datetime import date, datetime
from typing import Self

from pydantic import Field, model_validator

from gridsettle_contracts.months import QUARTER_HOUR, midnight
from gridsettle_contracts.values import Number, Quantity, QuarterHour
from gridsettle_tariffs.billing.bills import Account, Day, Period
from gridsettle_tariffs.billing.exchange import Rate
from gridsettle_tariffs.last_resort.benchmark import Benchmark


def quarter_hours(first: date, last: date) -> list[datetime]:
    """The starts, in UTC, of all quarter-hours from one Prague day to another."""
    start, end = midnight(first), midnight(date.fromordinal(last.toordinal() + 1))
    return [start + n * QUARTER_HOUR for n in range((end - start) // QUARTER_HOUR)]


class Supply(Account, Period):
    """`first_day` and `last_day` bound the last-resort supply. The series are keyed by each quarter-hour's start."""

    day_ahead_eur_per_mwh: dict[QuarterHour, Number] = Field(default_factory=dict)
    czk_per_eur: dict[Day, Rate] = Field(default_factory=dict)
    electricity_czk_per_mwh: Number | None = None
    """The price of electricity, in a year for which it cannot be worked out from the day-ahead market."""
    readings_kwh: dict[QuarterHour, Quantity] | None = None
    """Of a site with metering above type C4."""
    profile: dict[QuarterHour, Quantity] | None = None
    """Of a site with type C4 metering: the temperature-corrected load profile (TDD), for the whole month."""
    energy_kwh: Quantity | None = None
    """What a site with no readings took under last-resort supply in this month."""
    surcharge_czk_per_mwh: Quantity | None = None
    """The supplier's own, where it is below the maximum."""
    standing_czk_per_month: Quantity | None = None
    """The supplier's own, where it is below the maximum."""
    benchmark: Benchmark | None = None
    """Works the two maxima out again, in place of the published ones."""

    @model_validator(mode="after")
    def _priced_one_way(self) -> Self:
        if self.electricity_czk_per_mwh is None:
            return self._weighted_one_way()
        if self.day_ahead_eur_per_mwh or self.czk_per_eur or self.profile is not None:
            raise ValueError(
                "electricity_czk_per_mwh takes the place of day_ahead_eur_per_mwh, czk_per_eur and profile"
            )
        if (self.readings_kwh is None) == (self.energy_kwh is None):
            raise ValueError("give either readings_kwh or energy_kwh")
        return self

    def _weighted_one_way(self) -> Self:
        if not {"day_ahead_eur_per_mwh", "czk_per_eur"} <= self.model_fields_set:
            raise ValueError("give day_ahead_eur_per_mwh and czk_per_eur or, before 2026, electricity_czk_per_mwh")
        if (self.readings_kwh is None) == (self.profile is None):
            raise ValueError("give either readings_kwh, or profile with energy_kwh for type C4 metering")
        if (self.profile is None) != (self.energy_kwh is None):
            raise ValueError("energy_kwh and profile go together; with readings_kwh the energy is their sum")
        return self

    @model_validator(mode="after")
    def _has_a_day(self) -> Self:
        if not self.days_in(self.billed_month):
            raise ValueError(f"first_day and last_day leave no day of supply in {self.month}")
        return self
