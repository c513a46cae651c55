"""Several months in one run. Each has a subfolder of the output, beside one workbook of them all."""

from collections.abc import Callable, Iterable
from contextlib import ExitStack
from pathlib import Path

from gridsettle.atomic import write_whole
from gridsettle.operations.results import Result
from gridsettle.reports.output import WORKBOOK, Output
from gridsettle.reports.wording.language import language
from gridsettle.settlement.walk import Source
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.month_ranges import MonthRange
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


def months_in(wanted: Month | MonthRange) -> list[Month]:
    return [wanted] if isinstance(wanted, Month) else wanted.months


def months_to_run(wanted: Month | MonthRange, has_input: Callable[[Month], bool]) -> list[Month]:
    if isinstance(wanted, Month):
        return [wanted]
    if not (months := wanted.trimmed(has_input)):
        raise Refusal(Sentence("range.empty", year=str(wanted)))
    return months


def has_input(source: Source, heard: Iterable[str]) -> bool:
    plan, declared = source.plan, (site.declared for site in source.plan.network.sites.values())
    if source.issued_sites() or plan.summaries or any(map(plan.network.site_of, heard)):
        return True
    return any(plan.month.text in months for months in declared)


def folder_of_month(folder: Path, month: Month, wanted: Month | MonthRange) -> Path:
    return folder if isinstance(wanted, Month) else folder / month.text


def each_month(
    wanted: Month | MonthRange,
    months: list[Month],
    out: Path | None,
    result_of: Callable[[Month, ExitStack], Result],
    write: Callable[[Result, Path], None],
) -> Result:
    """Nothing is written until every month has its result. The stack keeps a month's pages until then."""
    with ExitStack() as stack:
        results = [result_of(month, stack) for month in months]
        for result in results if out else ():
            assert out
            write(result, folder_of_month(out, result.output.month, wanted))
    if isinstance(wanted, Month):
        return results[0]
    whole = _joined(results)
    if out and not whole.output.part23_only:
        from gridsettle.reports.workbook import workbook  # slow to load

        content = workbook(whole.statements, whole.overruns, whole.output.notices, language(whole.forms.lang))
        write_whole(out / WORKBOOK, content)
    return whole


def _joined(results: list[Result]) -> Result:
    first = results[0]
    whole = Output(first.output.month, first.output.issuing, first.output.part23_only)
    for output in (result.output for result in results):
        for joined, papers in ((whole.own, output.own), (whole.check, output.check)):
            joined.statements += papers.statements
            joined.overruns += papers.overruns
            joined.reports += papers.reports
        whole.faults |= {f"{ean}/{output.month}": fault for ean, fault in output.faults.items()}
        whole.not_final |= {f"{name}/{output.month}": reasons for name, reasons in output.not_final.items()}
        whole.notes += output.notes
        for site, notices in output.notices.items():
            whole.notices[site] = (*whole.notices.get(site, ()), *notices)
    return Result(whole, first.forms, first.input_notes, tuple(results))
