"""pydantic's errors as sentences. English is pydantic's own wording; another language words each type of error."""

from decimal import Decimal
from typing import TYPE_CHECKING

from gridsettle_contracts.sentences.catalogues import subject
from gridsettle_contracts.sentences.sentence import Sentence, Value, joined

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails


def cause_of(fault: "ErrorDetails") -> str:
    """One of `ValidationError.errors()`, which must have its context."""
    context, message = fault.get("ctx", {}), fault["msg"].removeprefix("Value error, ")
    if fault["type"] == "value_error":
        return str(context.get("error", message))
    kind = fault["type"] if fault["type"] in subject("en", "validation") else "other"
    values = {name: _typed(name, value) for name, value in context.items()}
    return Sentence(f"validation:{kind}", **{**values, "message": message})


def _typed(name: str, value: object) -> Value:
    if name == "expected":
        return joined(Sentence("text:or"), str(value).rsplit(" or ", 1))
    return value if isinstance(value, int | float | Decimal) else str(value)
