"""`gridsettle init`."""

from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli import options
from gridsettle.cli.layout_options import with_layout_options
from gridsettle.cli.progress import progress_bar

if TYPE_CHECKING:
    from gridsettle.readers.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.FILES)(init)


@with_layout_options
def init(
    folder: options.Folder,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write sites.xlsx, one row a feed, in place of YAML.")] = False,
    layout: "Layout | None" = None,
) -> None:
    """Write a starting sites.yaml from the meter files in a folder."""
    from gridsettle.cli.terminal import tell
    from gridsettle.readers.entries import TO_FILL_IN
    from gridsettle.readers.starter import write_starter

    with progress_bar("Reading") as progress:
        starter = write_starter(folder, layout, progress, as_workbook=xlsx)
    tell(starter.notes)
    print(f"Wrote {starter.path} with {starter.sites} site(s). Replace each {TO_FILL_IN}, then run `gridsettle check`.")
