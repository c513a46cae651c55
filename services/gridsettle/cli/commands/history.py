"""`gridsettle history`."""

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import workspace_of


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.LEDGER)(history)


def history(
    site: shared.SiteOption,
    month: shared.MonthOption,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 60,
    folder: shared.FolderOption = None,
) -> None:
    """List a site-month's issued revisions, and what each correction changed."""
    from gridsettle.cli.views.history import print_history

    with workspace_of(folder, timeout) as workspace:
        revisions = workspace.history(site, month)
    print_history(site, month, revisions, as_json=as_json)
