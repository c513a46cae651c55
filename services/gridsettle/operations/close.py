"""Closing a month: the only thing that issues money."""

import base64
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from pydantic_core import from_json

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure
from gridsettle.operations.service.session import Service
from gridsettle.reports.output import note_on
from gridsettle.settlement.report_revisions import ReportOutcome
from gridsettle.settlement.revisions import TOO_LARGE, SiteOutcome
from gridsettle.settlement.terms import Flags, Terms
from gridsettle.settlement.walk import Scope, walk
from gridsettle.store import issues, rejections
from gridsettle.store.source import StoredMonth
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.messages.ledger import LedgerModel, ReportChunk, StatementsIssued
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.billing.money import total_czk

_CHUNK_BYTES = 500_000
_ROUNDS = 10


@dataclass(frozen=True)
class Order:
    month: Month
    flags: Flags = field(default_factory=Flags)
    scope: Scope = field(default_factory=Scope)
    part23_only: bool = False
    dry_run: bool = False


@dataclass
class Closed:
    """What was issued, or in a dry run would be."""

    statements: dict[str, bytes] = field(default_factory=dict)
    """As JSON, by id: a country's statements would take a gigabyte as objects."""
    reports: dict[str, Report] = field(default_factory=dict)
    held: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Sites and reports that are not final, with the reasons."""
    faults: dict[str, str] = field(default_factory=dict)
    price_book: str | None = None
    notes: list[str] = field(default_factory=list)
    rejections: list[Rejected] = field(default_factory=list)

    @property
    def is_final(self) -> bool:
        """If not, the command exits with 3."""
        return not (self.held or self.faults)

    def delta(self) -> Decimal:
        return total_czk(Decimal(from_json(text)["delta"]) for text in self.statements.values())

    def parsed_statements(self) -> Iterator[Statement]:
        return (Statement.model_validate_json(self.statements[key]) for key in sorted(self.statements))


def ledger_message(record: LedgerModel, key: str) -> Outgoing:
    return Outgoing(Topic.LEDGER, key, record.model_dump_json().encode())


def close(service: Service, order: Order, progress: Callable[[int, int], None] | None = None) -> Closed:
    """Issue what differs from the last issue, and do again whatever another close got to first."""
    closing = _Closing(service, order, progress)
    for _ in range(_ROUNDS):
        if service.persevere(closing.round):
            closing.closed.rejections = service.persevere(
                lambda: rejections.unresolved(service.store, order.month.text)
            )
            return closing.closed
    raise Failure(f"Another close of {order.month} kept issuing first. Run it again once that one has ended.")


class _Closing:
    def __init__(self, service: Service, order: Order, progress: Callable[[int, int], None] | None) -> None:
        self._service = service
        self._order = order
        self._progress = progress
        self._sent: dict[tuple[str, str], bytes] = {}
        """The statements of this close whose fate is not known yet, by site and id."""
        self._sent_reports: dict[str, Report] = {}
        self.closed = Closed()

    def round(self) -> bool:
        """Returns whether all that it appended to the ledger counted."""
        service, order, closed = self._service, self._order, self.closed
        floor = service.caught_up(needs_worker=not order.dry_run)
        self._confirm()
        record = issues.terms_record(service.store, order.month.text)
        recorded = Terms.of(record) if record else None
        terms = None if order.part23_only else order.flags.terms(order.month, recorded, order.scope.whom)
        source = StoredMonth(service.mirror, order.month, floor, None if order.dry_run else terms)
        order.scope.check(source.plan)
        if terms and terms != recorded and not order.dry_run:
            service.broker.send([ledger_message(terms.record(order.month, record), order.month.text)])
            service.ledger_applied(forwarded=False)
        closed.held, closed.faults, closed.notes = {}, {}, list(source.plan.notes)
        closed.price_book = terms.book.citation if terms else None
        messages = self._messages(source, terms)
        if order.dry_run:
            for _ in messages:
                pass
            closed.statements = {key: text for (_, key), text in self._sent.items()}
            closed.reports = self._sent_reports
            return True
        if service.broker.send(messages):
            service.ledger_applied()
        all_counted = self._confirm()
        if service.settings.reports:
            for report in closed.reports.values():
                write_whole(service.settings.reports / report.file, issues.report_content(service.store, report))
        return all_counted

    def _messages(self, source: StoredMonth, terms: Terms | None) -> Iterator[Outgoing]:
        for outcome in walk(source, terms, self._order.scope, self._progress):
            yield from self._site(outcome) if isinstance(outcome, SiteOutcome) else self._report(outcome)

    def _site(self, outcome: SiteOutcome) -> Iterator[Outgoing]:
        if not outcome.concerns_issuer:
            return
        if outcome.fault:
            self.closed.faults[outcome.ean] = outcome.fault
        elif outcome.holds:
            self.closed.held[outcome.ean] = outcome.holds
        elif outcome.issues:
            texts = [statement.model_dump_json().encode() for statement in outcome.issues]
            if sum(map(len, texts)) > MAX_MESSAGE_BYTES - 1_000:
                self.closed.faults[outcome.ean] = TOO_LARGE
                return
            self._sent |= {(outcome.ean, s.id): text for s, text in zip(outcome.issues, texts, strict=True)}
            yield Outgoing(Topic.LEDGER, outcome.ean, StatementsIssued.json_of(texts))

    def _report(self, outcome: ReportOutcome) -> Iterator[Outgoing]:
        if outcome.holds:
            self.closed.held[f"Part {outcome.draft.part} of {outcome.draft.system}"] = outcome.holds
        if report := outcome.issue:
            self._sent_reports[report.id] = report
            if note := note_on(outcome):
                self.closed.notes.append(note)
            packed = zlib.compress(outcome.draft.content)
            starts = range(0, len(packed), _CHUNK_BYTES)
            for number, start in enumerate(starts, 1):
                data = base64.b64encode(packed[start : start + _CHUNK_BYTES]).decode()
                chunk = ReportChunk(report=report, chunk=number, chunks=len(starts), data=data)
                yield ledger_message(chunk, report.system)

    def _confirm(self) -> bool:
        """Sort what was sent into what counted and what did not."""
        store, month = self._service.store, self._order.month.text
        if self._order.dry_run or not (self._sent or self._sent_reports):
            self._sent, self._sent_reports = {}, {}
            return True
        won = {key: self._sent[site, key] for site, key in issues.as_issued(store, month, self._sent)}
        issued = {report.id: report for report in issues.reports(store, month)}
        won_reports = {key: report for key, report in self._sent_reports.items() if issued.get(key) == report}
        self.closed.statements |= won
        self.closed.reports |= won_reports
        all_counted = len(won) == len(self._sent) and len(won_reports) == len(self._sent_reports)
        self._sent, self._sent_reports = {}, {}
        return all_counted
