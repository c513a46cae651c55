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

MAX_QUARTER_HOURS = 200_000
"""Over all points of a document."""
_ROOT = re.compile(r"<(\w+:)?Activation_MarketDocument\b")
_ROOT_TAG = re.compile(r"\{urn:iec62325\.351:tc57wg16:451-7:activationdocument:6:[0-4]\}Activation_MarketDocument")
_DURATION = re.compile(r"PT(?:([0-9]{1,4})H)?(?:([0-9]{1,5})M)?(?:([0-9]{1,6})S)?")
_QUANTITY = re.compile(r"\+?[0-9]{1,12}(\.[0-9]{1,20})?")
_TYPES = {"A39": "a scheduled order", "A40": "a direct order", "A41": "a response"}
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
    cause = "is an activation document, which tells what was ordered, and (4.31) deducts only what the TSO evaluated"
    remedy = "Put the TSO's Part 23 in its place. For estimates until then, use `gridsettle convert FILE --meter EAN`."
    return Refusal(Problem(cause, file, remedy=remedy))


def read_activation_document(path: Path, file: str, meter: str | None) -> ActivationDocument:
    """`meter` is the EAN of the document's only unit, or picks one of several that have EANs."""
    if path.stat().st_size > MAX_WHOLE_FILE_BYTES:
        raise Refusal(Problem(f"is larger than the limit of {MAX_WHOLE_FILE_BYTES // MIB} MiB", file))
    try:
        root = parse(path, forbid_dtd=True).getroot()
        assert root is not None
        return _document(root, file, meter)
    except DefusedXmlException:
        raise Refusal(Problem("has a DOCTYPE or entities, which an activation document never needs", file)) from None
    except ParseError as error:
        raise Refusal(Problem(f"is not well-formed XML: {error}", file, error.position[0])) from None
    except (ValueError, LookupError, OverflowError) as error:
        raise Refusal(Problem(str(error), file)) from None


def _document(root: Element, file: str, meter: str | None) -> ActivationDocument:
    if not _ROOT_TAG.fullmatch(root.tag):
        raise ValueError("is not an activation document of IEC 62325-451-7, versions 6.0 to 6.4")
    if _text(root, "type") == _DEACTIVATION:
        raise ValueError("is a deactivation (A36), which does not say what was delivered before it")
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
                raise ValueError(f"the bid {bid[1][:60]!r} has two values from {datetime.fromtimestamp(start_s, UTC)}")
            bids.add(bid)
            quarters = range(start_s - start_s % QUARTER_HOUR_S, end_s, QUARTER_HOUR_S)
            if (steps := steps + len(quarters)) > MAX_QUARTER_HOURS:
                raise ValueError(f"covers more than the limit of {MAX_QUARTER_HOURS:,} quarter-hours")
            for quarter_s in quarters:
                seconds = min(end_s, quarter_s + QUARTER_HOUR_S) - max(start_s, quarter_s)
                energy_ws[units[_unit(series)], quarter_s, direction] += power_w * seconds
    rows = [
        Ordered(ean, datetime.fromtimestamp(start_s, UTC), direction, _mean_w(energy))
        for (ean, start_s, direction), energy in sorted(energy_ws.items())
    ]
    if any(row.power_w > MAX_POWER_W for row in rows):
        raise ValueError(f"a quarter-hour's power is above the limit of {MAX_POWER_W // 1_000_000:,} MW")
    note = (
        f"{file}: an activation document, {kind}; {len(rows)} quarter-hour(s), and {passed} bid(s) cancelled or "
        "unavailable. The rows are `estimated`, since (4.31) deducts only what the TSO evaluated: a bill that they "
        "lower is held for review. An order and its response are one activation, so convert only one of them."
    )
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
        raise ValueError(f"has several units ({named}), and none is {meter}; put each unit's EAN in place of its code")
    try:
        return {unit: verify_ean(unit) for unit in units}
    except ValueError:
        raise ValueError(f"not every unit in it is an EAN ({named}); give a single unit's with --meter") from None


def _points(series: Element) -> Iterator[tuple[int, int, int]]:
    """Each point's start and end in Unix time, and its power in watts."""
    unit_w = _UNITS_W[_code(series, "measurement_Unit.name", _UNITS_W)]
    for period in series.findall("{*}Period"):
        start_s, end_s = (_instant(_text(period, "timeInterval/{*}" + edge)) for edge in ("start", "end"))
        length = _DURATION.fullmatch(resolution := _text(period, "resolution"))
        step_s = sum(int(n or 0) * s for n, s in zip(length.groups(), (3600, 60, 1), strict=True)) if length else 0
        if not step_s:
            raise ValueError(f"the resolution {resolution[:40]!r} is not a duration such as PT15M")
        points = period.findall("{*}Point")
        for point in points:
            position, quantity = _text(point, "position"), _text(point, "quantity")
            if not (position.isdecimal() and len(position) < 8 and 0 < int(position) * step_s <= end_s - start_s):
                raise ValueError(f"the position {position[:40]!r} lies outside its period")
            if not _QUANTITY.fullmatch(quantity):
                raise ValueError(f"the quantity {quantity[:40]!r} is not a number from zero up")
            first_s = start_s + (int(position) - 1) * step_s
            yield first_s, first_s + step_s, round(Fraction(quantity) * unit_w)
        if len(points) * step_s != end_s - start_s:
            raise ValueError(f"a period's {len(points)} point(s) of {resolution} do not fill it")


def _instant(text: str) -> int:
    try:
        instant = datetime.fromisoformat(text)
    except ValueError:
        instant = None
    if instant is None or instant.tzinfo is None or not 1971 <= instant.year <= 2198:
        raise ValueError(f"{text[:40]!r} is not a time such as 2026-03-10T09:00Z")
    return int(instant.timestamp())


def _text(parent: Element, name: str) -> str:
    if not (text := (parent.findtext("{*}" + name) or "").strip()):
        raise ValueError(f"a {parent.tag.rpartition('}')[2]} has no {name.replace('{*}', '')}")
    return text


def _code(parent: Element, name: str, known: Iterable[str]) -> str:
    if (code := _text(parent, name)) not in known:
        raise ValueError(f"{name} is {code[:40]!r}, and not one of {', '.join(known)}")
    return code
