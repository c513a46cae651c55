"""The one walk over a month that `settle`, `close`, `export` and `status` share. Only its source differs."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.doubts import Doubt, doubts_in
from gridsettle.settlement.drafts import ListedSite, MonthPlan, Tree
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.nil import nil_part24, with_nil_part23
from gridsettle.settlement.oversight import Oversight
from gridsettle.settlement.report_revisions import IssuedReport, Part, ReportOutcome
from gridsettle.settlement.review import Review
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import EVERYONE, Terms
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import LISTED_LDS
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.registers import NO_REGISTERS, Registers
from gridsettle_tariffs.electricity.inputs.series import MonthSeries

Outcome = SiteOutcome | ReportOutcome
LastReports = Mapping[tuple[Part, str], IssuedReport]


class TreeData(NamedTuple):
    plan: MonthPlan
    tree: Tree
    """Or one site that is not in this month's network but was issued."""
    series: MonthSeries
    last: Mapping[str, Statement]
    walked: frozenset[str] = frozenset()
    """Sites that came by in another tree, before they moved to this one."""
    oversight: Oversight = Oversight()
    doubts: tuple[Doubt, ...] = ()
    """Those that only the source can have."""
    registers: Registers = NO_REGISTERS


class Source(Protocol):
    """Where a month's data and its earlier issues are."""

    @property
    def plan(self) -> MonthPlan: ...

    def issued_sites(self) -> Collection[str]: ...

    def trees(self, eans: Collection[str]) -> Iterator[TreeData]:
        """The trees that hold these sites, each once."""

    def activations(self) -> MonthSeries: ...

    def last_reports(self) -> LastReports: ...


@dataclass(frozen=True)
class Scope:
    """Who the user is, and which part of the month is wanted."""

    issuer: str | None = None
    sites: frozenset[str] = frozenset()
    systems: frozenset[str] = frozenset()
    accept: frozenset[str] = frozenset()
    """The sites whose input the user accepts as it is now."""
    nil: bool = False
    """Whether a report with nothing in it is wanted too."""

    @property
    def is_whole(self) -> bool:
        return not self.sites and not self.systems

    @property
    def whom(self) -> frozenset[str]:
        """For whom a close's flags hold. One operator's never reach another's sites."""
        if self.is_whole:
            return frozenset([f"system:{self.issuer}" if self.issuer else EVERYONE])
        systems = (name for name in self.systems if self.issuer in (None, name))
        return frozenset([*(f"site:{ean}" for ean in self.sites), *(f"system:{name}" for name in systems)])

    def check(self, plan: MonthPlan) -> None:
        """A mistyped name must not look like a month with nothing to issue."""
        named = (*self.sites, *self.systems, self.issuer or "")
        if unknown := sorted(name for name in named if name.isdigit() and name not in plan.catalog):
            raise Refusal(Sentence("settlement:no_site_ean", unknown=", ".join(unknown)))

    def check_accepted(self, source: Source) -> None:
        unknown = {ean for ean in self.accept if ean not in source.plan.catalog}
        if unknown and (unknown := unknown.difference(source.issued_sites())):
            raise Refusal(*(Sentence("no_such_site", site=ean) for ean in sorted(unknown)))

    def has_site(self, ean: str, *operators: str | None) -> bool:
        return self.is_whole or ean in self.sites or not self.systems.isdisjoint(operators)

    def has_system(self, system: str) -> bool:
        return self.is_whole or system in self.systems


@dataclass
class _InListedLds:
    """Gathered on the way, since the Part 24 of one of `LISTED_LDS` is made from many trees."""

    sites: dict[str, ListedSite] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    lost: dict[str, list[Doubt]] = field(default_factory=dict)
    """By LDS: about sites that it once had."""
    oversight: Oversight = field(default_factory=Oversight)


def trees_of(plan: MonthPlan, eans: Iterable[str]) -> list[Tree]:
    """Each once. A site that is not in the month's network stands alone."""
    trees = (plan.network.tree_of(ean) if ean in plan.network.sites else (ean,) for ean in eans)
    return list({tree[0]: tree for tree in trees}.values())


def walk(
    source: Source, terms: Terms | None, scope: Scope, progress: Callable[[int, int], None] | None = None
) -> Iterator[Outcome]:
    """Each site and report of the month beside its last issue. With no terms, Part 23 alone."""
    reports = source.last_reports()
    yield from _part23_outcomes(source, scope, reports)
    if terms is None:
        return
    network = source.plan.network
    wanted = {ean for ean in network.sites if scope.has_site(ean, network.operator_of(ean), ean)}
    # Who issued an earlier revision is known only once it is read.
    earlier = {*source.issued_sites(), *(system for part, system in reports if part == 24 and system not in LISTED_LDS)}
    wanted |= earlier if scope.systems else {ean for ean in earlier if scope.has_site(ean)}
    done, listed = 0, _InListedLds()
    nil = nil_part24(source.plan, scope.issuer) if scope.nil else set()
    for data in source.trees(sorted(wanted)):
        yield from tree_outcomes(data, terms, scope, reports, listed, nil)
        done += len(data.tree)
        if progress:
            progress(min(done, len(wanted)), len(wanted))
    for lds in filter(scope.has_system, LISTED_LDS):
        even_empty = (24, lds) in reports or lds in nil
        if report := source.plan.part24_of_listed(lds, listed.sites, terms, reported=even_empty):
            review = Review(network, listed.doubts, listed.oversight, scope.accept)
            yield review.of_report(
                ReportOutcome(report, reports.get((24, lds)), scope.issuer), listed.lost.get(lds, ())
            )


