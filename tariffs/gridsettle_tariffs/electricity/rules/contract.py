"""Warnings about a contract that the law frowns on, but that can be billed as it stands."""

from collections.abc import Mapping
from itertools import pairwise

from gridsettle_contracts.messages.sites import in_month
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.findings import Findings
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.results import Notice


def booking_notices(site: SiteMonth, feed: FeedMonth) -> Findings:
    """(§ 53, 4.18) Capacity lies within reserved input, and an annual booking falls only after 12 months."""
    booked_kw, annual = feed.annual_kw + feed.monthly_kw, feed.contract.annual_capacity_kw
    if booked_kw and feed.single_part:
        yield Notice("booking_ignored", f"The booking on {feed.name} is not billed under the single-part price.")
    elif feed.reserved_input_kw is not None and booked_kw > feed.reserved_input_kw:
        text = f"{feed.name} books {booked_kw:f} kW, above its reserved input of {feed.reserved_input_kw:f} kW."
        yield Notice("capacity_above_input", text)
    since = _changed_within_a_year(annual, site.month) if isinstance(annual, dict) else None
    if since and feed.annual_kw < (in_month(annual, since) or 0):
        text = f"The annual capacity of {feed.name} falls within 12 months of {since}, which needs an agreement."
        yield Notice("annual_capacity_lowered", text)


def tariff_notices(site: SiteMonth, feed: FeedMonth) -> Findings:
    """(4.45) The single-part price holds for at least 12 months."""
    tariff = feed.contract.tariff
    if isinstance(tariff, dict) and not feed.single_part and (since := _changed_within_a_year(tariff, site.month)):
        yield Notice("single_part_left", f"{feed.name} leaves the single-part price within 12 months of {since}.")


def _changed_within_a_year(values: Mapping[str, object], month: Month) -> str | None:
    """If the value changes in this month, the month of the change before, where that is under a year ago."""
    months = sorted(values)
    changes = months[:1] + [later for earlier, later in pairwise(months) if values[later] != values[earlier]]
    return next((a for a, b in pairwise(changes) if b == month.text and a > month.plus(-12).text), None)


def declared_notices(site: SiteMonth) -> Findings:
    """Declared quantities that the month's draw cannot bear, and draw that should have been declared."""
    declared_kwh = site.declared.exempt_kwh + site.declared.traction_kwh
    if declared_kwh > site.draw_kwh and site.active_gaps is None:
        text = f"exempt_kwh and traction_kwh come to {declared_kwh:f} kWh, above the draw of {site.draw_kwh:f} kWh."
        yield Notice("declared_above_draw", text)
    if site.entry.declared and (unused := _unused(site)):
        text = f"Declared, but not used, since no rule applies it to this site in this month: {', '.join(unused)}."
        yield Notice("declared_without_effect", text)
    if not (site.entry.final_consumption or site.storage or site.declared.exempt_kwh) and site.draw_kwh:
        text = "The site has no final consumption, yet its draw bears system services until exempt_kwh is declared."
        yield Notice("exempt_energy_not_declared", text)


def _unused(site: SiteMonth) -> list[str]:
    is_system = site.entry.role in ("lds", "rds")
    applies = {
        "final_consumption_kwh": is_system,
        "foreign_island_kwh": is_system,
        "stored_and_returned_kwh": site.storage is not None,
        "low_tariff_kwh": any(feed.is_nn for feed in site.feeds),
        "local_consumption_kwh": site.rules.local_consumption is not None,
    }
    return [key for key, is_used in applies.items() if not is_used and getattr(site.declared, key)]
