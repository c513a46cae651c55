"""Settle a tree of sites for a month: measure each site, then bill them from the bottom up."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import localcontext

from gridsettle_contracts.messages.sites import LISTED_LDS
from gridsettle_contracts.messages.statements import FeedFigures
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.money import EXACT, total_czk
from gridsettle_tariffs.electricity import caveats
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.collecting import collect, feed_load
from gridsettle_tariffs.electricity.findings import Finding, Unbillable
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.inputs.received import Received
from gridsettle_tariffs.electricity.inputs.registers import NO_REGISTERS, Registers
from gridsettle_tariffs.electricity.inputs.series import MonthSeries
from gridsettle_tariffs.electricity.lds_totals import Inside
from gridsettle_tariffs.electricity.mends import PASSED_UP
from gridsettle_tariffs.electricity.metering import balancing
from gridsettle_tariffs.electricity.metering.measuring import Measuring
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.prices.lookup import law_of
from gridsettle_tariffs.electricity.results import SiteResult
from gridsettle_tariffs.electricity.rule_order import SiteRules
from gridsettle_tariffs.electricity.rules import (
    capacity,
    conditions,
    consumption,
    entitlement,
    lds,
    net_draw,
    storage,
    surcharges,
)
from gridsettle_tariffs.electricity.rules.price_lists import LdsPriceList, PriceList


@dataclass(frozen=True, slots=True)
class Options:
    whole_kw: bool = False
    """Round each peak at VVN and VN half up to a whole kW before it is billed."""


@dataclass(frozen=True, slots=True)
class Part24:
    summary: Summary
    has_gaps: bool
    booking_is_unknown: bool = False
    """It shows its sites' bookings, and only the recipient can tell whether the condition of (4.34) holds."""


@dataclass(frozen=True, slots=True)
class TreeResult:
    results: dict[str, SiteResult] = field(default_factory=dict)
    """For each site with a feed in service that was not refused."""
    refused: dict[str, str] = field(default_factory=dict)
    """The cause, which reads on from the site's name."""
    part24: dict[str, Part24] = field(default_factory=dict)
    """For each LDS that has an exempt site or one that delivered balancing."""
    in_listed_lds: dict[str, SiteMonth] = field(default_factory=dict)
    """The top of the tree, if its operator is one of `LISTED_LDS`. That one's Part 24 is made from many trees."""


def settle_tree(
    tree: Sequence[str],
    network: Network,
    series: MonthSeries,
    received: Received,
    book: PriceBook,
    options: Options,
    registers: Registers = NO_REGISTERS,
) -> TreeResult:
    """`tree` is as `network.tree_of` gives it. Only its own sites' series are read, and none is changed."""
    with localcontext(EXACT):
        return _Settling(network, series, received, book, options, registers).settle(tree)


def measure_tree(
    tree: Sequence[str], network: Network, series: MonthSeries, received: Received, book: PriceBook, options: Options
) -> dict[str, tuple[FeedFigures, ...]]:
    """The figures that `settle_tree` would bill, for each site that can be measured. Nothing is priced."""
    figures: dict[str, tuple[FeedFigures, ...]] = {}
    with localcontext(EXACT):
        _Settling(network, series, received, book, options, NO_REGISTERS, figures).settle(tree)
    return figures


def part24_of_listed_lds(
    system: str, sites: Sequence[SiteMonth], site_count: int, received: Received, book: PriceBook, month: Month
) -> Part24 | None:
    """For one of `LISTED_LDS`, which has no entry and so no known booking. It has `site_count` sites in all."""
    rules, inside = law_of(book).distribution.rules, Inside(list(sites))
    with localcontext(EXACT):
        own = lds.deductible_of(sites, received.report(23, system), rules, month.slots)
        shows = None if rules.lds_booking else False
        return _part24(system, month, own, shows, inside.lacks_values(site_count)) if rules.part24 else None


def _part24(system: str, month: Month, own: lds.Deductible, shows_bookings: bool | None, gaps: bool) -> Part24 | None:
    if own.is_empty:
        return None
    summary = lds.summary_of(system, month.text, replace(own, booked_kw={}) if shows_bookings is False else own)
    return Part24(summary, gaps, shows_bookings is None and any(own.booked_kw.values()))


