"""Text files in any of the encodings that Czech systems write, and CSV with any separator, read in blocks."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import polars as pl

from gridsettle.typed_input import limits
from gridsettle.typed_input.ahead import one_ahead
from gridsettle.typed_input.sheets import ROW, Sheet, head_of, numbered
from gridsettle_contracts.encodings import encoding_of, text_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

BLOCK_BYTES = 8 * limits.MIB
_BLOCK_CELLS = 8_000_000
_LINE_BYTES = 256
_AS_THEY_ARE = ("ascii", "utf-8", "utf-8-sig")
_LONE_RETURN = re.compile(rb"\r(?!\n)")
_SEPARATORS = "\t;|,"
"""In order of preference: a comma may be a decimal one."""


def refuse_if_larger(path: Path, file: str, limit: int) -> None:
    if path.stat().st_size > limit:
        raise Refusal(
            Problem(
                Sentence("typed:larger_than_limit", limit=limit // limits.MIB), file, remedy=Sentence("typed:split")
            )
        )


def read_text(path: Path, file: str) -> str:
    """A whole file, such as YAML or JSON."""
    refuse_if_larger(path, file, limits.MAX_WHOLE_FILE_BYTES)
    return _with_line_feeds(b"".join(_blocks(path, file, BLOCK_BYTES))).decode(errors="replace")


def opening_of(path: Path) -> str | None:
    """How a file begins, or None if it is not text."""
    with path.open("rb") as stream:
        text = text_of(stream.read(4096))
    controls = len(re.findall(r"[\x00-\x08\x0e-\x19]", text))
    return None if controls > 1 + len(text) // 50 or text.startswith("%PDF") else text


def csv_sheet(path: Path, file: str, on_position: Callable[[int], None] | None = None) -> Sheet:
    """A CSV file. `on_position` hears how many of its bytes have been read."""
    refuse_if_larger(path, file, limits.MAX_CSV_BYTES)
    opening = _with_line_feeds(next(_blocks(path, file, limits.MAX_LINE_BYTES), b"")).decode(errors="replace")
    lines = [line.rstrip("\n") for line in islice(io.StringIO(opening, newline=None), limits.HEAD_ROWS)]
    separator = _separator_of(lines)
    try:
        rows = list(islice(_records(opening, separator, file, 1), limits.HEAD_ROWS))
    except Refusal:
        # This may be no table at all. If it is one, reading it meets the same fault.
        rows = [line.replace('"', "").split(separator) for line in lines]
    # One column to spare, which shows a row that has more cells than the header.
    width = max(map(len, rows), default=0) + 1
    if width > limits.MAX_COLUMNS + 1:
        raise Refusal(Problem(Sentence("typed:more_than_limit_columns", max_columns=limits.MAX_COLUMNS), file))

    def read() -> Iterator[pl.DataFrame]:
        row = 1
        pieces = (piece for block in _blocks(path, file, BLOCK_BYTES, on_position) for piece in _pieces(block, width))
        for piece, plain in one_ahead(lambda piece: _plain_cells(piece, separator, width), pieces):
            cells = _any_cells(piece, separator, width, file, row) if plain is None else plain
            yield numbered(cells, row)
            row += cells.height
            if row > limits.MAX_ROWS + 1:
                raise Refusal(
                    Problem(
                        Sentence("typed:more_than_limit_rows", max_rows=limits.MAX_ROWS),
                        file,
                        remedy=Sentence("typed:split"),
                    )
                )

    def cell_counts() -> Iterator[int]:
        for block in _blocks(path, file, BLOCK_BYTES):
            yield from map(len, _records(block.decode(errors="replace"), separator, file, 1))

    return Sheet(file, head_of(_frame(rows, width)), separator, read, cell_counts=cell_counts)


def unfolded(sheet: Sheet) -> Sheet:
    """Czech Excel opens a CSV with commas as one column, and saves it so. This cuts such a column into its cells."""
    lines = [cells[0].replace("\n", " ") for cells in sheet.head]
    separator = _separator_of(lines)
    cut = sum(line.count(separator) > 0 and bool(re.search("[0-9]:[0-9]", line)) for line in lines)
    if any(any(cells[1:]) for cells in sheet.head) or cut * 2 < len(lines) or not cut:
        return sheet
    width = min(max(line.count(separator) for line in lines) + 2, limits.MAX_COLUMNS)

    def cells_of(column: pl.Series, first_row: int) -> pl.DataFrame:
        block = "".join(f"{line}\n" for line in column.fill_null("").str.replace_all(r"[\r\n]", " ")).encode()
        plain = _plain_cells(block, separator, width)
        return _any_cells(block, separator, width, sheet.file, first_row) if plain is None else plain

    def read() -> Iterator[pl.DataFrame]:
        for chunk in sheet.chunks():
            for piece in chunk.iter_slices(_BLOCK_CELLS // width):
                yield numbered(cells_of(piece.to_series(0), piece[ROW][0]), piece[ROW][0])

    return Sheet(sheet.file, head_of(cells_of(pl.Series(lines), 1)), separator, read, sheet.name)


def _blocks(path: Path, file: str, size: int, on_position: Callable[[int], None] | None = None) -> Iterator[bytes]:
    """The file as UTF-8 that may be damaged, in blocks of whole rows. A row ends in LF or CR LF."""
    with path.open("rb") as stream:
        encoding, decoder, rest = None, None, b""
        while raw := stream.read(size) + stream.readline(_LINE_BYTES):  # a block that ends a row needs no cutting
            # A long file can be plain ASCII up to its last rows.
            if encoding is None or (encoding == "ascii" and not raw.isascii()):
                encoding, raw = encoding_of(raw), raw.removeprefix(codecs.BOM_UTF8)
                decoder = None if encoding in _AS_THEY_ARE else codecs.getincrementaldecoder(encoding)("replace")
            block = rest + (decoder.decode(raw).encode() if decoder else raw)
            end = _last_row_end(block) if stream.peek(1) else len(block)
            block, rest = block[:end], block[end:]
            if len(rest) > limits.MAX_WHOLE_FILE_BYTES:
                raise Refusal(Problem(Sentence("typed:not_made_lines"), file))
            if block:
                yield _with_line_feeds(block) if _has_other_returns(block) else block
            if on_position:
                on_position(stream.tell())


def _last_row_end(block: bytes) -> int:
    """Where the last whole row ends: not at a line break inside quotes, unless the quote is a stray one."""
    last = end = block.rfind(b"\n") + 1 or block.rfind(b"\r", 0, -1) + 1
    quotes = block.count(b'"', 0, end) if b'"' in block else 0
    for _ in range(100):
        if quotes % 2 == 0:
            return end or last
        previous = block.rfind(b"\n", 0, end - 1) + 1
        quotes, end = quotes - block.count(b'"', previous, end), previous
    return last


def _has_other_returns(block: bytes) -> bool:
    """Whether a CR may be anything but the start of a row's CR LF. Looking is much faster than replacing."""
    return b"\r" in block and (b'"' in block or bool(_LONE_RETURN.search(block)))


