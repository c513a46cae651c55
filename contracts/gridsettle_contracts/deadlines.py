"""Czech working days, and the deadlines counted in them."""

from datetime import UTC, date, datetime, time, timedelta
from enum import StrEnum
from functools import lru_cache

from gridsettle_contracts.months import PRAGUE, Month, midnight


class Duty(StrEnum):
    PART23 = "part23"
    METER_DATA = "meter_data"
    PART24 = "part24"
    STATEMENTS = "statements"


# The working day of the next month, and the hour. With no hour, the whole day counts.
_DUE: dict[Duty, tuple[int, time | None]] = {
    Duty.PART23: (3, None),  # (4.31), (4.32)
    Duty.METER_DATA: (5, time(18)),  # decree 408/2015
    Duty.PART24: (7, time(18)),  # (4.32)-(4.34)
    Duty.STATEMENTS: (7, time(18)),  # decree 408/2015
}


@lru_cache(maxsize=256)
def working_days(month: Month) -> tuple[date, ...]:
    import holidays  # slow to load, and most runs never need it

    public = holidays.country_holidays("CZ", years=month.year)
    days = (month.first_day + timedelta(days=i) for i in range(month.days))
    return tuple(day for day in days if day.weekday() < 5 and day not in public)


def due_day(duty: Duty, month: Month) -> date:
    """The last day on which a duty for `month` can be met."""
    return working_days(month.plus(1))[_DUE[duty][0] - 1]


def deadline(duty: Duty, month: Month) -> datetime:
    """The first instant, in UTC, at which a duty for `month` is late."""
    day, hour = due_day(duty, month), _DUE[duty][1]
    if hour is None:
        return midnight(day + timedelta(days=1))
    return datetime.combine(day, hour, PRAGUE).astimezone(UTC)
