"""Applying the ledger's records of a restore."""

from gridsettle.pipeline.books import Books
from gridsettle.store.origin import FLOOR, RESTORING
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.restoring import FloorSet, RestoreNoted


def apply_floor(books: Books, record: FloorSet, at: Record) -> None:
    if not is_dropped(books, record.month):
        books.put(books.keys.origin, FLOOR, record.month.encode())


def apply_restore(books: Books, record: RestoreNoted, at: Record) -> None:
    books.put(books.keys.origin, RESTORING, None if record.ended else record.sha256.encode())


def is_dropped(books: Books, month: str) -> bool:
    return month.encode() < (books.get(books.keys.origin, FLOOR) or b"")


def may_skip_revisions(books: Books) -> bool:
    """A folder that took in its last output alone lacks the revisions before it."""
    return books.get(books.keys.origin, RESTORING) is not None
