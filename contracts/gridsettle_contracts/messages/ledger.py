"""The `ledger` topic: all that `close` has issued, and the decisions that a rebuild must keep."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, JsonValue, model_validator
from pydantic_core import to_json

from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.invoices import InvoiceCounter, InvoicesIssued
from gridsettle_contracts.messages.ledger_format import LEDGER_FORMAT as LEDGER_FORMAT
from gridsettle_contracts.messages.ledger_format import LedgerModel as LedgerModel
from gridsettle_contracts.messages.receipts import ReportAnswered
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.restoring import FloorSet, RestoreNoted
from gridsettle_contracts.messages.runs import RunNoted
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.messages.widening import RulesWidened
from gridsettle_contracts.months import MonthText
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import is_unset

FileName = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]{0,199}$")]


class TermsSet(LedgerModel):
    """A month's price book and flags."""

    kind: Literal["terms"] = "terms"
    month: MonthText
    revision: Annotated[int, Field(ge=1)]
    """Only the next one counts, so a close cannot override terms that it has not seen."""
    book: dict[str, JsonValue]
    whole_kw: bool = False
    allow_gaps: tuple[str, ...] = ()
    """For whom: `*`, `site:<EAN>` or `system:<id or EAN>`, like `waive`."""
    waive: tuple[str, ...] = ()


class StatementsIssued(LedgerModel):
    """A site-month's next revision, or its next two when the operator changed. They count together or not at all."""

    kind: Literal["statements"] = "statements"
    statements: Annotated[tuple[Statement, ...], Field(min_length=1, max_length=2)]
    run: str | None = Field(default=None, exclude_if=is_unset)
    """The run that they count for, even if another close sent the same. It needs format 2."""

    @staticmethod
    def json_of(statements: Sequence[bytes], run: str | None = None) -> bytes:
        """The record of statements that are JSON already."""
        head = b'"format":2,"run":%b' % to_json(run) if run else b'"format":1'
        return b'{%b,"kind":"statements","statements":[%b]}' % (head, b",".join(statements))

    @model_validator(mode="after")
    def _follow_one_another(self) -> Self:
        first = self.statements[0]
        for step, statement in enumerate(self.statements):
            if statement.id != f"{first.site}/{first.month}/{(first.revision or 0) + step}" or not statement.revision:
                raise ValueError(Sentence("messages:statements_not_consecutive"))
        return self


class ReportChunk(LedgerModel):
    """A piece of an issued report. The first revision to be whole counts."""

    kind: Literal["report"] = "report"
    report: Report
    chunk: Annotated[int, Field(ge=1)]
    chunks: Annotated[int, Field(ge=1, le=10_000)]
    data: str
    """Base64 of this piece of the file, compressed with zlib."""


class MonthArchived(LedgerModel):
    """A month's series up to these offsets are in a file."""

    kind: Literal["archive"] = "archive"
    month: MonthText
    file: FileName
    sha256: str
    replaces: str | None = None
    """The SHA-256 of the archive that this one includes. It counts only if that is still the month's last."""
    offsets: dict[str, int]
    """By `<name>/<partition>`."""


class RejectionsResolved(LedgerModel):
    """These rejected messages were sent again or dismissed."""

    kind: Literal["resolved"] = "resolved"
    ids: Annotated[tuple[str, ...], Field(min_length=1, max_length=1_000)]


LedgerRecord = Annotated[
    TermsSet
    | StatementsIssued
    | ReportChunk
    | MonthArchived
    | RejectionsResolved
    | ReportAnswered
    | RulesWidened
    | RestoreNoted
    | FloorSet
    | InvoicesIssued
    | InvoiceCounter
    | Decision
    | RunNoted,
    Field(discriminator="kind"),
]
