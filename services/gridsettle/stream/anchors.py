"""Anchors: the proof that a partition is still the one that was read up to a stored offset.

An offset alone proves nothing, since a topic that is created anew or restored gives the same offsets to other records.
"""

import asyncio
from collections.abc import Mapping

from gridsettle.failures import Blocked, Unavailable
from gridsettle.stream.batches import Record, anchor_of
from gridsettle.stream.broker import Broker
from gridsettle_contracts.sentences.sentence import Sentence

_LOOK_BACK = 16
"""Offsets in which a first anchor is sought. Transactions' markers and aborted records leave holes."""
_TIMEOUT_S = 60


class Diverged(Blocked):
    """Kafka no longer holds what Redis was filled from."""


async def check_anchors(
    broker: Broker, offsets: Mapping[str, int], anchors: Mapping[str, str], ends: Mapping[str, int]
) -> None:
    """`ends` must be newer than `offsets`. An offset with no anchor is held against them alone."""
    for place, offset in sorted(offsets.items()):
        if offset > ends.get(place, 0) or (
            place in anchors and not await _holds(broker, place, anchors[place], offset)
        ):
            topic, partition = broker.partition_of(place)
            raise Diverged(Sentence("input.diverged", topic=topic, partition=partition, offset=str(offset)))


async def first_anchor(broker: Broker, place: str, offset: int) -> str:
    """For an offset that was stored with none. If no record is near, the anchor says that there is none."""
    start = max(0, offset - _LOOK_BACK)
    records = await _records(broker, place, start, offset)
    return anchor_of(records[-1]) if records else str(start)


async def _holds(broker: Broker, place: str, anchor: str, offset: int) -> bool:
    """The anchor's record must be there, and no other between it and the offset."""
    start, _, content = anchor.partition(":")
    found = [anchor_of(record) for record in await _records(broker, place, int(start), offset)]
    if found == ([anchor] if content else []):
        return True
    return not found and await broker.first_offset(place) > int(start)  # old records were deleted on purpose


async def _records(broker: Broker, place: str, start: int, end: int) -> list[Record]:
    try:
        async with asyncio.timeout(_TIMEOUT_S):
            return [record async for fetch in broker.records(place, start, end) for record in fetch]
    except TimeoutError:
        raise Unavailable(f"Kafka does not give the records of {place} before offset {end}") from None
