"""What all benchmarks of a run share: its sizes, a scratch folder, and the servers."""

import asyncio
import itertools
import os
import signal
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

from aiokafka.admin import AIOKafkaAdminClient, NewTopic

from benchmarks.sizes import Sizes
from benchmarks.topics import Message, produce
from devtools.servers import Kafka, Redis
from gridsettle.settings import Settings

PARTITIONS = Settings.model_fields["partitions"].default


class Rig:
    """The servers start when they are first needed, and `ending` stops them."""

    def __init__(self, sizes: Sizes, repeats: int, folder: Path, ending: ExitStack) -> None:
        self.sizes, self.repeats, self.folder = sizes, repeats, folder
        self._ending = ending
        self._numbers = itertools.count(1)

    @cached_property
    def kafka(self) -> str:
        server = Kafka(self.folder / "kafka", heap_mb=1_024, optimised=True).start()
        self._ending.callback(server.kill)
        return server.address

    @cached_property
    def redis_url(self) -> str:
        return self._ending.enter_context(Redis(self.folder / "redis")).url

    def new_name(self, stem: str) -> str:
        return f"{stem}-{next(self._numbers)}"

    def new_topic(self, stem: str) -> str:
        """With the partitions and timestamps of `readings`."""
        topic = NewTopic(self.new_name(stem), PARTITIONS, 1, topic_configs={"message.timestamp.type": "LogAppendTime"})

        async def creating() -> None:
            admin = AIOKafkaAdminClient(bootstrap_servers=self.kafka)
            await admin.start()
            await admin.create_topics([topic])
            await admin.close()

        asyncio.run(creating())
        return topic.name

    def release(
        self, pids: Sequence[int], topic: str, messages: Iterable[Message], prepare: Callable[[], None] = lambda: None
    ) -> float:
        """The start of a race: freezes the processes, fills their topic, and returns the instant they go on.

        So no contender waits for the producer, or shares the cores with it.
        """
        for pid in pids:
            os.kill(pid, signal.SIGSTOP)
        try:
            produce(self.kafka, topic, messages)
            prepare()
            return time.perf_counter()
        finally:
            for pid in pids:
                os.kill(pid, signal.SIGCONT)
