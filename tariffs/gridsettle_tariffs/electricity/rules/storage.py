"""Storage under § 54a of decree 408/2015."""

from decimal import Decimal

from gridsettle_contracts.messages.sites import in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth, Storage
from gridsettle_tariffs.electricity.prices.provisions import Figure
from gridsettle_tariffs.electricity.results import Hold, notice
from gridsettle_tariffs.electricity.units import ZERO


def storage_of(site: SiteMonth) -> Storage | None:
    """A site's standing as storage, in a month whose law knows storage."""
    stated = in_month(site.entry.storage, site.month.text)
    if not (site.entry.role == "storage" if stated is None else stated) or not site.is_named_by("storage"):
        return None
    if not (site.rules.storage_exemption or site.rules.returned_energy or site.rules.storage_discount):
        return None
    returned_kwh = stored_and_returned_kwh(site)
    return Storage(returned_kwh or ZERO, is_exempt(site, returned_kwh or ZERO), is_known=returned_kwh is not None)


def stored_and_returned_kwh(site: SiteMonth) -> Decimal | None:
    """(§ 54a) The data centre's figure, or else the month's export less sub-metered generation."""
    if site.declared.stored_and_returned_kwh is not None:
        return site.declared.stored_and_returned_kwh
    return None if site.export_kwh is None else max(site.export_kwh - site.declared.generation_kwh, ZERO)


def is_exempt(site: SiteMonth, returned_kwh: Decimal) -> bool:
    """(§ 54a(2)) With no first-category plant, returning 80 % of the draw frees a site of reserved capacity."""
    term = site.rules.storage_exemption
    books_capacity = site.entry.role != "producer_1" and any(not feed.is_nn for feed in site.feeds)
    return term is not None and books_capacity and returned_kwh >= term.value * site.draw_kwh


def storage_notices(site: SiteMonth, storage: Storage) -> Findings:
    yield from site.grid.caution("storage")
    if not storage.is_known:
        yield notice("storage_without_export", Hold.OPEN)
    elif site.declared.stored_and_returned_kwh is None:
        if site.rules.storage_registration:
            yield notice("storage_figure_not_declared")
        for point in (point for feed in site.feeds for point in feed.points if point.channels.export is None):
            yield notice("channel_absent.storage", meter=point.ean)


def why_exempt_or_not(site: SiteMonth, feed: FeedMonth, term: Figure) -> Findings:
    returned = Sentence("rules:returned_kwh", returned_kwh=site.returned_kwh, draw_kwh=site.draw_kwh)
    percent = Sentence("rules:term_f", term=trimmed(term.value * 100))
    if site.is_exempt:
        for code in (Charge.CAPACITY_ANNUAL, Charge.CAPACITY_MONTHLY, Charge.CAPACITY_OVERRUN):
            yield NotCharged(
                code, term.clause, Sentence("rules:least_exempt", returned=returned, percent=percent), feed.name
            )
    elif site.entry.role != "producer_1":
        yield NotCharged(
            Charge.STORAGE_EXEMPTION,
            term.clause,
            Sentence("rules:under", returned=returned, percent=percent),
            feed.name,
        )
