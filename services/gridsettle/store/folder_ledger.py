"""A folder's ledger: the records of the ledger topic, in SQLite.

Only one command appends at a time, and it has seen all earlier records. So unlike on the topic, every record counts.
"""

import base64
import re
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from pydantic_core import from_json

from gridsettle.settlement.oversight import Limits, Oversight
from gridsettle.settlement.report_revisions import IssuedReport, Part
from gridsettle.store.database import Database
from gridsettle.store.ledger import Ledger
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.invoices import InvoiceCounter, InvoicesIssued
from gridsettle_contracts.messages.ledger import ReportChunk, StatementsIssued, TermsSet
from gridsettle_contracts.messages.ledger_input import BookLoaded
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.runs import Run, RunNoted
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing

_MONTH = re.compile(r"[0-9]{4}-[0-9]{2}")
_ISSUES = ("statements", "report")
_LAST_OF_EACH = "position IN (SELECT max(position) FROM records WHERE kind = ? AND month = ? GROUP BY subject)"
_LAST_OF_SERIES = """position = (SELECT max(position) FROM records
    WHERE kind = 'invoices' AND json_extract(record, '$.invoices[0].series') = ?)"""


class Row(NamedTuple):
    position: int
    basis: str | None
    record: bytes


class Issue(NamedTuple):
    statement: Statement
    position: int
    basis: str | None


def month_in(record: Mapping[str, Any]) -> str:
    """A record's own `month`, or that of the first thing that it holds. Empty if it is of no one month."""
    if record.get("kind") == "receipt":
        return next(filter(_MONTH.fullmatch, record["report"].split("/")), "")
    held = (value[0] if isinstance(value, list) and value else value for value in record.values())
    return next((part["month"] for part in (record, *held) if isinstance(part, Mapping) and "month" in part), "")


