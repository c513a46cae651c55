import io

import openpyxl
import pytest
from xlsxwriter import Workbook

from gridsettle.failures import Failure
from gridsettle.reports.sheet_cells import write_text


def test_a_text_that_no_cell_can_hold_shows_where_it_was_cut():
    content = io.BytesIO()
    with Workbook(content) as book:
        sheet = book.add_worksheet()
        for row, letters in enumerate((32_767, 32_768)):
            write_text(sheet, row, 0, "ž" * letters, book.add_format())
    whole, cut = (cell.value for cell in openpyxl.load_workbook(content).active["A"])
    assert whole == "ž" * 32_767 and cut == "ž" * 32_763 + " […]"


def test_a_row_past_the_sheets_end_is_not_dropped_in_silence():
    with Workbook(io.BytesIO()) as book, pytest.raises(Failure, match=r"Row 1,048,577 .* the sheet is full"):
        write_text(book.add_worksheet(), 1_048_576, 0, "a", book.add_format())
