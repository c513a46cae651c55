"""The terms on which a month is settled: its price book and flags."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.ledger import TermsSet
from gridsettle_contracts.messages.ledger_input import BookLoaded
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.prices.book import PriceBook, book_for, read_books, shipped_books
from gridsettle_tariffs.electricity.prices.rewording import as_first_worded, as_now_worded
from gridsettle_tariffs.electricity.results import Hold

EVERYONE = "*"


@dataclass(frozen=True)
class Terms:
    book: PriceBook
    whole_kw: bool = False
    allow_gaps: frozenset[str] = frozenset()
    """For whom: `*`, `site:<EAN>` or `system:<id or EAN>`, like `waive`."""
    waive: frozenset[str] = frozenset()
    is_asked_for: bool = field(default=False, compare=False)
    """The user named the prices or the rounding, and so may reprice a month that is issued."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "book", as_now_worded(self.book))

    def lifts(self, hold: Hold, site: str, system: str) -> bool:
        whom = {Hold.GAP: self.allow_gaps, Hold.EXPECTED: self.waive}.get(hold, frozenset())
        return not whom.isdisjoint((EVERYONE, f"site:{site}", f"system:{system}"))

    @cached_property
    def fingerprint(self) -> int:
        return zlib.crc32(as_first_worded(self.book).canonical().encode(), self.whole_kw)

    @cached_property
    def name(self) -> str:
        """The same for equal terms."""
        flags = repr((sorted(self.allow_gaps), sorted(self.waive)))
        return f"{self.fingerprint:08x}{zlib.crc32(flags.encode()):08x}"

    def record(self, month: Month, replaces: TermsSet | None) -> TermsSet:
        return TermsSet(
            month=month.text,
            book=self.book.model_dump(mode="json"),
            whole_kw=self.whole_kw,
            allow_gaps=tuple(sorted(self.allow_gaps)),
            waive=tuple(sorted(self.waive)),
            revision=replaces.revision + 1 if replaces else 1,
        )

    @staticmethod
    def of(record: TermsSet) -> "Terms":
        book = PriceBook.model_validate(record.book)
        return Terms(book, record.whole_kw, frozenset(record.allow_gaps), frozenset(record.waive))


class DefaultTerms(Model):
    """The terms of any month that no close has recorded."""

    books: tuple[PriceBook, ...] = ()
    """The first that covers a month prices it, and else the shipped one does."""
    law_as_of: date | None = None
    indicative: bool = False
    whole_kw: bool = False

    def __call__(self, month: Month) -> Terms:
        """For provisional statements and overruns. A book that is not binding serves, and holds every statement."""
        if month not in self._known:
            self._known[month] = Terms(self.own_book(month) or self.shipped_book(month, True), self.whole_kw)
        return self._known[month]

    @cached_property
    def _known(self) -> dict[Month, Terms]:
        return {}

    def own_book(self, month: Month) -> PriceBook | None:
        return next((book for book in self.books if book.covers(month)), None)

    def shipped_book(self, month: Month, indicative: bool) -> PriceBook:
        return book_for(month, law_as_of=self.law_as_of, indicative=indicative)

    def over(self, other: "DefaultTerms") -> "DefaultTerms":
        """These, with the other's for whatever they leave open."""
        return DefaultTerms(
            books=self.books if self.law_as_of else self.books + other.books,
            law_as_of=self.law_as_of or other.law_as_of,
            indicative=self.indicative or other.indicative,
            whole_kw=self.whole_kw or other.whole_kw,
        )


@dataclass(frozen=True)
class Flags:
    """What the user asked for. `None` leaves a month's recorded term as it is."""

    prices: Path | None = None
    law_as_of: date | None = None
    indicative: bool = False
    whole_kw: bool | None = None
    allow_gaps: bool | None = None
    waive: bool | None = None
    installed: Callable[[], Sequence[DefaultTerms]] = field(default=lambda: [DefaultTerms()], compare=False, repr=False)
    """What holds where neither these flags nor a record say anything. It is asked once the input is all in."""

    def terms(self, month: Month, recorded: Terms | None = None, whom: frozenset[str] = frozenset({EVERYONE})) -> Terms:
        """The recorded terms, overridden by these flags. `--allow-gaps` and `--waive` reach only `whom`."""
        terms, *rivals = (self._terms(month, recorded, whom, default) for default in self.installed())
        if any(rival != terms for rival in rivals):
            raise Refusal(Sentence("prices.workers_differ", month=month.text))
        return terms

    def _book(self, month: Month, recorded: Terms | None, default: DefaultTerms) -> PriceBook:
        if self.prices or self.law_as_of:
            return book_for(month, law_as_of=self.law_as_of, prices=self.prices, indicative=self.indicative)
        if recorded and recorded.book.binding:
            return recorded.book
        own = default.own_book(month)
        if recorded:  # an indicative book gives way once the binding one is loaded or shipped
            books = filter(None, (own, *shipped_books(month.year)))
            return next((book for book in books if book.binding and book.covers(month)), own or recorded.book)
        if own and not (own.binding or self.indicative):
            raise Refusal(Sentence("prices.installed_not_binding", book=own.id, month=month.text))
        return own or default.shipped_book(month, self.indicative)

    def _terms(self, month: Month, recorded: Terms | None, whom: frozenset[str], default: DefaultTerms) -> Terms:
        book = self._book(month, recorded, default)
        before = recorded or Terms(book, default.whole_kw)
        return Terms(
            book,
            before.whole_kw if self.whole_kw is None else self.whole_kw,
            _switched(before.allow_gaps, self.allow_gaps, whom, "allow-gaps"),
            _switched(before.waive, self.waive, whom, "waive"),
            is_asked_for=(self.prices, self.law_as_of, self.whole_kw) != (None, None, None),
        )


def _switched(before: frozenset[str], on: bool | None, whom: frozenset[str], flag: str) -> frozenset[str]:
    if on is None:
        return before
    if EVERYONE in whom:
        return whom if on else frozenset()
    if not on and EVERYONE in before:
        raise Refusal(Sentence("settlement:recorded_whole_month", flag=flag))
    return before | whom if on else before - whom


def books_of(load: BookLoaded) -> tuple[PriceBook, ...]:
    return tuple(map(PriceBook.model_validate, load.books))


def covers(prices: Path, month: Month) -> bool:
    return any(book.covers(month) for book in read_books(prices))


def default_terms(
    prices: Sequence[Path], law_as_of: date | None, indicative: bool, whole_kw: bool | None
) -> DefaultTerms:
    """The terms of any month that no close has recorded: the last of `prices` that covers it, else the shipped book."""
    own = [book for path in reversed(prices) for book in read_books(path, law_as_of)]
    if not indicative and (book := next((book for book in own if not book.binding), None)):
        raise Refusal(Sentence("settlement:price_book_not", id=book.id))
    return DefaultTerms(books=tuple(own), law_as_of=law_as_of, indicative=indicative, whole_kw=bool(whole_kw))


def has_binding_book(terms_of: Callable[[Month], Terms], month: Month) -> bool:
    try:
        return terms_of(month).book.binding
    except Refusal:
        return False
