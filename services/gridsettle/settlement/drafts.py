"""One month's calculation: from merged input to what each site and report would say if it were issued first."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from gridsettle.settlement import fingerprints
from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.disputes import Disputes, at_most_a_few
from gridsettle.settlement.fingerprints import Fingerprint, activation_keys, reading_keys
from gridsettle.settlement.mending import with_mends
from gridsettle.settlement.summary_chunks import join
from gridsettle.settlement.terms import Terms
from gridsettle_contracts.messages.sites import LISTED_LDS, TSO, in_month
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.summaries.writing import write_summary
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.inputs.received import Received
from gridsettle_tariffs.electricity.inputs.registers import NO_REGISTERS, Registers, register_meters
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, SeriesKey
from gridsettle_tariffs.electricity.metering.balancing import part23
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.results import Hold, Notice, SiteResult
from gridsettle_tariffs.electricity.settle import Options, Part24, part24_of_listed_lds, settle_tree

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
    notes: tuple[str, ...] = ()
    """What its sender should know."""

    @property
    def sender(self) -> str:
        return TSO if self.part == 23 else self.system

    @cached_property
    def content(self) -> bytes:
        return write_summary(self.summary)


@dataclass(slots=True)
class ListedSite:
    """What the Part 24 of one of `LISTED_LDS` takes from a site that is directly connected to it."""

    month: SiteMonth
    is_refused: bool
    conflicts: Sequence[Notice] = ()


@dataclass(slots=True)
class TreeDrafts:
    drafts: dict[str, Draft] = field(default_factory=dict)
    refused: dict[str, str] = field(default_factory=dict)
    part24: dict[str, ReportDraft] = field(default_factory=dict)
    in_listed_lds: dict[str, ListedSite] = field(default_factory=dict)


class MonthPlan:
    """All that a month's trees share."""

    def __init__(self, month: Month, catalog: Catalog, summaries: Iterable[Summary]) -> None:
        self.month = month
        self.catalog = catalog
        self.network = catalog.network(month)
        self.operator_eans = catalog.operator_eans
        self.summaries, unfinished = join(summaries)
        self.received = Received(self.summaries, self.operator_eans, self.network)
        self.disputes = Disputes(catalog, self.network, self.received)
        for text, chunks in unfinished.items():
            for chunk in chunks:
                self.disputes.add_uncounted(chunk, text)
        for summary in self.summaries:
            if len(self.disputes.systems_of(summary)) > 1:
                self.disputes.add_uncounted(summary, Sentence("summary_uncounted.several", part=summary.part))
        self.notes = [*unfinished, *self.received.unplaced]
        """What the user must hear about received reports that do not count."""

    def series_keys(self, tree: Tree) -> list[SeriesKey]:
        sites = (self.network.sites[ean] for ean in tree)
        return [key for site in sites for key in (*reading_keys(site), *activation_keys(site))]

    def register_meters(self, tree: Tree) -> list[str]:
        return [meter for ean in tree for meter in register_meters(self.network.sites[ean])]

    def settle(
        self,
        tree: Tree,
        series: MonthSeries,
        terms: Terms,
        reported: Collection[str] = (),
        registers: Registers = NO_REGISTERS,
    ) -> TreeDrafts:
        """An LDS in `reported` has issued a Part 24, and so gets one even with nothing left to report."""
        try:
            options = Options(terms.whole_kw)
            settled = settle_tree(tree, self.network, series, self.received, terms.book, options, registers)
            prints, conflicts = self._survey(tree, series, registers)
            drafts = {
                ean: self._draft(result, prints[ean], conflicts[ean], terms) for ean, result in settled.results.items()
            }
            reporting = (ean for ean in tree if ean in settled.part24 or ean in reported)
            part24 = {
                lds: self._part24(lds, settled.part24.get(lds), settled.refused, conflicts[lds], terms)
                for lds in reporting
            }
        except Exception as error:  # One tree's fault must not stop the others' statements.
            return TreeDrafts(refused=dict.fromkeys(tree, f"it failed with {error!r:.200}; please report this"))
        listed = {
            ean: ListedSite(site, ean in settled.refused, conflicts[ean]) for ean, site in settled.in_listed_lds.items()
        }
        return TreeDrafts(drafts, settled.refused, part24, listed)

    def part24_of_listed(
        self, system: str, found: Mapping[str, ListedSite], terms: Terms, *, reported: bool
    ) -> ReportDraft | None:
        """Each of that LDS's sites tops a tree of its own. One that was not `found` could not be measured."""
        inside = self._sites_of(system)
        sites = [found[ean] for ean in inside if ean in found]
        months = [site.month for site in sites]
        table = part24_of_listed_lds(system, months, len(inside), self.received, terms.book, self.month)
        if table is None and not reported:
            return None
        refused = [ean for ean in inside if ean not in found or found[ean].is_refused]
        conflicts = [*(each for site in sites for each in site.conflicts), *self.disputes.over_activations({})[system]]
        return self._part24(system, table, refused, conflicts, terms)

    def _sites_of(self, lds: str) -> list[str]:
        if lds in LISTED_LDS:
            return [ean for ean in self.network.sites if self.network.operator_of(ean) == lds]
        return self.network.sites_inside(lds)

    def _draft(self, result: SiteResult, fingerprint: Fingerprint, conflicts: list[Notice], terms: Terms) -> Draft:
        ean, total = result.site.ean, total_czk(line.amount for line in result.lines)
        notices = (*result.notices, *at_most_a_few(conflicts), *self.disputes.awaited_by(ean))
        statement = Statement(
            id=f"{ean}/{self.month.text}/provisional",
            site=ean,
            name=result.site.name,
            reference=result.site.reference,
            operator=result.operator,
            month=self.month.text,
            revision=None,
            status="provisional",
            total=total,
            delta=total,
            missing_quarter_hours=result.missing_quarter_hours,
            warnings=tuple(notice.text for notice in notices),
            price_book=terms.book.citation,
            lines=result.lines,
            feeds=tuple(feed.figures for feed in result.feeds),
            customers=result.customers,
            inputs=with_mends(fingerprint.with_notices(notices).inputs(terms.fingerprint), result.mended),
        )
        holds = tuple(n for n in notices if n.hold and not terms.lifts(n.hold, ean, result.operator))
        return Draft(statement, notices, holds, result)

    def _survey(
        self, tree: Tree, series: MonthSeries, registers: Registers
    ) -> tuple[dict[str, Fingerprint], dict[str, list[Notice]]]:
        """Each site's fingerprint and conflicts. An LDS has those of the sites inside it as well."""
        prints = dict.fromkeys(tree, Fingerprint())
        conflicts: defaultdict[str, list[Notice]] = defaultdict(list)
        for ean in tree:
            site, holders = self.network.sites[ean], self.network.with_those_above(ean)
            readings, activations = reading_keys(site), activation_keys(site)
            own = Fingerprint(
                fingerprints.of_series(readings, series) + fingerprints.of_states(site, registers, self.month),
                self._balancing_fingerprint(ean, activations, series),
                sum(self.catalog.fingerprint(self.network.sites[holder], self.month) for holder in holders),
            )
            found = list(self.disputes.conflicts_of(ean, (*readings, *activations), series))
            for holder in holders:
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
        as_lds = fingerprints.of_text(self.received.fingerprint(23, ean) + self.received.fingerprint(24, ean))
        summary = self.received.for_system(23, self.network.operator_of(ean))
        return as_lds + (fingerprints.of_columns(keys, summary) if summary else fingerprints.of_series(keys, series))

    def _part24(
        self, lds: str, table: Part24 | None, refused: Collection[str], conflicts: list[Notice], terms: Terms
    ) -> ReportDraft:
        inside, sites = self._sites_of(lds), self.network.sites
        notices = [*at_most_a_few(conflicts), *self.disputes.over_received_part23(lds)]
        holds = [n.text for n in notices if n.hold and not terms.lifts(n.hold, lds, lds)]
        holds += [Sentence("report_held.site_fault", site=ean) for ean in inside if ean in refused]
        if table and table.has_gaps and not terms.lifts(Hold.GAP, lds, lds):
            holds.append(Sentence("report_held.gaps"))
        expected = any("part23" in sites[ean].expects for ean in (lds, *inside) if ean in sites)
        if expected and self.received.for_system(23, lds) is None and not terms.lifts(Hold.EXPECTED, lds, lds):
            holds.append(Sentence("report_held.part23"))
        empty = self.report_of(24, lds, (), holds)
        if table is None:
            return empty
        notes = (Sentence("report_note.booking_unknown", system=lds),) if table.booking_is_unknown else ()
        return replace(empty, summary=table.summary.model_copy(update={"system": empty.summary.system}), notes=notes)

    def part23(self, activations: MonthSeries, reported: Mapping[str, Sequence[str]]) -> list[ReportDraft]:
        """It needs the downward activations alone. `reported` has the columns of each system's last issue."""
        zeros = [0] * self.month.slots
        columns = {system: [SummaryColumn(ean=ean, power_w=zeros) for ean in eans] for system, eans in reported.items()}
        columns |= part23(self.network, activations, self.received)
        conflicts = self.disputes.over_activations(activations)
        drafts = []
        for system in sorted(columns):
            notices = (*at_most_a_few(conflicts[system]), *self.disputes.over_received_part23(system))
            draft = self.report_of(23, system, columns[system], (n.text for n in notices if n.hold is Hold.OPEN))
            drafts.append(replace(draft, notes=self.disputes.overridden(system, activations)))
        return drafts

    def report_of(
        self, part: Literal[23, 24], system: str, columns: Iterable[SummaryColumn], holds: Iterable[str] = ()
    ) -> ReportDraft:
        summary = Summary.model_construct(
            part=part,
            system=system if system.isdigit() else self.operator_eans.get(system),
            month=self.month.text,
            columns=tuple(columns),
        )
        above = self.network.operator_of(system) if system in self.network.sites else LISTED_LDS.get(system, "")
        return ReportDraft(part, system, system if part == 23 else above, summary, tuple(holds))
