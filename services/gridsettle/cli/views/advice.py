"""What `advise` prints."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from gridsettle.analysis.booking.advice import MOST_MONTHS, NEW_STRUCTURE, Advice, FeedAdvice, MonthAdvice
from gridsettle.analysis.booking.deadlines import Counterparty, counterparty_of, last_day_to_book, next_open_month
from gridsettle.analysis.booking.reserved_input import InputChoice
from gridsettle.cli.terminal import czk, print_table, say, tell, words
from gridsettle.cli.views.statements import print_paragraph, site_heading, tell_reasons
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined


def print_advice(advice: Advice, now: datetime) -> None:
    first, last = min(advice.drafts), max(advice.drafts)
    latest = advice.drafts[last]
    counterparty = counterparty_of(latest.result.site, latest.result.operator)
    print_paragraph(
        Sentence(
            "views:month_from",
            site=site_heading(latest.statement),
            count=len(advice.drafts),
            first=first,
            last=last,
        )
    )
    print_paragraph(Sentence("views:hindsight_knows_each"))
    if len(advice.drafts) < MOST_MONTHS:
        print_paragraph(Sentence("views:annual_booking_single", limit=MOST_MONTHS))
    if advice.feeds[1:]:
        print_paragraph(Sentence("views:each_main_line"))
    for feed in advice.feeds:
        _print_bookings(feed, counterparty)
        _print_outlook(feed)
    print()
    print_paragraph(_deadline(counterparty, now))
    tell(Sentence("views:left_out", month=month, why=why) for month, why in advice.left_out.items())
    tell_reasons(
        Sentence("views:provisional_for"),
        {chained(m): [n.text for n in d.holds] for m, d in advice.drafts.items() if d.holds},
    )
    tell(
        dict.fromkeys(
            Sentence("views:warning_3", n=n.text) for d in advice.drafts.values() for n in d.notices if n not in d.holds
        )
    )


def _print_bookings(feed: FeedAdvice, counterparty: Counterparty | None) -> None:
    print()
    say(Sentence("views:bookings_annual_monthly", feed=words().feed(feed.feed)))
    header = (
        Sentence("views:month"),
        Sentence("views:net_peak"),
        Sentence("views:booked"),
        Sentence("views:cost"),
        Sentence("views:cheapest"),
        Sentence("views:cost"),
        Sentence("views:book"),
    )
    print_table(header, [_month_row(each, feed, counterparty) for each in feed.months], right=range(1, 6))
    print()
    choices = [
        (Sentence("views:booked_2"), feed.paid_czk),
        (Sentence("views:cheapest_bookings_kw", best_annual_kw=feed.best_annual_kw), feed.best_czk),
        (Sentence("views:single_part_price"), feed.single_part_czk),
    ]
    _print_choices(choices, feed.paid_czk)


def _month_row(each: MonthAdvice, feed: FeedAdvice, counterparty: Counterparty | None) -> tuple[str, ...]:
    return (
        chained(each.month),
        Sentence("text:tenths", number=each.figures.net_peak.power_kw) if each.figures.net_peak else "-",
        " + ".join(map(words().number, each.booked_kw)) if each.booked_kw else Sentence("views:single_part"),
        czk(each.paid_czk),
        Sentence("views:best_annual_kw", best_annual_kw=feed.best_annual_kw, best_monthly_kw=each.best_monthly_kw),
        czk(each.best_czk),
        chained(last_day_to_book(each.month, counterparty)) if counterparty else "-",
    )


def _print_outlook(feed: FeedAdvice) -> None:
    ahead = feed.outlook
    print()
    if isinstance(ahead, str):
        print_paragraph(Sentence("views:load_cannot_priced", year=NEW_STRUCTURE.year, ahead=ahead))
        return
    standing = "" if ahead.book.binding else Sentence("views:indicative")
    print_paragraph(
        Sentence("views:same_load_under", standing=standing, year=NEW_STRUCTURE.year, title=ahead.book.title)
    )
    choices = [
        (Sentence("views:reserved_input"), ahead.present_czk),
        _input_choice(Sentence("views:cheapest_reserved_input"), ahead.cheapest),
    ]
    if ahead.cheapest.months_over:
        choices.append(_input_choice(Sentence("views:least_covers_every"), ahead.never_over))
    _print_choices([*choices, (Sentence("views:single_part_price"), ahead.single_part_czk)], feed.paid_czk)
    if ahead.cheapest.months_over:
        print_paragraph(Sentence("views:cheapest_exceeded_month", months_over=ahead.cheapest.months_over))


def _input_choice(name: str, choice: InputChoice) -> tuple[str, Decimal]:
    return Sentence("views:kw", name=name, input_kw=choice.input_kw), choice.total_czk


def _print_choices(choices: Sequence[tuple[str, Decimal | None]], paid_czk: Decimal) -> None:
    rows = [
        (name, Sentence("views:not_priced"), "")
        if cost is None
        else (name, czk(cost), czk(cost - paid_czk, "+") if cost != paid_czk else "")
        for name, cost in choices
    ]
    print_table(
        (Sentence("views:choice"), Sentence("views:cost"), Sentence("views:against_booked")), rows, right=(1, 2)
    )


def _deadline(counterparty: Counterparty | None, now: datetime) -> str:
    if counterparty is None:
        return Sentence("views:decree_sets_no")
    rule, month = counterparty.value, next_open_month(now, counterparty)
    sentences: list[str] = [Sentence("views:capacity_booked", rule=rule.text, clause=rule.clause)]
    if counterparty is not Counterparty.SUPPLIER:
        other = Counterparty.SUPPLIER.value
        sentences.append(Sentence("views:under_combined_contract", other=other.text, clause=other.clause))
    return joined(" ", [*sentences, _next_chance(month, counterparty)])


def _next_chance(month: Month, counterparty: Counterparty) -> str:
    if month >= NEW_STRUCTURE:
        return Sentence("views:no_month_left", year=NEW_STRUCTURE.year - 1)
    hour = counterparty.value.hour
    day, end = last_day_to_book(month, counterparty), f" {hour:%H:%M}" if hour else ""
    return Sentence("views:book_2", month=month, day=day, end=end)
