"""A backup of the country's closed month, and whether it is whole."""

import shutil
import sqlite3
from contextlib import closing
from decimal import Decimal
from typing import NamedTuple

import polars as pl

from benchmarks.checks import Draw, require, require_same
from benchmarks.loaded import LoadedMonth
from benchmarks.machine import Cost, run_command
from benchmarks.topics import TIMEOUT_S
from devtools.installation import GRIDSETTLE
from gridsettle_contracts.messages.readings import METER_FIELDS


class Backup(NamedTuple):
    cost: Cost
    disk_bytes: int


def back_up(month: LoadedMonth) -> Backup:
    folder = month.ours.rig.folder / month.ours.rig.new_name("backup")
    cost = run_command([*GRIDSETTLE, "backup", folder, "--timeout", TIMEOUT_S], month.ours.installation.environment())
    draws, values = {}, 0
    for file in folder.glob("values/*/*.parquet"):
        runs = pl.read_parquet(file).filter(pl.col("channel").is_in([channel.value for channel in METER_FIELDS]))
        values += runs["power_w"].list.len().sum()
        drawn = runs.filter(channel="import").select("ean", pl.col("power_w").cast(pl.List(pl.Int64)))
        by_site = drawn.group_by("ean").agg(
            sum=pl.col("power_w").list.sum().sum(), max=pl.col("power_w").list.max().max()
        )
        draws |= {
            ean: Draw(Decimal(sum_w) / 4_000, Decimal(max_w) / 1_000) for ean, sum_w, max_w in by_site.iter_rows()
        }
    require_same("the backup", draws, month.draws)
    require(values == month.values, f"the backup has {values} values, not {month.values}")
    with closing(sqlite3.connect(folder / "gridsettle.db")) as ledger:
        [(statements,)] = ledger.execute("SELECT count(*) FROM records WHERE kind = 'statements'")
    require(statements == len(month.draws), f"the backup has {statements} statements, not {len(month.draws)}")
    disk_bytes = sum(file.stat().st_size for file in folder.rglob("*") if file.is_file())
    shutil.rmtree(folder)
    return Backup(cost, disk_bytes)
