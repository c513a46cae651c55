"""What `history` prints."""

from collections.abc import Sequence

from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.close import print_differences
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month


def print_history(site: str, month: Month, revisions: Sequence[Statement], *, as_json: bool) -> None:
    if not revisions:
        tell([f"Nothing is issued for {site} in {month}."])
    elif as_json:
        print(*(statement.model_dump_json() for statement in revisions), sep="\n")
    else:
        rows = [
            (str(s.revision), s.status, s.operator, czk(s.total), czk(s.delta, "+"), ", ".join(s.causes))
            for s in revisions
        ]
        print_table(("Rev", "Status", "Operator", "Total Kč", "Delta Kč", "Cause"), rows, right=(0, 3, 4))
        for statement in revisions[1:]:
            print_differences(statement)
