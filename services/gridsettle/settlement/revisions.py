"""What a site's draft means beside its last issue. Issued money is never edited: a correction appends."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from gridsettle.settlement import mending
from gridsettle.settlement.doubts import Doubt
from gridsettle.settlement.drafts import Draft
from gridsettle_contracts.messages.lines import Cause, Evidence, Line
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import ZERO_CZK
from gridsettle_tariffs.electricity.charges import Basis, traits_of
from gridsettle_tariffs.electricity.mends import Mended

NOT_IN_SERVICE = Sentence("not_in_service")
TOO_LARGE = Sentence("settlement:statement_too_large")


@dataclass(frozen=True)
class SiteOutcome:
    ean: str
    last: Statement | None
    """The last issued revision."""
    draft: Draft | None
    """None if the site has a fault, is cancelled, or has no feed or day of service."""
    fault: str | None = None
    issuer: str | None = None
    """The operator that the user is. With none, the user issues everything."""
    system: str | None = None
    """The system that the site is in this month, if any."""
    review: tuple[str, ...] = ()
    """Why it is held for review."""
    on_hold: str | None = None
    """Who keeps it out of closes."""
    accepted: tuple[Doubt, ...] = ()
    """What the user accepts with this run."""

    @property
    def operator(self) -> str | None:
        return self.system or (self.last.operator if self.last else None)

    @property
    def concerns_issuer(self) -> bool:
        return self.issuer in (None, self.system, self.last.operator if self.last else None)

    def by_operator(self) -> list["SiteOutcome"]:
        """The outcome in each operator's own books. If the site has moved, one goes to zero and one starts from it."""
        former = self.last.operator if self.last else None
        return [
            replace(self, last=self.last if operator == former else None, issuer=operator)
            for operator in dict.fromkeys((former, self.system))
            if operator and (operator == self.system or not self.fault)
        ]

    def _is_own(self, statement: Statement) -> bool:
        return self.issuer in (None, statement.operator)

    @cached_property
    def _target(self) -> Statement | None:
        """What the user's books should say."""
        if self.draft and self._is_own(self.draft.statement):
            return self.draft.statement
        if self.last and self._is_own(self.last) and not self.fault:
            moved = Sentence("moved", operator=self.draft.statement.operator) if self.draft else None
            return self.last if _is_void(self.last) else _void(self.last, moved)
        return None

    @property
    def _mended(self) -> Sequence[Mended]:
        return self.draft.result.mended if self.draft and self.draft.statement is self._target else ()

    @cached_property
    def _differs(self) -> bool:
        target, last = self._target, self.last
        if target is None or last is None:
            return target is not None
        if _amounts(target) != _amounts(last):
            return True
        if any(value != last.inputs.get(cause) for cause, value in target.inputs.items() if cause != "price_book"):
            return _account(target) != _account(last)
        # On the same input, another warning or evidence comes from a release or a book, and corrects nothing.
        holds = self.draft.holds if self.draft and self.draft.statement is target else ()
        return any(hold.text not in last.warnings for hold in holds)

    @cached_property
    def holds(self) -> tuple[str, ...]:
        """Why what is pending cannot be issued."""
        if self.fault:
            return (self.fault,)
        if not self._differs:
            return ()
        on_hold = (self.on_hold,) if self.on_hold else ()
        if not (self.draft and self._is_own(self.draft.statement)):
            return *self.review, *on_hold
        reasons = (*(notice.text for notice in self.draft.holds), *on_hold)
        if self.last and not self._is_own(self.last) and not _is_void(self.last):
            return *reasons, Sentence("awaits_former_operator", operator=self.last.operator)
        return reasons

    @cached_property
    def issues(self) -> tuple[Statement, ...]:
        """The revisions that a close issues now."""
        if self._target is None or not self._differs or self.holds:
            return ()
        if self.last and self.last.operator != self._target.operator and not _is_void(self.last):
            zero = _issued(_void(self.last, Sentence("moved", operator=self._target.operator)), self.last)
            return zero, _issued(self._target, zero)
        return (_issued(self._target, self.last, self._mended),)

    @cached_property
    def pending(self) -> Statement | None:
        """The provisional statement, if anything differs from the last issue."""
        return _against(self._target, self.last, self._mended) if self._target and self._differs else None

    @property
    def current(self) -> Statement | None:
        """How things stand with nothing more issued."""
        return self.pending or (self.last if self.last and self._is_own(self.last) else None)

    @property
    def to_check(self) -> Statement | None:
        """A statement that another operator issues."""
        return self.draft.statement if self.draft and not self._is_own(self.draft.statement) else None


