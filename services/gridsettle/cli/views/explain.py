"""What `explain` prints."""

from gridsettle.analysis.explain import Highest, highest_behind, missing_behind, removed_by_deductions
from gridsettle.cli.terminal import czk, print_table, say, words
from gridsettle.cli.views.statements import print_paragraph, site_heading
from gridsettle.reports.html.statement import citation
from gridsettle.reports.wording import workings
from gridsettle.settlement.drafts import Draft
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained
from gridsettle_tariffs.electricity.results import SiteResult


def print_explanation(draft: Draft) -> None:
    statement, result, month = draft.statement, draft.result, Month.parse(draft.statement.month)
    print_paragraph(Sentence("views:billed", site=site_heading(statement), month=month, operator=statement.operator))
    print_paragraph(Sentence("views:clauses_prices", price_book=citation(statement.price_book, words())))
    for line in statement.lines:
        _print_line(line, result, month)
    print()
    total, standing = czk(statement.total), Sentence("views:provisional") if draft.holds else ""
    say(Sentence("views:total_czk_without", total=total, standing=standing))
    for load in result.feeds:
        if removed := removed_by_deductions(load, month):
            where = words().feed(load.figures.feed)
            print()
            say(Sentence("views:deductions_kept_quarter", over_limit=removed.over_limit, where=where))
            _print_quarter_hours(removed)
    if result.not_charged:
        print()
        say(Sentence("views:not_charged"))
    for each in result.not_charged:
        place = workings.place_of(each.feed if result.feeds[1:] else None, each.meter, words())
        name = ", ".join([words().word("code", each.code), *place])
        print_paragraph(chained(f"{name} ({words().clause(each.clause)}): ", each.reason), 2)
    if draft.notices:
        print()
        say(Sentence("views:warnings"))
    for notice in draft.notices:
        print_paragraph(
            chained(notice.text, Sentence("views:keeps_statement_provisional") if notice in draft.holds else ""), 2
        )


def _print_line(line: Line, result: SiteResult, month: Month) -> None:
    name = ", ".join(
        [words().word("code", line.code), *workings.qualifiers(line, words(), with_feed=bool(result.feeds[1:]))]
    )
    print()
    print_paragraph(f"{name} ({words().clause(line.clause)})")
    print_paragraph(workings.product(line, words()), 2)
    for fact in workings.facts(line, words()):
        print_paragraph(f"{fact.label}: {fact.value}", 2)
    if (missing := missing_behind(line, result)) is not None:
        but = Sentence("views:but_missing", missing=missing) if missing else ""
        print_paragraph(Sentence("views:draw_sum_every", but=but), 2)
    if (highest := highest_behind(line, result, month)) and highest.quarter_hours:
        over = "" if highest.over_limit is None else Sentence("views:quarter_hour_lie", over_limit=highest.over_limit)
        print_paragraph(Sentence("views:feed_highest", over=over), 2)
        _print_quarter_hours(highest)
        peak = line.evidence.peak
        if peak and peak.start != highest.quarter_hours[0].start:
            print_paragraph(Sentence("views:higher_one_does"), 2)


def _print_quarter_hours(highest: Highest) -> None:
    rows = [
        (f"    {words().time(start)}", *(Sentence("text:thousandths", number=kw) for kw in powers_kw))
        for start, *powers_kw in highest.quarter_hours
    ]
    width = 4 if any(each.deducted_kw for each in highest.quarter_hours) else 2
    header = (
        chained("    ", Sentence("views:start")),
        Sentence("views:draw_kw"),
        Sentence("views:deducted_kw"),
        Sentence("views:net_kw"),
    )
    print_table(header[:width], [row[:width] for row in rows], right=(1, 2, 3))
