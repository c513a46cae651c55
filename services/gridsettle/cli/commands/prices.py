"""`gridsettle prices`: show, compare, export and check electricity price books."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from gridsettle.cli.flags.shared import PRICES, Json, LawAsOf

if TYPE_CHECKING:
    from gridsettle_tariffs.electricity.prices.book import PriceBook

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
    prices = typer.Typer(help="Show, compare, export and check electricity price books.", no_args_is_help=True)
    for command in (show, diff, export, check):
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
    from gridsettle.cli.terminal import print_table, printable
    from gridsettle.prices.finding import find_books
    from gridsettle.prices.listing import RULE, entries_of

    book = _first_of(find_books(name, law_as_of))
    entries = [entry for entry in entries_of(book) if entry.concerns(operator, voltage)]
    entries = [entry for entry in entries if everything or (entry.clause and entry.unit != RULE)]
    if as_json:
        head = book.model_dump(mode="json", include={"first_month", "last_month", "binding", "cautions"})
        print(json.dumps({"book": book.citation, **head, "entries": [entry._asdict() for entry in entries]}, indent=2))
        return
    print(_heading(book))
    print_table(("Section", "Name", "For", "Value", "Unit", "Clause"), entries, right=(3,))
    for topic, caution in book.cautions.items():
        print(printable(f"On {topic}: {caution}"))


def diff(
    old: Annotated[str, typer.Argument(help=_BOOK_HELP, show_default=False)],
    new: Annotated[str, typer.Argument(help=_BOOK_HELP, show_default=False)],
    operator: Operator = None,
    voltage: Voltage = None,
    law_as_of: LawAsOf = None,
    as_json: Json = False,
) -> None:
    """List the prices and rules in which two books differ."""
    from gridsettle.cli.terminal import print_table
    from gridsettle.prices.finding import find_books
    from gridsettle.prices.listing import differences, entries_of

    books = [_first_of(find_books(name, law_as_of)) for name in (old, new)]
    found = differences(*([each for each in entries_of(book) if each.concerns(operator, voltage)] for book in books))
    if as_json:
        print(json.dumps([difference._asdict() for difference in found], indent=2))
        return
    print(f"Old: {_heading(books[0])}\nNew: {_heading(books[1])}")
    if found:
        rows = ([cell if cell is not None else "-" for cell in difference] for difference in found)
        print_table(("Section", "Name", "For", "Old", "New", "%", "Unit"), rows, right=(3, 4, 5))
    else:
        print("The prices and rules are the same.")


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
    from gridsettle.atomic import write_whole
    from gridsettle.prices.finding import find_books, for_year
    from gridsettle_contracts.errors import Problem, Refusal
    from gridsettle_tariffs.electricity.prices.book import export_book

    books = find_books(name, law_as_of)
    content = export_book(for_year(books[-1], year) if year else _first_of(books)).encode()
    if out is None:
        sys.stdout.buffer.write(content)
        return
    if out.exists():
        raise Refusal(Problem("it exists, and may hold your edits", str(out), remedy="Name a new file, or delete it."))
    out.parent.mkdir(parents=True, exist_ok=True)
    write_whole(out, content)
    print(f"Wrote {out}. Edit it, then run `gridsettle prices check {out}`.")


def check(name: BookName) -> None:
    """Check that a book can be read, has the prices that its rules need, and agrees with itself."""
    from gridsettle.prices.finding import find_books
    from gridsettle_tariffs.electricity.prices.checks import broken_relations, missing_prices

    for book in find_books(name):
        remarks = [f"{text} A site that needs it is refused." for text in missing_prices(book)] + broken_relations(book)
        if not book.binding:
            remarks.append("It needs --indicative. Set `binding: true` once its prices are the binding ones.")
        print(_heading(book))
        for remark in remarks or ["It has all the prices that its rules need, and they agree."]:
            print(f"  {remark}")


def _first_of(books: "tuple[PriceBook, ...]") -> "PriceBook":
    if later := ", ".join(book.first_month for book in books[1:]):
        print(f"This is the book for {books[0].first_month}. It changes in {later}.", file=sys.stderr)
    return books[0]


def _heading(book: "PriceBook") -> str:
    from gridsettle.cli.terminal import printable

    binding = "" if book.binding else ", not binding"
    return printable(f"{book.citation}: {book.first_month} to {book.last_month}{binding}")
