"""When a worker checks its anchors: before it commits a batch that may not continue what was read before."""

import asyncio
from collections.abc import Sequence

from gridsettle.store.anchors import adopt_anchor, read_anchors
from gridsettle.store.connection import Store
from gridsettle.stream.anchors import Diverged, check_anchors, first_anchor
from gridsettle.stream.batches import Batch
from gridsettle.stream.broker import Broker
from gridsettle_contracts.topics import INGESTED

_PAUSE_MS = 200
"""A topic can be replaced under a consumer that never seeks. That takes time, which shows in the timestamps."""


class Anchoring:
    def __init__(self, store: Store, broker: Broker) -> None:
        self._store = store
        self._broker = broker
        self._last: dict[str, tuple[int, int]] = {}
        """By place: the seek that was checked, and the timestamp of the last record since."""
        self._diverged: set[str] = set()

    async def check(self, fetch: Sequence[Batch]) -> None:
        """Once it has raised `Diverged`, it does so for every fetch until that partition is mended."""
        if doubted := self._diverged | {batch.place for batch in fetch if not self._continues(batch)}:
            try:
                await self._check(doubted, {batch.place: batch.following for batch in fetch if batch.records})
            except Diverged:
                self._diverged = doubted
                raise
            self._diverged = set()
        for batch in fetch:
            if batch.records or batch.place in doubted:
                self._last[batch.place] = batch.seeks, batch.records[-1].timestamp if batch.records else 0

    def _continues(self, batch: Batch) -> bool:
        seeks, last_ms = self._last.get(batch.place, (-1, 0))
        return seeks == batch.seeks and (not batch.records or 0 <= batch.records[0].timestamp - last_ms <= _PAUSE_MS)

    async def _check(self, places: set[str], reached: dict[str, int]) -> None:
        stored, anchors = await asyncio.to_thread(read_anchors, self._store)
        offsets = {place: offset for place, offset in stored.items() if place in places}
        is_within = all(offset <= reached.get(place, 0) for place, offset in offsets.items())
        ends = reached if is_within else await self._broker.end_offsets(INGESTED)
        await check_anchors(self._broker, offsets, anchors, ends)
        for place in offsets.keys() - anchors.keys():
            anchor = await first_anchor(self._broker, place, offsets[place])
            await asyncio.to_thread(adopt_anchor, self._store, place, offsets[place], anchor)
