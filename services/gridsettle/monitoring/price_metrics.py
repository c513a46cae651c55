"""Whether this month and the next can be issued: a year's prices must be loaded before it begins."""

from collections.abc import Callable
from datetime import datetime

from prometheus_client import Metric

from gridsettle.monitoring.families import gauge
from gridsettle.settlement.terms import Terms, has_binding_book
from gridsettle_contracts.months import Month


def binding_books(terms_of: Callable[[Month], Terms], now: datetime) -> Metric:
    books = gauge(
        "binding_price_book", "1 if the month has a binding price book. For this month and the next.", "month"
    )
    for month in (Month.of(now), Month.of(now).plus(1)):
        books.add_metric([month.text], has_binding_book(terms_of, month))
    return books
