"""`gridsettle derive`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags.shared import PRICES, Json

_COLUMNS = ("Value", "Unit", "Clause", "Meaning")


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
    if (methods or example) and (settings or book or prices or as_json or depth is not None):
        raise typer.BadParameter("--example and --list only print; save the example and give it as FILE")
    if year is not None and not example:
        raise typer.BadParameter("--year goes with --example; a file states its own year")
    if prices and not book:
        raise typer.BadParameter("--prices goes with --book")
    if methods:
        _print_methods()
    elif example:
        from gridsettle.prices.derive.examples import example_text
        from gridsettle.prices.derive.requests import method_named

        typer.echo(example_text(method_named(file or "transmission"), year, results or ()).encode(), nl=False)
    elif file is None or not Path(file).is_file():
        raise typer.BadParameter(f"there is no file {file}" if file else "give FILE, --example or --list")
    else:
        _derive(Path(file), settings or [], results or [], depth, book, prices, as_json=as_json)


def _print_methods() -> None:
    from gridsettle.cli.terminal import print_table
    from gridsettle_tariffs.derivation.catalogue import METHODS

    rows = [(m.name, m.title, m.text.name, f"{m.text.years[0]}-{m.text.years[-1]}") for m in METHODS.values()]
    print_table(("Method", "Subject", "Text", "Years"), rows)


def _derive(
    file: Path,
    settings: list[str],
    results: list[str],
    depth: int | None,
    book: Path | None,
    base: Path | None,
    *,
    as_json: bool,
) -> None:
    from gridsettle.cli.terminal import print_table, tell
    from gridsettle.prices.derive import showing
    from gridsettle.prices.derive.books import write_book
    from gridsettle.prices.derive.requests import changed, read_request, worked_out
    from gridsettle_contracts.errors import Refusal

    original = read_request(file, results)
    request, asked = changed(original, settings)
    derivation = worked_out(request)
    notes, changes = list(derivation.notes), []
    if settings:
        try:
            changes = showing.changes_between(worked_out(original), derivation, asked)
        except Refusal:
            notes.append("The file gives no result without --set, so there is nothing to compare with.")
    written = write_book(request, derivation, book, base) if book else []
    if as_json:
        typer.echo(showing.as_json(request, derivation, changes, notes).encode(), nl=False)
        tell(written)
        return
    print(*showing.heading(request), sep="\n", end="\n\n")
    if depth != 0:
        print_table(("Symbol", *_COLUMNS), showing.tree_rows(derivation, depth), right=[1])
        print()
    print_table(("Result", *_COLUMNS), showing.result_rows(derivation), right=[1])
    if changes:
        print()
        header = ("With --set", "Before", "After", "Change", "", "Unit", "Clause")
        print_table(header, showing.change_rows(changes), right=(1, 2, 3, 4))
    sys.stdout.flush()
    tell([*(f"Note: {note}" for note in notes), *written])
