"""What an earlier release rejected stays rejected in a rebuild, since its sender has long since mended it.

The ledger names those messages by their content and counts their copies. An offset would not do: a copied topic has
others. A copy beyond the count was sent after the upgrade, and is judged as any message is.
"""

import hashlib
import json
import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import Any

from gridsettle.pipeline.acceptance import Unacceptable, rejection
from gridsettle.pipeline.books import Books
from gridsettle.store import widening
from gridsettle.store.commit import Commit, Stale
from gridsettle.stream.batches import Batch, Record
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.widening import RulesWidened
from gridsettle_contracts.topics import Topic

_MONTH = re.compile(r"[0-9]{4}-[0-9]{2}")
_NAMED_BY_THE_USER = {"own_prices.NN"}
"""Maps whose keys are names, and no part of the format."""
_CAUSE = "an earlier release rejected it, and a rebuild keeps that verdict; send it again if it should count"


def name_of(topic: Topic, value: bytes) -> str:
    return f"{topic}/{hashlib.sha256(value).hexdigest()[:24]}"


@cache
def format_1_keys() -> dict[str, frozenset[str]]:
    """By topic, the path of every key that format 1 knew. The file never changes."""
    paths = json.loads((files(__package__) / "format_1_keys.json").read_bytes())
    return {topic: frozenset(known) for topic, known in paths.items()}


def has_format_1_keys(topic: Topic, value: bytes) -> bool:
    """For a message that is valid with no envelope."""
    content = json.loads(value)
    ignores_other_keys = topic is Topic.SITES and content.get("cancelled") is True and "operator_id" not in content
    return ignores_other_keys or format_1_keys()[topic].issuperset(_paths(content, ""))


def _paths(content: Any, above: str) -> Iterator[str]:
    """Such as `feeds.meters.ean`. A place in a list and a month are no part of a path."""
    if isinstance(content, list) and content and isinstance(content[0], dict):
        for item in content:
            yield from _paths(item, above)
    elif isinstance(content, dict):
        for key, value in content.items():
            if _MONTH.fullmatch(key):
                yield from _paths(value, above)
            elif f"{above}{key}" in _NAMED_BY_THE_USER:
                yield f"{above}{key}"
                for entry in (value or {}).values():
                    yield from _paths(entry, f"{above}{key}.")
            else:
                yield f"{above}{key}"
                yield from _paths(value, f"{above}{key}.")


def apply_widened(books: Books, record: RulesWidened, at: Record) -> None:
    key = books.keys.stay_rejected
    if books.get(key, widening.WHOLE):
        return
    books.fetch([(key, name) for name in record.rejected])
    for name, copies in record.rejected.items():
        books.put(key, name, b"%d" % max(copies, int(books.get(key, name) or 0)))
    if record.last:
        books.put(key, widening.WHOLE, b"%d/%d" % (at.offset, at.timestamp))


class EarlierVerdicts:
    """A worker's copy of the list."""

    def __init__(self) -> None:
        self._stamp = b""
        self._copies: dict[str, int] = {}

    def kept_out(self, commit: Commit, batch: Batch, rejections: list[Rejected]) -> set[int]:
        """The offsets of what stays rejected. Raises `Stale` until the ledger has given the list."""
        stamp = widening.list_stamp(commit.store)
        if stamp is None:
            raise Stale([])
        if stamp != self._stamp:
            copies = widening.listed(commit.store)
            if widening.list_stamp(commit.store) != stamp:
                raise Stale([])
            self._stamp, self._copies = stamp, copies
        widening.guard_list(commit, stamp)
        offsets, met = set(), dict[str, int]()
        for record in batch.records if self._copies else ():
            name = name_of(batch.topic, record.value or b"")
            if name in self._copies:
                met[name] = (met[name] if name in met else widening.copies_met(commit, name)) + 1
            if name in met and met[name] <= self._copies[name]:
                rejections.append(rejection(batch, record, Unacceptable("invalid", _CAUSE)))
                offsets.add(record.offset)
        widening.put_copies_met(commit, met)
        return offsets
