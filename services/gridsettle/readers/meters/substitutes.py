"""A temporary substitute value is an estimate that gives way to the final one, whichever is read first."""

import numpy as np
from numpy.typing import NDArray

from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series, SeriesKey

Slots = NDArray[np.bool_]
Temporary = dict[tuple[Month, SeriesKey], Slots]
"""The slots that hold such a value, for the few series that have any."""


def give_way(one: Series, in_one: Slots | None, other: Series, in_other: Slots | None) -> Slots:
    """Before two series merge, empty each temporary slot that the other replaces. Gives those that will remain."""
    ranks, other_ranks = one.slot_ranks(), other.slot_ranks()
    none = np.zeros(len(ranks), np.bool_)
    in_one, in_other = none if in_one is None else in_one, none if in_other is None else in_other
    replaced = in_one & ((other_ranks > ranks) | ((other_ranks == ranks) & ~in_other))
    other_replaced = in_other & ((ranks > other_ranks) | ((ranks == other_ranks) & ~in_one))
    empty(one, replaced)
    empty(other, other_replaced)
    remaining: Slots = (in_one & ~replaced & (ranks >= other_ranks)) | (in_other & ~other_replaced)
    return remaining


def empty(series: Series, slots: Slots) -> None:
    series.values_w = np.where(slots, np.int32(UNSET), series.values_w)
    series.conflicts = frozenset(slot for slot in series.conflicts if not slots[slot])
