"""Exact amounts. No float touches one."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

EXACT = Context(prec=80, rounding=ROUND_HALF_UP)
"""Wide enough that a product is exact, and a quotient never rounds to a false tie."""

HALER = Decimal("0.01")
ZERO_CZK = Decimal("0.00")


def to_czk(value: Decimal) -> Decimal:
    """Round half up to 0.01 Kč."""
    return EXACT.quantize(value, HALER) or ZERO_CZK


def total_czk(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, ZERO_CZK)
