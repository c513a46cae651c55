"""Gauges that are made anew for each scrape."""

from prometheus_client.core import GaugeMetricFamily


def gauge(name: str, meaning: str, *labels: str) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"gridsettle_{name}", meaning, labels=labels)


def single(name: str, meaning: str, value: float) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"gridsettle_{name}", meaning, value=value)
