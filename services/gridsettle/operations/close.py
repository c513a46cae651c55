"""Closing a month: the only thing that issues money."""

import base64
import hashlib
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal

import msgspec

from gridsettle.failures import Failure, Unavailable
from gridsettle.operations.decide import UNSIGNED, Signature
from gridsettle.operations.home import Home, Wanted
from gridsettle.operations.home import ledger_message as ledger_message
from gridsettle.reports.output import note_on
from gridsettle.settlement.deliveries import untaken
from gridsettle.settlement.doubts import Doubt
from gridsettle.settlement.nil import passed_by
from gridsettle.settlement.oversight import worded
from gridsettle.settlement.report_revisions import ReportOutcome
from gridsettle.settlement.revisions import TOO_LARGE, SiteOutcome
from gridsettle.settlement.terms import Flags, Terms
from gridsettle.settlement.walk import Scope, Source, walk
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.messages.ledger import ReportChunk, StatementsIssued, TermsSet
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.runs import Run, RunNoted
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.results import Notice

_CHUNK_BYTES = 500_000
_ROUNDS = 10


@dataclass(frozen=True)
class Order:
    month: Month
    flags: Flags = field(default_factory=Flags)
    scope: Scope = field(default_factory=Scope)
    part23_only: bool = False
    dry_run: bool = False
    signature: Signature = UNSIGNED
    plan: str | None = None
    """That of a dry run. The close issues exactly what it showed, or nothing."""

    def wanted(self, months: list[Month] | None) -> Wanted:
        return Wanted(months, self.part23_only, (self.flags.prices,))


class _Delta(msgspec.Struct):
    """Of a statement's JSON. The rest is skipped, which is several times faster than parsing it."""

    delta: Decimal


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
    accepted: list[Doubt] = field(default_factory=list)
    plan: str | None = None
    """Names all that was issued and accepted, and on which terms."""
    run: Run | None = None
    """None for a dry run, and for a close that changed nothing."""
    notices: dict[str, tuple[Notice, ...]] = field(default_factory=dict)
    """By site. Their sentences let a statement's warnings be said in Czech."""

    @property
    def is_final(self) -> bool:
        """If not, the command exits with 3."""
        return not (self.held or self.faults)

    def delta(self) -> Decimal:
        return total_czk(msgspec.json.decode(text, type=_Delta).delta for text in self.statements.values())

    def parsed_statements(self) -> Iterator[Statement]:
        return (Statement.model_validate_json(self.statements[key]) for key in sorted(self.statements))


def close(service: Home, order: Order, progress: Callable[[int, int], None] | None = None) -> Closed:
    """Issue what differs from the last issue, and do again whatever another close got to first."""
    closing = _Closing(service, order, progress)
    with service.transaction(writing=not order.dry_run, wanted=order.wanted([order.month])):
        try:
            is_done = any(service.persevere(closing.round) for _ in range(_ROUNDS))
        except Refusal:
            service.persevere(closing.end)
            raise
        service.persevere(closing.end)
        if not is_done:
            raise Failure(Sentence("operations:another_close_kept", month=order.month))
        closed = closing.closed
        if order.plan not in (None, closed.plan):
            if not (closed.statements or closed.reports):
                raise Refusal(Sentence("plan_stale", plan=order.plan or ""))
            closed.held[Sentence("operations:plan")] = (Sentence("plan_stale.part"),)
        closed.rejections = service.persevere(lambda: service.ledger.rejections(order.month.text))
    return closed


def report_records(report: Report, content: bytes) -> Iterator[Outgoing]:
    packed = zlib.compress(content)
    starts = range(0, len(packed), _CHUNK_BYTES)
    for number, start in enumerate(starts, 1):
        data = base64.b64encode(packed[start : start + _CHUNK_BYTES]).decode()
        yield ledger_message(ReportChunk(report=report, chunk=number, chunks=len(starts), data=data), report.system)


