"""The job that pulls from peers and empties the inbox folder. One worker at a time does each.

Nothing that goes wrong here makes the worker unready or stops its other jobs.
"""

import asyncio
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial

import structlog

from gridsettle.failures import Failure
from gridsettle.monitoring.issuer import configured_issuer
from gridsettle.operations.exchange.clerk import Clerk
from gridsettle.operations.exchange.inbox import Inbox
from gridsettle.operations.exchange.peers import Peer, load_peers
from gridsettle.operations.exchange.pull import pull
from gridsettle.settings import Settings
from gridsettle.store import deliveries, state
from gridsettle.store.connection import Store
from gridsettle_contracts.errors import Refusal

_PEERS, _INBOX = "peers", "inbox"
_NOTES_OUTLIVE_S = 86_400
_LEASE_CHECK_S = 0.2
log = structlog.get_logger()


class Exchange:
    def __init__(self, settings: Settings, store: Store, worker: str) -> None:
        """Raises `Refusal` for a setting that cannot work."""
        self._settings = settings
        self._store = store
        self._worker = worker
        self._own = configured_issuer()
        self._peers = load_peers(settings.peers, self._own) if settings.peers else ()
        if settings.inbox and not settings.inbox.is_dir():
            try:
                settings.inbox.mkdir(parents=True)
            except OSError as error:
                raise Refusal(f"GRIDSETTLE_INBOX cannot be made a folder: {error}") from None
        self._life_s = int(settings.poll_s) + _NOTES_OUTLIVE_S
        self._leased_until = dict.fromkeys([_PEERS] * bool(self._peers) + [_INBOX] * bool(settings.inbox), 0.0)

    async def run(self) -> None:
        """Until it is cancelled."""
        settings = self._settings
        try:
            async with asyncio.TaskGroup() as group:
                for job in self._leased_until:
                    group.create_task(self._keep_lease(job))
                clerk = Clerk(_PEERS, settings, self._store)
                for peer in self._peers:
                    group.create_task(self._poll(_PEERS, partial(self._pull, peer, clerk)))
                if settings.inbox:
                    inbox = Inbox(settings.inbox, settings.inbox_quiet_s)
                    group.create_task(
                        self._poll(_INBOX, partial(self._empty, inbox, Clerk(_INBOX, settings, self._store)))
                    )
        finally:
            for job in self._leased_until:
                with suppress(Failure):
                    await asyncio.to_thread(state.lease, self._store, job, self._worker, 0)

    def _holds(self, job: str) -> bool:
        return time.monotonic() < self._leased_until[job]

    async def _keep_lease(self, job: str) -> None:
        life_s = self._settings.session_timeout_s
        while True:
            asked_at = time.monotonic()
            with suppress(Failure):  # the worker's own jobs log the cause
                holds = await asyncio.to_thread(state.lease, self._store, job, self._worker, int(life_s * 1000))
                self._leased_until[job] = asked_at + life_s if holds else 0
            await asyncio.sleep(life_s / 5)

    async def _poll(self, job: str, step: Callable[[], Awaitable[None]]) -> None:
        told = None
        while True:
            while not self._holds(job):
                await asyncio.sleep(_LEASE_CHECK_S)
            try:
                await step()
                told = None
            except Exception as error:
                if told != (told := str(error)):
                    log.warning("waiting", job=job, cause=told, exc_info=not isinstance(error, Failure | OSError))
            await asyncio.sleep(self._settings.poll_s)

    async def _pull(self, peer: Peer, clerk: Clerk) -> None:
        assert self._own
        last = await asyncio.to_thread(deliveries.peer_note, self._store, peer.system)
        note = await pull(peer, self._own, clerk, last, datetime.now(UTC))
        if note.contact.cause and note.contact.cause != last.contact.cause:
            log.warning("peer is away", peer=peer.system, cause=note.contact.cause)
        elif last.contact.cause and not note.contact.cause:
            log.info("peer is back", peer=peer.system)
        await asyncio.to_thread(deliveries.put_peer_note, self._store, peer.system, note, self._life_s)
        await asyncio.to_thread(deliveries.keep_peers, self._store, [each.system for each in self._peers])

    async def _empty(self, inbox: Inbox, clerk: Clerk) -> None:
        try:
            for path in await clerk.run(lambda _: inbox.ready()):
                if self._holds(_INBOX):
                    await clerk.run(partial(inbox.take, path))
        finally:
            await clerk.run(lambda _: deliveries.put_inbox_counts(self._store, *inbox.counts(), self._life_s))
