"""What `settle` and `export` give back, and the forms in which they write it."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from gridsettle.reports.output import Forms, Output
from gridsettle.settlement.drafts import MonthPlan
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence

if TYPE_CHECKING:
    from gridsettle.reports.html.folder import Pages

Lang = Literal["en", "cs"]
CsvDialect = Literal["standard", "cs"]


@dataclass(frozen=True)
class Result:
    """A month's statements and reports."""

    output: Output
    forms: Forms
    input_notes: tuple[str, ...] = ()
    months: tuple["Result", ...] = ()
    """Of a range: each month's own. The rest is then of them all, and `held` adds the month to each name."""

    @property
    def statements(self) -> list[Statement]:
        """In the order of their EANs."""
        return sorted(self.output.own.statements, key=lambda statement: statement.site)

    @property
    def to_check(self) -> list[Statement]:
        """The statements that other operators issue."""
        return sorted(self.output.check.statements, key=lambda statement: statement.site)

    @property
    def overruns(self) -> list[Overrun]:
        return sorted(self.output.own.overruns, key=lambda overrun: overrun.id)

    @property
    def reports(self) -> dict[str, bytes]:
        """Parts 23 and 24, by the name of the file."""
        return dict(self.output.own.reports)

    @property
    def held(self) -> dict[str, tuple[str, ...]]:
        """The sites and reports that are not final, with the reasons."""
        return self.output.not_final | {ean: (fault,) for ean, fault in self.output.faults.items()}

    @property
    def notes(self) -> list[str]:
        """What each file was taken for, and what was not billed."""
        return [*self.input_notes, *self.output.notes]

    @property
    def is_final(self) -> bool:
        """If not, the command exits with 3."""
        return not self.held


def refuse_with_part23(part23: bool, html: bool, xlsx: bool) -> None:
    if part23 and (html or xlsx):
        raise Refusal(Sentence("operations:html_xlsx_show"))


def refuse_without_out(out: Path | str | None, html: bool, xlsx: bool) -> None:
    if out is None and (html or xlsx):
        raise Refusal(Sentence("operations:html_xlsx_files"))


def pages_if(
    html: bool, lang: str, plan: Callable[[], MonthPlan], *, issuing: bool
) -> "AbstractContextManager[Pages | None]":
    if not html:
        return nullcontext()
    from gridsettle.reports.html.folder import spooled_pages  # slow to load, and most runs never need it

    return spooled_pages(lang, plan, issuing=issuing)
