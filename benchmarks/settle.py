"""`gridsettle settle` on one large CSV, beside polars reading it; and `close --folder` beside `settle`."""

import json
import shutil
import sys
from collections.abc import Iterator
from statistics import median

from benchmarks.checks import check_statements, draws_of, require_same
from benchmarks.machine import CHECKOUT, MB, Cost, run_command
from benchmarks.rig import Rig
from benchmarks.sizes import MONTH, SCALE
from benchmarks.table import Figure, Row, Target, linear
from devtools.installation import GRIDSETTLE
from gridsettle.settlement.oversight import Limits
from gridsettle.simulation.folder import READINGS_FILE, write_folder
from gridsettle.simulation.generator import generate
from gridsettle.store.database import DATABASE, Database
from gridsettle.store.folder_ledger import FolderLedger
from gridsettle_contracts.messages.readings import METER_FIELDS


class _Folder:
    def __init__(self, rig: Rig, sites: int) -> None:
        self._path, self._network = rig.folder / rig.new_name("folder"), generate(sites)
        self._draws = draws_of(self._network, MONTH)
        write_folder(self._network, [MONTH], self._path / "in")

    def settle(self) -> Cost:
        out = self._path / "out"
        cost = run_command([*GRIDSETTLE, "settle", self._path / "in", "--month", MONTH, "--out", out])
        check_statements("settle", (out / "statements.jsonl").read_bytes().splitlines(), self._network, self._draws)
        shutil.rmtree(out)
        return cost

    def close_s(self) -> float:
        """The month's first close, which keeps every value."""
        folder = self._path / "in"
        cost = run_command([*GRIDSETTLE, "close", "--folder", folder, "--month", MONTH])
        issued = FolderLedger(Database(folder), Limits()).last_issues(MONTH.text).values()
        statements = [issue.statement.model_dump_json().encode() for issue in issued]
        check_statements("close --folder", statements, self._network, self._draws)
        (folder / DATABASE).unlink()
        return cost.seconds

    def polars_s(self) -> float:
        script = CHECKOUT / "benchmarks" / "peers" / "polars_reading.py"
        said = json.loads(run_command([sys.executable, "-P", script, self._path / "in" / READINGS_FILE]).output)
        import_w = sum(4_000 * draw.energy_kwh for draw in self._draws.values())
        expected = {"quarter_hours": MONTH.slots, "first": MONTH.start.isoformat(), "import_w": import_w}
        require_same("polars", said["read"], expected)
        return said["seconds"]


def run(rig: Rig) -> Iterator[Row]:
    sites, fewer, runs = rig.sizes.settle_sites, rig.sizes.settle_sites // SCALE, rig.repeats
    folders = [_Folder(rig, size) for size in (1, fewer, sites)]
    rounds = [
        (*(folder.settle() for folder in folders), folders[-1].close_s(), folders[-1].polars_s()) for _ in range(runs)
    ]
    *costs, close_runs_s, polars_runs_s = zip(*rounds, strict=True)
    one, small, large = (Cost(median(c.seconds for c in each), median(c.peak_bytes for c in each)) for each in costs)
    work, ours = f"`settle` on {sites:,} sites in one CSV", Figure(large.seconds - one.seconds, "s")
    yield Row(work, ours, "polars reading it", median(polars_runs_s), (Target("at most", 2),), runs)
    yield Row(f"{work}, with start-up", Figure(large.seconds, "s"), runs=runs)
    closing = Figure(median(close_runs_s), "s")
    yield Row(
        f"`close --folder` on {sites:,} sites", closing, "`settle`", large.seconds, (Target("at most", 1.5),), runs
    )
    values_a_site = len(METER_FIELDS) * MONTH.slots
    slope = Figure((large.peak_bytes - small.peak_bytes) / ((sites - fewer) * values_a_site), "B/value")
    constant = Figure((large.peak_bytes - slope.value * sites * values_a_site) / MB, "MB")
    yield Row(f"The peak of `settle`, over {constant}", slope, targets=(Target("at most", 12, slope.unit),), runs=runs)
    whole = Figure(large.seconds, "s")
    yield Row(
        f"Growth: `settle`, {sites:,} sites", whole, f"{fewer:,} sites", small.seconds, linear(sites, fewer), runs
    )
