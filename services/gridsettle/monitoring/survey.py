"""Keeps a tally of every month, at a cost that does not grow with the months that lie behind."""

from collections import deque
from dataclasses import dataclass, field
from datetime import datetime

from gridsettle.monitoring.exchange_metrics import ExchangeSurvey, survey_exchange
from gridsettle.monitoring.labels import system_labels
from gridsettle.monitoring.tally import Issued, MonthTally, tally_month
from gridsettle.settlement.deliveries import DUTIES, MonthReports, month_reports
from gridsettle.store import issues, state
from gridsettle.store.archive_files import ArchiveUnreadable
from gridsettle.store.connection import Store
from gridsettle.store.decisions import in_review_since, read_oversight
from gridsettle.store.mirror import Mirror
from gridsettle.store.snapshots import scan_snapshots
from gridsettle.store.source import StoredMonth
from gridsettle.store.vitals import MonthPrint, month_print
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.metering.balancing import systems_with_part23

OLD_SITE_MONTHS_A_ROUND = 25_000
"""Months before the last take turns at being checked for a change, until a round has seen this many sites."""


@dataclass(frozen=True)
class Survey:
    taken_at: datetime
    months: tuple[MonthTally, ...]
    """Oldest first, up to the current one."""
    labels: dict[str, str]
    exchange: ExchangeSurvey = field(default_factory=ExchangeSurvey)


class Surveyor:
    """Not for sharing between threads."""

    def __init__(self, store: Store, issuer: str | None, old_site_months: int = OLD_SITE_MONTHS_A_ROUND) -> None:
        self._store = store
        self._issuer = issuer
        self._old_site_months = old_site_months
        self._mirror = Mirror(store)
        self._epoch = ""
        self._tallies: dict[Month, MonthTally] = {}
        self._tallied_at: dict[Month, tuple[MonthPrint, bool]] = {}
        self._reports: dict[Month, MonthReports] = {}
        self._turns: deque[Month] = deque()

    def survey(self, now: datetime) -> Survey | None:
        """None while Redis is being rebuilt, when issued months would look owed."""
        before = state.read_state(self._store)
        if not before.intact or before.rebuild_to is not None:
            return None
        if before.epoch != self._epoch:
            self._epoch, self._tallies, self._tallied_at, self._turns = before.epoch, {}, {}, deque()
        current = Month.of(now)
        months = self._months(current)
        for month in months:
            if month not in self._tallies or month >= current.plus(-1):
                self._refresh(month, now)
        self._take_turns([month for month in months if month < current.plus(-1)], now)
        exchange = survey_exchange(self._store, [self._reports[month] for month in months])
        after = state.read_state(self._store)
        if not after.intact or after.epoch != before.epoch:
            return None
        tallies = tuple(self._tallies[month] for month in months)
        names = {ean: name for tally in tallies for ean, name in tally.names.items()}
        systems = {system for tally in tallies for system in tally.systems} | exchange.systems
        return Survey(now, tallies, system_labels(systems, names), exchange)

    def _months(self, current: Month) -> list[Month]:
        """Those with any input, the current one, and the last one if the input stopped before it."""
        heard = {month for month in map(Month.parse, state.months(self._store)) if month < current}
        return sorted({*heard, current, *([current.plus(-1)] if heard else [])})

    def _take_turns(self, old: list[Month], now: datetime) -> None:
        if not self._turns:
            self._turns.extend(old)
        seen = 0
        while self._turns and seen < self._old_site_months:
            seen += self._refresh(self._turns.popleft(), now)

    def _refresh(self, month: Month, now: datetime) -> int:
        """Tally the month again if it has changed. Returns how many sites were checked."""
        # Read first, so that a change during the tally is found in the next round.
        found, has_ended = month_print(self._store, month.text), now >= month.end
        if self._tallied_at.get(month) != (found, has_ended):
            self._tallies[month] = self._tally(month, has_ended)
            self._tallied_at[month] = found, has_ended
        return found.sites

    def _tally(self, month: Month, has_ended: bool) -> MonthTally:
        source = StoredMonth(self._mirror, month, floor={})
        plan, revisions = source.plan, issues.reports(self._store, month.text)
        reports = {(report.part, report.system) for report in revisions}
        try:
            part23 = systems_with_part23(plan.network, source.activations(), plan.received) if has_ended else []
        except ArchiveUnreadable:
            part23 = []  # an archived month was closed, and one lost file must not hide all other months
        decided = read_oversight(self._store, month.text), in_review_since(self._store, month.text)
        issued = Issued(set(source.issued_sites()), reports, *decided)
        snapshots = scan_snapshots(self._store, month.text)
        tally = tally_month(plan.network, snapshots, issued, part23, self._issuer)
        owed = [(part, name) for part, duty in DUTIES.items() for name, of in tally.systems.items() if of.owed[duty]]
        self._reports[month] = month_reports(plan, revisions, owed, self._issuer)
        return tally