def _with_line_feeds(block: bytes) -> bytes:
    return block.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in block else block


def _pieces(block: bytes, width: int) -> Iterator[bytes]:
    """A block cut further where a wide header over very many short rows would take too much memory."""
    if width > 16 and block.count(b"\n") * width > _BLOCK_CELLS and (end := _last_row_end(block[: len(block) // 2])):
        yield from _pieces(block[:end], width)
        yield from _pieces(block[end:], width)
    else:
        yield block


def _separator_of(lines: list[str]) -> str:
    if lines and (stated := re.match(r'"?sep=([\t;|,])', lines[0], re.IGNORECASE)):
        return stated[1]
    bare = [re.sub(r'"[^"]*"', "x", line).strip(" \t") for line in lines]
    # For each candidate, the most lines that it cuts into the same number of cells.
    agreeing = {
        mark: max(Counter(line.count(mark) for line in bare if mark in line).values(), default=0)
        for mark in _SEPARATORS
    }
    return next((mark for mark in _SEPARATORS if agreeing[mark] * 2 > max(agreeing.values())), ";")


def _plain_cells(block: bytes, separator: str, width: int) -> pl.DataFrame | None:
    """None for what polars does not take: a stray quote, a space beside one, too long a row, or damaged text."""
    if b'"' not in block or f'{separator} "'.encode() not in block:
        with suppress(pl.exceptions.PolarsError):
            return pl.read_csv(
                block,
                has_header=False,
                separator=separator,
                schema=_schema(width),
                missing_columns="insert",
                raise_if_empty=False,
            )
    return None


def _any_cells(block: bytes, separator: str, width: int, file: str, first_row: int) -> pl.DataFrame:
    return _frame(list(_records(block.decode(errors="replace"), separator, file, first_row)), width)


def _records(text: str, separator: str, file: str, row: int) -> Iterator[list[str]]:
    unclosed = Sentence("typed:quote_opens_here")
    # A quote that never closes swallows the rest, and so this last line too.
    lines = io.StringIO(text.removesuffix("\n") + "\n\uffff")
    try:
        for record in csv.reader(lines, delimiter=separator, skipinitialspace=True):
            if record == ["\uffff"]:
                continue
            if record and record[-1].endswith("\n\uffff"):
                raise csv.Error
            yield record
            row += 1
    except csv.Error:
        raise Refusal(Problem(unclosed, file, row)) from None


def _frame(rows: list[list[str]], width: int) -> pl.DataFrame:
    """The last column has the first filled cell of all that reach so far, so that no long row passes unseen."""
    rows = [[*row[: width - 1], next(filter(str.strip, row[width - 1 :]), "")] if row[width:] else row for row in rows]
    columns = [[(row[n] or None) if n < len(row) else None for row in rows] for n in range(width)]
    return pl.DataFrame(columns, schema=_schema(width), orient="col")


def _schema(width: int) -> dict[str, type[pl.String]]:
    return {f"column_{n + 1}": pl.String for n in range(width)}
