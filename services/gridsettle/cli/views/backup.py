"""What `backup`, `restore` and `verify` print."""

import sys
from collections.abc import Iterable, Sequence

from gridsettle.operations.service.backup import BackedUp
from gridsettle.operations.service.restore import Restored
from gridsettle.operations.service.verify import Verified


def print_backed_up(backed_up: BackedUp) -> None:
    print(
        f"The backup is in {backed_up.folder}. Months: {_span(backed_up.months)}. Ledger records: {backed_up.records}."
    )
    _warn([*backed_up.notes, *filter(None, [backed_up.fault])])


def print_restored(restored: Restored) -> None:
    if restored.was_done:
        print("This was restored already, and nothing was sent.")
        return
    locked = ", ".join(restored.locked) or "none"
    print(f"Restored. Later statements taken in: {restored.later_statements}. Locked: {locked}.")
    print(
        "The original may have issued more. Make sure that it closes nothing from now on, compare `gridsettle status` "
        "with what was billed, and then run `gridsettle unlock --month` for each month."
    )
    _warn(restored.notes)


def print_verified(verified: Verified) -> None:
    if verified.differences:
        print("\n".join(verified.differences))
        _warn(verified.remedies)
    else:
        print(
            f"Nothing differs. Series: {verified.series}. Archives: {verified.archives}. "
            f"Issued statements and reports: {verified.issued}."
        )


def _span(months: Sequence[str]) -> str:
    return f"{len(months)}, from {months[0]} to {months[-1]}" if months[2:] else " and ".join(months) or "none"


def _warn(notes: Iterable[str]) -> None:
    for note in notes:
        print(note, file=sys.stderr)
