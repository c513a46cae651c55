from dataclasses import replace

from gridsettle.monitoring.pipeline_metrics import Pipeline
from gridsettle.store.marks import Backlog
from gridsettle.store.vitals import Vitals
from tests.services.monitoring.scrapes import Scrape

IDLE = Vitals({}, False, 1, Backlog(0, 0, 0), 0, None, {}, 0, 1_000, 0)


def applied(offset):
    return replace(IDLE, offsets={"readings/0": offset})


def unapplied(pipeline, now_s):
    scrape = Scrape(pipeline.metrics(now_s))
    place = {"topic": "readings", "partition": "0"}
    return scrape.total("unapplied_messages", **place), scrape.total("unapplied_age_seconds", **place)


def test_a_stuck_partition_ages_whether_or_not_input_goes_on():
    pipeline = Pipeline()
    pipeline.saw_redis(applied(4), 100)
    pipeline.saw_kafka({"readings/0": 10}, 100)
    assert unapplied(pipeline, 160) == (6, 60)
    pipeline.saw_kafka({"readings/0": 30}, 200)
    pipeline.saw_redis(applied(9), 200)
    assert unapplied(pipeline, 400) == (21, 300)


def test_a_partition_that_keeps_up_does_not_age_although_it_is_never_empty():
    pipeline = Pipeline()
    for step in range(100):
        pipeline.saw_kafka({"readings/0": 10 * step + 10}, step)
        pipeline.saw_redis(applied(10 * step), step)
    assert unapplied(pipeline, 100) == (10, 1)


def test_redis_can_be_ahead_of_the_last_look_at_kafka():
    pipeline = Pipeline()
    pipeline.saw_kafka({"readings/0": 10}, 0)
    pipeline.saw_redis(applied(12), 1)
    assert unapplied(pipeline, 50) == (0, 0)


def test_the_queues_age_with_no_new_answer_from_redis():
    pipeline = Pipeline()
    pipeline.saw_redis(replace(IDLE, backlog=Backlog(3, 90_000, 95_000), outbox_depth=2, outbox_oldest_ms=99_000), 100)
    scrape = Scrape(pipeline.metrics(130))
    assert scrape.total("evaluation_backlog_age_seconds") == 130 - 90
    assert scrape.total("outbox_age_seconds") == 130 - 99


def test_nothing_is_claimed_before_redis_has_answered():
    pipeline = Pipeline()
    pipeline.saw_kafka({"readings/0": 10}, 0)
    assert list(pipeline.metrics(1)) == []
