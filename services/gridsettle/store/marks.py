"""Marks: what ingest has touched and evaluate has yet to settle. Many touches of one thing are one mark."""

import secrets
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from gridsettle.store.commit import Commit
from gridsettle.store.connection import Store, as_dict

EVERY_MONTH = "*"
OTHER_TERMS = "terms"
"""The sites that were last evaluated on other terms than the month's, or not at all."""
BALANCED_SITES = "balancing"
"""The sites on which a received Part 23 or 24 can bear by its figures."""
DEFAULT_TERMS = "prices"
"""All sites of a month that no close has recorded terms for."""
EVERY_SITE = "sites"
FORMER = "former:"
"""Before the EAN of a site that may have no entry any more, and whose statement must then be withdrawn."""
STATES = "states:"
"""Before a meter's EAN and the month of a new register state: the months on which that state can bear."""
AROUND = "around:"
"""Before an EAN in a received report: all sites of that system, which the report can hold back."""


def mark_of(subject: str, month: str) -> str:
    """The subject is an EAN, an operator's id, or one of the groups above."""
    return f"{subject}/{month}"


class Claim:
    """Marks that one worker is evaluating. If it does not commit in time, they return to the others."""

    def __init__(self, store: Store, life_ms: int) -> None:
        self._store = store
        self._life_ms = life_ms
        self._key = store.keys.claim(secrets.token_hex(8))
        self.marks: dict[str, int] = {}
        """Each with the Kafka timestamp of its oldest cause, in ms."""

    def take(self, oldest: int = 0, named: Sequence[str] = (), ordinary: int | None = None) -> None:
        """Of the `oldest`, at most `ordinary` are marks that nobody has hurried."""
        keys = self._store.keys
        taken = self._store.script(
            "claim",
            (keys.meta, keys.marks, keys.deferred, keys.claims, self._key, keys.urgent),
            (self._life_ms, oldest, oldest if ordinary is None else ordinary, *named),
        )
        self.marks = {mark: int(time_ms) for mark, time_ms in as_dict(taken).items()} | self.marks

    def release(self, commit: Commit) -> None:
        commit.do("DEL", self._key)
        commit.do("ZREM", commit.keys.claims, self._key)


def hurry(commit: Commit, marks: Mapping[str, int]) -> None:
    """Have these marks claimed before the others."""
    commit.keep_earliest(commit.keys.urgent, marks)


def defer(commit: Commit, mark: str, until_ms: int) -> None:
    """Have the mark set again at that time."""
    commit.keep_earliest(commit.keys.deferred, {mark: until_ms})


class Backlog(NamedTuple):
    marks: int
    oldest_ms: int
    newest_ms: int


def backlog(store: Store) -> Backlog:
    return Backlog(*store.script("backlog", (store.keys.marks, store.keys.claims), ()))
