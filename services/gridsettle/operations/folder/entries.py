"""The entries that forms change: sites with their contracts and customers, the issuer, and layouts."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from gridsettle.invoicing.parties import checked_issuer
from gridsettle.operations.folder.editing import (
    Changes,
    checked_entry,
    content_of,
    edit,
    value_at,
    version_of,
)
from gridsettle.operations.folder.keeping import input_path
from gridsettle.operations.saved_flags import SAVED_FLAGS, SavedFlags
from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.formats.mapped import survey_of
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Layout, layout_for
from gridsettle.readers.meters.reading import read_meter_sheet
from gridsettle.readers.recognition import InputFile
from gridsettle.settlement.inputs import Inputs
from gridsettle.typed_input.dates import parse_date, parse_month
from gridsettle.typed_input.faults import Faults
from gridsettle.typed_input.models import TO_FILL_IN, KeyPath
from gridsettle.typed_input.opening import open_sheets
from gridsettle.typed_input.text import bare_ean, key_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.invoices import Issuer
from gridsettle_contracts.messages.sites import SYSTEM_ROLES, Site, in_month
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

SITES_FILE = "sites.yaml"
OWN_PRICES: KeyPath = ("own_prices",)
_ALWAYS = "2000-01"
"""The month from which a value is said to have held, once it changes, if its site has no first day."""
_PREVIEW_ROWS = 8


@dataclass(frozen=True)
class Entry:
    """An entry as it is written, and where. A new one has no content."""

    path: Path
    at: KeyPath
    version: str
    content: Any

    @staticmethod
    def at_place(path: Path, at: KeyPath) -> "Entry":
        return Entry(path, at, version_of(path), value_at(content_of(path), at))


class InTable(Refusal):
    """The site is a row of a table, which no form changes."""


class Preview(NamedTuple):
    sheet: str
    headings: list[str]
    rows: list[list[str]]
    stamps: tuple[int, ...]
    """The columns that seem to hold the time, from 0."""


def site_entry(folder: Path, inputs: Inputs, ean: str | None) -> Entry:
    """With no EAN, the place for a new site. An entry that the readers refuse is found too, so it can be mended."""
    file, row = inputs.places.get(ean or "", (SITES_FILE, None))
    if not file.lower().endswith((".yaml", ".yml")):
        raise InTable(Problem(Sentence("console:site_in_table"), str(folder / file), row))
    entries = _listed(folder / file, "sites")
    if ean is None:
        return Entry.at_place(folder / file, ("sites", len(entries)))
    versions = {n: str(value_at(each, ("version",)) or 0) for n, each in enumerate(entries) if _ean_of(each) == ean}
    if not versions:
        raise Refusal(Sentence("no_such_site", site=ean))
    return Entry.at_place(folder / file, ("sites", max(versions, key=lambda n: versions[n].zfill(20))))


def unread_sites(folder: Path, inputs: Inputs) -> list[str]:
    """The EANs of the entries of `sites.yaml` that the readers refuse, such as those that `init` left to fill in."""
    try:
        eans = [_ean_of(each) for each in _listed(folder / SITES_FILE, "sites")]
    except Refusal:
        return []
    return [ean for ean in eans if len(ean) == 18 and ean.isdigit() and ean not in inputs.places]


def save_site(folder: Path, inputs: Inputs, entry: Entry, version: str, changes: Changes) -> str:
    """Returns its EAN."""

    def check(content: object) -> None:
        site = checked_entry(Site, content)
        if site.ean != _ean_of(entry.content) and site.ean in (*inputs.places, *unread_sites(folder, inputs)):
            raise Faults({("ean",): Problem(Sentence("console:site_exists", site=site.ean))})
        if entry.content is None and not site.feeds and site.role not in SYSTEM_ROLES:  # it would never be billed
            raise Faults({("feeds", 0, "voltage"): Problem(Sentence("console:line_needed"))})

    edit(folder, entry.path, version, entry.at, changes, check)
    return _ean_of(Entry.at_place(entry.path, entry.at).content)


def tariffs_inside(inputs: Inputs, entry: Entry, month: Month) -> list[str] | None:
    """The tariffs at NN that an LDS lists or its sites have. None if the entry is no LDS."""
    if key_of(str(value_at(entry.content, ("role",)))) != "lds":
        return None
    sites = (site for site in inputs.sites if isinstance(site, Site))
    inside = (site for site in sites if in_month(site.operator, month.text) == _ean_of(entry.content))
    used = (in_month(feed.nn_tariff, month.text) for site in inside for feed in site.feeds)
    listed = value_at(value_in(value_at(entry.content, OWN_PRICES), month), ("NN",))
    names = (*filter(None, used), *(listed if isinstance(listed, dict) else ()))
    return sorted({key_of(name): name for name in names}.values())


def value_in(value: object, month: Month) -> object:
    """Of a plain value or a map of months as it is written, what holds in the month."""
    return value[since] if isinstance(value, dict) and (since := _since(value, month)) else _plain(value)


def dated_change(entry: Entry, place: KeyPath, value: object, month: Month, *, from_now_on: bool) -> Changes:
    """A value that holds from `month` on, so that earlier months stay as they are, or that mends the one in force."""
    before, began = value_at(entry.content, place), _first_month(entry)
    if place == OWN_PRICES:  # it is always a map, and an empty list means the regulated prices
        if value is None and not before:
            return {}
        value = value or {}
        if not before:
            return {place: {month.text if from_now_on else began: value}}
    if _is_by_month(before):
        if value is None:
            raise Faults({place: Problem(Sentence("console:cannot_end"))})
        return {(*place, (not from_now_on and _since(before, month)) or month.text): value}
    if not from_now_on or began >= month.text or before == TO_FILL_IN or _is_in_a_new_part(entry, place):
        return {place: value}
    if value is None:
        raise Faults({place: Problem(Sentence("console:cannot_end"))})
    return {place: {**({} if before is None else {began: before}), month.text: value}}


def _is_in_a_new_part(entry: Entry, place: KeyPath) -> bool:
    """Such a part has no earlier months to keep. A feed's first listed meter is not new: the feed had it all along."""
    part = place[:-3] if place[-3:-1] == ("meters", 0) else place[:-1]
    return not value_at(entry.content, part)


