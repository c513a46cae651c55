"""How much data each benchmark takes."""

from dataclasses import dataclass

from gridsettle.settings import Settings
from gridsettle_contracts.months import Month

MONTH = Month.parse("2026-03")
SCALE = 10
"""Linearity sets each size beside one this many times smaller."""


@dataclass(frozen=True)
class Sizes:
    country_sites: int = 25_000
    ingest_sites: int = 2_000
    ingest_quarter_hours: int = 48
    settle_sites: int = 2_000
    lds_sites: int = 1_000
    console_sites: int = 300
    latency_sites: int = 2_500
    latency_s: int = 10
    years_a_run: int = 20
    statement_interval_s: float = Settings.model_fields["statement_interval_s"].default

    @property
    def disk_bytes(self) -> int:
        """Twice the JSON and CSV that a run writes, at about 5 and 50 bytes a value."""
        kafka_values = 4 * MONTH.slots * (self.country_sites + 8 * self.latency_sites + 10 * self.ingest_sites)
        return 2 * (5 * kafka_values + 50 * 4 * MONTH.slots * self.settle_sites)


FULL = Sizes()
QUICK = Sizes(
    country_sites=500,
    ingest_sites=500,
    settle_sites=200,
    lds_sites=200,
    latency_sites=500,
    latency_s=3,
    years_a_run=3,
    statement_interval_s=2,
)
