"""A worker's life: start, wait for servers that are away, rebuild, and stop."""

import asyncio
import os
import secrets
import signal
import socket
import tempfile
import time
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path

import faust
import structlog

from gridsettle.failures import Blocked, Failure, Unavailable
from gridsettle.http.server import serving
from gridsettle.monitoring.worker_metrics import WorkerMetrics
from gridsettle.pipeline.evaluate import Evaluator
from gridsettle.settings import Settings
from gridsettle.settlement.terms import DefaultTerms, Terms
from gridsettle.store import state
from gridsettle.store.connection import Store
from gridsettle.store.prices import InstalledTerms
from gridsettle.store.report_copies import check_writable, copy_left_over
from gridsettle.store.server import check_server
from gridsettle.store.widening import list_stamp
from gridsettle.stream.broker import Broker
from gridsettle.stream.fetching import BatchConsumer
from gridsettle.worker.agents import Agents, until_set
from gridsettle.worker.exchange import Exchange
from gridsettle.worker.health import PASSING, Health
from gridsettle.worker.monitor import Monitor
from gridsettle.worker.relay import Relay
from gridsettle.worker.widening import Widening
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import INGESTED, Topic

_STOP_TIMEOUT_S = 8
_KAFKA_CHECK_S = 2
_INSTANCE_LEASE_MS = 3_000
_JOINING = "the worker is joining its consumer group"
log = structlog.get_logger()