def _billed(statement: Statement) -> list[Line]:
    """Without the lines that only show a former charge going to zero."""
    return [line for line in statement.lines if line.quantity or line.amount]


def _is_void(statement: Statement) -> bool:
    return not statement.feeds and not _billed(statement)


def _amounts(statement: Statement) -> object:
    lines = {n.key: (n.quantity, n.unit_price, n.share, n.amount) for n in _billed(statement)}
    parts = [part.model_copy(update={"name": ""}) for part in statement.customers]  # supply is invoiced on them
    return statement.operator, lines, statement.total, statement.missing_quarter_hours, parts


def _account(statement: Statement) -> object:
    """What a statement says beside its amounts."""
    lines = [(line.key, line.clause, line.evidence) for line in _billed(statement)]
    return lines, mending.lasting(statement.warnings), [span for feed in statement.feeds for span in feed.registers]


def _void(last: Statement, reason: str | None) -> Statement:
    return last.model_copy(
        update={
            "id": f"{last.site}/{last.month}/provisional",
            "revision": None,
            "status": "provisional",
            "total": ZERO_CZK,
            "missing_quarter_hours": 0,
            "warnings": (reason or NOT_IN_SERVICE,),
            "lines": (),
            "feeds": (),
            "customers": (),
            "inputs": {**last.inputs, "contract": "none"},
        }
    )


def _issued(statement: Statement, last: Statement | None, mended: Sequence[Mended] = ()) -> Statement:
    revision = (last.revision or 0) + 1 if last else 1
    return _against(statement, last, mended).model_copy(
        update={
            "id": f"{statement.site}/{statement.month}/{revision}",
            "revision": revision,
            "status": "corrected" if last else "final",
        }
    )


def _against(statement: Statement, last: Statement | None, mended: Sequence[Mended]) -> Statement:
    """The statement with its deltas and their causes. A charge that is gone stays as a line of zero."""
    if last is None:
        return statement
    changed = mending.changed_inputs(statement, last)
    mended = mending.new_since(last, mended, changed)
    reached = mending.reach_of(mended)
    before = {line.key: line for line in _billed(last)}
    lines = [_line_against(line, before.pop(line.key, None), changed, reached) for line in statement.lines]
    for gone in before.values():
        zero = gone.model_copy(update={"quantity": Decimal(0), "amount": ZERO_CZK, "evidence": Evidence()})
        lines.append(_line_against(zero, gone, changed, reached))
    causes = tuple(cause for cause in changed if any(cause in line.causes for line in lines)) or changed
    warnings = (*statement.warnings, *mending.warnings_for(lines, mended, on_same_input=not changed))
    return statement.model_copy(
        update={"lines": tuple(lines), "delta": statement.total - last.total, "causes": causes, "warnings": warnings}
    )


def _line_against(line: Line, before: Line | None, changed: tuple[Cause, ...], mended_codes: set[str]) -> Line:
    delta = line.amount - before.amount if before else line.amount
    unexplained = () if line.code in mended_codes else changed
    causes = (tuple(cause for cause in changed if _can_explain(cause, line, before)) or unexplained) if delta else ()
    return line.model_copy(update={"delta": delta, "causes": causes})


def _can_explain(cause: Cause, line: Line, before: Line | None) -> bool:
    same_quantity = before is not None and before.quantity == line.quantity
    if cause == "price_book":
        return before is not None and before.unit_price != line.unit_price
    if cause == "activation":
        return traits_of(line.code).follows_balancing and not same_quantity
    if cause == "reading":
        is_metered = traits_of(line.code).basis is not Basis.DAYS
        return is_metered and not (same_quantity and before and before.evidence == line.evidence)
    return True
