"""One month's calculation: from merged input to what each site and report would say if it were issued first."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from gridsettle.settlement import fingerprints
from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.fingerprints import Fingerprint, activation_keys, reading_keys
from gridsettle.settlement.summary_chunks import join
from gridsettle.settlement.terms import Terms
from gridsettle_contracts.messages.sites import TSO, in_month
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.months import Month
from gridsettle_contracts.summaries.writing import write_summary
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.balancing import part23
from gridsettle_tariffs.electricity.received import Received
from gridsettle_tariffs.electricity.results import Hold, Notice, SiteResult
from gridsettle_tariffs.electricity.series import MonthSeries, SeriesKey
from gridsettle_tariffs.electricity.settle import Options, TreeResult, settle_tree

Tree = tuple[str, ...]
"""A top-level site and all sites inside it. Nothing outside a tree bears on it but received reports."""


@dataclass(frozen=True, slots=True)
class Draft:
    statement: Statement
    """Provisional, with its deltas against zero."""
    notices: tuple[Notice, ...]
    holds: tuple[Notice, ...]
    """Why it cannot be issued."""
    result: SiteResult


@dataclass(frozen=True)
class ReportDraft:
    part: Literal[23, 24]
    system: str
    recipient: str
    summary: Summary
    holds: tuple[str, ...] = ()

    @property
    def sender(self) -> str:
        return TSO if self.part == 23 else self.system

    @cached_property
    def content(self) -> bytes:
        return write_summary(self.summary)


@dataclass(slots=True)
class TreeDrafts:
    drafts: dict[str, Draft] = field(default_factory=dict)
    refused: dict[str, str] = field(default_factory=dict)
    part24: dict[str, ReportDraft] = field(default_factory=dict)


class MonthPlan:
    """All that a month's trees share."""

    def __init__(self, month: Month, catalog: Catalog, summaries: Iterable[Summary]) -> None:
        self.month = month
        self.catalog = catalog
        self.network = catalog.network(month)
        self.operator_eans = catalog.operator_eans
        self.summaries, unfinished = join(summaries)
        self.received = Received(self.summaries, self.operator_eans, self.network)
        self.notes = [*unfinished, *self.received.unplaced]
        """What the user must hear about received reports that do not count."""

    def series_keys(self, tree: Tree) -> list[SeriesKey]:
        sites = (self.network.sites[ean] for ean in tree)
        return [key for site in sites for key in (*reading_keys(site), *activation_keys(site))]

    def settle(self, tree: Tree, series: MonthSeries, terms: Terms) -> TreeDrafts:
        settled = settle_tree(tree, self.network, series, self.received, terms.book, Options(whole_kw=terms.whole_kw))
        prints, conflicts = self._survey(tree, series)
        drafts = {}
        for ean, result in settled.results.items():
            notices = (*result.notices, *conflicts.get(ean, ()))
            statement = Statement(
                id=f"{ean}/{self.month}/provisional",
                site=ean,
                name=result.site.name,
                reference=result.site.reference,
                operator=result.operator,
                month=self.month.text,
                revision=None,
                status="provisional",
                total=(total := total_czk(line.amount for line in result.lines)),
                delta=total,
                missing_quarter_hours=result.missing_quarter_hours,
                warnings=tuple(notice.text for notice in notices),
                price_book=terms.book.citation,
                lines=result.lines,
                feeds=tuple(feed.figures for feed in result.feeds),
                inputs=prints[ean].inputs(terms.fingerprint),
            )
            holds = tuple(n for n in notices if n.hold and not terms.lifts(n.hold, ean, result.operator))
            drafts[ean] = Draft(statement, notices, holds, result)
        return TreeDrafts(drafts, settled.refused, self._part24(settled, conflicts, terms))

    def _survey(self, tree: Tree, series: MonthSeries) -> tuple[dict[str, Fingerprint], dict[str, list[Notice]]]:
        """Each site's fingerprint and conflicts. An LDS has those of the sites inside it as well."""
        prints = dict.fromkeys(tree, Fingerprint())
        conflicts: defaultdict[str, list[Notice]] = defaultdict(list)
        for ean in tree:
            site, above = self.network.sites[ean], self._above(ean)
            readings, activations = reading_keys(site), activation_keys(site)
            own = Fingerprint(
                fingerprints.of_series(readings, series),
                self._balancing_fingerprint(ean, activations, series),
                sum(self.catalog.fingerprint(self.network.sites[holder]) for holder in (ean, *above)),
            )
            found = list(self._conflicts(ean, (*readings, *activations), series))
            for holder in (ean, *above):
                prints[holder] = prints[holder].plus(own)
                conflicts[holder] += found
        for ean in tree[1:]:
            lds = self.network.operator_of(ean)
            if in_month(self.network.sites[lds].surcharge, self.month.text) not in (None, "none"):
                # (4.5): its share of the losses depends on every meter of the system.
                prints[ean] = prints[ean]._replace(reading=prints[lds].reading)
                conflicts[ean] = conflicts[lds]
        return prints, conflicts

    def _balancing_fingerprint(self, ean: str, keys: list[SeriesKey], series: MonthSeries) -> int:
        if not self.summaries:
            return fingerprints.of_series(keys, series)
        part24 = fingerprints.of_text(self.received.fingerprint(24, ean))
        summary = self.received.for_system(23, self.network.operator_of(ean))
        if summary is None:
            return part24 + fingerprints.of_series(keys, series)
        return part24 + fingerprints.of_columns(keys, summary)

    def _above(self, ean: str) -> list[str]:
        chain: list[str] = []
        while (ean := self.network.operator_of(ean)) in self.network.sites and ean not in chain:
            chain.append(ean)
        return chain

    def _conflicts(self, ean: str, keys: Iterable[SeriesKey], series: MonthSeries) -> Iterator[Notice]:
        if ean in self.catalog.disputed:
            text = f"Conflict: site {ean} came with two contents at version {self.network.sites[ean].version}."
            yield Notice("conflict", f"{text} Send the right one at a higher version.", Hold.OPEN)
        for key in keys:
            if (held := series.get(key)) is not None and held.conflicts:
                text = (
                    f"Conflict: {key[1]} of {key[0]} has two values of equal rank in {len(held.conflicts)} "
                    f"quarter-hour(s), the first at {self.month.stamp_of(min(held.conflicts))}. "
                    "The lower is used. Send the right one at a higher version."
                )
                yield Notice("conflict", text, Hold.OPEN)

    def _part24(self, settled: TreeResult, conflicts: dict[str, list[Notice]], terms: Terms) -> dict[str, ReportDraft]:
        reports = {}
        for lds, table in settled.part24.items():
            holds = [notice.text for notice in conflicts[lds]]
            if table.has_gaps and not terms.lifts(Hold.GAP, lds, lds):
                holds.append("A site that it lists has missing values.")
            inside = [ean for ean in self.network.tree_of(lds) if self.network.operator_of(ean) == lds]
            holds += [f"Site {ean} cannot be settled." for ean in inside if ean in settled.refused]
            expected = any("part23" in self.network.sites[ean].expects for ean in (lds, *inside))
            if expected and self.received.for_system(23, lds) is None and not terms.lifts(Hold.EXPECTED, lds, lds):
                holds.append("The Part 23 that it expects has not arrived.")
            reports[lds] = ReportDraft(24, lds, self.network.operator_of(lds), table.summary, tuple(holds))
        return reports

    def part23(self, activations: MonthSeries) -> dict[str, ReportDraft]:
        """By system. It needs the downward activations alone."""
        holds: defaultdict[str, list[str]] = defaultdict(list)
        if self.catalog.disputed or any(held.conflicts for held in activations.values()):
            for ean, site in self.network.sites.items():
                keys = [key for key in activation_keys(site) if key in activations]
                if keys:
                    holds[self.network.operator_of(ean)] += (n.text for n in self._conflicts(ean, keys, activations))
        for operator in self.catalog.disputed & self.operator_eans.keys():
            holds[operator].append(f"Conflict: operator {operator} came with two EANs at one version.")
        return {
            system: self.report_of(23, system, columns, holds[system])
            for system, columns in sorted(part23(self.network, activations, self.received).items())
        }

    def report_of(
        self, part: Literal[23, 24], system: str, columns: Iterable[SummaryColumn], holds: Iterable[str] = ()
    ) -> ReportDraft:
        summary = Summary.model_construct(
            part=part,
            system=system if system.isdigit() else self.operator_eans.get(system),
            month=self.month.text,
            columns=tuple(columns),
        )
        above = self.network.operator_of(system) if part == 24 and system in self.network.sites else ""
        return ReportDraft(part, system, system if part == 23 else above, summary, tuple(holds))
