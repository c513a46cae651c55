"""What is missing, in conflict, rejected, pending or overdue in a month, by system."""

from collections import defaultdict
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal

from pydantic import BaseModel, Field

from gridsettle.settlement.report_revisions import ReportOutcome
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import Scope, walk
from gridsettle.store import issues, rejections, state
from gridsettle.store.mirror import Mirror
from gridsettle.store.source import StoredMonth
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.months import Month, stamp
from gridsettle_contracts.values import Exact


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


class MonthStatus(BaseModel):
    month: str
    deadlines: dict[Duty, str]
    systems: dict[str, SystemStatus]
    rejected: list[str] = Field(description="The ids of unresolved rejections that belong to no known system.")
    unclaimed: list[str] = Field(description="EANs with values that no site in service names.")
    notes: list[str]


def month_status(
    mirror: Mirror, month: Month, default_terms: Callable[[Month], Terms], scope: Scope, now: datetime
) -> MonthStatus:
    """Of what has been ingested. With systems in `scope`, nothing about any other is told."""
    store = mirror.store
    source = StoredMonth(mirror, month, state.read_state(store).offsets)
    scope.check(source.plan)
    notes = list(source.plan.notes) if scope.is_whole else []
    try:
        terms: Terms | None = issues.recorded_terms(store, month.text) or default_terms(month)
    except Refusal as refusal:
        terms = None
        notes.append(str(refusal))
    systems: defaultdict[str, SystemStatus] = defaultdict(SystemStatus)
    for outcome in walk(source, terms, scope):
        if isinstance(outcome, ReportOutcome):
            _add_report(systems[outcome.draft.system], outcome, month, now)
            continue
        for share in outcome.by_operator():
            if share.issuer and scope.issuer in (None, share.issuer) and (share.draft or share.fault or share.last):
                _add_site(systems[share.issuer], share, month, now)
    network = source.plan.network
    owners = {e: network.operator_of(ean) for ean, site in network.sites.items() for e in (ean, *site.meter_eans())}
    unplaced: list[Rejected] = []
    for rejected in rejections.unresolved(store, month.text):
        if rejected.ean in owners:
            systems[owners[rejected.ean]].rejected.append(rejected.id)
        else:
            unplaced.append(rejected)
    heard = state.heard_from(store, month.text)
    return MonthStatus(
        month=month.text,
        deadlines={duty: stamp(deadline(duty, month)) for duty in Duty},
        systems={name: systems[name] for name in sorted(systems) if scope.has_system(name)},
        rejected=[rejected.id for rejected in unplaced] if scope.is_whole else [],
        unclaimed=sorted(set(heard) - owners.keys()) if scope.is_whole else [],
        notes=notes,
    )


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
    name = f"Part {outcome.draft.part}"
    system.pending.append(name)
    if outcome.holds:
        system.held[name] = list(outcome.holds)
    if outcome.last is None and now >= deadline(Duty.PART23 if outcome.draft.part == 23 else Duty.PART24, month):
        system.overdue.append(name)
