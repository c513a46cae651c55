"""A batch: one partition's fetch."""

import hashlib
from collections.abc import Sequence
from typing import NamedTuple, Protocol

from gridsettle_contracts.topics import Topic


class Record(Protocol):
    topic: str
    partition: int
    offset: int
    timestamp: int
    """In ms, set by the broker."""
    value: bytes | None


def anchor_of(record: Record) -> str:
    """What tells a record from any other that may come to have its offset."""
    return f"{record.offset}:{record.timestamp}:{hashlib.sha256(record.value or b'').hexdigest()[:32]}"


class Batch(NamedTuple):
    """All committed records from `first` up to `following`. Markers and aborted records leave holes, or nothing."""

    topic: Topic
    partition: int
    first: int
    following: int
    records: Sequence[Record]
    behind: int = 0
    """How many offsets the partition has beyond this batch."""
    seeks: int = 0
    """How often the partition had been sought when this was fetched."""

    @property
    def place(self) -> str:
        return self.topic.place(self.partition)
