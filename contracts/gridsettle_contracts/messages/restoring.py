"""The ledger's records that say where its beginning came from."""

from typing import Literal

from gridsettle_contracts.messages.ledger_format import SecondFormat
from gridsettle_contracts.messages.runs import Actor, Instant
from gridsettle_contracts.months import MonthText


class FloorSet(SecondFormat):
    """Earlier months were left out of a backup. What they issued is not known, so nothing is issued for them."""

    kind: Literal["floor"] = "floor"
    month: MonthText
    """The first that is kept. Only a later one counts."""


class RestoreNoted(SecondFormat):
    """A restore is noted before its first message, and again after its last. In between nothing is closed."""

    kind: Literal["restore"] = "restore"
    sha256: str
    """Of all that it brings, so that it can be continued only with the same."""
    actor: Actor
    at: Instant
    ended: bool = False
