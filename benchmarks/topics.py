"""The harness's own Kafka client."""

import asyncio
import time
import zlib
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition

from benchmarks.checks import require

TIMEOUT_S = 900
"""It only ends a run that would hang."""
_BATCH_BYTES = 256_000

Offsets = Mapping[TopicPartition, int]


class Message(NamedTuple):
    key: bytes
    value: bytes


def produce(kafka: str, topic: str, messages: Iterable[Message]) -> None:
    """In full batches, uncompressed. A key keeps to one partition, and a partition keeps the order."""

    async def producing() -> None:
        async with AIOKafkaProducer(bootstrap_servers=kafka, max_batch_size=_BATCH_BYTES) as producer:
            batches = [producer.create_batch() for _ in await producer.partitions_for(topic)]

            async def flush(partition: int) -> None:
                if batches[partition].record_count():
                    await (await producer.send_batch(batches[partition], topic, partition=partition))
                    batches[partition] = producer.create_batch()

            for key, value in messages:
                partition = zlib.crc32(key) % len(batches)
                while batches[partition].append(key=key, value=value, timestamp=None) is None:
                    await flush(partition)
            for partition in range(len(batches)):
                await flush(partition)

    asyncio.run(producing())


def end_offsets(kafka: str, *topics: str) -> Offsets:
    async def asking() -> Offsets:
        async with AIOKafkaProducer(bootstrap_servers=kafka) as producer:
            places = [TopicPartition(topic, n) for topic in topics for n in await producer.partitions_for(topic)]
        async with AIOKafkaConsumer(bootstrap_servers=kafka) as consumer:
            return await consumer.end_offsets(places)

    return asyncio.run(asking())


async def consumer_at(kafka: str, offsets: Offsets) -> AIOKafkaConsumer:
    consumer = AIOKafkaConsumer(bootstrap_servers=kafka, fetch_max_wait_ms=100)
    await consumer.start()
    consumer.assign(list(offsets))
    for partition, offset in offsets.items():
        consumer.seek(partition, offset)
    return consumer


def follow(kafka: str, offsets: Offsets) -> Iterator[bytes]:
    """Each value from these offsets on, as it arrives. The caller closes it."""
    give_up_at = time.monotonic() + TIMEOUT_S
    with asyncio.Runner() as runner:
        consumer = runner.run(consumer_at(kafka, offsets))
        try:
            while True:
                require(time.monotonic() < give_up_at, f"gave up waiting for messages on {next(iter(offsets)).topic}")
                for records in runner.run(consumer.getmany(timeout_ms=200)).values():
                    yield from (record.value for record in records)
        finally:
            runner.run(consumer.stop())
