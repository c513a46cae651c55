"""What one worker has done. These figures add up across workers."""

from collections.abc import Iterable

from prometheus_client import CollectorRegistry, Counter, Histogram, ProcessCollector, disable_created_metrics

from gridsettle_contracts.topics import INGESTED, Topic

_DELAY_BUCKETS_S = (0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 900, 3_600, 21_600)


class WorkerMetrics:
    def __init__(self) -> None:
        disable_created_metrics()  # type: ignore[no-untyped-call]
        self.registry = CollectorRegistry()
        ProcessCollector(namespace="gridsettle", registry=self.registry)
        self._ingested = Counter(
            "gridsettle_messages_ingested", "Messages applied or rejected.", ["topic"], registry=self.registry
        )
        self._delay = Histogram(
            "gridsettle_evaluation_delay_seconds",
            "From a message's Kafka timestamp to its evaluation. Of messages evaluated together, the oldest counts.",
            buckets=_DELAY_BUCKETS_S,
            registry=self.registry,
        )
        for topic in INGESTED:
            self._ingested.labels(topic.value)

    def ingested(self, topic: Topic, count: int) -> None:
        self._ingested.labels(topic.value).inc(count)

    def evaluated(self, causes_ms: Iterable[int], now_s: float) -> None:
        for cause_ms in causes_ms:
            self._delay.observe(max(0, now_s - cause_ms / 1000))
