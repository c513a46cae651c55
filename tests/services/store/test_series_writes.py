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
from gridsettle.store.series_format import pack, unpack
from gridsettle.store.series_writes import SeriesWrites
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, Series, rank_of

SLOTS = 300
# The long runs make a series outgrow the sparse form, before, between or after the short ones that meet.
RUNS = st.tuples(
    st.integers(0, 5) | st.sampled_from([8, 100, 180]),
    st.lists(st.none() | st.integers(0, 2), min_size=1, max_size=3) | st.sampled_from([[1] * 80, [2] * 115]),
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


def write(store, key, slot, values, rank=1):
    writes = SeriesWrites()
    writes.add(key, SLOTS, slot, rank, values, False)
    writes.apply_with(Commit(store))


def test_a_series_that_another_worker_changes_between_the_read_and_the_commit_is_merged_again(store, monkeypatch):
    raced, quiet = (f"{store.keys.prefix}:{name}" for name in ("raced", "quiet"))
    writes, apply = SeriesWrites(), Commit.apply
    for key in (raced, quiet):
        writes.add(key, SLOTS, 0, 1, [5], False)
        writes.add(key, SLOTS, 0, 5, [6], False)

    def after_the_other_worker(commit):
        monkeypatch.undo()
        write(store, raced, 1, [7])
        apply(commit)

    monkeypatch.setattr(Commit, "apply", after_the_other_worker)
    writes.apply_with(Commit(store))
    found = [unpack(store.call("GET", key), None, SLOTS).values_w[:2].tolist() for key in (raced, quiet)]
    assert found == [[6, 7], [6, UNSET]]


def test_a_few_values_take_little_room_and_keep_their_conflict_when_the_series_fills(store):
    key = f"{store.keys.prefix}:few"
    for slot, power_w, rank in [(0, 5, 1), (299, 6, 9), (0, 5, 1), (0, 4, 1)]:
        write(store, key, slot, [power_w], rank)
    assert store.call("STRLEN", key) < 100
    write(store, key, 1, [7] * 298)
    found = unpack(*store.call("MGET", key, key + RANKS), SLOTS)
    assert (found.values_w.tolist(), found.conflicts) == ([4, *[7] * 298, 6], {0})
    assert found.slot_ranks().tolist() == [1] * 299 + [9]


def test_a_series_of_few_values_as_format_1_stored_it_is_filled_and_merged(store):
    key, stored = f"{store.keys.prefix}:old", Series.empty(SLOTS)
    stored.merge(0, np.array([5], np.int32), 1)
    stored.merge(1, np.array([6], np.int32), 9)
    values, ranks = pack(stored)
    store.call("MSET", key, values, key + RANKS, ranks)
    write(store, key, 2, [7])
    write(store, key, 0, [8, 8], rank=5)
    found = unpack(*store.call("MGET", key, key + RANKS), SLOTS)
    assert (found.values_w[:4].tolist(), found.slot_ranks()[:4].tolist()) == ([8, 6, 7, UNSET], [5, 9, 1, -1])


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
    assert (
        unpack(store.call("GET", f"{store.keys.prefix}:guarded"), None, SLOTS).values_w.tolist() == [7] + [UNSET] * 299
    )


def test_nothing_is_committed_to_an_empty_redis_before_a_rebuild_begins(redis_url):
    with pytest.raises(Reset):
        Commit(new_store(redis_url)).apply()
