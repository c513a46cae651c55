"""What `hold`, `release`, `lock` and `unlock` print."""

from typing import TYPE_CHECKING

from gridsettle.cli.terminal import say
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

if TYPE_CHECKING:
    from gridsettle_contracts.messages.decisions import Decision


def print_decision(decision: "Decision") -> None:
    say(Sentence(f"views:decided.{decision.action}", site=decision.site, month=Month.parse(decision.month)))
