"""Where the service stands: its format, offsets, rebuild and live workers."""

import json
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from gridsettle.failures import Failure
from gridsettle.store.commit import Commit
from gridsettle.store.connection import Command, Store, as_dict
from gridsettle.store.marks import DEFAULT_TERMS, EVERY_MONTH, mark_of
from gridsettle.store.origin import first_month
from gridsettle.store.server import INFO, Evicted, check_eviction, evictions, field_of, holds_data

STORE_FORMAT = 2
WORKER_LIFE_MS = 10_000
Offsets = Mapping[str, int]
"""The next offset to read, by `<name>/<partition>`."""


@dataclass(frozen=True)
class State:
    epoch: str
    """Changes with each rebuild."""
    offsets: Offsets
    intact: bool
    """False if Redis is empty, or was restarted and no worker has noticed yet."""
    rebuild_to: Offsets | None

    def has_passed(self, offsets: Offsets) -> bool:
        return not self.behind(offsets)

    def behind(self, offsets: Offsets) -> int:
        return sum(max(0, offset - self.offsets.get(place, 0)) for place, offset in offsets.items())


def state_commands(store: Store) -> list[Command]:
    return [("HGETALL", store.keys.meta), ("HGETALL", store.keys.offsets), INFO]


def state_from(replies: Sequence[Sequence[bytes]], info: bytes, *, trusted: bool = True) -> State:
    """Raises `Blocked` for a Redis that may evict or has, if what was read with the state is to be `trusted`."""
    meta, offsets = as_dict(replies[0]), as_dict(replies[1])
    if (found := int(meta.get("format", 0))) > STORE_FORMAT:
        raise Failure(f"Redis holds format {found}, and this release reads up to {STORE_FORMAT}. Upgrade gridsettle.")
    if trusted:
        check_eviction(info, meta, has_data=bool(meta or offsets))
    return State(
        epoch=meta.get("epoch", b"").decode(),
        offsets={place: int(offset) for place, offset in offsets.items()},
        intact=meta.get("run_id") == f"2:{field_of(info, 'run_id')}".encode(),
        rebuild_to=json.loads(meta["rebuild"]) if "rebuild" in meta else None,
    )


def read_state(store: Store) -> State:
    replies = store.atomically(state_commands(store))
    try:
        return state_from(replies, replies[2])
    except Evicted:
        store.script("note_eviction", [store.keys.meta], [as_dict(replies[0]).get("epoch", b"")])
        raise


def begin_rebuild(store: Store, to: Offsets) -> bool:
    field, evicted = evictions(store.call(*INFO))
    meta = store.keys.meta
    # With `meta` itself evicted, only what is left tells. Asked twice, as another worker may have begun meanwhile.
    if evicted and not store.call("EXISTS", meta) and holds_data(store) and not store.call("EXISTS", meta):
        store.script("note_eviction", [meta], [""])
        raise Evicted
    arguments: Command = [STORE_FORMAT, secrets.token_hex(8), json.dumps(to), *((field, evicted) if evicted else ())]
    return bool(store.script("begin_rebuild", [meta], arguments))


def end_rebuild(store: Store, epoch: str) -> None:
    commit = Commit(store)
    commit.within(epoch)
    commit.do("HDEL", store.keys.meta, "rebuild")
    commit.apply()


def now_ms(store: Store) -> int:
    """Redis's clock, which all workers share."""
    seconds, microseconds = store.call("TIME")
    return int(seconds) * 1000 + int(microseconds) // 1000


def beat(store: Store, worker: str, hindrances: Sequence[str] = (), price_flags: str = "") -> None:
    keys = store.keys
    store.script(
        "beat",
        [keys.workers, keys.troubles, keys.flags, keys.flags_digest, keys.meta, keys.marks],
        [worker, WORKER_LIFE_MS, "\0".join(hindrances), price_flags, mark_of(DEFAULT_TERMS, EVERY_MONTH)],
    )


def leave(store: Store, worker: str) -> None:
    store.call("ZREM", store.keys.workers, worker)
    store.call("HDEL", store.keys.troubles, worker)


def hindrances(store: Store) -> list[str]:
    """What the workers say keeps them from progress."""
    return sorted({cause for causes in store.texts("HVALS", store.keys.troubles) for cause in causes.split("\0")})


def live_workers(store: Store) -> int:
    return int(store.call("ZCOUNT", store.keys.workers, now_ms(store) - WORKER_LIFE_MS, "+inf"))


def lease(store: Store, job: str, worker: str, life_ms: int) -> bool:
    """Take or renew a job that one worker does at a time. A life of 0 gives it up."""
    return bool(store.script("lease", [store.keys.lease(job)], [worker, life_ms]))


def months(store: Store) -> list[str]:
    """Every month with a value, a received report or an issue, unless it was dropped."""
    first = first_month(store)
    return sorted(month for month in store.texts("SMEMBERS", store.keys.months) if month >= first)


def heard_from(store: Store, month: str) -> list[str]:
    """Every EAN with a reading or an activation in the month, or with register states around a day of it."""
    return store.texts("SUNION", store.keys.metered(month), store.keys.activated(month), store.keys.enclosed(month))
