"""Portals often export values with the transformer's losses already added. Adding them again would overcharge."""

import math
from collections.abc import Iterator
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from gridsettle.settlement.inputs import Inputs
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Meter, Site, Transformer, in_month

_ENOUGH_VALUES = 12
"""Distinct values. At 4 %, each is a multiple by chance one time in 13."""


def doubled_losses(inputs: Inputs) -> Iterator[Problem]:
    """A warning for each meter that has `loss_percent`, and whose every value is a multiple of one plus it."""
    for site in inputs.sites:
        for meter in (meter for feed in site.feeds for meter in feed.meters) if isinstance(site, Site) else ():
            if factor := _factor_included(meter, inputs):
                file, row = inputs.places.get(site.ean, (None, None))
                cause = f"every value of {meter.ean} is a multiple of {factor:f}, so its losses may be in already"
                yield Problem(cause, file, row, "If the portal added them, remove loss_percent, or they count twice.")


def _factor_included(meter: Meter, inputs: Inputs) -> Decimal | None:
    for month, by_key in inputs.series.items():
        transformer: Transformer | None = in_month(meter.transformer, month.text) if meter.transformer else None
        series = by_key.get((meter.ean, Channel.IMPORT))
        if series and transformer and transformer.loss_percent:
            factor = 1 + transformer.loss_percent / 100
            if _are_multiples(series.values_w, factor):
                return factor
    return None


def _are_multiples(values_w: NDArray[np.int32], factor: Decimal) -> bool:
    numerator, _ = factor.as_integer_ratio()
    # Round numbers are multiples of 2 and 5 anyway, so these prove nothing.
    telling = numerator // math.gcd(numerator, 10**9)
    if not 1 < telling < 2**31 or (values_w[values_w > 0] % telling).any():
        return False
    return len(np.unique(values_w[values_w > 0])) >= _ENOUGH_VALUES
