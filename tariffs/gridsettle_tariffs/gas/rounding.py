"""(VII.5) Only a final price and a final payment are rounded.

A price is final where the text's formula ends in it. Inside the formula of a payment it is carried unrounded.
"""

from decimal import ROUND_UP, Context, Decimal

from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.money import EXACT, to_czk
from gridsettle_tariffs.pricebooks.books import Price

# Away from zero, so that a third, taken three times, does not fall just short of a tie and round down.
_CARRIED = Context(prec=24, rounding=ROUND_UP)
_LEAST_ROUNDED_CZK = Decimal("0.1")


def final_price(value: Decimal, clause: str) -> Price:
    """Half up to 0.01 Kč. That would leave a price under 0.1 Kč fewer than two significant digits, so it is carried."""
    price = carried(value)
    return Price(value=price if 0 < abs(price) < _LEAST_ROUNDED_CZK else to_czk(price), clause=clause)


def carried(value: Decimal) -> Decimal:
    """A logarithm or a quotient as a line states it: to 24 digits, which is far below a haléř."""
    return trimmed(_CARRIED.plus(value))


def carried_price(value: Decimal, clause: str) -> Price:
    return Price(value=carried(value), clause=clause)


def to_places(value: Decimal, places: int) -> Decimal:
    """Half up, for the points that name their own rounding."""
    return EXACT.quantize(value, Decimal(1).scaleb(-places))


def shown(value: Decimal) -> str:
    """A number for a formula in the evidence."""
    short = trimmed(to_places(value, 6))
    return f"{short:f}" if short == value else f"{short:f}…"
