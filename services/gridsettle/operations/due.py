"""What the working-day deadlines call for."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from gridsettle.failures import ArchiveUnreadable
from gridsettle.operations.close import Closed, Order, close
from gridsettle.operations.decide import UNSIGNED, Signature
from gridsettle.operations.home import Home
from gridsettle.operations.watching import Watcher
from gridsettle.settlement.oversight import worded
from gridsettle.settlement.terms import Flags, covers
from gridsettle.settlement.walk import Scope
from gridsettle_contracts.deadlines import Duty, deadline, due_day
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month, midnight


def due_months(months: Iterable[Month], now: datetime) -> list[tuple[Month, bool]]:
    """Each month that is to be closed, and whether that is its Part 23 alone.

    Part 23 is issued on the day it is due. The rest is issued once the refined meter data is due, which leaves two
    working days before its own deadline. From then on a close issues the corrections.
    """
    return [
        (month, now < deadline(Duty.METER_DATA, month))
        for month in sorted(months)
        if now >= month.end and now >= midnight(due_day(Duty.PART23, month))
    ]


class DueMonth(NamedTuple):
    order: Order
    closed: Closed | None
    refusal: str | None = None
    """Why the month could not be closed."""

    @property
    def is_final(self) -> bool:
        return self.closed is not None and self.closed.is_final


def close_due(
    service: Home,
    flags: Flags,
    scope: Scope,
    now: datetime,
    watcher: Watcher,
    *,
    part23: bool,
    dry_run: bool,
    signature: Signature = UNSIGNED,
) -> Iterator[DueMonth]:
    """Close each month that is due. A locked one is passed by, and a refused one does not stop the others."""
    for due in due_orders(service, flags, scope, now):
        order = replace(due, dry_run=dry_run, part23_only=part23 or due.part23_only, signature=signature)
        if lock := service.ledger.oversight(order.month.text).lock:
            yield DueMonth(order, Closed(notes=[worded(lock)]))
            continue
        try:
            with watcher.step(f"Closing {order.month}") as progress:
                closed = close(service, order, progress)
        except (Refusal, ArchiveUnreadable) as refusal:
            yield DueMonth(order, None, str(refusal))
        else:
            yield DueMonth(order, closed)


def due_orders(service: Home, flags: Flags, scope: Scope, now: datetime) -> list[Order]:
    """A schedule never reprices a month: its price flags reach only those that have no binding book on record."""
    service.persevere(lambda: service.caught_up(evaluated=False))
    orders = []
    for month, part23_only in due_months(service.months(), now):
        recorded = service.ledger.terms(month.text)
        if not recorded and not _has_sites_with_data(service, month):
            continue
        if recorded and recorded.book.binding:
            own = replace(flags, prices=None, law_as_of=None, whole_kw=None)
        else:
            own = flags if flags.prices and covers(flags.prices, month) else replace(flags, prices=None)
        orders.append(Order(month, own, scope, part23_only))
    return orders


def _has_sites_with_data(service: Home, month: Month) -> bool:
    """A stray value from before a site's first day, or of no site at all, does not make its month due."""
    plan, heard = service.source(month).plan, service.heard_from(month)
    return bool(plan.summaries or service.ledger.reports(month.text)) or any(map(plan.network.site_of, heard))
