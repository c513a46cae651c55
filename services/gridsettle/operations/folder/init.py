"""A first list of sites, from a folder's meter files. What only a contract can say is left to be filled in."""

from dataclasses import dataclass
from pathlib import Path

import xlsxwriter

from gridsettle.readers.folder import FolderReader, Progress
from gridsettle.readers.meters.formats.portals import operator_behind
from gridsettle.readers.meters.layouts import Layout
from gridsettle.readers.meters.merging import Merger
from gridsettle.readers.meters.units import kw_text
from gridsettle.reports.sheet_cells import require_written
from gridsettle.typed_input.models import TO_FILL_IN
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel

_YAML_HEAD = f"""\
# One site for each meter that was found. Replace each {TO_FILL_IN} from the contract, or delete a line
# that does not apply. Meters of one handover point belong under one feed's `meters`.
sites:
"""
_YAML_SITE = """\
  - ean: "{ean}"
    name: ""
    operator: {operator}  # ceps, cez, egd, pre, uced, sv; or the EAN of the LDS that it is inside
    feeds:
      - voltage: {blank}  # VVN, VN or NN
        reserved_input_kw: {blank}  # rezervovaný příkon
        annual_capacity_kw: {blank}  # roční rezervovaná kapacita; {remark}
"""


@dataclass(frozen=True, slots=True)
class Starter:
    path: Path
    sites: int
    notes: list[str]


@dataclass(frozen=True, slots=True)
class _Draft:
    ean: str
    operator: str
    remark: str


def write_starter(folder: Path, layout: Layout | None, progress: Progress | None, *, as_workbook: bool) -> Starter:
    path = folder / ("sites.xlsx" if as_workbook else "sites.yaml")
    reader = FolderReader(layout=layout)
    notes = [] if path.exists() else reader.read(folder, progress=progress).notes
    if path.exists() or reader.has_site_file:
        raise Refusal(Problem("has a list of sites already, which init never replaces", str(folder)))
    reader.problems.refuse_if_any()
    if not (drafts := _drafts(reader.merger)):
        raise Refusal(*notes, Problem("has no meter files", str(folder), remedy="Put the portal's exports in it."))
    if as_workbook:
        _write_workbook(path, drafts)
    else:
        sites = (_YAML_SITE.format(ean=d.ean, operator=d.operator, remark=d.remark, blank=TO_FILL_IN) for d in drafts)
        path.write_text(_YAML_HEAD + "".join(sites), "utf-8")
    return Starter(path, len(drafts), notes)


def _drafts(merger: Merger) -> list[_Draft]:
    peaks_w: dict[str, int] = {}
    for by_key in merger.series.values():
        for (meter, channel), series in by_key.items():
            if channel in METER_FIELDS:
                peak_w = int(series.values_w.max()) if channel is Channel.IMPORT else 0
                peaks_w[meter] = max(peaks_w.get(meter, 0), peak_w)
    drafts = []
    for meter, peak_w in sorted(peaks_w.items()):
        operators = {operator for name, _ in merger.layouts[meter] if (operator := operator_behind(name))}
        operator = operators.pop() if len(operators) == 1 else TO_FILL_IN
        drafts.append(_Draft(meter, operator, f"the highest draw in the files is {kw_text(peak_w)} kW"))
    return drafts


def _write_workbook(path: Path, drafts: list[_Draft]) -> None:
    with path.open("xb") as stream, xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet("sites")
        # As text, or Excel would cut an EAN that is typed here to 15 digits.
        sheet.set_column(0, 2, 22, book.add_format({"num_format": "@"}))
        sheet.set_column(3, 6, 20)
        header = ["ean", "name", "operator", "voltage", "reserved_input_kw", "annual_capacity_kw", "note"]
        require_written(sheet.write_row(0, 0, header, book.add_format({"bold": True})), sheet, 0)
        for row, draft in enumerate(drafts, 1):
            cells = [draft.ean, "", draft.operator, *[TO_FILL_IN] * 3, draft.remark]
            require_written(sheet.write_row(row, 0, cells), sheet, row)
