"""A month of a folder's inputs, settled in process."""

from collections.abc import Callable
from contextlib import ExitStack
from functools import cache
from pathlib import Path

from gridsettle.operations import ranges
from gridsettle.operations.arguments import (
    DayGiven,
    MonthsGiven,
    Names,
    PathGiven,
    Watching,
    checked,
    flags_of,
    folder_of,
    limits_of,
    months_of,
    scope_of,
)
from gridsettle.operations.folder.inputs import layout_of, read_inputs
from gridsettle.operations.results import CsvDialect, Lang, Result, pages_if, refuse_with_part23, refuse_without_out
from gridsettle.operations.saved_flags import saved_in
from gridsettle.operations.watching import NOBODY
from gridsettle.readers.listing import mark_if_inside
from gridsettle.readers.meters.layouts import Layout
from gridsettle.reports.output import CHECK, Forms, Output
from gridsettle.reports.previous import (
    carry_over,
    mark_partial,
    previous_reports,
    previous_statements,
    refuse_unasked_repricing,
)
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.oversight import Oversight
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import FolderSource, LastReports, Outcome, Scope, walk
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.month_ranges import MonthRange
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained
from gridsettle_tariffs.electricity.prices.book import shipped_books


@checked
def settle(
    folder: PathGiven,
    month: MonthsGiven,
    *,
    out: PathGiven | None = None,
    previous: PathGiven | None = None,
    as_: str | None = None,
    part23: bool = False,
    allow_gaps: bool | None = None,
    waive: bool | None = None,
    prices: PathGiven | None = None,
    law_as_of: DayGiven | None = None,
    indicative: bool = False,
    whole_kw: bool | None = None,
    html: bool = False,
    xlsx: bool = False,
    lang: Lang | None = None,
    csv_dialect: CsvDialect | None = None,
    accept: Names | None = None,
    layout: Layout | None = None,
    watcher: Watching = NOBODY,
    **layout_flags: object,
) -> Result:
    """Settle a month, or several, from a folder of files. The keywords are the flags of `gridsettle settle`."""
    folder, wanted, saved = folder_of(folder), months_of(month), saved_in(Path(folder))
    out, previous = Path(out) if out else None, folder_of(previous) if previous else None
    if out:
        refuse_out_among_inputs(out, folder)
    refuse_with_part23(part23, html, xlsx)
    refuse_without_out(out, html, xlsx)
    scope, oversight = scope_of(as_, accept=accept, saved=saved), Oversight(limits_of(saved))
    forms = saved.forms(html, xlsx, lang, csv_dialect, has_room=bool(out) and not part23)
    flags = flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
    terms_of = cache(lambda month: None if part23 else saved.flags(flags, month).terms(month))
    if isinstance(wanted, Month):
        terms_of(wanted)  # a month with no prices is refused before any file is read
    earlier = _earlier(previous, wanted) if previous else {}
    layout, not_input = layout_of(layout_flags) or layout, (out, previous, flags.prices, saved.prices)
    inputs = read_inputs(folder, ranges.months_in(wanted), layout, watcher, *not_input, balancing_only=part23)
    source_of = cache(lambda month: FolderSource(inputs, month, *earlier.get(month, ({}, {})), oversight))

    def result_of(month: Month, stack: ExitStack) -> Result:
        source = source_of(month)
        pages = stack.enter_context(pages_if(forms.html, forms.lang, lambda: source.plan, issuing=True))
        with watcher.step(Sentence("operations:settling")) as progress:
            observe = pages.observe if pages else None
            output = settle_folder(source, terms_of(month), scope, progress=progress, observe=observe)
        return Result(output, Forms(pages, forms.xlsx, forms.lang, forms.csv_dialect), tuple(inputs.notes))

    def write(result: Result, place: Path) -> None:
        if out and (part23 or place != out):
            mark_if_inside(out, folder)
        result.output.write(place, result.forms)
        if part23:
            carry_over(source_of(result.output.month), place)
        else:
            mark_partial(place, False)

    months = ranges.months_to_run(wanted, lambda month: ranges.has_input(source_of(month), heard_in(inputs, month)))
    return ranges.each_month(wanted, months, out, result_of, write)


def _earlier(previous: Path, wanted: Month | MonthRange) -> dict[Month, tuple[dict[str, Statement], LastReports]]:
    """Of a range, the months that have no subfolder are settled for the first time."""
    places = {month: ranges.folder_of_month(previous, month, wanted) for month in ranges.months_in(wanted)}
    if not (found := {month: place for month, place in places.items() if place.is_dir()}):
        remedy = Sentence("folder:range_previous_takes")
        raise Refusal(Problem(Sentence("folder:there_no_subfolder", wanted=str(wanted)), str(previous), remedy=remedy))
    return {
        month: (previous_statements(place, month), previous_reports(place, month)) for month, place in found.items()
    }


def refuse_out_among_inputs(out: Path, folder: Path) -> None:
    if folder.resolve() in (out.resolve(), out.resolve() / CHECK):
        raise Refusal(Sentence("folder:out_would_put", out=out))


def refuse_unplaced(plan: MonthPlan) -> None:
    """With files, a received report that does not count can be mended at once."""
    if problems := [Problem(text) for text in (*plan.received.conflicts, *plan.notes)]:
        raise Refusal(*problems)


def heard_in(inputs: Inputs, month: Month) -> list[str]:
    """Every EAN with a value in the month, or with register states around a day of it."""
    read = (meter for meter, register in inputs.registers.items() if register.spans_in(month))
    return sorted({*(ean for ean, _ in inputs.series.get(month, {})), *read})


def settle_folder(
    source: FolderSource,
    terms: Terms | None,
    scope: Scope,
    *,
    progress: Callable[[int, int], None] | None = None,
    observe: Callable[[Outcome], None] | None = None,
) -> Output:
    """What a close would issue. With no terms, Part 23 alone. A site that cannot be settled refuses the run."""
    plan = source.plan
    scope.check(plan)
    scope.check_accepted(source)
    refuse_unplaced(plan)
    output = Output(source.month, issuing=True, part23_only=terms is None)
    for outcome in walk(source, terms, scope, progress):
        output.add(outcome)
        if observe:
            observe(outcome)
    if output.faults:
        places = source.inputs.places
        raise Refusal(
            *(
                Problem(Sentence("folder:site", ean=ean, why=why), *places.get(ean, (None, None)))
                for ean, why in output.faults.items()
            )
        )
    if terms and not (terms.is_asked_for or terms.whole_kw) and terms.book in shipped_books(source.month.year):
        refuse_unasked_repricing(source, output.own.statements)
    output.notes += unclaimed_notes(source)
    return output


def unclaimed_notes(source: FolderSource) -> list[str]:
    claimed = {ean for site in source.plan.network.sites.values() for ean in (site.ean, *site.meter_eans())}
    if not (strays := [ean for ean in heard_in(source.inputs, source.month) if ean not in claimed]):
        return []
    shown = chained(tuple(strays[:10]), Sentence("folder:more", count=len(strays) - 10) if len(strays) > 10 else "")
    return [Sentence("folder:not_billed_values", shown=shown, month=source.month)]
