"""`gridsettle convert`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli import options
from gridsettle.cli.layout_options import with_layout_options
from gridsettle.cli.progress import progress_bar

if TYPE_CHECKING:
    from gridsettle.readers.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.FILES)(convert)


@with_layout_options
def convert(
    file: Annotated[Path, typer.Argument(help="A portal's export, or another table of readings.", show_default=False)],
    layout: "Layout | None" = None,
) -> None:
    """Print a meter file as the readings CSV, and say what it was taken for."""
    from gridsettle.cli.terminal import tell
    from gridsettle.readers.conversion import read_meter_file, readings_csv

    with progress_bar("Reading") as progress:
        meter_file = read_meter_file(file, layout, progress)
    tell(meter_file.notes)
    sys.stdout.writelines(readings_csv(meter_file.series))
