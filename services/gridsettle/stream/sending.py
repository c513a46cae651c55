"""Sending many messages at the pace of the link."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterable
from typing import Any

from aiokafka import AIOKafkaProducer

_WINDOW_BYTES = 1 << 20
"""How much may be unconfirmed. It bounds one request, which must end within the timeout however slow the link."""


async def deliver(
    producer: AIOKafkaProducer,
    messages: Iterable[tuple[str, bytes, bytes, list[tuple[str, bytes]]]],
    confirmed: Callable[[], None],
) -> list[Any]:
    """The receipt for each topic, key, value and headers. `confirmed` is called whenever Kafka has taken more."""
    receipts: list[Any] = []
    pending: deque[tuple[asyncio.Future[Any], int]] = deque()
    pending_bytes = 0

    async def collect(leaving_bytes: int) -> None:
        nonlocal pending_bytes
        collected = False
        while pending and (pending_bytes > leaving_bytes or pending[0][0].done()):
            receipt, size = pending[0]
            if not receipt.done():
                await receipt
                confirmed()
            receipts.append(receipt.result())
            pending.popleft()
            pending_bytes, collected = pending_bytes - size, True
        if collected:
            confirmed()

    try:
        for topic, key, value, headers in messages:
            await collect(_WINDOW_BYTES - len(value))
            pending.append((await producer.send(topic, value, key, headers=headers), len(value)))
            pending_bytes += len(value)
        await collect(-1)
    finally:
        for receipt, _ in pending:  # one failure is told, and asyncio would log each of the others
            if not receipt.cancel() and not receipt.cancelled():
                receipt.exception()
    return receipts
