"""What is missing, in conflict, rejected, pending or overdue in a month, by system."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import datetime
from decimal import Decimal
from operator import not_

from pydantic import BaseModel, Field

from gridsettle.monitoring.issuer import configured_issuer
from gridsettle.settlement.deliveries import Delivery, PeerContact, ReportKey, month_reports
from gridsettle.settlement.report_revisions import ReportOutcome
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Terms, has_binding_book
from gridsettle.settlement.walk import Scope, Source, walk
from gridsettle.store.ledger import Ledger
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.months import Month, stamp
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Exact, Said


class Waiting(BaseModel):
    """Something that only a person can move on."""

    since: str | None = Field(default=None, description="Null for a review in a folder, which nothing watches.")
    seconds: int | None = None
    actor: str | None = Field(default=None, description="Who placed the hold or the lock.")
    reason: str | None = None


class SystemStatus(BaseModel):
    sites: int = 0
    issued: int = 0
    missing_quarter_hours: int = 0
    missing: dict[str, int] = Field(default_factory=dict, description="Missing quarter-hours so far, by site.")
    conflicts: dict[str, list[str]] = Field(default_factory=dict, description="By site.")
    faults: dict[str, str] = Field(default_factory=dict, description="Sites that cannot be settled, with the cause.")
    held: dict[str, list[str]] = Field(
        default_factory=dict, description="What a close would pass by, with the reasons."
    )
    rejected: list[str] = Field(default_factory=list, description="The ids of unresolved rejections.")
    pending: list[str] = Field(default_factory=list, description="Sites and reports that differ from their last issue.")
    pending_czk: Exact = Decimal("0.00")
    overdue: list[str] = Field(default_factory=list, description="Sites and reports never issued, past the deadline.")
    review: dict[str, Waiting] = Field(
        default_factory=dict, exclude_if=not_, description="Sites that are held for review. `held` says why."
    )
    on_hold: dict[str, Waiting] = Field(
        default_factory=dict, exclude_if=not_, description="Sites that a person keeps out of closes."
    )


class MonthStatus(BaseModel):
    month: str
    deadlines: dict[Duty, str]
    systems: dict[str, SystemStatus]
    rejected: list[str] = Field(description="The ids of unresolved rejections that belong to no known system.")
    unclaimed: list[str] = Field(description="EANs with values that no site in service names.")
    notes: list[Said]
    lock: Waiting | None = Field(default=None, exclude_if=not_, description="No close touches a locked month.")
    reports: list[Delivery] = Field(default_factory=list, exclude_if=not_, description="Parts 23 and 24, out and in.")
    peers: dict[str, PeerContact] = Field(default_factory=dict, exclude_if=not_, description="By system.")


def status_of(
    source: Source,
    ledger: Ledger,
    heard: Iterable[str],
    default_terms: Callable[[Month], Terms],
    scope: Scope,
    now: datetime,
) -> MonthStatus:
    """`heard` has the EANs with values. With systems in `scope`, nothing about any other is told."""
    month = source.plan.month
    oversight, in_review = ledger.oversight(month.text), ledger.in_review_since(month.text)
    scope.check(source.plan)
    notes = list(source.plan.notes) if scope.is_whole else []
    try:
        terms: Terms | None = ledger.terms(month.text) or default_terms(month)
    except Refusal as refusal:
        terms = None
        notes.append(str(refusal))
    notes += _lacking_prices(month, terms, ledger.terms(month.plus(1).text), default_terms)
    systems: defaultdict[str, SystemStatus] = defaultdict(SystemStatus)
    drafted: list[ReportKey] = []
    for outcome in walk(source, terms, scope):
        if isinstance(outcome, ReportOutcome):
            drafted.append((outcome.draft.part, outcome.draft.system))
            _add_report(systems[outcome.draft.system], outcome, month, now)
            continue
        for share in outcome.by_operator():
            if share.issuer and scope.issuer in (None, share.issuer) and (share.draft or share.fault or share.last):
                _add_site(systems[share.issuer], share, month, now)
                if share.review and share.pending:
                    systems[share.issuer].review[share.ean] = _waiting(in_review.get(share.ean), now)
                if hold := oversight.hold_on(share.ean):
                    systems[share.issuer].on_hold[share.ean] = _decided(hold, now)
    network = source.plan.network
    owners = {e: network.operator_of(ean) for ean, site in network.sites.items() for e in (ean, *site.meter_eans())}
    unplaced: list[Rejected] = []
    for rejected in ledger.rejections(month.text):
        if rejected.ean in owners:
            systems[owners[rejected.ean]].rejected.append(rejected.id)
        else:
            unplaced.append(rejected)
    issued, peers = ledger.reports(month.text), ledger.peer_notes()
    reports = month_reports(source.plan, issued, drafted, scope.issuer or configured_issuer())
    deliveries = reports.deliveries(ledger.receipts([report.id for report in issued]), peers)
    return MonthStatus(
        month=month.text,
        deadlines={duty: stamp(deadline(duty, month)) for duty in Duty},
        systems={name: systems[name] for name in sorted(systems) if scope.has_system(name)},
        rejected=[rejected.id for rejected in unplaced] if scope.is_whole else [],
        unclaimed=sorted(set(heard) - owners.keys()) if scope.is_whole else [],
        notes=notes,
        reports=[each for each in deliveries if scope.has_system(each.sender) or scope.has_system(each.recipient)],
        peers={peer: note.contact for peer, note in peers.items()} if scope.is_whole else {},
        lock=_decided(oversight.lock, now) if oversight.lock else None,
    )


def _lacking_prices(
    month: Month, terms: Terms | None, following: Terms | None, default_terms: Callable[[Month], Terms]
) -> list[str]:
    """A year's prices must be there before it begins, so the next month is warned of too."""
    lacking = [month] if terms and not (terms.book.binding or has_binding_book(default_terms, month)) else []
    if not ((following and following.book.binding) or has_binding_book(default_terms, month.plus(1))):
        lacking.append(month.plus(1))
    return [Sentence("no_binding_book", month=each.text) for each in lacking]


