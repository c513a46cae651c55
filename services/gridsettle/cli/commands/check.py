"""`gridsettle check`."""

from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import progress_bar
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.FILES)(check)


@with_layout_options
def check(
    folder: shared.Folder,
    month: Annotated[
        Month | None,
        typer.Option(parser=shared.parse_month, metavar="YYYY-MM", help="By default, each month that has readings."),
    ] = None,
    layout: "Layout | None" = None,
) -> None:
    """Report every problem of an input folder. Exit with 2 on errors, and with 3 on warnings alone."""
    from gridsettle.cli.terminal import printable
    from gridsettle.operations.folder.check import check_folder

    with progress_bar("Reading") as progress:
        report = check_folder(folder, month, layout, progress)
    for line in (*report.notes, *(f"Warning: {warning}" for warning in report.warnings)):
        print(printable(line))
    found = f"{len(report.errors)} error(s), {len(report.warnings)} warning(s)."
    print(found if report.errors or report.warnings else "No problems found.", flush=True)
    if report.errors:
        raise Refusal(*report.errors)
    raise typer.Exit(3 if report.warnings else 0)
