"""The rules in process, from merged series to statements: one site beside PySAM, and an LDS at two sizes."""

import timeit
import tracemalloc
from collections.abc import Callable, Iterator
from decimal import Decimal
from statistics import median

import numpy as np

from benchmarks.checks import Draw, check_statements, draws_of, haler, require
from benchmarks.machine import MB
from benchmarks.rig import Rig
from benchmarks.sizes import MONTH, SCALE
from benchmarks.table import Figure, Row, Target, linear
from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.drafts import MonthPlan, TreeDrafts
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import trees_of
from gridsettle.simulation.generator import generate
from gridsettle.simulation.network import Network
from gridsettle.simulation.plans import InventedSite, Kind, invented_ean
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month

ORDINARY = InventedSite(
    ean=invented_ean(1),
    name="Works",
    kind=Kind.TWO_SHIFTS,
    operator="cez",
    reserved_input_kw=1_250,
    annual_capacity_kw=1_000,
    peak_kw=900,
)


def ordinary_total_czk(draw: Draw) -> Decimal:
    """ČEZ at VN in 2026: 1 MW of annual capacity (4.18), network use (4.44), system services (3.1) and fees (6.2)."""
    energy_mwh = draw.energy_kwh / 1_000
    return 252_565 + haler(energy_mwh * Decimal("106.22")) + haler(energy_mwh * Decimal("164.24")) + Decimal("12.87")


def settling(network: Network, month: Month) -> Callable[[], TreeDrafts]:
    """The call that `settle`, evaluate and `close` make for a tree. The network must be one tree."""
    plan = MonthPlan(month, Catalog(list(network.sites())), ())
    (tree,), series, terms = trees_of(plan, network.plans), network.series(month), Flags().terms(month)
    return lambda: plan.settle(tree, series, terms)


def site_month(rig: Rig) -> Iterator[Row]:
    from benchmarks.peers.pysam_bill import YearBill

    network, months = Network([ORDINARY]), [Month(MONTH.year, number) for number in range(1, 13)]
    imports_w = [network.channels(ORDINARY.ean, month)[Channel.IMPORT] for month in months]
    calls, peer = [settling(network, month) for month in months], YearBill(np.concatenate(imports_w))
    for settle, import_w in zip(calls, imports_w, strict=True):
        found, expected = settle().drafts[ORDINARY.ean].statement.total, ordinary_total_czk(Draw.of(import_w))
        require(found == expected, f"the ordinary site is billed {found} Kč, not {expected} Kč")
    peer.compute()
    peer.check()
    years, years_of = rig.sizes.years_a_run, (lambda: [settle() for settle in calls], peer.compute)
    rounds = [[_seconds(year, years) / 12 * 1e6 for year in years_of] for _ in range(rig.repeats)]
    ours_us, peer_us = map(median, zip(*rounds, strict=True))
    work, beside = "One ordinary site-month through all rules", "PySAM Utilityrate5, a twelfth of its year"
    yield Row(work, Figure(ours_us, "µs"), beside, peer_us, (Target("at most", 0.5),), rig.repeats)


def lds(rig: Rig) -> Iterator[Row]:
    sites, fewer = rig.sizes.lds_sites, rig.sizes.lds_sites // SCALE
    (small_ms, small_mb), (large_ms, large_mb) = _lds_cost(rig, fewer), _lds_cost(rig, sites)
    of, beside, targets = f"an LDS of {sites:,} sites", f"An LDS of {fewer:,}", linear(sites, fewer)
    yield Row(f"Growth: settling {of}", Figure(large_ms, "ms"), beside, small_ms, targets, rig.repeats)
    yield Row(f"Growth: memory to settle {of}", Figure(large_mb, "MB"), beside, small_mb, targets)


def _lds_cost(rig: Rig, sites: int) -> tuple[float, float]:
    network = generate(sites + 1, lds_count=1, lds_size=sites)
    settle = settling(network, MONTH)
    statements = (draft.statement.model_dump_json() for draft in settle().drafts.values())
    check_statements("the LDS", statements, network, draws_of(network, MONTH))
    seconds = median(_seconds(settle, 3) for _ in range(rig.repeats))
    tracemalloc.start()
    settle()
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return 1_000 * seconds, peak_bytes / MB


def _seconds(call: Callable[[], object], times: int) -> float:
    """With the garbage collector on, which timeit would turn off."""
    return timeit.timeit(call, "import gc; gc.enable()", number=times) / times
