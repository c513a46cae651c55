"""`gridsettle market-fees`."""

import typer

from gridsettle.cli.flags.shared import PRICES, Json, Prices
from gridsettle.cli.views.bills import BookYear, Example, InputFile, PrintPrices, run_calculator


def register(app: typer.Typer) -> None:
    app.command("market-fees", rich_help_panel=PRICES)(market_fees)


def market_fees(
    file: InputFile = None,
    prices: Prices = None,
    as_json: Json = False,
    example: Example = False,
    print_prices: PrintPrices = False,
    year: BookYear = None,
) -> None:
    """Bill a month of the electricity market operator's fees."""
    from gridsettle.prices.calculators.market import calculate

    run_calculator(
        lambda path: calculate(path, prices),
        file,
        as_json=as_json,
        example="market-fees" if example else None,
        book="market" if print_prices else None,
        year=year,
    )
