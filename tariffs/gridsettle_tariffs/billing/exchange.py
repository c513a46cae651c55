"""The Czech National Bank's daily rate for the euro."""

from collections.abc import Mapping
from datetime import date, timedelta
from decimal import Decimal
from typing import Annotated

from pydantic import Field

from gridsettle_contracts.deadlines import working_days
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Number

Rate = Annotated[Number, Field(gt=0, lt=1000)]
"""Kč for one euro. The bound catches a decimal comma that was taken for a thousands mark."""


def is_working_day(day: date) -> bool:
    return day in working_days(Month(day.year, day.month))


def rate_on(day: date, czk_per_eur: Mapping[date, Decimal], clause: str) -> Decimal:
    """The day's rate or, on a day off, the last working day's. An older rate never stands in for a missing one."""
    declared = day
    while not is_working_day(declared):
        declared -= timedelta(days=1)
    if declared not in czk_per_eur:
        why = "" if declared == day else f", the last working day before {day}"
        raise Refusal(f"czk_per_eur has no rate for {declared}{why}. ({clause}) needs the Czech National Bank's rate.")
    return czk_per_eur[declared]
