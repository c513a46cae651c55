"""Small input folders with flat loads, whose amounts can be worked out by hand."""

import json
from typing import NamedTuple

import yaml
from typer.testing import CliRunner

from gridsettle.cli.main import build_app
from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month

SITE, OTHER, LDS = map(invented_ean, (71, 72, 73))
MARCH = "2026-03"
PEAK = "2026-03-10T10:00+01:00"
HOSTILE = "=1+1<script>"


class Done(NamedTuple):
    status: int
    out: str
    errors: str

    @property
    def prose(self):
        return " ".join(self.out.split())


def run(*arguments):
    try:
        done = CliRunner().invoke(build_app(), list(map(str, arguments)), catch_exceptions=False)
    except Refusal as refusal:
        return Done(2, "", str(refusal))
    return Done(done.exit_code, done.stdout, done.stderr)


def site(ean=SITE, feed=None, **keys):
    """Under ČEZ at VN, with 500 kW booked of 1,000."""
    feeds = [{"voltage": "VN", "reserved_input_kw": 1000, "annual_capacity_kw": 500, **(feed or {})}]
    return {"ean": ean, "operator": "cez", "feeds": feeds, **keys}


def load(ean=SITE, kw=400, at=None, month=MARCH, export_kw=0, kvar=0):
    """Rows of a flat month. `at` gives other values by stamp, with None for a gap."""
    parsed = Month.parse(month)
    values = dict.fromkeys(map(parsed.stamp_of, range(parsed.slots)), kw) | (at or {})
    return [f"{ean},{start},{value},{export_kw},{kvar},0" for start, value in values.items() if value is not None]


def write(folder, sites, *loads, down=()):
    """`down` is activations, as (EAN, stamp, kW)."""
    folder.mkdir(exist_ok=True)
    (folder / "sites.yaml").write_text(yaml.safe_dump({"sites": sites}))
    header = "meter,start,import_kw,export_kw,reactive_import_kvar,reactive_export_kvar"
    (folder / "readings.csv").write_text("\n".join([header, *(row for rows in loads for row in rows)]))
    if down:
        rows = [f"{ean},{start},down,{kw}" for ean, start, kw in down]
        (folder / "activations.csv").write_text("\n".join(["ean,start,direction,delivered_kw", *rows]))
    return folder


def statements_in(folder):
    return [json.loads(line) for line in (folder / "statements.jsonl").read_text(encoding="utf-8").splitlines()]


def files_in(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
