"""Ingest of the ledger. The first record of an id wins, and only that one is forwarded."""

import base64
import hashlib
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, TypeAdapter
from pydantic_core import from_json

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure
from gridsettle.pipeline.acceptance import Unacceptable, accepted, rejection
from gridsettle.pipeline.books import Books
from gridsettle.pipeline.decisions import apply_decision, apply_run, bars_of, count_for_run, is_barred
from gridsettle.pipeline.invoices import apply_counter, apply_invoices
from gridsettle.pipeline.receipts import apply_receipt
from gridsettle.pipeline.restoring import apply_floor, apply_restore, may_skip_revisions
from gridsettle.pipeline.voids import apply_void
from gridsettle.pipeline.widening import apply_widened
from gridsettle.settlement.report_revisions import file_name
from gridsettle.settlement.terms import Terms, books_of
from gridsettle.store import rejections as rejection_store
from gridsettle.store.commit import Commit
from gridsettle.store.marks import DEFAULT_TERMS, EVERY_MONTH, OTHER_TERMS, mark_of
from gridsettle.store.report_copies import copy_later
from gridsettle.store.snapshots import restamp
from gridsettle.stream.batches import Batch, Record
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.invoices import InvoiceCounter, InvoicesIssued
from gridsettle_contracts.messages.ledger import (
    LEDGER_FORMAT,
    LedgerModel,
    LedgerRecord,
    MonthArchived,
    RejectionsResolved,
    ReportChunk,
    StatementsIssued,
    TermsSet,
)
from gridsettle_contracts.messages.ledger_input import BookLoaded, MessageVoided
from gridsettle_contracts.messages.receipts import ReportAnswered
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.restoring import FloorSet, RestoreNoted
from gridsettle_contracts.messages.runs import RunNoted
from gridsettle_contracts.messages.sites import verify_system
from gridsettle_contracts.messages.widening import RulesWidened
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import Outgoing, Topic

_Record = Annotated[LedgerRecord | BookLoaded | MessageVoided, Field(discriminator="kind")]
_RECORDS: TypeAdapter[_Record] = TypeAdapter(_Record)


def parse_record(value: bytes, timestamp_ms: int) -> _Record:
    try:
        record = _RECORDS.validate_json(value)
    except ValueError:
        _stop_if_newer(value)
        raise
    if record.format > LEDGER_FORMAT:
        _stop_if_newer(value)
    if isinstance(record, TermsSet):
        Terms.of(record)
    elif isinstance(record, BookLoaded):
        books_of(record)
    elif isinstance(record, StatementsIssued):
        Month.parse(record.statements[0].month)
    elif isinstance(record, ReportChunk):
        report = record.report
        if report.file != file_name(
            report.part, verify_system(report.system), Month.parse(report.month).text, report.revision
        ):
            raise Unacceptable("invalid", "the report's file name does not match it")
    return record


def _stop_if_newer(value: bytes) -> None:
    try:
        found = from_json(value)["format"]
    except (ValueError, TypeError, KeyError):
        return
    if isinstance(found, int) and found > LEDGER_FORMAT:
        raise Failure(
            f"The ledger holds format {found}, and this release reads up to {LEDGER_FORMAT}. Upgrade gridsettle."
        )


def apply_ledger(commit: Commit, batch: Batch, rejections: list[Rejected], reports: Path | None) -> None:
    books = Books(commit, reports)
    records = list(accepted(batch, parse_record, rejections))
    firsts = [message.statements[0] for _, message in records if isinstance(message, StatementsIssued)]
    books.fetch([(books.keys.issued(statement.month), statement.site) for statement in firsts])
    books.fetch(list({bar for statement in firsts for bar in bars_of(books, statement.month, statement.site)}))
    for record, message in records:
        try:
            KINDS[type(message)](books, message, record)
        except Unacceptable as fault:
            rejections.append(rejection(batch, record, fault))


def _archive(books: Books, record: MonthArchived, at: Record) -> None:
    books.commit.when_full = True  # archiving is the way out of a full Redis
    held = books.get(books.keys.archives, record.month)
    if record.replaces == (MonthArchived.model_validate_json(held).sha256 if held else None):
        books.put(books.keys.archives, record.month, record.model_dump_json().encode())


