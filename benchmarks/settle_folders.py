"""The folders on which `settle` is timed: one network's month, in the forms that its readings may come in."""

import json
import shutil
import sys
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import polars as pl
import yaml

from benchmarks.checks import Draw, check_statements, draws_of, require_same
from benchmarks.machine import CHECKOUT, Cost, run_command
from benchmarks.sizes import MONTH
from devtools.installation import GRIDSETTLE
from gridsettle.settlement.oversight import Limits
from gridsettle.simulation.folder import READINGS_FILE, write_folder
from gridsettle.simulation.generator import generate
from gridsettle.simulation.network import Network
from gridsettle.store.database import DATABASE, Database
from gridsettle.store.folder_ledger import FolderLedger
from gridsettle_contracts.months import PRAGUE

_ESTIMATED_ONE_IN = 101
_MEASURED, _ESTIMATED = "naměřená data OK", "odhad"
_PORTAL_LAYOUT = {
    "files": READINGS_FILE,
    "meter_column": "EAN",
    "time_column": "Datum",
    "stamps": "start",
    "import_column": "+A [kW]",
    "export_column": "-A [kW]",
    "reactive_import_column": "+Ri [kVAr]",
    "reactive_export_column": "-Rc [kVAr]",
    "status_column": "Status",
}


@dataclass(frozen=True)
class Folder:
    path: Path
    network: Network
    draws: Mapping[str, Draw]
    status: int = 0
    """With which `settle` should end."""

    @staticmethod
    def of(sites: int, path: Path) -> "Folder":
        """Four channels in gridsettle's own layout, one site after another."""
        network = generate(sites)
        write_folder(network, [MONTH], path)
        return Folder(path, network, draws_of(network, MONTH))

    def with_one_channel(self, path: Path) -> "Folder":
        """A battery then lacks its export, and so its statement is provisional."""
        self._readings(path).select("meter", "start", "import_kw").sink_csv(path / READINGS_FILE)
        return replace(self, path=path, status=3)

    def as_from_a_portal(self, path: Path) -> "Folder":
        """In time order, with Czech stamps, decimal commas, statuses in words, and CR LF."""
        local = {
            MONTH.stamp_of(slot): f"{MONTH.start_of(slot).astimezone(PRAGUE):%d.%m.%Y %H:%M}"
            for slot in range(MONTH.slots)
        }
        values = {
            _PORTAL_LAYOUT[f"{name.rpartition('_')[0]}_column"]: pl.col(name).str.replace(".", ",", literal=True)
            for name in ("import_kw", "export_kw", "reactive_import_kvar", "reactive_export_kvar")
        }
        is_estimated = pl.col("index") % _ESTIMATED_ONE_IN == 0
        status = pl.when(is_estimated).then(pl.lit(_ESTIMATED)).otherwise(pl.lit(_MEASURED))
        rows = self._readings(path).with_row_index().sort(pl.col("index") % MONTH.slots, maintain_order=True)
        rows = rows.select(EAN="meter", Datum=pl.col("start").replace_strict(local), **values, Status=status)
        rows.sink_csv(path / READINGS_FILE, separator=";", line_terminator="\r\n")
        layout = _PORTAL_LAYOUT | {"statuses": {_ESTIMATED: "estimated"}}
        (path / "layouts.yaml").write_text(yaml.safe_dump({"layouts": [layout]}))
        return replace(self, path=path)

    def _readings(self, copy: Path) -> pl.LazyFrame:
        """As text. All other files are copied."""
        shutil.copytree(self.path, copy, ignore=shutil.ignore_patterns(READINGS_FILE))
        return pl.scan_csv(self.path / READINGS_FILE, infer_schema=False)

    def settle(self, environment: Mapping[str, str] | None = None) -> Cost:
        out = self.path.with_name(f"{self.path.name}-out")
        cost = run_command([*GRIDSETTLE, "settle", self.path, "--month", MONTH, "--out", out], environment, self.status)
        check_statements("settle", (out / "statements.jsonl").read_bytes().splitlines(), self.network, self.draws)
        shutil.rmtree(out)
        return cost

    def close_s(self) -> float:
        """The month's first close, which keeps every value."""
        cost = run_command([*GRIDSETTLE, "close", "--folder", self.path, "--month", MONTH])
        issued = FolderLedger(Database(self.path), Limits()).last_issues(MONTH.text).values()
        statements = [issue.statement.model_dump_json().encode() for issue in issued]
        check_statements("close --folder", statements, self.network, self.draws)
        (self.path / DATABASE).unlink()
        return cost.seconds

    def polars_s(self) -> float:
        script = CHECKOUT / "benchmarks" / "peers" / "polars_reading.py"
        said = json.loads(run_command([sys.executable, "-P", script, self.path / READINGS_FILE]).output)
        import_w = sum(4_000 * draw.energy_kwh for draw in self.draws.values())
        expected = {"quarter_hours": MONTH.slots, "first": MONTH.start.isoformat(), "import_w": import_w}
        require_same("polars", said["read"], expected)
        return said["seconds"]