def _waiting(since: datetime | None, now: datetime) -> Waiting:
    return Waiting(since=stamp(since), seconds=max(0, int((now - since).total_seconds()))) if since else Waiting()


def _decided(decision: Decision, now: datetime) -> Waiting:
    signed = {"actor": decision.actor, "reason": decision.reason}
    return _waiting(datetime.fromisoformat(decision.at), now).model_copy(update=signed)


def _add_site(system: SystemStatus, outcome: SiteOutcome, month: Month, now: datetime) -> None:
    ean, draft = outcome.ean, None if outcome.to_check else outcome.draft
    system.sites += 1
    system.issued += outcome.last is not None
    if outcome.fault:
        system.faults[ean] = outcome.fault
    elif outcome.holds:
        system.held[ean] = list(outcome.holds)
    if outcome.pending:
        system.pending.append(ean)
        system.pending_czk += outcome.pending.delta
    if outcome.last is None and now >= deadline(Duty.STATEMENTS, month):
        system.overdue.append(ean)
    if draft is None:
        return
    missing = draft.statement.missing_quarter_hours
    if now < month.end:  # quarter-hours that have not ended yet are not missing
        ended = max(0, month.slot_of(now))
        missing = max((int(f.gaps[:ended].sum()) for f in draft.result.feeds if f.gaps is not None), default=0)
    if missing:
        system.missing[ean] = missing
        system.missing_quarter_hours += missing
    if conflicts := [notice.text for notice in draft.notices if notice.kind == "conflict"]:
        system.conflicts[ean] = conflicts


def _add_report(system: SystemStatus, outcome: ReportOutcome, month: Month, now: datetime) -> None:
    if not (outcome.is_own and outcome.differs):
        return
    name = Sentence("operations:part_alone", part=outcome.draft.part)
    system.pending.append(name)
    if outcome.holds:
        system.held[name] = list(outcome.holds)
    if outcome.last is None and now >= deadline(Duty.PART23 if outcome.draft.part == 23 else Duty.PART24, month):
        system.overdue.append(name)
