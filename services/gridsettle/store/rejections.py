"""The rejected messages that nobody has dealt with yet. Their content stays in Kafka."""

from collections import Counter
from collections.abc import Sequence

from gridsettle.store.commit import Commit
from gridsettle.store.connection import Store
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.topics import Outgoing, Topic

MAX_LISTED = 100_000
"""Beyond this, a flood of bad messages is only counted and sent to `rejected`."""


def put_rejections(commit: Commit, rejections: Sequence[Rejected]) -> None:
    if not rejections:
        return
    keys = commit.keys
    listed, resolved = commit.store.atomically(
        [("HLEN", keys.rejected), ("SMISMEMBER", keys.resolved, *(rejected.id for rejected in rejections))]
    )
    unresolved = [rejected for rejected, done in zip(rejections, resolved, strict=True) if not done]
    for rejected in unresolved[: max(0, MAX_LISTED - listed)]:
        commit.do("HSET", keys.rejected, rejected.id, rejected.model_copy(update={"message": ""}).model_dump_json())
    for kind, count in Counter(rejected.kind for rejected in rejections).items():
        commit.do("HINCRBY", keys.rejections, kind, count)
    commit.send(Outgoing(Topic.REJECTED, r.ean or r.id, r.model_dump_json().encode()) for r in unresolved)


def resolve(commit: Commit, ids: Sequence[str]) -> None:
    commit.do_for_all(("SADD", commit.keys.resolved), ids)
    commit.do_for_all(("HDEL", commit.keys.rejected), ids)


def unresolved(store: Store, month: str | None = None) -> list[Rejected]:
    """Oldest first. For a month, also those whose month cannot be told, since they may bear on it."""
    found = map(Rejected.model_validate_json, store.hash(store.keys.rejected).values())
    wanted = (rejected for rejected in found if month is None or rejected.month in (month, None))
    return sorted(wanted, key=lambda rejected: (rejected.timestamp_ms, rejected.topic, rejected.offset))


def counts(store: Store) -> dict[str, int]:
    """Of all rejections so far, by kind."""
    return {kind: int(count) for kind, count in store.hash(store.keys.rejections).items()}
