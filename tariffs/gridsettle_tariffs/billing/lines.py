"""Pricing a quantity, and saying why one was not priced."""

from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.lines import Evidence, Line, Share
from gridsettle_tariffs.billing.money import EXACT, to_czk
from gridsettle_tariffs.pricebooks.books import Price

_NO_EVIDENCE = Evidence()


class NotCharged(NamedTuple):
    """Why a charge did not apply."""

    code: str
    clause: str
    reason: str
    feed: str | None = None
    meter: str | None = None


def priced(
    code: str,
    quantity: Decimal,
    unit: str,
    price: Price,
    *,
    share: Share | None = None,
    evidence: Evidence = _NO_EVIDENCE,
    feed: str | None = None,
    meter: str | None = None,
    detail: str | None = None,
) -> Line:
    """A line under the price's clause. This is the only place where an amount is rounded."""
    exact = EXACT.multiply(quantity, price.value)
    if share is not None:
        exact = EXACT.divide(EXACT.multiply(exact, share.days), share.of_days)
    amount = to_czk(exact)
    return Line(
        code=code,
        clause=price.clause,
        feed=feed,
        meter=meter,
        detail=detail,
        quantity=quantity,
        unit=unit,
        unit_price=price.value,
        share=share,
        amount=amount,
        delta=amount,
        evidence=evidence,
    )
