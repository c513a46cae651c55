"""A sheet is a grid of text cells, whether it came from a CSV file or a workbook."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import polars as pl

from gridsettle.typed_input.limits import HEAD_ROWS

ROW = "row"
"""A chunk's last column: the row's number as a spreadsheet shows it. The cells are before it, by position."""


@dataclass(frozen=True, slots=True)
class Sheet:
    file: str
    """For messages. It names the sheet too, where a workbook has several."""
    head: list[list[str]]
    """The first rows, all of one width, without spaces around the cells."""
    separator: str | None
    """None in a workbook."""
    read: Callable[[], Iterator[pl.DataFrame]]
    name: str = ""
    cell_counts: Callable[[], Iterator[int]] | None = None
    """Of each row of a text file, in which a cell that is left out is not the same as an empty one."""

    @staticmethod
    def of(cells: pl.DataFrame, file: str, name: str = "") -> "Sheet":
        """A sheet that is in memory already."""
        return Sheet(file, head_of(cells), None, lambda: iter([numbered(cells, 1)]), name)

    def chunks(self, after_row: int = 0) -> Iterator[pl.DataFrame]:
        """The rows below a given one, in pieces of bounded size. An empty cell is null."""
        for chunk in self.read():
            if chunk.height and chunk[ROW][-1] > after_row:
                yield chunk.slice(max(0, after_row + 1 - chunk[ROW][0]))


def numbered(cells: pl.DataFrame, first_row: int) -> pl.DataFrame:
    return cells.with_columns(pl.int_range(first_row, first_row + cells.height, dtype=pl.Int64, eager=True).alias(ROW))


def head_of(cells: pl.DataFrame) -> list[list[str]]:
    return [[(cell or "").strip() for cell in row] for row in cells.head(HEAD_ROWS).iter_rows()]
