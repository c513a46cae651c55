"""The field types of a site's entry: bounded numbers, days, and values that change by month."""

from collections.abc import Mapping
from datetime import date
from typing import Annotated, Self, TypeVar, cast, overload

from pydantic import (
    Discriminator,
    Field,
    Tag,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)
from pydantic_core import InitErrorDetails

from gridsettle_contracts.months import MonthText
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, Quantity

T = TypeVar("T")

MAX_MONTHS = 600
"""Entries of one map of months: fifty years."""

Kilowatts = Annotated[Quantity, Field(le=20_000_000)]
KilowattHours = Annotated[Quantity, Field(le=100_000_000_000)]
Crowns = Annotated[Quantity, Field(le=100_000_000)]
Percent = Annotated[Quantity, Field(le=100, decimal_places=6)]
Day = Annotated[date, Field(ge=date(1900, 1, 1), le=date(9999, 12, 31))]
Text = Annotated[str, Field(max_length=200)]
Name = Annotated[str, Field(min_length=1, max_length=200)]


def _form_of(value: object) -> str:
    """Telling the two forms apart first gives one error for a fault, not one for each form."""
    by_month = isinstance(value, dict) and any(str(key)[:1].isdigit() for key in value)
    return "by_month" if by_month or value == {} else "value"


def _without_form(value: object, handler: ValidatorFunctionWrapHandler) -> object:
    """Leaves the form's name out of a fault's path, which then holds only keys that the user wrote."""
    try:
        return handler(value)
    except ValidationError as error:
        faults = [
            InitErrorDetails(type=fault["type"], loc=fault["loc"][1:], input=value, ctx=fault.get("ctx", {}))
            for fault in error.errors(include_url=False)
        ]
        raise ValidationError.from_exception_data(error.title, faults) from None


Months = Annotated[dict[MonthText, T], Field(max_length=MAX_MONTHS)]
Dated = Annotated[
    Annotated[T, Tag("value")] | Annotated[Months[T], Tag("by_month")],
    Discriminator(_form_of),
    WrapValidator(_without_form),
]
"""A plain value, or a map of months to values, each holding from its month on."""


@overload
def in_month(value: Mapping[str, T], month: str) -> T | None: ...
@overload
def in_month(value: Mapping[str, T] | T | None, month: str) -> T | None: ...
def in_month(value: Mapping[str, T] | T | None, month: str) -> T | None:
    """A plain value, or the one that holds in `month` of a map of months to values."""
    if not isinstance(value, dict):
        return cast("T | None", value)
    since = max((key for key in value if key <= month), default=None)
    return None if since is None else cast("T", value[since])


class InService(Model):
    """Something with days of service."""

    first_day: Day | None = None
    """The first day of service. Earlier readings are ignored."""
    last_day: Day | None = None
    """The last day of service, inclusive."""

    @model_validator(mode="after")
    def _days_are_in_order(self) -> Self:
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise ValueError(Sentence("messages:last_day_before", last_day=self.last_day, first_day=self.first_day))
        return self


def shared_days(*spans: InService) -> tuple[date, date] | None:
    """The first and last day on which all are in service, if there is one."""
    first = max(span.first_day or date.min for span in spans)
    last = min(span.last_day or date.max for span in spans)
    return (first, last) if first <= last else None
