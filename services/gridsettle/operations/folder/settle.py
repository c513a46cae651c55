"""A month of a folder's inputs, settled in process."""

from collections.abc import Callable
from pathlib import Path

from gridsettle.operations.arguments import (
    DayGiven,
    MonthGiven,
    Names,
    PathGiven,
    Watching,
    checked,
    flags_of,
    folder_of,
    limits_of,
    month_of,
    scope_of,
)
from gridsettle.operations.folder.inputs import layout_of, read_inputs
from gridsettle.operations.results import CsvDialect, Lang, Result, pages_if, refuse_with_part23, refuse_without_out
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
from gridsettle.settlement.oversight import Oversight
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import FolderSource, Outcome, Scope, walk
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_tariffs.electricity.prices.book import shipped_books


@checked
def settle(
    folder: PathGiven,
    month: MonthGiven,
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
    lang: Lang = "en",
    csv_dialect: CsvDialect = "standard",
    accept: Names | None = None,
    layout: Layout | None = None,
    watcher: Watching = NOBODY,
    **layout_flags: object,
) -> Result:
    """Settle a month from a folder of files. The keywords are the flags of `gridsettle settle`."""
    folder, month, scope = folder_of(folder), month_of(month), scope_of(as_, accept=accept)
    out, previous = Path(out) if out else None, folder_of(previous) if previous else None
    if out and folder.resolve() in (out.resolve(), out.resolve() / CHECK):
        raise Refusal(f"--out {out} would put the results among the inputs. Name another folder.")
    refuse_with_part23(part23, html, xlsx)
    refuse_without_out(out, html, xlsx)
    flags = flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
    terms = None if part23 else flags.terms(month)
    earlier = (previous_statements(previous, month), previous_reports(previous, month)) if previous else ({}, {})
    layout = layout_of(layout_flags) or layout
    inputs = read_inputs(folder, [month], layout, watcher, out, previous, flags.prices, balancing_only=part23)
    source = FolderSource(inputs, month, *earlier, Oversight(limits_of()))
    with pages_if(html, lang, lambda: source.plan, issuing=True) as pages:
        with watcher.step("Settling") as progress:
            output = settle_folder(source, terms, scope, progress=progress, observe=pages.observe if pages else None)
        result = Result(output, Forms(pages, xlsx, lang, csv_dialect), tuple(inputs.notes))
        if out and part23:
            mark_if_inside(out, folder)
            output.write(out, result.forms)
            carry_over(source, out)
        elif out:
            output.write(out, result.forms)
            mark_partial(out, False)
    return result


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
    problems = [Problem(text) for text in (*plan.received.conflicts, *plan.notes)]
    if problems:
        raise Refusal(*problems)
    output = Output(source.month, issuing=True, part23_only=terms is None)
    for outcome in walk(source, terms, scope, progress):
        output.add(outcome)
        if observe:
            observe(outcome)
    if output.faults:
        places = source.inputs.places
        raise Refusal(
            *(Problem(f"site {ean}: {why}", *places.get(ean, (None, None))) for ean, why in output.faults.items())
        )
    if terms and not (terms.is_asked_for or terms.whole_kw) and terms.book in shipped_books(source.month.year):
        refuse_unasked_repricing(source, output.own.statements)
    claimed = {ean for site in plan.network.sites.values() for ean in (site.ean, *site.meter_eans())}
    strays = sorted({ean for ean, _ in source.inputs.series.get(source.month, {})} - claimed)
    if strays:
        shown = ", ".join(strays[:10]) + (f" and {len(strays) - 10} more" if len(strays) > 10 else "")
        output.notes.append(f"Not billed: values of {shown}, which no site in service in {source.month} names.")
    return output
