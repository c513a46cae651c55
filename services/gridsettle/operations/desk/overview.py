"""A month at a glance: what is final, what waits and on whom, and what to do next."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from gridsettle.settlement.report_revisions import ReportOutcome
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.walk import Outcome
from gridsettle.typed_input.text import fold
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.money import ZERO_CZK, total_czk
from gridsettle_tariffs.electricity.results import Hold

PAGE_ROWS = 50


class State(StrEnum):
    """In the order in which sites need a person."""

    FAULT = "fault"
    REVIEW = "review"
    GAPS = "gaps"
    EXPECTING = "expecting"
    HELD = "held"
    ON_HOLD = "on_hold"
    CORRECTION = "correction"
    READY = "ready"
    FINAL = "final"
    CHECK = "check"


WAITING = (State.FAULT, State.REVIEW, State.GAPS, State.EXPECTING, State.HELD, State.ON_HOLD)
_URGENCY = {state: position for position, state in enumerate(State)}


class SiteRow(NamedTuple):
    ean: str
    name: str
    operator: str
    state: State
    total: Decimal | None
    delta: Decimal = ZERO_CZK
    """What is yet to be issued."""
    revision: int = 0


class OwedReport(NamedTuple):
    """A Part 23 or 24 that differs from its last issue."""

    part: int
    system: str
    holds: tuple[str, ...] = ()


ORDERS: Mapping[str, Callable[[SiteRow], Any]] = {
    "state": lambda row: _URGENCY[row.state],
    "name": lambda row: fold(row.name or row.ean),
    "operator": lambda row: row.operator,
    "total": lambda row: row.total or 0,
    "delta": lambda row: row.delta,
}


class Page(NamedTuple):
    rows: list[SiteRow]
    number: int
    pages: int
    found: int


@dataclass(frozen=True)
class Overview:
    month: Month
    rows: list[SiteRow]
    """By EAN."""
    owed: list[OwedReport] = field(default_factory=list)
    lock: Decision | None = None
    notes: list[str] = field(default_factory=list)
    unclaimed: list[str] = field(default_factory=list)
    """EANs with values that no site names."""
    systems: Mapping[str, str] = field(default_factory=dict)
    """The names of the LDSs, since one that is not billed here has no row."""
    owes_invoices: bool = False
    """Known only in a folder that has an issuer."""

    @cached_property
    def counts(self) -> Counter[State]:
        return Counter(row.state for row in self.rows)

    @cached_property
    def names(self) -> dict[str, str]:
        return {**self.systems, **{row.ean: row.name for row in self.rows}}

    @cached_property
    def own(self) -> list[SiteRow]:
        return [row for row in self.rows if row.state is not State.CHECK]

    @cached_property
    def total(self) -> Decimal:
        return total_czk(row.total for row in self.own if row.total)

    @cached_property
    def pending(self) -> Decimal:
        return total_czk(row.delta for row in self.own)

    @property
    def waiting(self) -> dict[State, int]:
        return {state: self.counts[state] for state in WAITING if self.counts[state]}

    @property
    def ready(self) -> int:
        return self.counts[State.READY] + self.counts[State.CORRECTION]

    def next_deadline(self, now: datetime) -> tuple[Duty, datetime]:
        """Once all have passed, that of the statements."""
        ahead = sorted((deadline(duty, self.month), duty) for duty in Duty if deadline(duty, self.month) > now)
        return (ahead[0][1], ahead[0][0]) if ahead else (Duty.STATEMENTS, deadline(Duty.STATEMENTS, self.month))

    def is_overdue(self, now: datetime) -> bool:
        return now >= deadline(Duty.STATEMENTS, self.month) and any(not row.revision for row in self.own)

    @property
    def next_step(self) -> str:
        """`no_sites`, `locked`, `close`, `invoice`, `done`, or the state whose sites need the person."""
        if not self.rows:
            return "no_sites"
        if self.lock:
            return "locked"
        if urgent := next((state for state in (State.FAULT, State.REVIEW) if self.counts[state]), None):
            return urgent
        if self.ready or any(not report.holds for report in self.owed):
            return "close"
        return next(iter(self.waiting), "invoice" if self.owes_invoices else "done")

    def page(self, search: str = "", state: str = "", order: str = "state", number: int = 1) -> Page:
        """`order` is a key of `ORDERS`, after a minus for the reverse. The search ignores case and accents."""
        rows = [row for row in self.rows if row.state == state] if state else self.rows
        for word in fold(search).split():
            rows = [row for row in rows if word in row.ean or word in self._folded[row.ean]]
        rows = sorted(rows, key=ORDERS.get(order.lstrip("-"), ORDERS["state"]), reverse=order.startswith("-"))
        pages = max(1, -(-len(rows) // PAGE_ROWS))
        number = min(max(number, 1), pages)
        return Page(rows[(number - 1) * PAGE_ROWS : number * PAGE_ROWS], number, pages, len(rows))

    def by_name(self) -> list[SiteRow]:
        return sorted(self.rows, key=ORDERS["name"])

    @cached_property
    def _folded(self) -> dict[str, str]:
        return {row.ean: fold(row.name) for row in self.rows}


def system_names(sites: Mapping[str, Site]) -> dict[str, str]:
    return {ean: site.name for ean, site in sites.items() if site.role == "lds"}


def state_of(outcome: SiteOutcome, is_on_hold: bool) -> State:
    kinds = {notice.hold for notice in outcome.draft.holds} if outcome.draft else set()
    if not outcome.concerns_issuer:
        return State.CHECK
    if outcome.fault:
        return State.FAULT
    if is_on_hold:
        return State.ON_HOLD
    if not outcome.pending:
        return State.FINAL
    if outcome.review:
        return State.REVIEW
    if outcome.holds:
        return State.GAPS if Hold.GAP in kinds else State.EXPECTING if Hold.EXPECTED in kinds else State.HELD
    return State.CORRECTION if outcome.last else State.READY


def rows_of(
    outcomes: Iterable[Outcome], sites: Mapping[str, Site], holds: Iterable[Decision]
) -> tuple[list[SiteRow], list[OwedReport]]:
    rows, owed, on_hold = [], [], {hold.site for hold in holds}
    for outcome in outcomes:
        if isinstance(outcome, ReportOutcome):
            if outcome.is_own and outcome.differs:
                owed.append(OwedReport(outcome.draft.part, outcome.draft.system, outcome.holds))
        elif (shown := outcome.current or outcome.to_check) or outcome.fault:
            name = sites[outcome.ean].name if outcome.ean in sites else shown.name if shown else ""
            state, revision = state_of(outcome, outcome.ean in on_hold), outcome.last and outcome.last.revision
            total, delta = shown.total if shown else None, outcome.pending.delta if outcome.pending else ZERO_CZK
            rows.append(SiteRow(outcome.ean, name, outcome.operator or "", state, total, delta, revision or 0))
    return sorted(rows), owed
