"""The maxima of sites that cannot be billed. They need no price."""

from collections.abc import Collection

from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import TreeData
from gridsettle_contracts.messages.statements import FeedFigures
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.prices.book import PriceBook, shipped_books, shipped_years
from gridsettle_tariffs.electricity.settle import Options, measure_tree


def unpriced_figures(data: TreeData, terms: Terms | None, sites: Collection[str]) -> dict[str, tuple[FeedFigures, ...]]:
    """Of those `sites` that can be measured. In a month with no book, the nearest one says what the net peak is."""
    plan, terms = data.plan, terms or Terms(_nearest_book(data.plan.month))
    tree = [ean for ean in data.tree if ean in plan.network.sites]
    figures = measure_tree(tree, plan.network, data.series, plan.received, terms.book, Options(terms.whole_kw))
    return {ean: figures[ean] for ean in sites if ean in figures}


def _nearest_book(month: Month) -> PriceBook:
    return shipped_books(min(shipped_years(), key=lambda year: abs(year - month.year)))[-1]
