"""A site's month under another contract for one of its feeds."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from math import ceil
from typing import NamedTuple

from gridsettle.analysis.trial import Trial
from gridsettle_contracts.messages.sites import Feed
from gridsettle_contracts.messages.statements import FeedFigures
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.charges import traits_of
from gridsettle_tariffs.electricity.results import SiteResult


class NotPriced(Exception):
    """The rules refuse the contract. The cause reads on from the site's name."""


class Quote(NamedTuple):
    total_czk: Decimal
    """The whole statement, since a booking also moves the power factor's price (4.59)."""
    over_czk: Decimal
    """The part of it that is for going over capacity."""
    storage_cut_kw: int
    """What (4.34) took off the monthly booking, rounded up."""


@dataclass
class Contracts:
    """Each method settles the month again."""

    trial: Trial
    ean: str
    feed: str
    _quotes: dict[tuple[int, int], Quote] = field(default_factory=dict, init=False)

    def as_it_is(self) -> SiteResult:
        return self._settle(self.trial)

    def figures(self) -> FeedFigures:
        return next(load.figures for load in self.as_it_is().feeds if load.figures.feed == self.feed)

    def booked(self, annual_kw: int, monthly_kw: int) -> Quote:
        if (annual_kw, monthly_kw) not in self._quotes:
            lines = self._with(
                tariff="two_part",
                annual_capacity_kw=Decimal(annual_kw),
                monthly_capacity_kw={self.trial.month.text: Decimal(monthly_kw)},
            ).lines
            cuts = (cut for line in lines if line.feed == self.feed for cut in line.evidence.deductions)
            self._quotes[annual_kw, monthly_kw] = Quote(
                total_czk(line.amount for line in lines),
                total_czk(line.amount for line in lines if traits_of(line.code).is_over_capacity),
                max((ceil(cut.quantity) for cut in cuts if cut.kind == "storage_bookings"), default=0),
            )
        return self._quotes[annual_kw, monthly_kw]

    def single_part(self) -> SiteResult:
        return self._with(tariff="single_part", annual_capacity_kw=None, monthly_capacity_kw={})

    def with_rate(self, name: str) -> SiteResult:
        return self._with(nn_tariff=name)

    def with_input(self, input_kw: int | None) -> SiteResult:
        """On the two-part price. A feed's only meter is the same connection, so its own limit moves along."""
        if input_kw is None:
            return self._with(tariff="two_part")
        limit = {"reserved_input_kw": Decimal(input_kw)}
        meters = self.entry.meters
        if len(meters) == 1 and meters[0].reserved_input_kw is not None:
            meters = (meters[0].model_copy(update=limit),)
        return self._with(tariff="two_part", meters=meters, **limit)

    @property
    def entry(self) -> Feed:
        site, network = self.trial.sites[self.ean], self.trial.network
        return next(feed for feed in site.feeds if feed.name == self.feed and network.days_of(self.ean).within(feed))

    def without_neighbours(self) -> "Contracts":
        """With only the systems above the site and the sites inside it. The rest bears on no booking."""
        network, inside = self.trial.network, [self.ean]
        for ean in inside:
            inside += network.sites_inside(ean)
        kept = {*network.with_those_above(self.ean), *inside}
        sites = {ean: site for ean, site in self.trial.sites.items() if ean in kept}
        return Contracts(replace(self.trial, sites=sites), self.ean, self.feed)

    def _with(self, **terms: object) -> SiteResult:
        site = self.trial.sites[self.ean]
        feeds = tuple(feed.model_copy(update=terms) if feed.name == self.feed else feed for feed in site.feeds)
        return self._settle(self.trial.with_site(site.model_copy(update={"feeds": feeds})))

    def _settle(self, trial: Trial) -> SiteResult:
        settled = trial.settle()
        if self.ean in settled.refused:
            raise NotPriced(settled.refused[self.ean])
        return settled.results[self.ean]


def total_of(result: SiteResult) -> Decimal:
    return total_czk(line.amount for line in result.lines)
