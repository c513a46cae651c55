"""Text and tables on a terminal. It imports nothing of the project, so any command can use it cheaply."""

import io
import os
import re
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal


def use_utf8() -> None:
    """Output is the same in every locale. A Czech Windows redirects in cp1250, which has no φ."""
    for stream, errors in ((sys.stdout, "surrogateescape"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors)


def printable(text: str) -> str:
    """Users' text with nothing that a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def tell(lines: Iterable[str]) -> None:
    """Remarks go to standard error, so that standard output holds the result alone."""
    try:
        for line in lines:
            print(printable(line), file=sys.stderr)
    except BrokenPipeError:
        # Notes come before the work, so `2>&1 | head` would otherwise stop a run before it writes its files.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())


def czk(amount: Decimal, sign: str = "") -> str:
    return format(amount, f"{sign},.2f")


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = ()) -> None:
    """Columns as wide as their content, so that no EAN or amount is ever cut."""
    table = [list(header), *([printable(cell) for cell in row] for row in rows)]
    widths, to_right = [max(map(len, column)) for column in zip(*table, strict=True)], set(right)
    for row in table:
        cells = (c.rjust(w) if i in to_right else c.ljust(w) for i, (c, w) in enumerate(zip(row, widths, strict=True)))
        print("  ".join(cells).rstrip())
