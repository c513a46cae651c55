"""`gridsettle settle` on one large CSV, beside polars reading it; and on one site, beside the first release."""

from collections.abc import Iterator
from statistics import median

from benchmarks.machine import MB, Cost
from benchmarks.peers.first_release import COMMIT, environment_of_release
from benchmarks.rig import Rig
from benchmarks.settle_folders import Folder
from benchmarks.sizes import MONTH, SCALE
from benchmarks.table import Figure, Row, Target, linear
from gridsettle_contracts.messages.readings import METER_FIELDS

_HALF_AS_MUCH_AGAIN = (Target("at most", 1.5),)


def run(rig: Rig) -> Iterator[Row]:
    yield _one_site(rig)
    sites, fewer, runs = rig.sizes.settle_sites, rig.sizes.settle_sites // SCALE, rig.repeats
    few, four = (Folder.of(size, rig.folder / rig.new_name("folder")) for size in (fewer, sites))
    one = four.with_one_channel(rig.folder / rig.new_name("folder"))
    portal = four.as_from_a_portal(rig.folder / rig.new_name("folder"))
    costs, times = [], []
    for _ in range(runs):  # in turns, so that a slow minute of the machine slows all alike
        costs.append([folder.settle() for folder in (few, four, one, portal)])
        times.append((four.polars_s(), one.polars_s(), four.close_s()))
    small, large, narrow, by_time = (
        Cost(median(c.seconds for c in each), median(c.peak_bytes for c in each)) for each in zip(*costs, strict=True)
    )
    polars_s, narrow_polars_s, close_s = map(median, zip(*times, strict=True))
    of = f"on {sites:,} sites"
    for work, ours_s, beside, theirs_s in (
        (f"`settle` {of} with four channels", large.seconds, "polars reading the file", polars_s),
        (f"`settle` {of} with one channel", narrow.seconds, "polars reading the file", narrow_polars_s),
        (f"`settle` {of}, as a portal writes them", by_time.seconds, "The clean file", large.seconds),
        (f"`close --folder` {of}", close_s, "`settle`", large.seconds),
    ):
        yield Row(work, Figure(ours_s, "s"), beside, theirs_s, _HALF_AS_MUCH_AGAIN, runs)
    values_a_site = len(METER_FIELDS) * MONTH.slots
    slope = Figure((large.peak_bytes - small.peak_bytes) / ((sites - fewer) * values_a_site), "B/value")
    constant = Figure((large.peak_bytes - slope.value * sites * values_a_site) / MB, "MB")
    yield Row(f"The peak of `settle`, over {constant}", slope, targets=(Target("at most", 12, slope.unit),), runs=runs)
    whole = Figure(large.seconds, "s")
    yield Row(
        f"Growth: `settle`, {sites:,} sites", whole, f"{fewer:,} sites", small.seconds, linear(sites, fewer), runs
    )


def _one_site(rig: Rig) -> Row:
    folder, runs = Folder.of(1, rig.folder / rig.new_name("folder")), 3 * rig.repeats
    release = environment_of_release(rig.folder / rig.new_name("release"))
    rounds = [(folder.settle().seconds, folder.settle(environment=release).seconds) for _ in range(runs)]
    ours_s, theirs_s = map(median, zip(*rounds, strict=True))
    beside = f"The first release, {COMMIT}"
    return Row("`settle` on one site", Figure(ours_s, "s"), beside, theirs_s, (Target("at most", 0.5),), runs)