def _resolved(books: Books, record: RejectionsResolved, at: Record) -> None:
    rejection_store.resolve(books.commit, record.ids)


def _book(books: Books, record: BookLoaded, at: Record) -> None:
    books.commit.do("LPUSH", books.keys.books, record.model_dump_json())
    books.commit.mark({mark_of(DEFAULT_TERMS, EVERY_MONTH): at.timestamp})


def _terms(books: Books, record: TermsSet, at: Record) -> None:
    commit = books.commit
    last = books.get(commit.keys.terms, record.month)
    if record.revision == (from_json(last)["revision"] if last else 0) + 1 and not is_barred(books, record.month):
        books.put(commit.keys.terms, record.month, record.model_dump_json().encode())
        commit.do("SADD", commit.keys.months, record.month)
        commit.mark({mark_of(OTHER_TERMS, record.month): at.timestamp})


def _statements(books: Books, record: StatementsIssued, at: Record) -> None:
    commit, site, month = books.commit, record.statements[0].site, record.statements[0].month
    last = books.get(commit.keys.issued(month), site)
    revision = from_json(last)["revision"] if last else 0
    skipped = (record.statements[0].revision or 0) - revision - 1
    if skipped < 0 or (skipped and not may_skip_revisions(books)) or is_barred(books, month, site):
        return
    for statement in record.statements:
        if last:
            commit.do("HSET", commit.keys.superseded(month), f"{site}/{month}/{revision}", last)
        last, revision = statement.model_dump_json().encode(), statement.revision
        commit.send([Outgoing(Topic.CHARGES, site, last)])
    books.put(commit.keys.issued(month), site, last)
    count_for_run(books, record)
    restamp(commit, month, site)
    commit.mark({mark_of(site, month): at.timestamp})


def _report_chunk(books: Books, record: ReportChunk, at: Record) -> None:
    report, keys = record.report, books.commit.keys
    issued, waiting = keys.reports(report.month), keys.report_chunks(report.month)
    fields = [f"{report.id}/{report.sha256}/{n}/{record.chunks}" for n in range(1, record.chunks + 1)]
    lost = books.get(issued, report.id) is not None or is_barred(books, report.month)
    books.put(waiting, f"{report.id}/{report.sha256}/{record.chunk}/{record.chunks}", record.data.encode())
    pieces = [books.get(waiting, field) for field in fields]
    if all(pieces) or lost:
        for field in fields:
            books.put(waiting, field, None)
    if lost or not all(pieces):
        return
    try:
        packed = b"".join(base64.b64decode(piece or b"") for piece in pieces)
        content = zlib.decompressobj().decompress(packed, report.size_bytes + 1)
    except (ValueError, OverflowError, zlib.error):
        content = None
    if content is None or hashlib.sha256(content).hexdigest() != report.sha256:
        raise Unacceptable("invalid", "the report's chunks do not add up to its SHA-256")
    if books.reports:
        try:
            write_whole(books.reports / report.file, content)
        except OSError:
            copy_later(books.commit, report)
    announcement = report.model_dump_json().encode()
    books.put(issued, report.id, announcement)
    books.put(keys.report_files(report.month), report.id, packed)
    books.commit.do("SADD", keys.months, report.month)
    books.commit.send([Outgoing(Topic.REPORTS, report.system, announcement)])


KINDS: dict[type[LedgerModel], Callable[[Books, Any, Record], None]] = {
    TermsSet: _terms,
    StatementsIssued: _statements,
    ReportChunk: _report_chunk,
    MonthArchived: _archive,
    RejectionsResolved: _resolved,
    ReportAnswered: apply_receipt,
    RulesWidened: apply_widened,
    RestoreNoted: apply_restore,
    FloorSet: apply_floor,
    BookLoaded: _book,
    MessageVoided: apply_void,
    Decision: apply_decision,
    RunNoted: apply_run,
    InvoicesIssued: apply_invoices,
    InvoiceCounter: apply_counter,
}
"""How each member of `LedgerRecord` is applied, given the record and the Kafka message that it came in."""
