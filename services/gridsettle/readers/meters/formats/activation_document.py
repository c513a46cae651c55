"""An activation document of IEC 62325-451-7, versions 6.0 to 6.4.

    <Activation_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-7:activationdocument:6:2">
      <type>A41</type> <TimeSeries> ... <Period> ... <Point><position>1</position><quantity>10</quantity></Point>

It tells what was ordered, and (4.31) deducts only what the TSO evaluated. So `convert` alone reads it, as estimates.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import parse

from gridsettle.typed_input.limits import MAX_WHOLE_FILE_BYTES, MIB
from gridsettle_contracts.ean import verify_ean
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.limits import MAX_POWER_W
from gridsettle_contracts.months import QUARTER_HOUR_S
from gridsettle_contracts.sentences.sentence import Sentence

MAX_QUARTER_HOURS = 200_000
"""Over all points of a document."""
_ROOT = re.compile(r"<(\w+:)?Activation_MarketDocument\b")
_ROOT_TAG = re.compile(r"\{urn:iec62325\.351:tc57wg16:451-7:activationdocument:6:[0-4]\}Activation_MarketDocument")
_DURATION = re.compile(r"PT(?:([0-9]{1,4})H)?(?:([0-9]{1,5})M)?(?:([0-9]{1,6})S)?")
_QUANTITY = re.compile(r"\+?[0-9]{1,12}(\.[0-9]{1,20})?")
_TYPES = {
    "A39": Sentence("meters:scheduled_order"),
    "A40": Sentence("meters:direct_order"),
    "A41": Sentence("meters:response"),
}
_DEACTIVATION = "A36"
_DIRECTIONS = {"A01": "up", "A02": "down"}
_IS_DELIVERED = {"A10": True, "A07": True, "A09": False, "A11": False}
"""Ordered, activated, cancelled and unavailable."""
_UNITS_W = {"MAW": 1_000_000, "KWT": 1_000}


class Ordered(NamedTuple):
    """A quarter-hour's mean power."""

    ean: str
    start: datetime
    direction: str
    power_w: int


class ActivationDocument(NamedTuple):
    rows: list[Ordered]
    note: str


def is_activation_document(opening: str) -> bool:
    return opening.lstrip().startswith("<") and _ROOT.search(opening) is not None


def not_an_input(file: str) -> Refusal:
    cause = Sentence("meters:activation_document_which")
    remedy = Sentence("meters:put_tso_part")
    return Refusal(Problem(cause, file, remedy=remedy))


