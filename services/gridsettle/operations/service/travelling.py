"""Which of the ledger's records go into a backup and a restore. A kind that is not named here goes as it is."""

from collections.abc import Iterable, Iterator

from pydantic_core import from_json

from gridsettle.operations.home import ledger_message
from gridsettle.store.folder_ledger import month_in
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.invoices import InvoiceCounter, InvoicesIssued
from gridsettle_contracts.messages.ledger import LedgerModel, StatementsIssued
from gridsettle_contracts.topics import Outgoing

_OF_ONE_KAFKA = frozenset({"archive", "resolved", "void", "widened", "restore"})
"""They are about the messages of these topics. What they did to the values is in the values."""


def travels(kind: str) -> bool:
    return kind not in _OF_ONE_KAFKA


def subject_of(record: LedgerModel, at: Record) -> str:
    """A folder looks up a site's records by this, and a copy of a topic may have other keys."""
    if isinstance(record, StatementsIssued | InvoicesIssued):
        return (record.statements if isinstance(record, StatementsIssued) else record.invoices)[0].site
    return (getattr(at, "key", None) or b"").decode(errors="replace")


def from_month(records: Iterable[tuple[LedgerModel, Outgoing]], first: str) -> Iterator[Outgoing]:
    """Without the records of earlier months. Where invoices go, their counter stays, so that the next follow it."""
    counters: dict[str, InvoiceCounter] = {}
    for record, message in records:
        if not first or (month_in(from_json(message.value)) or first) >= first:
            if isinstance(record, InvoicesIssued) and (counter := counters.pop(record.counter.series, None)):
                yield ledger_message(counter, counter.series)
            yield message
        elif isinstance(record, InvoicesIssued):
            counters[record.counter.series] = record.counter
    yield from (ledger_message(counter, series) for series, counter in counters.items())
