"""What a person has decided about a month or a site."""

from typing import Literal, Self

from pydantic import model_validator

from gridsettle_contracts.ean import Ean
from gridsettle_contracts.messages.ledger_format import SecondFormat
from gridsettle_contracts.messages.runs import Actor, Instant, Reason
from gridsettle_contracts.months import MonthText
from gridsettle_contracts.sentences.sentence import Sentence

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
    at: Instant
    seen: str | None = None
    """Of an acceptance: a digest of the data that was accepted."""
    doubt: str | None = None
    """Of an acceptance: why that data was held."""

    @model_validator(mode="after")
    def _fits_its_action(self) -> Self:
        if (self.site is None) != (self.action in ("lock", "unlock")) or (self.seen is None) == (
            self.action == "accept"
        ):
            raise ValueError(Sentence("messages:lock_names_no"))
        return self

    @staticmethod
    def subject_of(site: str | None, seen: str | None = None) -> str:
        return "/".join(filter(None, (site, seen))) or "month"

    @property
    def subject(self) -> str:
        """The last decision on a subject is the one that counts."""
        return self.subject_of(self.site, self.seen)

    @property
    def is_withdrawal(self) -> bool:
        return self.action in ("release", "unlock")
