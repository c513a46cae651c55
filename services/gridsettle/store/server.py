"""Whether a Redis can be trusted with the data, by what INFO says. Hosted Redis forbids CONFIG."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from gridsettle.failures import Blocked, Failure
from gridsettle.store.connection import Refused, Store

INFO = ("INFO", "server", "memory", "stats")
_WAY_BACK = (
    "Set maxmemory-policy to noeviction, stop the workers, delete every key that starts with GRIDSETTLE_PREFIX and a "
    "colon, and start the workers. They rebuild Redis from Kafka, and nothing is billed again."
)


class Evicted(Blocked):
    def __init__(self) -> None:
        super().__init__(f"Redis has evicted keys, so readings and issued statements may be missing. {_WAY_BACK}")


def field_of(info: bytes, name: str) -> str:
    """Empty if INFO has no such field."""
    return info.partition(f"\n{name}:".encode())[2].partition(b"\r")[0].decode()


def check_server(store: Store) -> None:
    """Refuse a kind of Redis in which the commit cannot work."""
    with suppress(Refused):  # the probe names that cause
        info = store.call("INFO", "server")
        mode = field_of(info, "redis_mode") or field_of(info, "server_mode")  # the second is Valkey's
        if mode == "cluster":
            raise Failure(
                "GRIDSETTLE_REDIS is a node of a Redis Cluster, which is not supported, since a commit spans keys. "
                "Use one primary, with Sentinel for failover."
            )
        if mode == "sentinel":
            raise Failure(
                "GRIDSETTLE_REDIS is a Sentinel. Put its address in GRIDSETTLE_REDIS_SENTINELS, and the name under "
                "which it watches the primary in place of the URL's host."
            )
    if refusal := store.script("probe", (), ()):
        raise Blocked(
            f"Redis does not let a script call INFO ({refusal.decode()}), by which each commit notices a restart or a "
            "failover. Grant the user +info. Redis Cloud and Redis Software forbid it, and are not supported."
        )


def evictions(info: bytes) -> tuple[str, int]:
    """How many keys this run of Redis has evicted, and the field of `meta` that says how many were none of ours."""
    return f"evicted_before:{field_of(info, 'run_id')}", int(field_of(info, "evicted_keys") or 0)


def check_eviction(info: bytes, meta: Mapping[str, bytes], has_data: bool) -> None:
    field, count = evictions(info)
    if "evicted" in meta or (has_data and count not in (0, int(meta.get(field, 0)))):
        raise Evicted
    policy = field_of(info, "maxmemory_policy")
    if int(field_of(info, "maxmemory") or 0) and policy != "noeviction":
        raise Blocked(
            f"Redis has a maxmemory with the policy {policy}, so it may drop readings and issued statements "
            "unnoticed. Set maxmemory-policy to noeviction. The workers then resume by themselves."
        )


def holds_data(store: Store) -> bool:
    """Whether there is any key but those of a worker that waits."""
    keys = store.keys
    passing = (keys.workers, keys.troubles, keys.flags, keys.lease(""))
    return any(not name.startswith(passing) for name in own_keys(store))


def own_keys(store: Store) -> Iterator[str]:
    """Every key of the prefix. One may come twice."""
    cursor = b"0"
    while True:
        cursor, names = store.call("SCAN", cursor, "MATCH", f"{store.keys.prefix}:*", "COUNT", 5_000)
        yield from (name.decode(errors="replace") for name in names)
        if cursor == b"0":
            return
