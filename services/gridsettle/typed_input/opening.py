"""Tells a workbook from a text file by its content, whatever its name."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text_files import csv_sheet, opening_of, unfolded
from gridsettle.typed_input.workbooks import is_workbook, workbook_sheets
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


@contextmanager
def refusing_unreadable(file: str) -> Iterator[None]:
    """A file that is missing, or that the system will not open, is the input's fault."""
    try:
        yield
    except OSError as error:
        raise Refusal(Problem(Sentence("typed:cannot_read", cause=error.strerror or str(error)), file)) from None


def open_sheets(path: Path, file: str, on_position: Callable[[int], None] | None = None) -> list[Sheet]:
    """A file's sheets: one for CSV, and none for a file that is no kind of table."""
    if is_workbook(path):
        return [unfolded(sheet) for sheet in workbook_sheets(path, file)]
    opening = opening_of(path)
    if opening is not None and not opening.lstrip().startswith("<"):
        return [unfolded(csv_sheet(path, file, on_position))]
    if path.suffix.lower() in _TABLE_SUFFIXES:
        remedy = Sentence("typed:open_spreadsheet_save")
        raise Refusal(Problem(Sentence("typed:neither_csv_nor"), file, remedy=remedy))
    return []
