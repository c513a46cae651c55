"""Reading back what an earlier run issued, for `settle --previous`."""

from pathlib import Path

from pydantic import ValidationError

from gridsettle.reports.output import LAST_ISSUED, STATEMENTS
from gridsettle.settlement.report_revisions import FILE_NAME, IssuedReport, Part
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month

_REMEDY = "--previous takes the --out folder of the month's last run, unedited."


def previous_statements(folder: Path, month: Month) -> dict[str, Statement]:
    """Each site's last issued revision."""
    last: dict[str, Statement] = {}
    for path in (path for path in (folder / LAST_ISSUED, folder / STATEMENTS) if path.exists()):
        for row, text in enumerate(path.read_bytes().removeprefix(b"\xef\xbb\xbf").splitlines(), 1):
            if not text.strip():
                continue
            try:
                statement = Statement.model_validate_json(text)
            except ValidationError as error:
                raise Refusal(Problem(f"not a statement ({causes_of(error)[0]})", str(path), row, _REMEDY)) from None
            if statement.month != month.text:
                raise Refusal(Problem(f"the statement is for {statement.month}, not {month}", str(path), row, _REMEDY))
            held = last.get(statement.site)
            if (statement.revision or 0) > ((held and held.revision) or 0):
                last[statement.site] = statement
    return last


def previous_reports(folder: Path, month: Month) -> dict[tuple[Part, str], IssuedReport]:
    last: dict[tuple[Part, str], IssuedReport] = {}
    for path in sorted(folder.iterdir()):
        name = FILE_NAME.fullmatch(path.name)
        if name and name["month"] == month.text and not name["draft"]:
            key: tuple[Part, str] = (23 if name["part"] == "23" else 24, name["system"])
            report = IssuedReport(int(name["revision"] or 1), path.read_bytes())
            if report.content.count(b"\n") < 2:
                raise Refusal(Problem("not a report that gridsettle wrote", str(path), remedy=_REMEDY))
            if key not in last or report.revision > last[key].revision:
                last[key] = report
    if not last and not (folder / STATEMENTS).exists():
        raise Refusal(Problem(f"there is no {STATEMENTS} and no report for {month}", str(folder), remedy=_REMEDY))
    return last
