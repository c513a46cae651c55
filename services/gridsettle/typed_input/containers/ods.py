"""The content of an OpenDocument spreadsheet, in which a row or a cell can stand for a million."""

import re
from xml.parsers import expat

from gridsettle.typed_input.containers.extent import NO_SAVED_VALUE, Extent

MEDIA_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_CONTENT = "content.xml"
_CELLS = ("table:table-cell", "table:covered-table-cell")
_FORMULA_CELL = re.compile(rb"""<table:table-cell(?=[^<>]*\s(?:table:formula|calcext:value-type="error"))[^<>]*>""")
_VALUE = re.compile(rb'\soffice:[a-z-]*value(?:-type)?="[^"]*"')


class _Walk:
    def __init__(self, extent: Extent) -> None:
        self._extent = extent
        self._row = self._rows = self._column = self._last_row = self._width = self._filled = 0
        self._copies = 1

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table-row":
            self._rows, self._column = _count(attributes, "table:number-rows-repeated"), 0
            self._row += self._rows
        elif tag in _CELLS:
            columns = _count(attributes, "table:number-columns-repeated")
            self._column, self._copies = self._column + columns, columns * self._rows
            if any(name.startswith("office:") or name == "table:formula" for name in attributes):
                self._last_row, self._width, self._filled = self._row, max(self._width, self._column), self._filled + 1
                self.text(attributes.get("office:string-value", "") + attributes.get("table:formula", ""))
        elif tag == "text:s":
            self._extent.add_text(_count(attributes, "text:c") * self._copies)

    def text(self, text: str) -> None:
        self._extent.add_text(len(text) * self._copies)

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            self._copies = 1
        elif tag == "table:table":
            self._extent.add_sheet(self._last_row, self._width, self._filled)
            self._row = self._last_row = self._width = self._filled = 0


def _count(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes.get(name, 1)), 1)


def measure(parts: dict[str, bytes], extent: Extent) -> None:
    parser, walk = expat.ParserCreate(), _Walk(extent)
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = walk.start, walk.end, walk.text
    parser.Parse(parts.get(_CONTENT, b""), True)


def with_faults_as_text(parts: dict[str, bytes]) -> dict[str, bytes]:
    """The parts that change. An error is stored as 0 or as nothing, and only the cell's text shows it."""
    content = _FORMULA_CELL.sub(_marked, parts[_CONTENT])
    # The library gives nothing for a time of day either.
    content = content.replace(b'office:value-type="time"', b'office:value-type="string"')
    content = content.replace(b" office:time-value=", b" office:string-value=")
    return {} if content == parts[_CONTENT] else {_CONTENT: content}


def _marked(cell: re.Match[bytes]) -> bytes:
    as_text = b'<table:table-cell office:value-type="string"'
    if b'calcext:value-type="error"' not in cell[0]:
        if _VALUE.search(cell[0]) or not cell[0].endswith(b"/>"):
            return cell[0]
        as_text += b' office:string-value="%b"' % NO_SAVED_VALUE
    return _VALUE.sub(b"", cell[0]).replace(b"<table:table-cell", as_text)
