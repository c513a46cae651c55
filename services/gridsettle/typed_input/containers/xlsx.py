"""The XML parts of an .xlsx workbook."""

import re
from collections import Counter

from gridsettle.typed_input.containers.extent import NO_SAVED_VALUE, Extent

MAIN_PART = "xl/workbook.xml"
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s(?:[^<>]{0,200}?\s)?r=["']([A-Za-z]{1,7})([0-9]{1,10})["'][^<>/]*>(?!</)""")
_UNPLACED_CELL = re.compile(rb"""<(?:\w+:)?c(?=[\s>/])(?![^<>]{0,200}?\sr=["'])""")
_ROW_OR_CELL = re.compile(rb"""<(?:\w+:)?(row|c)(?=[\s>/])(?:[^<>]*?\sr=["']([A-Za-z]{0,7})([0-9]{1,10}))?[^<>]*>""")
_SHARED_STRING = re.compile(rb"<(?:\w+:)?si[\s>/]")
_SHARED_CELL = re.compile(rb"""\st=["']s["'][^<>]{0,200}>\s*<(?:\w+:)?v>([0-9]{1,10})<""")
_ERROR_CELL = re.compile(rb'(<(?:\w+:)?c [^<>]{0,200}?\bt=)"e"')
_FORMULA_CELL = re.compile(
    rb'<(?P<prefix>(?:\w+:)?)c (?:[^<>]{0,100}? )?(?P<place>r="(?P<column>[A-Z]+)[0-9]+")[^<>]{0,200}>\s*'
    rb"<(?P=prefix)f(?:[^<>]{0,200}/>|[^<>]{0,200}>[^<>]*</(?P=prefix)f>)\s*"
    rb"(?:<(?P=prefix)v ?/>|<(?P=prefix)v>(?P<value>[^<>]*)</(?P=prefix)v>)?\s*</(?P=prefix)c>"
)
_LEFT_TO_CALCULATE = re.compile(rb'fullCalcOnLoad="(1|true)"|calc(OnSave|Completed)="(0|false)"')


def measure(parts: dict[str, bytes], extent: Extent) -> None:
    strings = next((xml for name, xml in parts.items() if name.lower().endswith("sharedstrings.xml")), b"")
    sizes = [len(string) for string in _SHARED_STRING.split(strings)[1:]]
    for xml in parts.values():
        extent.add_sheet(*(_walked(xml) if _UNPLACED_CELL.search(xml) else _placed(xml)))
        if sizes:
            uses = Counter(int(cell[1]) for cell in _SHARED_CELL.finditer(xml))
            extent.add_text(sum(sizes[number] * count for number, count in uses.items() if number < len(sizes)))


def _placed(xml: bytes) -> tuple[int, int, int]:
    """The last row and the last column that have a value, and the number of values."""
    last_row, filled, columns = 0, 0, set[bytes]()
    for cell in _FILLED_CELL.finditer(xml):
        last_row, filled = max(last_row, int(cell[2])), filled + 1
        columns.add(cell[1])
    return last_row, max(map(_column_number, columns), default=0), filled


def _walked(xml: bytes) -> tuple[int, int, int]:
    """The same, where a row or a cell may leave out its place, and follows the one before."""
    row = column = last_row = width = filled = 0
    for tag in _ROW_OR_CELL.finditer(xml):
        if tag[1] == b"row":
            row, column = int(tag[3] or row + 1), 0
            continue
        column = _column_number(tag[2]) if tag[2] else column + 1
        if not (tag[0].endswith(b"/>") or xml.startswith(b"</", tag.end())):
            last_row, width, filled = max(last_row, int(tag[3] or row)), max(width, column), filled + 1
    return last_row, width, filled


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def with_faults_as_text(parts: dict[str, bytes]) -> dict[str, bytes]:
    """The parts that change. The library gives nothing for `#REF!`, or for a formula that was never calculated."""
    is_pending = bool(_LEFT_TO_CALCULATE.search(parts.get(MAIN_PART, b"")))
    return {
        name: _marked(_ERROR_CELL.sub(rb'\1"str"', xml), is_pending)
        for name, xml in parts.items()
        if b't="e"' in xml or b"</f>" in xml or b":f>" in xml
    }


def _marked(xml: bytes, is_pending: bool) -> bytes:
    """A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to do it on opening."""
    calculated = {cell["column"] for cell in _FORMULA_CELL.finditer(xml) if cell["value"] not in (None, b"", b"0")}

    def marked(cell: re.Match[bytes]) -> bytes:
        is_placeholder = is_pending and cell["value"] == b"0" and cell["column"] not in calculated
        if not is_placeholder and (cell["value"] or b't="str"' in cell[0]):
            return cell[0]
        prefix = cell["prefix"]
        return b'<%bc %b t="str"><%bv>%b</%bv></%bc>' % (prefix, cell["place"], prefix, NO_SAVED_VALUE, prefix, prefix)

    return _FORMULA_CELL.sub(marked, xml)
