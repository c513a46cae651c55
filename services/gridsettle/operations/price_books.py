"""Showing, comparing, writing and checking electricity price books."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from gridsettle.atomic import write_whole
from gridsettle.operations.watching import Watcher
from gridsettle.prices.finding import find_books, for_year
from gridsettle.prices.listing import NN_RATES, RULE, Difference, Entry, differences, entries_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.prices.book import PriceBook, export_book
from gridsettle_tariffs.electricity.prices.checks import broken_relations, missing_prices


def show(
    name: str, law_as_of: date | None, operator: str | None, voltage: str | None, everything: bool, watcher: Watcher
) -> tuple[PriceBook, list[Entry]]:
    """A book's prices, and with `everything` its rules and tables too."""
    book = _first_of(find_books(name, law_as_of), watcher)
    entries = (entry for entry in entries_of(book) if entry.concerns(operator, voltage))
    return book, [entry for entry in entries if everything or (entry.clause and entry.unit != RULE)]


def diff(
    names: Sequence[str], law_as_of: date | None, operator: str | None, voltage: str | None, watcher: Watcher
) -> tuple[PriceBook, PriceBook, list[Difference]]:
    (old, before), (new, after) = (show(name, law_as_of, operator, voltage, True, watcher) for name in names)
    found, years = differences(before, after), {book.rates_at_nn and book.rates_at_nn.year for book in (old, new)}
    if voltage is None and len(years) > 1:  # They would be a thousand rows.
        watcher.tell([Sentence("operations:rates_nn_different")])
        found = [difference for difference in found if difference.section != NN_RATES]
    return old, new, found


def export(name: str, out: Path | None, year: int | None, law_as_of: date | None, watcher: Watcher) -> bytes:
    """A book as YAML, or a draft for `year`. It is written to `out` only if that is a new file."""
    books = find_books(name, law_as_of)
    content = export_book(for_year(books[-1], year) if year else _first_of(books, watcher)).encode()
    if out and out.exists():
        raise Refusal(
            Problem(Sentence("operations:exists_may_hold"), str(out), remedy=Sentence("operations:name_new_file"))
        )
    if out:
        write_whole(out, content)
    return content


def check(name: str) -> list[tuple[PriceBook, list[str]]]:
    """Each of the file's books, with what is wrong with it."""
    return [(book, _remarks_on(book)) for book in find_books(name)]


def _remarks_on(book: PriceBook) -> list[str]:
    remarks = [
        Sentence("operations:site_needs_refused", text=text) for text in missing_prices(book)
    ] + broken_relations(book)
    if not book.binding:
        remarks.append(Sentence("operations:needs_indicative_set"))
    return remarks


def _first_of(books: Sequence[PriceBook], watcher: Watcher) -> PriceBook:
    if later := ", ".join(book.first_month for book in books[1:]):
        watcher.tell([Sentence("operations:book_changes", first_month=books[0].first_month, later=later)])
    return books[0]
