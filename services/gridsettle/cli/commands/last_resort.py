"""`gridsettle last-resort`."""

import typer

from gridsettle.cli.flags.shared import PRICES, Json, Prices
from gridsettle.cli.views.bills import BookYear, Example, InputFile, PrintPrices, run_calculator


def register(app: typer.Typer) -> None:
    app.command("last-resort", rich_help_panel=PRICES)(last_resort)


def last_resort(
    file: InputFile = None,
    prices: Prices = None,
    as_json: Json = False,
    example: Example = False,
    print_prices: PrintPrices = False,
    year: BookYear = None,
) -> None:
    """Bill a month of electricity from the supplier of last resort."""
    from gridsettle.prices.calculators.last_resort import calculate

    run_calculator(
        lambda path: calculate(path, prices),
        file,
        as_json=as_json,
        example="last-resort" if example else None,
        book="last_resort" if print_prices else None,
        year=year,
    )
