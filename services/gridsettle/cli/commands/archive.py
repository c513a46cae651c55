"""`gridsettle archive`."""

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import the_service


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(archive)


def archive(month: shared.MonthOption, timeout: shared.Timeout = 300) -> None:
    """Move a closed month's series from Redis to a file in GRIDSETTLE_ARCHIVE. It can still be corrected."""
    with the_service(timeout) as workspace:
        path, removed = workspace.archive(month)
    print(f"{month} is in {path}. {removed} series left Redis.")
