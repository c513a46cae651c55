"""`gridsettle gas`."""

from typing import Annotated, Literal

import typer

from gridsettle.cli.flags.shared import PRICES, Json, Prices
from gridsettle.cli.views.bills import Example, InputFile, PrintPrices, run_calculator

Section = Literal[
    "distribution", "band", "cng", "production", "direct", "border", "storage", "regional", "market_operator"
]


def register(app: typer.Typer) -> None:
    app.command("gas", rich_help_panel=PRICES)(gas)


def gas(
    file: InputFile = None,
    prices: Prices = None,
    as_json: Json = False,
    example: Example = False,
    section: Annotated[Section | None, typer.Option("--section", help="With --example: the kind of input.")] = None,
    print_prices: PrintPrices = False,
) -> None:
    """Bill a month of gas distribution, transmission or market operator's services."""
    from gridsettle.prices.calculators.gas import calculate

    if section and not example:
        raise typer.BadParameter("--section goes with --example")
    run_calculator(
        lambda path: calculate(path, prices),
        file,
        as_json=as_json,
        example=f"gas-{section or 'distribution'}" if example else None,
        book="gas" if print_prices else None,
    )
