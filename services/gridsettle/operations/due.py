"""What the working-day deadlines call for."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from gridsettle.failures import ArchiveUnreadable
from gridsettle.operations.close import Closed, Order, close
from gridsettle.operations.decide import UNSIGNED, Signature
from gridsettle.operations.home import Home
from gridsettle.operations.values import keys_of
from gridsettle.operations.watching import Watcher
from gridsettle.settlement.oversight import worded
from gridsettle.settlement.terms import Flags, covers
from gridsettle.settlement.walk import Scope
from gridsettle_contracts.deadlines import Duty, deadline, due_day
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.sites import TSO
from gridsettle_contracts.months import Month, midnight
from gridsettle_contracts.sentences.sentence import Sentence, chained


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
    """Close each month that is due."""
    orders = (
        replace(due, dry_run=dry_run, part23_only=part23 or due.part23_only, signature=signature)
        for due in due_orders(service, flags, scope, now)
    )
    for month in close_each(service, orders, watcher):
        if month.refusal and not service.source(month.order.month).issued_sites():
            yield month._replace(
                refusal=chained(month.refusal, " ", Sentence("due.stray", month=month.order.month.text))
            )
        else:
            yield month


def close_each(service: Home, orders: Iterable[Order], watcher: Watcher) -> Iterator[DueMonth]:
    """A locked month is passed by, and a refused one does not stop the others."""
    for order in orders:
        if lock := service.ledger.oversight(order.month.text).lock:
            yield DueMonth(order, Closed(notes=[worded(lock)]))
            continue
        try:
            with watcher.step(Sentence("operations:closing", month=order.month)) as progress:
                closed = close(service, order, progress)
        except (Refusal, ArchiveUnreadable) as refusal:
            yield DueMonth(order, None, str(refusal))
        else:
            yield DueMonth(order, closed)


def together(months: Iterable[DueMonth]) -> Closed:
    """What several closes issued. The names of what they passed by get their months."""
    whole = Closed()
    for order, closed, refusal in months:
        if closed is None:
            whole.faults[order.month.text] = refusal or ""
            continue
        whole.statements |= closed.statements
        whole.reports |= closed.reports
        whole.held |= {f"{name}/{order.month}": reasons for name, reasons in closed.held.items()}
        whole.faults |= {f"{ean}/{order.month}": fault for ean, fault in closed.faults.items()}
        whole.notes += closed.notes
        whole.rejections += closed.rejections
        whole.accepted += closed.accepted
    return whole


def due_orders(service: Home, flags: Flags, scope: Scope, now: datetime) -> list[Order]:
    """A schedule never reprices a month: its price flags reach only those that have no binding book on record."""
    service.persevere(lambda: service.caught_up(evaluated=False))
    orders = []
    # In a quiet month the TSO has no input at all, and that is when its empty reports are awaited.
    quiet = {Month.of(now).plus(-1)} if scope.nil and scope.issuer in (None, TSO) else set()
    for month, part23_only in due_months({*service.months(), *quiet}, now):
        recorded = service.ledger.terms(month.text)
        if not _is_in_use(service, month):
            orders += [Order(month, flags, scope, part23_only=True)] if month in quiet else []
            continue
        if recorded and recorded.book.binding:
            own = replace(flags, prices=None, law_as_of=None, whole_kw=None)
        else:
            own = flags if flags.prices and covers(flags.prices, month) else replace(flags, prices=None)
        orders.append(Order(month, own, scope, part23_only))
    return orders


def _is_in_use(service: Home, month: Month) -> bool:
    """What is cancelled does not make its month due. Nor does a value from before a site's first day, or of no site."""
    source = service.source(month)
    plan = source.plan
    if source.issued_sites() or service.ledger.reports(month.text):
        return True
    if plan.received.reports(23) or plan.received.reports(24) or plan.received.unplaced:
        return True
    for ean in filter(plan.network.site_of, service.heard_from(month)):
        series = service.series(month, keys_of(ean))
        are_cancelled = [(series[key].values_w < 0).all() for key in keys_of(ean) if key in series]
        if not (are_cancelled and all(are_cancelled)):
            return True
    return False
