"""`gridsettle serve`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from gridsettle.cli.flags.lang import lang_option
from gridsettle.cli.flags.shared import START


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=START)(serve)


def serve(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="A folder of input files. It may be empty.")],
    port: Annotated[int, typer.Option(min=0, max=65_535, help="By default, any that is free.")] = 0,
    browser: Annotated[bool, typer.Option(help="Open the console in your browser.")] = True,
    lang: Annotated[Literal["en", "cs"] | None, lang_option("The language that the console opens in.")] = None,
) -> None:
    """Open the web console on a folder. It needs no servers."""
    from gridsettle.cli.views.serve import announce
    from gridsettle.http.console import local

    local.serve(folder, port, lang, lambda address: announce(address, in_browser=browser))
