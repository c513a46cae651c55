"""A process's copy of the sites and received reports, kept up to date from their logs in Redis."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from hashlib import sha256
from weakref import WeakValueDictionary

from gridsettle.settlement.catalog import Catalog, Entry, parse_entry
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.store.connection import Command, Store
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month

_HEAD_BYTES = 40
_MONTHS_KEPT = 4
_PARSED = WeakValueDictionary[bytes, Entry]()


def _shared(text: bytes) -> Entry:
    """Entries are nine tenths of a mirror, and never change. So all mirrors of a process hold the same ones."""
    digest = sha256(text).digest()
    return _PARSED.get(digest) or _PARSED.setdefault(digest, parse_entry(text))


def entries_in(log: Iterable[bytes]) -> list[bytes]:
    """Of a log as Redis holds it."""
    return [entry[_HEAD_BYTES:] for entry in log]


@dataclass
class _Log:
    key: str
    page: int
    length: int = 0
    head: bytes | None = None

    def has_diverged(self, store: Store) -> bool:
        """Whether Redis has lost entries that were already read."""
        if not self.length:
            return False
        entry = store.call("LINDEX", self.key, self.length - 1)
        return entry is None or entry[:_HEAD_BYTES] != self.head

    def new_entries(self, store: Store) -> Iterator[bytes]:
        """Each page overlaps the last, which proves that it continues the same log."""
        while True:
            known = min(self.length, 1)
            page = store.call("LRANGE", self.key, self.length - known, self.length + self.page)
            if len(page) <= known or (known and page[0][:_HEAD_BYTES] != self.head):
                return
            for entry in page[known:]:
                yield entry[_HEAD_BYTES:]
                self.length, self.head = self.length + 1, entry[:_HEAD_BYTES]


@dataclass
class _MonthCopy:
    log: _Log
    summaries: list[Summary] = field(default_factory=list)
    plan: MonthPlan | None = None
    planned_at: list[bytes | None] = field(default_factory=list)


class Mirror:
    """Not for sharing between threads."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._catalog = Catalog()
        self._sites = _Log(store.keys.sites, page=2_000)
        self._months: dict[Month, _MonthCopy] = {}

    def heads_command(self, month: Month) -> Command:
        keys = self.store.keys
        return "HMGET", keys.log_heads, keys.sites, keys.summaries(month.text)

    def is_current(self, month: Month, heads: list[bytes | None]) -> bool:
        """Whether the month's last plan was made from logs with these heads."""
        return month in self._months and self._months[month].planned_at == heads

    def catalog(self) -> Catalog:
        if self._sites.has_diverged(self.store):
            self._catalog, self._sites = Catalog(), _Log(self._sites.key, self._sites.page)
        for entry in self._sites.new_entries(self.store):
            self._catalog.add(_shared(entry))
        return self._catalog

    def summaries(self, month: Month) -> list[Summary]:
        """The received reports that the month's plan is made from."""
        self.plan(month)
        return list(self._months[month].summaries)

    def plan(self, month: Month) -> MonthPlan:
        heads = self.store.call(*self.heads_command(month))
        copy = self._months.pop(month, None)
        if copy is None or (copy.log.head != heads[1] and copy.log.has_diverged(self.store)):
            copy = _MonthCopy(_Log(self.store.keys.summaries(month.text), page=20))
        if copy.plan is None or copy.planned_at != heads:
            catalog = self.catalog()
            if copy.log.head != heads[1]:
                copy.summaries += map(Summary.model_validate_json, copy.log.new_entries(self.store))
            copy.plan = MonthPlan(month, catalog, copy.summaries)
            copy.planned_at = [self._sites.head, copy.log.head]
        self._months[month] = copy
        if len(self._months) > _MONTHS_KEPT:
            del self._months[next(iter(self._months))]
        return copy.plan
