"""From a reading to its overrun event at a steady rate, beside a bare Kafka round trip."""

import asyncio
import json
import math
import time
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

import numpy as np
import uvloop
from aiokafka import AIOKafkaProducer

from benchmarks.checks import Invalid
from benchmarks.loaded import LoadedMonth, QuarterHour, Surge, surge_in
from benchmarks.rig import Rig
from benchmarks.service import service
from benchmarks.table import Figure, Row, Target
from benchmarks.topics import Offsets, consumer_at, end_offsets
from gridsettle_contracts.topics import Topic

MESSAGES_A_SECOND = 1_000
_PATIENCE_S = 120


def run(rig: Rig) -> Iterator[Row]:
    sites = rig.sizes.latency_sites
    turns = math.ceil(rig.sizes.latency_s * MESSAGES_A_SECOND / sites)
    echo, rounds = rig.new_topic("echo"), []
    with service(rig) as ours:
        month = LoadedMonth(ours, sites, held_back=turns * rig.repeats)
        month.rebuild()
        ours.rest()
        for first in range(0, turns * rig.repeats, turns):
            sent = month.last_quarter_hours[first : first + turns]
            events = ours.end_offsets(Topic.OVERRUNS)
            ours_ms = uvloop.run(_delays_ms(rig.kafka, ours.topic(Topic.READINGS), sent, events, surge_in))
            ours.note_ends()
            ours.rest()
            bare_ms = uvloop.run(_delays_ms(rig.kafka, echo, sent, end_offsets(rig.kafka, echo), _echoed))
            rounds.append(np.percentile([ours_ms, bare_ms], (50, 99), axis=1))
    (p50, bare_p50), (p99, bare_p99) = np.median(rounds, axis=0)
    work, beside = f"Reading to overrun event, {MESSAGES_A_SECOND:,} msg/s over {sites:,} sites", "Kafka round trip"
    yield Row(f"{work}: p50", Figure(p50, "ms"), beside, bare_p50, (Target("at most", 33),), rig.repeats)
    targets = Target("at most", 20), Target("at most", 1_000, "ms")
    yield Row(f"{work}: p99", Figure(p99, "ms"), beside, bare_p99, targets, rig.repeats)


def _echoed(value: bytes) -> Surge:
    reading = json.loads(value)
    return reading["meter"], Decimal(reading["import_w"][0]) / 1_000


async def _delays_ms(
    kafka: str, topic: str, sent: Sequence[QuarterHour], watched: Offsets, identify: Callable[[bytes], Surge | None]
) -> list[float]:
    """For each surge, from when it was due to be sent, so that a stalled sender hides no delay.

    An event also answers its site's earlier surges, since a worker that is behind evaluates them together.
    """
    schedule = [(message, part.surges.get(at)) for part in sent for at, message in enumerate(part.messages)]
    surges = sum(len(part.surges) for part in sent)
    waiting: dict[str, dict[Decimal, float]] = {}
    delays_ms: list[float] = []

    async def send(producer: AIOKafkaProducer) -> None:
        began = time.perf_counter()
        for number, (message, surge) in enumerate(schedule):
            due = began + number / MESSAGES_A_SECOND
            while (early_s := due - time.perf_counter()) > 0:
                await asyncio.sleep(max(early_s, 0.001))
            if surge:
                waiting.setdefault(surge[0], {})[surge[1]] = due
            await producer.send(topic, message.value, message.key)

    consumer = await consumer_at(kafka, watched)
    try:
        async with AIOKafkaProducer(bootstrap_servers=kafka) as producer, asyncio.timeout(_PATIENCE_S):
            sending = asyncio.create_task(send(producer))
            while len(delays_ms) < surges:
                site, peak_kw = identify((await consumer.getone()).value) or ("", None)
                if peak_kw in (dues := waiting.get(site, {})):
                    answered = [dues.pop(surge_kw) for surge_kw in list(dues) if surge_kw <= peak_kw]
                    delays_ms += (1_000 * (time.perf_counter() - due) for due in answered)
            await sending
    except TimeoutError:
        raise Invalid(f"only {len(delays_ms)} of {surges} surges sent to {topic} were answered") from None
    finally:
        await consumer.stop()
    return delays_ms