class _Settling:
    def __init__(
        self,
        network: Network,
        series: MonthSeries,
        received: Received,
        book: PriceBook,
        options: Options,
        registers: Registers,
        figures: dict[str, tuple[FeedFigures, ...]] | None = None,
    ) -> None:
        """With `figures`, it fills them in and bills nothing."""
        self._figures = figures
        self._network, self._series, self._received, self._registers = network, series, received, registers
        self._options, self._law = options, law_of(book)
        self._sites: dict[str, SiteMonth] = {}
        self._prices: dict[str, PriceList] = {}
        self._hosts: dict[str, surcharges.Host] = {}
        self._insides: dict[str, Inside] = {}
        self._result = TreeResult()

    def settle(self, tree: Sequence[str]) -> TreeResult:
        for step, order in ((self._measure, tree), (self._bill, tree[::-1])):
            for ean in order:
                try:
                    step(ean)
                except Unbillable as cause:
                    self._refuse(ean, cause.args[0])
                except Exception as error:  # One site's fault must not stop the others' statements.
                    self._refuse(ean, f"its rules failed unexpectedly with {error!r:.200}; please report this")
        results, refused = self._result.results, self._result.refused
        return TreeResult(
            {ean: results[ean] for ean in tree if ean in results},
            {ean: refused[ean] for ean in tree if ean in refused},
            self._result.part24,
            self._result.in_listed_lds,
        )

    def _refuse(self, ean: str, cause: str) -> None:
        self._result.refused[ean] = cause
        self._pass_up_unsettled(ean, [ean])

    def _pass_up_unsettled(self, ean: str, eans: list[str]) -> None:
        if eans and (above := self._network.lds_above(ean)):
            self._insides.setdefault(above, Inside()).add_unsettled(eans)

    def _measure(self, ean: str) -> None:
        network = self._network
        if fault := network.fault_of(ean):
            raise Unbillable(fault)
        prices, whole_kw = self._prices_of(network.operator_of(ean)), self._options.whole_kw
        entry, days = network.sites[ean], network.days_of(ean)
        site = Measuring(entry, days, self._series, prices, whole_kw=whole_kw, registers=self._registers).site_month()
        for feed in site.feeds:
            site.notices += prices.notices(feed.contract.voltage)
        site.delivered = balancing.activated(site.entry, site.days, self._series)
        if report := self._received.report(23, site.operator):
            own, site.delivered = site.delivered, balancing.reported(site.entry, site.days, report)
            site.notices += balancing.disagreement(own, site.delivered, site.month)
        entitlement.check_contract(site)
        entitlement.drop_balancing_of_systems(site)
        site.storage = storage.storage_of(site)
        if site.entry.conditions:
            conditions.apply_conditions(site)
        self._sites[ean] = site

    def _prices_of(self, system: str) -> PriceList:
        if system not in self._prices:
            grid, network = self._law.grid_of(system), self._network
            is_lds = network.is_lds(system)
            self._prices[system] = (
                LdsPriceList(network.sites[system], grid, network) if is_lds else PriceList(system, grid)
            )
        return self._prices[system]

    def _host_of(self, ean: str) -> surcharges.Host:
        if ean not in self._hosts:
            inside = {each: self._sites.get(each) for each in self._network.sites_inside(ean)}
            self._hosts[ean] = surcharges.host_of(self._network.sites[ean], self._sites.get(ean), inside)
        return self._hosts[ean]

    def _bill(self, ean: str) -> None:
        site, inside = self._sites.get(ean), self._insides.get(ean) or Inside()
        self._pass_up_unsettled(ean, inside.unsettled)
        own = self._write_part24(ean, inside) if self._network.is_lds(ean) else None
        if site is None:
            return
        if site.operator in LISTED_LDS:
            self._result.in_listed_lds[ean] = site
        site.mended += {each: None for below in inside.sites for each in below.mended if each.mend in PASSED_UP}
        if site.entry.role in ("lds", "rds"):
            consumed = consumption.system_consumption(site, inside.consumption)
        else:
            consumed = consumption.own_consumption(site)
        relief = conditions.relief_with_plants(site, inside.relief) if inside.relief else site.relief
        above = self._network.lds_above(ean)
        if above:
            self._insides.setdefault(above, Inside()).add(site, consumed, relief)
        if not site.feeds:
            return
        loads, findings = self._loads(site, inside, own)
        if self._figures is not None:
            self._figures[ean] = tuple(feed_load(site, load).figures for load in loads)
            return
        bill = SiteRules(site, loads, relief, consumed, inside, self._host_of(above) if above else None)
        findings += (*bill.findings(), *caveats.on_inputs(site, inside, self._received))
        findings += capacity.last_month_of_transmission(site, findings)
        result = self._result.results[ean] = collect(site, loads, findings)
        if above:
            renewables = (line.amount for line in result.lines if line.code == Charge.RENEWABLES)
            self._insides[above].renewables_czk += total_czk(renewables)

    def _write_part24(self, ean: str, inside: Inside) -> lds.Deductible:
        """Returns what the LDS's own sites give it to deduct."""
        rules, month = self._law.distribution.rules, self._network.month
        own = lds.deductible_of(inside.sites, self._received.report(23, ean), rules, month.slots)
        network = self._network
        above = self._law.grid_of(network.operator_of(ean)).rules
        shows = lds.shows_bookings(network.sites[ean], network.days_of(ean), above, own)
        gaps = inside.lacks_values(len(network.sites_inside(ean)))
        if rules.part24 and (table := _part24(ean, month, own, shows, gaps)):
            self._result.part24[ean] = table
        return own

    def _loads(
        self, site: SiteMonth, inside: Inside, own: lds.Deductible | None
    ) -> tuple[list[net_draw.Load], list[Finding]]:
        """(4.32 to 4.34) An LDS deducts what a received Part 24 shows, or else what its own sites give."""
        if own is None or not (site.rules.lds_balancing or site.rules.lds_storage_draw):
            return net_draw.loads_of(site, []), []
        report = self._received.report(24, site.entry.ean) if site.rules.part24 else None
        deductible = lds.deductible_in(report) if report else own
        loads = net_draw.loads_of(site, lds.cuts_of(deductible, site.rules))
        lds.lower_booking(site, loads, deductible)
        if report:
            findings = list(lds.disagreement(site, own if inside.sites else None, deductible))
        else:
            findings = list(caveats.on_own_sites(site, loads, inside, self._received))
        if report or not own.is_empty:
            findings += site.grid.caution("part24")
        return loads, findings
