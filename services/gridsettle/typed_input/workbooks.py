"""Workbooks: .xlsx, .xls and .ods. A formula gives the value that was saved with it."""

import io
import logging
import struct
import zipfile
import zlib
from collections import defaultdict
from pathlib import Path
from xml.parsers.expat import ExpatError

import fastexcel
import polars as pl

from gridsettle.typed_input import limits
from gridsettle.typed_input.containers import ods, xls, xlsx
from gridsettle.typed_input.containers.extent import Extent, parts_of
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text_files import refuse_if_larger
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

_LONG_NUMBER = r"^[0-9]{16,}$"
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, struct.error, ExpatError, fastexcel.FastExcelError),
    *(EOFError, RuntimeError, ValueError, OSError, LookupError, OverflowError),
)

# It warns of each empty column.
logging.getLogger("fastexcel").setLevel(logging.ERROR)


def is_workbook(path: Path) -> bool:
    """By its content, or by its name if it is too damaged to tell."""
    with path.open("rb") as stream:
        signature = stream.read(4)
    try:
        if signature == xls.SIGNATURE:
            return path.stat().st_size <= limits.MAX_WHOLE_FILE_BYTES and xls.workbook_stream(path) is not None
        if signature != b"PK\x03\x04":
            return False
        with zipfile.ZipFile(path) as archive:
            if "mimetype" not in archive.namelist():
                return xlsx.MAIN_PART in archive.namelist()
            with archive.open("mimetype") as stream:
                return stream.read(len(ods.MEDIA_TYPE)) == ods.MEDIA_TYPE
    except _DAMAGE:
        return path.suffix.lower() in (".xlsx", ".xls", ".ods")


def workbook_sheets(path: Path, file: str) -> list[Sheet]:
    """The sheets that hold anything."""
    refuse_if_larger(path, file, limits.MAX_WHOLE_FILE_BYTES)
    try:
        content, errors = _prepared(path, file)
        book = fastexcel.read_excel(content)
        if len(book.sheet_names) > limits.MAX_SHEETS:
            raise Refusal(Problem(Sentence("typed:more_than_limit_sheets", max_sheets=limits.MAX_SHEETS), file))
        sheets = {name: _cells(book, name) for name in book.sheet_names}
        sheets |= {name: _with_errors(sheets[name], each) for name, each in zip(sheets, errors, strict=False)}
        filled = {name: cells for name, cells in sheets.items() if cells.width and cells.height}
    except BaseException as error:
        # A panic in Rust arrives as a class that cannot be imported, and is no Exception.
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        cause = Sentence("typed:cannot_opened_workbook", cause=str(error).partition(chr(10))[0][:100])
        raise Refusal(Problem(cause, file, remedy=Sentence("typed:save_again_xlsx"))) from None
    return [
        Sheet.of(cells, Sentence("typed:sheet", file=file, name=name) if len(filled) > 1 else file, name)
        for name, cells in filled.items()
    ]


def _prepared(path: Path, file: str) -> tuple[bytes, list[xls.SheetErrors]]:
    """What the library is to read, once it is known to fit in memory, and the errors that it would not show."""
    content = path.read_bytes()
    if content.startswith(xls.SIGNATURE):
        return content, xls.measure(xls.workbook_stream(path) or b"", Extent(file, len(content)))
    with zipfile.ZipFile(path) as archive:
        parts = parts_of(archive, file)
    extent, is_xlsx = Extent(file, sum(map(len, parts.values()))), xlsx.MAIN_PART in parts
    (xlsx.measure if is_xlsx else ods.measure)(parts, extent)
    if not (patched := (xlsx.with_faults_as_text if is_xlsx else ods.with_faults_as_text)(parts)):
        return content, []
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, xml in (parts | patched).items():
            archive.writestr(name, xml)
    return packed.getvalue(), []


def _with_errors(cells: pl.DataFrame, errors: xls.SheetErrors) -> pl.DataFrame:
    by_column: dict[int, dict[int, str]] = defaultdict(dict)
    for (row, column), text in errors.texts.items():
        # The library leaves out the empty columns on the left.
        by_column[column + cells.width - errors.width][row] = text
    return cells.with_columns(
        cells.to_series(n).scatter(list(texts), list(texts.values())) for n, texts in by_column.items()
    )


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
