"""The sums and products that the texts write with Σ and Π. Both ends of a range count, as they do there."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from math import prod

from gridsettle_tariffs.derivation.formulas import Unmet

ZERO, ONE, HUNDRED = Decimal(0), Decimal(1), Decimal(100)


def total(terms: Iterable[Decimal]) -> Decimal:
    return sum(terms, ZERO)


def over_years(table: Mapping[int, Decimal], first: int, last: int) -> Decimal:
    return total(table[t] for t in range(first, last + 1))


def escalation(index: Mapping[int, Decimal], first: int, last: int) -> Decimal:
    """Π I_t / 100."""
    return prod((index[t] / 100 for t in range(first, last + 1)), start=ONE)


def priced(prices: Mapping[str, Decimal], quantities: Mapping[str, Decimal]) -> Decimal:
    """Σ price × quantity, over the quantities' keys."""
    return total(prices[key] * quantities[key] for key in quantities)


def require_whole(*weights: Decimal) -> None:
    if total(weights) != 1:
        raise Unmet(f"the weights add up to {total(weights):f}, and the text requires 1")
