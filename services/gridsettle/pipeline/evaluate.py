"""Evaluate: settle the site-months that ingest has marked, store their maxima, and emit what changed.

Any worker may evaluate any site. Each site-month has a stamp that changes whenever it is evaluated or issued, and a
result is stored only if the stamp that was read with its data still stands. Otherwise it is marked again.
"""

from collections import defaultdict
from collections.abc import Callable

from gridsettle.pipeline.announcing import Announcer
from gridsettle.pipeline.reach import after_site_changes, kin_of, members_of_groups, trees_touched
from gridsettle.pipeline.registers import after_new_states
from gridsettle.settings import Settings
from gridsettle.settlement.drafts import MonthPlan, Tree
from gridsettle.settlement.maxima import unpriced_figures
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import Scope, TreeData, tree_outcomes
from gridsettle.store import state
from gridsettle.store.archive_files import ArchiveUnreadable
from gridsettle.store.commit import Commit, Stale
from gridsettle.store.connection import Store
from gridsettle.store.marks import EVERY_MONTH, STATES, Claim, defer, mark_of
from gridsettle.store.mirror import Mirror
from gridsettle.store.origin import first_month
from gridsettle.store.reading import TreesRead, in_reads, read_trees
from gridsettle.store.snapshots import Snapshot, guard_stamp, put_maxima
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.series import MonthSeries

MARKS_A_CLAIM = 50
ORDINARY_MARKS_BRIEFLY = 3
_RETRY_ARCHIVE_MS = 60_000
_EVERYTHING = Scope()


class Evaluator:
    def __init__(self, store: Store, settings: Settings, default_terms: Callable[[Month], Terms]) -> None:
        self._store = store
        self._settings = settings
        self._default_terms = default_terms
        self._mirror = Mirror(store)

    def evaluate(self, *, briefly: bool = False) -> list[int]:
        """Deal with the oldest marks. Returns the Kafka timestamps of their causes, in ms.

        `briefly` takes few beside the urgent ones. That costs more for each, but the next overrun waits less.
        """
        claim = Claim(self._store, int(self._settings.session_timeout_s * 1000))
        claim.take(MARKS_A_CLAIM, ordinary=ORDINARY_MARKS_BRIEFLY if briefly else None)
        if not claim.marks:
            return []
        ending = Commit(self._store)
        for month, subjects in _by_month(claim).items():
            if month != EVERY_MONTH and month >= first_month(self._store):
                self._month(Month.parse(month), subjects, claim, ending)
        self._every_month(claim, ending)
        claim.release(ending)
        ending.apply()
        return list(claim.marks.values())

    def _every_month(self, claim: Claim, ending: Commit) -> None:
        """Take all changed entries of a tree together, or it would be settled whole for each few of them."""
        changed = _by_month(claim)[EVERY_MONTH].keys()
        if not changed:
            return
        if others := set().union(*kin_of(self._mirror.catalog(), changed)) - changed:
            claim.take(named=[mark_of(name, EVERY_MONTH) for name in others])
        subjects = _by_month(claim)[EVERY_MONTH]
        states = {subject: subjects.pop(subject) for subject in list(subjects) if subject.startswith(STATES)}
        after_new_states(ending, states)
        ending.mark(after_site_changes(self._mirror, subjects))

    def _month(self, month: Month, subjects: dict[str, int], claim: Claim, ending: Commit) -> None:
        plan, oldest_ms = self._mirror.plan(month), min(subjects.values())
        ending.mark({mark_of(ean, month.text): oldest_ms for ean in members_of_groups(self._store, plan, subjects)})
        trees = trees_touched(plan, subjects)
        # A tree is settled whole, so the marks of its other sites and meters are dealt with too.
        placed = (tree for tree in trees if tree[0] in plan.network.sites)
        others = {key[0] for tree in placed for key in plan.series_keys(tree)} - subjects.keys()
        if others:
            claim.take(named=[mark_of(ean, when) for ean in others for when in (month.text, EVERY_MONTH)])
            if any(mark_of(ean, EVERY_MONTH) in claim.marks for ean in others):
                # A changed entry is about to mark the tree again, so leave the month to the next turn.
                ending.mark({mark_of(name, month.text): at for name, at in _by_month(claim)[month.text].items()})
                return
            trees = trees_touched(plan, [*subjects, *(e for e in others if mark_of(e, month.text) in claim.marks)])
        for group in in_reads(trees):
            ending.mark({mark_of(ean, month.text): oldest_ms for ean in self._trees(plan, group)})

    def _trees(self, plan: MonthPlan, trees: list[Tree]) -> list[str]:
        """Settle and commit. Returns the sites that must be evaluated again."""
        read = read_trees(self._mirror, plan, trees, snapshots=True)
        settings, month = self._settings, plan.month.text
        series: MonthSeries = {}
        terms, fault, passing = None, None, False
        try:
            series = read.series.unpacked(self._store)
            terms = read.terms or self._default_terms(plan.month)
        except (Refusal, ArchiveUnreadable) as error:
            fault, passing = str(error), isinstance(error, ArchiveUnreadable)
        interval_ms, now_ms = int(settings.statement_interval_s * 1000), state.now_ms(self._store)
        announcer = Announcer(month, terms.name if terms else "", now_ms, settings.approaching, interval_ms)
        by_site = {ean: Commit(self._store) for tree in trees for ean in tree}
        for ean, commit in by_site.items():
            guard_stamp(commit, month, ean, read.stamps.get(ean))
        for tree in (tree for tree in trees if _has_news(plan, tree, series, read)):
            data = TreeData(plan, tree, series, read.last, oversight=read.oversight, registers=read.registers)
            outcomes = _outcomes(data, terms, fault)
            refused = [outcome.ean for outcome, _ in outcomes if outcome.fault]
            for ean, feeds in unpriced_figures(data, terms, refused).items() if refused and not passing else ():
                put_maxima(by_site[ean], month, ean, feeds)
            for outcome, owes_part24 in outcomes:
                ean = outcome.ean
                before = Snapshot.model_validate_json(read.snapshots[ean]) if ean in read.snapshots else Snapshot()
                announcer.announce(by_site[ean], outcome, before, owes_part24)
                if passing:
                    defer(by_site[ean], mark_of(ean, month), now_ms + _RETRY_ARCHIVE_MS)
        stored = self._commit(by_site, read.state.epoch)
        return [ean for ean in by_site if not read.is_current or ean not in stored]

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


