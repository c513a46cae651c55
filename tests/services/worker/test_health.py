"""The rule on progress, by a clock that the test moves."""

import asyncio
from types import SimpleNamespace

import pytest

from gridsettle.failures import Unavailable
from gridsettle.worker.health import Health


@pytest.fixture
def clock(monkeypatch):
    made = SimpleNamespace(now=1_000.0, monotonic=lambda: made.now)
    monkeypatch.setattr("gridsettle.worker.health.time", made)
    return made


def said(health):
    async def watch_once():
        watching = asyncio.create_task(health.watch())
        await asyncio.sleep(0)
        watching.cancel()

    asyncio.run(watch_once())
    return " ".join(health.hindrances)


def test_a_silent_job_is_named_within_a_minute_and_fails_the_worker_after_five(clock):
    health = Health()
    health.progressed("relay")
    clock.now += 49
    assert (said(health), health.is_alive) == ("", True)
    clock.now += 10
    assert "the job relay has made no progress" in said(health)
    assert health.is_alive
    clock.now += 241
    assert not health.is_alive
    health.progressed("relay")
    assert (said(health), health.is_alive) == ("", True)


def test_a_partition_with_input_must_move(clock):
    health = Health()
    for offset in range(3):
        health.unread({"sites/0": offset, "readings/1": 7})
        clock.now += 30
    assert "ingest of readings/1 at offset 7" in said(health)
    health.unread({})
    assert said(health) == ""


def test_a_cause_explains_the_silence_only_while_it_is_being_retried(clock):
    health = Health()
    health.progressed("evaluate")
    clock.now += 1_000
    asyncio.run(health.back_off("watch", Unavailable("Redis is away")))
    assert (said(health), health.is_alive) == ("Redis is away", True)
    clock.now += 300
    assert not health.is_alive


def test_the_cause_of_a_job_that_nothing_waits_for_hides_no_other_stall(clock):
    health = Health()
    health.progressed("relay")
    health.progressed("evaluate")
    clock.now += 300
    asyncio.run(health.back_off("relay", Unavailable("the topic takes nothing")))
    assert "the job evaluate" in said(health)
    assert not health.is_alive


def test_no_cause_explains_a_step_that_never_ends(clock):
    health = Health()
    health.working_since = clock.now
    clock.now += 300
    asyncio.run(health.back_off("watch", Unavailable("Kafka is away")))
    assert "one step of ingest or evaluate" in said(health)
    assert not health.is_alive