def read_activation_document(path: Path, file: str, meter: str | None) -> ActivationDocument:
    """`meter` is the EAN of the document's only unit, or picks one of several that have EANs."""
    if path.stat().st_size > MAX_WHOLE_FILE_BYTES:
        raise Refusal(Problem(Sentence("meters:larger_than_limit", limit=MAX_WHOLE_FILE_BYTES // MIB), file))
    try:
        root = parse(path, forbid_dtd=True).getroot()
        assert root is not None
        return _document(root, file, meter)
    except DefusedXmlException:
        raise Refusal(Problem(Sentence("meters:doctype_entities_which"), file)) from None
    except ParseError as error:
        raise Refusal(Problem(Sentence("meters:not_well_formed", error=str(error)), file, error.position[0])) from None
    except (ValueError, LookupError, OverflowError) as error:
        raise Refusal(Problem(str(error), file)) from None


def _document(root: Element, file: str, meter: str | None) -> ActivationDocument:
    if not _ROOT_TAG.fullmatch(root.tag):
        raise ValueError(Sentence("meters:not_activation_document"))
    if _text(root, "type") == _DEACTIVATION:
        raise ValueError(Sentence("meters:deactivation_which_does"))
    kind, all_series = _TYPES[_code(root, "type", _TYPES)], root.findall("{*}TimeSeries")
    units = _eans({_unit(series) for series in all_series}, meter)
    energy_ws: Counter[tuple[str, int, str]] = Counter()
    bids: set[tuple[str, str, int]] = set()
    passed = steps = 0
    for series in (series for series in all_series if _unit(series) in units):
        if not _IS_DELIVERED[_code(series, "marketObjectStatus.status", _IS_DELIVERED)]:
            passed += 1
            continue
        direction = _DIRECTIONS[_code(series, "flowDirection.direction", _DIRECTIONS)]
        for start_s, end_s, power_w in _points(series):
            if (bid := (_unit(series), _text(series, "mRID"), start_s)) in bids:
                raise ValueError(
                    Sentence("meters:bid_two_values", bid=bid[1][:60], time=datetime.fromtimestamp(start_s, UTC))
                )
            bids.add(bid)
            quarters = range(start_s - start_s % QUARTER_HOUR_S, end_s, QUARTER_HOUR_S)
            if (steps := steps + len(quarters)) > MAX_QUARTER_HOURS:
                raise ValueError(Sentence("meters:covers_more_than", limit=MAX_QUARTER_HOURS))
            for quarter_s in quarters:
                seconds = min(end_s, quarter_s + QUARTER_HOUR_S) - max(start_s, quarter_s)
                energy_ws[units[_unit(series)], quarter_s, direction] += power_w * seconds
    rows = [
        Ordered(ean, datetime.fromtimestamp(start_s, UTC), direction, _mean_w(energy))
        for (ean, start_s, direction), energy in sorted(energy_ws.items())
    ]
    if any(row.power_w > MAX_POWER_W for row in rows):
        raise ValueError(Sentence("meters:quarter_hour_power", limit=MAX_POWER_W // 1000000))
    note = Sentence("meters:activation_document_quarter", file=file, kind=kind, count=len(rows), passed=passed)
    return ActivationDocument(rows, note)


def _mean_w(energy_ws: int) -> int:
    return (energy_ws + QUARTER_HOUR_S // 2) // QUARTER_HOUR_S


def _unit(series: Element) -> str:
    return (series.findtext("{*}registeredResource.mRID") or "").strip()


def _eans(units: set[str], meter: str | None) -> dict[str, str]:
    if meter and (meter in units or len(units) <= 1):
        return {meter: meter} if meter in units else dict.fromkeys(units, meter)
    named = ", ".join(repr(unit[:40]) for unit in sorted(units)[:5])
    if meter:
        raise ValueError(Sentence("meters:several_units_none", named=named, meter=meter))
    try:
        return {unit: verify_ean(unit) for unit in units}
    except ValueError:
        raise ValueError(Sentence("meters:not_every_unit", named=named)) from None


def _points(series: Element) -> Iterator[tuple[int, int, int]]:
    """Each point's start and end in Unix time, and its power in watts."""
    unit_w = _UNITS_W[_code(series, "measurement_Unit.name", _UNITS_W)]
    for period in series.findall("{*}Period"):
        start_s, end_s = (_instant(_text(period, "timeInterval/{*}" + edge)) for edge in ("start", "end"))
        length = _DURATION.fullmatch(resolution := _text(period, "resolution"))
        step_s = sum(int(n or 0) * s for n, s in zip(length.groups(), (3600, 60, 1), strict=True)) if length else 0
        if not step_s:
            raise ValueError(Sentence("meters:resolution_not_duration", resolution=resolution[:40]))
        points = period.findall("{*}Point")
        for point in points:
            position, quantity = _text(point, "position"), _text(point, "quantity")
            if not (position.isdecimal() and len(position) < 8 and 0 < int(position) * step_s <= end_s - start_s):
                raise ValueError(Sentence("meters:position_lies_outside", position=position[:40]))
            if not _QUANTITY.fullmatch(quantity):
                raise ValueError(Sentence("meters:quantity_not_number", quantity=quantity[:40]))
            first_s = start_s + (int(position) - 1) * step_s
            yield first_s, first_s + step_s, round(Fraction(quantity) * unit_w)
        if len(points) * step_s != end_s - start_s:
            raise ValueError(Sentence("meters:period_point_do", count=len(points), resolution=resolution))


def _instant(text: str) -> int:
    try:
        instant = datetime.fromisoformat(text)
    except ValueError:
        instant = None
    if instant is None or instant.tzinfo is None or not 1971 <= instant.year <= 2198:
        raise ValueError(Sentence("meters:not_time_such", text=text[:40]))
    return int(instant.timestamp())


def _text(parent: Element, name: str) -> str:
    if not (text := (parent.findtext("{*}" + name) or "").strip()):
        raise ValueError(
            Sentence("meters:lacks_element", element=parent.tag.rpartition("}")[2], name=name.replace("{*}", ""))
        )
    return text


def _code(parent: Element, name: str, known: Iterable[str]) -> str:
    if (code := _text(parent, name)) not in known:
        raise ValueError(Sentence("meters:not_one", name=name, code=code[:40], known=", ".join(known)))
    return code
