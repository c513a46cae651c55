"""Before any input is ingested: find what an earlier release rejected, and see that the ledger lists it."""

import asyncio
import time
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress

import structlog
from pydantic_core import from_json

from gridsettle.operations.home import ledger_message
from gridsettle.pipeline.acceptance import Unacceptable, parse_or_refuse
from gridsettle.pipeline.ingest import INPUT_TOPICS
from gridsettle.pipeline.widening import format_1_keys, has_format_1_keys, name_of
from gridsettle.store import rejections, state, widening
from gridsettle.store.commit import Stale
from gridsettle.store.connection import Store
from gridsettle.stream.broker import Broker
from gridsettle_contracts.messages.widening import RulesWidened
from gridsettle_contracts.topics import Topic

_NAMES_A_RECORD = 10_000
_OFFSETS_READ_THROUGH = 2_000
"""Between two rejections. Reading as many is cheaper than a seek."""
log = structlog.get_logger()


class Widening:
    def __init__(self, store: Store, broker: Broker) -> None:
        self._store = store
        self._broker = broker
        self._done_in = ""
        """The epoch of Redis for which nothing is left but to ingest the ledger."""

    async def step(self) -> None:
        """It is repeated for as long as the worker runs, since Redis can be emptied at any time."""
        is_listed = await asyncio.to_thread(widening.list_stamp, self._store) is not None
        if not is_listed:
            try:
                await self._prepare()
            finally:
                await self._broker.close()
        await asyncio.sleep(0.5 if is_listed else 0.1)

    async def _prepare(self) -> None:
        """Several workers may do this at once."""
        now = await asyncio.to_thread(state.read_state, self._store)
        if not now.intact or now.epoch == self._done_in:
            return
        judged = {place: end for place, end in now.offsets.items() if _topic(place) in format_1_keys()}
        copies = await self._rejected_before(judged)
        with suppress(Stale):
            await asyncio.to_thread(widening.put_met_before, self._store, now.epoch, copies)
            is_listed, is_format_1 = await self._survey_ledger()
            if not is_listed:
                if now.rebuild_to is not None and (judged or is_format_1 or await self._any_rejection()):
                    # Redis may have lost how far the earlier release got, so all that was sent is taken for judged.
                    for place, end in now.rebuild_to.items():
                        if _topic(place) in format_1_keys():
                            copies += await self._beyond_format_1(place, judged.get(place, 0), end)
                await self._broker.send([ledger_message(record, "widened") for record in _records(copies)])
                log.info("wider rules recorded", messages_that_stay_rejected=copies.total())
            self._done_in = now.epoch

    async def _any_rejection(self) -> bool:
        return any((await self._broker.end_offsets([Topic.REJECTED])).values())

    async def _survey_ledger(self) -> tuple[bool, bool]:
        """Whether it has the list, and whether it was written by a release of format 1 alone."""
        formats = set()
        for place, end in (await self._broker.end_offsets([Topic.LEDGER])).items():
            async for fetch in self._broker.read(place, 0, end):
                for _, value in fetch:
                    with suppress(ValueError, TypeError, KeyError):  # somebody else's message
                        record = from_json(value)
                        formats.add(record["format"])
                        if record["kind"] == "widened" and RulesWidened.model_validate(record).last:
                            return True, False
        return False, formats == {1}

    async def _rejected_before(self, judged: Mapping[str, int]) -> Counter[str]:
        """Redis says which messages those were, unless they were too many to list."""
        ids = await asyncio.to_thread(widening.rejected_ids, self._store)
        are_all = len(ids) >= sum((await asyncio.to_thread(rejections.counts, self._store)).values())
        copies = Counter[str]()
        for place, end in judged.items():
            if not are_all:
                copies += await self._beyond_format_1(place, 0, end)
                continue
            offsets = {int(name.rpartition("/")[2]) for name in ids if name.startswith(f"{place}/")}
            for first, following in _stretches(sorted(offset for offset in offsets if offset < end)):
                async for fetch in self._broker.read(place, first, following):
                    values = [value for offset, value in fetch if offset in offsets]
                    copies.update(name_of(_topic(place), v) for v in values if _is_valid(_topic(place), v, True))
        return copies

    async def _beyond_format_1(self, place: str, start: int, end: int) -> Counter[str]:
        """The messages that are valid only by framing or keys that format 1 did not know."""
        topic, copies = _topic(place), Counter[str]()

        def count(fetch: list[tuple[int, bytes]]) -> None:
            for _, value in fetch:
                if not (_is_valid(topic, value, False) and has_format_1_keys(topic, value)):
                    copies.update([name_of(topic, value)] if _is_valid(topic, value, True) else ())

        async for fetch in self._broker.read(place, start, end):
            await asyncio.to_thread(count, fetch)
        return copies


def _topic(place: str) -> Topic:
    return Topic(place.partition("/")[0])


def _is_valid(topic: Topic, value: bytes, enveloped: bool) -> bool:
    """Whatever its distance from its Kafka timestamp, which a copy of the topic changes."""
    try:
        parse_or_refuse(INPUT_TOPICS[topic].parse, value, int(time.time() * 1000), enveloped=enveloped)
    except Unacceptable as fault:
        return fault.kind == "out_of_time"
    return True


def _stretches(offsets: list[int]) -> Iterator[tuple[int, int]]:
    first = 0
    for at, offset in enumerate(offsets):
        if at + 1 == len(offsets) or offsets[at + 1] - offset > _OFFSETS_READ_THROUGH:
            yield offsets[first], offset + 1
            first = at + 1


def _records(copies: Mapping[str, int]) -> Iterator[RulesWidened]:
    pairs = sorted(copies.items())
    for start in range(0, len(pairs) or 1, _NAMES_A_RECORD):
        end = start + _NAMES_A_RECORD
        yield RulesWidened(rejected=dict(pairs[start:end]), last=end >= len(pairs))