def _first_month(entry: Entry) -> str:
    with suppress(ValueError):
        return parse_date(str(value_at(entry.content, ("first_day",)))).isoformat()[:7]
    return _ALWAYS


def _since(by_month: Mapping[str, object], month: Month) -> str | None:
    """The key, as it is written, of the value in force."""
    with suppress(ValueError):
        return max((key for key in by_month if parse_month(key) <= month), key=parse_month, default=None)
    return None


def _plain(value: object) -> object:
    return None if _is_by_month(value) else value


def _is_by_month(value: object) -> bool:
    return isinstance(value, dict) and any(key[:1].isdigit() for key in value)


def options_entry(folder: Path) -> Entry:
    return Entry.at_place(folder / SAVED_FLAGS, ())


def save_options(folder: Path, version: str, changes: Changes) -> None:
    def check(content: object) -> None:
        if (system := value_at(content, ("as",))) is not None:
            checked_entry(SavedFlags, {"as": system})
        if (issuer := value_at(content, ("issuer",))) is None:
            return
        try:
            checked_issuer(checked_entry(Issuer, issuer))
        except Faults as faults:
            raise Faults({("issuer", *path): problem for path, problem in faults.by_path.items()}) from None
        except Refusal as refusal:
            key = getattr(refusal.problems[0].cause, "kind", "").removeprefix("invoice_bad_")
            raise Faults({("issuer", key): refusal.problems[0]}) from None

    edit(folder, folder / SAVED_FLAGS, version, (), changes, check)


def preview(folder: Path, name: str) -> Preview:
    sheets = open_sheets(input_path(folder, name), name)
    if not sheets:
        raise Refusal(Problem(Sentence("console:no_table"), name))
    sheet = next((sheet for sheet in sheets if survey_of(sheet)), sheets[0])
    survey = survey_of(sheet)
    first = survey.header.row if survey else 1
    headings = survey.header.headings if survey else sheet.head[0] if sheet.head else ()
    stamps = survey.stamps[0] if survey else ()
    rows = sheet.head[first:][:_PREVIEW_ROWS]
    width = 1 + max((n for cells in (headings, *sheet.head) for n, cell in enumerate(cells) if cell), default=-1)
    return Preview(sheet.name if sheets[1:] else "", list(headings[:width]), [row[:width] for row in rows], stamps)


def layout_entry(folder: Path, name: str) -> Entry:
    """The last saved layout that fits the file, or else the place for a new one."""
    patterns = [str(value_at(each, ("files",))) for each in _listed(folder / LAYOUTS_FILE, "layouts")]
    fitting = [n for n, pattern in enumerate(patterns) if layout_for(name, [Layout(files=pattern)])]
    return Entry.at_place(folder / LAYOUTS_FILE, ("layouts", max(fitting, default=len(patterns))))


def save_layout(folder: Path, name: str, entry: Entry, version: str, changes: Changes) -> None:
    """Only a layout with which the file can be read is saved."""

    def check(content: object) -> None:
        layout = checked_entry(Layout, content)
        if layout_for(name, [layout]) is None:
            raise Faults({("files",): Problem(Sentence("console:pattern_misses", name=name))})
        found = InputFile(input_path(folder, name), name, layout).contents()
        sheets = [read_meter_sheet(each, None) for each in found if isinstance(each, SheetMap)]
        if not (sheets or layout.ignore):
            raise Refusal(Problem(Sentence("console:layout_reads_nothing"), name))

    edit(folder, entry.path, version, entry.at, changes, check)


def _listed(path: Path, section: str) -> list[object]:
    entries = value_at(content_of(path), (section,))
    return entries if isinstance(entries, list) else []


def _ean_of(entry: object) -> str:
    return bare_ean(str(value_at(entry, ("ean",))))
