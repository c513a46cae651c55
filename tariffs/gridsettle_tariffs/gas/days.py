"""Gas days. One runs from 06:00 Prague time to 06:00 of the next day, and has the date of its start."""

from collections.abc import Iterator, Mapping
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_tariffs.billing.bills import Doubt, days_from, some_of

_START = time(6)


def start_of(day: date) -> datetime:
    return datetime.combine(day, _START, PRAGUE).astimezone(UTC)


def gas_day_of(instant: datetime) -> date:
    local = instant.astimezone(PRAGUE)
    return local.date() - timedelta(days=local.time() < _START)


def hours_of(day: date) -> int:
    """23 or 25 on the Saturday before the clocks change, and otherwise 24."""
    return (start_of(day + timedelta(days=1)) - start_of(day)) // timedelta(hours=1)


def capacity_on(day: date, contracted: Decimal) -> Decimal:
    """(VII.4) 23/24 or 25/24 of the contract's capacity when the clocks change."""
    return contracted * hours_of(day) / 24


def days_of(month: Month) -> list[date]:
    return days_from(month.first_day, month.last_day)


def in_month(daily: Mapping[date, Decimal], month: Month, key: str) -> dict[date, Decimal]:
    """The month's part of a daily series, in order."""
    values = {day: daily[day] for day in days_of(month) if day in daily}
    if not values:
        raise Refusal(f"{key} has no value in {month}.")
    return values


def gaps(daily: Mapping[date, Decimal], month: Month, key: str) -> Iterator[Doubt]:
    if missing := [day for day in days_of(month) if day not in daily]:
        yield Doubt(f"{key} has no value for {len(missing)} of the month's gas days: {some_of(missing)}.")