def _by_month(claim: Claim) -> defaultdict[str, dict[str, int]]:
    by_month: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for mark, time_ms in claim.marks.items():
        subject, _, month = mark.partition("/")
        by_month[month][subject] = time_ms
    return by_month


def _has_news(plan: MonthPlan, tree: Tree, series: MonthSeries, read: TreesRead) -> bool:
    """A month of which nothing has been heard is not announced as all gaps."""
    if any(ean in read.last or ean in read.snapshots for ean in tree):
        return True
    if tree[0] not in plan.network.sites:
        return False
    if read.terms or any(key in series for key in plan.series_keys(tree)):
        return True
    held = (read.registers[meter] for meter in plan.register_meters(tree) if meter in read.registers)
    return any(register.spans_in(plan.month) for register in held)


def _outcomes(data: TreeData, terms: Terms | None, fault: str | None) -> list[tuple[SiteOutcome, bool]]:
    """Each site's outcome, and whether it owes a Part 24. With no terms, every site in service has the fault."""
    if terms is None:
        network = data.plan.network
        systems = {ean: network.operator_of(ean) if ean in network.sites else None for ean in data.tree}
        return [(SiteOutcome(e, data.last.get(e), None, s and fault, system=s), False) for e, s in systems.items()]
    outcomes = list(tree_outcomes(data, terms, _EVERYTHING, {}))
    owing = {outcome.draft.system for outcome in outcomes if not isinstance(outcome, SiteOutcome)}
    return [(outcome, outcome.ean in owing) for outcome in outcomes if isinstance(outcome, SiteOutcome)]
