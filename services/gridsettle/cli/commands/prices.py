"""`gridsettle prices`: show, compare, export, check and load electricity price books."""

import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from gridsettle.cli.flags.shared import PRICES, Actor, FolderOption, Indicative, Json, LawAsOf, Reason, Timeout
from gridsettle.cli.progress import ON_TERMINAL
from gridsettle.cli.workspaces import the_folder, the_service

_BOOK_HELP = "A month, a year, or a book's file."
BookName = Annotated[str, typer.Argument(metavar="BOOK", help=_BOOK_HELP, show_default=False)]
Operator = Annotated[
    Literal["ceps", "cez", "egd", "pre", "uced", "sv"] | None,
    typer.Option("--operator", case_sensitive=False, help="Only what applies under this operator."),
]
Voltage = Annotated[
    Literal["VVN", "VN", "NN"] | None,
    typer.Option("--voltage", case_sensitive=False, help="Only what applies at this voltage."),
]


def register(app: typer.Typer) -> None:
    prices = typer.Typer(help="Show, compare, export, check and load electricity price books.", no_args_is_help=True)
    for command in (show, diff, export, check, load, loaded):
        prices.command()(command)
    app.add_typer(prices, name="prices", rich_help_panel=PRICES)


def show(
    name: BookName,
    operator: Operator = None,
    voltage: Voltage = None,
    everything: Annotated[bool, typer.Option("--all", help="Also the rules and the power factor's tables.")] = False,
    law_as_of: LawAsOf = None,
    as_json: Json = False,
) -> None:
    """List a book's prices, each with its unit and clause."""
    from gridsettle.cli.views.prices import print_book
    from gridsettle.operations import price_books

    print_book(*price_books.show(name, law_as_of, operator, voltage, everything, ON_TERMINAL), as_json=as_json)


def diff(
    old: Annotated[str, typer.Argument(help=_BOOK_HELP, show_default=False)],
    new: Annotated[str, typer.Argument(help=_BOOK_HELP, show_default=False)],
    operator: Operator = None,
    voltage: Voltage = None,
    law_as_of: LawAsOf = None,
    as_json: Json = False,
) -> None:
    """List the prices and rules in which two books differ."""
    from gridsettle.cli.views.prices import print_differences
    from gridsettle.operations import price_books

    print_differences(*price_books.diff((old, new), law_as_of, operator, voltage, ON_TERMINAL), as_json=as_json)


def export(
    name: BookName,
    out: Annotated[
        Path | None, typer.Option("--out", dir_okay=False, metavar="FILE", help="A new file. Else standard output.")
    ] = None,
    year: Annotated[
        int | None,
        typer.Option("--for-year", min=1971, max=2198, metavar="YEAR", help="Make it a draft for that year."),
    ] = None,
    law_as_of: LawAsOf = None,
) -> None:
    """Write a book as YAML, to edit and then pass with --prices."""
    from gridsettle.operations import price_books

    content = price_books.export(name, out, year, law_as_of, ON_TERMINAL)
    if out:
        print(f"Wrote {out}. Edit it, then run `gridsettle prices check {out}`.")
    else:
        sys.stdout.buffer.write(content)


def check(name: BookName) -> None:
    """Check that a book can be read, has the prices that its rules need, and agrees with itself."""
    from gridsettle.cli.views.prices import print_checked
    from gridsettle.operations import price_books

    print_checked(price_books.check(name))


def load(
    name: BookName,
    indicative: Indicative = False,
    reason: Reason = "",
    actor: Actor = None,
    timeout: Timeout = 300,
    folder: FolderOption = None,
) -> None:
    """Give a book to the whole installation, with no restart. A closed month keeps its prices."""
    from gridsettle.cli.views.loaded_prices import print_load

    with the_folder(folder, timeout) if folder else the_service(timeout, create_topics=True) as workspace:
        print_load(workspace.prices_load(name, indicative=indicative, reason=reason, actor=actor))


def loaded(as_json: Json = False, timeout: Timeout = 10, folder: FolderOption = None) -> None:
    """List the installation's own books. The first that covers a month prices it, until a close records its terms."""
    from gridsettle.cli.views.loaded_prices import print_loaded

    with the_folder(folder, timeout) if folder else the_service(timeout) as workspace:
        print_loaded(workspace.prices_loaded(), as_json=as_json)
