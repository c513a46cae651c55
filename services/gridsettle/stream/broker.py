"""Kafka, outside the workers' consumer group: topics, offsets, sending and reading back."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple, TypeVar

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.errors import KafkaError, MessageSizeTooLargeError

from gridsettle.failures import Blocked, Failure, Unavailable
from gridsettle.settings import Settings
from gridsettle.stream.batches import Record
from gridsettle.stream.diagnosis import failure_of, is_dropped_connection
from gridsettle.stream.headers import headers_of
from gridsettle.stream.sending import deliver
from gridsettle.stream.topic_settings import (
    FRAMING_BYTES,
    ensure_topics,
    lack_of,
    message_limits,
    retention_of,
    too_small,
)
from gridsettle.tls import present, trusting
from gridsettle_contracts.topics import OPTIONAL, Outgoing, Topic

T = TypeVar("T")

_BATCH_BYTES = 1 << 17


def client_options(settings: Settings) -> dict[str, Any]:
    """What every aiokafka client is made with."""
    tls = bool(settings.kafka_tls or settings.kafka_ca or settings.kafka_cert)
    options: dict[str, Any] = {
        "bootstrap_servers": settings.brokers,
        "client_id": "gridsettle",
        "request_timeout_ms": int(settings.kafka_timeout_s * 1000),
        "security_protocol": ("SASL_" if settings.kafka_sasl else "") + ("SSL" if tls else "PLAINTEXT"),
    }
    if tls:
        context = options["ssl_context"] = trusting(settings.kafka_ca, "GRIDSETTLE_KAFKA_CA")
        if settings.kafka_cert:
            present(context, settings.kafka_cert, settings.kafka_key, "GRIDSETTLE_KAFKA_CERT and GRIDSETTLE_KAFKA_KEY")
    if settings.kafka_sasl and settings.kafka_password:
        options["sasl_mechanism"] = settings.kafka_sasl
        options["sasl_plain_username"] = settings.kafka_user
        options["sasl_plain_password"] = settings.kafka_password.get_secret_value()
    return options


class Stored(NamedTuple):
    """Where Kafka put a message."""

    place: str
    offset: int


class TooLarge(Blocked):
    """A topic's `max.message.bytes` is below one of the messages."""

    def __init__(self, cause: str, topic: Topic, room_bytes: int) -> None:
        super().__init__(cause)
        self.topic = topic
        self.room_bytes = room_bytes


