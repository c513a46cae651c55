"""Sites as a table, one row a feed. The columns are the keys of `sites.yaml`, so the models give them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any

from pydantic import BaseModel

from gridsettle.readers.sites.from_yaml import Placed, SiteEntry, operator_entry, site_model
from gridsettle.typed_input.dates import parse_date, parse_month
from gridsettle.typed_input.models import TO_FILL_IN, EntryReader, KeyPath, Shape, read_entry, shapes_of
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.tables import Row, Table, table_of
from gridsettle.typed_input.text import fold, key_of, quoted, suggestion
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.customers import Address, Supply
from gridsettle_contracts.messages.site_terms import Breaker
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import MonthText
from gridsettle_contracts.sentences.sentence import Sentence

_MONTH = "<month>"
_MONTH_KEY = re.compile(r"[0-9]{4}-[0-9]{2}")
_OPERATOR_EAN = "operator_ean"
_REMARKS = ("note", "remark", "comment", "poznamk")
"""A column whose heading starts so is the user's own."""
_SMALLEST_PERCENT = Decimal("0.1")
_BREAKER = "breaker"
_OWN_TARIFF = re.compile(r"own_prices_nn_(.+?)_((?:low_)?per_mwh|per_month|per_ampere|regulated_fee)")
_IDENTITY = {"feeds": ("voltage", "line", "first_day"), "meters": ("ean",), "customers": ("name", "first_day")}
"""Rows that agree in these describe the same item of a list. Items of other lists are the same only if equal."""


@dataclass(frozen=True, slots=True)
class _Column:
    path: tuple[str, ...]
    """The keys down to the value, with a month where one of them is a map."""
    lists: frozenset[str]
    """Those keys that hold a list of entries."""
    shape: Shape
    needs_month: bool


def site_table_of(sheet: Sheet) -> Table | None:
    return table_of(sheet, ["ean", "operator"]) or table_of(sheet, ["ean", "voltage"])


def sites_in_table(table: Table, problems: Problems) -> list[SiteEntry]:
    columns = {}
    for heading in table.columns:
        try:
            if heading not in ("ean", _OPERATOR_EAN) and not heading.startswith(_REMARKS):
                columns[heading] = _column(heading)
        except ValueError as error:
            problems.add(Problem(str(error), table.file, table.header_row, _remedy(_split(heading)[0])))
    found: list[SiteEntry] = []
    rows_of = defaultdict(list)
    for row in table.rows:
        with problems.gathering():
            rows_of[row["ean"].ean()].append(row)
            if table.is_workbook:
                _refuse_percent_format(row, columns)
            if row[_OPERATOR_EAN]:
                found.append(operator_entry(row["operator"].text, row[_OPERATOR_EAN].text, row.file, row.number))
    for rows in rows_of.values():
        with problems.gathering():
            found.append(_site(rows, columns))
    return found


def _remedy(name: str) -> str | None:
    if name in _known_columns() or _OWN_TARIFF.fullmatch(name):
        return None
    guess = suggestion(name, _known_columns())
    return guess if guess.endswith("?") else Sentence("sites:use_key_sites")


def _refuse_percent_format(row: Row, columns: dict[str, _Column]) -> None:
    """A cell that Excel shows as 4 % holds 0.04."""
    for heading, column in columns.items():
        text = row[heading].text
        if (
            column.path[-1].endswith("percent")
            and re.fullmatch(r"0\.[0-9]+", text)
            and Decimal(text) < _SMALLEST_PERCENT
        ):
            raise row.refusal(
                Sentence("sites:holds_cell_formatted", heading=heading, text=text), Sentence("sites:enter_plain")
            )


