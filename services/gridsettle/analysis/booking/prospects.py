"""Every site's cost beside what the same load would cost under the structure of 2027."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from gridsettle.analysis.booking.advice import MOST_MONTHS, NEW_STRUCTURE, gap_in
from gridsettle.analysis.booking.alternatives import Contracts, NotPriced, total_of
from gridsettle.analysis.booking.reserved_input import InputChoice, outlook
from gridsettle.analysis.trial import FolderMonth, Trial
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import trees_of
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.results import SiteResult


class FeedProspect(NamedTuple):
    feed: str
    input_kw: Decimal | None
    """As it is in the last month."""
    cheapest: InputChoice


@dataclass
class Prospect:
    """Each amount is the sum of the site's whole statements in `months`."""

    site: str
    name: str
    months: list[Month] = field(default_factory=list)
    paid_czk: Decimal | None = None
    ahead_czk: Decimal | None = None
    """With the contract as it is."""
    feeds: list[FeedProspect] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    """Why a month or a figure is left out."""
    is_provisional: bool = False


class Prospects(NamedTuple):
    book: PriceBook
    months: list[Month]
    sites: list[Prospect]


class _Month(NamedTuple):
    trial: Trial
    paid_czk: Decimal
    inputs_kw: dict[str, Decimal | None]
    """By main line at VVN or VN that has readings."""
    ahead: Decimal | str
    """Or why the site is refused."""


def prospects(
    inputs: Inputs, terms_of: Callable[[Month], Terms], progress: Callable[[int, int], None] | None = None
) -> Prospects:
    book, read = terms_of(NEW_STRUCTURE).book, sorted(month for month in inputs.series if month < NEW_STRUCTURE)
    if not read:
        raise Refusal(Sentence("analysis:folder_no_quarter", new_structure=NEW_STRUCTURE))
    months = [month for month in read if month.plus(MOST_MONTHS) > read[-1]]
    found: dict[str, Prospect] = {}
    usable: defaultdict[str, list[_Month]] = defaultdict(list)
    for month in months:
        for trial, ean, now, ahead in _settled(FolderMonth(inputs, month, terms_of(month)), book):
            prospect = found.setdefault(ean, Prospect(ean, trial.sites[ean].name))
            if isinstance(now, str) or (gap := gap_in(now, month)):
                prospect.remarks.append(
                    Sentence("analysis:left_out", month=month, now=now if isinstance(now, str) else gap)
                )
                continue
            prospect.months.append(month)
            prospect.is_provisional |= any(notice.hold for notice in now.notices)
            usable[ean].append(_Month(trial, total_of(now), _inputs_kw(now), ahead))
    for done, (ean, own) in enumerate(usable.items()):
        _add_costs(found[ean], own, book)
        if progress:
            progress(done + 1, len(usable))
    return Prospects(book, months, [found[ean] for ean in sorted(found)])


def _settled(folder: FolderMonth, book: PriceBook) -> Iterator[tuple[Trial, str, SiteResult | str, Decimal | str]]:
    """Each site's month as it was and under `book`, or why it is refused. A tree is settled once for each."""
    for tree in trees_of(folder.plan, folder.plan.network.sites):
        trial = folder.trial(tree[0])
        now, ahead = trial.settle(), replace(trial, book=book).settle()
        for ean in (*now.results, *now.refused):
            ahead_czk = total_of(ahead.results[ean]) if ean in ahead.results else ahead.refused.get(ean, "")
            yield trial, ean, now.results.get(ean) or now.refused[ean], ahead_czk


def _inputs_kw(result: SiteResult) -> dict[str, Decimal | None]:
    mains = {feed.name for feed in result.site.feeds if feed.line == "main" and feed.voltage != "NN"}
    figures = (load.figures for load in result.feeds)
    return {each.feed: each.reserved_input_kw for each in figures if each.feed in mains and each.peak}


def _add_costs(prospect: Prospect, months: Sequence[_Month], book: PriceBook) -> None:
    prospect.paid_czk = total_czk(each.paid_czk for each in months)
    causes = [each.ahead for each in months if isinstance(each.ahead, str)]
    if not causes:
        prospect.ahead_czk = total_czk(each.ahead for each in months if isinstance(each.ahead, Decimal))
    for feed, input_kw in months[-1].inputs_kw.items():
        if not all(feed in each.inputs_kw for each in months):
            prospect.remarks.append(Sentence("analysis:feed_lacks_some", feed=feed))
            continue
        try:
            cheapest = outlook([Contracts(each.trial, prospect.site, feed) for each in months], book).cheapest
        except NotPriced as cause:
            causes.append(str(cause))
        else:
            prospect.feeds.append(FeedProspect(feed, input_kw, cheapest))
    prospect.remarks += [
        Sentence("analysis:in_year_cause", year=NEW_STRUCTURE.year, cause=cause) for cause in dict.fromkeys(causes)
    ]
