"""Faust's consumer, changed to hand a whole fetch to the agent as one event, and to resume from Redis.

Faust spends about 100 µs on an event, which is several times what a message costs to apply. This is the only file that
leans on the private parts of Faust and aiokafka, and the reason why their versions are bound so tightly.

Safety does not depend on it: a batch says which offsets it covers, and the commit accepts it only where the stored
offset stands. So Faust may drop or repeat events in a rebalance. The agent then asks for a seek.
"""

import asyncio
import itertools
import time
from collections import Counter
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import aiokafka
from aiokafka.coordinator.assignors.roundrobin import RoundRobinPartitionAssignor
from aiokafka.errors import ConsumerStoppedError, KafkaError, NoOffsetForPartitionError, OffsetOutOfRangeError
from faust import Schema
from faust.exceptions import ConsumerNotStarted
from faust.transport.drivers.aiokafka import AIOKafkaConsumerThread, Consumer
from faust.types import TP, AppT, Message
from faust.types.tuples import ConsumerMessage
from mode import Service
from mode.threads import WorkerThread

from gridsettle.failures import Failure
from gridsettle.settings import Settings
from gridsettle.stream.batches import Batch
from gridsettle.stream.broker import client_options
from gridsettle.stream.diagnosis import group_failure
from gridsettle_contracts.topics import INGESTED, Topic

IDLE_CHECK_S = 2
BACKLOG = 1_000
"""Messages in and behind one fetch, from which ingest counts as behind."""
_RECORDS_A_FETCH = 4_000
_FETCH_WAIT_S = 0.2
_THREAD_TIMEOUT_S = 5
_SHOW_OFFSETS_S = 2
_FRESH_WAIT_S = 0.01
_LINGER_S = 0.003
"""After a small fetch is committed. A commit costs as much as fifty messages, so a trickle is better gathered."""


@dataclass
class Cursors:
    """What the consumer and the ingest agent share."""

    settings: Settings
    stored_offsets: Callable[[], Awaitable[Mapping[str, int] | None]]
    """None while Redis is away."""
    fail: Callable[[Failure], None]
    ledger_first: bool = False
    """In a rebuild the ledger says which readings are archived and can be passed over."""
    seeks: Counter[str] = field(default_factory=Counter)
    to_seek: set[str] = field(default_factory=set)
    dealt_with: asyncio.Event = field(default_factory=asyncio.Event, init=False)
    """The agent sets it after each fetch."""

    def is_outdated(self, batch: Batch) -> bool:
        return batch.place in self.to_seek or batch.seeks != self.seeks[batch.place]

    def read_again(self, batch: Batch) -> None:
        """Go back to the stored offset, and drop what was fetched meanwhile."""
        self.to_seek.add(batch.place)


@dataclass
class _Fetched:
    """What one partition gave, from `first` up to `following`."""

    first: int
    following: int
    records: list[Any]
    behind: int


class BatchSchema(Schema[Any, Any]):
    def loads_key(self, app: AppT, message: Message, **options: Any) -> None:
        return None

    def loads_value(self, app: AppT, message: Message, **options: Any) -> Any:
        return message.value


async def _records(consumer: aiokafka.AIOKafkaConsumer, partitions: set[TP], is_trickle: bool) -> dict[TP, list[Any]]:
    """aiokafka asks for more only once its buffer is taken. In a trickle that is a whole turn old, so ask again."""
    take = partial(consumer._fetcher.fetched_records, partitions)
    records: dict[TP, list[Any]] = await take(timeout=0, max_records=_RECORDS_A_FETCH) if is_trickle else {}
    if (room := _RECORDS_A_FETCH - sum(map(len, records.values()))) > 0:
        for tp, more in (await take(timeout=_FRESH_WAIT_S if records else _FETCH_WAIT_S, max_records=room)).items():
            records.setdefault(tp, []).extend(more)
    return records


class _Runner(WorkerThread):
    def stop(self) -> None:
        """This blocks the worker's event loop. mode would wait for ever, and aiokafka can swallow a cancellation."""
        self.join(_THREAD_TIMEOUT_S)


