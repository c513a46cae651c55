"""The answers of EG.D's OpenAPI: one JSON object for a meter and profile, or several. Stamps are starts, in UTC.

{"ean/eic": "<EAN>", "profile": "ICC1", "units": "kW", "total": 1,
 "data": [{"timestamp": "2026-02-28T23:00:00.000Z", "value": 412.5, "status": "W"}]}
"""

from dataclasses import replace
from datetime import UTC
from itertools import islice
from typing import Any

from gridsettle.readers.meters.columns import REACTIVE, Header, SheetMap, Timing, ValueColumn
from gridsettle.readers.meters.formats.statuses import STATUSES
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.json_files import objects_in, parse_json, sheet_of, text_of
from gridsettle.typed_input.text import parse_ean, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence

NAME = Sentence("meters:egd_api")
_PROFILES = {
    **dict.fromkeys(("ICC1", "ICQ2", "DCQC"), Channel.IMPORT),
    **dict.fromkeys(("ISC1", "ISQ2", "DSQC"), Channel.EXPORT),
    **dict.fromkeys(("IKC1", "IKC2"), Channel.REACTIVE_IMPORT),
    **dict.fromkeys(("IMC1", "IMQ2"), Channel.REACTIVE_EXPORT),
}
_SHARING = ("ICQS", "ICQD", "ISQS", "DCQS", "DCQD", "DSQS")
"""Network prices are charged on what was metered, whatever was shared."""
_FIELDS = ("timestamp", "value", "status")
_MAX_FIELDS = 20
_PAGE_ITEMS = 3000
"""The most that one answer holds. Its `total` counts only those."""


def is_egd_answer(opening: str) -> bool:
    lowered = opening.lower()
    return '"ean/eic"' in lowered or ('"timestamp"' in lowered and '"value"' in lowered)


def egd_plans(text: str, file: str) -> list[SheetMap]:
    """A plan for each object with a metered profile. Its sheet has a row for each item of `data`."""
    content = parse_json(text, file)
    answers = content if isinstance(content, list) else list(objects_in(content, "profile", "data")) or [content]
    plans, shared, unknown = [], [], []
    for number, answer in enumerate(answers, 1):
        place = Sentence("meters:object_2", file=file, number=number) if len(answers) > 1 else file
        if not isinstance(answer, dict) or not isinstance(answer.get("data"), list):
            raise Refusal(Problem(Sentence("meters:expected_eg_d"), place))
        if (profile := str(answer.get("profile") or "").strip().upper()) in _PROFILES:
            plans.append(_plan(answer, profile, place))
        elif profile in _SHARING:
            shared.append(Sentence("meters:profile_object_about", profile=profile, number=number))
        else:
            unknown.append(
                Problem(
                    Sentence("meters:unknown_profile", profile=quoted(profile)),
                    place,
                    None,
                    Sentence("meters:ask", profiles=", ".join(_PROFILES)),
                )
            )
    if not plans:
        if unknown:
            raise Refusal(*unknown[:20])
        return []
    doubts = tuple(replace(problem, cause=Sentence("meters:not_read_may", cause=problem.cause)) for problem in unknown)
    return [replace(plans[0], remarks=(*plans[0].remarks, *shared[:20]), doubts=doubts[:20]), *plans[1:]]


def _plan(answer: dict[str, Any], profile: str, file: str) -> SheetMap:
    items, units = answer["data"], str(answer.get("units") or "")
    if (unit := Unit.named_in(units)) is None:
        raise Refusal(Problem(Sentence("meters:units_not_unit", units=quoted(units)), file))
    try:
        meter = parse_ean(str(answer["ean_eic"])) if answer.get("ean_eic") else None
    except ValueError as error:
        raise Refusal(Problem(Sentence("meters:ean_eic", error=str(error)), file)) from None
    for row, item in enumerate(items, 1):
        if not isinstance(item, dict) or not item.get("timestamp") or "value" not in item:
            raise Refusal(Problem(Sentence("meters:expected_item_data"), file, row))
    fields = tuple(islice(dict.fromkeys([*_FIELDS, *(key for item in items for key in item)]), _MAX_FIELDS))
    sheet = sheet_of([[text_of(item.get(field)) for item in items] for field in fields], file)
    channel, total = _PROFILES[profile], str(answer.get("total", len(items)))
    column = ValueColumn(1, channel, unit.of_kind(reactive=channel in REACTIVE), (0,), meter, status=2)
    remarks = (
        [] if total == str(len(items)) else [Sentence("meters:total_but_items", total=quoted(total), count=len(items))]
    )
    if len(items) == _PAGE_ITEMS:
        remarks.append(Sentence("meters:exactly_items_may", page_items=_PAGE_ITEMS))
    header, timing = Header(sheet, 0, fields), Timing("start", UTC)
    return SheetMap(
        Sentence("meters:profile", name=NAME, profile=profile),
        header,
        timing,
        (column,),
        STATUSES,
        remarks=tuple(remarks),
    )
