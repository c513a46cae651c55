"""What `prices load` and `prices loaded` print."""

import sys
from collections.abc import Sequence

from gridsettle.cli.terminal import print_table, printable, tell
from gridsettle.operations.books import InstalledBook, Loaded


def print_load(loaded: Loaded) -> None:
    for book in loaded.books:
        print(printable(f"Loaded {book.book} for {book.first_month} to {book.last_month}."))
    tell(loaded.notes)


def print_loaded(books: Sequence[InstalledBook], *, as_json: bool) -> None:
    if as_json:
        sys.stdout.writelines(f"{book.model_dump_json()}\n" for book in books)
    elif books:
        print_table(("Book", "From", "To", "Binding", "Source"), map(_row, books))
    else:
        print("No book is loaded, so the shipped ones hold.")


def _row(book: InstalledBook) -> tuple[str, ...]:
    others = {"workers": "a worker's --prices", "saved": "gridsettle.yaml"}
    source = others.get(book.source, f"{book.file}, loaded by {book.actor} at {book.at}")
    return book.book, book.first_month, book.last_month, "yes" if book.binding else "no", source
