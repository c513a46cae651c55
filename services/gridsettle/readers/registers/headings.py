"""Recognises a table of register states: one with a row for each reading, or with a column for each day or month."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal, NamedTuple

from gridsettle.typed_input.dates import date_order_of, parse_date, parse_month
from gridsettle.typed_input.numbers import is_figure
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.tables import Table, table_of
from gridsettle.typed_input.text import fold, key_of, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

Tariff = Literal["high_kwh", "low_kwh"]

TARIFFS: dict[str, Tariff] = {
    **dict.fromkeys(("vt", "high", "t1", "vysoky", "vysoky_tarif", "jt"), "high_kwh"),
    **dict.fromkeys(("nt", "low", "t2", "nizky", "nizky_tarif"), "low_kwh"),
}
_NAMES = {
    "meter": ("meter", "ean", "ean_opm", "ean_om", "ean_odberneho_mista", "kod_ean", "ean_kod"),
    "day": ("day", "date", "datum", "den", "datum_odectu", "den_odectu", "odecet_ke_dni", "ke_dni"),
    "serial": ("serial", "serial_number", "vyrobni_cislo", "seriove_cislo", "cislo_elektromeru", "elektromer"),
    "high_kwh": ("high", "stav_vt", "vt_stav", "odecet_vt", "stav_t1", "stav_elektromeru", "stav_elektromeru_vt"),
    "low_kwh": ("low", "stav_nt", "nt_stav", "odecet_nt", "stav_t2", "stav_elektromeru_nt"),
    "multiplier": ("multiplier", "nasobitel", "nasobic", "konstanta", "nasobici_konstanta", "koeficient"),
    "digits": ("digits", "pocet_mist", "pocet_cislic"),
    "tariff": ("tariff", "register", "tarif", "registr", "pasmo"),
    "version": ("version", "verze"),
    "cancelled": ("cancelled", "zruseno", "storno"),
}
_COLUMNS = {name: column for column, names in _NAMES.items() for name in names}
_PLAIN_STATE = ("stav", "state")
"""In a portal's export that is the status of a value, so it counts only where it cannot be."""
_AROUND_A_DAY = re.compile(r"\b(stav|state|odecet|elektromeru|ke dni|k|kwh|vt|nt|high|low)\b|[\[\]():]($|(?![0-9]))")
_SAYS_STATES = re.compile(r"(?<![a-z])(stav[yu]?|states?|odec[et]\w*|registers?|registry|high_kwh)(?![a-z])")
_SAYS_ENERGY = re.compile(r"spotreb|consumption")
_SAYS_DAY = re.compile(r"(?<![a-z])(day|den|dni)(?![a-z])")
_FIRST_DAY_CELL = re.compile(r"[0-9]{4}-[0-9]{2}-01([ T]00:00:00)?")
_MAY_MULTIPLY = re.compile(r"nasob|konst|koef|prevod|multipl|factor|(?<![a-z])(mt[pn]|ratio)(?![a-z])")
_MAY_BE_LOW = re.compile(r"nizk|(?<![a-z0-9])(nt|low|t2|1_8_2)(?![a-z0-9])")
_IS_NO_STATE = re.compile(r"spotreb|consumption|rozdil|cena|price|kc|czk|^(note|remark|comment|poznamk)")


class StateColumn(NamedTuple):
    day: date | None
    """None where each row has its own."""
    tariff: Tariff | None
    """None where the row names it, or the meter has one register."""


@dataclass(frozen=True, slots=True)
class RegisterTable:
    table: Table
    states: dict[str, StateColumn]


def register_table_of(sheet: Sheet) -> RegisterTable | None:
    for number, cells in enumerate(sheet.head):
        if number + 1 < len(sheet.head) and (joined := _joined(cells, sheet.head[number + 1])):
            head = [*sheet.head[:number], [""] * len(cells), joined, *sheet.head[number + 2 :]]
            if found := _with_header(replace(sheet, head=head), number + 1):
                return found
        if found := _with_header(sheet, number):
            return found
    return None


def may_hold_states(sheet: Sheet) -> bool:
    """Figures by meter and month, which could as well be each month's energy."""
    return any("meter" in map(_column_of, cells) and _days_of(cells) for cells in sheet.head)


def refuse_what_may_count(found: RegisterTable, *, names_registers: bool) -> None:
    """A multiplier or a second register that is passed over for its heading would leave a bill too low."""
    table = found.table
    lacking = {}
    if "multiplier" not in table.columns:
        lacking["Násobitel"] = _MAY_MULTIPLY
    if not names_registers and all(column.tariff != "low_kwh" for column in found.states.values()):
        lacking["Stav NT"] = _MAY_BE_LOW
    for heading in table.columns:
        if heading in found.states or _IS_NO_STATE.search(heading):
            continue
        for name, words in lacking.items():
            if words.search(heading) and any(re.search("[1-9]", row[heading].text) for row in table.rows):
                cause = Sentence("registers:column_may_count", heading=quoted(heading), name=name)
                raise Refusal(Problem(cause, table.file, table.header_row, Sentence("registers:head_it_so")))


