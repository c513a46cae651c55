"""The installation's prices for months that no close has recorded terms for.

A loaded book comes first, then the workers' price flags, then the shipped book. Every process goes by what is here.
"""

from gridsettle.settlement.terms import DefaultTerms, Terms, books_of
from gridsettle.store.connection import Store
from gridsettle_contracts.messages.ledger_input import BookLoaded
from gridsettle_contracts.months import Month


def loads(store: Store) -> list[BookLoaded]:
    """The newest first."""
    return [BookLoaded.model_validate_json(text) for text in store.call("LRANGE", store.keys.books, 0, -1)]


def workers_flags(store: Store) -> list[DefaultTerms]:
    """Each different set of price flags that a worker runs with, in the same order for every process."""
    return [DefaultTerms.model_validate_json(text) for text in sorted(set(store.call("HVALS", store.keys.flags)))]


class InstalledTerms:
    """It is safe to share between threads."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._known: tuple[object, list[DefaultTerms]] = None, []

    def __call__(self, month: Month) -> Terms:
        return self.candidates()[0](month)

    def candidates(self) -> list[DefaultTerms]:
        """More than one only while workers run with different flags."""
        store, (known_at, known) = self._store, self._known
        stamp = store.atomically([("LLEN", store.keys.books), ("GET", store.keys.flags_digest)])
        if stamp != known_at:
            loaded = tuple(book for load in loads(store) for book in books_of(load))
            known = [DefaultTerms(books=loaded).over(flags) for flags in workers_flags(store) or [DefaultTerms()]]
            self._known = stamp, known
        return known
