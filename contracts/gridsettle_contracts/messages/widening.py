"""The ledger's record that this installation accepts more kinds of message than format 1 did."""

from typing import Literal

from pydantic import Field

from gridsettle_contracts.messages.ledger_format import SecondFormat


class RulesWidened(SecondFormat):
    """The wider rules hold, except for what an earlier release rejected. No input is ingested before this record."""

    kind: Literal["widened"] = "widened"
    rejected: dict[str, int] = Field(default_factory=dict)
    """By `<topic>/<hash of a message>`: how many of its first copies stay rejected."""
    last: bool = True
    """False while further records go on with the list. Any after the first that is `last` do not count."""
