"""One month summed up by system, in a form that stays true as time passes with no new input."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from gridsettle.settlement.oversight import Oversight
from gridsettle.store.snapshots import Snapshot, Standing
from gridsettle_contracts.deadlines import Duty
from gridsettle_contracts.messages.sites import TSO, Site
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.metering.periods import feeds_in_service

Reports = Collection[tuple[int, str]]
"""Each as its part and its system."""


@dataclass
class Amounts:
    count: int = 0
    czk: Decimal = Decimal(0)

    def add(self, czk: Decimal) -> None:
        self.count += 1
        self.czk += czk


@dataclass
class SystemTally:
    expected: Counter[range] = field(default_factory=Counter)
    """The slots for which sites must send values, and how many sites those are."""
    awaited: Counter[range] = field(default_factory=Counter)
    """The slots after each site's newest value. They are missing as soon as they have ended."""
    gaps: int = 0
    """Missing quarter-hours before the sites' newest values."""
    newest_slots: set[int] = field(default_factory=set)
    silent: int = 0
    conflicts: int = 0
    faults: int = 0
    owed: Counter[Duty] = field(default_factory=Counter)
    unissued_czk: Decimal = Decimal(0)
    charges: Amounts = field(default_factory=Amounts)
    refunds: Amounts = field(default_factory=Amounts)
    """Like `charges`, corrections to issued statements. They are kept apart so that they cannot cancel out."""
    overruns: defaultdict[str, Amounts] = field(default_factory=lambda: defaultdict(Amounts))
    is_outstanding: bool = False
    """Whether the user has anything left to issue or to mend."""
    waiting: defaultdict[str, list[datetime]] = field(default_factory=lambda: defaultdict(list))
    """Since when each site has waited on a person: for a `review`, on `hold`, or behind a `lock`."""

    def expected_by(self, ended: int) -> int:
        """Site quarter-hours, among the month's first `ended` slots."""
        return _slots_before(ended, self.expected)

    def missing_by(self, ended: int) -> int:
        # Gaps before a value that is dated in the future have not all ended yet.
        return min(self.gaps + _slots_before(ended, self.awaited), self.expected_by(ended))


def _slots_before(end: int, runs: Mapping[range, int]) -> int:
    return sum(sites * len(range(run.start, min(run.stop, end))) for run, sites in runs.items())


@dataclass
class MonthTally:
    month: Month
    systems: defaultdict[str, SystemTally] = field(default_factory=lambda: defaultdict(SystemTally))
    """By an operator's id or an LDS's EAN."""
    names: dict[str, str] = field(default_factory=dict)
    """What the user calls each LDS."""


@dataclass(frozen=True)
class Issued:
    """What the ledger holds of a month."""

    sites: Collection[str] = frozenset()
    reports: Reports = frozenset()
    oversight: Oversight = field(default_factory=Oversight)
    in_review_since: Mapping[str, datetime] = field(default_factory=dict)


def tally_month(
    network: Network,
    snapshots: Iterable[tuple[str, Snapshot]],
    issued: Issued,
    part23_systems: Iterable[str] = (),
    issuer: str | None = None,
) -> MonthTally:
    """With an `issuer`, as with `--as`, only what that operator issues is owed or pending."""
    counting = _Counting(network, issued, issuer)
    unheard = dict.fromkeys(network.sites)
    for ean, snapshot in snapshots:
        unheard.pop(ean, None)
        counting.site(ean, snapshot)
    for ean in unheard:
        counting.site(ean, Snapshot())
    for system in part23_systems:
        if issuer in (None, TSO) and (23, system) not in issued.reports:
            counting.owe(system, Duty.PART23)
    return counting.tally


class _Counting:
    def __init__(self, network: Network, issued: Issued, issuer: str | None) -> None:
        self._network = network
        self._issued = issued
        self._issuer = issuer
        self.tally = MonthTally(network.month)

    def owe(self, system: str, duty: Duty) -> None:
        self.tally.systems[system].owed[duty] += 1
        self.tally.systems[system].is_outstanding = True

    def site(self, ean: str, snapshot: Snapshot) -> None:
        network, standing = self._network, snapshot.standing
        site = network.sites.get(ean)
        if site is None:  # cancelled or out of service, so all that can be left is its correction to zero
            if standing:
                self._standing(ean, standing.operator, standing)
            return
        system = network.operator_of(ean)
        if site.role == "lds":
            self.tally.names[ean] = site.reference or site.name
        if standing:
            self._standing(ean, system, standing)
        windows = [days.window for _, days, _ in feeds_in_service(site, network.days_of(ean))]
        if not windows:
            return
        own, is_issued = self._issuer in (None, system), ean in self._issued.sites
        if own and not is_issued:
            self.owe(system, Duty.STATEMENTS)
        for overrun in () if is_issued else snapshot.overruns:
            if overrun.is_open:
                self.tally.systems[system].overruns[overrun.kind].add(overrun.amount)
        # Of a site that cannot be settled, evaluate does not tell which values are there.
        if not _is_read_monthly(site, standing) and not (standing and standing.fault):
            slots = range(min(window.start for window in windows), max(window.stop for window in windows))
            lacks_values = _count_values(self.tally.systems[system], slots, standing)
            if lacks_values and own and not is_issued:
                self.owe(system, Duty.METER_DATA)

    def _standing(self, ean: str, system: str, standing: Standing) -> None:
        if standing.owes_part24 and self._issuer in (None, ean) and (24, ean) not in self._issued.reports:
            self.owe(ean, Duty.PART24)
        tally = self.tally.systems[system]
        tally.conflicts += standing.conflicts > 0
        tally.faults += standing.fault is not None
        if self._issuer not in (None, system):
            return
        tally.is_outstanding |= standing.pending or standing.fault is not None
        if standing.pending and standing.revision:
            (tally.refunds if standing.delta < 0 else tally.charges).add(abs(standing.delta))
        elif standing.pending and ean not in self._issued.sites:
            tally.unissued_czk += standing.delta
        if standing.pending:
            self._waiting(ean, tally)

    def _waiting(self, ean: str, tally: SystemTally) -> None:
        oversight = self._issued.oversight
        if since := self._issued.in_review_since.get(ean):
            tally.waiting["review"].append(since)
        for decision in filter(None, (oversight.hold_on(ean), oversight.lock)):
            tally.waiting[decision.action].append(datetime.fromisoformat(decision.at))


def _is_read_monthly(site: Site, standing: Standing | None) -> bool:
    """Such a site sends no quarter-hours, and its month's reading comes only after the month."""
    is_nn = all(feed.voltage == "NN" for feed in site.feeds)
    has_rate = any(feed.nn_tariff for feed in site.feeds) and (standing is None or standing.newest_slot is None)
    return is_nn and (has_rate or any(declared.import_kwh is not None for declared in site.declared.values()))


def _count_values(tally: SystemTally, slots: range, standing: Standing | None) -> bool:
    """Adds a site that is in service in `slots`. Returns whether its month lacks any value."""
    newest, gaps = (standing.newest_slot, standing.missing_before_newest) if standing else (None, 0)
    if newest is None or newest < slots.start:
        tally.silent += 1
        awaited = slots
    else:
        tally.newest_slots.add(newest)
        awaited = range(newest + 1, slots.stop)
    tally.expected[slots] += 1
    tally.awaited[awaited] += 1
    tally.gaps += gaps
    return bool(gaps or awaited)
