"""What `messages` and `void` print."""

import sys
from collections.abc import Sequence

from gridsettle.cli.terminal import print_table, tell
from gridsettle.operations.service.void import SentMessage
from gridsettle_contracts.messages.ledger_input import MessageVoided


def print_messages(found: Sequence[SentMessage], *, as_json: bool) -> None:
    if not found:
        tell(["No accepted message matches. `gridsettle rejected list` has the others."])
    elif as_json:
        sys.stdout.writelines(f"{message.model_dump_json()}\n" for message in found)
    else:
        print_table(("Place", "Sent", "State", "Message"), ((m.place, m.sent, m.state, m.beginning) for m in found))


def print_voided(void: MessageVoided) -> None:
    others = f", and {void.copies - 1} more with the same content" if void.copies > 1 else ""
    print(f"Voided {void.place}{others}. The next close corrects whatever was issued from it.")
