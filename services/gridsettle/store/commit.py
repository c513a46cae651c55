"""The commit: one atomic step that checks its guards, writes the state and appends to the outbox."""

from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha1
from typing import NamedTuple

from gridsettle.failures import Unavailable
from gridsettle.store.connection import Argument, Command, Store
from gridsettle.store.keys import RANKS
from gridsettle_contracts.topics import Outgoing, Topic

_WORDS_A_COMMAND = 4_000  # Lua cannot unpack many more


class Guard(NamedTuple):
    """A hash's field must still hold `expected`. With no field, a series must still have that digest."""

    key: str
    field: str
    expected: str | bytes


class Stale(Exception):
    """What was read has changed since, so nothing was written."""

    def __init__(self, guards: Sequence[Guard]) -> None:
        self.guards = guards


class Occupied(Exception):
    """These series hold values where a fill expected none, so nothing was written."""

    def __init__(self, keys: set[str]) -> None:
        self.keys = keys


class Reset(Unavailable):
    """Redis was emptied or restarted, and no worker has begun the rebuild yet."""


def series_guard(key: str, values: bytes | None, ranks: bytes | None) -> Guard:
    return Guard(key, "", sha1((values or b"") + (ranks or b""), usedforsecurity=False).hexdigest())


class Commit:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.keys = store.keys
        self.guards: list[Guard] = []
        self.fills: list[str | bytes] = []
        """Pairs of a series' key and a packed run, to be written only into unset slots."""
        self.when_full = False
        """Whether a full Redis must take it: it frees memory, or is a small step towards that."""
        self._words: list[Argument] = []

    def copy(self) -> "Commit":
        other = Commit(self.store)
        other.guards, other.fills, other._words = self.guards.copy(), self.fills.copy(), self._words.copy()
        other.when_full = self.when_full
        return other

    def include(self, other: "Commit") -> None:
        self.guards += other.guards
        self.fills += other.fills
        self._words += other._words

    def do(self, *command: Argument) -> None:
        self._words.append(len(command))
        self._words += command

    def do_for_all(self, head: Command, words: Sequence[Argument]) -> None:
        """A command that takes any number of members or pairs."""
        for start in range(0, len(words), _WORDS_A_COMMAND):
            self.do(*head, *words[start : start + _WORDS_A_COMMAND])

    def advance(self, place: str, first: int, following: int) -> None:
        """The offset check: the partition must stand where its batch was read from."""
        self.guards.append(Guard(self.keys.offsets, place, str(first) if first else ""))
        if following != first:
            self.do("HSET", self.keys.offsets, place, following)

    def within(self, epoch: str) -> None:
        """What was read before a rebuild began must not be written after it."""
        self.guards.append(Guard(self.keys.meta, "epoch", epoch))

    def log(self, key: str, entry: str) -> None:
        self.do("LOG", key, entry)

    def empty_log(self, key: str) -> None:
        self.do("EMPTY-LOG", key)

    def rewind(self, topic: Topic, epoch: str) -> None:
        """Begin a rebuild in which this topic is read again from its start."""
        self.do("REWIND", self.keys.offsets, self.keys.anchors, f"{topic.value}/", epoch)

    def mark(self, marks: Mapping[str, int]) -> None:
        """Name what evaluate must look at, each with the Kafka timestamp of its cause. The oldest one stays."""
        self.keep_earliest(self.keys.marks, marks)

    def keep_earliest(self, key: str, times_ms: Mapping[str, int]) -> None:
        """Add to a sorted set. A member that it already has keeps the earlier of its two times."""
        self.do_for_all(("ZADD", key, "LT"), [word for member, at_ms in times_ms.items() for word in (at_ms, member)])

    def send(self, messages: Iterable[Outgoing]) -> None:
        for topic, key, value in messages:
            self.do("XADD", self.keys.outbox, "*", "topic", topic.value, "key", key, "value", value)

    def apply(self) -> None:
        keys = self.keys
        guards = [word for guard in self.guards for word in guard]
        verdict, *positions = self.store.script(
            "commit",
            (keys.meta, keys.log_heads, keys.log_entries),
            (RANKS, len(self.guards), *guards, len(self.fills) // 2, *self.fills, *self._words),
            when_full=self.when_full,
        )
        if verdict == b"reset":
            raise Reset("Redis was emptied or restarted, and is about to be rebuilt from Kafka")
        if verdict == b"stale":
            raise Stale([self.guards[position] for position in positions])
        if verdict == b"occupied":
            raise Occupied({str(self.fills[2 * position]) for position in positions})
