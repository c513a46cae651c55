"""What waits between Kafka and the outputs, from the last answers of Kafka and Redis and the time of the scrape."""

from collections.abc import Iterator
from typing import NamedTuple, get_args

from prometheus_client import Metric
from prometheus_client.core import CounterMetricFamily

from gridsettle.monitoring.families import gauge, single
from gridsettle.store.state import Offsets
from gridsettle.store.vitals import Vitals
from gridsettle_contracts.messages.rejected import RejectionKind


class _Wait(NamedTuple):
    """A partition was seen to end at `offset`, and ingest has not got there yet."""

    offset: int
    since_s: float


class Pipeline:
    """A server that is away leaves its last answer standing, so what was waiting goes on ageing."""

    def __init__(self) -> None:
        self._ends: Offsets = {}
        self._vitals: Vitals | None = None
        self._waits: dict[str, _Wait] = {}

    def saw_kafka(self, ends: Offsets, now_s: float) -> None:
        self._ends = ends
        self._time_waits(now_s)

    def saw_redis(self, vitals: Vitals, now_s: float) -> None:
        self._vitals = vitals
        self._time_waits(now_s)

    def _time_waits(self, now_s: float) -> None:
        if self._vitals is None:
            return
        for place, end in self._ends.items():
            applied = self._vitals.offsets.get(place, 0)
            if applied >= end:
                self._waits.pop(place, None)
            elif place not in self._waits or applied >= self._waits[place].offset:
                self._waits[place] = _Wait(end, now_s)

    def metrics(self, now_s: float) -> Iterator[Metric]:
        if self._vitals is not None:
            yield from self._unapplied(self._vitals.offsets, now_s)
            yield from _queues(self._vitals, now_s)
            yield from _condition(self._vitals)

    def _unapplied(self, applied: Offsets, now_s: float) -> Iterator[Metric]:
        counts = gauge("unapplied_messages", "Offsets that Kafka has and Redis has not.", "topic", "partition")
        ages = gauge("unapplied_age_seconds", "How long some of them have been seen waiting.", "topic", "partition")
        for place, end in self._ends.items():
            labels, wait = place.split("/"), self._waits.get(place)
            counts.add_metric(labels, max(0, end - applied.get(place, 0)))
            ages.add_metric(labels, now_s - wait.since_s if wait else 0)
        yield from (counts, ages)


def _age_s(since_ms: int | None, now_s: float) -> float:
    return max(0, now_s - since_ms / 1000) if since_ms else 0


def _queues(vitals: Vitals, now_s: float) -> Iterator[Metric]:
    yield single("evaluation_backlog", "Site-months that wait to be evaluated.", vitals.backlog.marks)
    yield single(
        "evaluation_backlog_age_seconds",
        "Since the Kafka timestamp of the oldest message that is applied and not evaluated.",
        _age_s(vitals.backlog.oldest_ms, now_s),
    )
    yield single("outbox_messages", "Outgoing messages that Kafka does not have yet.", vitals.outbox_depth)
    yield single("outbox_age_seconds", "How long the oldest has waited.", _age_s(vitals.outbox_oldest_ms, now_s))


def _condition(vitals: Vitals) -> Iterator[Metric]:
    rejections = CounterMetricFamily("gridsettle_rejections", "Messages that were not accepted.", labels=["cause"])
    for kind in get_args(RejectionKind):
        rejections.add_metric([kind], vitals.rejections.get(kind, 0))
    yield rejections
    yield single("unresolved_rejections", "Rejections neither sent again nor dismissed.", vitals.unresolved_rejections)
    yield single("workers", "Workers with a recent heartbeat in Redis.", vitals.workers)
    yield single("rebuilding", "1 while Redis is being rebuilt from Kafka.", vitals.rebuilding)
    yield single("redis_memory_used_bytes", "Redis's used_memory.", vitals.memory_bytes)
    yield single("redis_memory_limit_bytes", "Redis's maxmemory, or 0 if it has none.", vitals.memory_limit_bytes)
