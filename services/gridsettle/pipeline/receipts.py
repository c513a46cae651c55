"""Ingest of the ledger's receipts."""

from gridsettle.pipeline.books import Books
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.receipts import ReportAnswered


def apply_receipt(books: Books, record: ReportAnswered, at: Record) -> None:
    books.put(books.keys.receipts, record.report, record.receipt.model_dump_json().encode())
