"""ČEZ Distribuce's export: `Datum`, a value and perhaps `Status`, repeated for each quantity. Stamps are ends.

Datum;+A/7700123 [kW];Status;Datum;-A/7700123 [kW];Status
01.03.2026 00:15;412,5;naměřená data OK;01.03.2026 00:15;0;naměřená data OK
"""

import re
from dataclasses import replace

from gridsettle.readers.meters.columns import REACTIVE, Header, SheetMap, ValueColumn
from gridsettle.readers.meters.formats.exports import column_headed, export_map
from gridsettle.readers.meters.formats.vocabulary import portal_key
from gridsettle.readers.meters.units import KW, Unit
from gridsettle.typed_input.text import fold, key_of, quoted
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence

NAME = Sentence("meters:cez_export")
_SIGNED = re.compile(r"(?:profil[ _]*)?(?:([-+])([a-z]{1,2})|([a-z]{1,2})([-+]))(?![a-z])")
_SIGNS = {"+a": Channel.IMPORT, "-a": Channel.EXPORT, "+ri": Channel.REACTIVE_IMPORT, "-rc": Channel.REACTIVE_EXPORT}
_WORDED = re.compile(r"(?:profil_)?(spotreba|pretoky?)(?:_[0-9]+)?(?:_[km]?wh?)?")
_RESERVED = re.compile(r"(?:profil_)?rv(?:_|$)")
"""`Rv` is in kW, and seems to be the reserved output."""


def sheet_map(header: Header) -> SheetMap | None:
    keys = [portal_key(heading) for heading in header.headings]
    dates, statuses = ([n for n, key in enumerate(keys) if key == wanted] for wanted in ("datum", "status"))
    if not dates:
        return None
    signed = {n: channel for n, heading in enumerate(header.headings) if (channel := _signed(heading))}
    worded = {n: _worded(match[1]) for n, key in enumerate(keys) if (match := _WORDED.fullmatch(key))}
    if not signed and not statuses and Channel.EXPORT not in worded.values():
        # Anyone may head a table `Datum` and `Spotřeba`.
        return None
    columns, remarks = [], []
    for index, channel in sorted(({n: c for n, c in worded.items() if c not in signed.values()} | signed).items()):
        unit = Unit.named_in(heading := header.headings[index])
        if unit is None and fold(heading) in ("a+", "a-"):
            unit = KW
            remarks.append(Sentence("meters:names_no_unit", heading=quoted(heading)))
        if unit:
            date = max((n for n in dates if n < index), default=dates[0])
            stamp = (date,) if (clock := column_headed(header, "cas")) is None else (date, clock)
            status = statuses[0] if len(dates) == len(statuses) == 1 else index + 1 if index + 1 in statuses else None
            columns.append(ValueColumn(index, channel, unit.of_kind(reactive=channel in REACTIVE), stamp, None, status))
    reserved = [n for n, heading in enumerate(header.headings) if _RESERVED.match(key_of(heading))]
    plan = export_map(NAME, header, "end" if signed or statuses else None, columns, reserved)
    return plan and replace(plan, remarks=tuple(remarks))


def _signed(heading: str) -> Channel | None:
    """`+A` or `a+`."""
    match = _SIGNED.match(fold(heading))
    return _SIGNS.get((match[1] or match[4]) + (match[2] or match[3])) if match else None


def _worded(word: str) -> Channel:
    return Channel.IMPORT if word == "spotreba" else Channel.EXPORT
