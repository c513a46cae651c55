"""Giving a price book to the whole installation."""

from pathlib import Path
from typing import Literal

from gridsettle.operations.decide import Signature, now_text
from gridsettle.operations.home import ledger_message
from gridsettle.operations.service.session import Service
from gridsettle.prices.finding import find_books
from gridsettle.settlement.terms import Terms
from gridsettle.store import issues, prices, state
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.messages.ledger_input import BookLoaded
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.prices.checks import broken_relations, missing_prices


class InstalledBook(Model):
    """Of those that cover a month, the first in the list prices it."""

    source: Literal["loaded", "workers"]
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


def load(service: Service, name: str, signature: Signature, *, indicative: bool) -> Loaded:
    """It returns once the sites of the open months are evaluated at these prices."""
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
    service.persevere(lambda: service.caught_up(needs_worker=True, evaluated=False))
    service.broker.send([message])
    service.persevere(service.caught_up)
    doubts = (text for book in books for text in (*missing_prices(book), *broken_relations(book)))
    return Loaded(books=_listed(record), notes=[*dict.fromkeys(doubts), *_kept(service, books, name)])


def loaded(service: Service) -> list[InstalledBook]:
    """The loaded books, newest first, and then those that workers have by `--prices`."""
    flagged = (book for flags in prices.workers_flags(service.store) for book in flags.books)
    listed = [book for record in prices.loads(service.store) for book in _listed(record)]
    return listed + [_described(book, "workers") for book in flagged]


def _listed(record: BookLoaded) -> list[InstalledBook]:
    origin = record.model_dump(include={"file", "actor", "reason", "at"})
    return [_described(book, "loaded").model_copy(update=origin) for book in prices.books_of(record)]


def _described(book: PriceBook, source: Literal["loaded", "workers"]) -> InstalledBook:
    return InstalledBook(
        source=source,
        book=book.citation,
        first_month=book.first_month,
        last_month=book.last_month,
        binding=book.binding,
    )


def _kept(service: Service, books: tuple[PriceBook, ...], name: str) -> list[str]:
    notes: list[str] = []
    for month in state.months(service.store):
        book = next((book for book in books if book.covers(Month.parse(month))), None)
        recorded = issues.recorded_terms(service.store, month)
        if book and recorded and recorded.book.binding and recorded.book != Terms(book).book:
            notes.append(Sentence("prices.month_kept", month=month, book=recorded.book.id, file=name))
    return notes
