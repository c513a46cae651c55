"""The memory that `gridsettle check` takes for small workbooks that stand for very much."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from statistics import median

import xlsxwriter

from benchmarks.checks import Invalid
from benchmarks.machine import MB, run_command
from benchmarks.rig import Rig
from benchmarks.table import Figure, Row, Target
from devtools.installation import GRIDSETTLE

_TARGET = Target("at most", 400, "MB")
_LONG_TEXT = "x" * 32_767
_REFUSED, _READ = "past the limit", "not recognised"
_WORKBOOKS: dict[str, tuple[Mapping[tuple[int, int], str], str]] = {
    "Refusing a workbook with cells in A1 and T1000000": ({(0, 0): "a", (999_999, 19): "b"}, _REFUSED),
    "Reading one with cells in A1 and T100000": ({(0, 0): "a", (99_999, 19): "b"}, _READ),
    "Refusing one with 32,767 letters in 20,000 cells": ({(row, 0): _LONG_TEXT for row in range(20_000)}, _REFUSED),
    "Reading one with those letters in 1,000 cells": ({(row, 0): _LONG_TEXT for row in range(1_000)}, _READ),
}
"""Each with its cells, and what must be said of it. Those that are read lie just within the limits."""


def _write(path: Path, cells: Mapping[tuple[int, int], str]) -> None:
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for (row, column), text in cells.items():
            sheet.write_string(row, column, text)


def run(rig: Rig) -> Iterator[Row]:
    for work, (cells, verdict) in _WORKBOOKS.items():
        (folder := rig.folder / rig.new_name("workbook")).mkdir()
        _write(folder / "book.xlsx", cells)
        costs = [run_command([*GRIDSETTLE, "check", folder], status=2) for _ in range(rig.repeats)]
        if verdict not in costs[0].output:
            raise Invalid(f"check does not say {verdict!r}: {costs[0].output[:200]}")
        peak = Figure(median(cost.peak_bytes for cost in costs) / MB, "MB")
        yield Row(work, peak, targets=(_TARGET,), runs=rig.repeats)
