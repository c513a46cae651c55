"""Applying the ledger's invoices. A record that would leave a gap, or give a number twice, does not count."""

from gridsettle.pipeline.books import Books
from gridsettle.pipeline.decisions import is_barred
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.invoices import InvoiceCounter, InvoicesIssued


def apply_invoices(books: Books, record: InvoicesIssued, at: Record) -> None:
    first = record.invoices[0]
    earlier = (books.get(books.keys.invoices(first.month), first.site) or b"").splitlines()
    if record.continues(_counter(books, first.series), len(earlier)) and not is_barred(books, first.month, first.site):
        own = b"\n".join([*earlier, record.model_dump_json().encode()])
        books.put(books.keys.invoices(first.month), first.site, own)
        apply_counter(books, record.counter, at)


def apply_counter(books: Books, counter: InvoiceCounter, at: Record) -> None:
    held = _counter(books, counter.series)
    if held is None or counter.serial > held.serial:
        books.put(books.keys.invoice_counters, counter.series, counter.model_dump_json().encode())


def _counter(books: Books, series: str) -> InvoiceCounter | None:
    text = books.get(books.keys.invoice_counters, series)
    return InvoiceCounter.model_validate_json(text) if text else None
