"""Says what a file holds, by its content."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from gridsettle.readers.meters.choosing import completed, meter_plan
from gridsettle.readers.meters.columns import SheetMap, headers_of
from gridsettle.readers.meters.formats import cez_json
from gridsettle.readers.meters.formats.egd_api import egd_plans, is_egd_answer
from gridsettle.readers.meters.formats.own import activations_plan, is_readings
from gridsettle.readers.meters.layouts import Layout
from gridsettle.readers.registers.headings import RegisterTable, may_hold_states, register_table_of
from gridsettle.readers.sites.from_table import site_table_of
from gridsettle.readers.summaries.cells import summary_header
from gridsettle.readers.summaries.files import Received, summary_of
from gridsettle.typed_input.limits import MAX_PROBLEMS, MAX_WHOLE_FILE_BYTES
from gridsettle.typed_input.opening import open_sheets
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.tables import Table
from gridsettle.typed_input.text import fold, key_of, quoted
from gridsettle.typed_input.text_files import opening_of, read_text
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence, chained

_ONLY_SHARING = Sentence("readers:holds_no_metered")
_PERHAPS_STATES = Sentence("readers:not_read_figures")
_OUTPUT_HEADINGS = (
    {"clause", "amount", "peak_kw", "limit_kw"},
    {"amount_kc", "peak_kw", "limit_kw"},
    {"castka_kc", "maximum_kw", "sjednano_kw"},
)


@dataclass(frozen=True, slots=True)
class Unread:
    note: str


Content = SheetMap | Received | RegisterTable | Table | Unread
"""Readings or activations, a Part 23 or 24, register states, a table of sites, or none of these."""


@dataclass(frozen=True, slots=True)
class InputFile:
    path: Path
    file: str
    """Its name in messages."""
    layout: Layout

    def contents(
        self, *, balancing_only: bool = False, on_position: Callable[[int], None] | None = None
    ) -> Iterator[Content]:
        """What each sheet is, then one `Refusal` for those that cannot be read."""
        if self.layout.ignore:
            yield Unread(Sentence("readers:not_read_layout", file=self.file))
        elif (opening := opening_of(self.path)) and _is_json(opening, self.path):
            yield from self._json(opening, balancing_only)
        else:
            sheets, problems = open_sheets(self.path, self.file, on_position), Problems(MAX_PROBLEMS)
            if not sheets:
                yield _not_recognised(self.file)
            for sheet in self._chosen(sheets):
                with problems.gathering():
                    yield self._content(sheet, balancing_only) if isinstance(sheet, Sheet) else sheet
            problems.refuse_if_any()

    def _json(self, opening: str, balancing_only: bool) -> Iterator[Content]:
        is_small = self.path.stat().st_size <= MAX_WHOLE_FILE_BYTES and self.path.suffix.lower() != ".jsonl"
        text = read_text(self.path, self.file) if is_small or is_egd_answer(opening) else ""
        is_cez = cez_json.is_cez_table(text)
        if not (is_cez or is_egd_answer(opening) or '"ean/eic"' in text.lower()):
            yield _not_recognised(self.file)
        elif balancing_only:
            yield _not_needed(self.file)
        elif plans := (cez_json.sheet_maps if is_cez else egd_plans)(text, self.file):
            for plan in plans:
                yield completed(plan, self.file, self.layout, overriding=self.layout.files is not None)
        else:
            yield (
                _not_recognised(self.file)
                if is_cez
                else Unread(Sentence("readers:not_read", file=self.file, only_sharing=_ONLY_SHARING))
            )

    def _chosen(self, sheets: list[Sheet]) -> list[Sheet | Unread]:
        wanted = self.layout.sheet
        if wanted and any(fold(sheet.name) == fold(wanted) for sheet in sheets):
            return [
                s if fold(s.name) == fold(wanted) else Unread(Sentence("readers:not_chosen_sheet", file=s.file))
                for s in sheets
            ]
        if wanted and self.layout.files is not None and any(sheet.name for sheet in sheets):
            names = ", ".join(quoted(sheet.name) for sheet in sheets)
            raise Refusal(Problem(Sentence("readers:no_sheet_anything", wanted=quoted(wanted), names=names), self.file))
        return [*sheets]

    def _content(self, sheet: Sheet, balancing_only: bool) -> Content:
        if header := summary_header(sheet):
            return summary_of(header, self.file, self.layout)
        for header in headers_of(sheet):
            if plan := activations_plan(header):
                return completed(plan, self.file, self.layout, overriding=self.layout.files is not None)
        if not self._is_meter_table(sheet) and (table := site_table_of(sheet) or register_table_of(sheet)):
            return _not_needed(sheet.file) if balancing_only and isinstance(table, RegisterTable) else table
        if self.path.stem.lower() == "sites" and sheet.file == self.file:
            raise Refusal(Problem(Sentence("readers:table_sites_needs"), self.file))
        if _is_own_output(sheet):
            return Unread(Sentence("readers:gridsettle_own_output_not_read", file=sheet.file))
        if balancing_only:
            return _not_needed(sheet.file)
        if plan := meter_plan(sheet, self.file, self.layout):
            return plan
        return (
            Unread(chained(sheet.file, ": ", _PERHAPS_STATES))
            if may_hold_states(sheet)
            else _not_recognised(sheet.file)
        )

    def _is_meter_table(self, sheet: Sheet) -> bool:
        """Readings may have a column `operator` or `voltage` too."""
        mapped = [key_of(name).replace("_", "") for name in self.layout.value_columns().values()]
        return any(is_readings(header) or header.has(*mapped) for header in headers_of(sheet))


def _is_own_output(sheet: Sheet) -> bool:
    """A charges.csv, or the workbook's overruns. The peaks' stamps make them look like meter data."""
    return any(headings <= set(map(key_of, cells)) for cells in sheet.head[:1] for headings in _OUTPUT_HEADINGS)


def _is_json(opening: str, path: Path) -> bool:
    return path.suffix.lower() in (".json", ".jsonl") or "".join(opening.split()).startswith(('{"', '[{"'))


def _not_recognised(file: str) -> Unread:
    return Unread(Sentence("readers:not_recognised_not", file=file))


def _not_needed(file: str) -> Unread:
    return Unread(Sentence("readers:not_read_holds", file=file))
