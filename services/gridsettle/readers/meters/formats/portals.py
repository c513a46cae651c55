"""The tables that the distributors' portals and the data centre export."""

import re
from dataclasses import replace

from gridsettle.readers.meters.columns import Header, SheetMap, Timing, Twin, ValueColumn
from gridsettle.readers.meters.formats.own import twinned
from gridsettle.readers.meters.layouts import Quality
from gridsettle.readers.meters.units import KWH, Unit
from gridsettle.typed_input.text import eans_in, fold, key_of, parse_ean, quoted
from gridsettle_contracts.messages.readings import Channel

_QUALITIES: dict[Quality, tuple[str, ...]] = {
    "measured": ("", "measured", "naměřená data OK", "naměřená data, výpadek napětí", "W", "IU012"),
    "estimated": ("estimated", "G", "V", "B", "E", "M", "N"),
    # These come with a value of 0.
    "missing": ("neznámá hodnota", "neplatná data", "F"),
}
STATUSES = {key_of(text): quality for quality, texts in _QUALITIES.items() for text in texts}
"""ČEZ Distribuce's words and EG.D's codes."""

_CEZ, _EGD, _PRE = "ČEZ Distribuce export", "EG.D export", "PREdistribuce export"
_CEZ_VALUE = re.compile(r"(?:profil[ _]*)?([-+][a-z]{1,2})(?![a-z])[ _\\/]*([0-9]*)")
_CEZ_CHANNELS = {
    "+a": Channel.IMPORT,
    "-a": Channel.EXPORT,
    "+ri": Channel.REACTIVE_IMPORT,
    "-rc": Channel.REACTIVE_EXPORT,
}
_EGD_CHANNELS = {
    "cinna_spotreba": Channel.IMPORT,
    "cinna_dodavka": Channel.EXPORT,
    "jalova_spotreba_pri_spotrebe": Channel.REACTIVE_IMPORT,
    "jalova_dodavka_pri_spotrebe": Channel.REACTIVE_EXPORT,
}
_PRE_CHANNELS = {"cinna_spotreba": Channel.IMPORT, "cinny_vykon": Channel.IMPORT, "cinna_dodavka": Channel.EXPORT}
_EDC_VALUE = re.compile(r"in_([0-9]+)_([od])")


def portal_plan(header: Header) -> SheetMap | None:
    return _edc(header) or _pre(header) or _egd(header) or _cez(header)


def operator_behind(layout_name: str) -> str | None:
    """The distributor whose portal writes a layout."""
    return "egd" if layout_name.startswith("EG.D") else {_CEZ: "cez", _PRE: "pre"}.get(layout_name)


def _cez(header: Header) -> SheetMap | None:
    """`Datum`, a value and perhaps `Status`, repeated for each quantity."""
    dates, statuses = (
        [n for n, text in enumerate(header.headings) if key_of(text) == key] for key in ("datum", "status")
    )
    columns: dict[Channel, ValueColumn] = {}
    for index, heading in enumerate(header.headings):
        match, unit = _CEZ_VALUE.match(fold(heading)), Unit.named_in(heading)
        if dates and match and unit and match[1] in _CEZ_CHANNELS:
            date = max((n for n in dates if n < index), default=dates[0])
            stamp = (date,) if (clock := header.find("cas")) is None else (date, clock)
            status = statuses[0] if len(dates) == len(statuses) == 1 else index + 1 if index + 1 in statuses else None
            column = ValueColumn(index, _CEZ_CHANNELS[match[1]], unit, stamp, status=status)
            held = columns.get(column.channel)
            columns[column.channel] = twinned(header, held, column) if held else column
    return _plan(_CEZ, header, Timing("end"), list(columns.values()))


def _egd(header: Header) -> SheetMap | None:
    """Each quantity may have a twin, `přepočtená`, which probably has the transformer's losses added."""
    if not header.has("datumacas") or (stamp := header.find("datumacas")) is None:
        return None
    plain: dict[Channel, ValueColumn] = {}
    recalculated: dict[Channel, ValueColumn] = {}
    for index, heading in enumerate(header.headings):
        key, unit = key_of(heading), Unit.named_in(heading)
        channel = next((channel for name, channel in _EGD_CHANNELS.items() if key.startswith(name)), None)
        if channel and unit:
            columns = recalculated if "prepoctena" in key else plain
            column = ValueColumn(index, channel, unit, (stamp,), status=header.find("status", "stav"))
            columns[channel] = twinned(header, columns[channel], column) if channel in columns else column
    remarks = []
    for channel, twin in recalculated.items():
        if channel in plain:
            plain[channel] = replace(plain[channel], twin=Twin(twin.index, twin.unit, is_same_quantity=False))
        else:
            plain[channel] = twin
            remarks.append(f"{quoted(header.headings[twin.index])} has no plain twin, and may include losses")
    plan = _plan(_EGD, header, Timing("start"), list(plain.values()))
    return plan and replace(plan, remarks=tuple(remarks))


def _pre(header: Header) -> SheetMap | None:
    if not header.has("pocatekintervalu") or (stamp := header.find("pocatekintervalu")) is None:
        return None
    columns: dict[tuple[str | None, Channel], ValueColumn] = {}
    for index, heading in enumerate(header.headings):
        key, unit = key_of(heading), Unit.named_in(heading)
        channel = next((channel for name, channel in _PRE_CHANNELS.items() if name in key), None)
        if channel and unit:
            meter = next((_ean(header, digits) for digits in eans_in(heading)), None)
            column, held = ValueColumn(index, channel, unit, (stamp,), meter), columns.get((meter, channel))
            columns[meter, channel] = twinned(header, held, column) if held else column
    return _plan(_PRE, header, Timing("start"), list(columns.values()))


def _edc(header: Header) -> SheetMap | None:
    """`IN` is what was metered, which network prices are charged on. `OUT` is what remains after sharing."""
    if not (header.has("datum") and header.has("casod")):
        return None
    stamp = tuple(index for index in (header.find("datum"), header.find("casod")) if index is not None)
    columns = []
    for index, heading in enumerate(header.headings):
        if match := _EDC_VALUE.match(key_of(heading)):
            draws = match[2] == "o"
            channel, unit = Channel.IMPORT if draws else Channel.EXPORT, Unit.named_in(heading) or KWH
            columns.append(ValueColumn(index, channel, unit, stamp, _ean(header, match[1]), negative=draws))
    return _plan("EDC sharing export", header, Timing("start"), columns)


def _ean(header: Header, digits: str) -> str:
    try:
        return parse_ean(digits)
    except ValueError as error:
        raise header.refusal(str(error)) from None


def _plan(name: str, header: Header, timing: Timing, columns: list[ValueColumn]) -> SheetMap | None:
    if not columns:
        return None
    meter_column = None if columns[0].meter else header.find("ean", "meter")
    return SheetMap(name, header, timing, tuple(columns), STATUSES, meter_column=meter_column)
