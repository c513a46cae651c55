"""A country's month on one worker: the rebuild, the last quarter-hours as bursts, the close and a backup."""

import time
from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from benchmarks.backup import Backup, back_up
from benchmarks.checks import check_statements
from benchmarks.loaded import LoadedMonth, QuarterHour, Rebuild
from benchmarks.machine import MB, Cost, peak_bytes, run_command
from benchmarks.peers.redis_reading import seconds_to_read
from benchmarks.racing import race_bare_consumer
from benchmarks.rig import Rig
from benchmarks.service import service
from benchmarks.sizes import FULL, MONTH, SCALE
from benchmarks.table import Figure, Row, Target, linear
from benchmarks.topics import TIMEOUT_S
from devtools.installation import GRIDSETTLE
from gridsettle_contracts.topics import Topic


class Measured(NamedTuple):
    values: int
    rebuild: Rebuild
    burst_s: float
    bare_burst_s: float
    close: Cost
    reading_s: float
    open_redis_bytes: int
    closed_redis_bytes: int
    worker_bytes: int
    backup: Backup


def run(rig: Rig) -> Iterator[Row]:
    sites, fewer = rig.sizes.country_sites, rig.sizes.country_sites // SCALE
    small, large = _measure(rig, fewer), _measure(rig, sites)
    of = f"{sites:,} sites"

    def at_full_size(bound: float, unit: str) -> tuple[Target, ...]:
        return (Target("at most", bound, unit),) if sites == FULL.country_sites else ()

    targets = (Target("at most", 10), *at_full_size(60, "s"))
    yield Row(f"`close` of {of}", Figure(large.close.seconds, "s"), "Reading the same bytes", large.reading_s, targets)
    burst, targets = Figure(large.burst_s, "s"), at_full_size(15, "s")
    yield Row(f"A quarter-hour's burst of {of}", burst, "Bare consumer", large.bare_burst_s, targets, rig.repeats)
    yield Row(f"Rebuild of {of}, {large.values / 1e6:.0f} million values", Figure(large.rebuild.ingested_s, "s"))
    yield Row(f"Rebuild of {of}, until all is evaluated and sent", Figure(large.rebuild.sent_s, "s"))
    for state, used in (("open", large.open_redis_bytes), ("closed", large.closed_redis_bytes)):
        figure = Figure(used / large.values, "B/value")
        yield Row(f"Redis, a full month of {of}, {state}", figure, targets=(Target("at most", 4.6, figure.unit),))
    peak = Figure(large.worker_bytes / MB, "MB")
    yield Row(f"A worker's peak at {of}, with the API in use", peak, targets=at_full_size(500, "MB"))
    backup, twice = large.backup.cost, (Target("at most", 2),)
    yield Row(f"`backup` of {of}", Figure(backup.seconds, "s"), "Their `close`", large.close.seconds, twice)
    peak = Figure(backup.peak_bytes / MB, "MB")
    yield Row(f"The peak of `backup` at {of}", peak, targets=(Target("at most", 1_000, peak.unit),))
    size = Figure(large.backup.disk_bytes / large.values, "B/value")
    yield Row(f"A backup of {of} on disk", size, targets=(Target("at most", 4, size.unit),))
    for what, unit, ours, theirs, runs in (
        ("rebuild", "s", large.rebuild.sent_s, small.rebuild.sent_s, 1),
        ("burst", "s", large.burst_s, small.burst_s, rig.repeats),
        ("`close`", "s", large.close.seconds, small.close.seconds, 1),
        ("Redis", "MB", large.closed_redis_bytes / MB, small.closed_redis_bytes / MB, 1),
        ("a worker's peak", "MB", large.worker_bytes / MB, small.worker_bytes / MB, 1),
        ("the peak of `close`", "MB", large.close.peak_bytes / MB, small.close.peak_bytes / MB, 1),
        ("`backup`", "s", backup.seconds, small.backup.cost.seconds, 1),
        ("the peak of `backup`", "MB", backup.peak_bytes / MB, small.backup.cost.peak_bytes / MB, 1),
        ("a backup on disk", "MB", large.backup.disk_bytes / MB, small.backup.disk_bytes / MB, 1),
    ):
        yield Row(f"Growth: {what}, {of}", Figure(ours, unit), f"{fewer:,} sites", theirs, linear(sites, fewer), runs)


def _measure(rig: Rig, sites: int) -> Measured:
    with service(rig) as ours:
        empty_bytes = ours.redis_bytes()
        month = LoadedMonth(ours, sites, held_back=rig.repeats)
        rebuild = month.rebuild()
        ours.use_api(next(iter(month.network.plans)))
        bursts = [_burst(month, quarter_hour) for quarter_hour in month.last_quarter_hours]
        burst_s, bare_burst_s = map(median, zip(*bursts, strict=True))
        open_bytes = ours.redis_bytes() - empty_bytes
        keys = list(ours.installation.redis.scan_iter(ours.store.keys.series(MONTH.text, "*", "*"), count=10_000))
        reading_s = median(seconds_to_read(rig.redis_url, keys) for _ in range(rig.repeats))
        close = _close(month)
        closed_bytes, worker_bytes = ours.redis_bytes() - empty_bytes, peak_bytes(ours.workers[0].process.pid)
        backup = back_up(month)
    return Measured(
        month.values, rebuild, burst_s, bare_burst_s, close, reading_s, open_bytes, closed_bytes, worker_bytes, backup
    )


def _burst(month: LoadedMonth, quarter_hour: QuarterHour) -> tuple[float, float]:
    """Our seconds until the last overrun is on its topic, and the bare consumer's."""
    ours, messages = month.ours, quarter_hour.messages
    ours.rest()
    offsets = ours.end_offsets(Topic.OVERRUNS)
    began = ours.release(messages)
    month.await_overruns(offsets, set(quarter_hour.surges.values()))
    seconds = time.perf_counter() - began
    ours.until(ours.is_idle)
    return seconds, race_bare_consumer(ours.rig, messages[:100], messages)


def _close(month: LoadedMonth) -> Cost:
    """Once only: a second close would find nothing to issue."""
    ours = month.ours
    offsets = ours.end_offsets(Topic.CHARGES)
    command = [*GRIDSETTLE, "close", "--month", MONTH, "--timeout", TIMEOUT_S]
    cost = run_command(command, ours.installation.environment())
    ours.note_ends()
    ours.until(ours.is_idle)
    check_statements("close", month.issued_since(offsets), month.network, month.draws)
    return cost
