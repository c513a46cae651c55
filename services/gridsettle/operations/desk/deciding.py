"""Deciding at a desk. The token's holder is the actor, and only a plan that was shown is issued."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from pydantic_core import from_json

from gridsettle.operations.close import Closed
from gridsettle.operations.desk.desk import Desk
from gridsettle.operations.invoice import Invoiced
from gridsettle.operations.watching import Watcher
from gridsettle.tokens import Grant
from gridsettle.typed_input.faults import Faults
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.runs import Run
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

Action = Literal["hold", "release", "lock", "unlock"]


class Choices(NamedTuple):
    """The flags of `close` that the console offers."""

    accept: tuple[str, ...] = ()
    site: str | None = None
    allow_gaps: bool = False
    part23: bool = False
    nil: bool = False

    @property
    def need_a_reason(self) -> bool:
        return bool(self.accept or self.allow_gaps)


class Issue(NamedTuple):
    site: str
    name: str
    revision: int
    total: Decimal
    delta: Decimal


class PassedBy(NamedTuple):
    subject: str
    """A site's EAN, or a report's system."""
    part: str | None
    reasons: tuple[str, ...]


class Preview(NamedTuple):
    closed: Closed
    issues: list[Issue]
    """The largest delta first."""
    passed_by: list[PassedBy]
    acceptable: list[str]
    """The sites whose acceptance would lift a hold for review."""
    warnings: list[Sentence]
    """What is doubtful in a folder's files."""


def holder_of(grant: Grant) -> str:
    if grant.holder is None:
        raise Refusal(Sentence("console:may_only_read"))
    return grant.holder


def preview(desk: Desk, month: Month, choices: Choices, grant: Grant, watcher: Watcher) -> Preview:
    told: list[str] = []
    closed = _close(desk, month, choices, None, "", grant, replace(watcher, tell=told.extend))
    warnings = [note for note in told if isinstance(note, Sentence) and note.kind == "readers:warning"]
    issues = [
        Issue(each["site"], each["name"], each["revision"], Decimal(each["total"]), Decimal(each["delta"]))
        for each in map(from_json, closed.statements.values())
    ]
    held = {ean: (fault,) for ean, fault in closed.faults.items()} | closed.held
    passed_by = [_passed_by(name, reasons) for name, reasons in held.items()]
    sentences = (reason for each in passed_by for reason in each.reasons if isinstance(reason, Sentence))
    acceptable = {str(each.values["site"]) for each in sentences if each.kind in ("review", "review.spread")}
    return Preview(closed, sorted(issues, key=lambda each: -abs(each.delta)), passed_by, sorted(acceptable), warnings)


def issue(desk: Desk, month: Month, choices: Choices, plan: str, reason: str, grant: Grant, watcher: Watcher) -> Closed:
    if choices.need_a_reason:
        _require(reason)
    return _close(desk, month, choices, plan, reason, grant, watcher)


def decide(
    desk: Desk,
    action: Action,
    month: Month,
    site: str,
    reason: str,
    grant: Grant,
    watcher: Watcher,
) -> None:
    actor = holder_of(grant)
    if action in ("hold", "unlock"):
        _require(reason)
    with desk.workspace(watcher) as workspace:
        if action in ("hold", "release"):
            (workspace.hold if action == "hold" else workspace.release)(site, month, reason=reason, actor=actor)
        else:
            (workspace.lock if action == "lock" else workspace.unlock)(month, reason=reason, actor=actor)


def invoice(desk: Desk, month: Month, day: date, plan: str | None, grant: Grant, watcher: Watcher) -> Invoiced:
    """With no plan, it is the preview."""
    holder_of(grant)
    with desk.workspace(watcher) as workspace:
        return workspace.invoice(month, date=day, dry_run=plan is None, plan=plan)


def runs(desk: Desk, month: Month, grant: Grant, watcher: Watcher) -> list[Run]:
    """Newest first. One close can issue for several systems, so only a token for all of them is told of it."""
    with desk.books(watcher) as books:
        return [run for run in reversed(books.ledger.runs()) if run.month == month.text and grant.is_whole]


def _require(reason: str) -> None:
    if not reason.strip():
        raise Faults({("reason",): Problem(Sentence("console:reason_needed"))})


def _close(
    desk: Desk, month: Month, choices: Choices, plan: str | None, reason: str, grant: Grant, watcher: Watcher
) -> Closed:
    actor = holder_of(grant)
    with desk.workspace(watcher) as workspace:
        return workspace.close(
            month,
            dry_run=plan is None,
            plan=plan,
            site=choices.site,
            accept=list(choices.accept),
            allow_gaps=choices.allow_gaps or None,
            part23=choices.part23,
            nil=choices.nil,
            reason=reason,
            actor=actor,
        )


def _passed_by(name: str, reasons: tuple[str, ...]) -> PassedBy:
    if isinstance(name, Sentence) and "part" in name.values:
        return PassedBy(str(name.values["system"]), str(name.values["part"]), reasons)
    return PassedBy(name, None, reasons)