class _Closing:
    def __init__(self, home: Home, order: Order, progress: Callable[[int, int], None] | None) -> None:
        self._home = home
        self._order = order
        self._progress = progress
        self._sent: dict[tuple[str, str], bytes] = {}
        """The statements of this close whose fate is not known yet, by site and id."""
        self._sent_reports: dict[str, Report] = {}
        self._accepted: dict[tuple[str, str], Doubt] = {}
        self._terms: Terms | None = None
        self._planned: set[bytes | str] | None = None
        """Once the plan has matched: its statements, and the digests of its reports and acceptances."""
        self._run_id = order.signature.new_run(order.month)
        self._run: Run | None = None
        self._run_is_noted = False
        self.closed = Closed()

    def round(self) -> bool:
        """Returns whether all that it appended to the ledger counted."""
        home, order, closed, month = self._home, self._order, self.closed, self._order.month
        floor = home.caught_up(needs_worker=not order.dry_run)
        self._confirm()
        self._refuse_if_locked()
        record = home.ledger.terms_record(month.text)
        recorded = Terms.of(record) if record else None
        flags = home.saved.flags(order.flags, month, recorded)
        terms = self._terms = None if order.part23_only else flags.terms(month, recorded, order.scope.whom)
        is_preview = order.dry_run or (order.plan is not None and self._planned is None)
        source = home.source(month, floor, None if is_preview else terms)
        order.scope.check(source.plan)
        order.scope.check_accepted(source)
        closed.held, closed.faults, closed.notes = {}, {}, list(source.plan.notes)
        closed.notes += passed_by(source.plan, order.scope.issuer) if order.scope.nil else ()
        closed.notes += untaken(home.ledger.peer_notes(), month) if terms else ()
        issuer, network = order.scope.issuer, source.plan.network
        if terms and issuer and issuer in network.sites and not network.sites_inside(issuer):
            closed.notes.append(Sentence("operations:bills_no_site", system=issuer, month=month))
        closed.price_book = terms.book.citation if terms else None
        messages: Iterable[Outgoing] = self._messages(source, terms)
        if is_preview:
            messages = self._preview(messages)
        if order.dry_run:
            return True
        if terms and terms != recorded and not self._put_on_record(terms, record):
            return False
        if self._append(messages):
            home.ledger_applied()
        all_counted = self._confirm()
        closed.notes += home.deliver(closed.reports.values())
        return all_counted

    def end(self) -> None:
        """Note the run's figures, now that its last statement has been sent on."""
        closed, order = self.closed, self._order
        closed.accepted = sorted(self._accepted.values())
        closed.plan = self._plan_of(closed.statements.values(), closed.reports.values())
        if self._run is None:
            return
        figures = {
            "ended": order.signature.now(),
            "plan": closed.plan,
            "statements": len(closed.statements),
            "delta": closed.delta(),
            "reports": len(closed.reports),
            "held": len(closed.held) + len(closed.faults),
            "accepted": tuple(dict.fromkeys(doubt.site for doubt in closed.accepted)),
        }
        ended = self._run.model_copy(update=figures)
        self._home.append([ledger_message(RunNoted(run=ended), order.month.text)])
        self._home.ledger_applied()
        closed.run = next((run for run in self._home.ledger.runs() if run.id == ended.id), ended)

    def _refuse_if_locked(self) -> None:
        if lock := self._home.ledger.oversight(self._order.month.text).lock:
            issued = [Sentence("locked.meanwhile", count=len(self.closed.statements))] if self._run else []
            raise Refusal(worded(lock), *issued)

    def _preview(self, messages: Iterable[Outgoing]) -> list[Outgoing]:
        """Settle the whole month before anything is appended."""
        order, self._accepted = self._order, {}
        kept = [message for message in messages if not order.dry_run]
        if order.plan not in (None, self._plan_of(self._sent.values(), self._sent_reports.values())):
            raise Refusal(Sentence("plan_stale", plan=order.plan or ""))
        if order.dry_run:
            self.closed.statements = {key: text for (_, key), text in self._sent.items()}
            self.closed.reports = self._sent_reports
        else:
            digests = (*(r.sha256 for r in self._sent_reports.values()), *(seen for _, seen in self._accepted))
            self._planned = {*self._sent.values(), *digests}
        return kept

    def _plan_of(self, statements: Iterable[bytes], reports: Iterable[Report]) -> str:
        terms, files = self._terms and self._terms.name, sorted((report.id, report.sha256) for report in reports)
        plan = hashlib.sha256(repr((self._order.month.text, terms, files, sorted(self._accepted))).encode())
        for text in sorted(statements):
            plan.update(text)
        return plan.hexdigest()[:16]

    def _is_unplanned(self, *contents: bytes | str) -> bool:
        return self._planned is not None and not self._planned.issuperset(contents)

    def _put_on_record(self, terms: Terms, replaces: TermsSet | None) -> bool:
        """False if a lock came first."""
        home, month = self._home, self._order.month
        self._append([ledger_message(terms.record(month, replaces), month.text)])
        home.ledger_applied(forwarded=False)
        if home.ledger.terms(month.text) == terms:
            return True
        if home.ledger.oversight(month.text).lock:
            return False
        raise Unavailable(Sentence("operations:another_close_keeps", month=month))

    def _append(self, messages: Iterable[Outgoing]) -> int:
        """The run goes before its first record, so that even a close that is cut off says who began it and why."""

        def after_the_run() -> Iterator[Outgoing]:
            for position, message in enumerate(messages):
                if position == 0 and not self._run_is_noted:
                    yield ledger_message(RunNoted(run=self._begun()), self._order.month.text)
                yield message

        count = self._home.append(after_the_run())
        self._run_is_noted |= count > 0
        return count

    def _begun(self) -> Run:
        month, signature = self._order.month.text, self._order.signature
        self._run = self._run or Run(
            id=self._run_id, month=month, actor=signature.name, reason=signature.reason, began=signature.now()
        )
        return self._run

    def _messages(self, source: Source, terms: Terms | None) -> Iterator[Outgoing]:
        order, accepted = self._order, set[tuple[str, str]]()
        for outcome in walk(source, terms, order.scope, self._progress):
            for doubt in outcome.accepted:
                if (key := (doubt.site, doubt.seen)) not in accepted and not self._is_unplanned(doubt.seen):
                    accepted.add(key)
                    self._accepted[key] = doubt
                    decision = order.signature.on("accept", order.month, doubt.site, doubt.seen, doubt.cause)
                    yield ledger_message(decision, doubt.site)
            yield from self._site(outcome) if isinstance(outcome, SiteOutcome) else self._report(outcome)
        idle = order.scope.accept.difference(site for site, _ in self._accepted)
        self.closed.notes += [Sentence("nothing_to_accept", site=ean) for ean in sorted(idle)]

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
            elif self._is_unplanned(*texts):
                self.closed.held[outcome.ean] = (Sentence("plan_stale.part"),)
            else:
                self._sent |= {(outcome.ean, s.id): text for s, text in zip(outcome.issues, texts, strict=True)}
                if outcome.draft and outcome.draft.notices:
                    self.closed.notices[outcome.ean] = outcome.draft.notices
                yield Outgoing(Topic.LEDGER, outcome.ean, StatementsIssued.json_of(texts, self._run_id))

    def _report(self, outcome: ReportOutcome) -> Iterator[Outgoing]:
        name, report = Sentence("operations:part", part=outcome.draft.part, system=outcome.draft.system), outcome.issue
        if outcome.draft.part == 23 and outcome.is_own and not report:  # activations can come after it was issued
            self.closed.notes += outcome.draft.notes
        if outcome.holds:
            self.closed.held[name] = outcome.holds
        elif report and self._is_unplanned(report.sha256):
            self.closed.held[name] = (Sentence("plan_stale.part"),)
        elif report:
            self._sent_reports[report.id] = report
            if note := note_on(outcome):
                self.closed.notes.append(note)
            yield from report_records(report, outcome.draft.content)

    def _confirm(self) -> bool:
        """Sort what was sent into what counted and what did not."""
        ledger, month = self._home.ledger, self._order.month.text
        if self._run is None or not (self._sent or self._sent_reports):
            self._sent, self._sent_reports = {}, {}
            return True
        won = {key: self._sent[site, key] for site, key in ledger.as_issued(month, self._sent)}
        issued = {report.id: report for report in ledger.reports(month)}
        won_reports = {key: report for key, report in self._sent_reports.items() if issued.get(key) == report}
        self.closed.statements |= won
        self.closed.reports |= won_reports
        all_counted = len(won) == len(self._sent) and len(won_reports) == len(self._sent_reports)
        self._sent, self._sent_reports = {}, {}
        return all_counted
