"""The data centre's export for a sharing group, in kWh, with draw negative.

Datum;Cas od;Cas do;IN-<EAN>-O;OUT-<EAN>-O
01.03.2026;00:00;00:15;-103,12;-98,40;

`IN` is what was metered, which network prices are charged on. `OUT` is what remains after sharing.
"""

import re

from gridsettle.readers.meters.columns import Header, SheetMap, ValueColumn
from gridsettle.readers.meters.formats.exports import column_headed, ean_in_heading, export_map
from gridsettle.readers.meters.layouts import LAYOUTS_FILE
from gridsettle.readers.meters.units import KWH, Unit
from gridsettle.typed_input.text import key_of
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence

NAME = Sentence("meters:edc_sharing_export")
_METERED = re.compile(r"in_([0-9]+)_([od])")
_SHARED = re.compile(r"out_[0-9]+_[od]|[0-9]{18}_[0-9]{18}")
"""After sharing, or what one point shared with another."""


def sheet_map(header: Header) -> SheetMap | None:
    if not header.has("datum") or (clock := column_headed(header, "casod")) is None:
        return None
    stamp = tuple(index for index in (header.find("datum"), clock) if index is not None)
    columns = []
    for index, heading in enumerate(header.headings):
        if match := _METERED.match(key_of(heading)):
            draws = match[2] == "o"
            channel, unit = Channel.IMPORT if draws else Channel.EXPORT, Unit.named_in(heading) or KWH
            columns.append(ValueColumn(index, channel, unit, stamp, ean_in_heading(header, match[1]), negative=draws))
    shared = [index for index, heading in enumerate(header.headings) if _SHARED.match(key_of(heading))]
    if shared and not columns:
        raise header.refusal(
            Sentence("meters:holds_shared_energy"),
            Sentence("meters:export_data_columns", layouts_file=LAYOUTS_FILE),
        )
    return export_map(NAME, header, "start", columns, shared)
