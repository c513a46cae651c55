"""Values that can be read, but are hard to believe. These only ever warn."""

from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from gridsettle.readers.meters.units import kw_text
from gridsettle.settlement.spikes import SPIKE_FACTOR as SPIKE_FACTOR
from gridsettle.settlement.spikes import spike_in
from gridsettle_contracts.sentences.sentence import Sentence

Watts = NDArray[np.int32]
_DAY = 96
MW_FACTOR = 200


def spike(values_w: Watts) -> tuple[int, str] | None:
    """The slot of a peak that is far above all but a hundredth of the values that are not zero, and the cause."""
    if not (found := spike_in(values_w)):
        return None
    return (
        found.slot,
        Sentence("meters:spike_kw_where", kw=kw_text(found.peak_w), other_kw=kw_text(found.usual_w)),
    )


def is_register(values_w: Watts) -> bool:
    """Whether values only ever rise, as a meter's running total does."""
    steps = np.diff(values_w[values_w >= 0])
    return len(steps) >= _DAY - 1 and bool((steps >= 0).all()) and bool(np.count_nonzero(steps) * 2 > len(steps))


def unit_doubt(peak_w: int, contracted_kw: Decimal, *, in_energy: bool) -> tuple[str, str] | None:
    """A quarter-hour's kWh are a quarter of its kW. Suspect that where only the other unit fits the contract."""
    other_w = peak_w // 4 if in_energy else peak_w * 4
    if not 600 * contracted_kw <= other_w <= 1250 * contracted_kw:
        return None
    claimed, likely = ("kWh", "kW") if in_energy else ("kW", "kWh")
    cause = Sentence(
        "meters:values_look_like",
        likely=likely,
        claimed=claimed,
        kw=kw_text(peak_w),
        contracted_kw=contracted_kw,
        other_kw=kw_text(other_w),
    )
    return cause, likely


def scale_doubt(peak_w: int, contracted_kw: Decimal) -> str | None:
    """Contracts state capacity in MW, and a figure copied from one as kW turns all of the load into an overrun."""
    if peak_w <= MW_FACTOR * 1000 * contracted_kw:
        return None
    return Sentence("meters:peak_kw_over", kw=kw_text(peak_w), mw_factor=MW_FACTOR, contracted_kw=contracted_kw)
