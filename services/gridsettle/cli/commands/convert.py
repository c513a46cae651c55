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
    file: Annotated[Path, typer.Argument(help="A table of readings, or an activation document.", show_default=False)],
    layout: "Layout | None" = None,
) -> None:
    """Print a meter file as the readings CSV, or an activation document as the activations CSV."""
    from gridsettle.cli.terminal import tell
    from gridsettle.operations.folder.convert import converted

    with progress_bar("Reading") as progress:
        notes, lines = converted(file, layout, progress)
    tell(notes)
    sys.stdout.writelines(lines)