@cache
def _known_columns() -> dict[str, _Column]:
    """A column has its key's name. Where an outer entry has that key too, the inner one is `feed_…` or `meter_…`."""
    known: dict[str, _Column] = {}
    for column in sorted(_leaves(Site, _Column((), frozenset(), Shape(), False)), key=lambda column: len(column.path)):
        *outer, key = (step for step in column.path if step != _MONTH)
        words = [*(step.removesuffix("s") if step in column.lists else step for step in outer), key]
        for start in range(len(words)):
            known.setdefault(key_of("_".join(words[start:])), column)
    for name in (*shapes_of(Address), *shapes_of(Supply)):
        known[f"customer_{name}"] = known[name]
    breaker = replace(known["amperes"], path=known["amperes"].path[:-1])
    return known | {"meter": known["meter_ean"], "customer": known["customer_name"], _BREAKER: breaker}


def _leaves(model: type[BaseModel], outer: _Column) -> Iterator[_Column]:
    for key, shape in shapes_of(model).items():
        column = replace(outer, path=(*outer.path, key), shape=shape)
        if shape.values and shape.keys and shape.keys.scalar is MonthText:
            has_plain_form = bool(shape.scalar or shape.model)
            column = replace(column, path=(*column.path, _MONTH), shape=shape.values, needs_month=not has_plain_form)
        if column.shape.items and column.shape.items.model:
            yield from _leaves(column.shape.items.model, replace(column, lists=column.lists | {key}))
        elif column.shape.model:
            yield from _leaves(column.shape.model, column)
        else:
            yield column


def _split(heading: str) -> tuple[str, str | None]:
    match = re.fullmatch(r"(.+?)_([0-9]{4}_[0-9]{1,2}|[0-9]{1,2}_[0-9]{4})", heading)
    return (match[1], match[2]) if match else (heading, None)


def _column(heading: str) -> _Column:
    name, month_text = _split(heading)
    if tariff := _OWN_TARIFF.fullmatch(name):
        column = _Column(("own_prices", _MONTH, "NN", *tariff.groups()), frozenset(), Shape(), needs_month=True)
    elif name in _known_columns():
        column = _known_columns()[name]
    else:
        raise ValueError(Sentence("sites:unknown_column", heading=quoted(heading)))
    if month_text is None:
        if column.needs_month:
            raise ValueError(Sentence("sites:column_needs_month", name=name))
        return replace(column, path=tuple(step for step in column.path if step != _MONTH))
    if _MONTH not in column.path:
        raise ValueError(Sentence("sites:column_takes_no", name=name))
    month = parse_month(month_text).text
    return replace(column, path=tuple(month if step == _MONTH else step for step in column.path))


def _site(rows: list[Row], columns: dict[str, _Column]) -> SiteEntry:
    entry: dict[str, Any] = {"ean": rows[0]["ean"].ean()}
    item_rows: dict[str, list[int]] = {"feeds": [], "customers": []}
    for row in rows:
        _merge(entry, _entry_of(row, columns), row)
        for key, numbers in item_rows.items():
            numbers += [row.number] * (len(entry.get(key, ())) - len(numbers))
    for customer, number in zip(entry.get("customers", ()), item_rows["customers"], strict=True):
        if "supply" in customer:
            customer["supply"] = _supply(customer["supply"], next(row for row in rows if row.number == number))
    _refuse_plain_beside_dated(entry, rows[0])
    if "customers" in entry:  # a sheet may be sorted by any column
        listed = zip(entry["customers"], item_rows["customers"], strict=True)
        in_order = sorted(listed, key=lambda pair: _first_day(pair[0], rows[0]))
        entry["customers"], item_rows["customers"] = [each for each, _ in in_order], [row for _, row in in_order]

    def row_of(path: KeyPath) -> int:
        return item_rows[str(path[0])][int(path[1])] if len(path) > 1 and path[0] in item_rows else rows[0].number

    first = rows[0]
    site = read_entry(site_model(entry), entry, first.file, row_of, EntryReader(first.numbers, first.dates))
    return Placed(site, first.file, first.number)


