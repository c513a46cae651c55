"""Ingest with evaluate running, beside textbook Faust, a bare consumer and Quix Streams."""

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

import numpy as np

from benchmarks.backlogs import Backlog
from benchmarks.checks import require, require_same
from benchmarks.racing import race, race_bare_consumer
from benchmarks.rig import Rig
from benchmarks.service import Service, service
from benchmarks.sizes import MONTH
from benchmarks.table import Figure, Row, Target
from gridsettle.store.reading import read_series
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.topics import Topic

_TEXTBOOK_SHARE = 10
"""Textbook Faust gets a tenth of the messages, so that its run is about as long as the others'."""
_RATE = "msg/s"
_WHOLE_JOB = "until all is evaluated and sent"


class Rates(NamedTuple):
    ingested: float
    sent: float
    """Until all is evaluated too, and the outbox is empty."""
    evaluations: float
    """Of site-months, before the last fifth of the messages."""


def run(rig: Rig) -> Iterator[Row]:
    sites = rig.sizes.ingest_sites
    yield from _beside_peers(rig, "1 value", Backlog.of(sites, 1, rig.sizes.ingest_quarter_hours))
    yield from _beside_peers(rig, "96 values", Backlog.of(sites, 96, MONTH.slots))


def _beside_peers(rig: Rig, shape: str, backlog: Backlog) -> Iterator[Row]:
    short = backlog.shortened(_TEXTBOOK_SHARE)

    def rate(peer: str, given: Backlog, expected: dict[str, int]) -> float:
        return len(given.timed) / race(rig, peer, given.warm_up, given.timed, expected, given.limits_w)

    def one_round() -> tuple[float, ...]:
        return (
            *our_rates(rig, backlog, workers=1),
            rate("textbook_faust", short, short.peaks_w),
            len(backlog.timed) / race_bare_consumer(rig, backlog.warm_up, backlog.timed),
            rate("quix same_job", backlog, backlog.peaks_w),
            rate("quix plain_maximum", backlog, backlog.uncorrected_peaks_w),
        )

    rounds = [one_round() for _ in range(rig.repeats)]
    ingested, sent, evaluations, textbook, bare, quix, plain = map(median, zip(*rounds, strict=True))
    work, ours, runs = f"Ingest, {shape} a message", Figure(ingested, _RATE), rig.repeats
    sized = f"{work}: {len(backlog.timed):,} messages of {len(backlog.network.plans):,} sites"
    whole = Figure(sent, _RATE)
    yield Row(f"{sized}, {_WHOLE_JOB}", whole, "Quix Streams, same job", quix, (Target("at least", 1.5),), runs)
    yield Row(work, ours, "Bare aiokafka consumer", bare, (Target("at least", 0.4),), runs)
    yield Row(work, ours, "Quix Streams, same job", quix, (Target("at least", 1),), runs)
    yield Row(work, ours, "Quix Streams, plain maximum", plain, runs=runs)
    yield Row(work, ours, "Textbook Faust", textbook, runs=runs)
    yield Row(f"{work}: evaluated meanwhile", Figure(evaluations, "site-months"), runs=runs)


def our_rates(rig: Rig, backlog: Backlog, workers: int) -> Rates:
    timed = backlog.timed
    with service(rig) as ours:
        ours.publish_sites(backlog.network)
        ours.publish(Topic.READINGS, backlog.warm_up)
        ours.start(workers)
        # Idle means that the rebuild of the empty Redis has ended, which would hold evaluate back.
        ours.until(lambda: ours.is_idle() and all(worker.is_ready() for worker in ours.workers))
        ours.rest()  # or it is chance whether the race sends each site's statement
        evaluated, counts = ours.evaluations(), ours.counted("gridsettle_messages_ingested_total")
        began = ours.release(timed)
        ours.until(lambda: ours.behind() <= len(timed) // 5)
        evaluations = ours.evaluations() - evaluated
        ingested = ours.until(lambda: not ours.behind())
        sent = ours.until(ours.is_idle)
        require(evaluations > 0, "evaluate did not run during ingest")
        shares = np.subtract(ours.counted("gridsettle_messages_ingested_total"), counts)
        require(shares.all(), "a worker ingested nothing")
        _check(ours, backlog)
    return Rates(len(timed) / (ingested - began), len(timed) / (sent - began), evaluations)


def _check(ours: Service, backlog: Backlog) -> None:
    stored = read_series(ours.store, MONTH, [(ean, Channel.IMPORT) for ean in backlog.series_w])[1].unpacked(ours.store)
    for ean, values_w in backlog.series_w.items():
        require(np.array_equal(stored[ean, Channel.IMPORT].values_w, values_w), f"the worker's series {ean} is wrong")
    require_same("the worker", ours.peaks_w(backlog.network), backlog.peaks_w)
