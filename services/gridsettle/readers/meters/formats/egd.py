"""EG.D's export. Stamps are starts. Each quantity may have a twin, `přepočtená`, which probably includes losses.

Datum a čas;Činná spotřeba (kW);Jalová spotřeba při spotřebě (kVAR)
1.3.2026 00:00;412,5;130,25
"""

from dataclasses import replace

from gridsettle.readers.meters.columns import Header, SheetMap, Twin, ValueColumn
from gridsettle.readers.meters.formats.exports import column_headed, export_map, with_twins
from gridsettle.readers.meters.formats.vocabulary import portal_key
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.text import quoted
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence

NAME = Sentence("meters:egd_export")
_CHANNELS = {
    "cinna_spotreba": Channel.IMPORT,
    "cinna_dodavka": Channel.EXPORT,
    "jalova_spotreba_pri_spotrebe": Channel.REACTIVE_IMPORT,
    "jalova_dodavka_pri_spotrebe": Channel.REACTIVE_EXPORT,
}


def sheet_map(header: Header) -> SheetMap | None:
    if (stamp := column_headed(header, "datumacas")) is None:
        return None
    plain: list[ValueColumn] = []
    recalculated: list[ValueColumn] = []
    for index, heading in enumerate(header.headings):
        key, unit = portal_key(heading), Unit.named_in(heading)
        channel = next((channel for name, channel in _CHANNELS.items() if key.startswith(name)), None)
        if channel and unit:
            column = ValueColumn(index, channel, unit, (stamp,), status=header.find("status", "stav"))
            (recalculated if "prepoctena" in key else plain).append(column)
    columns, remarks = {column.channel: column for column in with_twins(header, plain)}, []
    for twin in with_twins(header, recalculated):
        if held := columns.get(twin.channel):
            columns[twin.channel] = replace(held, twin=Twin(twin.index, twin.unit, is_same_quantity=False))
        else:
            columns[twin.channel] = twin
            remarks.append(Sentence("meters:no_plain_twin", headings=quoted(header.headings[twin.index])))
    other_forms = [column.index for column in (*plain, *recalculated)]
    plan = export_map(NAME, header, "start", columns.values(), other_forms)
    return plan and replace(plan, remarks=tuple(remarks))
