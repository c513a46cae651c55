"""The relay takes the outbox to Kafka, and keeps the last snapshot on each output topic true.

Redis notes how far each partition of `overruns` and `charges` holds only what the relay sent in order. Anything
beyond that was sent by a worker that died or froze, or is something that Redis has since forgotten. The audit reads it
and has evaluate say again how those site-months stand.
"""

import asyncio
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

import structlog
from pydantic_core import from_json

from gridsettle.failures import Blocked
from gridsettle.store import outbox, state
from gridsettle.store.commit import Commit, Stale
from gridsettle.store.connection import Store
from gridsettle.store.marks import mark_of
from gridsettle.store.snapshots import Snapshot, Standing, guard_stamp, put_snapshot, read_snapshot
from gridsettle.stream.broker import Broker, Stored, TooLarge
from gridsettle_contracts.ean import verify_ean
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import Outgoing, Topic

_MESSAGES_A_SEND = 1_000
_AUDIT_INTERVAL_S = 2
log = structlog.get_logger()


class _Seen(NamedTuple):
    """What a topic last showed of a site-month. On `charges` that is no overrun."""

    operator: str
    overruns: dict[str, Overrun]


class Relay:
    """One worker relays at a time, so that messages keep their order."""

    def __init__(
        self, store: Store, broker: Broker, worker: str, lease_ms: int, progressed: Callable[[], None] = lambda: None
    ) -> None:
        self._progressed = progressed
        self._store = store
        self._broker = broker
        self._worker = worker
        self._lease_ms = lease_ms
        self._renewed_at = self._audited_at = 0.0

    async def step(self) -> bool:
        """Returns whether there was anything to send."""
        if not await self._holds_lease():
            return False
        epoch, ids, messages = await asyncio.to_thread(outbox.peek, self._store, _MESSAGES_A_SEND)
        if messages:
            absent = await self._broker.absent(message.topic for message in messages)
            stored = await self._send([message for message in messages if message.topic not in absent])
            await asyncio.to_thread(self._acknowledge, epoch, ids, stored)
        now = None
        with suppress(Blocked):  # the worker's watch reports it
            now = await asyncio.to_thread(state.read_state, self._store) if self._audit_is_due() else None
        if now and now.intact and now.has_passed(now.rebuild_to or {}):
            await self._audit(now.epoch)
            if now.rebuild_to is not None:
                with suppress(Stale):
                    await asyncio.to_thread(state.end_rebuild, self._store, now.epoch)
                    log.info("rebuild ended")
        return bool(messages)

    async def has_work(self) -> bool:
        return await self._holds_lease() and await asyncio.to_thread(outbox.depth, self._store) > 0

    async def resign(self) -> None:
        self._renewed_at = 0
        await asyncio.to_thread(state.lease, self._store, "relay", self._worker, 0)

    def hurry(self) -> None:
        """Audit at the next step, as a rebuild is waiting for it."""
        self._audited_at = 0

    async def _send(self, messages: Sequence[Outgoing]) -> list[Stored]:
        try:
            return await self._broker.send(messages)
        except TooLarge as refusal:
            if refusal.topic is not Topic.REJECTED:
                raise
            # Somebody's bad message must not hold up the statements behind it.
            return await self._broker.send([_shortened(message, refusal.room_bytes) for message in messages])

    async def _holds_lease(self) -> bool:
        asked_at = time.monotonic()
        if asked_at - self._renewed_at > self._lease_ms / 5_000:
            if not await asyncio.to_thread(state.lease, self._store, "relay", self._worker, self._lease_ms):
                return False
            self._renewed_at = asked_at
        return True

    def _audit_is_due(self) -> bool:
        due = time.monotonic() - self._audited_at > _AUDIT_INTERVAL_S
        self._audited_at = time.monotonic() if due else self._audited_at
        return due

    def _acknowledge(self, epoch: str, ids: Sequence[bytes], stored: Sequence[Stored]) -> None:
        sent, advanced = outbox.sent_offsets(self._store), {}
        for place, offset in stored:
            if offset == sent.get(place, 0):
                sent[place] = advanced[place] = offset + 1
        if outbox.acknowledge(self._store, ids):  # or else they are left to the audit
            outbox.note_sent(self._store, epoch, advanced)

    async def _audit(self, epoch: str) -> None:
        sent = await asyncio.to_thread(outbox.sent_offsets, self._store)
        for place, end in (await self._broker.end_offsets([Topic.OVERRUNS, Topic.CHARGES])).items():
            if sent.get(place, 0) == end:
                continue
            seen: dict[tuple[str, str], _Seen] = {}
            async for fetch in self._broker.read(place, sent.get(place, 0), end):
                for _, value in fetch:
                    with suppress(ValueError, TypeError, KeyError):  # somebody else's message
                        content = from_json(value)
                        site_month = verify_ean(content["site"]), Month.parse(content["month"]).text
                        overruns = seen[site_month].overruns if site_month in seen else {}
                        if place.startswith(Topic.OVERRUNS):
                            overruns[content["id"]] = Overrun.model_validate_json(value)
                        seen[site_month] = _Seen(str(content["operator"]), overruns)
                await self._holds_lease()
            await asyncio.to_thread(self._doubt_all, seen)
            await asyncio.to_thread(outbox.note_sent, self._store, epoch, {place: end})
            if seen:
                log.info("snapshots to be sent again", partition=place, site_months=len(seen))

    def _doubt_all(self, seen: dict[tuple[str, str], _Seen]) -> None:
        now_ms = state.now_ms(self._store)
        for (site, month), shown in seen.items():
            self._progressed()
            while True:
                snapshot, stamp = read_snapshot(self._store, month, site)
                commit = Commit(self._store)
                guard_stamp(commit, month, site, stamp)
                put_snapshot(commit, month, site, _doubted(snapshot, shown))
                commit.mark({mark_of(site, month): now_ms})
                with suppress(Stale):
                    commit.apply()
                    break


def _shortened(message: Outgoing, room_bytes: int) -> Outgoing:
    """A rejection quotes less of its message, all of which stays on the input topic."""
    if message.topic is not Topic.REJECTED or len(message.value) <= room_bytes:
        return message
    rejected = Rejected.model_validate_json(message.value)
    quote = rejected.message[: room_bytes // 8]  # JSON takes up to six bytes for a character
    return message._replace(value=rejected.model_copy(update={"message": quote}).model_dump_json().encode())


def _doubted(snapshot: Snapshot, shown: _Seen) -> Snapshot:
    """What Redis knows is in the outbox or was sent. What only the topic knows must still be withdrawn."""
    if shown.overruns:
        known = shown.overruns | {overrun.id: overrun for overrun in snapshot.overruns}
        return snapshot.model_copy(update={"overruns": tuple(known.values()), "overruns_in_doubt": True})
    standing = snapshot.standing or Standing(operator=shown.operator)
    return snapshot.model_copy(update={"statement": "?", "statement_at_ms": 0, "standing": standing})
