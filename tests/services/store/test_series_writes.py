"""Whatever way values take into Redis, the stored series is their merge."""

import uuid

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gridsettle.settings import Settings
from gridsettle.store import state
from gridsettle.store.commit import Commit, Reset, Stale
from gridsettle.store.connection import Store
from gridsettle.store.keys import RANKS
from gridsettle.store.series_format import unpack
from gridsettle.store.series_writes import SeriesWrites
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, Series, rank_of

SLOTS = 8
RUNS = st.tuples(
    st.integers(0, SLOTS - 3),
    st.lists(st.none() | st.integers(0, 2), min_size=1, max_size=3),
    st.sampled_from([0, 1, 2**32 - 1]),
    st.sampled_from(["measured", "measured", "estimated", "cancelled"]),
)


def new_store(redis_url):
    return Store(Settings(redis=redis_url, prefix=f"test{uuid.uuid4().hex[:12]}"))


@pytest.fixture(scope="module")
def store(redis_url):
    made = new_store(redis_url)
    state.begin_rebuild(made, {})
    yield made
    made.close()


@settings(max_examples=300)
@given(st.lists(st.lists(RUNS, min_size=1, max_size=3), min_size=1, max_size=5))
def test_batches_in_redis_equal_merging_in_memory(store, batches):
    key, wanted = f"{store.keys.prefix}:{uuid.uuid4()}", Series.empty(SLOTS)
    for batch in batches:
        writes = SeriesWrites()
        for slot, values, version, kind in batch:
            cancelled = kind == "cancelled"
            rank = rank_of(version, estimated=kind == "estimated", cancelled=cancelled)
            writes.add(key, SLOTS, slot, rank, values, cancelled)
            marked = [UNSET if value is None else CANCELLED if cancelled else value for value in values]
            wanted.merge(slot, np.array(marked, np.int32), rank)
        writes.apply_with(Commit(store))
    values, ranks = store.call("MGET", key, key + RANKS)
    found = unpack(values, ranks, SLOTS) if values else Series.empty(SLOTS)
    assert found.values_w.tolist() == wanted.values_w.tolist()
    assert found.slot_ranks().tolist() == wanted.slot_ranks().tolist()
    assert found.conflicts == wanted.conflicts


def test_a_batch_from_the_wrong_offset_writes_nothing(store):
    def apply(first, following, power_w):
        commit, writes = Commit(store), SeriesWrites()
        commit.advance("readings/0", first, following)
        commit.send([Outgoing(Topic.REJECTED, "key", b"{}")])
        writes.add(f"{store.keys.prefix}:guarded", SLOTS, first, 1, [power_w], False)
        writes.apply_with(commit)

    apply(0, 2, 7)
    for first in (0, 1, 3):
        with pytest.raises(Stale):
            apply(first, 5, 9)
    assert state.read_state(store).offsets == {"readings/0": 2}
    assert store.call("XLEN", store.keys.outbox) == 1
    assert unpack(store.call("GET", f"{store.keys.prefix}:guarded"), None, SLOTS).values_w.tolist() == [7] + [UNSET] * 7


def test_nothing_is_committed_to_an_empty_redis_before_a_rebuild_begins(redis_url):
    with pytest.raises(Reset):
        Commit(new_store(redis_url)).apply()
