"""Where a cost bends. Costs are piecewise linear in a booking, so the least lies at a corner."""

from collections.abc import Callable
from decimal import Decimal

ROUNDING_CZK = Decimal("0.03")
"""How far the rounding of a month's few lines can move its total off a straight line."""


def corners(cost: Callable[[int], Decimal], low: int, high: int) -> set[int]:
    """Both ends, and the whole numbers on either side of each bend or step.

    It halves each stretch whose middle is off the chord, so it finds a rule's thresholds without knowing the rule.
    `cost` should remember its answers.
    """

    def is_straight(left: int, middle: int, right: int) -> bool:
        chord = cost(left) + (cost(right) - cost(left)) * (middle - left) / (right - left)
        return abs(cost(middle) - chord) <= ROUNDING_CZK

    def between(left: int, right: int) -> list[int]:
        middle = (left + right) // 2
        if middle == left or is_straight(left, middle, right):
            return []
        return [*between(left, middle), middle, *between(middle, right)]

    points = [low, *between(low, high), high]
    inner = zip(points, points[1:], points[2:], strict=False)
    return {low, high, *(middle for left, middle, right in inner if not is_straight(left, middle, right))}
