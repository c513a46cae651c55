"""Settle a tree of sites for a month: measure each site, then bill them from the bottom up."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import localcontext

from gridsettle_contracts.messages.summaries import Summary
from gridsettle_tariffs.billing.money import EXACT, total_czk
from gridsettle_tariffs.electricity import caveats
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.collecting import collect
from gridsettle_tariffs.electricity.findings import Finding, Unbillable
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.inputs.received import Received
from gridsettle_tariffs.electricity.inputs.series import MonthSeries
from gridsettle_tariffs.electricity.lds_totals import Inside
from gridsettle_tariffs.electricity.metering import balancing
from gridsettle_tariffs.electricity.metering.measuring import Measuring
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.prices.lookup import law_of
from gridsettle_tariffs.electricity.results import SiteResult
from gridsettle_tariffs.electricity.rule_order import SiteRules
from gridsettle_tariffs.electricity.rules import conditions, consumption, lds, net_draw, storage, surcharges
from gridsettle_tariffs.electricity.rules.price_lists import LdsPriceList, PriceList


@dataclass(frozen=True, slots=True)
class Options:
    whole_kw: bool = False
    """Round each peak at VVN and VN half up to a whole kW before it is billed."""


@dataclass(frozen=True, slots=True)
class Part24:
    summary: Summary
    has_gaps: bool


@dataclass(frozen=True, slots=True)
class TreeResult:
    results: dict[str, SiteResult] = field(default_factory=dict)
    """For each site with a feed in service that was not refused."""
    refused: dict[str, str] = field(default_factory=dict)
    """The cause, which reads on from the site's name."""
    part24: dict[str, Part24] = field(default_factory=dict)
    """For each LDS that has an exempt site or one that delivered balancing."""


def settle_tree(
    tree: Sequence[str],
    network: Network,
    series: MonthSeries,
    received: Received,
    book: PriceBook,
    options: Options,
) -> TreeResult:
    """`tree` is as `network.tree_of` gives it. Only its own sites' series are read, and none is changed."""
    with localcontext(EXACT):
        return _Settling(network, series, received, book, options).settle(tree)


class _Settling:
    def __init__(
        self, network: Network, series: MonthSeries, received: Received, book: PriceBook, options: Options
    ) -> None:
        self._network, self._series, self._received = network, series, received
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
                    self._refuse(ean, str(cause))
                except Exception as error:  # One site's fault must not stop the others' statements.
                    self._refuse(ean, f"its rules failed unexpectedly with {error!r:.200}; please report this")
        results, refused = self._result.results, self._result.refused
        return TreeResult(
            {ean: results[ean] for ean in tree if ean in results},
            {ean: refused[ean] for ean in tree if ean in refused},
            self._result.part24,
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
        site = Measuring(network.sites[ean], network.days_of(ean), self._series, prices, whole_kw=whole_kw).site_month()
        for feed in site.feeds:
            site.notices += prices.notices(feed.contract.voltage)
        site.delivered = balancing.activated(site.entry, site.days, self._series)
        if report := self._received.report(23, site.operator):
            own, site.delivered = site.delivered, balancing.reported(site.entry, site.days, report)
            site.notices += balancing.disagreement(own, site.delivered, site.month)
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
        own = self._write_part24(ean, site, inside) if self._network.is_lds(ean) else None
        if site is None:
            return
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
        bill = SiteRules(site, loads, relief, consumed, inside, self._host_of(above) if above else None)
        findings += (*bill.findings(), *caveats.on_inputs(site, inside, self._received))
        result = self._result.results[ean] = collect(site, loads, findings)
        if above:
            renewables = (line.amount for line in result.lines if line.code == Charge.RENEWABLES)
            self._insides[above].renewables_czk += total_czk(renewables)

    def _write_part24(self, ean: str, site: SiteMonth | None, inside: Inside) -> lds.Deductible:
        """Returns what the LDS's own sites give it to deduct."""
        rules, month = self._law.distribution.rules, self._network.month
        own = lds.deductible_of(inside.sites, self._received.report(23, ean), rules, month.slots)
        if rules.part24 and not own.is_empty:
            summary = lds.summary_of(ean, month.text, lds.as_reported(site, own))
            self._result.part24[ean] = Part24(summary, inside.lacks_values(len(self._network.sites_inside(ean))))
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
