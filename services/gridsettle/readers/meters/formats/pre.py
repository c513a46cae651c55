"""PREdistribuce's export. A heading may begin with the meter's EAN.

Počátek intervalu;Konec intervalu;Činná - spotřeba [kWh];Činný - výkon [kW];Induktivní - spotřeba [kVAr]
01.03.2026 0:00;01.03.2026 0:15;103,125;412,500;130,250
"""

import re

from gridsettle.readers.meters.columns import Header, SheetMap, ValueColumn
from gridsettle.readers.meters.formats.exports import column_headed, ean_in_heading, export_map
from gridsettle.readers.meters.formats.vocabulary import portal_key
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.text import eans_in
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence

NAME = Sentence("meters:predistribuce_export")
_ACTIVE = re.compile(r"(?:cinn[ay]_|^(?:[0-9]+_)?)(spotreba|odber|dodavka|vykon)(?:_|$)")
_SUPPLY = re.compile(r"dodav|vyrob|pretok")


def sheet_map(header: Header) -> SheetMap | None:
    if (stamp := column_headed(header, "pocatekintervalu")) is None:
        return None
    columns = []
    last_energy: dict[str | None, Channel | None] = {}
    for index, heading in enumerate(header.headings):
        if (unit := Unit.named_in(heading)) is None:
            continue
        key, meter = portal_key(heading), next((ean_in_heading(header, ean) for ean in eans_in(heading)), None)
        if unit.reactive:
            channel = _reactive(key)
        else:
            channel = _active(key, last_energy.get(meter, Channel.IMPORT))
            if unit.is_energy and (channel or _SUPPLY.search(key)):
                last_energy[meter] = channel
        if channel:
            columns.append(ValueColumn(index, channel, unit, (stamp,), meter))
    return export_map(NAME, header, "start", columns)


def _active(key: str, last_energy: Channel | None) -> Channel | None:
    """`výkon` names no direction. It is the power of the energy before it."""
    if not (match := _ACTIVE.search(key)):
        return None
    if _SUPPLY.search(key):
        return Channel.EXPORT if "dodav" in key else None
    return last_energy if match[1] == "vykon" and not re.search("spotreb|odber", key) else Channel.IMPORT


def _reactive(key: str) -> Channel | None:
    """Only the two quadrants in which the site draws active power."""
    if _SUPPLY.search(key):
        return None
    return Channel.REACTIVE_IMPORT if "induktivni" in key else Channel.REACTIVE_EXPORT if "kapacitni" in key else None
