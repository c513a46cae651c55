"""The records of an Excel 97-2003 workbook, as [MS-XLS] lays them out."""

import struct
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import olefile

from gridsettle.typed_input.containers.extent import Extent
from gridsettle_contracts.sentences.sentence import Sentence

SIGNATURE = b"\xd0\xcf\x11\xe0"
_STREAMS = ("Workbook", "Book")
_FORMULA, _EOF, _CONTINUE, _SHEET, _MUL_RK, _STRINGS, _SHARED, _BOOL_OR_ERROR = 6, 10, 60, 133, 189, 252, 253, 517
_CELLS = {_FORMULA, _MUL_RK, _SHARED, _BOOL_OR_ERROR, 214, 515, 516, 638}
"""The last four are rich text, a number, text, and a short number."""
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


@dataclass(slots=True)
class SheetErrors:
    """The library gives nothing for `#REF!` and its like."""

    width: int = 0
    texts: dict[tuple[int, int], str] = field(default_factory=dict)
    """By row and column, from 0."""


def workbook_stream(path: Path) -> bytes | None:
    """None for another kind of compound file, such as a letter or a workbook with a password."""
    with olefile.OleFileIO(str(path)) as container:
        return next((bytes(container.openstream(name).read()) for name in _STREAMS if container.exists(name)), None)


def measure(stream: bytes, extent: Extent) -> list[SheetErrors]:
    """For each sheet, in the workbook's order."""
    starts, strings, last_kind = [], [], 0
    for kind, body in _records(stream, 0):
        last_kind = last_kind if kind == _CONTINUE else kind
        if kind == _SHEET:
            starts.append(int.from_bytes(body[:4], "little"))
        elif last_kind == _STRINGS:
            strings.append(body)
    if len(set(starts)) < len(starts):
        raise ValueError(Sentence("typed:two_sheets_one"))
    lengths = list(_string_lengths(strings))
    return [_sheet(stream, start, lengths, extent) for start in starts]


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _EOF:
            return
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _sheet(stream: bytes, start: int, lengths: list[int], extent: Extent) -> SheetErrors:
    errors, uses, last_row, filled = SheetErrors(), Counter[int](), 0, 0
    for kind, body in _records(stream, start):
        if kind in _CELLS:
            row, column = struct.unpack_from("<HH", body)
            count = (len(body) - 6) // 6 if kind == _MUL_RK else 1
            last_row, errors.width, filled = max(last_row, row + 1), max(errors.width, column + count), filled + count
            if kind == _SHARED:
                uses[int.from_bytes(body[6:10], "little")] += 1
            elif kind == _BOOL_OR_ERROR and body[7:8] == b"\x01":
                errors.texts[row, column] = _ERRORS.get(body[6], "#VALUE!")
            elif kind == _FORMULA and body[6:7] + body[12:14] == b"\x02\xff\xff":
                errors.texts[row, column] = _ERRORS.get(body[8], "#VALUE!")
    extent.add_sheet(last_row, errors.width, filled)
    extent.add_text(sum(lengths[number] * count for number, count in uses.items() if number < len(lengths)))
    return errors


def _string_lengths(records: list[bytes]) -> Iterator[int]:
    """Of the shared strings. One that goes on in the next record says there again how wide its letters are."""
    number, at = 0, 8
    while number < len(records):
        if at >= len(records[number]):
            number, at = number + 1, at - len(records[number])
            continue
        length, flags = struct.unpack_from("<HB", records[number], at)
        at, trailer = at + 3, 0
        for flag, size, weight in ((8, 2, 4), (4, 4, 1)):  # runs of formatting, and phonetic data
            if flags & flag:
                at, trailer = at + size, trailer + weight * int.from_bytes(records[number][at : at + size], "little")
        left, width = length, 1 + flags % 2
        while (room := (len(records[number]) - at) // width) < left and number + 1 < len(records):
            left, number, at = left - room, number + 1, 1
            width = 1 + sum(records[number][:1]) % 2
        at += left * width + trailer
        yield length * width
