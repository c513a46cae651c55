"""Reading back what an earlier run issued, for `settle --previous`."""

from collections.abc import Iterable
from pathlib import Path

from pydantic import ValidationError

from gridsettle.atomic import write_whole
from gridsettle.reports.output import LAST_ISSUED, STATEMENTS, json_lines
from gridsettle.settlement.report_revisions import FILE_NAME, IssuedReport, Part, file_name
from gridsettle.settlement.walk import FolderSource
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

_PARTIAL = "partial.txt"
_REMEDY = Sentence("reports:previous_takes_out")


def previous_statements(folder: Path, month: Month) -> dict[str, Statement]:
    """Each site's last issued revision."""
    if (folder / _PARTIAL).exists():
        raise Refusal(Problem(Sentence("reports:export_only_part"), str(folder), remedy=_REMEDY))
    last: dict[str, Statement] = {}
    for path in (path for path in (folder / LAST_ISSUED, folder / STATEMENTS) if path.exists()):
        for row, text in enumerate(path.read_bytes().removeprefix(b"\xef\xbb\xbf").splitlines(), 1):
            if not text.strip():
                continue
            try:
                statement = Statement.model_validate_json(text)
            except ValidationError as error:
                raise Refusal(
                    Problem(Sentence("reports:not_statement", cause=causes_of(error)[0]), str(path), row, _REMEDY)
                ) from None
            if statement.month != month.text:
                raise Refusal(
                    Problem(
                        Sentence("reports:statement_not", month=statement.month, wanted=month), str(path), row, _REMEDY
                    )
                )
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
                raise Refusal(Problem(Sentence("reports:not_report_gridsettle"), str(path), remedy=_REMEDY))
            if key not in last or report.revision > last[key].revision:
                last[key] = report
    if not last and not any((folder / name).exists() for name in (STATEMENTS, LAST_ISSUED)):
        raise Refusal(
            Problem(Sentence("reports:there_no_no", statements=STATEMENTS, month=month), str(folder), remedy=_REMEDY)
        )
    return last


def carry_over(source: FolderSource, folder: Path) -> None:
    """Give a run of Part 23 alone the month's other issues, so that its folder can be the next `--previous`."""
    if source.statements:
        write_whole(folder / LAST_ISSUED, json_lines(source.statements[ean] for ean in sorted(source.statements)))
    for (part, system), report in source.reports.items():
        if part == 24:
            write_whole(folder / file_name(part, system, source.month.text, report.revision), report.content)


def mark_partial(folder: Path, is_partial: bool) -> None:
    """What a partial export leaves out would be billed again if it were taken for `--previous`."""
    if is_partial:
        write_whole(folder / _PARTIAL, b"This export holds only a part of the month.\n")
    else:
        (folder / _PARTIAL).unlink(missing_ok=True)


def refuse_unasked_repricing(source: FolderSource, statements: Iterable[Statement]) -> None:
    """Files keep no ledger, so a forgotten flag would pass for a change of prices."""
    for statement in statements:
        last = source.statements.get(statement.site)
        if last and statement != last and "price_book" in statement.causes:
            cause = Sentence("reports:settled_other_prices", id=last.id, price_book=last.price_book)
            remedy = Sentence("reports:repeat_run_prices")
            raise Refusal(Problem(cause, remedy=remedy))
