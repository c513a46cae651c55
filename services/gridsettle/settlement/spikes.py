"""A peak that is far above a meter's other values. `check` warns of it, and it can hold a site for review."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

SPIKE_FACTOR = 5
_FEWEST_VALUES = 48


class Spike(NamedTuple):
    slot: int
    peak_w: int
    usual_w: int
    """All but a hundredth of the values that are not zero are within it."""


def spike_in(values_w: NDArray[np.signedinteger[Any]]) -> Spike | None:
    drawn_w = values_w[values_w > 0]
    if len(drawn_w) < _FEWEST_VALUES:
        return None
    usual_w, peak_w = int(np.quantile(drawn_w, 0.99, method="lower")), int(drawn_w.max())
    return Spike(int(values_w.argmax()), peak_w, usual_w) if peak_w > SPIKE_FACTOR * usual_w else None
