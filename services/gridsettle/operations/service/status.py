"""A month's status from Redis alone, as a worker's API gives it."""

from collections.abc import Callable
from datetime import datetime

from gridsettle.operations.status import MonthStatus, status_of
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import Scope
from gridsettle.store import state
from gridsettle.store.mirror import Mirror
from gridsettle.store.redis_ledger import RedisLedger
from gridsettle.store.source import StoredMonth
from gridsettle_contracts.months import Month


def month_status(
    mirror: Mirror, month: Month, default_terms: Callable[[Month], Terms], scope: Scope, now: datetime
) -> MonthStatus:
    """Of what has been ingested."""
    store = mirror.store
    source = StoredMonth(mirror, month, state.read_state(store).offsets)
    return status_of(source, RedisLedger(store), state.heard_from(store, month.text), default_terms, scope, now)