def _column_of(heading: str) -> str | None:
    return _COLUMNS.get(key_of(heading).removesuffix("_kwh").removesuffix("_v"))


def _joined(upper: list[str], lower: list[str]) -> list[str] | None:
    """A header of two rows, with each day over its VT and NT."""
    if not any(key_of(cell) in TARIFFS for cell in lower) or any(map(is_figure, lower)):
        return None
    joined, above = [], ""
    for top, bottom in zip(upper, lower, strict=True):
        above = top or above
        joined.append(f"{above} {bottom}" if key_of(bottom) in TARIFFS else bottom or top)
    return joined


def _with_header(sheet: Sheet, number: int) -> RegisterTable | None:
    cells = sheet.head[number]
    names = {cell: column for cell in cells if (column := _column_of(cell))}
    if "meter" not in names.values():
        return None
    if "day" in names.values():
        states = _by_rows(sheet, number, names)
    elif states := _by_columns(sheet, number, names):
        names |= {heading: key_of(heading) for heading in states}
        states = {key_of(heading): column for heading, column in states.items()}
    table = table_of(sheet, ["meter", next(iter(states))], names) if states else None
    if table and (heading := next((cell for cell, name in names.items() if name == "day"), None)):
        _refuse_what_may_be_months(table, heading, sheet)
    return RegisterTable(table, states) if table else None


def _refuse_what_may_be_months(table: Table, heading: str, sheet: Sheet) -> None:
    """A month's state is that of its last day, so to take its date cell at its word would shift the energy."""
    texts = {row["day"].text for row in table.rows if row["day"]}
    are_first_days = texts and all(_FIRST_DAY_CELL.fullmatch(text) for text in texts)
    if sheet.separator is None and are_first_days and not _SAYS_DAY.search(key_of(heading)):
        cause = Sentence("registers:dates_first_days", heading=quoted(heading))
        raise Refusal(Problem(cause, table.file, table.header_row, Sentence("registers:say_they_are_days")))


def _by_rows(sheet: Sheet, number: int, names: dict[str, str]) -> dict[str, StateColumn]:
    cells = sheet.head[number]
    if "high_kwh" not in names.values():
        plain = next((cell for cell in cells if key_of(cell).removesuffix("_kwh") in _PLAIN_STATE), None)
        below = sheet.head[number + 1 :]
        has_clock = any(re.search(r":(15|30|45)\b", cell) for row in below for cell in row)
        if plain is None or has_clock or not any(is_figure(row[cells.index(plain)]) for row in below):
            return {}
        names[plain] = "high_kwh"
    if "low_kwh" not in names.values():
        return {"high_kwh": StateColumn(None, None)}
    return {"high_kwh": StateColumn(None, "high_kwh"), "low_kwh": StateColumn(None, "low_kwh")}


def _by_columns(sheet: Sheet, number: int, names: dict[str, str]) -> dict[str, StateColumn]:
    """Months alone do not say that the figures are states. Some word must, or a column that only states have."""
    cells = sheet.head[number]
    days = _days_of(cells)
    around = fold(" ".join([sheet.file, sheet.name, *(cell for row in sheet.head[:number] for cell in row)]))
    is_said = any(_SAYS_STATES.search(fold(heading)) for heading in days)
    is_likely = _SAYS_STATES.search(around) or {"multiplier", "serial", "digits"} & set(names.values())
    are_days = not any(is_vague for _, is_vague in days.values())
    if not days or not (is_said or ((is_likely or are_days) and not _SAYS_ENERGY.search(around))):
        return {}
    if all(day.day == 1 and _is_of_a_date_cell(heading, sheet) for heading, (day, _) in days.items()):
        cause = Sentence("registers:headings_first_days")
        remedy = Sentence("registers:head_each_column")
        raise Refusal(Problem(cause, sheet.file, number + 1, remedy))
    return {heading: StateColumn(day, _tariff_in(heading)) for heading, (day, _) in days.items()}


def _is_of_a_date_cell(heading: str, sheet: Sheet) -> bool:
    """A date cell that has lost its format shows the day's number."""
    return heading.isdigit() or (sheet.separator is None and bool(re.match(r"[0-9]{4}-[0-9]{2}-", heading)))


def _days_of(cells: list[str]) -> dict[str, tuple[date, bool]]:
    """By heading: its day, and whether it is a month, which stands for its last day, or a day's bare number."""
    texts = {cell: " ".join(_AROUND_A_DAY.sub(" ", fold(cell).replace("_", " ")).split()) for cell in cells if cell}
    order, days = date_order_of(texts.values()), {}
    for cell, text in texts.items():
        with suppress(ValueError):
            if len(re.split(r"[-./ ]+", text)) == 2:
                days[cell] = parse_month(text).last_day, True
            elif not text.isdigit() or len(text) == 5:
                days[cell] = parse_date(text, order), text.isdigit()
    return days


def _tariff_in(heading: str) -> Tariff | None:
    return next((TARIFFS[word] for word in key_of(heading).split("_") if word in TARIFFS), None)
