"""A backlog has many messages of each series, one after the other. Joined, they cost little more than one."""

from collections.abc import Iterable

from gridsettle.pipeline.parsing import Runs
from gridsettle.store.series_format import pack_values
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import QUARTER_HOUR_S

Stretch = tuple[str, Channel, int, int, bytearray, int]
"""An EAN and channel, the start in Unix time, rank, packed values, and the Kafka timestamp of the first message."""


def stretches(messages: Iterable[tuple[Record, Runs]]) -> list[Stretch]:
    """Runs of one series and rank, of which one starts where an earlier one ends, as one."""
    found: list[Stretch] = []
    by_end: dict[tuple[str, Channel, int, int], bytearray] = {}
    for record, (ean, start_s, rank, cancelled, channels) in messages:
        for channel, values in channels:
            packed = by_end.pop((ean, channel, rank, start_s), None)
            if packed is None:
                found.append((ean, channel, start_s, rank, packed := bytearray(), record.timestamp))
            packed += pack_values(values, cancelled)
            by_end[ean, channel, rank, start_s + len(values) * QUARTER_HOUR_S] = packed
    return found
