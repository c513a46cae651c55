"""The service as a desk. Its lists are what the workers have evaluated, so no page settles a whole month."""

import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from decimal import Decimal
from typing import NamedTuple

from pydantic_core import from_json

from gridsettle.failures import Failure, Unavailable
from gridsettle.monitoring.issuer import configured_issuer
from gridsettle.operations.desk.desk import Books, Desk
from gridsettle.operations.desk.overview import Overview, OwedReport, SiteRow, State, system_names
from gridsettle.operations.service.session import service
from gridsettle.operations.service.workspace import ServiceWorkspace
from gridsettle.operations.watching import Watcher
from gridsettle.settings import Settings
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Terms
from gridsettle.store import state
from gridsettle.store.connection import Store
from gridsettle.store.mirror import Mirror
from gridsettle.store.redis_ledger import RedisLedger
from gridsettle.store.snapshots import Standing, scan_snapshots
from gridsettle.store.source import StoredMonth
from gridsettle.tokens import Grant
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import ZERO_CZK

_TIMEOUT_S = 300
_KEPT_FOR = 10
"""A list is kept for so many times the work that it took, which leaves the worker nine tenths of its time."""
_ISSUES_A_READ = 500


class _Issue(NamedTuple):
    revision: int
    operator: str
    total: Decimal


class ServiceDesk(Desk):
    def __init__(self, settings: Settings, store: Store, default_terms: Callable[[Month], Terms]) -> None:
        self.title = settings.prefix
        self._settings, self._store, self._default_terms = settings, store, default_terms
        self._mirror, self._ledger = Mirror(store), RedisLedger(store)
        self._lock = threading.RLock()
        self._kept: tuple[float, Overview] | None = None
        self._issues: tuple[object, dict[str, _Issue]] = None, {}
        """Of one month in one life of Redis. An issued revision never changes, so each is read once."""

    @contextmanager
    def books(self, watcher: Watcher) -> Iterator[Books]:
        """Half-rebuilt data would pass for a site with gaps, or for no site. So Redis is checked on both sides."""

        def source(month: Month) -> StoredMonth:
            return StoredMonth(self._mirror, month, before.offsets)

        def terms(month: Month) -> Terms:
            return self._ledger.terms(month.text) or self._default_terms(month)

        with self._lock:
            before = self._whole_state()
            yield Books(source, terms, self._ledger, configured_issuer())
            if self._whole_state().epoch != before.epoch:
                raise Unavailable(Sentence("console:rebuilding"))

    def _whole_state(self) -> state.State:
        now = state.read_state(self._store)
        if not now.intact or now.rebuild_to is not None:
            raise Unavailable(Sentence("console:rebuilding"))
        return now

    @contextmanager
    def workspace(self, watcher: Watcher) -> Iterator[ServiceWorkspace]:
        try:
            with service(self._settings, _TIMEOUT_S) as running:
                yield ServiceWorkspace(running, watcher)
                with suppress(Failure):  # what was decided counts, even if the list does not show it yet
                    running.caught_up()
        finally:
            with self._lock:
                self._kept = None

    def months(self, watcher: Watcher) -> list[Month]:
        return sorted(map(Month.parse, state.months(self._store)))

    def overview(self, month: Month, grant: Grant, watcher: Watcher) -> Overview:
        with self.books(watcher) as books:
            if not (self._kept and self._kept[1].month == month and time.monotonic() < self._kept[0]):
                began = time.thread_time()
                evaluated = self._evaluated(month, books.issuer)
                self._kept = time.monotonic() + _KEPT_FOR * min(time.thread_time() - began, 1), evaluated
            whole = self._kept[1]
        if grant.is_whole:
            return whole
        rows = [row for row in whole.rows if grant.covers(row.operator, row.ean)]
        owed = [report for report in whole.owed if grant.covers(report.system)]
        systems = {ean: name for ean, name in whole.systems.items() if grant.covers(ean)}
        return Overview(month, rows, owed, whole.lock, systems=systems)

    def _evaluated(self, month: Month, issuer: str | None) -> Overview:
        plan, oversight = self._mirror.plan(month), self._ledger.oversight(month.text)
        standings = {ean: each.standing for ean, each in scan_snapshots(self._store, month.text) if each.standing}
        issues, in_review = self._last_issues(month, standings), self._ledger.in_review_since(month.text)
        reported = {report.system for report in self._ledger.reports(month.text) if report.part == 24}
        rows, owed, on_hold = [], [], {hold.site for hold in oversight.holds}
        for ean, standing in sorted(standings.items()):
            site, issue = plan.network.sites.get(ean), issues.get(ean)
            is_own = issuer in (None, standing.operator)
            if standing.owes_part24 and ean not in reported and issuer in (None, ean):
                owed.append(OwedReport(24, ean, (Sentence("console:waits_for_sites"),) if standing.held else ()))
            if not (standing.pending or standing.fault or issue or (not is_own and site and site.feeds)):
                continue
            total = (issue.total if issue else ZERO_CZK) + standing.delta if issue or standing.pending else None
            has_moved = issue is not None and issue.operator != standing.operator
            delta = total or ZERO_CZK if has_moved else standing.delta
            how = _state(standing, ean in on_hold, ean in in_review, bool(site and site.expects))
            row = SiteRow(ean, site.name if site else "", standing.operator, how, total, delta, standing.revision)
            rows.append(row if is_own else row._replace(state=State.CHECK, delta=ZERO_CZK))
        claimed = {ean for site in plan.network.sites.values() for ean in (site.ean, *site.meter_eans())}
        unclaimed = sorted(set(state.heard_from(self._store, month.text)) - claimed)
        return Overview(
            month, rows, owed, oversight.lock, list(plan.notes), unclaimed, system_names(plan.network.sites)
        )

    def _last_issues(self, month: Month, standings: Mapping[str, Standing]) -> dict[str, _Issue]:
        if self._issues[0] != (key := (month, self._whole_state().epoch)):
            self._issues = key, {}
        known = self._issues[1]
        stale = [e for e, s in standings.items() if s.revision and (e not in known or known[e].revision < s.revision)]
        for start in range(0, len(stale), _ISSUES_A_READ):
            eans = stale[start : start + _ISSUES_A_READ]
            for text in filter(None, self._store.call("HMGET", self._store.keys.issued(month.text), *eans)):
                issued = from_json(text)
                known[issued["site"]] = _Issue(issued["revision"], issued["operator"], Decimal(issued["total"]))
        return known

    def inputs(self, site: str | None, watcher: Watcher) -> Inputs:
        if site is None:
            raise Refusal(Sentence("console:name_a_site"))
        inputs, sites = Inputs(), dict[str, Site]()
        with self.books(watcher) as books:
            for month in self.months(watcher):
                [data] = books.source(month).trees([site])
                if site in data.plan.network.sites:
                    sites |= {ean: data.plan.network.sites[ean] for ean in data.tree}
                    inputs.series[month] = dict(data.series)
                    inputs.summaries += self._mirror.summaries(month)
                    inputs.registers |= data.registers
        inputs.sites += sites.values()
        return inputs


def _state(standing: Standing, is_on_hold: bool, is_in_review: bool, expects: bool) -> State:
    if standing.fault:
        return State.FAULT
    if is_on_hold:
        return State.ON_HOLD
    if not standing.pending:
        return State.FINAL
    if not standing.held:
        return State.CORRECTION if standing.revision else State.READY
    if is_in_review:
        return State.REVIEW
    return State.GAPS if standing.missing_quarter_hours else State.EXPECTING if expects else State.HELD