class Worker:
    def __init__(self, settings: Settings, default_terms: Callable[[Month], Terms]) -> None:
        self._settings = settings
        self._name = f"{socket.gethostname()}-{secrets.token_hex(4)}"
        self._store = Store(settings)
        self._price_flags = ""
        if isinstance(default_terms, DefaultTerms):  # they hold for every worker and every close
            self._price_flags = "" if default_terms == DefaultTerms() else default_terms.model_dump_json()
            default_terms = InstalledTerms(self._store)
        self._default_terms = default_terms
        self._health = Health(settings.stall_s, settings.stuck_s)
        self._metrics = WorkerMetrics()
        self._monitor = Monitor(settings, self._store, self._health, self._name)
        self._metrics.registry.register(self._monitor)
        relayed = partial(self._health.progressed, "relay")
        self._watcher, self._sender = Broker(settings), Broker(settings, relayed)
        self._relay = Relay(self._store, self._sender, self._name, int(settings.session_timeout_s * 500), relayed)
        evaluator = Evaluator(self._store, settings, default_terms)
        self._agents = Agents(settings, self._store, evaluator, self._health, self._metrics, self._fail)
        self._widening = Widening(self._store, Broker(settings, partial(self._health.progressed, "widening")))
        self._exchange = Exchange(settings, self._store, self._name)
        self._app: faust.App | None = None
        self._stop = asyncio.Event()
        self._failure: BaseException | None = None
        self._kafka_checked_at = 0.0
        self._ingested: set[Topic] = set()
        """Those that Kafka has. An optional one is read from when it appears."""
        self._ends: Mapping[str, int] = {}
        self._places: set[str] = set()
        """The partitions that this worker ingests."""

    async def run(self) -> None:
        """Until SIGTERM or SIGINT. Raises `Failure` for what waiting cannot mend."""
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, self._stop.set)
        with tempfile.TemporaryDirectory(prefix="gridsettle-") as scratch:
            async with serving(self._settings, self._store, self._health, self._metrics, self._default_terms):
                log.info("worker started", worker=self._name, prefix=self._settings.prefix, http=self._settings.http)
                jobs = asyncio.create_task(self._jobs(Path(scratch)))
                await self._stop.wait()
                self._health.troubles["stop"] = "the worker is stopping"
                await self._wind_down(jobs)
        if self._failure:
            raise self._failure
        log.info("worker stopped")

    def _fail(self, failure: BaseException) -> None:
        self._failure = self._failure or failure
        self._stop.set()

    async def _jobs(self, scratch: Path) -> None:
        """Each job must run in `_once`, which reports its failure."""
        with suppress(ExceptionGroup):
            async with asyncio.TaskGroup() as group:
                group.create_task(self._repeat("heartbeat", self._beat))
                group.create_task(self._once("monitor", self._monitor.run))
                group.create_task(self._once("health", self._health.watch))
                if self._settings.sentinels:
                    group.create_task(self._repeat("sentinel", self._follow_primary))
                group.create_task(self._keep_folders())
                await self._once("start", self._start)
                self._health.troubles["joining"] = _JOINING
                await self._once("watch", self._watch)
                group.create_task(self._repeat("widening", self._widening.step))
                group.create_task(self._once("exchange", self._exchange.run))
                group.create_task(self._repeat("watch", self._watch))
                group.create_task(self._repeat("relay", self._send))
                group.create_task(self._repeat("group", self._attend_group))
                group.create_task(self._repeat("agents", lambda: self._run_agents(scratch)))

    async def _once(self, job: str, step: Callable[[], Awaitable[None]]) -> None:
        while True:
            try:
                await step()
            except PASSING as error:
                await self._health.back_off(job, error)
            except Exception as error:
                # The task group tells only once all jobs have ended, and aiokafka can swallow a cancellation.
                self._fail(error)
                raise
            else:
                return self._health.recovered(job)

    async def _repeat(self, job: str, step: Callable[[], Awaitable[None]]) -> None:
        while True:
            self._health.progressed(job)
            await self._once(job, step)

    async def _start(self) -> None:
        for warning in await self._watcher.ensure_topics():
            log.warning("topic", cause=warning)
        await asyncio.to_thread(check_server, self._store)

    async def _keep_folders(self) -> None:
        """Nothing waits for this job: statements are issued whatever state the folders are in."""
        await self._once("folders", lambda: asyncio.to_thread(self._check_folders))
        if reports := self._settings.reports:
            await self._repeat("folders", lambda: self._copy_reports(reports))

    def _check_folders(self) -> None:
        archive = self._settings.archive
        if archive and os.path.lexists(archive) and not (archive.is_dir() and os.access(archive, os.R_OK | os.X_OK)):
            raise Blocked(f"GRIDSETTLE_ARCHIVE cannot be read: {archive}. Mend the folder or its rights.")
        if self._settings.reports:
            check_writable(self._settings.reports)

    async def _copy_reports(self, folder: Path) -> None:
        await asyncio.to_thread(copy_left_over, self._store, folder)
        self._health.recovered("folders")
        await asyncio.sleep(1)

    async def _follow_primary(self) -> None:
        await asyncio.to_thread(self._store.follow_primary)
        await asyncio.sleep(1)

    async def _beat(self) -> None:
        hindrances = [self._settings.without_secrets(cause) for cause in self._health.hindrances]
        await asyncio.to_thread(state.beat, self._store, self._name, hindrances, self._price_flags)
        self._health.recovered("heartbeat")
        await asyncio.sleep(1)

    async def _watch(self) -> None:
        """Check both servers, and begin a rebuild if Redis may have lost writes."""
        now = await asyncio.to_thread(state.read_state, self._store)
        if not now.intact or time.monotonic() - self._kafka_checked_at > _KAFKA_CHECK_S:
            ends = self._ends = await self._watcher.end_offsets(INGESTED)
            self._kafka_checked_at = time.monotonic()
            self._ingested = {topic for topic in INGESTED if topic.place(0) in ends}
            if not now.intact:
                self._agents.cursors.ledger_first = True
                if await asyncio.to_thread(state.begin_rebuild, self._store, ends):
                    log.info("rebuild began", offsets_to_read=now.behind(ends))
                now = await asyncio.to_thread(state.read_state, self._store)
        ledger = {place: end for place, end in (now.rebuild_to or {}).items() if place.startswith(Topic.LEDGER)}
        lacks_verdicts = await asyncio.to_thread(list_stamp, self._store) is None
        self._agents.cursors.ledger_first = lacks_verdicts or not now.has_passed(ledger)
        self._note("verdicts", lacks_verdicts, "the ledger has yet to list what an earlier release rejected")
        self._note("rebuild", now.rebuild_to is not None, "Redis is being rebuilt from Kafka")
        due = ledger if self._agents.cursors.ledger_first else self._ends
        stored = {place: now.offsets.get(place, 0) for place in self._places}
        self._health.unread({place: offset for place, offset in stored.items() if offset < due.get(place, 0)})
        if now.rebuild_to is not None:
            self._relay.hurry()
        await asyncio.sleep(0.1 if self._health.troubles else 0.5)

    async def _attend_group(self) -> None:
        """Returns only once the worker is in its group, so that a join that never ends counts as no progress."""
        while True:
            consumer = self._app and self._app.consumer
            can_work = "watch" not in self._health.troubles and not self._health.step_is_stalled
            places = await consumer.attend(can_work) if isinstance(consumer, BatchConsumer) else None
            self._places = places or set()
            self._note("joining", places is None, _JOINING)
            if places == set():
                self._health.recovered("ingest")  # it has no partition left on which to find that out
            if places is not None:
                self._health.recovered("group")
                return await asyncio.sleep(0.5)
            await asyncio.sleep(0.1)

    async def _has_instance(self, life_ms: int = _INSTANCE_LEASE_MS) -> bool:
        """Kafka lets two workers of one name push each other out of the group for ever, and tells neither."""
        name = self._settings.instance
        return not name or await asyncio.to_thread(state.lease, self._store, f"instance:{name}", self._name, life_ms)

    def _note(self, job: str, troubled: bool, cause: str) -> None:
        if troubled:
            self._health.troubles[job] = cause
        else:
            self._health.recovered(job)

    async def _send(self) -> None:
        if not await self._relay.step():
            await until_set(self._agents.committed, 0.1)

    async def _run_agents(self, scratch: Path) -> None:
        taken = Blocked(
            f"Another worker has GRIDSETTLE_INSTANCE={self._settings.instance}, or had it a moment ago. "
            "Give each worker a name of its own."
        )
        if not await self._has_instance():
            raise taken
        topics = self._ingested
        app = self._app = self._agents.app(scratch, topics)
        starting, is_ours = asyncio.ensure_future(app.start()), True  # it returns only once the group is joined
        try:
            while is_ours and not app.crashed and not (starting.done() and starting.exception()):
                if self._ingested != topics:
                    return await self._stop_app()
                self._health.progressed("agents")
                await asyncio.sleep(0.2)
                if starting.done() or self._health.troubles.get("agents") == str(taken):
                    self._health.recovered("agents")
                with suppress(*PASSING):  # the watch reports it
                    is_ours = await self._has_instance()
            cause = app.crash_reason or (starting.exception() if starting.done() else None)
        finally:
            starting.cancel()
        await self._stop_app()
        if not is_ours:
            raise taken
        if cause is None or type(cause).__module__.startswith("aiokafka") or isinstance(cause, OSError):
            raise Unavailable(f"Kafka's consumer stopped: {cause}")
        raise Failure(f"The worker failed: {cause!r}") from cause

    async def _stop_app(self) -> None:
        app, self._app = self._app, None
        if app is not None:
            await asyncio.wait([asyncio.ensure_future(app.stop())], timeout=_STOP_TIMEOUT_S)

    async def _wind_down(self, jobs: asyncio.Task[None]) -> None:
        await self._agents.finish()
        with suppress(Failure, TimeoutError):
            async with asyncio.timeout(_STOP_TIMEOUT_S):
                while not jobs.done() and "relay" not in self._health.troubles and await self._relay.has_work():
                    await asyncio.sleep(0.05)
        jobs.cancel()
        await asyncio.wait([jobs], timeout=_STOP_TIMEOUT_S)
        with suppress(Failure):
            await self._relay.resign()
            await asyncio.to_thread(state.leave, self._store, self._name)
        await self._stop_app()
        with suppress(Failure):
            await self._has_instance(life_ms=0)
        await self._sender.close()
        await self._watcher.close()
