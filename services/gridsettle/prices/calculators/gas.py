"""A gas input file, billed."""

from decimal import Decimal
from pathlib import Path

from gridsettle.prices.calculators.series import EURO_PRICES, EXCHANGE_RATES, ONE, Column
from gridsettle.prices.calculators.shipped import book_for
from gridsettle.typed_input.yaml_files import blaming, read_model
from gridsettle_contracts.values import Quantity
from gridsettle_tariffs.billing.bills import Bill
from gridsettle_tariffs.gas.account import GasAccount, bill_gas
from gridsettle_tariffs.gas.book import GasBook

# Thousands come first: a heading that ends in `tis_m3` ends in `m3` too.
_VOLUME = Column(
    dict.fromkeys(("thousand_m3", "tis_m3"), Decimal(1000))
    | dict.fromkeys(("volume_m3", "m3", "objem_m3", "spotreba_m3", "odber_m3"), ONE),
    Quantity,
)
_ENERGY = Column(
    {
        f"{name}{unit}": factor
        for unit, factor in (("mwh", ONE), ("kwh", Decimal("0.001")))
        for name in ("energy_", "", "energie_", "spotreba_", "odber_")
    },
    Quantity,
)
_SERIES = {
    "daily_m3": _VOLUME.by_day,
    "history_m3": _VOLUME.by_day,
    "daily_mwh": _ENERGY.by_day,
    "ncg_eur_per_mwh": EURO_PRICES.by_day,
    "ote_eur_per_mwh": EURO_PRICES.by_day,
    "czk_per_eur": EXCHANGE_RATES.by_day,
}


def calculate(path: Path, prices: Path | None = None) -> Bill:
    account = read_model(path, GasAccount, _SERIES)
    with blaming(path):
        return bill_gas(account, book_for(account.billed_month, "gas", GasBook, prices))
