"""What `runs` prints."""

from collections.abc import Sequence

from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle_contracts.messages.runs import Run


def print_runs(runs: Sequence[Run], *, as_json: bool) -> None:
    if not runs:
        tell(["No close is on record."])
    elif as_json:
        print(*(run.model_dump_json() for run in runs), sep="\n")
    else:
        header = ("Run", "Began", "Actor", "Statements", "Delta Kč", "Reports", "Held", "Accepted", "Reason")
        rows = [(run.id, run.began[:16].replace("T", " "), run.actor, *_figures(run), run.reason) for run in runs]
        print_table(header, rows, right=range(3, 8))


def _figures(run: Run) -> tuple[str, ...]:
    rest = map(str, (run.reports, run.held, len(run.accepted))) if run.ended else ("not ended", "", "")
    return str(run.statements), czk(run.delta, "+"), *rest