class _Thread(AIOKafkaConsumerThread):
    """Runs aiokafka's consumer on its own event loop, so that its heartbeats never wait for the agents."""

    logger = Consumer.logger
    Worker = _Runner

    def _create_worker_consumer(self, transport: Any) -> aiokafka.AIOKafkaConsumer:
        assert isinstance(self.consumer, BatchConsumer)
        settings = self.consumer.cursors.settings
        session_ms = int(settings.session_timeout_s * 1000)
        options = client_options(settings)
        return aiokafka.AIOKafkaConsumer(
            **options | {"request_timeout_ms": max(options["request_timeout_ms"], session_ms + 5_000)},
            group_id=f"{settings.prefix}.workers",
            group_instance_id=settings.instance,
            partition_assignment_strategy=[RoundRobinPartitionAssignor],
            isolation_level="read_committed",
            enable_auto_commit=False,
            auto_offset_reset="none",  # a jump over deleted records must not pass for an empty stretch
            session_timeout_ms=session_ms,
            rebalance_timeout_ms=session_ms,
            max_poll_interval_ms=int(settings.stuck_s * 1000),
            heartbeat_interval_ms=min(1_000, session_ms // 4),
            fetch_max_wait_ms=100,
            metadata_max_age_ms=30_000,
        )

    async def fetch(self, partitions: set[TP], seeks: Mapping[TP, int], is_trickle: bool) -> dict[TP, _Fetched | None]:
        """None for a partition that must be sought first."""
        consumer = self._ensure_consumer()
        if consumer._closed:
            raise ConsumerStoppedError
        subscriptions = consumer._subscription
        assignment = subscriptions.subscription.assignment if subscriptions.subscription else None
        if assignment is None or not assignment.active or subscriptions.reassignment_in_progress:
            await asyncio.sleep(_FETCH_WAIT_S)
            return dict.fromkeys(partitions)
        states = {tp: assignment.state_value(tp) for tp in partitions if tp in assignment.tps}
        for tp in states.keys() & seeks.keys():
            consumer.seek(aiokafka.TopicPartition(*tp), seeks[tp])
        before = {tp: state.position for tp, state in states.items() if state.has_valid_position}
        fetched: dict[TP, _Fetched | None] = dict.fromkeys(partitions)
        if len(before) < len(states):
            return fetched | {tp: _Fetched(position, position, [], 0) for tp, position in before.items()}
        try:
            with subscriptions.fetch_context():
                records = await _records(consumer, set(before), is_trickle)
        except NoOffsetForPartitionError:
            return fetched
        if not assignment.active:
            return fetched
        for tp, first in before.items():
            state = states[tp]
            if state.has_valid_position:
                fetched[tp] = _Fetched(first, state.position, records.get(tp, []), (state.lso or 0) - state.position)
        return fetched

    async def attend(self, can_work: bool) -> set[TP] | None:
        """The partitions, or None outside the group. It does what aiokafka does in a fetch, which Faust may suspend."""
        consumer = self._consumer
        coordinator = consumer and consumer._coordinator
        if consumer is None or coordinator is None or consumer._closed:
            return None
        if can_work:
            # aiokafka leaves the group after `max_poll_interval_ms` with no fetch, and joins again only after one.
            with consumer._subscription.fetch_context():
                pass
        try:
            coordinator.check_errors()  # it tries nothing more until its last error has been taken
        except KafkaError:
            if coordinator._coordination_task.done():
                raise ConsumerStoppedError from None
            coordinator.reset_generation()  # only a new join replaces a heartbeat that has failed
            raise
        return consumer.assignment() if coordinator.generation > 0 else None

    async def show(self, offsets: Mapping[TP, int]) -> bool:
        """Whether Kafka took them. A rebalance or a broker that is away only makes the display late."""
        with suppress(KafkaError, TimeoutError):
            async with asyncio.timeout(_THREAD_TIMEOUT_S):
                await self._ensure_consumer().commit({aiokafka.TopicPartition(*tp): at for tp, at in offsets.items()})
                return True
        return False

    def verify_event_path(self, now: float, tp: TP) -> None:
        """Faust's warnings about offsets that are not committed to Kafka do not apply."""


class BatchConsumer(Consumer):
    cursors: Cursors
    _thread: _Thread

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._topics = {topic.named(self.cursors.settings.prefix): topic for topic in INGESTED}
        self._events = itertools.count(1)
        self._checked_at = 0.0
        self._linger = False

    @classmethod
    def sharing(cls, cursors: Cursors) -> type["BatchConsumer"]:
        return type(cls.__name__, (cls,), {"cursors": cursors})

    def _new_consumer_thread(self) -> _Thread:
        return _Thread(self, loop=self.loop, beacon=self.beacon)

    def _place(self, tp: TP) -> str:
        return self._topics[tp.topic].place(tp.partition)

    async def attend(self, can_work: bool) -> set[str] | None:
        """The places that this worker ingests, or None while it joins its group. Raises what keeps it out.

        One that cannot work leaves the group in time, so that the others get its partitions.
        """
        if self._thread._consumer is None:
            return None
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(_THREAD_TIMEOUT_S):
                    partitions = await self._thread.call_thread(self._thread.attend, can_work)
                joined = partitions is not None and self.app.rebalancing_count > 0 and not self.app.rebalancing
                return set(map(self._place, partitions)) if joined else None
        except ConsumerStoppedError as error:
            await self.app.crash(error)  # the worker starts another
        except KafkaError as error:
            raise group_failure(error, self.cursors.settings) from None
        return None

    @Service.task
    async def _show_offsets(self) -> None:
        """Copy the stored offsets to Kafka, where the usual tools look for a group's lag. Nothing resumes from them."""
        shown: dict[TP, int] = {}
        while not self.should_stop:
            await self.sleep(_SHOW_OFFSETS_S)
            if self._thread._consumer is None or (stored := await self.cursors.stored_offsets()) is None:
                continue
            offsets = {tp: stored.get(self._place(tp), 0) for tp in self._thread._consumer.assignment()}
            if offsets and offsets != shown:
                with suppress(TimeoutError, ConsumerNotStarted):
                    async with asyncio.timeout(2 * _THREAD_TIMEOUT_S):
                        shown = offsets if await self._thread.call_thread(self._thread.show, offsets) else {}

    async def seek_to_committed(self) -> Mapping[TP, int]:
        self.cursors.to_seek.update(map(self._place, self.assignment()))
        return {}

    async def _getmany(self, active_partitions: set[TP] | None, timeout: float) -> dict[TP, list[Any]]:
        cursors = self.cursors
        if self._linger:
            # Small fetches that queued up would grow old there, and leave evaluate no turn between them.
            with suppress(TimeoutError):  # Faust may have dropped the event
                async with asyncio.timeout(_FETCH_WAIT_S):
                    await cursors.dealt_with.wait()
            await asyncio.sleep(_LINGER_S)
        places = {tp: self._place(tp) for tp in active_partitions or ()}
        if cursors.ledger_first:
            places = {tp: place for tp, place in places.items() if self._topics[tp.topic] is Topic.LEDGER}
        seeks = {}
        if not cursors.to_seek.isdisjoint(places.values()):
            stored = await cursors.stored_offsets()
            if stored is None:
                places = {}
            seeks = {tp: (stored or {}).get(place, 0) for tp, place in places.items() if place in cursors.to_seek}
        if not places or not self.flow_active:
            await asyncio.sleep(_FETCH_WAIT_S)
            return {}
        for tp in seeks:
            cursors.to_seek.discard(places[tp])
            cursors.seeks[places[tp]] += 1
        try:
            fetched = await self._thread.call_thread(self._thread.fetch, set(places), seeks, self._linger)
        except OffsetOutOfRangeError as error:
            cursors.fail(_offsets_gone(error))
            await asyncio.sleep(timeout)
            return {}
        self._linger = 0 < sum(len(got.records) for got in fetched.values() if got) < BACKLOG
        cursors.dealt_with.clear()
        return self._events_of(fetched, places)

    def _events_of(self, fetched: Mapping[TP, _Fetched | None], places: Mapping[TP, str]) -> dict[TP, list[Any]]:
        """An idle partition gives an empty batch now and then, which makes the offset check."""
        checking = time.monotonic() - self._checked_at > IDLE_CHECK_S
        if checking:
            self._checked_at = time.monotonic()
        batches = []
        for tp, got in fetched.items():
            if got is None:
                self.cursors.to_seek.add(places[tp])
            elif checking or got.following != got.first:
                topic, seeks = self._topics[tp.topic], self.cursors.seeks[places[tp]]
                batches.append(Batch(topic, tp.partition, got.first, got.following, got.records, got.behind, seeks))
        return {next(iter(places)): [batches]} if batches else {}

    def _to_message(self, tp: TP, record: Any) -> ConsumerMessage:
        # Faust drops an event whose offset has not risen, so it gets a count in place of one.
        offset, generation = next(self._events), self.app.consumer_generation_id
        return ConsumerMessage(
            tp.topic, tp.partition, offset, time.time(), 0, None, None, record, None, 0, 0, tp, generation_id=generation
        )

    def highwater(self, tp: TP) -> int:
        """Only Faust's own monitor asks, and aiokafka raises if the partition has just been revoked."""
        return 0

    def on_buffer_full(self, tp: TP) -> None:
        """The fetch loop already waits for room in the agent's queue."""


def _offsets_gone(error: OffsetOutOfRangeError) -> Failure:
    places = ", ".join(f"{tp.topic} partition {tp.partition} at offset {at}" for tp, at in error.args[0].items())
    return Failure(
        f"Kafka does not hold {places}, where the worker must go on. Records were deleted, or Redis belongs to "
        "another Kafka. Do not empty Redis. Bring back the topic, or a Redis backup that is past that offset, or put a "
        "backup into a new prefix with `gridsettle restore`."
    )
