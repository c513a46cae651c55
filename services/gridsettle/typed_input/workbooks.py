"""Excel workbooks. A formula gives the value that was saved with it."""

import io
import logging
import re
import zipfile
import zlib
from pathlib import Path

import fastexcel
import polars as pl

from gridsettle.typed_input import limits
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text_files import refuse_if_larger
from gridsettle_contracts.errors import Problem, Refusal

_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s(?:[^<>]{0,200}?\s)?r=["']([A-Za-z]{1,7})([0-9]{1,10})["'][^<>/]*>""")
_ERROR_CELL = re.compile(rb'(<c [^<>]{0,200}?\bt=)"e"')
_UNCALCULATED_CELL = re.compile(rb'<c (r="\w+")(?![^<>]*"str")[^<>]*><f[^<>]*>[^<>]*</f>(?:<v ?/>|<v></v>)?</c>')
_LONG_NUMBER = r"^[0-9]{16,}$"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError, fastexcel.FastExcelError)

# It warns of each empty column.
logging.getLogger("fastexcel").setLevel(logging.ERROR)


def workbook_sheets(path: Path, file: str) -> list[Sheet]:
    """The sheets that hold anything."""
    refuse_if_larger(path, file, limits.MAX_WHOLE_FILE_BYTES)
    try:
        _refuse_if_vast(path, file)
        book = fastexcel.read_excel(_with_faults_as_text(path))
        if len(book.sheet_names) > limits.MAX_SHEETS:
            raise Refusal(Problem(f"has more than the limit of {limits.MAX_SHEETS} sheets", file))
        filled = {name: cells for name in book.sheet_names if (cells := _cells(book, name)).width and cells.height}
    except BaseException as error:
        # A panic in Rust arrives as a class that cannot be imported, and is no Exception.
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        cause = f"cannot be opened as a workbook ({str(error).partition(chr(10))[0][:100]})"
        raise Refusal(Problem(cause, file, remedy="Save it again as .xlsx, without a password.")) from None
    return [
        Sheet.of(cells, f"{file}, sheet {name}" if len(filled) > 1 else file, name) for name, cells in filled.items()
    ]


def _refuse_if_vast(path: Path, file: str) -> None:
    """The reader lays each sheet out in full, so one far cell in a small file could take all memory."""
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
            cause = f"unpacks to more than the limit of {limits.MAX_UNPACKED_BYTES // limits.MIB} MiB"
            raise Refusal(Problem(cause, file, remedy="Save it as CSV."))
        cells = 0
        for member in archive.infolist():
            last_row, columns = 0, set[bytes]()
            for cell in _FILLED_CELL.finditer(archive.read(member)):
                last_row = max(last_row, int(cell[2]))
                columns.add(cell[1])
            width = max(map(_column_number, columns), default=0)
            cells += last_row * width
            if cells > limits.MAX_WORKBOOK_CELLS or width > limits.MAX_COLUMNS:
                limit = f"{limits.MAX_WORKBOOK_CELLS:,} cells and {limits.MAX_COLUMNS:,} columns"
                cause = f"reaches row {last_row:,} and column {width:,}, past the limit of {limit}"
                raise Refusal(Problem(cause, file, remedy="Delete the far cells, or save it as CSV."))


def _with_faults_as_text(path: Path) -> bytes:
    """The reader gives nothing for `#REF!`, or for a formula that was never calculated. Neither is an empty cell."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    patched = {
        name: _UNCALCULATED_CELL.sub(
            rb'<c \1 t="str"><v>=formula with no saved value</v></c>', _ERROR_CELL.sub(rb'\1"str"', xml)
        )
        for name, xml in parts.items()
        if b't="e"' in xml or b"</f>" in xml
    }
    if not patched:
        return path.read_bytes()
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, xml in (parts | patched).items():
            archive.writestr(name, xml)
    return content.getvalue()


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def _cells(book: fastexcel.ExcelReader, name: str) -> pl.DataFrame:
    """Every cell as text. A number has nine decimals at most, which drops the noise of binary fractions."""
    cells = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string").to_polars()
    long = [column.name for column in cells if column.str.contains(_LONG_NUMBER).any()]
    if not long:
        return cells
    # An EAN in a numeric cell has lost its last digits, yet one in ten still passes the check. Only a numeric
    # cell can be read as a boolean, and it is then spelled as Excel shows it, which every EAN parser refuses.
    numeric = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="boolean").to_polars()
    return cells.with_columns(
        pl.when(numeric[n].is_not_null() & pl.col(n).str.contains(_LONG_NUMBER))
        .then(pl.format("{}E+{}", pl.col(n).str.replace(r"^(.)(.{14}).*", "${1}.${2}"), pl.col(n).str.len_bytes() - 1))
        .otherwise(pl.col(n))
        .alias(n)
        for n in long
    )
