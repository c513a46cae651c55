"""The book that a word on the command line names, and the same book as a start for another year."""

import re
from datetime import date
from pathlib import Path

from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.prices.book import PriceBook, book_for, read_books, shipped_books


def find_books(name: str, law_as_of: date | None = None) -> tuple[PriceBook, ...]:
    """A month's shipped book, or all those of a year or of a file, in order of time."""
    if not re.fullmatch(r"[0-9]{4}(-[0-9]{1,2})?", name):
        return read_books(Path(name), law_as_of)
    try:
        month = Month.parse(name if "-" in name else f"{name}-01")
    except ValueError as error:
        raise Refusal(Problem(str(error))) from None
    book = book_for(month, law_as_of=law_as_of, indicative=True)
    return (book,) if "-" in name else shipped_books(month.year, law_as_of)


def for_year(book: PriceBook, year: int) -> PriceBook:
    """The same prices and rules under a new head. It is not binding until its user says so."""
    head = {
        "id": f"{year} draft",
        "title": f"Prices for {year}, started from {book.id}",
        "issued": date(year - 1, 11, 30),
        "first_month": f"{year}-01",
        "last_month": f"{year}-12",
        "binding": False,
        "amended_by": (),
        "second_hand": (),
        "cautions": {topic: text for topic, text in book.cautions.items() if topic != "renewables"},
    }
    return book.model_copy(update=head)
