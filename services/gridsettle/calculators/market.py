"""A market participant's input file, billed."""

from pathlib import Path

from gridsettle.calculators.documents import blaming, read_model
from gridsettle.calculators.shipped import book_for
from gridsettle_tariffs.billing.bills import Bill
from gridsettle_tariffs.market.book import MarketBook
from gridsettle_tariffs.market.fees import bill_market_fees
from gridsettle_tariffs.market.participant import Participant


def calculate(path: Path, prices: Path | None = None) -> Bill:
    participant = read_model(path, Participant)
    with blaming(path):
        return bill_market_fees(participant, book_for(participant.billed_month, "market", MarketBook, prices))
