"""The table of ČEZ Distribuce's portal as its page receives it. It is read as the export with those columns.

{"columns": [{"id": "1", "name": "Datum"}, {"id": "2", "name": "+A/7700123", "unit": "kW"}],
 "values": [{"1": {"v": "01.03.2026 00:15"}, "2": {"v": "412,5", "s": 32}}],
 "statuses": {"32": {"n": "naměřená data OK"}}}
"""

from dataclasses import replace
from typing import Any

from gridsettle.readers.meters.columns import Header, SheetMap
from gridsettle.readers.meters.formats import cez
from gridsettle.typed_input import limits
from gridsettle.typed_input.json_files import JsonObject, objects_in, parse_json, sheet_of, text_of
from gridsettle.typed_input.text import key_of, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

_CELLS_FOR_A_VALUE = 20
"""Rows that leave out most of very many columns would take far more memory than the file."""


def is_cez_table(text: str) -> bool:
    return all(word in text.lower() for word in ('"columns"', '"values"', '"datum"'))


def sheet_maps(text: str, file: str) -> list[SheetMap]:
    tables = list(objects_in(parse_json(text, file), "columns", "values"))
    return [
        _map(table, Sentence("meters:object", file=file, n=n) if len(tables) > 1 else file)
        for n, table in enumerate(tables, 1)
    ]


def _map(table: JsonObject, file: str) -> SheetMap:
    columns, rows = (_objects(table[key], key, file) for key in ("columns", "values"))
    described = {key_of(str(column.get("id"))): column for column in columns}
    # A value of a column that is not described is kept, so that it is named as unread.
    keys = list(dict.fromkeys([*described, *(key for row in rows for key in row)]))
    if len(keys) > limits.MAX_COLUMNS or len(keys) * len(rows) > _CELLS_FOR_A_VALUE * sum(map(len, rows)):
        raise Refusal(Problem(Sentence("meters:far_more_columns"), file, remedy=Sentence("meters:export_csv")))
    headings: list[str] = []
    cells: list[list[str | None]] = []
    for key in keys:
        name, unit = (text_of(described.get(key, {}).get(field)) or "" for field in ("name", "unit"))
        found = [cell if isinstance(cell := row.get(key), dict) else {"v": cell} for row in rows]
        headings.append(f"{name} [{unit}]" if unit else name)
        cells.append([text_of(cell.get("v")) for cell in found])
        if key_of(name) != "datum":
            headings.append("Status")
            cells.append([_status(cell.get("s"), table.get("statuses")) for cell in found])
    if (plan := cez.sheet_map(Header(sheet_of(cells, file), 0, tuple(headings)))) is None:
        named = ", ".join(quoted(heading) for heading in headings[:9] if heading != "Status")
        raise Refusal(
            Problem(Sentence("meters:no_column_such", named=named), file, remedy=Sentence("meters:export_csv"))
        )
    size = str(table.get("size", len(rows)))
    remarks = () if size == str(len(rows)) else (Sentence("meters:size_but_rows", size=quoted(size), count=len(rows)),)
    return replace(plan, remarks=(*plan.remarks, *remarks))


def _objects(value: Any, key: str, file: str) -> list[JsonObject]:
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise Refusal(
            Problem(Sentence("meters:expected_list_objects", key=key), file, remedy=Sentence("meters:download_again"))
        )
    return value


def _status(code: Any, statuses: Any) -> str | None:
    """The words for a code, or else the code, which is then an unknown status."""
    status = statuses.get(str(code).removesuffix(".0")) if isinstance(statuses, dict) else None
    return text_of((status.get("n") if isinstance(status, dict) else status) or code)
