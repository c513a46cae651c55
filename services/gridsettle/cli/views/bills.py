"""What `gas`, `market-fees` and `last-resort` share: their options, and how a bill is printed."""

import sys
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from gridsettle_contracts.messages.lines import Line
    from gridsettle_tariffs.billing.bills import Bill

InputFile = Annotated[
    Path | None,
    typer.Argument(exists=True, dir_okay=False, metavar="FILE", help="The input, in YAML.", show_default=False),
]
Example = Annotated[bool, typer.Option("--example", help="Print an input that works as it is.")]
PrintPrices = Annotated[
    bool, typer.Option("--print-prices", help="Print the shipped price book, to edit for --prices.")
]
BookYear = Annotated[int | None, typer.Option("--year", help="With --print-prices: the year, if not the newest.")]


def run_calculator(
    calculate: Callable[[Path], "Bill"],
    file: Path | None,
    *,
    as_json: bool,
    example: str | None,
    book: str | None,
    year: int | None = None,
) -> None:
    """Bill a file, or print the named example, or the named tariff package's price book."""
    from gridsettle.prices.calculators.shipped import book_text, example_text

    if [file, example, book].count(None) != 2:
        raise typer.BadParameter("give one of FILE, --example and --print-prices")
    if year is not None and not book:
        raise typer.BadParameter("--year goes with --print-prices; a file states its own month")
    if example:
        _print_utf8(example_text(example))
    if book:
        _print_utf8(book_text(book, year))
    if file:
        bill = calculate(file)
        if as_json:
            _print_utf8(bill.model_dump_json(indent=2) + "\n")
        else:
            print_bill(bill)
        if bill.status != "final":
            raise typer.Exit(3)


def print_bill(bill: "Bill") -> None:
    from gridsettle.cli.terminal import czk, print_table, printable, tell

    heading = (bill.name, bill.reference, bill.month, f"prices of {bill.price_book}", bill.status)
    print(printable(", ".join(filter(None, heading))), end="\n\n")
    rows = [
        (f"({line.clause})", _name_of(line), _short(line.quantity), line.unit, _price_of(line), czk(line.amount))
        for line in bill.lines
    ]
    rows.append(("", "Total without VAT", "", "", "", czk(bill.total)))
    print_table(("Clause", "Charge", "Quantity", "Unit", "Unit price Kč", "Amount Kč"), rows, right=(2, 4, 5))
    if workings := [f"{_name_of(line)}: {text}" for line in bill.lines if (text := _evidence_of(line))]:
        print("", *map(printable, workings), sep="\n")
    sys.stdout.flush()
    tell(f"Warning: {warning}" for warning in bill.warnings)


def _print_utf8(text: str) -> None:
    """These are saved to files, whatever the console's encoding."""
    typer.echo(text.encode(), nl=False)


def _name_of(line: "Line") -> str:
    return f"{line.code} ({line.detail})" if line.detail else line.code


def _short(number: Decimal, least_places: int = 0) -> str:
    """At most six places, and `…` where the JSON has more."""
    whole, _, places = f"{number:,f}".partition(".")
    places = places.rstrip("0").ljust(least_places, "0")
    return whole + (f".{places[:6]}" if places else "") + ("…" if places[6:] else "")


def _price_of(line: "Line") -> str:
    share = f" × {line.share.days}/{line.share.of_days}" if line.share else ""
    return _short(line.unit_price, 2) + share


def _evidence_of(line: "Line") -> str:
    figures = [f"{name} {_short(value)}" for name, value in line.evidence.figures.items()]
    return "; ".join(filter(None, [line.evidence.formula, *figures]))
