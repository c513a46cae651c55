"""Text and tables on a terminal, in the user's language. Any command can import it cheaply."""

import io
import os
import re
import sys
from collections.abc import Callable, Iterable, Sequence
from contextvars import ContextVar
from decimal import Decimal
from typing import TYPE_CHECKING

from gridsettle_contracts.sentences.sentence import Sentence

if TYPE_CHECKING:
    from gridsettle.reports.wording.language import Language

_TAG: ContextVar[Callable[[], str]] = ContextVar("tag", default=lambda: "en")


def speak(tag: Callable[[], str]) -> None:
    """Choose the language. `tag` is asked only when something is said."""
    _TAG.set(tag)


def words() -> "Language":
    from gridsettle.reports.wording.language import language

    return language(_TAG.get()())


def said(text: object) -> str:
    """English is as the sentence has it, with the ISO dates and plain numbers that scripts read."""
    return str(text) if _TAG.get()() == "en" else words().sentence(text)


def say(text: str) -> None:
    print(printable(text), flush=True)


def use_utf8() -> None:
    """Output is the same in every locale. A Czech Windows redirects in cp1250, which has no φ."""
    for stream, errors in ((sys.stdout, "surrogateescape"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors)


def printable(text: str) -> str:
    """In the user's language, with nothing that a terminal would obey, and with spaces that a search finds."""
    return inert(said(text)) if _TAG.get()() == "en" else inert(said(text)).replace("\u00a0", " ")


def inert(text: str) -> str:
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
    return Sentence("text:signed_czk" if sign else "text:czk", amount=amount)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = ()) -> None:
    """Columns as wide as their content, so that no EAN or amount is ever cut."""
    table = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths, to_right = [max(map(len, column)) for column in zip(*table, strict=True)], set(right)
    for row in table:
        cells = (c.rjust(w) if i in to_right else c.ljust(w) for i, (c, w) in enumerate(zip(row, widths, strict=True)))
        print("  ".join(cells).rstrip())
