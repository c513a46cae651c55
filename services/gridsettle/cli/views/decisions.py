"""What `hold`, `release`, `lock` and `unlock` print."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gridsettle_contracts.messages.decisions import Decision

_SAID = {
    "hold": "{site} is on hold in {month}. `gridsettle release {site} --month {month}` ends that.",
    "release": "{site} is released. The next close of {month} issues what is pending for it.",
    "lock": "{month} is locked. `gridsettle unlock --month {month}` ends that.",
    "unlock": "{month} is unlocked. The next close issues what is pending, which `gridsettle status` shows.",
}


def print_decision(decision: "Decision") -> None:
    print(_SAID[decision.action].format(site=decision.site, month=decision.month))
