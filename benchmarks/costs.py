"""Small, valid input that must stay cheap. Times are the worker's own processor time."""

import json
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.checks import require
from benchmarks.rig import Rig
from benchmarks.service import Service, service
from benchmarks.sizes import MONTH
from benchmarks.table import Figure, Row, Target, linear
from benchmarks.topics import Message
from gridsettle.simulation.plans import invented_ean
from gridsettle.store import state
from gridsettle.store.reading import read_series
from gridsettle_contracts.messages.readings import METER_FIELDS
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import Topic

_SMALLER = 4
_STRAY_MONTHS = 288
_FEED = {"voltage": "VN", "reserved_input_kw": 2_000, "annual_capacity_kw": 400}
_LDS, _STRAY = invented_ean(1), invented_ean(2)


def run(rig: Rig) -> Iterator[Row]:
    sites, runs = 2 * rig.sizes.lds_sites, rig.repeats

    def arrival_s(shape: str, count: int) -> float:
        return median(_entries_arrive_s(rig, shape, count) for _ in range(runs))

    apart_s, twice = arrival_s("apart", sites), (Target("at most", 2),)
    for shape, words in (("inside", "inside an LDS"), ("chain", "in a chain of LDSs")):
        work = f"The entries of {sites:,} sites {words} follow their readings"
        ours, fewer = Figure(arrival_s(shape, sites), "s"), sites // _SMALLER
        yield Row(work, ours, "The same under `cez`", apart_s, twice, runs)
        yield Row(f"Growth: {words}", ours, f"{fewer} sites", arrival_s(shape, fewer), linear(sites, fewer), runs)

    again = sites // _SMALLER
    (plain_s, plain), (stray_s, stray) = (_sent_again(rig, again, months) for months in (0, _STRAY_MONTHS))
    work = f"{again} sites sent again after a stray value in each of {_STRAY_MONTHS} months"
    yield Row(work, Figure(stray_s, "s"), "With no stray value", plain_s)
    yield Row(f"{work}: evaluated", Figure(stray, "marks"), "With no stray value", plain, (Target("at most", 1),))

    meters = 5 * rig.sizes.lds_sites
    work = f"Redis, one value in four channels of {meters:,} unknown meters"
    yield Row(work, Figure(_unknown_meters_mb(rig, meters), "MB"), targets=(Target("at most", meters / 100, "MB"),))


def _eans(count: int) -> list[str]:
    return [invented_ean(serial) for serial in range(100, 100 + count)]


def _site(ean: str, operator: str = "cez", **keys: object) -> dict[str, Any]:
    return {"ean": ean, "operator": operator, "feeds": [_FEED], **keys}


def _reading(ean: str, month: Month = MONTH, values: int = 96) -> dict[str, Any]:
    return {"meter": ean, "start": month.stamp_of(0)} | dict.fromkeys(METER_FIELDS.values(), [1_000] * values)


def _processor_s(ours: Service) -> float:
    fields = Path(f"/proc/{ours.workers[0].process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def _take_s(ours: Service, topic: Topic, contents: Iterable[dict[str, Any]]) -> float:
    """Until the worker has ingested and evaluated them, and sent what follows, also after the statements' interval."""
    messages = [Message((one.get("ean") or one["meter"]).encode(), json.dumps(one).encode()) for one in contents]
    if not ours.workers:
        ours.start(1)
        ours.until(ours.workers[0].is_ready)
    began_s = _processor_s(ours)
    ours.publish(topic, messages)
    ours.until(ours.is_done)
    return _processor_s(ours) - began_s


def _entries_arrive_s(rig: Rig, shape: str, count: int) -> float:
    eans = _eans(count)
    entries = {
        "apart": [_site(ean) for ean in eans],
        "inside": [_site(ean, _LDS) for ean in eans],
        "chain": [_site(ean, above, role="lds") for ean, above in zip(eans, [_LDS, *eans], strict=False)],
    }[shape]
    with service(rig) as ours:
        _take_s(ours, Topic.SITES, [_site(_LDS, role="lds")])
        _take_s(ours, Topic.READINGS, map(_reading, [_LDS, *eans]))
        ours.rest()
        took_s = _take_s(ours, Topic.SITES, entries)
        require(ours.store.call("HLEN", ours.store.keys.snapshots(MONTH.text)) == count + 1, "a site was not evaluated")
    return took_s


def _sent_again(rig: Rig, count: int, stray_months: int) -> tuple[float, int]:
    """The time, and the marks that were evaluated."""
    eans = _eans(count)
    months = [Month(MONTH.year - 1 - back // 12, 1 + back % 12) for back in range(stray_months)]
    with service(rig) as ours:
        _take_s(ours, Topic.SITES, map(_site, eans))
        _take_s(ours, Topic.READINGS, [*map(_reading, eans), *(_reading(_STRAY, month, 1) for month in months)])
        require(len(state.months(ours.store)) == stray_months + 1, "a stray value was not stored")
        ours.rest()
        before = ours.evaluations()
        took_s = _take_s(ours, Topic.SITES, (_site(ean, version=1) for ean in eans))
        return took_s, ours.evaluations() - before


def _unknown_meters_mb(rig: Rig, count: int) -> float:
    eans = _eans(count)
    with service(rig) as ours:
        before = ours.redis_bytes()
        _take_s(ours, Topic.READINGS, (_reading(ean, values=1) for ean in eans))
        grown = ours.redis_bytes() - before
        keys = [(ean, channel) for ean in eans for channel in METER_FIELDS]
        stored = read_series(ours.store, MONTH, keys)[1].unpacked(ours.store)
        require([series.values_w[0] for series in stored.values()] == [1_000] * len(keys), "a value was lost")
    return grown / 1e6
