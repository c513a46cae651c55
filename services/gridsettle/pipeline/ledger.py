"""Ingest of the ledger. The first record of an id wins, and only that one is forwarded."""

import base64
import hashlib
import zlib
from pathlib import Path

from pydantic import TypeAdapter
from pydantic_core import from_json

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure, Unavailable
from gridsettle.pipeline.acceptance import Unacceptable, accepted, rejection
from gridsettle.settlement.report_revisions import file_name
from gridsettle.settlement.terms import Terms
from gridsettle.store import rejections as rejection_store
from gridsettle.store.commit import Commit
from gridsettle.store.marks import OTHER_TERMS, mark_of
from gridsettle.store.snapshots import restamp
from gridsettle.stream.batches import Batch
from gridsettle_contracts.messages.ledger import (
    LEDGER_FORMAT,
    LedgerRecord,
    MonthArchived,
    ReportChunk,
    StatementsIssued,
    TermsSet,
)
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.sites import verify_system
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import Outgoing, Topic

_RECORDS: TypeAdapter[LedgerRecord] = TypeAdapter(LedgerRecord)


def parse_record(value: bytes, timestamp_ms: int) -> LedgerRecord:
    try:
        record = _RECORDS.validate_json(value)
    except ValueError:
        _stop_if_newer(value)
        raise
    if record.format > LEDGER_FORMAT:
        _stop_if_newer(value)
    if isinstance(record, TermsSet):
        Terms.of(record)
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


class _Books:
    """Hashes as they will be once the commit is applied. Only the ledger writes them, so its offset guards them."""

    def __init__(self, commit: Commit) -> None:
        self.commit = commit
        self._known: dict[tuple[str, str], bytes | None] = {}

    def fetch(self, fields: list[tuple[str, str]]) -> None:
        if fields:
            replies = self.commit.store.atomically([("HGET", *field) for field in fields])
            self._known = dict(zip(fields, replies, strict=True)) | self._known

    def get(self, key: str, field: str) -> bytes | None:
        if (key, field) not in self._known:
            self.fetch([(key, field)])
        return self._known[key, field]

    def put(self, key: str, field: str, value: bytes | None) -> None:
        self._known[key, field] = value
        self.commit.do(*(("HDEL", key, field) if value is None else ("HSET", key, field, value)))


def apply_ledger(commit: Commit, batch: Batch, rejections: list[Rejected], reports: Path | None) -> None:
    books, keys = _Books(commit), commit.keys
    records = list(accepted(batch, parse_record, rejections))
    firsts = [message.statements[0] for _, message in records if isinstance(message, StatementsIssued)]
    books.fetch([(keys.issued(statement.month), statement.site) for statement in firsts])
    for record, message in records:
        if isinstance(message, StatementsIssued):
            _statements(books, message, record.timestamp)
        elif isinstance(message, ReportChunk):
            try:
                _report_chunk(books, message, reports)
            except Unacceptable as fault:
                rejections.append(rejection(batch, record, fault))
        elif isinstance(message, TermsSet):
            _terms(books, message, record.timestamp)
        elif isinstance(message, MonthArchived):
            held = books.get(keys.archives, message.month)
            if message.replaces == (MonthArchived.model_validate_json(held).sha256 if held else None):
                books.put(keys.archives, message.month, message.model_dump_json().encode())
        else:
            rejection_store.resolve(commit, message.ids)


def _terms(books: _Books, record: TermsSet, timestamp_ms: int) -> None:
    commit = books.commit
    last = books.get(commit.keys.terms, record.month)
    if record.revision == (from_json(last)["revision"] if last else 0) + 1:
        books.put(commit.keys.terms, record.month, record.model_dump_json().encode())
        commit.do("SADD", commit.keys.months, record.month)
        commit.mark({mark_of(OTHER_TERMS, record.month): timestamp_ms})


def _statements(books: _Books, record: StatementsIssued, timestamp_ms: int) -> None:
    commit, site, month = books.commit, record.statements[0].site, record.statements[0].month
    last = books.get(commit.keys.issued(month), site)
    revision = from_json(last)["revision"] if last else 0
    if record.statements[0].revision != revision + 1:
        return
    for statement in record.statements:
        if last:
            commit.do("HSET", commit.keys.superseded(month), f"{site}/{month}/{revision}", last)
        last, revision = statement.model_dump_json().encode(), revision + 1
        commit.send([Outgoing(Topic.CHARGES, site, last)])
    books.put(commit.keys.issued(month), site, last)
    restamp(commit, month, site)
    commit.mark({mark_of(site, month): timestamp_ms})


def _report_chunk(books: _Books, record: ReportChunk, folder: Path | None) -> None:
    report, keys = record.report, books.commit.keys
    issued, waiting = keys.reports(report.month), keys.report_chunks(report.month)
    fields = [f"{report.id}/{report.sha256}/{n}/{record.chunks}" for n in range(1, record.chunks + 1)]
    lost = books.get(issued, report.id) is not None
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
    if folder:
        try:
            write_whole(folder / report.file, content)
        except OSError as error:
            raise Unavailable(f"GRIDSETTLE_REPORTS cannot be written: {error}") from None
    announcement = report.model_dump_json().encode()
    books.put(issued, report.id, announcement)
    books.put(keys.report_files(report.month), report.id, packed)
    books.commit.do("SADD", keys.months, report.month)
    books.commit.send([Outgoing(Topic.REPORTS, report.system, announcement)])
