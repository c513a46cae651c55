"""Merging, held against a model that looks at one slot at a time."""

from typing import NamedTuple

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from gridsettle_contracts.limits import MAX_POWER_W, MAX_VERSION
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, Series, is_estimate, rank_of, version_of

SLOTS = 5
STATUSES = ("estimated", "measured", "cancelled")
"""At equal version, each beats those before it."""


class Run(NamedTuple):
    slot: int
    values: list[int | None]
    version: int = 0
    status: str = "measured"


@st.composite
def runs(draw):
    # Few slots, values and versions, so that runs overlap and ranks tie.
    slot = draw(st.integers(0, SLOTS - 1))
    values = draw(st.lists(st.sampled_from([None, 0, 7, MAX_POWER_W]), min_size=1, max_size=SLOTS - slot))
    return Run(slot, values, draw(st.sampled_from([0, 0, 1, MAX_VERSION])), draw(st.sampled_from(STATUSES)))


@st.composite
def deliveries(draw):
    """Some runs, and the same ones as they arrive: shuffled, some of them more than once."""
    sent = draw(st.lists(runs(), min_size=1, max_size=8))
    return sent, draw(st.permutations(sent + draw(st.lists(st.sampled_from(sent), max_size=4))))


def rank(run):
    return rank_of(run.version, estimated=run.status == "estimated", cancelled=run.status == "cancelled")


def merged(arriving):
    series = Series.empty(SLOTS)
    for run in arriving:
        values = [UNSET if value is None else CANCELLED if run.status == "cancelled" else value for value in run.values]
        series.merge(run.slot, np.array(values, np.int32), rank(run))
    return series


def content(series):
    """Each slot's value, rank, and whether it is in conflict."""
    return [(series.values_w[slot], series.slot_ranks()[slot], slot in series.conflicts) for slot in range(SLOTS)]


def modelled(sent, slot):
    said = [(run, value) for run in sent for at, value in enumerate(run.values, run.slot) if at == slot]
    said = [(run, value) for run, value in said if value is not None]
    if not said:
        return UNSET, -1, False
    best = max((run for run, _ in said), key=lambda run: (run.version, STATUSES.index(run.status)))
    if best.status == "cancelled":
        return CANCELLED, rank(best), False
    values = {value for run, value in said if (run.version, run.status) == (best.version, best.status)}
    return min(values), rank(best), len(values) > 1


@settings(max_examples=max(200, settings.default.max_examples))
@given(deliveries())
def test_runs_merge_to_the_model_in_any_order_and_with_repeats(delivery):
    sent, arriving = delivery
    assert content(merged(arriving)) == [modelled(sent, slot) for slot in range(SLOTS)]


@settings(max_examples=max(200, settings.default.max_examples))
@given(deliveries(), st.integers(0, 12), st.integers(0, 12), st.lists(st.integers(0, 2), max_size=2), st.randoms())
def test_series_merged_apart_and_then_together_give_the_same(delivery, cut, other_cut, repeats, random):
    sent, arriving = delivery
    low, high = sorted([cut, other_cut])
    parts = [merged(arriving[:low]), merged(arriving[low:high]), merged(arriving[high:])]
    parts += [parts[index] for index in repeats]
    random.shuffle(parts)
    before = [content(part) for part in parts]

    whole = Series.empty(SLOTS)
    for part in parts:
        whole.merge_series(part)

    assert content(whole) == [modelled(sent, slot) for slot in range(SLOTS)]
    assert [content(part) for part in parts] == before


@given(deliveries())
def test_ranks_are_one_number_exactly_while_they_agree(delivery):
    series = merged(delivery[1])
    assert isinstance(series.ranks, int) == (len(set(series.slot_ranks().tolist()) - {-1}) <= 1)


def test_a_conflict_keeps_the_lower_value_until_a_higher_rank_comes():
    disputed = [Run(0, [500, 9]), Run(0, [400, 9])]

    assert content(merged(disputed))[:2] == [(400, rank_of(0), True), (9, rank_of(0), False)]
    assert content(merged([*disputed, Run(0, [600], 1, "estimated")]))[0] == (600, rank_of(1, estimated=True), False)


def test_a_rank_tells_its_version_and_whether_it_is_an_estimate():
    ranks = [rank(Run(0, [], MAX_VERSION, status)) for status in STATUSES]

    assert [version_of(each) for each in ranks] == [MAX_VERSION] * 3
    assert [is_estimate(each) for each in ranks] == [True, False, False]
