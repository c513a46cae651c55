"""Tables in no known layout: read through the user's mapping, or on their own where they can mean only one thing."""

import json
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC
from pathlib import PurePath

from gridsettle.readers.meters.columns import REACTIVE, Header, SheetMap, Timing, ValueColumn, headers_of
from gridsettle.readers.meters.formats.statuses import STATUSES
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Convention, Layout
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.numbers import NumberStyle, parse_number
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text import eans_in, fold, key_of, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence

_DATE = re.compile(r"[0-9]{1,4}[-./ ] ?\w{1,9}[-./ ] ?[0-9]{2,4}|[0-9]{8}(?:[ T]?[0-9]{2}:?[0-9]{2}|$)")
_CLOCK = re.compile(r"(1899-12-3[01] |1900-01-01 )?[0-9]{1,2}:[0-9]{2}")
_MONEY = re.compile(r"(^|_)(eur|czk|kc|price|cena|amount)(_|$)")
_IMPORT_WORDS = {"vykon", "odber", "spotreba", "cinny", "cinna", "hodnota", "profil", "import", "power", "value"}
_CONVENTIONS: dict[Convention, set[str]] = {
    "start": {"start", "from", "od", "pocatek", "zacatek"},
    "end": {"end", "to", "do", "konec"},
}
_HINTS = {
    Channel.EXPORT: r"export|dodavk|vyrob|pretok",
    Channel.REACTIVE_EXPORT: r"export|dodavk|lead|kapac|capac|rc",
}


@dataclass(frozen=True, slots=True)
class Survey:
    """What a sheet's first rows show."""

    header: Header
    stamps: list[tuple[int, ...]]
    numbers: list[int]


