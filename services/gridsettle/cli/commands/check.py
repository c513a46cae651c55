"""`gridsettle check`."""

from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import progress_bar
from gridsettle.cli.terminal import say
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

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
    from gridsettle.operations.folder.check import check_folder

    with progress_bar(Sentence("operations:reading")) as progress:
        report = check_folder(folder, month, layout, progress)
    for line in (*report.notes, *(Sentence("cli:warning", warning=str(warning)) for warning in report.warnings)):
        say(line)
    found = Sentence("cli:error_warning", count=len(report.errors), other_count=len(report.warnings))
    say(found if report.errors or report.warnings else Sentence("cli:no_problems_found"))
    if report.errors:
        raise Refusal(*report.errors)
    raise typer.Exit(3 if report.warnings else 0)
