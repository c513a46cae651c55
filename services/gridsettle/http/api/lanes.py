"""Threads for the API's work, so that it neither blocks the event loop nor piles up."""

import asyncio
from collections import Counter
from collections.abc import Callable, Hashable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")


class Crowded(Exception):
    """The caller has as much in the lane as it may."""


class Lane:
    """The limit is for each caller, so one that floods the lane cannot shut the others out."""

    def __init__(self, name: str, threads: int, limit: int) -> None:
        self._threads = ThreadPoolExecutor(threads, name)
        self._limit = limit
        self._held: Counter[Hashable] = Counter()

    async def run(self, caller: Hashable, work: Callable[[], T]) -> T:
        if self._held[caller] >= self._limit:
            raise Crowded
        self._held[caller] += 1
        try:
            return await asyncio.wrap_future(self._threads.submit(work))
        finally:
            self._held[caller] -= 1

    def close(self, last: Callable[[], None] | None = None) -> None:
        """`last` runs in the lane, after what is waiting there."""
        if last:
            self._threads.submit(last)
        self._threads.shutdown(wait=False, cancel_futures=last is None)
