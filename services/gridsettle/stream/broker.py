"""Kafka, outside the workers' consumer group: topics, offsets, sending and reading back."""

import asyncio
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import asynccontextmanager, suppress
from typing import Any, NamedTuple

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.errors import KafkaError

from gridsettle.failures import Failure, Unavailable
from gridsettle.settings import Settings
from gridsettle.stream.diagnosis import diagnose
from gridsettle.stream.topic_settings import ensure_topics, lack_of
from gridsettle.tls import present, trusting
from gridsettle_contracts.topics import OPTIONAL, Outgoing, Topic

REQUEST_TIMEOUT_S = 20


def client_options(settings: Settings) -> dict[str, Any]:
    """What every aiokafka client is made with."""
    tls = bool(settings.kafka_tls or settings.kafka_ca or settings.kafka_cert)
    options: dict[str, Any] = {
        "bootstrap_servers": settings.brokers,
        "client_id": "gridsettle",
        "request_timeout_ms": REQUEST_TIMEOUT_S * 1000,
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


class Broker:
    """Its clients connect on first use, and again after a failure. One task uses it at a time."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._options = client_options(settings)
        self._names = {topic: topic.named(settings.prefix) for topic in Topic}
        self._producer: AIOKafkaProducer | None = None
        self._consumer: AIOKafkaConsumer | None = None

    async def ensure_topics(self) -> list[str]:
        """Create the missing topics, and refuse any whose settings would break a promise. Returns warnings."""
        async with self._reaching():
            admin = AIOKafkaAdminClient(**self._options)
            try:
                await admin.start()
                return await ensure_topics(admin, self._settings)
            finally:
                await admin.close()

    async def end_offsets(self, topics: Iterable[Topic]) -> dict[str, int]:
        """The last stable offsets, by `<name>/<partition>`. An open transaction holds its partition's back.

        An optional topic that is not there has no entry.
        """
        async with self._reaching():
            consumer = await self._reader()
            cluster = await consumer._client.fetch_all_metadata()  # the only fresh count of partitions
            places: dict[TopicPartition, str] = {}
            for topic in topics:
                partitions = cluster.partitions_for_topic(self._names[topic]) or ()
                if not partitions and topic not in OPTIONAL:
                    raise Unavailable(
                        f"Kafka has no topic {self._names[topic]}, or its ACLs hide it; `gridsettle worker` creates it"
                    )
                places |= {TopicPartition(self._names[topic], p): topic.place(p) for p in partitions}
            return {places[tp]: offset for tp, offset in (await consumer.end_offsets(list(places))).items()}

    async def absent(self, topics: Iterable[Topic]) -> set[Topic]:
        """Those of these topics that are optional and not there."""
        if not (optional := OPTIONAL.intersection(topics)):
            return set()
        async with self._reaching():
            cluster = await (await self._reader())._client.fetch_all_metadata()
        return {topic for topic in optional if not cluster.partitions_for_topic(self._names[topic])}

    async def send(self, messages: Sequence[Outgoing]) -> list[Stored]:
        """Return once all replicas have them. After `Unavailable`, any of them may have arrived."""
        if absent := await self.absent(message.topic for message in messages):
            raise Failure(lack_of(min(absent), self._settings.prefix))
        async with self._reaching():
            if self._producer is None:
                self._producer = AIOKafkaProducer(**self._options, enable_idempotence=True, max_batch_size=1 << 17)
                await self._producer.start()
            sends = [await self._producer.send(self._names[m.topic], m.value, m.key.encode()) for m in messages]
            receipts = await asyncio.gather(*sends)
        return [Stored(m.topic.place(r.partition), r.offset) for m, r in zip(messages, receipts, strict=True)]

    async def read(self, place: str, start: int, end: int) -> AsyncIterator[list[tuple[int, bytes]]]:
        """The offsets and values that a partition still holds from `start` up to `end`, a fetch at a time."""
        name, _, number = place.partition("/")
        partition = TopicPartition(self._names[Topic(name)], int(number))
        while start < end:
            async with self._reaching():
                consumer = await self._reader()
                if consumer.assignment() != {partition} or await consumer.position(partition) != start:
                    consumer.assign([partition])
                    consumer.seek(partition, start)
                records = (await consumer.getmany(timeout_ms=500)).get(partition, [])
                start = await consumer.position(partition)
                if start >= end:
                    consumer.unsubscribe()
            yield [(record.offset, record.value or b"") for record in records if record.offset < end]

    async def close(self) -> None:
        clients, self._producer, self._consumer = (self._producer, self._consumer), None, None
        for client in filter(None, clients):
            stopping = asyncio.ensure_future(client.stop())
            # An idempotent producer would wait for ever to deliver to a broker that is away.
            if not (await asyncio.wait([stopping], timeout=2))[0]:
                stopping.cancel()
                await _abandon(client)
            elif not stopping.cancelled():
                stopping.exception()

    async def _reader(self) -> AIOKafkaConsumer:
        if self._consumer is None:
            self._consumer = AIOKafkaConsumer(
                **self._options,
                isolation_level="read_committed",
                enable_auto_commit=False,
                auto_offset_reset="earliest",
                fetch_max_wait_ms=100,
            )
            await self._consumer.start()
        return self._consumer

    @asynccontextmanager
    async def _reaching(self) -> AsyncIterator[None]:
        try:
            async with asyncio.timeout(REQUEST_TIMEOUT_S):
                yield
        except (KafkaError, OSError) as error:
            await self.close()
            if isinstance(error, KafkaError) and "Auth" in type(error).__name__:
                raise Failure(f"Kafka at {self._settings.kafka} refuses access: {error}") from None
            cause = await diagnose(self._options) or str(error) or "it does not answer"
            raise Unavailable(f"Kafka at {self._settings.kafka} is not available: {cause}") from None


async def _abandon(client: Any) -> None:
    if isinstance(client, AIOKafkaProducer):
        client._sender.sender_task.cancel()
        with suppress(Exception):
            await client.client.close()