def survey_of(sheet: Sheet) -> Survey | None:
    """None unless rows have a date, a time of day and a number, as meter data does."""
    dated = [n for n, cells in enumerate(sheet.head) if _is_dated(cells)]
    headers = [header for header in headers_of(sheet) if sum(map(bool, header.headings)) > 1]
    with_units = {n for header in headers for n, text in enumerate(header.headings) if Unit.named_in(text)}
    if not dated and with_units:
        # The values may begin further down.
        dated = [n for n, cells in enumerate(sheet.head) if any(map(_DATE.match, cells))]
    if not dated:
        return None
    # A title may have a date and a number too, so the data is the last run of rows with the same cells dated.
    pattern = [bool(_DATE.match(cell)) for cell in sheet.head[dated[len(dated) // 2]]]
    dated = [n for n in dated if [bool(_DATE.match(cell)) for cell in sheet.head[n]] == pattern]
    rows, first = [sheet.head[n] for n in dated], _first_data_row(sheet, dated[0], pattern)
    above = [header for header in headers if header.row <= first]
    header = max(above, key=lambda header: header.row, default=Header(sheet, first, ("",) * len(pattern)))
    columns = [[cell for cell in column if cell] for column in zip(*rows, strict=True)]
    clocks = [n for n, cells in enumerate(columns) if cells and all(map(_CLOCK.match, cells))]
    dates = [n for n, is_date in enumerate(pattern) if is_date and n not in clocks]
    timed = [(n,) for n in dates if any(re.search(r"[ T](?!00:00)[0-9]{1,2}:[0-9]{2}", cell) for cell in columns[n])]
    stamps: list[tuple[int, ...]] = [*timed] or [(date, clock) for date in dates[:1] for clock in clocks]
    numbers = [n for n, cells in enumerate(columns) if n not in dates and any(map(_is_number, cells))]
    return Survey(header, stamps, numbers or sorted(with_units)) if stamps and len(rows) > 1 else None


def _first_data_row(sheet: Sheet, first: int, pattern: list[bool]) -> int:
    """From 0. A row above with a date in the same cells is data, though it lacks a value or has more beside it."""
    for n in reversed(range(first)):
        cells = sheet.head[n]
        if all(_DATE.match(cell) for cell, is_date in zip(cells, pattern, strict=True) if is_date):
            first = n
        elif any(cells):
            break
    return first


def _is_dated(cells: list[str]) -> bool:
    return any(map(_DATE.match, cells)) and any(_is_number(cell) for cell in cells if not _DATE.match(cell))


def _is_number(text: str) -> bool:
    with suppress(ValueError):
        return abs(parse_number(text.rstrip("kKMWwhVvAaRr "), NumberStyle(".,"))) < 10**12
    return False


def looks_like_meter_data(sheet: Sheet) -> bool:
    """Stamps with numbers that are not prices, or headings of a time and a power with nothing readable under them."""
    survey = survey_of(sheet)
    for header in [survey.header] if survey else headers_of(sheet):
        keys = [key_of(heading) for heading in header.headings]
        powers = [key for key in keys if Unit.named_in(key) and not _MONEY.search(key)]
        if survey:
            return bool(powers) or not any(map(_MONEY.search, keys))
        if powers and header.has("start", "end", "meter", "cas", "time", "timestamp", "datumacas", "status"):
            return True
    return False


def mapped_plan(sheet: Sheet, layout: Layout) -> SheetMap | None:
    """The plan that a mapping with columns gives, or None if the sheet has no such columns."""
    names = [*layout.value_columns().values(), *layout.time_column, layout.meter_column, layout.status_column]
    survey = survey_of(sheet)
    if all(name.isdigit() for name in names if name):
        candidates = [survey.header] if survey else []
    else:
        candidates = list(headers_of(sheet))
    for header in candidates:
        found = {name: _index(header, name) for name in names if name}
        if None not in found.values():
            return _mapped(header, survey, layout, {name: n for name, n in found.items() if n is not None})
    return None


def _index(header: Header, name: str) -> int | None:
    if name.isascii() and name.isdigit() and name not in header.headings:
        return int(name) - 1 if len(name) < 5 and 0 < int(name) < len(header.headings) + 1 else None
    for spell in (fold, key_of):
        found = [n for n, heading in enumerate(header.headings) if spell(heading) == spell(name)]
        if len(found) > 1:
            raise header.refusal(
                Sentence("meters:several_columns_headed", name=quoted(name)), Sentence("meters:name_column_number")
            )
        if found:
            return found[0]
    return None


def _mapped(header: Header, survey: Survey | None, layout: Layout, index: dict[str, int]) -> SheetMap:
    stamp = tuple(index[name] for name in layout.time_column) or (survey and _stamp_of(survey))
    if not stamp:
        raise header.refusal(Sentence("meters:not_clear_which"), Sentence("meters:name_time_column"))
    status = index[layout.status_column] if layout.status_column else header.find("status", "stav")
    columns = []
    for channel, name in layout.value_columns().items():
        unit = Unit.named_in(header.headings[index[name]]) or Unit.named_in(layout.unit or "")
        if unit is None:
            raise header.refusal(Sentence("meters:unit_not_known", name=quoted(name)), Sentence("meters:state_unit_kw"))
        columns.append(
            ValueColumn(index[name], channel, unit.of_kind(reactive=channel in REACTIVE), stamp, status=status)
        )
    meter = index[layout.meter_column] if layout.meter_column else header.find("meter", "ean")
    return SheetMap(
        Sentence("meters:mapped_table"), header, _timing(header, stamp), tuple(columns), STATUSES, meter_column=meter
    )


def _stamp_of(survey: Survey) -> tuple[int, ...] | None:
    starts = [stamp for stamp in survey.stamps if _timing(survey.header, stamp).convention == "start"]
    candidates = starts or survey.stamps
    return candidates[0] if len(candidates) == 1 else None


def _timing(header: Header, stamp: tuple[int, ...]) -> Timing:
    words = set(key_of(header.headings[stamp[-1]]).split("_"))
    said = [convention for convention, known in _CONVENTIONS.items() if words & known]
    timing = Timing(said[0] if len(said) == 1 else None)
    return replace(timing, zone=UTC) if words & {"utc", "gmt"} else timing


def evident_plan(sheet: Sheet, layout: Layout) -> SheetMap | None:
    """A table with one column of stamps and one of values, under a heading such as `kW` or `Spotřeba [kWh]`."""
    if (survey := survey_of(sheet)) is None or not (layout.time_column or _stamp_of(survey)):
        return None
    headings = survey.header.headings
    values = [n for n in survey.numbers if Unit.named_in(headings[n])] or survey.numbers
    if len(values) != 1:
        return None
    unit = Unit.named_in(headings[values[0]]) or Unit.named_in(layout.unit or "")
    if (
        unit is None
        or unit.reactive
        or set(key_of(headings[values[0]]).split("_")) - {unit.name.lower(), "", *_IMPORT_WORDS}
    ):
        return None
    plan = mapped_plan(sheet, layout.model_copy(update={"import_column": str(values[0] + 1)}))
    return plan and replace(plan, name=Sentence("meters:table_one_quantity"))


def proposal(sheet: Sheet, file: str, layout: Layout) -> Refusal:
    """The refusal of a table in no known layout, with a mapping to start from."""
    survey = survey_of(sheet)
    header = survey.header if survey else next(headers_of(sheet))
    headings = [heading[:80] or str(n + 1) for n, heading in enumerate(header.headings)]
    stamp = (_stamp_of(survey) or survey.stamps[0]) if survey else (0,)
    keys: dict[str, object] = {"files": PurePath(file).name}
    if sheet.file != file:
        keys["sheet"] = sheet.name
    keys["time_column"] = [headings[n] for n in stamp] if len(stamp) > 1 else headings[stamp[0]]
    if survey and re.match(r"[0-9]{1,2}/", sheet.head[-1][stamp[0]]):
        keys["date_format"] = "DD/MM/YYYY"
    for n in survey.numbers if survey else range(len(headings)):
        if unit := Unit.named_in(headings[n]):
            usual, other = REACTIVE if unit.reactive else (Channel.IMPORT, Channel.EXPORT)
            keys.setdefault(f"{other if re.search(_HINTS[other], fold(headings[n])) else usual}_column", headings[n])
    lines = [f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in keys.items()]
    if not any(key.endswith("port_column") for key in keys):
        first = headings[survey.numbers[0]] if survey and survey.numbers else "2"
        lines += [f"import_column: {json.dumps(first, ensure_ascii=False)}", "unit: kW or kWh"]
    lines.append(f"stamps: {_timing(header, stamp).convention or 'start or end'}")
    if not eans_in(file) and not header.has("meter", "ean"):
        lines.append(f"meter: {layout.meter or 'the EAN'}")
    absent = [name for name in (*layout.time_column, *layout.value_columns().values()) if _index(header, name) is None]
    cause = (
        Sentence("meters:no_column", absent=quoted(absent[0])) if absent else Sentence("meters:looks_like_meter_data")
    )
    remedy = Sentence("meters:check_complete_mapping", layouts_file=LAYOUTS_FILE, mapping="\n    ".join(lines))
    return Refusal(Problem(cause, sheet.file, header.row, remedy))
