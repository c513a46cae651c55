"""A market participant's input file, billed."""

from pathlib import Path

from gridsettle.prices.calculators.shipped import book_for
from gridsettle.typed_input.yaml_files import blaming, read_model
from gridsettle_tariffs.billing.bills import Bill
from gridsettle_tariffs.market.book import MarketBook
from gridsettle_tariffs.market.fees import bill_market_fees
from gridsettle_tariffs.market.participant import Participant


def calculate(path: Path, prices: Path | None = None) -> Bill:
    participant = read_model(path, Participant)
    with blaming(path):
        return bill_market_fees(participant, book_for(participant.billed_month, "market", MarketBook, prices))