class FolderLedger(Ledger):
    def __init__(self, database: Database, limits: Limits) -> None:
        self.database = database
        self._limits = limits

    def append(self, records: Iterable[Outgoing], basis_of: Callable[[str], str | None]) -> int:
        """Inside a transaction. `basis_of` keeps a month's input, and gives its name."""
        count = 0
        for _, subject, text in records:
            record = from_json(text)
            kind, month = record["kind"], month_in(record)
            row = kind, month, subject, basis_of(month) if kind in _ISSUES else None, zlib.crc32(text), text.decode()
            self.database.rows("INSERT INTO records VALUES (NULL, ?, ?, ?, ?, ?, ?)", *row)
            count += 1
        return count

    def records(self, kind: str, month: str | None = None, subject: str | None = None) -> list[Row]:
        """Oldest first."""
        wanted = {name: value for name, value in (("kind", kind), ("month", month), ("subject", subject)) if value}
        return self._rows(" AND ".join(f"{name} = ?" for name in wanted), *wanted.values())

    def in_order(self) -> Iterator[tuple[str, str, bytes]]:
        """Every record with its kind and subject, of whatever kind it is. Few are in memory at a time."""
        query = "SELECT position, kind, subject FROM records WHERE position > ? ORDER BY position LIMIT 500"
        last = 0
        while page := self.database.rows(query, last):
            rows = self._rows("position BETWEEN ? AND ?", str(page[0][0]), str(last := page[-1][0]))
            for (_, kind, subject), row in zip(page, rows, strict=True):
                yield kind.decode(), subject.decode(), row.record

    def months(self) -> list[str]:
        """Those with terms or an issue."""
        query = "SELECT DISTINCT month FROM records WHERE kind IN ('terms', 'statements', 'report') ORDER BY month"
        return [month.decode() for [month] in self.database.rows(query)]

    def terms_record(self, month: str, before: int | None = None) -> TermsSet | None:
        """The last, or the last before a position."""
        rows = [row for row in self.records("terms", month) if before is None or row.position < before]
        return TermsSet.model_validate_json(rows[-1].record) if rows else None

    def oversight(self, month: str) -> Oversight:
        decisions = (Decision.model_validate_json(row.record) for row in self.records("decision", month))
        return Oversight.of(self._limits, decisions)

    def issued_sites(self, month: str) -> list[str]:
        query = "SELECT DISTINCT subject FROM records WHERE kind = 'statements' AND month = ? ORDER BY subject"
        return [site.decode() for [site] in self.database.rows(query, month)]

    def issues(self, month: str, site: str) -> list[Issue]:
        return list(_issues(self.records("statements", month, site)))

    def last_issues(self, month: str) -> dict[str, Issue]:
        return {issue.statement.site: issue for issue in _issues(self._rows(_LAST_OF_EACH, "statements", month))}

    def history(self, month: str, site: str) -> list[Statement]:
        return [issue.statement for issue in self.issues(month, site)]

    def as_issued(self, month: str, sent: Mapping[tuple[str, str], bytes]) -> Iterator[tuple[str, str]]:
        return iter(sent)

    def reports(self, month: str) -> list[Report]:
        found = {chunk.report.id: chunk.report for chunk, _ in self._chunks(month)}
        return sorted(found.values(), key=lambda report: (report.part, report.system, report.revision))

    def report_content(self, report: Report) -> bytes:
        pieces = (chunk.data for chunk, _ in self._chunks(report.month, report.system) if chunk.report == report)
        return zlib.decompress(b"".join(map(base64.b64decode, pieces)))

    def last_reports(self, month: str) -> dict[tuple[Part, str], IssuedReport]:
        last = {(report.part, report.system): report for report in self.reports(month)}
        return {key: IssuedReport(report.revision, self.report_content(report)) for key, report in last.items()}

    def basis_of_part23(self, month: str, system: str) -> str | None:
        return next((basis for chunk, basis in self._chunks(month, system)[::-1] if chunk.report.part == 23), None)

    def loads(self) -> list[BookLoaded]:
        """The price books that were loaded, the newest first."""
        return [BookLoaded.model_validate_json(row.record) for row in reversed(self.records("book"))]

    def runs(self) -> list[Run]:
        noted = (RunNoted.model_validate_json(row.record).run for row in self.records("run"))
        return list({run.id: run for run in noted}.values())

    def invoices(self, month: str) -> dict[str, list[InvoicesIssued]]:
        found: dict[str, list[InvoicesIssued]] = {}
        for record in (InvoicesIssued.model_validate_json(row.record) for row in self.records("invoices", month)):
            found.setdefault(record.invoices[0].site, []).append(record)
        return found

    def invoice_counter(self, series: str) -> InvoiceCounter | None:
        last = [InvoicesIssued.model_validate_json(row.record).counter for row in self._rows(_LAST_OF_SERIES, series)]
        noted = (InvoiceCounter.model_validate_json(row.record) for row in self.records("invoice_counter"))
        own = (counter for counter in (*last, *noted) if counter.series == series)
        return max(own, key=lambda counter: counter.serial, default=None)

    def _chunks(self, month: str, system: str | None = None) -> list[tuple[ReportChunk, str | None]]:
        return [(ReportChunk.model_validate_json(r.record), r.basis) for r in self.records("report", month, system)]

    def _rows(self, condition: str, *values: str) -> list[Row]:
        query = f"SELECT position, basis, checksum, record FROM records WHERE {condition} ORDER BY position"
        rows = []
        for position, basis, checksum, record in self.database.rows(query, *values):
            if not isinstance(record, bytes) or zlib.crc32(record) != checksum:
                raise self.database.damaged(Sentence("store:record_not_written", position=position))
            rows.append(Row(position, basis and basis.decode(errors="replace"), record))
        return rows


def _issues(rows: Iterable[Row]) -> Iterator[Issue]:
    for position, basis, record in rows:
        for statement in StatementsIssued.model_validate_json(record).statements:
            yield Issue(statement, position, basis)
