"""Exact conversions from whole watts, and numbers as text."""

from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.money import EXACT

Watts = NDArray[np.signedinteger]
Mask = NDArray[np.bool_]
"""Both have a slot for each quarter-hour of the month."""

ZERO = Decimal(0)
_FINEST = Decimal("1E-12")


def kw(power_w: int) -> Decimal:
    return Decimal(power_w) / 1000


def whole_w(power_kw: Decimal) -> int:
    return int(EXACT.to_integral_value(power_kw * 1000))


def kwh(total_w: int) -> Decimal:
    """The energy of quarter-hours whose mean powers add up to `total_w`."""
    return Decimal(total_w) / 4000


def mega(kilo: Decimal) -> Decimal:
    """kW as MW, kWh as MWh, or a price per MW as one per kW."""
    return kilo / 1000


def finite(quotient: Decimal) -> Decimal:
    """A quotient rounded to twelve places, so that a line can print the very quantity that was priced."""
    return trimmed(EXACT.quantize(quotient, _FINEST))


def union(*masks: Mask | None) -> Mask | None:
    result = None
    for mask in masks:
        if mask is not None:
            result = mask if result is None else result | mask
    return result
