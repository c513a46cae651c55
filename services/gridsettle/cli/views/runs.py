"""What `runs` prints."""

from collections.abc import Sequence
from datetime import datetime

from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle_contracts.messages.runs import Run
from gridsettle_contracts.sentences.sentence import Sentence


def print_runs(runs: Sequence[Run], *, as_json: bool) -> None:
    if not runs:
        tell([Sentence("views:no_close_record")])
    elif as_json:
        print(*(run.model_dump_json() for run in runs), sep="\n")
    else:
        header = (
            Sentence("views:run"),
            Sentence("views:began"),
            Sentence("views:actor"),
            Sentence("views:statements"),
            Sentence("views:delta_czk"),
            Sentence("views:reports"),
            Sentence("views:held"),
            Sentence("views:accepted_2"),
            Sentence("views:reason"),
        )
        rows = [
            (
                run.id,
                Sentence("views:minute", time=datetime.fromisoformat(run.began)),
                run.actor,
                *_figures(run),
                run.reason,
            )
            for run in runs
        ]
        print_table(header, rows, right=range(3, 8))


def _figures(run: Run) -> tuple[str, ...]:
    rest = map(str, (run.reports, run.held, len(run.accepted))) if run.ended else (Sentence("views:not_ended"), "", "")
    return str(run.statements), czk(run.delta, "+"), *rest
