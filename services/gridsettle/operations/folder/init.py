"""A first list of sites, from a folder's meter files. What only a contract can say is left to be filled in."""

from dataclasses import asdict, dataclass, replace
from pathlib import Path

import xlsxwriter

from gridsettle.readers.folder import FolderReader, Progress
from gridsettle.readers.meters.formats.portals import operator_behind
from gridsettle.readers.meters.layouts import Layout
from gridsettle.readers.meters.merging import Merger
from gridsettle.readers.meters.units import kw_text
from gridsettle.reports.sheet_cells import require_written
from gridsettle.reports.wording.language import language
from gridsettle.settlement.inputs import Inputs
from gridsettle.typed_input.models import TO_FILL_IN
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.sentences.sentence import Sentence

_YAML_SITE = """\
  - ean: "{ean}"
    name: ""
    operator: {operator}  # {says[operator]}
    feeds:
      - voltage: {blank}  # {says[voltage]}
        reserved_input_kw: {blank}  # rezervovaný příkon
        annual_capacity_kw: {blank}  # roční rezervovaná kapacita; {remark}
"""
_YAML_TENANT = """\
  - ean: "{ean}"
    name: ""
    operator: {operator}  # {says[lds]}
    feeds:
      - voltage: NN  # {remark}
        nn_tariff: {blank}  # {says[rate]}
        breaker: {{amperes: {blank}, phases: {blank}}}  # hlavní jistič
    # customers:
    #   - name: {says[customer]}
    #     address: {{street: Street, number: "1", city: Town, postcode: "10000"}}
"""
_COLUMNS = (
    *("ean", "name", "operator", "voltage", "reserved_input_kw", "annual_capacity_kw", "note"),
    *("role", "nn_tariff", "breaker", "customer", "customer_id", "customer_first_day"),
    *("street", "number", "city", "postcode", "company_id", "vat_id", "email", "supply_per_mwh", "supply_per_month"),
)
_AS_TEXT = ("ean", "name", "operator", "customer_id", "number", "postcode", "company_id")
"""Excel would cut an EAN to 15 digits, drop a company id's zeros, and take the number 12/3 for a date."""
_HINTS = {
    "role": Sentence("folder:lds_your_own"),
    "nn_tariff": Sentence("folder:nn_rate_such"),
    "breaker": Sentence("folder:nn_main_breaker"),
    "customer": Sentence("folder:who_invoiced_new"),
    "supply_per_mwh": Sentence("folder:supply_price_hint"),
}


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
    is_nn: bool = False


def write_starter(
    folder: Path, layout: Layout | None, progress: Progress | None, *, as_workbook: bool, lang: str = "en"
) -> Starter:
    path = folder / ("sites.xlsx" if as_workbook else "sites.yaml")
    reader = FolderReader(layout=layout)
    inputs = Inputs() if path.exists() else reader.read(folder, progress=progress)
    if path.exists() or reader.has_site_file:
        raise Refusal(Problem(Sentence("folder:list_sites_already"), str(folder)))
    reader.problems.refuse_if_any()
    tenants = {
        meter: _Draft(meter, TO_FILL_IN, Sentence("folder:register_states"), is_nn=True) for meter in inputs.registers
    }
    if not (drafts := [*(draft for draft in _drafts(reader.merger) if draft.ean not in tenants), *tenants.values()]):
        raise Refusal(
            *inputs.notes,
            Problem(Sentence("folder:no_meter_files"), str(folder), remedy=Sentence("folder:put_portal_exports")),
        )
    say = str if lang == "en" else language(lang).sentence
    drafts = [replace(draft, remark=say(draft.remark)) for draft in drafts]
    if as_workbook:
        _write_workbook(path, drafts, {column: say(hint) for column, hint in _HINTS.items()})
    else:
        comments = {
            name: say(Sentence(f"folder:starter.{name}")) for name in ("operator", "voltage", "lds", "rate", "customer")
        }
        sites = (
            (_YAML_TENANT if d.is_nn else _YAML_SITE).format(**asdict(d), blank=TO_FILL_IN, says=comments)
            for d in drafts
        )
        head = say(Sentence("folder:starter.head", blank=TO_FILL_IN))
        path.write_text(f"{head}\nsites:\n{''.join(sites)}", "utf-8")
    return Starter(path, len(drafts), inputs.notes)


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
        drafts.append(_Draft(meter, operator, Sentence("folder:highest_draw_files", kw=kw_text(peak_w))))
    return drafts


def _write_workbook(path: Path, drafts: list[_Draft], hints: dict[str, str]) -> None:
    with path.open("xb") as stream, xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet("sites")
        text = book.add_format({"num_format": "@"})
        for number, column in enumerate(_COLUMNS):
            sheet.set_column(number, number, 22 if number < 3 else 20, text if column in _AS_TEXT else None)
            if column in hints:
                sheet.write_comment(0, number, hints[column])
        sheet.freeze_panes(1, 1)
        require_written(sheet.write_row(0, 0, _COLUMNS, book.add_format({"bold": True})), sheet, 0)
        for row, draft in enumerate(drafts, 1):
            blanks = ("nn_tariff", "breaker") if draft.is_nn else ("reserved_input_kw", "annual_capacity_kw")
            cells = {"ean": draft.ean, "operator": draft.operator, "note": draft.remark}
            cells |= {"voltage": "NN" if draft.is_nn else TO_FILL_IN} | dict.fromkeys(blanks, TO_FILL_IN)
            require_written(sheet.write_row(row, 0, [cells.get(column, "") for column in _COLUMNS]), sheet, row)
