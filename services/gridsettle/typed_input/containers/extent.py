"""The library lays each sheet out in full and copies a text into each cell, so a small file could take all memory."""

import zipfile

from gridsettle.typed_input import limits
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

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
        reach, remedy = (
            Sentence("typed:reaches_row_column", last_row=last_row, width=width),
            Sentence("typed:delete_far_cells"),
        )
        if self._cells > limits.MAX_WORKBOOK_CELLS or width > limits.MAX_COLUMNS:
            limit = Sentence(
                "typed:cells_columns", max_workbook_cells=limits.MAX_WORKBOOK_CELLS, max_columns=limits.MAX_COLUMNS
            )
            raise Refusal(Problem(Sentence("typed:past_limit", reach=reach, limit=limit), self._file, remedy=remedy))
        if self._cells > limits.MAX_SPARSE_CELLS + limits.CELLS_FOR_A_VALUE * self._filled:
            cause = Sentence("typed:past_limit_cells", reach=reach, max_sparse_cells=limits.MAX_SPARSE_CELLS)
            raise Refusal(Problem(cause, self._file, remedy=remedy))

    def add_text(self, size: int) -> None:
        self.text_bytes_left -= size
        if self.text_bytes_left < 0:
            cause = Sentence(
                "typed:repeats_text_cells", max_repeated_text_bytes=limits.MAX_REPEATED_TEXT_BYTES // limits.MIB
            )
            raise Refusal(Problem(cause, self._file, remedy=Sentence("typed:delete_columns_long")))


def parts_of(archive: zipfile.ZipFile, file: str) -> dict[str, bytes]:
    if sum(member.file_size for member in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
        cause = Sentence("typed:unpacks_more_than", max_unpacked_bytes=limits.MAX_UNPACKED_BYTES // limits.MIB)
        raise Refusal(Problem(cause, file, remedy=Sentence("typed:save_csv")))
    return {name: archive.read(name) for name in archive.namelist()}
