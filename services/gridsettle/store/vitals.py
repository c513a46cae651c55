"""What monitoring reads from Redis. None of it grows with the number of months."""

from dataclasses import dataclass
from hashlib import sha1
from typing import NamedTuple

from gridsettle.store import marks, rejections, state
from gridsettle.store.connection import Store
from gridsettle.store.server import field_of


@dataclass(frozen=True)
class Vitals:
    offsets: state.Offsets
    rebuilding: bool
    workers: int
    backlog: marks.Backlog
    outbox_depth: int
    outbox_oldest_ms: int | None
    rejections: dict[str, int]
    """All so far, by kind."""
    unresolved_rejections: int
    memory_bytes: int
    memory_limit_bytes: int
    """0 if Redis has none."""


def read_vitals(store: Store) -> Vitals:
    # Not in a transaction, which a full Redis refuses just when these figures matter most.
    keys, replies = store.keys, [store.call(*command) for command in state.state_commands(store)]
    now = state.state_from(replies, replies[2], trusted=False)
    oldest = store.call("XRANGE", keys.outbox, "-", "+", "COUNT", 1)
    return Vitals(
        offsets=now.offsets,
        rebuilding=not now.intact or now.rebuild_to is not None,
        workers=state.live_workers(store),
        backlog=marks.backlog(store),
        outbox_depth=store.call("XLEN", keys.outbox),
        outbox_oldest_ms=int(oldest[0][0].partition(b"-")[0]) if oldest else None,
        rejections=rejections.counts(store),
        unresolved_rejections=store.call("HLEN", keys.rejected) + rejections.count_unlisted(store),
        memory_bytes=int(field_of(replies[2], "used_memory")),
        memory_limit_bytes=int(field_of(replies[2], "maxmemory") or 0),
    )


class MonthPrint(NamedTuple):
    """It differs whenever anything that monitoring says about a month may differ."""

    sites: int
    digest: str


def month_print(store: Store, month: str) -> MonthPrint:
    """Each evaluation and each issue of a site-month gives it a new stamp."""
    keys = store.keys
    stamps = store.call("HVALS", keys.stamps(month))
    heads = store.call("HMGET", keys.log_heads, keys.sites, keys.summaries(month))
    others = repr(
        (heads, store.call("HLEN", keys.reports(month)), sorted(store.call("HVALS", keys.decisions(month))))
    ).encode()
    return MonthPrint(len(stamps), sha1(b"".join(stamps) + others, usedforsecurity=False).hexdigest())
