"""The price books and the example inputs that come with the calculators."""

from importlib.resources import files
from pathlib import Path
from typing import TypeVar

from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.pricebooks.books import Book
from gridsettle_tariffs.pricebooks.changes import BookFile

B = TypeVar("B", bound=Book)


def book_texts(package: str) -> dict[str, str]:
    """A tariff package's books by file name, which is their year, from the oldest."""
    entries = sorted((files("gridsettle_tariffs") / package / "books").iterdir(), key=lambda entry: entry.name)
    return {entry.name: entry.read_text(encoding="utf-8") for entry in entries if entry.name.endswith(".yaml")}


def book_text(package: str, year: int | None = None) -> str:
    """The book of a year, or else the newest."""
    texts = {int(name.removesuffix(".yaml")): text for name, text in book_texts(package).items()}
    if year is not None and year not in texts:
        raise Refusal(f"No price book is shipped for {year}. The years are {', '.join(map(str, texts))}.")
    return texts[year or max(texts)]


def book_for(month: Month, package: str, model: type[B], own: Path | None = None) -> B:
    """The user's own book if there is one, and otherwise the shipped one, with the changes in force in `month`."""
    if own is None:
        book_files = [BookFile(text, name) for name, text in book_texts(package).items()]
    else:
        book_files = [BookFile.read(own, exported_by="--print-prices")]
    books = [book for file in book_files for book in file.spans(model)]
    for book in books:
        if book.covers(month):
            return book
    if own is not None:
        cause = f"the price book covers {books[0].first_month} to {books[-1].last_month}, not {month}"
        raise Refusal(Problem(cause, str(own), remedy="Change its first_month and last_month."))
    covered = ", ".join(f"{book.id} covers {book.first_month} to {book.last_month}" for book in books)
    raise Refusal(
        f"There is no price book for {month}: {covered}. Edit the one from --print-prices, and give --prices."
    )


def example_text(name: str) -> str:
    return (files("gridsettle.prices.calculators") / "examples" / f"{name}.yaml").read_text(encoding="utf-8")
