"""Nothing is issued from input that is not whole."""

import shutil
import threading
from decimal import Decimal

import pytest

import gridsettle
from devtools.installation import Installation, eventually
from devtools.servers import Kafka
from gridsettle_contracts.topics import INGESTED
from tests.end_to_end.test_closing import MONTH, issued
from tests.kafka_faults import committed, create_anew, create_topics, empty_redis, transaction
from tests.samples import WORKS, bill, month_of_readings, reading, site

MARCH = MONTH[1]


def close(service, timeout=90):
    with service.connect(timeout) as workspace:
        return workspace.close(MARCH)


def totals(service):
    return [Decimal(statement["total"]) for statement in issued(service)]


def ended_or_says(worker, cause):
    """A worker that asks for an offset beyond the end stops. One that finds another record there waits."""
    eventually(lambda: cause in worker.log.read_text(), what=f"{cause!r} in {worker.log}")
    assert worker.get("/readyz")[0] != 200


@pytest.mark.parametrize("format_1", [False, True])
def test_a_topic_that_is_created_anew_is_a_lasting_fault(running, format_1):
    topic, anchors = running.topic("readings"), f"{running.prefix}:anchors"
    running.send("sites", site())
    running.send("readings", month_of_readings(), reading(400), partition=0)
    close(running)
    running.workers[0].stop()
    if format_1:  # it has no anchors, goes on, and gets them with no new message
        running.redis.delete(anchors)
        running.worker()
        assert not close(running).statements
        eventually(lambda: running.redis.hexists(anchors, "readings/0"))
        running.workers[1].stop()

    create_anew(running, "readings")
    with pytest.raises(gridsettle.Failure, match=topic):
        close(running)
    running.send("readings", reading(520, 9), reading(420, 2), reading(430, 3), partition=0)
    worker = running.worker()
    worker.says(f"The topic {topic} no longer holds")
    refused = running.run("close", *MONTH, status=1).stderr
    assert topic in refused and "gridsettle restore" in refused
    assert running.redis.hget(f"{running.prefix}:offsets", "readings/0") == "2"
    with running.connect() as workspace:
        assert topic in workspace.status(MARCH).notes[0]
    assert totals(running) == [bill(300, 400)]


def test_a_kafka_from_an_older_copy_is_a_lasting_fault_also_for_a_worker_that_never_seeks(redis_url, prefix, tmp_path):
    data, copy = tmp_path / "kafka" / "data", tmp_path / "copy"
    kafka = Kafka(tmp_path / "kafka").start()
    try:
        with Installation(kafka.address, redis_url, prefix, tmp_path, session_timeout_s=120) as service:
            worker = service.worker().ready()
            service.send("sites", site())
            service.send("readings", month_of_readings(), partition=0)
            close(service)
            shutil.copytree(data, copy)
            service.send("readings", reading(420), partition=0)
            with service.connect() as workspace:
                workspace.close(MARCH, dry_run=True)

            with worker.frozen():
                kafka.kill()
                shutil.rmtree(data)
                copy.rename(data)
                kafka.start()
                service.send("readings", reading(520, 9), reading(430, 2), partition=0)
            ended_or_says(worker, service.topic("readings"))
            with pytest.raises(gridsettle.Failure, match=f"{service.topic('readings')}.*older copy"):
                close(service)
            assert totals(service) == [bill()]
    finally:
        kafka.kill()


def test_a_copy_of_the_topics_has_other_offsets_and_issues_nothing(running, kafka, redis_url, tmp_path):
    running.send("sites", site())
    with transaction(running, "readings", month_of_readings()):
        pass
    close(running)
    with running.connect() as workspace:
        workspace.archive(MARCH)
        wrong = reading(900, version=7)
        running.send("readings", reading(420), wrong, wrong, partition=0)
        workspace.void(workspace.messages(ean=WORKS)[-1].place, reason="A test of the meter")
    close(running)
    assert totals(running) == [bill(), bill(300, 420)]

    with Installation(
        kafka, redis_url, f"{running.prefix}-copy", tmp_path / "copy", archive=tmp_path / "archive"
    ) as copy:
        create_topics(copy)
        for topic in INGESTED:
            copy.send(topic.value, *committed(running, topic.value).values(), partition=0)
        copy.worker()
        closed = close(copy)
        assert closed.is_final and not closed.statements
        assert totals(copy) == [bill(), bill(300, 420)]


def test_an_archive_saves_a_rebuild_only_the_values_that_it_holds(running):
    running.send("sites", site())
    with transaction(running, "readings", month_of_readings()):
        pass
    close(running)
    with running.connect() as workspace:
        workspace.archive(MARCH)
    running.send("readings", reading(420), partition=0)
    close(running)
    running.workers[0].stop()
    values = committed(running, "readings").values()
    create_anew(running, "readings")  # with no marker, the correction now lies below the archive's offset
    running.send("readings", *values, partition=0)
    empty_redis(running)
    running.worker()
    assert not close(running).statements
    assert totals(running) == [bill(), bill(300, 420)]
    assert {key.split(":")[4] for key in running.redis.keys(f"{running.prefix}:series:*")} == {"import"}


def test_a_close_waits_for_an_open_transaction_and_then_names_it(running):
    running.send("sites", site())
    running.send("readings", month_of_readings(), partition=0)
    waiting = threading.Thread(target=close, args=[running])
    with transaction(running, "readings", reading(410)):
        running.send("readings", reading(420, version=2), partition=0)
        named = f"open transaction on {running.topic('readings')}, partition 0, from offset 1"
        with pytest.raises(gridsettle.Failure, match=named):
            close(running, timeout=0.5)
        waiting.start()
        waiting.join(1)
        assert waiting.is_alive() and not running.decided()
    waiting.join()
    assert totals(running) == [bill(300, 420)]
