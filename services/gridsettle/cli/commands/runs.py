"""`gridsettle runs`."""

from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import workspace_of
from gridsettle_contracts.months import Month


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.LEDGER)(runs)


def runs(
    month: Annotated[
        Month | None, typer.Option(parser=shared.parse_month, metavar="YYYY-MM", help="Only this month's.")
    ] = None,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 60,
    folder: shared.FolderOption = None,
) -> None:
    """List the closes: who ran each, when and why, and what it issued."""
    from gridsettle.cli.views.runs import print_runs

    with workspace_of(folder, timeout) as workspace:
        found = workspace.runs(month)
    print_runs(found, as_json=as_json)
