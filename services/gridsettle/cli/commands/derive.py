"""`gridsettle derive`."""

from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags.shared import PRICES, Json


def register(app: typer.Typer) -> None:
    app.command("derive", rich_help_panel=PRICES)(derive)


def derive(
    file: Annotated[
        str | None,
        typer.Argument(metavar="FILE", help="The input, in YAML. With --example: a method.", show_default=False),
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Show what this change does to the price. May be repeated."),
    ] = None,
    results: Annotated[
        list[str] | None, typer.Option("--result", metavar="SYMBOL", help="Derive only this. May be repeated.")
    ] = None,
    depth: Annotated[int | None, typer.Option("--depth", min=0, help="Show only so many levels of the tree.")] = None,
    book: Annotated[
        Path | None,
        typer.Option("--book", dir_okay=False, metavar="FILE", help="Write a price book for `settle --indicative`."),
    ] = None,
    prices: Annotated[
        Path | None,
        typer.Option(
            "--prices", exists=True, dir_okay=False, metavar="FILE", help="With --book: the book to start from."
        ),
    ] = None,
    as_json: Json = False,
    example: Annotated[bool, typer.Option("--example", help="Print a working input, with invented figures.")] = False,
    year: Annotated[int | None, typer.Option("--year", help="With --example: the regulated year.")] = None,
    methods: Annotated[bool, typer.Option("--list", help="List the methods.")] = False,
) -> None:
    """Derive unit prices from the regulator's formulas, and show every value on the way."""
    from gridsettle.cli.views.derive import print_derived, print_methods
    from gridsettle.operations import derive as deriving

    if (methods or example) and (settings or book or prices or as_json or depth is not None):
        raise typer.BadParameter("--example and --list only print; save the example and give it as FILE")
    if year is not None and not example:
        raise typer.BadParameter("--year goes with --example; a file states its own year")
    if prices and not book:
        raise typer.BadParameter("--prices goes with --book")
    if methods:
        print_methods()
    elif example:
        from gridsettle.prices.derive.examples import example_text
        from gridsettle.prices.derive.requests import method_named

        typer.echo(example_text(method_named(file or "transmission"), year, results or ()).encode(), nl=False)
    elif file is None or not Path(file).is_file():
        raise typer.BadParameter(f"there is no file {file}" if file else "give FILE, --example or --list")
    else:
        print_derived(deriving.derive(Path(file), settings or [], results or [], book, prices), depth, as_json=as_json)
