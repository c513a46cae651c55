"""The same load under the structure of 2027, in which reserved input and the peak are paid for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from math import ceil

from gridsettle.analysis.booking.alternatives import Contracts, NotPriced, total_of
from gridsettle.analysis.booking.corners import corners
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.prices.book import PriceBook


@dataclass(frozen=True)
class InputChoice:
    input_kw: int
    total_czk: Decimal
    months_over: int


@dataclass(frozen=True)
class Outlook:
    book: PriceBook
    present_czk: Decimal | None
    """At today's reserved input, if the feed states one."""
    cheapest: InputChoice
    never_over: InputChoice
    """The least reserved input that covers every peak."""
    single_part_czk: Decimal | None


def outlook(months: Sequence[Contracts], book: PriceBook) -> Outlook:
    """Each month keeps its own calendar and load. Only the book changes."""
    months = [replace(each, trial=replace(each.trial, book=book)) for each in months]
    peaks_kw = [_peak_kw(each) for each in months]
    highest_kw = max(ceil(max(peaks_kw)), 1)

    def choice(input_kw: int) -> InputChoice:
        total = total_czk(total_of(each.with_input(input_kw)) for each in months)
        return InputChoice(input_kw, total, sum(peak_kw > input_kw for peak_kw in peaks_kw))

    cheapest = choice(_cheapest_input_kw([each.without_neighbours() for each in months], highest_kw))
    try:
        present_czk = total_czk(total_of(each.with_input(None)) for each in months)
    except NotPriced:
        present_czk = None
    return Outlook(book, present_czk, cheapest, choice(highest_kw), single_part_czk(months))


def single_part_czk(months: Sequence[Contracts]) -> Decimal | None:
    """None where the book has no such price."""
    try:
        return total_czk(total_of(each.single_part()) for each in months)
    except NotPriced:
        return None


def _peak_kw(contracts: Contracts) -> Decimal:
    figures = next(load.figures for load in contracts.with_input(1).feeds if load.figures.feed == contracts.feed)
    return figures.peak.power_kw if figures.peak else Decimal(0)


def _cheapest_input_kw(months: Sequence[Contracts], highest_kw: int) -> int:
    """Above the highest peak, more input only costs more."""
    costs = [cache(lambda input_kw, each=each: total_of(each.with_input(input_kw))) for each in months]
    candidates = set[int]().union(*(corners(cost, 1, highest_kw) for cost in costs))
    return min(candidates, key=lambda input_kw: (sum(cost(input_kw) for cost in costs), -input_kw))
