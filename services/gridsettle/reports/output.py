"""The output folder of `settle` and `export`."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from gridsettle.atomic import write_whole
from gridsettle.reports.charges_csv import charges_csv
from gridsettle.reports.wording.language import language
from gridsettle.settlement.overruns import open_overruns
from gridsettle.settlement.report_revisions import FILE_NAME, ReportFile, ReportOutcome
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.walk import Outcome
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, joined
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.results import Notice

if TYPE_CHECKING:
    from gridsettle.reports.html.folder import Pages

STATEMENTS = "statements.jsonl"
LAST_ISSUED = "last-issued.jsonl"
CHECK = "check"
PAGES, INDEX = "pages", "index.html"
WORKBOOK = "statements.xlsx"
_TABLES = (STATEMENTS, LAST_ISSUED, "charges.csv", "overruns.jsonl", WORKBOOK)
_PAGE = re.compile(r"[0-9]{18}-[0-9]{4}-[0-9]{2}(-r[0-9]+|-DRAFT)?\.html")
_OUR_INDEX = b'<meta name="generator" content="gridsettle">'


@dataclass(frozen=True)
class Forms:
    """The forms for people that go beside the files for programs."""

    pages: "Pages | None" = None
    """It must have observed the run."""
    xlsx: bool = False
    lang: str = "en"
    csv_dialect: str = "standard"


@dataclass
class Papers:
    """What goes into one folder."""

    statements: list[Statement] = field(default_factory=list)
    overruns: list[Overrun] = field(default_factory=list)
    reports: list[ReportFile] = field(default_factory=list)
    last_issued: list[Statement] = field(default_factory=list)
    """Issues that a provisional statement stands in front of. `--previous` needs them."""


@dataclass
class Output:
    """Collects a month's outcomes, and writes them."""

    month: Month
    issuing: bool
    """`settle` writes what a close would issue. `export` writes how things stand."""
    part23_only: bool = False
    own: Papers = field(default_factory=Papers)
    check: Papers = field(default_factory=Papers)
    faults: dict[str, str] = field(default_factory=dict)
    """Sites that cannot be settled, with the cause."""
    not_final: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Sites and reports that are provisional, with the reasons."""
    notes: list[str] = field(default_factory=list)
    notices: dict[str, tuple[Notice, ...]] = field(default_factory=dict)
    """By site. Their sentences let a workbook word the warnings in Czech."""

    def add(self, outcome: Outcome) -> None:
        if isinstance(outcome, SiteOutcome):
            self._add_site(outcome)
        else:
            self._add_report(outcome)

    def shown(self, outcome: SiteOutcome) -> tuple[Statement, ...]:
        """The user's own statements of a site, as they are written."""
        return shown(outcome, issuing=self.issuing)

    def _add_site(self, outcome: SiteOutcome) -> None:
        shown = self.shown(outcome)
        if outcome.draft and outcome.draft.notices:
            self.notices[outcome.ean] = outcome.draft.notices
        self.own.statements += shown
        if outcome.fault and not outcome.concerns_issuer:
            self.notes.append(
                Sentence("reports:site_which_bills", ean=outcome.ean, operator=outcome.operator, fault=outcome.fault)
            )
        elif outcome.fault:
            self.faults[outcome.ean] = outcome.fault
        elif shown and shown[-1].revision is None:
            self.not_final[outcome.ean] = outcome.holds or (Sentence("not_issued"),)
        if outcome.last and not (shown and shown[-1].revision):
            self.own.last_issued.append(outcome.last)
        if outcome.to_check:
            self.check.statements.append(outcome.to_check)
        if outcome.draft:
            papers = self.check if outcome.to_check else self.own
            papers.overruns += open_overruns(outcome.draft.result, self.month.text)

    def _add_report(self, outcome: ReportOutcome) -> None:
        files = outcome.files(issuing=self.issuing)
        (self.own if outcome.is_own else self.check).reports += files
        if outcome.is_own and files[-1].name.endswith("-DRAFT.csv"):
            self.not_final[files[-1].name] = outcome.holds or (Sentence("not_issued"),)
        if outcome.is_own and (note := note_on(outcome)):
            self.notes.append(note)

    def write(self, folder: Path, forms: Forms | None = None) -> None:
        forms = forms or Forms()
        folder.mkdir(parents=True, exist_ok=True)
        self._write(folder, self.own, forms, tables=True)
        if self.check.statements or self.check.reports or (folder / CHECK).is_dir():
            self._write(folder / CHECK, self.check, forms, tables=bool(self.check.statements))

    def _write(self, folder: Path, papers: Papers, forms: Forms, *, tables: bool) -> None:
        files = dict(papers.reports)
        if tables and not self.part23_only:
            statements = sorted(papers.statements, key=lambda statement: statement.site)
            files[STATEMENTS] = json_lines(statements)
            overruns = sorted(papers.overruns, key=lambda overrun: overrun.id)
            files["charges.csv"] = charges_csv(statements, forms.csv_dialect)
            files["overruns.jsonl"] = json_lines(overruns)
            if forms.xlsx:
                from gridsettle.reports.workbook import workbook  # slow to load, and most runs never need it

                files[WORKBOOK] = workbook(statements, overruns, self.notices, language(forms.lang))
            if papers.last_issued:
                files[LAST_ISSUED] = json_lines(sorted(papers.last_issued, key=lambda statement: statement.site))
        stale = [path for path in folder.glob("*") if path.name not in files and self._is_output(path.name)]
        for name, content in files.items():
            write_whole(folder / name, content)
        for path in stale:
            path.unlink()
        if not self.part23_only:
            self._write_pages(folder / PAGES, papers, forms.pages if tables else None)

    def _write_pages(self, folder: Path, papers: Papers, pages: "Pages | None") -> None:
        is_check = papers is self.check
        faults = {} if is_check else self.faults
        written = pages.write(folder, self.month, papers.statements, faults, is_check=is_check) if pages else ()
        _remove_pages(folder, but=written)

    def _is_output(self, name: str) -> bool:
        """Whether an earlier run for this month would have written it. Such a file must not outlive its facts."""
        if report := FILE_NAME.fullmatch(name):
            return report["month"] == self.month.text and (report["part"] == "23" or not self.part23_only)
        return name in _TABLES and not self.part23_only


def shown(outcome: SiteOutcome, *, issuing: bool) -> tuple[Statement, ...]:
    if issuing and outcome.issues:
        return outcome.issues
    return (outcome.current,) if outcome.current else ()


def _remove_pages(folder: Path, but: Collection[str]) -> None:
    """A page of an earlier run would contradict the statements beside it."""
    for path in folder.glob("*.html"):
        is_ours = _PAGE.fullmatch(path.name) or (path.name == INDEX and _OUR_INDEX in path.read_bytes())
        if is_ours and path.name not in but:
            path.unlink()
    if folder.is_dir() and not any(folder.iterdir()):
        folder.rmdir()


def note_on(outcome: ReportOutcome) -> str | None:
    """What the sender of a report should know."""
    draft = outcome.draft
    no_ean = [] if draft.summary.system else [Sentence("report_note.no_ean", part=draft.part, system=draft.system)]
    notes = [*no_ean, *draft.notes]
    return notes[0] if len(notes) == 1 else joined(" ", notes) or None


def json_lines(models: Iterable[Model]) -> bytes:
    return "".join(f"{model.model_dump_json()}\n" for model in models).encode()
