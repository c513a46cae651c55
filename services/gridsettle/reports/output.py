"""The output folder of `settle` and `export`."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from gridsettle.reports.atomic import write_whole
from gridsettle.reports.charges_csv import charges_csv
from gridsettle.settlement.overruns import open_overruns
from gridsettle.settlement.report_revisions import FILE_NAME, ReportFile, ReportOutcome
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.walk import Outcome
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Model

STATEMENTS = "statements.jsonl"
LAST_ISSUED = "last-issued.jsonl"
CHECK = "check"
_TABLES = (STATEMENTS, LAST_ISSUED, "charges.csv", "overruns.jsonl")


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

    def add(self, outcome: Outcome) -> None:
        if isinstance(outcome, SiteOutcome):
            self._add_site(outcome)
        else:
            self._add_report(outcome)

    def shown(self, outcome: SiteOutcome) -> tuple[Statement, ...]:
        """The user's own statements of a site, as they are written."""
        if self.issuing and outcome.issues:
            return outcome.issues
        return (outcome.current,) if outcome.current else ()

    def _add_site(self, outcome: SiteOutcome) -> None:
        shown = self.shown(outcome)
        self.own.statements += shown
        if outcome.fault and not outcome.concerns_issuer:
            self.notes.append(f"Site {outcome.ean}, which {outcome.operator} bills, cannot be checked: {outcome.fault}")
        elif outcome.fault:
            self.faults[outcome.ean] = outcome.fault
        elif shown and shown[-1].revision is None:
            self.not_final[outcome.ean] = outcome.holds or ("It has not been issued yet.",)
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
            self.not_final[files[-1].name] = outcome.holds or ("It has not been issued yet.",)
        if outcome.is_own and (note := note_on(outcome)):
            self.notes.append(note)

    def write(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._write(folder, self.own, tables=True)
        if self.check.statements or self.check.reports or (folder / CHECK).is_dir():
            self._write(folder / CHECK, self.check, tables=bool(self.check.statements))

    def _write(self, folder: Path, papers: Papers, *, tables: bool) -> None:
        files = dict(papers.reports)
        if tables and not self.part23_only:
            statements = sorted(papers.statements, key=lambda statement: statement.site)
            files[STATEMENTS] = _json_lines(statements)
            files["charges.csv"] = charges_csv(statements)
            files["overruns.jsonl"] = _json_lines(sorted(papers.overruns, key=lambda overrun: overrun.id))
            if papers.last_issued:
                files[LAST_ISSUED] = _json_lines(sorted(papers.last_issued, key=lambda statement: statement.site))
        stale = [path for path in folder.glob("*") if path.name not in files and self._is_output(path.name)]
        for name, content in files.items():
            write_whole(folder / name, content)
        for path in stale:
            path.unlink()

    def _is_output(self, name: str) -> bool:
        """Whether an earlier run for this month would have written it. Such a file must not outlive its facts."""
        if report := FILE_NAME.fullmatch(name):
            return report["month"] == self.month.text and (report["part"] == "23" or not self.part23_only)
        return name in _TABLES and not self.part23_only


def note_on(outcome: ReportOutcome) -> str | None:
    """What the sender of a report should know."""
    if outcome.draft.summary.system is not None:
        return None
    system = outcome.draft.system
    return f"Part 23 for {system} has an empty system column. Give that operator's EAN under `operators: {system}`."


def _json_lines(models: Iterable[Model]) -> bytes:
    return "".join(f"{model.model_dump_json()}\n" for model in models).encode()