class Broker:
    """Its clients connect on first use, and again after a failure. One task uses it at a time."""

    def __init__(self, settings: Settings, progressed: Callable[[], None] = lambda: None) -> None:
        self._settings = settings
        self._progressed = progressed
        self._options = client_options(settings)
        self._names = {topic: topic.named(settings.prefix) for topic in Topic}
        self._producer: AIOKafkaProducer | None = None
        self._consumers: dict[bool, AIOKafkaConsumer] = {}
        """By whether it reads only what is committed."""
        self._limits: dict[Topic, int] = {}
        """Known only once Kafka has refused something as too large."""
        self._deadline: asyncio.Timeout | None = None

    async def ensure_topics(self) -> list[str]:
        """Create the missing topics, and refuse any whose settings would break a promise. Returns warnings."""
        return await self._administer(ensure_topics)

    async def end_offsets(self, topics: Iterable[Topic], *, stable: bool = True) -> dict[str, int]:
        """The last stable offsets, by `<name>/<partition>`. An open transaction holds its partition's back.

        Without `stable` they are the ends of all that is written. An optional topic that is not there has no entry.
        """
        wanted = list(topics)

        async def ask() -> dict[str, int]:
            consumer = await self._reader(stable)
            cluster = await consumer._client.fetch_all_metadata()  # the only fresh count of partitions
            places: dict[TopicPartition, str] = {}
            for topic in wanted:
                partitions = cluster.partitions_for_topic(self._names[topic]) or ()
                if not partitions and topic not in OPTIONAL:
                    raise Unavailable(
                        f"Kafka has no topic {self._names[topic]}, or its ACLs hide it; `gridsettle worker` creates it"
                    )
                places |= {TopicPartition(self._names[topic], p): topic.place(p) for p in partitions}
            return {places[tp]: offset for tp, offset in (await consumer.end_offsets(list(places))).items()}

        return await self._reach(ask)

    async def absent(self, topics: Iterable[Topic]) -> set[Topic]:
        """Those of these topics that are optional and not there."""
        if not (optional := OPTIONAL.intersection(topics)):
            return set()

        async def ask() -> set[Topic]:
            cluster = await (await self._reader())._client.fetch_all_metadata()
            return {topic for topic in optional if not cluster.partitions_for_topic(self._names[topic])}

        return await self._reach(ask)

    async def send(self, messages: Sequence[Outgoing]) -> list[Stored]:
        """Return once all replicas have them. After a failure, any of them may have arrived."""
        if absent := await self.absent(message.topic for message in messages):
            raise Failure(lack_of(min(absent), self._settings.prefix))
        if not (self._limits and self._oversized(messages)):
            with suppress(MessageSizeTooLargeError):
                return await self._send(messages)
        # One message is too large, or only a batch of them was. Or a limit that was too low has been raised since.
        self._limits = await self._administer(message_limits)
        if message := self._oversized(messages):
            name, limit = self._names[message.topic], self._limits[message.topic]
            cause = f"Kafka refuses a message of {len(message.value)} bytes. {too_small(name, limit)}"
            raise TooLarge(cause, message.topic, limit - FRAMING_BYTES)
        try:
            return await self._send(messages)
        except MessageSizeTooLargeError as error:
            raise Blocked(f"Kafka refuses a message as too large: {error}") from None

    def partition_of(self, place: str) -> TopicPartition:
        name, _, number = place.partition("/")
        return TopicPartition(self._names[Topic(name)], int(number))

    async def first_offset(self, place: str) -> int:
        """0, unless records have been deleted."""
        partition = self.partition_of(place)

        async def ask() -> int:
            return int((await (await self._reader()).beginning_offsets([partition]))[partition])

        return await self._reach(ask)

    async def retention(self, topic: Topic) -> tuple[int, int]:
        """Its `retention.ms` and `retention.bytes`. Each is -1 for no limit."""
        return await self._administer(partial(retention_of, topic))

    async def read(self, place: str, start: int, end: int) -> AsyncIterator[list[tuple[int, bytes]]]:
        """The offsets and values of `records`."""
        async for fetch in self.records(place, start, end):
            yield [(record.offset, record.value or b"") for record in fetch]

    async def records(self, place: str, start: int, end: int) -> AsyncIterator[list[Record]]:
        """What a partition still holds from `start` up to `end`, a fetch at a time."""
        partition = self.partition_of(place)

        async def fetch() -> tuple[list[Any], int]:
            consumer = await self._reader()
            if consumer.assignment() != {partition} or await consumer.position(partition) != start:
                consumer.assign([partition])
                consumer.seek(partition, start)
            records = (await consumer.getmany(timeout_ms=100, max_records=end - start)).get(partition, [])
            position = await consumer.position(partition)
            if position >= end:
                consumer.unsubscribe()
            if position > start:
                self._progressed()
            return records, position

        while start < end:
            records, start = await self._reach(fetch)
            yield [record for record in records if record.offset < end]

    async def close(self) -> None:
        clients, self._producer, self._consumers = (self._producer, *self._consumers.values()), None, {}
        for client in filter(None, clients):
            stopping = asyncio.ensure_future(client.stop())
            # An idempotent producer would wait for ever to deliver to a broker that is away.
            if not (await asyncio.wait([stopping], timeout=2))[0]:
                stopping.cancel()
                await _abandon(client)
            elif not stopping.cancelled():
                stopping.exception()

    async def _reader(self, committed: bool = True) -> AIOKafkaConsumer:
        if committed not in self._consumers:
            self._consumers[committed] = AIOKafkaConsumer(
                **self._options,
                isolation_level="read_committed" if committed else "read_uncommitted",
                enable_auto_commit=False,
                auto_offset_reset="earliest",
                fetch_max_wait_ms=5,  # it reads only what is there, and a fetch beyond that delays the next request
            )
            await self._consumers[committed].start()
        return self._consumers[committed]

    async def _administer(self, act: Callable[[AIOKafkaAdminClient, Settings], Awaitable[T]]) -> T:
        async def acting() -> T:
            admin = AIOKafkaAdminClient(**self._options)
            try:
                await admin.start()
                return await act(admin, self._settings)
            finally:
                await admin.close()

        return await self._reach(acting)

    def _oversized(self, messages: Sequence[Outgoing]) -> Outgoing | None:
        limits = self._limits
        return next((m for m in messages if m.topic in limits and len(m.value) + FRAMING_BYTES > limits[m.topic]), None)

    async def _send(self, messages: Sequence[Outgoing]) -> list[Stored]:
        async def sending() -> list[Any]:
            if self._producer is None:
                batch_bytes = min([_BATCH_BYTES, *self._limits.values()])
                self._producer = AIOKafkaProducer(**self._options, enable_idempotence=True, max_batch_size=batch_bytes)
                await self._producer.start()
            records = ((self._names[m.topic], m.key.encode(), m.value, headers_of(m)) for m in messages)
            return await deliver(self._producer, records, self._confirmed)

        receipts = await self._reach(sending, again=False)  # the producer tries again by itself, without repeats
        return [Stored(m.topic.place(r.partition), r.offset) for m, r in zip(messages, receipts, strict=True)]

    def _confirmed(self) -> None:
        """What is timed is the lack of progress, since a slow link is no outage."""
        if self._deadline and not self._deadline.expired():
            self._deadline.reschedule(asyncio.get_running_loop().time() + self._settings.kafka_timeout_s)
        self._progressed()

    async def _reach(self, request: Callable[[], Awaitable[T]], *, again: bool = True) -> T:
        try:
            async with asyncio.timeout(self._settings.kafka_timeout_s) as self._deadline:
                return await request()
        except (KafkaError, OSError) as error:
            await self.close()
            if isinstance(error, MessageSizeTooLargeError):
                raise
            if not (again and is_dropped_connection(error)):
                raise await failure_of(error, self._options, self._settings) from None
        return await self._reach(request, again=False)


async def _abandon(client: Any) -> None:
    if isinstance(client, AIOKafkaProducer):
        client._sender.sender_task.cancel()
        with suppress(Exception):
            await client.client.close()