def _part23_outcomes(source: Source, scope: Scope, reports: LastReports) -> Iterator[ReportOutcome]:
    reported = {system: last.listed() for (part, system), last in reports.items() if part == 23}
    activations = source.activations()
    drafts = source.plan.part23(activations, reported)
    for draft in with_nil_part23(drafts, source.plan, activations, scope.issuer) if scope.nil else drafts:
        if scope.has_system(draft.system):
            outcome = ReportOutcome(draft, reports.get((23, draft.system)), scope.issuer)
            if isinstance(source, FolderSource) and (doubts := source.doubts_about_part23(draft.system)):
                outcome = Review(source.plan.network, (), source.oversight, scope.accept).of_report(outcome, doubts)
            yield outcome


def tree_outcomes(
    data: TreeData,
    terms: Terms,
    scope: Scope,
    reports: LastReports,
    listed: _InListedLds | None = None,
    nil: Collection[str] = (),
) -> Iterator[Outcome]:
    """An LDS in `nil` gets a Part 24 even with nothing to report."""
    plan, network = data.plan, data.plan.network
    reported = {ean for ean in data.tree if (24, ean) in reports or ean in nil}
    is_in_service = data.tree[0] in network.sites
    settled = plan.settle(data.tree, data.series, terms, reported, data.registers) if is_in_service else None
    drafts = settled.drafts.items() if settled else ()
    unissued = {ean: draft for ean, draft in drafts if not has_input_of(draft.statement, data.last.get(ean))}
    factor = data.oversight.limits.factor
    doubts = (*doubts_in(plan, data.tree, data.series, terms, unissued, factor, data.registers), *data.doubts)
    review = Review(network, doubts, data.oversight, scope.accept)
    if listed and settled and settled.in_listed_lds:
        listed.sites |= settled.in_listed_lds
        listed.doubts += doubts
        listed.oversight = data.oversight
    elif listed and data.doubts and not settled and (last := data.last.get(data.tree[0])):
        listed.lost.setdefault(last.operator, []).extend(data.doubts)
        listed.oversight = data.oversight
    for ean in data.tree:
        if ean in data.walked:
            continue
        draft, fault = (settled.drafts.get(ean), settled.refused.get(ean)) if settled else (None, None)
        last = data.last.get(ean)
        system = network.operator_of(ean) if settled else None
        if scope.has_site(ean, system, last.operator if last else None):
            yield review.of_site(SiteOutcome(ean, last, draft, fault, scope.issuer, system))
        report = settled.part24.get(ean) if settled else None
        if not settled and ean in reported:  # an LDS that is gone
            report = plan.report_of(24, ean, ())
        if report and scope.has_system(ean):
            lost = (doubt for doubt in data.doubts if doubt.site == ean)
            yield review.of_report(ReportOutcome(report, reports.get((24, ean)), scope.issuer), lost)


def has_input_of(statement: Statement, last: Statement | None) -> bool:
    """Input that has been issued once needs no review."""
    return last is not None and all(last.inputs.get(c) == v for c, v in statement.inputs.items() if c != "price_book")


@dataclass
class FolderSource:
    """A month of a folder's inputs, beside what an earlier run issued."""

    inputs: Inputs
    month: Month
    statements: Mapping[str, Statement] = field(default_factory=dict)
    reports: LastReports = field(default_factory=dict)
    oversight: Oversight = field(default_factory=Oversight)
    plan: MonthPlan = field(init=False)

    def __post_init__(self) -> None:
        catalog = Catalog([*self.inputs.sites, *self.inputs.operators])
        summaries = [summary for summary in self.inputs.summaries if summary.month == self.month.text]
        self.plan = MonthPlan(self.month, catalog, summaries)

    def issued_sites(self) -> Collection[str]:
        return self.statements.keys()

    def trees(self, eans: Collection[str]) -> Iterator[TreeData]:
        series = self.inputs.series.get(self.month, {})
        for tree in trees_of(self.plan, eans):
            yield TreeData(
                self.plan, tree, series, self.statements, oversight=self.oversight, registers=self.inputs.registers
            )

    def activations(self) -> MonthSeries:
        return {key: held for key, held in self.inputs.series.get(self.month, {}).items() if key[1] is Channel.DOWN}

    def last_reports(self) -> LastReports:
        return self.reports

    def doubts_about_part23(self, system: str) -> list[Doubt]:
        """Only a folder with a ledger knows what an earlier one was made from."""
        return []
