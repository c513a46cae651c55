"""The terms on which a month is settled: its price book and flags."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property, lru_cache
from pathlib import Path

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.ledger import TermsSet
from gridsettle_contracts.months import Month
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


@dataclass(frozen=True)
class Flags:
    """What the user asked for. `None` leaves a month's recorded term as it is."""

    prices: Path | None = None
    law_as_of: date | None = None
    indicative: bool = False
    whole_kw: bool | None = None
    allow_gaps: bool | None = None
    waive: bool | None = None

    def terms(self, month: Month, recorded: Terms | None = None, whom: frozenset[str] = frozenset({EVERYONE})) -> Terms:
        """The recorded terms, overridden by these flags. `--allow-gaps` and `--waive` reach only `whom`."""
        if recorded is None or self.prices or self.law_as_of:
            book = book_for(month, law_as_of=self.law_as_of, prices=self.prices, indicative=self.indicative)
        elif recorded.book.binding:
            book = recorded.book
        else:  # an indicative book gives way once a release ships the binding one
            book = next((b for b in shipped_books(month.year) if b.binding and b.covers(month)), recorded.book)
        before = recorded or Terms(book)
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
        raise Refusal(
            f"--{flag} is recorded for the whole month, so --no-{flag} cannot go with --site, --system or --as"
        )
    return before | whom if on else before - whom


def covers(prices: Path, month: Month) -> bool:
    return any(book.covers(month) for book in read_books(prices))


def default_terms(
    prices: Sequence[Path], law_as_of: date | None, indicative: bool, whole_kw: bool | None
) -> Callable[[Month], Terms]:
    """The terms of any month that no close has recorded: the last of `prices` that covers it, else the shipped book."""
    own = [book for path in reversed(prices) for book in read_books(path, law_as_of)]
    if not indicative and (book := next((book for book in own if not book.binding), None)):
        raise Refusal(f"The price book {book.id} is not binding. Use --indicative for provisional statements.")

    @lru_cache(maxsize=64)
    def terms_of(month: Month) -> Terms:
        book = next((book for book in own if book.covers(month)), None)
        return Terms(book or book_for(month, law_as_of=law_as_of, indicative=indicative), bool(whole_kw))

    return terms_of
