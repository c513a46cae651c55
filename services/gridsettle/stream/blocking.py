"""The broker for commands, which have no event loop of their own."""

import asyncio
import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from gridsettle.settings import Settings
from gridsettle.stream.broker import Broker
from gridsettle_contracts.topics import Outgoing, Topic

_BYTES_A_SEND = 8 << 20
_MESSAGES_A_SEND = 10_000


class BlockingBroker:
    def __init__(self, broker: Broker, runner: asyncio.Runner) -> None:
        self._broker = broker
        self._run = runner.run

    def ensure_topics(self) -> list[str]:
        return self._run(self._broker.ensure_topics())

    def end_offsets(self, topics: Iterable[Topic]) -> dict[str, int]:
        return self._run(self._broker.end_offsets(topics))

    def send(self, messages: Iterable[Outgoing]) -> int:
        """Return how many they were, once Kafka has them all."""
        batch: list[Outgoing] = []
        count = size = 0
        for message in messages:
            batch.append(message)
            size += len(message.value)
            if size >= _BYTES_A_SEND or len(batch) >= _MESSAGES_A_SEND:
                count += len(self._run(self._broker.send(batch)))
                batch, size = [], 0
        return count + (len(self._run(self._broker.send(batch))) if batch else 0)

    def read(self, place: str, start: int, end: int) -> list[tuple[int, bytes]]:
        async def collected() -> list[tuple[int, bytes]]:
            return [record async for fetch in self._broker.read(place, start, end) for record in fetch]

        return self._run(collected())


@contextmanager
def connected(settings: Settings) -> Iterator[BlockingBroker]:
    # A failure comes as one clear message, and the client's own log would bury it.
    for name in ("aiokafka", "asyncio"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    broker = Broker(settings)
    with asyncio.Runner() as runner:
        try:
            yield BlockingBroker(broker, runner)
        finally:
            runner.run(broker.close())
