"""What an NN site would have paid on each regulated rate, with the energy that it drew."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from gridsettle.analysis.booking.advice import MOST_MONTHS
from gridsettle.analysis.booking.alternatives import Contracts, NotPriced, total_of
from gridsettle.analysis.trial import FolderMonth
from gridsettle.settlement.drafts import Draft
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Terms
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.prices.nn_rates import rate_name
from gridsettle_tariffs.electricity.results import SiteResult

_FEED = "NN-main"
_UNPRICED = ("nn_prices_absent", "low_tariff_unknown")


class RateCost(NamedTuple):
    rate: str
    total_czk: Decimal | None
    """Of the site's whole statements."""
    why_not: str = ""


@dataclass(frozen=True)
class RateAdvice:
    drafts: dict[Month, Draft]
    left_out: dict[Month, str]
    paid_czk: Decimal | None
    """None if some month has no distribution price."""
    rates: list[RateCost]
    """The cheapest first."""


def nn_site(inputs: Inputs, ean: str) -> Site | None:
    """The site, if its only main lines are at NN, so that it chooses a rate and books nothing."""
    site = next((site for site in inputs.sites if isinstance(site, Site) and site.ean == ean), None)
    return site if site and {feed.voltage for feed in site.feeds if feed.line == "main"} == {"NN"} else None


def compare_rates(
    inputs: Inputs,
    site: Site,
    terms_of: Callable[[Month], Terms],
    first: Month | None = None,
    last: Month | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> RateAdvice:
    drafts: dict[Month, Draft] = {}
    months: list[Contracts] = []
    left_out: dict[Month, str] = {}
    for month in (m for m in reversed(_months_with_energy(inputs, site)) if (first or m) <= m <= (last or m)):
        try:
            if drafts and month.plus(MOST_MONTHS) <= max(drafts):
                raise Refusal(Sentence("analysis:only_last_months", limit=MOST_MONTHS))
            folder = FolderMonth(inputs, month, terms_of(month))
            drafts[month] = _usable_draft(folder, site.ean)
            months.append(_contracts(folder, site.ean))
        except Refusal as refusal:
            left_out[month] = joined("; ", (problem.cause for problem in refusal.problems))
    drafts, left_out = dict(sorted(drafts.items())), dict(sorted(left_out.items()))
    if not drafts:
        reasons = (chained(month, ": ", why) for month, why in left_out.items())
        raise Refusal(Sentence("analysis:folder_no_whole", ean=site.ean), *reasons)
    names, costs = _candidates(months[0]), []
    for done, name in enumerate(names):
        costs.append(_cost(name, months))
        if progress:
            progress(done + 1, len(names))
    costs.sort(key=lambda cost: (cost.total_czk is None, cost.total_czk or 0, cost.rate))
    is_priced = not any(_why_unpriced(draft.result) for draft in drafts.values())
    paid_czk = total_czk(draft.statement.total for draft in drafts.values()) if is_priced else None
    return RateAdvice(drafts, left_out, paid_czk, costs)


def _months_with_energy(inputs: Inputs, site: Site) -> list[Month]:
    meters = site.meter_eans()
    months = {Month.parse(month) for month, declared in site.declared.items() if declared.import_kwh is not None}
    months.update(month for month, series in inputs.series.items() for m in meters if (m, Channel.IMPORT) in series)
    months.update(month for meter in meters if meter in inputs.registers for month in inputs.registers[meter].months())
    return sorted(months)


def _usable_draft(folder: FolderMonth, ean: str) -> Draft:
    [draft] = folder.drafts(ean)
    if folder.terms.book.rates_at_nn is None:
        raise Refusal(Sentence("analysis:price_book_no", id=folder.terms.book.id))
    load = next((load for load in draft.result.feeds if load.figures.feed == _FEED), None)
    if load is None or load.gaps is not None:
        raise Refusal(Sentence("analysis:energy_not_known"))
    return draft


def _contracts(folder: FolderMonth, ean: str) -> Contracts:
    """Other sites bear on its amounts only where its LDS shares out losses (4.5)."""
    contracts, network = Contracts(folder.trial(ean), ean, _FEED), folder.plan.network
    lds = network.lds_above(ean)
    shares_losses = lds and in_month(network.sites[lds].surcharge, folder.month.text) == "losses"
    return contracts if shares_losses else contracts.without_neighbours()


def _candidates(latest: Contracts) -> list[str]:
    """A business keeps to the rates C, and a household to the rates D."""
    rates, present = latest.trial.book.rates_at_nn, in_month(latest.entry.nn_tariff, latest.trial.month.text)
    category = (rate_name(present) or "")[:1]
    return [name for name in (rates.rates if rates else ()) if name.startswith(category)]


def _cost(name: str, months: list[Contracts]) -> RateCost:
    totals = []
    for contracts in months:
        try:
            result = contracts.with_rate(name)
        except NotPriced:
            return RateCost(name, None, Sentence("analysis:price_site_not", month=contracts.trial.month))
        if why := _why_unpriced(result):
            return RateCost(name, None, why)
        totals.append(total_of(result))
    return RateCost(name, total_czk(totals))


def _why_unpriced(result: SiteResult) -> str:
    return Sentence("analysis:part_low_tariff") if any(n.kind in _UNPRICED for n in result.notices) else ""
