"""What a person has decided about a month or a site."""

from typing import Literal, Self

from pydantic import model_validator

from gridsettle_contracts.ean import Ean
from gridsettle_contracts.messages.ledger_format import SecondFormat
from gridsettle_contracts.messages.runs import Actor, Reason
from gridsettle_contracts.months import MonthText

Action = Literal["hold", "release", "lock", "unlock", "accept"]


class Decision(SecondFormat):
    """It binds every record that follows it in the ledger, even one of a close that began earlier."""

    kind: Literal["decision"] = "decision"
    action: Action
    month: MonthText
    site: Ean | None = None
    """Null for a lock and its end."""
    actor: Actor
    reason: Reason = ""
    at: str
    seen: str | None = None
    """Of an acceptance: a digest of the data that was accepted."""
    doubt: str | None = None
    """Of an acceptance: why that data was held."""

    @model_validator(mode="after")
    def _fits_its_action(self) -> Self:
        if (self.site is None) != (self.action in ("lock", "unlock")) or (self.seen is None) == (
            self.action == "accept"
        ):
            raise ValueError("a lock names no site and any other decision names one; only an acceptance has `seen`")
        return self

    @property
    def subject(self) -> str:
        """The last decision on a subject is the one that counts."""
        return "/".join(filter(None, (self.site, self.seen))) or "month"

    @property
    def is_withdrawal(self) -> bool:
        return self.action in ("release", "unlock")
