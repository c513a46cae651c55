"""A person's say over closes: holds and locks."""

import getpass
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime

from gridsettle.operations.home import Home, Wanted, ledger_message
from gridsettle.settlement.doubts import digest
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.decisions import Action, Decision
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_contracts.sentences.sentence import Sentence


def now_text() -> str:
    return datetime.now(UTC).astimezone(PRAGUE).isoformat(timespec="milliseconds")


@dataclass(frozen=True)
class Signature:
    """Who does something, and why."""

    actor: str | None = None
    reason: str = ""
    at: str | None = None
    """In place of the clock, so that the demo always writes the same bytes."""

    def now(self) -> str:
        return self.at or now_text()

    def new_run(self, month: Month) -> str:
        return f"{month}-{digest(self)[:8] if self.at else secrets.token_hex(4)}"

    @property
    def name(self) -> str:
        """The login name, unless the actor is given."""
        try:
            return self.actor or getpass.getuser()
        except (KeyError, OSError, ImportError):  # a container's user may have no name
            return "unknown"

    def on(
        self, action: Action, month: Month, site: str | None = None, seen: str | None = None, doubt: str | None = None
    ) -> Decision:
        signed = {"actor": self.name, "reason": self.reason, "at": self.now()}
        return Decision(action=action, month=month.text, site=site, seen=seen, doubt=doubt, **signed)


UNSIGNED = Signature()
"""The login name, and no reason."""


def decide(home: Home, decision: Decision) -> Decision:
    """Returns once every close must obey it."""

    def is_known(site: str, floor: Mapping[str, int]) -> bool:
        month = Month.parse(decision.month)
        return bool(home.ledger.history(month.text, site)) or site in home.source(month, floor).plan.catalog

    def attempt() -> None:
        with home.transaction(wanted=Wanted([Month.parse(decision.month)], part23_only=True)):
            floor = home.caught_up(needs_worker=True, evaluated=False)
            month, site = decision.month, decision.site
            if decision.is_withdrawal and not sent and decision.subject not in home.ledger.oversight(month).decisions:
                raise Refusal(
                    Sentence("not_on_hold", site=site, month=month) if site else Sentence("not_locked", month=month)
                )
            if site and not (decision.is_withdrawal or is_known(site, floor)):
                raise Refusal(Sentence("no_such_site", site=site))
            sent.append(decision)
            home.append([ledger_message(decision, site or month)])
            home.ledger_applied(forwarded=False)

    sent: list[Decision] = []
    home.persevere(attempt)
    return decision
