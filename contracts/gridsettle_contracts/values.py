"""The base model and the field types that messages share."""

import json
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Annotated

from pydantic import AfterValidator, AwareDatetime, BaseModel, ConfigDict, Field, PlainSerializer, Strict, WrapValidator

from gridsettle_contracts.limits import MAX_POWER_W, MAX_VERSION
from gridsettle_contracts.months import QUARTER_HOUR_S
from gridsettle_contracts.sentences.sentence import Sentence


class Model(BaseModel):
    """Immutable, and an unknown key is an error."""

    model_config = ConfigDict(frozen=True, extra="forbid", use_attribute_docstrings=True, defer_build=True)

    def canonical(self) -> str:
        """JSON that is the same for equal content, however it was written."""
        content = self.model_dump(mode="json", exclude_defaults=True)
        return json.dumps(content, sort_keys=True, separators=(",", ":"))


def is_unset(value: object) -> bool:
    """For `exclude_if`. The released schemas forbid unknown fields, so a later field is left out while it is unset."""
    return not value and value != 0


def plain(number: Decimal) -> str:
    """Decimal text with no exponent."""
    return format(number, "f")


def trimmed(number: Decimal) -> Decimal:
    """The same number with no trailing zeros after the point."""
    text = plain(number)
    return Decimal(text.rstrip("0").rstrip(".") if "." in text else text) if number else Decimal(0)


def _of_sane_size(number: Decimal) -> Decimal:
    if not -30 <= number.adjusted() <= 18 or len(number.as_tuple().digits) > 40:
        raise ValueError(Sentence("contracts:number_too_large"))
    return trimmed(number)


def _on_quarter_hour(start: datetime) -> datetime:
    if not 1971 <= start.year <= 2198:
        raise ValueError(Sentence("contracts:year_not_from"))
    offset = start.utcoffset() or timedelta()  # twice as fast as `timestamp()`, and every reading comes here
    if (60 * start.minute + start.second - offset.seconds) % QUARTER_HOUR_S or start.microsecond != offset.microseconds:
        raise ValueError(Sentence("contracts:not_start_quarter", start=start.isoformat()))
    return start


Exact = Annotated[Decimal, PlainSerializer(plain, return_type=str, when_used="json")]
"""A number that travels as decimal text."""

Number = Annotated[Exact, AfterValidator(_of_sane_size)]
"""A number from a user. `500` and `500.0` are the same."""

Said = Annotated[str, WrapValidator(lambda text, handler: text if isinstance(text, Sentence) else handler(text))]
"""A text that stays a `Sentence` if it is one. pydantic would keep only its English."""

Quantity = Annotated[Number, Field(ge=0)]
Version = Annotated[int, Strict(), Field(ge=0, le=MAX_VERSION)]
Watts = Annotated[int, Strict(), Field(ge=0, le=MAX_POWER_W)]
QuarterHour = Annotated[AwareDatetime, AfterValidator(_on_quarter_hour)]
"""The start of a quarter-hour, with its offset from UTC."""
