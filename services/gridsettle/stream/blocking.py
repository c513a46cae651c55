"""The broker for commands, which have no event loop of their own."""

import asyncio
import logging
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from gridsettle.settings import Settings
from gridsettle.stream.anchors import check_anchors
from gridsettle.stream.batches import Record
from gridsettle.stream.broker import Broker
from gridsettle_contracts.topics import INGESTED, Outgoing, Topic

_BYTES_A_SEND = 2 << 20
"""Workers start on one send while the next is made. A close then waits only for the last."""
_MESSAGES_A_SEND = 10_000


class BlockingBroker:
    def __init__(self, broker: Broker, runner: asyncio.Runner) -> None:
        self._broker = broker
        self._run = runner.run

    def ensure_topics(self) -> list[str]:
        return self._run(self._broker.ensure_topics())

    def end_offsets(self, topics: Iterable[Topic], *, stable: bool = True) -> dict[str, int]:
        return self._run(self._broker.end_offsets(topics, stable=stable))

    def first_offset(self, place: str) -> int:
        return self._run(self._broker.first_offset(place))

    def retention(self, topic: Topic) -> tuple[int, int]:
        return self._run(self._broker.retention(topic))

    def check_anchors(self, offsets: Mapping[str, int], anchors: Mapping[str, str]) -> None:
        self._run(check_anchors(self._broker, offsets, anchors, self.end_offsets(INGESTED)))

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
        return [(record.offset, record.value or b"") for record in self.records(place, start, end)]

    def records(self, place: str, start: int, end: int) -> Iterator[Record]:
        fetches = self._broker.records(place, start, end)

        async def fetched() -> list[Record] | None:
            return await anext(fetches, None)

        while (fetch := self._run(fetched())) is not None:
            yield from fetch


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
