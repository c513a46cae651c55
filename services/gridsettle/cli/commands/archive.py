"""`gridsettle archive`."""

import typer

from gridsettle.cli.flags import shared


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(archive)


def archive(month: shared.MonthOption, timeout: shared.Timeout = 300) -> None:
    """Move a closed month's series from Redis to a file in GRIDSETTLE_ARCHIVE. It can still be corrected."""
    from gridsettle.operations.service import archive as archiving
    from gridsettle.operations.service.session import service
    from gridsettle.settings import load_settings

    with service(load_settings(), timeout) as running:
        path, removed = archiving.archive(running, month)
    print(f"{month} is in {path}. {removed} series left Redis.")
