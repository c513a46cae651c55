"""Writes a workbook's cells. XlsxWriter reports one that it left out or cut only by a return code."""

from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from gridsettle.failures import Failure
from gridsettle_contracts.sentences.sentence import Sentence

MAX_ROWS = 1_048_576
MAX_LETTERS = 32_767
_CUT = " […]"
_CAUSES = {-1: "reports:sheet_full", -2: "reports:text_too_long"}


def require_written(code: int | None, sheet: Worksheet, row: int) -> None:
    if code:
        cause = Sentence(_CAUSES.get(code, "reports:other_code"), code=code)
        raise Failure(Sentence("reports:row_not_written", row=row + 1, sheet=sheet.name, cause=cause))


def write_text(sheet: Worksheet, row: int, column: int, text: str, style: Format) -> None:
    """As text, whatever it looks like. One that no cell can hold shows where it was cut."""
    if len(text) > MAX_LETTERS:
        text = text[: MAX_LETTERS - len(_CUT)] + _CUT
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a string for its own markup, and would not escape it.
        require_written(sheet.write_rich_string(row, column, text[0], text[1], text[2:], style), sheet, row)
    elif text:
        require_written(sheet.write_string(row, column, text, style), sheet, row)
