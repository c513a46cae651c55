"""`gridsettle demo`."""

from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags.shared import START


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=START)(demo)


def demo(
    out: Annotated[
        Path, typer.Option("--out", file_okay=False, metavar="DIR", help="Where its input and output folders go.")
    ] = Path("demo"),
) -> None:
    """Settle a small invented network, and leave its input for you to edit. It needs no servers."""
    from gridsettle.cli.views.demo import print_demo
    from gridsettle.operations.folder.demo import run_demo

    print_demo(run_demo(out), out)
