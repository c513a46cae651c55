"""The rejected messages that nobody has dealt with yet. Their content stays in Kafka."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from gridsettle.store.commit import Commit
from gridsettle.store.connection import Argument, Store
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.topics import Outgoing, Topic

MAX_LISTED = 100_000
"""Beyond this, a flood of bad messages takes one bit each, and they are read from Kafka when they are asked for."""
_OFFSETS_A_PAGE = 1 << 16


def put_rejections(commit: Commit, rejections: Sequence[Rejected]) -> None:
    if not rejections:
        return
    keys = commit.keys
    listed, resolved = commit.store.atomically(
        [("HLEN", keys.rejected), ("SMISMEMBER", keys.resolved, *(rejected.id for rejected in rejections))]
    )
    unresolved = [rejected for rejected, done in zip(rejections, resolved, strict=True) if not done]
    room = max(0, MAX_LISTED - listed)
    put_listed(commit, unresolved[:room])
    if beyond := [rejected.id for rejected in unresolved[room:]]:
        known = commit.store.call("HMGET", keys.rejected, *beyond)  # as they are when a topic is read again
        pages = _pages(name for name, text in zip(beyond, known, strict=True) if not text)
        commit.do_for_all(("SADD", keys.unlisted), list(pages))
        _set_bits(commit, pages, 1)
    for kind, count in Counter(rejected.kind for rejected in rejections).items():
        commit.do("HINCRBY", keys.rejections, kind, count)
    commit.send(Outgoing(Topic.REJECTED, r.ean or r.id, r.model_dump_json().encode()) for r in unresolved)


def put_listed(commit: Commit, rejections: Sequence[Rejected]) -> None:
    for rejected in rejections:
        text = rejected.model_copy(update={"message": ""}).model_dump_json()
        commit.do("HSET", commit.keys.rejected, rejected.id, text)
    _clear_bits(commit, [rejected.id for rejected in rejections])


def _pages(ids: Iterable[str]) -> dict[str, list[int]]:
    """The bits of these rejections, by `<name>/<partition>/<page>`."""
    pages = defaultdict(list)
    for place, _, offset in (name.rpartition("/") for name in ids):
        if offset.isdecimal() and len(offset) < 20:
            page, bit = divmod(int(offset), _OFFSETS_A_PAGE)
            pages[f"{place}/{page}"].append(bit)
    return pages


def _set_bits(commit: Commit, pages: Mapping[str, list[int]], value: int) -> None:
    for page, bits in pages.items():
        words: list[Argument] = [word for bit in bits for word in ("SET", "u1", bit, value)]
        commit.do_for_all(("BITFIELD", commit.keys.unlisted_page(page)), words)


def _clear_bits(commit: Commit, ids: Sequence[str]) -> None:
    if ids and (used := set(commit.store.texts("SMEMBERS", commit.keys.unlisted))):
        _set_bits(commit, {page: bits for page, bits in _pages(ids).items() if page in used}, 0)


def unlisted(store: Store) -> Iterator[tuple[str, list[int]]]:
    """The unresolved rejections for which the list had no room: a partition and some of its offsets, in order."""
    pages = (page.rpartition("/") for page in store.texts("SMEMBERS", store.keys.unlisted))
    for place, number in sorted((place, int(number)) for place, _, number in pages):
        bitmap = store.call("GET", store.keys.unlisted_page(f"{place}/{number}")) or b""
        if len(bits := np.flatnonzero(np.unpackbits(np.frombuffer(bitmap, np.uint8)))):
            yield place, (bits + number * _OFFSETS_A_PAGE).tolist()


def count_unlisted(store: Store) -> int:
    pages = store.texts("SMEMBERS", store.keys.unlisted)
    return sum(store.call("BITCOUNT", store.keys.unlisted_page(page)) for page in pages)


def resolve(commit: Commit, ids: Sequence[str]) -> None:
    _clear_bits(commit, ids)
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
