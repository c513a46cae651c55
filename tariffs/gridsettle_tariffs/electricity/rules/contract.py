"""Warnings about a contract that the law frowns on, but that can be billed as it stands."""

from collections.abc import Mapping
from itertools import pairwise

from gridsettle_contracts.messages.sites import in_month
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import FeedName
from gridsettle_tariffs.electricity.findings import Findings
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.results import notice


def booking_notices(site: SiteMonth, feed: FeedMonth) -> Findings:
    """(§ 53, 4.18) Capacity lies within reserved input, and an annual booking falls only after 12 months."""
    booked_kw, annual = feed.annual_kw + feed.monthly_kw, feed.contract.annual_capacity_kw
    if booked_kw and feed.single_part:
        yield notice("booking_ignored.single_part", feed=FeedName(feed.name))
    elif feed.reserved_input_kw is not None and booked_kw > feed.reserved_input_kw:
        yield notice(
            "capacity_above_input", feed=FeedName(feed.name), booked_kw=booked_kw, input_kw=feed.reserved_input_kw
        )
    since = _changed_within_a_year(annual, site.month) if isinstance(annual, dict) else None
    if since and feed.annual_kw < (in_month(annual, since) or 0):
        yield notice("annual_capacity_lowered", feed=FeedName(feed.name), since=since)


def tariff_notices(site: SiteMonth, feed: FeedMonth) -> Findings:
    """(4.45) The single-part price holds for at least 12 months."""
    tariff = feed.contract.tariff
    if isinstance(tariff, dict) and not feed.single_part and (since := _changed_within_a_year(tariff, site.month)):
        yield notice("single_part_left", feed=FeedName(feed.name), since=since)


def _changed_within_a_year(values: Mapping[str, object], month: Month) -> str | None:
    """If the value changes in this month, the month of the change before, where that is under a year ago."""
    months = sorted(values)
    changes = months[:1] + [later for earlier, later in pairwise(months) if values[later] != values[earlier]]
    return next((a for a, b in pairwise(changes) if b == month.text and a > month.plus(-12).text), None)


def declared_notices(site: SiteMonth) -> Findings:
    """Declared quantities that the month's draw cannot bear, and draw that should have been declared."""
    declared_kwh = site.declared.exempt_kwh + site.declared.traction_kwh
    if declared_kwh > site.draw_kwh and site.active_gaps is None:
        yield notice("declared_above_draw", declared_kwh=declared_kwh, draw_kwh=site.draw_kwh)
    if site.entry.declared and (unused := _unused(site)):
        yield notice("declared_without_effect", keys=tuple(unused))
    if not (site.entry.final_consumption or site.storage or site.declared.exempt_kwh) and site.draw_kwh:
        yield notice("exempt_energy_not_declared")


def _unused(site: SiteMonth) -> list[str]:
    is_system = site.entry.role in ("lds", "rds")
    applies = {
        "final_consumption_kwh": is_system,
        "foreign_island_kwh": is_system,
        "stored_and_returned_kwh": site.storage is not None,
        "low_tariff_kwh": any(feed.is_nn for feed in site.feeds),
        "high_tariff_kwh": any(feed.is_nn for feed in site.feeds),
        "local_consumption_kwh": site.rules.local_consumption is not None,
    }
    return [key for key, is_used in applies.items() if not is_used and getattr(site.declared, key)]
