"""The job that keeps the whole system's figures at hand, so that a scrape waits for no server.

Only the holder of a lease exports them, so they do not double with a second worker. The job has threads of its own,
and so goes on when the worker's own work is stuck.
"""

import asyncio
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import UTC, datetime
from typing import TypeVar

import structlog
from prometheus_client import Metric
from prometheus_client.registry import Collector

from gridsettle.failures import Failure
from gridsettle.monitoring.families import gauge, single
from gridsettle.monitoring.issuer import configured_issuer
from gridsettle.monitoring.pipeline_metrics import Pipeline
from gridsettle.monitoring.price_metrics import binding_books
from gridsettle.monitoring.settlement_metrics import settlement_metrics
from gridsettle.monitoring.survey import Survey, Surveyor
from gridsettle.settings import Settings
from gridsettle.store import state
from gridsettle.store.connection import Store
from gridsettle.store.prices import InstalledTerms
from gridsettle.store.vitals import read_vitals
from gridsettle.stream.broker import Broker
from gridsettle.worker.health import PASSING, Health
from gridsettle_contracts.topics import INGESTED

T = TypeVar("T")

_JOB = "monitor"
_INTERVAL_S = 2
_REDIS_TIMEOUT_S = 5
_LEASE_S = 10
_REST_TO_WORK = 19
"""After a survey the job rests this many times as long, so that it takes about a twentieth of the worker's time."""
_LONGEST_REST_S = 60
log = structlog.get_logger()


class Monitor(Collector):
    def __init__(self, settings: Settings, store: Store, health: Health, worker: str) -> None:
        self._store = store
        self._broker = Broker(settings)
        self._health = health
        self._worker = worker
        self._issuer = configured_issuer()
        self._redis_thread, self._survey_thread = ThreadPoolExecutor(1, "vitals"), ThreadPoolExecutor(1, "survey")
        self._reachable = {"kafka": False, "redis": False}
        self._leased_until: float | None = None
        self._pipeline = Pipeline()
        self._surveyor: Surveyor | None = None
        self._survey: Survey | None = None
        self._terms = InstalledTerms(store)
        self._books: Metric | None = None

    async def run(self) -> None:
        """Until it is cancelled."""
        try:
            async with asyncio.TaskGroup() as group:
                for job in (self._watch_redis, self._watch_kafka, self._keep_surveying):
                    group.create_task(job())
        finally:
            self._leased_until = None
            with suppress(Failure, TimeoutError):
                await self._ask_redis(lambda: state.lease(self._store, _JOB, self._worker, 0), timeout_s=1)
            await self._broker.close()

    def collect(self) -> Iterator[Metric]:
        health, reports = self._health, self._reports()
        reachable = gauge("server_reachable", "1 if the server answered this worker's last question.", "server")
        for server, answered in self._reachable.items():
            reachable.add_metric([server], answered)
        yield reachable
        yield single("worker_ready", "1 if /readyz answers 200.", not health.troubles)
        yield single("worker_stalled", "1 while a job of this worker makes no progress.", bool(health.hindrances))
        since = health.working_since
        busy_s = 0 if since is None else time.monotonic() - since
        yield single("worker_step_seconds", "How long this worker has been at its current batch.", busy_s)
        yield single("worker_reporting", "1 on the worker that exports the whole system's figures.", reports)
        if reports:
            now = datetime.now(UTC)
            yield from self._pipeline.metrics(now.timestamp())
            if self._survey:
                yield from settlement_metrics(self._survey, now)
            if self._survey and self._books:
                yield self._books

    def _reports(self) -> bool:
        """While Redis is away nobody can take the lease over, so its last holder carries on."""
        until = self._leased_until
        return until is not None and (time.monotonic() < until or not self._reachable["redis"])

    async def _ask_redis(self, question: Callable[[], T], timeout_s: float = _REDIS_TIMEOUT_S) -> T:
        async with asyncio.timeout(timeout_s):
            return await asyncio.wrap_future(self._redis_thread.submit(question))

    async def _watch_redis(self) -> None:
        """Every worker watches, so that whichever takes over knows how long messages have been waiting."""
        while True:
            asked_at = time.monotonic()
            try:
                leads = await self._ask_redis(lambda: state.lease(self._store, _JOB, self._worker, _LEASE_S * 1000))
                self._leased_until = asked_at + _LEASE_S if leads else None
                self._pipeline.saw_redis(await self._ask_redis(lambda: read_vitals(self._store)), time.time())
            except (Failure, TimeoutError):
                self._reachable["redis"] = False  # the worker's own jobs log the cause
            else:
                self._reachable["redis"] = True
            await asyncio.sleep(_INTERVAL_S)

    async def _watch_kafka(self) -> None:
        while True:
            try:
                self._pipeline.saw_kafka(await self._broker.end_offsets(INGESTED), time.time())
            except Failure:
                self._reachable["kafka"] = False
            else:
                self._reachable["kafka"] = True
            await asyncio.sleep(_INTERVAL_S)

    async def _keep_surveying(self) -> None:
        while True:
            began = time.monotonic()
            if self._leased_until is None:
                self._surveyor = self._survey = None  # it holds a copy of all sites
            elif self._reachable["redis"]:
                await self._survey_once()
            # The first survey reads every month, and says nothing about the cost of the next.
            await asyncio.sleep(min(max(_INTERVAL_S, _REST_TO_WORK * (time.monotonic() - began)), _LONGEST_REST_S))

    async def _survey_once(self) -> None:
        surveyor = self._surveyor = self._surveyor or Surveyor(self._store, self._issuer)
        try:
            now = datetime.now(UTC)
            books = await asyncio.wrap_future(self._survey_thread.submit(binding_books, self._terms, now))
            survey = await asyncio.wrap_future(self._survey_thread.submit(surveyor.survey, now))
        except PASSING:
            return
        except Exception:
            # Monitoring must not stop settlement. The survey's age shows that it fails.
            log.exception("the survey for the metrics failed")
        else:
            if survey:  # during a rebuild there is none, and a loaded book may not be back yet
                self._survey, self._books = survey, books
