"""What `history` prints."""

from collections.abc import Sequence

from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.close import print_differences
from gridsettle.cli.views.statements import causes_text, status_of
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


def print_history(site: str, month: Month, revisions: Sequence[Statement], *, as_json: bool) -> None:
    if not revisions:
        tell([Sentence("views:nothing_issued", site=site, month=month)])
    elif as_json:
        print(*(statement.model_dump_json() for statement in revisions), sep="\n")
    else:
        rows = [
            (str(s.revision), status_of(s), s.operator, czk(s.total), czk(s.delta, "+"), causes_text(s.causes))
            for s in revisions
        ]
        print_table(
            (
                Sentence("views:rev"),
                Sentence("views:status"),
                Sentence("views:operator"),
                Sentence("views:total_czk"),
                Sentence("views:delta_czk"),
                Sentence("views:cause"),
            ),
            rows,
            right=(0, 3, 4),
        )
        for statement in revisions[1:]:
            print_differences(statement)
