"""Races that the fault test would meet only by luck, played step by step against a real Redis."""

import json
from collections import Counter
from types import SimpleNamespace

import pytest

from gridsettle.failures import Unavailable
from gridsettle.pipeline.evaluate import Evaluator
from gridsettle.pipeline.ingest import ingest
from gridsettle.pipeline.urgency import Highs
from gridsettle.settings import Settings
from gridsettle.settlement.terms import Flags, default_terms
from gridsettle.simulation.plans import invented_ean
from gridsettle.store import issues, outbox, rejections, state
from gridsettle.store.connection import Store
from gridsettle.store.mirror import Mirror
from gridsettle.store.snapshots import read_maxima, read_snapshot
from gridsettle.store.source import StoredMonth
from gridsettle.stream.batches import Batch
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.topics import Topic
from tests.samples import MARCH, METER, PARK, TENANT, WORKS, reading, site

SENT_MS = 1_775_000_000_000


class Stages:
    def __init__(self, redis_url, prefix):
        self.settings = Settings(redis=redis_url, prefix=prefix, statement_interval_s=0)
        self.store, self._offsets, self._highs = Store(self.settings), Counter(), Highs()
        state.begin_rebuild(self.store, {})
        state.end_rebuild(self.store, state.read_state(self.store).epoch)

    def ingest(self, topic, *messages):
        first = self._offsets[topic]
        self._offsets[topic] += len(messages)
        records = [
            SimpleNamespace(topic=topic, partition=0, offset=first + n, timestamp=SENT_MS, value=json.dumps(m).encode())
            for n, m in enumerate(messages)
        ]
        ingest(self.store, Batch(Topic(topic), 0, first, self._offsets[topic], records), highs=self._highs)

    def evaluate(self, meanwhile=None):
        """`meanwhile` happens once, between a read and its commit."""
        pending, shipped = [meanwhile] if meanwhile else [], default_terms((), None, False, None)

        def terms_of(month):
            while pending:
                pending.pop()()
            return shipped(month)

        evaluator = Evaluator(self.store, self.settings, terms_of)
        while evaluator.evaluate():
            pass

    def maximum_w(self, ean=WORKS):
        return read_maxima(self.store, "2026-03", ean).get("VN-main:gross_w")

    def sent(self):
        return outbox.peek(self.store, 1000)[2]


@pytest.fixture
def stages(redis_url, prefix):
    made = Stages(redis_url, prefix)
    yield made
    made.store.close()


@pytest.mark.parametrize(
    ("topic", "message", "maximum_w"),
    [("readings", reading(100, 2), "100000"), ("sites", {"ean": WORKS, "version": 1, "cancelled": True}, None)],
)
def test_a_result_that_another_worker_overtook_is_dropped(stages, topic, message, maximum_w):
    stages.ingest("sites", site())
    stages.ingest("readings", reading(500))
    stages.evaluate(meanwhile=lambda: (stages.ingest(topic, message), stages.evaluate()))
    assert stages.maximum_w() == maximum_w
    assert not [message for message in stages.sent() if message.topic is Topic.OVERRUNS]


def test_a_meter_that_two_trees_share_reaches_both(stages, monkeypatch):
    until, since = (
        {"meters": [{"ean": METER, key: day}]} for key, day in (("last_day", "2026-03-05"), ("first_day", "2026-03-06"))
    )
    stages.ingest("sites", site(PARK, role="lds"), site(TENANT, operator=PARK, feed=until), site(feed=since))
    stages.evaluate()
    monkeypatch.setattr("gridsettle.pipeline.evaluate.MARKS_A_CLAIM", 1)
    stages.ingest("readings", reading(1, meter=PARK), reading(900, meter=METER))
    stages.evaluate()
    assert stages.maximum_w() == "900000"


def test_a_statement_too_large_for_kafka_holds_back_its_site_alone(stages):
    eans = [invented_ean(serial) for serial in range(100, 1100)]
    meters = [{"ean": ean, "reserved_input_kw": 1, "reserved_output_kw": 0} for ean in eans]
    feeds = [{"voltage": "VN", "meters": meters[:500]}, {"voltage": "VVN", "meters": meters[500:]}]
    stages.ingest("sites", site(feeds=feeds), site(TENANT))
    loads = (reading(9, meter=ean, export_w=[9000], reactive_import_var=[9000]) for ean in [*eans, TENANT])
    stages.ingest("readings", *loads)
    stages.evaluate()
    sent = outbox.peek(stages.store, 10_000)[2]
    assert max(len(message.value) for message in sent) < MAX_MESSAGE_BYTES
    assert [message.key for message in sent if message.topic is Topic.CHARGES] == [TENANT]
    assert "too large" in read_snapshot(stages.store, "2026-03", WORKS)[0].standing.fault


def test_what_was_sent_before_a_rebuild_is_left_to_the_audit(stages):
    epoch = outbox.peek(stages.store, 1)[0]
    stages.store.call("HSET", stages.store.keys.meta, "run_id", "of a Redis that has since restarted")
    state.begin_rebuild(stages.store, {})
    outbox.note_sent(stages.store, epoch, {"overruns/0": 1})
    assert outbox.sent_offsets(stages.store) == {}


