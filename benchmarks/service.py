"""Our side of the stream: real `gridsettle worker` processes at their default settings, watched through Redis."""

import secrets
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from prometheus_client.parser import text_string_to_metric_families

from benchmarks.checks import Invalid, require
from benchmarks.rig import PARTITIONS, Rig
from benchmarks.sizes import MONTH
from benchmarks.topics import TIMEOUT_S, Message, Offsets, end_offsets, produce
from devtools.installation import Installation, Worker
from gridsettle.settings import Settings
from gridsettle.simulation.network import Network
from gridsettle.store import marks, outbox, state
from gridsettle.store.connection import Store
from gridsettle.store.snapshots import read_maxima
from gridsettle.stream.blocking import connected
from gridsettle_contracts.topics import INGESTED, Topic

_TOKEN = secrets.token_hex(32)


class Service:
    def __init__(self, rig: Rig, installation: Installation) -> None:
        self.rig, self.installation = rig, installation
        settings = Settings(kafka=rig.kafka, redis=rig.redis_url, prefix=installation.prefix)
        self.store = Store(settings)
        self._ends: dict[str, int] = {}
        with connected(settings) as broker:
            broker.ensure_topics()

    @property
    def workers(self) -> list[Worker]:
        return self.installation.workers

    def topic(self, topic: Topic) -> str:
        return topic.named(self.installation.prefix)

    def end_offsets(self, topic: Topic) -> Offsets:
        return end_offsets(self.rig.kafka, self.topic(topic))

    def publish(self, topic: Topic, messages: Iterable[Message]) -> None:
        produce(self.rig.kafka, self.topic(topic), messages)
        self.note_ends()

    def publish_sites(self, network: Network) -> None:
        entries = [*network.operators(), *network.sites()]
        texts = (entry.model_dump_json(exclude_defaults=True).encode() for entry in entries)
        self.publish(Topic.SITES, (Message(e.ean.encode(), text) for e, text in zip(entries, texts, strict=True)))

    def release(self, readings: Iterable[Message]) -> float:
        pids = [worker.process.pid for worker in self.workers]
        return self.rig.release(pids, self.topic(Topic.READINGS), readings, self.note_ends)

    def note_ends(self) -> None:
        topics = {self.topic(topic): topic for topic in INGESTED}
        ends = end_offsets(self.rig.kafka, *topics)
        self._ends = {topics[name].place(partition): end for (name, partition), end in ends.items()}

    def start(self, workers: int) -> None:
        for _ in range(workers):
            self.installation.worker()

    def behind(self) -> int:
        return state.read_state(self.store).behind(self._ends)

    def is_rebuilding(self) -> bool:
        now = state.read_state(self.store)
        return not now.intact or now.rebuild_to is not None

    def is_idle(self) -> bool:
        """All is ingested, evaluated and sent. A provisional statement may still wait for its interval."""
        return not (
            self.behind() or self.is_rebuilding() or marks.backlog(self.store).marks or outbox.depth(self.store)
        )

    def is_done(self) -> bool:
        """Idle, and no statement waits either."""
        return not self.store.call("ZCARD", self.store.keys.deferred) and self.is_idle()

    def until(self, condition: Callable[[], object]) -> float:
        """The instant at which it was seen to hold."""
        give_up_at = time.monotonic() + TIMEOUT_S
        while not condition():
            for worker in self.workers:
                if worker.process.poll() is not None or time.monotonic() > give_up_at:
                    raise Invalid(f"a worker ended or is stuck:\n{worker.log.read_text()[-3000:]}")
            time.sleep(0.02)
        return time.perf_counter()

    def rest(self) -> None:
        """As between two quarter-hours: nothing is left to do, and every site's next statement is due."""
        self.until(self.is_done)
        time.sleep(self.rig.sizes.statement_interval_s)

    def counted(self, metric: str) -> list[float]:
        """Each worker's value of a counter, over all its labels."""
        pages = (text_string_to_metric_families(worker.get("/metrics")[1].decode()) for worker in self.workers)
        return [sum(s.value for family in page for s in family.samples if s.name == metric) for page in pages]

    def evaluations(self) -> int:
        return int(sum(self.counted("gridsettle_evaluation_delay_seconds_count")))

    def peaks_w(self, network: Network) -> dict[str, int]:
        """The maxima that evaluate has stored."""
        return {
            ean: int(read_maxima(self.store, MONTH.text, ean).get(f"{plan.voltage}-main:gross_w", -1))
            for ean, plan in network.plans.items()
        }

    def use_api(self, site: str) -> None:
        """The requests that cost a worker most: they need all sites in memory, and the status settles them all."""
        worker = self.workers[0]
        for path in (f"/v1/sites/{site}/statements", "/v1/status"):
            status, body = worker.get(f"{path}?month={MONTH}", {"Authorization": f"Bearer {_TOKEN}"}, TIMEOUT_S)
            require(status == 200, f"{path} answered {status}: {body[:300]!r}")

    def redis_bytes(self) -> int:
        return self.installation.redis.info("memory")["used_memory"]


@contextmanager
def service(rig: Rig) -> Iterator[Service]:
    """An installation with new topics, an empty Redis, and no worker yet."""
    prefix = rig.new_name("bench")
    settings = {"partitions": PARTITIONS, "statement_interval_s": rig.sizes.statement_interval_s}
    settings["api_tokens"] = f"{_TOKEN}:all"
    with Installation(rig.kafka, rig.redis_url, prefix, rig.folder / prefix, **settings) as installation:
        installation.redis.flushall()
        running = Service(rig, installation)
        try:
            yield running
            require(not any(running.end_offsets(Topic.REJECTED).values()), "the worker rejected messages")
        finally:
            running.store.close()
