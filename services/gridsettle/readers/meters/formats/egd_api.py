"""The answers of EG.D's OpenAPI: one JSON object for a meter and profile, or an array of them."""

import json
from datetime import UTC
from typing import Any

import polars as pl

from gridsettle.readers.meters.columns import REACTIVE, Header, SheetMap, Timing, ValueColumn
from gridsettle.readers.meters.formats.portals import STATUSES
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text import key_of, parse_ean, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel

_PROFILES = {
    **dict.fromkeys(("ICC1", "ICQ2", "DCQC"), Channel.IMPORT),
    **dict.fromkeys(("ISC1", "ISQ2"), Channel.EXPORT),
    **dict.fromkeys(("IKC1", "IKC2"), Channel.REACTIVE_IMPORT),
    **dict.fromkeys(("IMC1", "IMQ2"), Channel.REACTIVE_EXPORT),
}
_FIELDS = ("timestamp", "value", "status")


def is_egd_answer(opening: str) -> bool:
    lowered = opening.lower()
    return '"ean/eic"' in lowered or ('"timestamp"' in lowered and '"value"' in lowered)


def egd_plans(text: str, file: str) -> list[SheetMap]:
    """A plan for each object. Its sheet has a row for each item of `data`."""
    try:
        # Numbers stay text, so that no float rounds them.
        content = json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        raise Refusal(Problem(f"not valid JSON: {error.msg}", file, error.lineno, "Download it again.")) from None
    except (RecursionError, ValueError) as error:
        raise Refusal(Problem(f"not valid JSON: {error}", file)) from None
    answers = content if isinstance(content, list) else [content]
    return [_plan(answer, f"{file}, object {n}" if len(answers) > 1 else file) for n, answer in enumerate(answers, 1)]


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = {key_of(key): value for key, value in pairs}
    if len(fields) < len(pairs):
        raise ValueError("an object has a key twice")
    return fields


def _plan(answer: Any, file: str) -> SheetMap:
    if not isinstance(answer, dict) or not isinstance(items := answer.get("data"), list):
        raise Refusal(Problem("expected EG.D's answer, with ean/eic, profile, units and a list of data", file))
    profile, units = str(answer.get("profile") or "").strip().upper(), str(answer.get("units") or "")
    if profile not in _PROFILES:
        raise Refusal(Problem(f"unknown profile {quoted(profile)}", file, remedy=f"Ask for {', '.join(_PROFILES)}."))
    if (unit := Unit.named_in(units)) is None:
        raise Refusal(Problem(f"units: {quoted(units)} is not a unit such as kW or kWh", file))
    try:
        meter = parse_ean(str(answer["ean_eic"])) if answer.get("ean_eic") else None
    except ValueError as error:
        raise Refusal(Problem(f"ean/eic: {error}", file)) from None
    for row, item in enumerate(items, 1):
        if not isinstance(item, dict) or not item.get("timestamp") or "value" not in item:
            raise Refusal(Problem("expected an item of data with a timestamp and a value", file, row))
    cells = {field: [_text(item.get(field)) for item in items] for field in _FIELDS}
    sheet = Sheet.of(pl.DataFrame(cells, schema=dict.fromkeys(_FIELDS, pl.String)), file)
    channel, total = _PROFILES[profile], str(answer.get("total", len(items)))
    column = ValueColumn(1, channel, unit.of_kind(reactive=channel in REACTIVE), (0,), meter, status=2)
    remarks = () if total == str(len(items)) else (f"its total is {quoted(total)}, but it has {len(items)} items",)
    header, timing = Header(sheet, 0, _FIELDS), Timing("start", UTC)
    return SheetMap(f"EG.D API answer, profile {profile}", header, timing, (column,), STATUSES, remarks=remarks)


def _text(value: object) -> str | None:
    """JSON can spell half of a character, which polars cannot hold."""
    return None if value is None else str(value)[:200].encode(errors="replace").decode()
