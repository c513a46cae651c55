"""What the ledger says of a restore: whether it is under way, and the first month that it has brought."""

from gridsettle.store.connection import Store

FLOOR = "floor"
RESTORING = "restoring"


def first_month(store: Store) -> str:
    """Empty, and so before every month, unless earlier ones were dropped."""
    return str((store.call("HGET", store.keys.origin, FLOOR) or b"").decode())


def is_restoring(store: Store) -> bool:
    return bool(store.call("HEXISTS", store.keys.origin, RESTORING))
