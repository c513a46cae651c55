"""What the last-resort price needs to know of a site's month."""

from datetime import date, datetime
from typing import Self

from pydantic import model_validator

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

    day_ahead_eur_per_mwh: dict[QuarterHour, Number]
    czk_per_eur: dict[Day, Rate]
    readings_kwh: dict[QuarterHour, Quantity] | None = None
    """Of a site with metering above type C4."""
    profile: dict[QuarterHour, Quantity] | None = None
    """Of a site with type C4 metering: the temperature-corrected load profile (TDD), for the whole month."""
    energy_kwh: Quantity | None = None
    """What a site with a profile took under last-resort supply in this month."""
    surcharge_czk_per_mwh: Quantity | None = None
    """The supplier's own, where it is below the maximum."""
    standing_czk_per_month: Quantity | None = None
    """The supplier's own, where it is below the maximum."""
    benchmark: Benchmark | None = None
    """Works the two maxima out again, in place of the published ones."""

    @model_validator(mode="after")
    def _metered_one_way(self) -> Self:
        if (self.readings_kwh is None) == (self.profile is None):
            raise ValueError("give either readings_kwh, or profile with energy_kwh for type C4 metering")
        if (self.profile is None) != (self.energy_kwh is None):
            raise ValueError("energy_kwh and profile go together; with readings_kwh the energy is their sum")
        if not self.days_in(self.billed_month):
            raise ValueError(f"first_day and last_day leave no day of supply in {self.month}")
        return self
