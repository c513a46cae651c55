"""`gridsettle archive`."""

import typer

from gridsettle.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.SERVICE)(archive)


def archive(month: options.MonthOption, timeout: options.Timeout = 300) -> None:
    """Move a closed month's series from Redis to a file in GRIDSETTLE_ARCHIVE. It can still be corrected."""
    from gridsettle.closing import archive as archiving
    from gridsettle.closing.service import service
    from gridsettle.settings import load_settings

    with service(load_settings(), timeout) as running:
        path, removed = archiving.archive(running, month)
    print(f"{month} is in {path}. {removed} series left Redis.")
