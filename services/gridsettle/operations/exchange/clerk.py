"""A thread with its own connection to the service, on which a worker runs use cases."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import TypeVar

from gridsettle.operations.service.session import Service
from gridsettle.settings import Settings
from gridsettle.store.connection import Store
from gridsettle.stream.blocking import BlockingBroker
from gridsettle.stream.broker import Broker

T = TypeVar("T")

_CATCH_UP_S = 60


class Clerk:
    """It connects on first use, and ends with the process. All that is done on it can be cut off and done again."""

    def __init__(self, name: str, settings: Settings, store: Store) -> None:
        self.store = store
        self._settings = settings
        self._thread = ThreadPoolExecutor(1, name)

    @cached_property
    def _service(self) -> Service:
        broker = BlockingBroker(Broker(self._settings), asyncio.Runner())
        return Service(self._settings, self.store, broker, _CATCH_UP_S)

    async def run(self, work: Callable[[Service], T]) -> T:
        return await asyncio.wrap_future(self._thread.submit(lambda: work(self._service)))
