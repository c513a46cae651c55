"""The one calculation, run again on altered input. Nothing in this package has a rule of its own."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from gridsettle.settlement.drafts import Draft
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import FolderSource
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.inputs.received import Received
from gridsettle_tariffs.electricity.inputs.registers import Registers
from gridsettle_tariffs.electricity.inputs.series import MonthSeries
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.settle import Options, TreeResult, settle_tree


@dataclass(frozen=True)
class Trial:
    """All that one tree's month is settled from."""

    month: Month
    sites: Mapping[str, Site]
    """Each after its LDS."""
    series: MonthSeries
    received: Received
    book: PriceBook
    whole_kw: bool
    registers: Registers = field(default_factory=dict)

    @property
    def network(self) -> Network:
        return Network(self.sites.values(), self.month)

    def settle(self) -> TreeResult:
        options = Options(whole_kw=self.whole_kw)
        tree = tuple(self.sites)
        return settle_tree(tree, self.network, self.series, self.received, self.book, options, self.registers)

    def with_site(self, site: Site) -> "Trial":
        return replace(self, sites={**self.sites, site.ean: site})


class FolderMonth:
    """A month of a folder, settled as `settle` would, but only for the trees that are asked about."""

    def __init__(self, inputs: Inputs, month: Month, terms: Terms) -> None:
        self.month, self.terms = month, terms
        self.plan = FolderSource(inputs, month).plan
        self._series, self._places, self._registers = inputs.series.get(month, {}), inputs.places, inputs.registers
        if problems := (*self.plan.received.conflicts, *self.plan.notes):
            raise Refusal(*problems)

    def drafts(self, *eans: str) -> list[Draft]:
        """Of sites in one tree."""
        for ean in eans:
            self.check_is_site(ean)
        settled = self.plan.settle(self.plan.network.tree_of(eans[0]), self._series, self.terms, (), self._registers)
        for ean in eans:
            if ean not in settled.drafts:
                cause = settled.refused.get(ean, Sentence("analysis:no_feed_service"))
                raise Refusal(
                    Problem(
                        Sentence("analysis:site", ean=ean, month=self.month, cause=cause),
                        *self._places.get(ean, (None, None)),
                    )
                )
        return [settled.drafts[ean] for ean in eans]

    def trial(self, ean: str) -> Trial:
        tree = self.plan.network.tree_of(ean)
        sites = {each: self.plan.network.sites[each] for each in tree}
        series = {key: self._series[key] for key in self.plan.series_keys(tree) if key in self._series}
        return Trial(
            self.month, sites, series, self.plan.received, self.terms.book, self.terms.whole_kw, self._registers
        )

    def check_is_site(self, ean: str) -> None:
        if ean in self.plan.network.sites:
            return
        if holder := self.plan.network.site_of(ean):
            raise Refusal(Sentence("analysis:meter_site_name", ean=ean, holder=holder))
        if ean in self.plan.catalog:
            raise Refusal(Sentence("analysis:site_cancelled_no", ean=ean, month=self.month))
        raise Refusal(Sentence("analysis:no_site_ean", ean=ean))
