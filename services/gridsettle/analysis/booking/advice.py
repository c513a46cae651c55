"""What a site should have booked, from the months at hand. It is hindsight."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from gridsettle.analysis.booking.alternatives import Contracts, NotPriced
from gridsettle.analysis.booking.optimum import cheapest_bookings
from gridsettle.analysis.booking.reserved_input import Outlook, outlook, single_part_czk
from gridsettle.analysis.trial import FolderMonth, Trial
from gridsettle.settlement.drafts import Draft
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Terms
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_contracts.messages.statements import FeedFigures
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.metering.periods import days_of
from gridsettle_tariffs.electricity.prices.lookup import law_of
from gridsettle_tariffs.electricity.results import SiteResult

NEW_STRUCTURE = Month(2027, 1)
MOST_MONTHS = 12
"""An annual booking holds for so long (4.18)."""
_MOST_MISSING = Decimal("0.1")
"""A month with a larger share of gaps says too little about its peak."""
_BOOK_NOTHING = {
    "producer_1": Sentence("analysis:first_category_producer"),
    "rds": Sentence("analysis:regional_system_pays"),
}


@dataclass(frozen=True)
class MonthAdvice:
    month: Month
    figures: FeedFigures
    booked_kw: tuple[Decimal, Decimal] | None
    """Annual and monthly, or None under the single-part price."""
    paid_czk: Decimal
    best_monthly_kw: int
    best_czk: Decimal


@dataclass(frozen=True)
class FeedAdvice:
    """Each amount is the site's whole statement, with its other feeds as they are."""

    feed: str
    best_annual_kw: int
    months: list[MonthAdvice]
    single_part_czk: Decimal | None
    outlook: Outlook | str
    """Or why there is none."""

    @property
    def paid_czk(self) -> Decimal:
        return total_czk(each.paid_czk for each in self.months)

    @property
    def best_czk(self) -> Decimal:
        return total_czk(each.best_czk for each in self.months)


@dataclass(frozen=True)
class Advice:
    drafts: dict[Month, Draft]
    left_out: dict[Month, str]
    feeds: list[FeedAdvice]


def advise(
    inputs: Inputs, ean: str, terms_of: Callable[[Month], Terms], progress: Callable[[int, int], None] | None = None
) -> Advice:
    drafts: dict[Month, Draft] = {}
    trials: dict[Month, Trial] = {}
    left_out: dict[Month, str] = {}
    for month in reversed(_months_with_readings(inputs, ean)):
        try:
            if drafts and month.plus(MOST_MONTHS) <= max(drafts):
                raise Refusal(Sentence("analysis:only_last_months", limit=MOST_MONTHS))
            folder = FolderMonth(inputs, month, terms_of(month))
            drafts[month], trials[month] = _usable_draft(folder, ean), folder.trial(ean)
        except Refusal as refusal:
            left_out[month] = joined("; ", (problem.cause for problem in refusal.problems))
    drafts, left_out = dict(sorted(drafts.items())), dict(sorted(left_out.items()))
    if not drafts:
        raise Refusal(
            Sentence("analysis:no_month_site", ean=ean), *(chained(m, ": ", why) for m, why in left_out.items())
        )
    feeds = []
    for feed in dict.fromkeys(name for draft in drafts.values() for name in _booking_feeds(draft)):
        months = [Contracts(trials[month], ean, feed) for month in drafts if feed in _booking_feeds(drafts[month])]
        try:
            feeds.append(_advise_feed(months, drafts, terms_of, progress))
        except NotPriced as cause:
            raise Refusal(Sentence("analysis:site_cannot_priced", ean=ean, cause=str(cause))) from None
    return Advice(drafts, left_out, feeds)


def _months_with_readings(inputs: Inputs, ean: str) -> list[Month]:
    sites = [site for site in inputs.sites if isinstance(site, Site)]
    site = next((site for site in sites if site.ean == ean), None)
    if site is None:
        holder = next((site.ean for site in sites if ean in site.meter_eans()), None)
        raise Refusal(
            Sentence("analysis:meter_site_name", ean=ean, holder=holder)
            if holder
            else Sentence("analysis:no_site_ean", ean=ean)
        )
    if site.role in _BOOK_NOTHING:
        raise Refusal(Sentence("analysis:site_nothing_book", ean=ean, book_nothing=_BOOK_NOTHING[site.role]))
    if not any(feed.line == "main" and feed.voltage != "NN" for feed in site.feeds):
        raise Refusal(Sentence("analysis:site_nothing_book_capacity", ean=ean))
    keys = [(meter, Channel.IMPORT) for meter in site.meter_eans()]
    months = [month for month, series in sorted(inputs.series.items()) if any(key in series for key in keys)]
    if not months:
        raise Refusal(Sentence("analysis:folder_no_readings", ean=ean))
    return months


def _usable_draft(folder: FolderMonth, ean: str) -> Draft:
    [draft] = folder.drafts(ean)
    result = draft.result
    if not law_of(folder.terms.book).grid_of(result.operator).rules.reserved_capacity:
        raise Refusal(Sentence("analysis:reserved_capacity_ended"))
    if not _booking_feeds(draft):
        raise Refusal(Sentence("analysis:no_main_line"))
    if gap := gap_in(result, folder.month):
        raise Refusal(gap)
    return draft


def gap_in(result: SiteResult, month: Month) -> str | None:
    """Why the month says too little about the site, if it does."""
    slots = int((days_of(month).within(result.site) or days_of(month)).mask.sum())
    missing = max(0 if load.gaps is None else int(load.gaps.sum()) for load in result.feeds)
    return (
        Sentence("analysis:quarter_hours_missing", missing=missing, slots=slots)
        if missing > _MOST_MISSING * slots
        else None
    )


def _booking_feeds(draft: Draft) -> list[str]:
    mains = {feed.name for feed in draft.result.site.feeds if feed.line == "main" and feed.voltage != "NN"}
    return [figures.feed for figures in draft.statement.feeds if figures.feed in mains and figures.peak]


def _advise_feed(
    months: Sequence[Contracts],
    drafts: dict[Month, Draft],
    terms_of: Callable[[Month], Terms],
    progress: Callable[[int, int], None] | None,
) -> FeedAdvice:
    best = cheapest_bookings(months, progress)
    advised = []
    for contracts, monthly_kw in zip(months, best.monthly_kw, strict=True):
        month, entry = contracts.trial.month, contracts.entry
        booked_kw = (
            in_month(entry.annual_capacity_kw, month.text) or Decimal(0),
            entry.monthly_capacity_kw.get(month.text, Decimal(0)),
        )
        advised.append(
            MonthAdvice(
                month,
                contracts.figures(),
                None if in_month(entry.tariff, month.text) == "single_part" else booked_kw,
                drafts[month].statement.total,
                monthly_kw,
                contracts.booked(best.annual_kw, monthly_kw).total_czk,
            )
        )
    try:
        ahead: Outlook | str = outlook(months, terms_of(NEW_STRUCTURE).book)
    except (NotPriced, Refusal) as cause:
        ahead = str(cause)
    return FeedAdvice(months[0].feed, best.annual_kw, advised, single_part_czk(months), ahead)
