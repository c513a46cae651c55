"""Keeps a second core busy while a large file is read. polars and numpy let other threads run as they work."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")


def one_ahead(work: Callable[[T], R], pieces: Iterable[T]) -> Iterator[tuple[T, R]]:
    """Each piece and its result, in order. A thread works on the next while the caller has this one."""
    thread = ThreadPoolExecutor(1)  # it ends with its last reference, so a caller that stops early waits for nothing
    begun = ((piece, thread.submit(work, piece)) for piece in pieces)
    current = next(begun, None)
    while current:
        (piece, result), current = current, next(begun, None)
        yield piece, result.result()
