"""The library lays each sheet out in full and copies a text into each cell, so a small file could take all memory."""

import zipfile

from gridsettle.typed_input import limits
from gridsettle_contracts.errors import Problem, Refusal

NO_SAVED_VALUE = b"=formula with no saved value"
"""Stands in such a cell, so that it is refused wherever a value is needed."""


class Extent:
    """Adds up a workbook's sheets, and refuses it once they are out of proportion to what the file holds."""

    def __init__(self, file: str, stored_bytes: int) -> None:
        self._file, self.text_bytes_left = file, stored_bytes + limits.MAX_REPEATED_TEXT_BYTES
        self._cells = self._filled = 0

    def add_sheet(self, last_row: int, width: int, filled: int) -> None:
        self._cells += last_row * width
        self._filled += filled
        reach, remedy = f"reaches row {last_row:,} and column {width:,}", "Delete the far cells, or save it as CSV."
        if self._cells > limits.MAX_WORKBOOK_CELLS or width > limits.MAX_COLUMNS:
            limit = f"{limits.MAX_WORKBOOK_CELLS:,} cells and {limits.MAX_COLUMNS:,} columns"
            raise Refusal(Problem(f"{reach}, past the limit of {limit}", self._file, remedy=remedy))
        if self._cells > limits.MAX_SPARSE_CELLS + limits.CELLS_FOR_A_VALUE * self._filled:
            cause = f"{reach}, past the limit of {limits.MAX_SPARSE_CELLS:,} cells for a workbook that is mostly empty"
            raise Refusal(Problem(cause, self._file, remedy=remedy))

    def add_text(self, size: int) -> None:
        self.text_bytes_left -= size
        if self.text_bytes_left < 0:
            cause = f"repeats text in its cells, past the limit of {limits.MAX_REPEATED_TEXT_BYTES // limits.MIB} MiB"
            raise Refusal(Problem(cause, self._file, remedy="Delete the columns of long text."))


def parts_of(archive: zipfile.ZipFile, file: str) -> dict[str, bytes]:
    if sum(member.file_size for member in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
        cause = f"unpacks to more than the limit of {limits.MAX_UNPACKED_BYTES // limits.MIB} MiB"
        raise Refusal(Problem(cause, file, remedy="Save it as CSV."))
    return {name: archive.read(name) for name in archive.namelist()}
