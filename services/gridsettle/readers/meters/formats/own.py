"""gridsettle's own CSVs: readings and activations."""

import difflib
import re
from dataclasses import replace

from gridsettle.readers.meters.columns import REACTIVE, Header, SheetMap, Timing, Twin, ValueColumn
from gridsettle.readers.meters.layouts import Quality
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.text import key_of, quoted
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.sentences.sentence import Sentence

READINGS_HEADER = ("meter", "start", "import_kw", "export_kw", "reactive_import_kvar", "reactive_export_kvar")
_STATUSES: dict[str, Quality] = {"": "measured", "measured": "measured", "estimated": "estimated"}
_QUANTITIES = {channel.replace("_", ""): channel for channel in METER_FIELDS} | {"delivered": Channel.DOWN}
_VALUE = re.compile(f"({'|'.join(_QUANTITIES)})((?:[km]?(?:w|var)h?)*)")
_OTHER_COLUMNS = ("meter", "ean", "start", "direction", "status", "version", "cancelled")


def activations_plan(header: Header) -> SheetMap | None:
    delivered = any(key_of(heading).startswith("delivered") for heading in header.headings)
    if header.has("start") + header.has("direction") + header.has("ean", "meter") + 2 * delivered < 3:
        return None
    plan = _plan(Sentence("meters:activations"), header, Channel.DOWN)
    if (direction := header.find("direction")) is None:
        raise header.refusal(Sentence("meters:activations_need_column"))
    return replace(plan, direction_column=direction)


def is_readings(header: Header) -> bool:
    return header.has("start") and any(_quantity(heading) for heading in header.headings)


def readings_plan(header: Header) -> SheetMap | None:
    return _plan(Sentence("meters:gridsettle_readings"), header, Channel.IMPORT) if is_readings(header) else None


def _quantity(heading: str) -> re.Match[str] | None:
    return _VALUE.fullmatch(key_of(heading).replace("_", ""))


def _plan(name: str, header: Header, required: Channel) -> SheetMap:
    if (start := header.find("start")) is None:
        raise header.refusal(Sentence("meters:need_column_start", name=name))
    columns: dict[Channel, ValueColumn] = {}
    for index, heading in enumerate(header.headings):
        if match := _quantity(heading):
            channel = _QUANTITIES[match[1]]
            column = ValueColumn(index, channel, _unit(header, heading, match), (start,), status=header.find("status"))
            columns[channel] = twinned(header, columns[channel], column) if channel in columns else column
        elif heading:
            _refuse_if_misspelt(header, heading)
    if required not in columns or (Channel.DOWN in columns and len(columns) > 1):
        wanted = Sentence("meters:delivered_kw_no") if required is Channel.DOWN else Sentence("meters:import_kw_import")
        raise header.refusal(Sentence("meters:need_column", name=name, wanted=wanted))
    return SheetMap(
        name,
        header,
        Timing("start"),
        tuple(columns.values()),
        _STATUSES,
        own=True,
        meter_column=header.find("meter") if header.has("meter") else header.find("ean"),
        version_column=header.find("version"),
        cancelled_column=header.find("cancelled", "canceled"),
    )


def _unit(header: Header, heading: str, match: re.Match[str]) -> Unit:
    unit, reactive = Unit.named_in(match[2]), _QUANTITIES[match[1]] in REACTIVE
    if unit is None or unit.reactive != reactive:
        units = Sentence("meters:kvar_kvarh") if reactive else Sentence("meters:kw_kwh")
        raise header.refusal(
            Sentence("meters:column_does_not", heading=quoted(heading)), Sentence("meters:end", units=units)
        )
    return unit


def twinned(header: Header, one: ValueColumn, other: ValueColumn) -> ValueColumn:
    """Of a quantity given both as power and as energy, the power is read and the energy is compared."""
    if one.unit.is_energy == other.unit.is_energy or one.twin:
        cause = Sentence(
            "meters:columns_both_hold", index=one.index + 1, other=other.index + 1, channel=one.channel.value
        )
        raise header.refusal(cause, Sentence("meters:keep_one_choose"))
    power, energy = (other, one) if one.unit.is_energy else (one, other)
    return replace(power, twin=Twin(energy.index, energy.unit, is_same_quantity=True))


def _refuse_if_misspelt(header: Header, heading: str) -> None:
    """Other columns are let be, but not one that was meant to count."""
    key = key_of(heading)
    if key not in (*_OTHER_COLUMNS, "canceled"):
        known = [
            name
            for name in (*READINGS_HEADER, *_OTHER_COLUMNS, "delivered_kw")
            if not header.has(name.replace("_", ""))
        ]
        if close := difflib.get_close_matches(key[:80], known, n=1, cutoff=0.82):
            raise header.refusal(
                Sentence("meters:unknown_column", heading=quoted(heading)),
                Sentence("meters:did_you_mean", close=close[0]),
            )
