"""The Faust application and its two agents."""

import asyncio
import logging
import math
import time
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

import faust
import mode
import structlog
from faust.app import BootStrategy

from gridsettle.failures import Failure
from gridsettle.monitoring.worker_metrics import WorkerMetrics
from gridsettle.pipeline.evaluate import Evaluator
from gridsettle.pipeline.ingest import ingest
from gridsettle.pipeline.urgency import Highs
from gridsettle.pipeline.widening import EarlierVerdicts
from gridsettle.settings import Settings
from gridsettle.store import state
from gridsettle.store.commit import Stale
from gridsettle.store.connection import Store
from gridsettle.stream.batches import Batch
from gridsettle.stream.broker import Broker
from gridsettle.stream.fetching import BACKLOG, BatchConsumer, BatchSchema, Cursors
from gridsettle.worker.anchoring import Anchoring
from gridsettle.worker.health import PASSING, Health
from gridsettle_contracts.topics import INGESTED, Topic

T = TypeVar("T")

_NEXT_FETCH_S = 0.05
_NEXT_EVENT_S = 0.004
_TRICKLE_S = 0.25
"""For this long after a small fetch, the next reading is expected at any moment."""
_YIELD_TO_BACKLOG = 9
"""While ingest has a backlog, evaluate pauses for up to this many times as long as it worked itself."""
log = structlog.get_logger()


class _Boot(BootStrategy):
    enable_kafka_producer = False  # the relay sends


class _App(faust.App):
    BootStrategy = _Boot
    logger = logging.getLogger("faust.app")


