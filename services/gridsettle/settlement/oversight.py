"""What people have decided about a month, and the limits from which they want to be asked."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.sentences.sentence import Sentence


class Limits(NamedTuple):
    factor: Decimal = Decimal(3)
    """How many times its reserved power a feed may reach without a review."""
    above_czk: Decimal | None = None
    """A correction with a larger delta is held for review."""


@dataclass(frozen=True)
class Oversight:
    limits: Limits = field(default_factory=Limits)
    decisions: Mapping[str, Decision] = field(default_factory=dict)
    """Those that stand, by subject."""

    @staticmethod
    def of(limits: Limits, decisions: Iterable[Decision]) -> "Oversight":
        """From decisions in the order in which they were made."""
        last = {decision.subject: decision for decision in decisions}
        return Oversight(limits, {subject: each for subject, each in last.items() if not each.is_withdrawal})

    @property
    def lock(self) -> Decision | None:
        return self.decisions.get(Decision.subject_of(None))

    @property
    def holds(self) -> list[Decision]:
        return [decision for _, decision in sorted(self.decisions.items()) if decision.action == "hold"]

    def hold_on(self, site: str) -> Decision | None:
        return self.decisions.get(Decision.subject_of(site))

    def has_accepted(self, site: str, seen: str) -> bool:
        return Decision.subject_of(site, seen) in self.decisions


def worded(decision: Decision) -> Sentence:
    """A hold or a lock, with the way to end it."""
    at = datetime.fromisoformat(decision.at)
    who = Sentence(
        "decided.reason" if decision.reason else "decided", actor=decision.actor, at=at, reason=decision.reason
    )
    if decision.site:
        return Sentence("on_hold", who=who, site=decision.site, month=decision.month)
    return Sentence("locked", who=who, month=decision.month)
