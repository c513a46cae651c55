"""The ledger's records that change what the input is: a loaded price book, and a voided message."""

from typing import Annotated, Literal

from pydantic import Field, JsonValue

from gridsettle_contracts.messages.ledger_format import SecondFormat
from gridsettle_contracts.months import MonthText

Remark = Annotated[str, Field(max_length=2_000)]


class BookLoaded(SecondFormat):
    """A price book for each month that it covers and that no close has recorded terms for. The last one counts."""

    kind: Literal["book"] = "book"
    books: Annotated[tuple[dict[str, JsonValue], ...], Field(min_length=1)]
    """One for each run of months between the file's changes."""
    file: Remark
    actor: Remark
    reason: Remark = ""
    at: Remark
    """When it was loaded."""


class MessageVoided(SecondFormat):
    """An input message counts as never sent. It is named by content, so this holds in a copy of the topics too."""

    kind: Literal["void"] = "void"
    topic: Annotated[str, Field(max_length=40)]
    """The topic's short name."""
    sha256: Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
    """Of the parsed content."""
    copies: Annotated[int, Field(ge=1)]
    """How often that content had been sent. Any further copy counts."""
    subject: Annotated[str, Field(max_length=40)]
    """The EAN or operator that it is about, if it names one."""
    months: Annotated[tuple[MonthText, ...], Field(max_length=12)] = ()
    """Those that it is about. A site's entry names none."""
    place: Remark
    """Where it was. This is only for people to read."""
    actor: Remark
    reason: Remark
    at: Remark
