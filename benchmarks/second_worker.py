"""What a second worker adds, on the same cores."""

from collections.abc import Iterator
from statistics import median

from benchmarks.backlogs import Backlog
from benchmarks.ingest import our_rates
from benchmarks.loaded import LoadedMonth
from benchmarks.rig import Rig
from benchmarks.service import service
from benchmarks.sizes import SCALE
from benchmarks.table import Figure, Row


def run(rig: Rig) -> Iterator[Row]:
    backlog = Backlog.of(rig.sizes.ingest_sites, 1, rig.sizes.ingest_quarter_hours)
    rounds = [[our_rates(rig, backlog, workers).sent for workers in (1, 2)] for _ in range(rig.repeats)]
    one, two = map(median, zip(*rounds, strict=True))
    work = "Two workers: ingest, 1 value a message, until all is evaluated and sent"
    yield Row(work, Figure(two, "msg/s"), "One worker", one, runs=rig.repeats)
    sites = rig.sizes.country_sites // SCALE
    one, two = (_rebuild_s(rig, sites, workers) for workers in (1, 2))
    yield Row(f"Two workers: rebuild of {sites:,} sites", Figure(two, "s"), "One worker", one)


def _rebuild_s(rig: Rig, sites: int, workers: int) -> float:
    with service(rig) as ours:
        return LoadedMonth(ours, sites).rebuild(workers).sent_s