def test_a_close_can_neither_override_nor_ignore_terms_that_it_has_not_seen(stages):
    first, rival = (Flags(whole_kw=whole_kw).terms(MARCH) for whole_kw in (True, False))
    stages.ingest("sites", site())
    stages.ingest("ledger", *(terms.record(MARCH, None).model_dump(mode="json") for terms in (first, rival)))
    assert issues.recorded_terms(stages.store, "2026-03") == first
    with pytest.raises(Unavailable, match="changing the terms"):
        list(StoredMonth(Mirror(stages.store), MARCH, {}, rival).trees([WORKS]))


def test_a_rejection_is_listed_under_every_month_that_it_may_bear_on(stages):
    spanning = reading(0, start="2026-02-28T23:45+01:00", import_w=[-1, -1])
    stages.ingest("readings", reading(-1, start="2026-02-28T23:00:00Z"), spanning)
    assert [len(rejections.unresolved(stages.store, month)) for month in ("2026-02", "2026-03")] == [1, 2]


def test_a_new_high_is_evaluated_before_older_ordinary_readings(stages, monkeypatch):
    eans = [invented_ean(serial) for serial in range(100, 130)]
    stages.ingest("sites", *map(site, eans))
    stages.ingest("readings", *(reading(300, 0, ean) for ean in eans))
    stages.evaluate()
    later = "2026-03-11T10:00+01:00"
    stages.ingest("readings", *(reading(500 if ean == eans[-1] else 200, 0, ean, later) for ean in eans))
    monkeypatch.setattr("gridsettle.pipeline.evaluate.MARKS_A_CLAIM", 2)
    Evaluator(stages.store, stages.settings, default_terms((), None, False, None)).evaluate()
    assert stages.maximum_w(eans[-1]) == "500000"
    stages.evaluate()
    assert {read_snapshot(stages.store, "2026-03", ean)[0].standing.missing_quarter_hours for ean in eans} == {2970}


def test_a_brief_turn_takes_every_new_high_and_few_ordinary_readings(stages):
    eans = [invented_ean(serial) for serial in range(100, 140)]
    stages.ingest("sites", *map(site, eans))
    stages.ingest("readings", *(reading(300, 0, ean) for ean in eans))
    stages.evaluate()
    later, rising = "2026-03-11T10:00+01:00", eans[-15:]
    stages.ingest("readings", *(reading(500 if ean in rising else 200, 0, ean, later) for ean in eans))
    evaluator = Evaluator(stages.store, stages.settings, default_terms((), None, False, None))
    assert len(evaluator.evaluate(briefly=True)) == 15 + 3
    assert {stages.maximum_w(ean) for ean in rising} == {"500000"}
    assert [len(evaluator.evaluate(briefly=True)) for _ in range(9)] == [3] * 7 + [1, 0]


def test_the_mirrors_of_a_process_share_their_entries_and_each_keeps_its_own_view(stages):
    stages.ingest("sites", site())
    first, second = Mirror(stages.store).catalog(), Mirror(stages.store)
    assert second.catalog().entry(WORKS) is first.entry(WORKS)
    stages.ingest("sites", site(version=1))
    assert (first.entry(WORKS).version, second.catalog().entry(WORKS).version) == (0, 1)


def test_only_a_changed_statement_waits_for_its_interval_and_so_has_its_tree_settled_again(stages):
    def waiting():
        stages.evaluate()
        return stages.store.texts("ZRANGE", stages.store.keys.deferred, 0, -1)

    def charged():
        return Counter(message.key for message in stages.sent() if message.topic is Topic.CHARGES)

    stages.settings = stages.settings.model_copy(update={"statement_interval_s": 3_600})
    stages.ingest("sites", site(PARK, role="lds"), site(TENANT, operator=PARK), site(operator=PARK))
    stages.ingest("readings", reading(1, meter=PARK))
    assert waiting() == []
    stages.ingest("readings", reading(2, 2, PARK))
    assert waiting() == [f"{PARK}/2026-03"]
    assert charged() == {PARK: 1, TENANT: 1, WORKS: 1}

    stages.settings = stages.settings.model_copy(update={"statement_interval_s": 0})
    stages.store.call("ZADD", stages.store.keys.deferred, 2**50, f"{TENANT}/2026-03")  # its change was undone since
    stages.store.call("ZADD", stages.store.keys.deferred, 0, f"{PARK}/2026-03")
    assert waiting() == []
    assert charged() == {PARK: 2, TENANT: 1, WORKS: 1}


def test_entries_that_arrive_in_two_fetches_have_their_tree_settled_once(stages):
    eans = [invented_ean(serial) for serial in range(100, 220)]
    stages.ingest("sites", site(PARK, role="lds"))
    stages.ingest("readings", *(reading(7, meter=ean) for ean in [PARK, *eans]))
    stages.evaluate()
    settlings, shipped = [], default_terms((), None, False, None)
    evaluator = Evaluator(stages.store, stages.settings, lambda month: settlings.append(month) or shipped(month))
    stages.ingest("sites", *(site(ean, operator=PARK) for ean in eans[:60]))
    evaluator.evaluate()
    stages.ingest("sites", *(site(ean, operator=PARK) for ean in eans[60:]))
    while evaluator.evaluate():
        pass
    assert settlings == [MARCH]
    assert {stages.maximum_w(ean) for ean in eans} == {"7000"}