def _supply(given: dict[str, Any], row: Row) -> dict[str, Any]:
    """Each column holds until a later one of its name, so a new energy price keeps the monthly price and the tax."""
    standing = {key: value for key, value in given.items() if not _MONTH_KEY.fullmatch(key)}
    plain, by_month = set(standing), {}
    for month in sorted(given.keys() - plain):
        if twice := plain & given[month].keys():
            raise _plain_and_dated(f"supply_{min(twice)}", row)
        by_month[month] = standing = standing | given[month]
    return by_month or standing


def _refuse_plain_beside_dated(entry: dict[str, Any], row: Row) -> None:
    for key, value in entry.items():
        for inner in value if isinstance(value, list) else [value]:
            if isinstance(inner, dict):
                if len({bool(_MONTH_KEY.fullmatch(name)) for name in inner}) > 1:
                    raise _plain_and_dated(key, row)
                _refuse_plain_beside_dated(inner, row)


def _plain_and_dated(key: str, row: Row) -> Refusal:
    return row.refusal(Sentence("sites:both_plain_value", key=key), Sentence("sites:give_each_them"))


def _first_day(customer: dict[str, Any], row: Row) -> date:
    try:
        return parse_date(customer.get("first_day", ""), row.dates)
    except ValueError:
        return date.min


def _entry_of(row: Row, columns: dict[str, _Column]) -> dict[str, Any]:
    """One row, nested as it would be in YAML."""
    entry: dict[str, Any] = {}
    for heading, column in columns.items():
        # Not `n/a` or `#N/A`: a booking that a formula failed to find must not pass for no booking.
        if (text := row[heading].text) not in ("", "-"):
            value = _value_of(text, column, row)
            for step in reversed(column.path):
                value = {step: [value] if step in column.lists else value}
            _merge(entry, value, row, within_row=True)
    for feed in entry.get("feeds", ()):
        for meter in feed.get("meters", ()):
            meter.setdefault("ean", row["ean"].ean())
    return entry


def _value_of(text: str, column: _Column, row: Row) -> Any:
    if column.shape.items:
        return re.split(r"\s*[,;]\s*|\s+", text)
    if _BREAKER in column.path and column.path[-1] not in shapes_of(Breaker) and text != TO_FILL_IN:
        if not (size := re.fullmatch(r"([13]) ?[x×*] ?([0-9.,]+) ?a?", fold(text))):
            raise row.refusal(Sentence("sites:breaker_not_phases", text=quoted(text)), Sentence("sites:write_x"))
        return {"phases": size[1], "amperes": size[2]}
    # Excel drops the zeros with which a company id begins.
    return text.zfill(8) if column.path[-1] == "company_id" and text.isdigit() else text


def _merge(entry: dict[str, Any], more: dict[str, Any], row: Row, *, within_row: bool = False) -> None:
    for key, value in more.items():
        held = entry.setdefault(key, value)
        if held == value or (isinstance(held, str) and isinstance(value, str) and fold(held) == fold(value)):
            continue
        if isinstance(held, dict) and isinstance(value, dict):
            _merge(held, value, row, within_row=within_row)
        elif isinstance(held, list) and isinstance(value[0], dict):
            same = (item for item in held if within_row or _identity(key, item) == _identity(key, value[0]))
            if (item := next(same, None)) is None:
                held.append(value[0])
            else:
                _merge(item, value[0], row, within_row=within_row)
        elif isinstance(held, dict) or isinstance(value, dict):
            raise _plain_and_dated(key, row)
        else:
            cause = Sentence("sites:here_but_elsewhere", key=key, value=quoted(str(value)), held=quoted(str(held)))
            raise row.refusal(cause, Sentence("sites:leave_one_two"))


def _identity(key: str, item: dict[str, Any]) -> object:
    if key not in _IDENTITY:
        return item
    return [key_of(item.get(name, "main" if name == "line" else "")) for name in _IDENTITY[key]]
