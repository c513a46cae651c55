"""A last-resort input file, billed."""

from pathlib import Path

from gridsettle.prices.calculators.readings import readings_kwh
from gridsettle.prices.calculators.series import EURO_PRICES, EXCHANGE_RATES, ONE, Column
from gridsettle.prices.calculators.shipped import book_for
from gridsettle.typed_input.yaml_files import blaming, read_model
from gridsettle_contracts.values import Quantity
from gridsettle_tariffs.billing.bills import Bill
from gridsettle_tariffs.last_resort.book import LastResortBook
from gridsettle_tariffs.last_resort.price import bill_last_resort
from gridsettle_tariffs.last_resort.supply import Supply

_SERIES = {
    "day_ahead_eur_per_mwh": EURO_PRICES.by_quarter_hour,
    "czk_per_eur": EXCHANGE_RATES.by_day,
    "profile": Column(dict.fromkeys(("index", "tdd"), ONE), Quantity).by_quarter_hour,
    "readings_kwh": readings_kwh,
}


def calculate(path: Path, prices: Path | None = None) -> Bill:
    supply = read_model(path, Supply, _SERIES)
    with blaming(path):
        return bill_last_resort(supply, book_for(supply.billed_month, "last_resort", LastResortBook, prices))
