"""What `explain` prints."""

from gridsettle.analysis.explain import Highest, highest_behind, missing_behind, removed_by_deductions
from gridsettle.cli.terminal import czk, print_table
from gridsettle.cli.views.statements import print_paragraph, site_heading
from gridsettle.reports.wording import workings
from gridsettle.reports.wording.language import language
from gridsettle.settlement.drafts import Draft
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.results import SiteResult

_WORDS = language("en")


def print_explanation(draft: Draft) -> None:
    statement, result, month = draft.statement, draft.result, Month.parse(draft.statement.month)
    print_paragraph(f"{site_heading(statement)}, {month}, billed by {statement.operator}")
    print_paragraph(f"Clauses and prices: {statement.price_book}")
    for line in statement.lines:
        _print_line(line, result, month)
    print(f"\nTotal: {czk(statement.total)} Kč without VAT" + (", provisional" if draft.holds else ""))
    for load in result.feeds:
        if removed := removed_by_deductions(load, month):
            where = _WORDS.feed(load.figures.feed)
            print(
                f"\nDeductions kept {removed.over_limit:,} quarter-hour(s) within capacity on the {where}. The highest:"
            )
            _print_quarter_hours(removed)
    if result.not_charged:
        print("\nNot charged")
    for each in result.not_charged:
        place = workings.place_of(each.feed if result.feeds[1:] else None, each.meter, _WORDS)
        print_paragraph(f"{', '.join([_WORDS.word('code', each.code), *place])} ({each.clause}): {each.reason}", 2)
    if draft.notices:
        print("\nWarnings")
    for notice in draft.notices:
        print_paragraph(notice.text + (" This keeps the statement provisional." if notice in draft.holds else ""), 2)


def _print_line(line: Line, result: SiteResult, month: Month) -> None:
    name = ", ".join(
        [_WORDS.word("code", line.code), *workings.qualifiers(line, _WORDS, with_feed=bool(result.feeds[1:]))]
    )
    print()
    print_paragraph(f"{name} ({line.clause})")
    print_paragraph(workings.product(line, _WORDS), 2)
    for fact in workings.facts(line, _WORDS):
        print_paragraph(f"{fact.label}: {fact.value}", 2)
    if (missing := missing_behind(line, result)) is not None:
        but = f", but for {missing:,} that are missing" if missing else ""
        print_paragraph(f"The draw is the sum of every quarter-hour in service{but}.", 2)
    if (highest := highest_behind(line, result, month)) and highest.quarter_hours:
        over = "" if highest.over_limit is None else f"{highest.over_limit:,} quarter-hour(s) lie above the limit. "
        print_paragraph(f"{over}The feed's highest:", 2)
        _print_quarter_hours(highest)
        peak = line.evidence.peak
        if peak and peak.start != highest.quarter_hours[0].start:
            print_paragraph(
                "A higher one does not decide this line: it is relieved, or outside the hours that count.", 2
            )


def _print_quarter_hours(highest: Highest) -> None:
    rows = [
        (f"    {_WORDS.time(start)}", *(f"{kw:,.3f}" for kw in powers_kw))
        for start, *powers_kw in highest.quarter_hours
    ]
    width = 4 if any(each.deducted_kw for each in highest.quarter_hours) else 2
    header = ("    Start", "Draw kW", "Deducted kW", "Net kW")
    print_table(header[:width], [row[:width] for row in rows], right=(1, 2, 3))
