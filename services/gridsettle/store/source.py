"""A month in Redis, as a source for the walk."""

from collections.abc import Collection, Iterator

from gridsettle.failures import Unavailable
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import LastReports, TreeData, trees_of
from gridsettle.store import issues
from gridsettle.store.mirror import Mirror
from gridsettle.store.reading import in_reads, read_series, read_trees
from gridsettle.store.state import Offsets, State
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.series import MonthSeries

_REPLANS_IN_A_ROW = 20


class StoredMonth:
    """Every read proves that Redis still holds all input up to `floor`, and that `terms` are those on record."""

    def __init__(self, mirror: Mirror, month: Month, floor: Offsets, terms: Terms | None = None) -> None:
        self._mirror = mirror
        self._store = mirror.store
        self._month = month
        self._floor = floor
        self._terms = terms
        self.plan: MonthPlan = mirror.plan(month)

    def issued_sites(self) -> Collection[str]:
        return self._store.texts("HKEYS", self._store.keys.issued(self._month.text))

    def trees(self, eans: Collection[str]) -> Iterator[TreeData]:
        done: set[str] = set()
        replans = 0
        while replans <= _REPLANS_IN_A_ROW:
            for trees in in_reads(trees_of(self.plan, [ean for ean in eans if ean not in done])):
                read = read_trees(self._mirror, self.plan, trees)
                self._check(read.state)
                if self._terms and read.terms != self._terms:
                    raise Unavailable(f"Another close keeps changing the terms of {self._month}")
                if not read.is_current:
                    self.plan, replans = self._mirror.plan(self._month), replans + 1
                    break
                series, replans = read.series.unpacked(self._store), 0
                for tree in trees:
                    walked = frozenset(done.intersection(tree))
                    yield TreeData(self.plan, tree, series, read.last, walked, read.oversight, registers=read.registers)
                    done.update(tree)
            else:
                return
        raise Unavailable("Sites keep changing while the month is being read")

    def activations(self) -> MonthSeries:
        eans = self._store.texts("SMEMBERS", self._store.keys.activated(self._month.text))
        state, series, _ = read_series(self._store, self._month, [(ean, Channel.DOWN) for ean in eans])
        self._check(state)
        return series.unpacked(self._store)

    def last_reports(self) -> LastReports:
        return issues.last_reports(self._store, self._month.text)

    def _check(self, state: State) -> None:
        if not state.has_passed(self._floor):
            raise Unavailable("Redis lost data while the month was being read")
