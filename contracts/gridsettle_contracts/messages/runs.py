"""The record of a close: the `runs` topic, and what `gridsettle runs` lists."""

from datetime import datetime
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from gridsettle_contracts.messages.ledger_format import SecondFormat
from gridsettle_contracts.months import MonthText
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Exact, Model


def _is_an_instant(text: str) -> str:
    if datetime.fromisoformat(text).tzinfo is None:
        raise ValueError(Sentence("messages:time_no_offset"))
    return text


Instant = Annotated[str, AfterValidator(_is_an_instant)]
Actor = Annotated[str, Field(min_length=1, max_length=200)]
Reason = Annotated[str, Field(max_length=2_000)]


class Run(Model):
    """A close that changed the ledger. Money is decimal text in Kč, without VAT."""

    id: str
    month: MonthText
    actor: Actor
    reason: Reason = ""
    began: Instant
    ended: Instant | None = None
    """Null while it runs, or if it was cut off. Only `statements` and `delta` are then known."""
    plan: str | None = None
    """Names exactly what it issued. A dry run that showed the same has the same."""
    statements: int = 0
    """How many it issued."""
    delta: Exact = Decimal("0.00")
    """The sum of their deltas."""
    reports: int = 0
    held: int = 0
    """How many sites and reports it passed by."""
    accepted: tuple[str, ...] = ()
    """The sites that it accepted after a review."""


class RunNoted(SecondFormat):
    """A run is noted before its first statement, and again after its last."""

    kind: Literal["run"] = "run"
    run: Run
