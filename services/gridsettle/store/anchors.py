"""The anchor of each stored offset. Ingest writes the two in one commit."""

from contextlib import suppress

from gridsettle.store.commit import Commit, Stale
from gridsettle.store.connection import Store, as_dict


def read_anchors(store: Store) -> tuple[dict[str, int], dict[str, str]]:
    """The stored offsets and their anchors, of one instant."""
    offsets, anchors = map(
        as_dict, store.atomically([("HGETALL", store.keys.offsets), ("HGETALL", store.keys.anchors)])
    )
    return {place: int(offset) for place, offset in offsets.items()}, {p: text.decode() for p, text in anchors.items()}


def adopt_anchor(store: Store, place: str, offset: int, anchor: str) -> None:
    """For an offset that has none, as in a Redis of format 1, unless it has moved since."""
    commit = Commit(store)
    commit.when_full = True
    commit.advance(place, offset, offset)
    commit.do("HSETNX", store.keys.anchors, place, anchor)
    with suppress(Stale):
        commit.apply()
