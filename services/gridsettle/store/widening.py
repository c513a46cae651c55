"""The messages that an earlier release rejected, and how many copies of each have come by."""

from collections.abc import Mapping

from gridsettle.store.commit import Commit, Guard
from gridsettle.store.connection import Store

WHOLE = "whole"
"""The field of the list that is set once the ledger has given all of it."""


def list_stamp(store: Store) -> bytes | None:
    """None until the list is whole. From then on neither changes."""
    stamp: bytes | None = store.call("HGET", store.keys.stay_rejected, WHOLE)
    return stamp


def listed(store: Store) -> dict[str, int]:
    return {name: int(copies) for name, copies in store.hash(store.keys.stay_rejected).items() if name != WHOLE}


def guard_list(commit: Commit, stamp: bytes) -> None:
    commit.guards.append(Guard(commit.keys.stay_rejected, WHOLE, stamp))


def copies_met(commit: Commit, name: str) -> int:
    """The commit fails if another worker meets a copy meanwhile."""
    met = commit.store.call("HGET", _key_of(commit, name), name) or b""
    commit.guards.append(Guard(_key_of(commit, name), name, met))
    return int(met or 0)


def put_copies_met(commit: Commit, copies: Mapping[str, int]) -> None:
    for name, count in copies.items():
        commit.do("HSET", _key_of(commit, name), name, count)


def _key_of(commit: Commit, name: str) -> str:
    """Each topic has its own, since a void has one topic read again."""
    return commit.keys.copies_met(name.partition("/")[0])


def put_met_before(store: Store, epoch: str, copies: Mapping[str, int]) -> None:
    """The copies that an earlier release met. Raises `Stale` if ingest may have gone on since they were counted."""
    commit = Commit(store)
    commit.within(epoch)
    guard_list(commit, b"")
    put_copies_met(commit, copies)
    commit.apply()


def rejected_ids(store: Store) -> set[str]:
    """Of the rejections that Redis lists, resolved or not."""
    return {*store.texts("HKEYS", store.keys.rejected), *store.texts("SMEMBERS", store.keys.resolved)}
