"""Giving a price book to a whole installation, or to a folder."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Literal

from gridsettle.operations.decide import Signature, now_text
from gridsettle.operations.home import Home, ledger_message
from gridsettle.prices.finding import find_books
from gridsettle.settlement.terms import Terms, books_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.messages.ledger_input import BookLoaded
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.prices.checks import broken_relations, missing_prices

Origin = Literal["loaded", "workers", "saved"]


class InstalledBook(Model):
    """Of those that cover a month, the first in the list prices it."""

    source: Origin
    book: str
    first_month: str
    last_month: str
    binding: bool
    file: str | None = None
    actor: str | None = None
    reason: str | None = None
    at: str | None = None


class Loaded(Model):
    books: list[InstalledBook]
    notes: list[str]
    """What is doubtful in the book, and the closed months that keep their own prices."""


def load(
    home: Home, name: str, signature: Signature, months: Callable[[], Iterable[str]], *, indicative: bool
) -> Loaded:
    """It returns once the sites of the open months are evaluated at these prices. `months` has all closed ones."""
    books = find_books(name)
    if not indicative and (draft := next((book for book in books if not book.binding), None)):
        raise Refusal(Problem(Sentence("prices.not_binding", book=draft.id), name))
    contents = tuple(book.model_dump(mode="json") for book in books)
    record = BookLoaded(
        books=contents, file=Path(name).name, actor=signature.name, reason=signature.reason, at=now_text()
    )
    message = ledger_message(record, "book")
    if len(message.value) > MAX_MESSAGE_BYTES:
        raise Refusal(Problem(Sentence("prices.too_large", limit=MAX_MESSAGE_BYTES), name))
    home.persevere(lambda: home.caught_up(needs_worker=True, evaluated=False))
    home.append([message])
    home.persevere(home.caught_up)
    doubts = (text for book in books for text in (*missing_prices(book), *broken_relations(book)))
    return Loaded(books=listed([record]), notes=[*dict.fromkeys(doubts), *_kept(home, months(), books, name)])


def listed(loads: Iterable[BookLoaded]) -> list[InstalledBook]:
    return [
        described(book, "loaded").model_copy(update=record.model_dump(include={"file", "actor", "reason", "at"}))
        for record in loads
        for book in books_of(record)
    ]


def described(book: PriceBook, source: Origin) -> InstalledBook:
    return InstalledBook(
        source=source,
        book=book.citation,
        first_month=book.first_month,
        last_month=book.last_month,
        binding=book.binding,
    )


def _kept(home: Home, months: Iterable[str], books: tuple[PriceBook, ...], name: str) -> list[str]:
    notes: list[str] = []
    for month in months:
        book = next((book for book in books if book.covers(Month.parse(month))), None)
        recorded = home.ledger.terms(month)
        if book and recorded and recorded.book.binding and recorded.book != Terms(book).book:
            notes.append(Sentence("prices.month_kept", month=month, book=recorded.book.id, file=name))
    return notes