class Agents:
    """Both do their work on one thread, in turns, which leaves the event loop free to answer."""

    def __init__(
        self,
        settings: Settings,
        store: Store,
        evaluator: Evaluator,
        health: Health,
        metrics: WorkerMetrics,
        fail: Callable[[BaseException], None],
    ) -> None:
        self._settings = settings
        self._store = store
        self._evaluator = evaluator
        self._health = health
        self._metrics = metrics
        self._fail = fail
        self._thread = ThreadPoolExecutor(1, "work")
        self._highs = Highs()
        self._earlier = EarlierVerdicts()
        self._anchoring = Anchoring(store, Broker(settings))
        self._stopping = False
        self._ingest_first_until = self._trickle_until = 0.0
        self._marked = asyncio.Event()
        self.committed = asyncio.Event()
        """Set when the outbox may have something new."""
        self.cursors = Cursors(settings, self._stored_offsets, fail)

    def app(self, scratch: Path, topics: Iterable[Topic] = INGESTED) -> faust.App:
        settings = self._settings
        app = _App(
            f"{settings.prefix}.workers",
            broker=[f"kafka://{address}" for address in settings.brokers],
            datadir=scratch,
            web_enabled=False,
            topic_allow_declare=False,
            topic_disable_leader=True,
            agent_supervisor=mode.CrashingSupervisor,
            stream_buffer_maxsize=1,
            stream_recovery_delay=0,
            stream_wait_empty=False,
            loop=asyncio.get_running_loop(),
        )
        app.transport.Consumer = BatchConsumer.sharing(self.cursors)  # type: ignore[misc]
        names = (topic.named(settings.prefix) for topic in topics)
        fetches, prompts = app.topic(*names, schema=BatchSchema(), acks=False), app.channel(maxsize=1)

        @app.agent(fetches, name="ingest")
        async def ingest_agent(stream: faust.StreamT[list[Batch]]) -> None:
            async for fetch in stream:
                await self._ingest(fetch)

        @app.agent(prompts, name="evaluate")
        async def evaluate_agent(stream: faust.StreamT[Any]) -> None:
            async for _ in stream:
                await self._evaluate()

        async def prompt_evaluate() -> None:
            """After each commit of this worker, and often enough to find the marks of others."""
            while not app.should_stop:
                await until_set(self._marked, 0.25)
                await prompt(prompts)

        app.task(prompt_evaluate)
        return app

    async def finish(self) -> None:
        """Let the batch in hand end, and start no other."""
        self._stopping = True
        await asyncio.wrap_future(self._thread.submit(lambda: None))

    async def _ingest(self, fetch: list[Batch]) -> None:
        has_backlog = sum(len(batch.records) + max(batch.behind, 0) for batch in fetch) > BACKLOG
        self._ingest_first_until = math.inf if has_backlog else 0
        if any(batch.records for batch in fetch):
            self._trickle_until = 0 if has_backlog else time.monotonic() + _TRICKLE_S
        try:
            await self._anchoring.check([batch for batch in fetch if not self.cursors.is_outdated(batch)])
            await self._work(lambda: self._commit_each(fetch))
        except PASSING as error:
            for batch in fetch:
                self.cursors.read_again(batch)
            await self._health.back_off("ingest", error)
        except Failure as failure:
            self._fail(failure)
        else:
            self._health.recovered("ingest")
            if any(batch.records for batch in fetch):
                self._marked.set()
                self.committed.set()
        self._ingest_first_until = time.monotonic() + _NEXT_FETCH_S if has_backlog else 0
        self.cursors.dealt_with.set()

    def _commit_each(self, fetch: list[Batch]) -> None:
        # The ledger first: a full Redis takes the note of an archive, which makes room for the rest.
        for batch in sorted(fetch, key=lambda batch: batch.topic is not Topic.LEDGER):
            if self._stopping or self.cursors.is_outdated(batch):
                continue
            if batch.topic is Topic.LEDGER and batch.records:
                state.read_state(self._store)  # what counts as issued must not be judged by a Redis that evicts
            try:
                rejections = ingest(self._store, batch, self._settings.reports, self._highs, self._earlier)
            except Stale:
                self.cursors.read_again(batch)
                log.info("offset check failed; reading again from the stored offset", partition=batch.place)
                continue
            self._metrics.ingested(batch.topic, len(batch.records))
            if rejections:
                log.warning("rejected", count=len(rejections), first=rejections[0].id, cause=rejections[0].cause)

    async def _evaluate(self) -> None:
        while not self._stopping:
            try:
                causes_ms, took_s = await self._work(self._timed_evaluation)
            except PASSING as error:
                return await self._health.back_off("evaluate", error)
            except Failure as failure:
                return self._fail(failure)
            self._health.recovered("evaluate")
            self._health.progressed("evaluate")
            if not causes_ms:
                return None
            self._metrics.evaluated(causes_ms, time.time())
            self.committed.set()
            resume_at = time.monotonic() + _YIELD_TO_BACKLOG * took_s
            while time.monotonic() < min(resume_at, self._ingest_first_until):
                await asyncio.sleep(_NEXT_EVENT_S)
        return None

    def _timed_evaluation(self) -> tuple[list[int], float]:
        began = time.monotonic()
        return self._evaluator.evaluate(briefly=began < self._trickle_until), time.monotonic() - began

    async def _work(self, step: Callable[[], T]) -> T:
        def watched() -> T:
            self._health.working_since = time.monotonic()
            try:
                return step()
            finally:
                self._health.working_since = None

        return await asyncio.wrap_future(self._thread.submit(watched))

    async def _stored_offsets(self) -> Mapping[str, int] | None:
        try:
            return (await asyncio.to_thread(state.read_state, self._store)).offsets
        except Failure:
            return None  # the worker's watch reports it


async def prompt(channel: faust.ChannelT[Any]) -> None:
    """A rebalance empties the channel's queue and cancels the wait for room in it, which must not end the caller."""
    try:
        async with asyncio.timeout(0.25):
            await channel.send(value=True)
    except TimeoutError:
        pass
    except asyncio.CancelledError:
        if (task := asyncio.current_task()) is None or task.cancelling():
            raise


async def until_set(event: asyncio.Event, timeout_s: float) -> None:
    """Wait for an event, or for the timeout, and clear it."""
    timer = asyncio.get_running_loop().call_later(timeout_s, event.set)
    try:
        await event.wait()
    finally:
        timer.cancel()
        event.clear()
