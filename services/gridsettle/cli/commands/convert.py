"""`gridsettle convert`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import progress_bar

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.FILES)(convert)


@with_layout_options
def convert(
    file: Annotated[Path, typer.Argument(help="A portal's export, or another table of readings.", show_default=False)],
    layout: "Layout | None" = None,
) -> None:
    """Print a meter file as the readings CSV, and say what it was taken for."""
    from gridsettle.cli.terminal import tell
    from gridsettle.operations.folder.convert import read_meter_file, readings_csv

    with progress_bar("Reading") as progress:
        meter_file = read_meter_file(file, layout, progress)
    tell(meter_file.notes)
    sys.stdout.writelines(readings_csv(meter_file.series))
