"""Evaluate: settle the site-months that ingest has marked, store their maxima, and emit what changed.

Any worker may evaluate any site. Each site-month has a stamp that changes whenever it is evaluated or issued, and a
result is stored only if the stamp that was read with its data still stands. Otherwise it is marked again.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator

import structlog

from gridsettle.settings import Settings
from gridsettle.settlement.drafts import MonthPlan, Tree
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import Scope, TreeData, tree_outcomes, trees_of
from gridsettle.store import state
from gridsettle.store.archive_files import ArchiveUnreadable
from gridsettle.store.commit import Commit, Stale
from gridsettle.store.connection import Store
from gridsettle.store.marks import BALANCED_SITES, EVERY_MONTH, EVERY_SITE, Claim, defer, mark_of
from gridsettle.store.mirror import Mirror
from gridsettle.store.reading import TreesRead, in_reads, read_trees
from gridsettle.store.snapshots import Snapshot, guard_stamp
from gridsettle.stream.announcing import Announcer
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.series import MonthSeries

MARKS_A_CLAIM = 100
_RETRY_ARCHIVE_MS = 60_000
log = structlog.get_logger()


class Evaluator:
    def __init__(self, store: Store, settings: Settings, default_terms: Callable[[Month], Terms]) -> None:
        self._store = store
        self._settings = settings
        self._default_terms = default_terms
        self._mirror = Mirror(store)

    def evaluate(self) -> list[int]:
        """Deal with the oldest marks. Returns the Kafka timestamps of their causes, in ms."""
        claim = Claim(self._store, int(self._settings.session_timeout_s * 1000))
        claim.take(MARKS_A_CLAIM)
        if not claim.marks:
            return []
        by_month: defaultdict[str, dict[str, int]] = defaultdict(dict)
        for mark, time_ms in claim.marks.items():
            subject, _, month = mark.partition("/")
            by_month[month][subject] = time_ms
        ending = Commit(self._store)
        for month, subjects in by_month.items():
            if month == EVERY_MONTH:
                ending.mark(self._after_site_changes(subjects))
            else:
                self._month(Month.parse(month), subjects, claim, ending)
        claim.release(ending)
        ending.apply()
        return list(claim.marks.values())

    def _after_site_changes(self, subjects: dict[str, int]) -> dict[str, int]:
        """A changed entry bears on each month, and on its meters and operators, former ones included."""
        catalog, keys = self._mirror.catalog(), self._store.keys
        marks: dict[str, int] = {}
        for month in state.months(self._store):
            for subject, time_ms in subjects.items():
                marks |= {mark_of(ean, month): time_ms for ean in (subject, *catalog.neighbours(subject))}
            if self._store.call("EXISTS", keys.summaries(month)):
                marks[mark_of(BALANCED_SITES, month)] = min(subjects.values())
        return marks

    def _month(self, month: Month, subjects: dict[str, int], claim: Claim, ending: Commit) -> None:
        plan = self._mirror.plan(month)
        for group in (EVERY_SITE, BALANCED_SITES):
            if group in subjects:
                ending.mark({mark_of(ean, month.text): subjects[group] for ean in self._members(plan, group)})
        catalog, oldest_ms = plan.catalog, min(subjects.values())
        named = (ean for subject in subjects for ean in (subject, *catalog.neighbours(subject)))
        trees = trees_of(plan, [ean for ean in named if ean.isdigit() and ean in catalog])
        # A tree is settled whole, so the marks of its other sites are dealt with too.
        others = [key[0] for tree in trees if len(tree) > 1 for key in plan.series_keys(tree)]
        if others:
            claim.take(named=[mark_of(ean, month.text) for ean in dict.fromkeys(others)])
        for group_of_trees in in_reads(trees):
            again = self._trees(plan, group_of_trees)
            ending.mark({mark_of(ean, month.text): oldest_ms for ean in again})

    def _members(self, plan: MonthPlan, group: str) -> set[str]:
        keys, month = self._store.keys, plan.month.text
        if group == EVERY_SITE:
            return {*plan.network.sites, *self._store.texts("HKEYS", keys.issued(month))}
        return {
            *self._store.texts("SMEMBERS", keys.activated(month)),
            *(column.ean for summary in plan.summaries for column in summary.columns),
            *(summary.system for summary in plan.summaries if summary.system),
            *(ean for ean, site in plan.network.sites.items() if site.expects),
        }

    def _trees(self, plan: MonthPlan, trees: list[Tree]) -> list[str]:
        """Settle and commit. Returns the sites that must be evaluated again."""
        read = read_trees(self._mirror, plan, trees, snapshots=True)
        settings, month = self._settings, plan.month.text
        announcer = Announcer(
            month, state.now_ms(self._store), settings.approaching, int(settings.statement_interval_s * 1000)
        )
        by_site: dict[str, Commit] = {}
        for outcome, owes_part24, retry in self._outcomes(plan, trees, read):
            ean = outcome.ean
            commit = by_site[ean] = Commit(self._store)
            before = Snapshot.model_validate_json(read.snapshots[ean]) if ean in read.snapshots else Snapshot()
            guard_stamp(commit, month, ean, read.stamps.get(ean))
            announcer.announce(commit, outcome, before, owes_part24)
            if retry:
                defer(commit, [(announcer.now_ms + _RETRY_ARCHIVE_MS, mark_of(ean, month))])
            if outcome.fault and (before.standing is None or before.standing.fault != outcome.fault):
                log.warning("site held back", site=ean, month=month, cause=outcome.fault)
        stored = self._commit(by_site, read.state.epoch)
        return [ean for tree in trees for ean in tree if not read.is_current or (ean in by_site and ean not in stored)]

    def _outcomes(
        self, plan: MonthPlan, trees: list[Tree], read: TreesRead
    ) -> Iterator[tuple[SiteOutcome, bool, bool]]:
        """Each site's outcome, whether it owes a Part 24, and whether its fault may pass by itself."""
        series: MonthSeries = {}
        terms, fault, passing = None, None, False
        try:
            series = read.series.unpacked(self._store)
            terms = read.terms or self._default_terms(plan.month)
        except (Refusal, ArchiveUnreadable) as error:
            fault, passing = str(error), isinstance(error, ArchiveUnreadable)
        for tree in trees:
            known = any(ean in read.last or ean in read.snapshots for ean in tree)
            in_service = tree[0] in plan.network.sites
            # A month of which nothing has been heard is not announced as all gaps.
            if not known and not (in_service and (read.terms or any(k in series for k in plan.series_keys(tree)))):
                continue
            if terms is None:
                for ean in tree:
                    system = plan.network.operator_of(ean) if in_service else None
                    yield SiteOutcome(ean, read.last.get(ean), None, system and fault, system=system), False, passing
                continue
            outcomes = list(tree_outcomes(TreeData(plan, tree, series, read.last), terms, Scope(), {}))
            owing = {outcome.draft.system for outcome in outcomes if not isinstance(outcome, SiteOutcome)}
            yield from ((o, o.ean in owing, False) for o in outcomes if isinstance(o, SiteOutcome))

    def _commit(self, by_site: dict[str, Commit], epoch: str) -> set[str]:
        """Apply the sites' commits as one, leaving out those that another worker got to first."""
        sites = set(by_site)
        while sites:
            commit = Commit(self._store)
            commit.within(epoch)
            for ean in sorted(sites):
                commit.include(by_site[ean])
            try:
                commit.apply()
            except Stale as stale:
                lost = {guard.field for guard in stale.guards}
                sites = sites - lost if lost <= sites else set()
            else:
                break
        return sites
