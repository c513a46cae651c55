"""What `prices` prints."""

import json
from collections.abc import Iterable, Sequence

from gridsettle.cli.terminal import print_table, printable
from gridsettle.prices.listing import Difference, Entry
from gridsettle_tariffs.electricity.prices.book import PriceBook


def print_book(book: PriceBook, entries: Sequence[Entry], *, as_json: bool) -> None:
    if as_json:
        head = book.model_dump(mode="json", include={"first_month", "last_month", "binding", "cautions"})
        print(json.dumps({"book": book.citation, **head, "entries": [entry._asdict() for entry in entries]}, indent=2))
        return
    print(_heading(book))
    print_table(("Section", "Name", "For", "Value", "Unit", "Clause"), entries, right=(3,))
    for topic, caution in book.cautions.items():
        print(printable(f"On {topic}: {caution}"))


def print_differences(old: PriceBook, new: PriceBook, found: Sequence[Difference], *, as_json: bool) -> None:
    if as_json:
        print(json.dumps([difference._asdict() for difference in found], indent=2))
        return
    print(f"Old: {_heading(old)}\nNew: {_heading(new)}")
    if found:
        rows = ([cell if cell is not None else "-" for cell in difference] for difference in found)
        print_table(("Section", "Name", "For", "Old", "New", "%", "Unit"), rows, right=(3, 4, 5))
    else:
        print("The prices and rules are the same.")


def print_checked(books: Iterable[tuple[PriceBook, list[str]]]) -> None:
    for book, remarks in books:
        print(_heading(book))
        for remark in remarks or ["It has all the prices that its rules need, and they agree."]:
            print(f"  {remark}")


def _heading(book: PriceBook) -> str:
    binding = "" if book.binding else ", not binding"
    return printable(f"{book.citation}: {book.first_month} to {book.last_month}{binding}")
