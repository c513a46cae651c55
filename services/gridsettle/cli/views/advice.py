"""What `advise` prints."""

from datetime import datetime
from decimal import Decimal

from gridsettle.analysis.booking.advice import MOST_MONTHS, NEW_STRUCTURE, Advice, FeedAdvice, MonthAdvice
from gridsettle.analysis.booking.deadlines import Counterparty, counterparty_of, last_day_to_book, next_open_month
from gridsettle.analysis.booking.reserved_input import InputChoice
from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.statements import print_paragraph, site_heading, tell_reasons
from gridsettle.reports.wording.language import language
from gridsettle_contracts.months import Month

_WORDS = language("en")


def print_advice(advice: Advice, now: datetime) -> None:
    first, last = min(advice.drafts), max(advice.drafts)
    latest = advice.drafts[last]
    counterparty = counterparty_of(latest.result.site, latest.result.operator)
    print_paragraph(f"{site_heading(latest.statement)}, {len(advice.drafts)} month(s) from {first} to {last}")
    print_paragraph(
        "This is hindsight: it knows each month's peak, and a booking is made before. Each amount is the site's "
        "whole statement, in Kč without VAT."
    )
    if len(advice.drafts) < MOST_MONTHS:
        print_paragraph(
            f"An annual booking and the single-part price bind for {MOST_MONTHS} months (4.18, 4.45), so fewer "
            "months are a poor guide to either."
        )
    if advice.feeds[1:]:
        print_paragraph("Each main line is compared with the others as they are, so the savings need not add up.")
    for feed in advice.feeds:
        _print_bookings(feed, counterparty)
        _print_outlook(feed)
    print()
    print_paragraph(_deadline(counterparty, now))
    tell(f"Left out {month}: {why}" for month, why in advice.left_out.items())
    tell_reasons("Provisional:", {m.text: [n.text for n in d.holds] for m, d in advice.drafts.items() if d.holds})
    tell(dict.fromkeys(f"Warning: {n.text}" for d in advice.drafts.values() for n in d.notices if n not in d.holds))


def _print_bookings(feed: FeedAdvice, counterparty: Counterparty | None) -> None:
    print(f"\nBookings on the {_WORDS.feed(feed.feed)}, as annual + monthly kW")
    header = ("Month", "Net peak", "Booked", "Cost", "Cheapest", "Cost", "Book by")
    print_table(header, [_month_row(each, feed, counterparty) for each in feed.months], right=range(1, 6))
    print()
    choices = [
        ("As booked", feed.paid_czk),
        (f"Cheapest bookings, with {feed.best_annual_kw:,} kW annual", feed.best_czk),
        ("Single-part price", feed.single_part_czk),
    ]
    _print_choices(choices, feed.paid_czk)


def _month_row(each: MonthAdvice, feed: FeedAdvice, counterparty: Counterparty | None) -> tuple[str, ...]:
    return (
        each.month.text,
        f"{each.figures.net_peak.power_kw:,.1f}" if each.figures.net_peak else "-",
        " + ".join(map(_WORDS.number, each.booked_kw)) if each.booked_kw else "single-part",
        czk(each.paid_czk),
        f"{feed.best_annual_kw:,} + {each.best_monthly_kw:,}",
        czk(each.best_czk),
        last_day_to_book(each.month, counterparty).isoformat() if counterparty else "-",
    )


def _print_outlook(feed: FeedAdvice) -> None:
    ahead = feed.outlook
    print()
    if isinstance(ahead, str):
        print_paragraph(f"This load cannot be priced under the {NEW_STRUCTURE.year} structure: {ahead}")
        return
    standing = "" if ahead.book.binding else "INDICATIVE: "
    print_paragraph(
        f"{standing}The same load under the {NEW_STRUCTURE.year} structure, with every charge at the prices of the "
        f'book "{ahead.book.title}".'
    )
    choices = [("Reserved input as it is", ahead.present_czk), _input_choice("Cheapest reserved input", ahead.cheapest)]
    if ahead.cheapest.months_over:
        choices.append(_input_choice("Least that covers every peak", ahead.never_over))
    _print_choices([*choices, ("Single-part price", ahead.single_part_czk)], feed.paid_czk)
    if ahead.cheapest.months_over:
        print_paragraph(
            f"The cheapest is exceeded in {ahead.cheapest.months_over} month(s), and its cost includes those "
            "overruns. Reserved input is the connection's agreed limit, so ask the operator before you lower it."
        )


def _input_choice(name: str, choice: InputChoice) -> tuple[str, Decimal]:
    return f"{name}, {choice.input_kw:,} kW", choice.total_czk


def _print_choices(choices: list[tuple[str, Decimal | None]], paid_czk: Decimal) -> None:
    rows = [
        (name, "not priced", "")
        if cost is None
        else (name, czk(cost), czk(cost - paid_czk, "+") if cost != paid_czk else "")
        for name, cost in choices
    ]
    print_table(("Choice", "Cost", "Against as booked"), rows, right=(1, 2))


def _deadline(counterparty: Counterparty | None, now: datetime) -> str:
    if counterparty is None:
        return "The decree sets no booking deadline in the transmission system. See the contract."
    rule, month = counterparty.value, next_open_month(now, counterparty)
    sentences = [f"Capacity is booked {rule.text} ({rule.clause})."]
    if counterparty is not Counterparty.SUPPLIER:
        other = Counterparty.SUPPLIER.value
        sentences.append(f"Under a combined contract it is booked {other.text} ({other.clause}).")
    return " ".join([*sentences, _next_chance(month, counterparty)])


def _next_chance(month: Month, counterparty: Counterparty) -> str:
    if month >= NEW_STRUCTURE:
        return f"No month is left to book: reserved capacity ends with {NEW_STRUCTURE.year - 1}."
    hour = counterparty.value.hour
    return f"For {month}, book by {last_day_to_book(month, counterparty)}" + (f" {hour:%H:%M}." if hour else ".")
