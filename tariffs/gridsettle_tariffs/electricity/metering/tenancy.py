"""Who has a site on which days of its month."""

from gridsettle_contracts.messages.customers import Tenancy, tenancies
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth

NOBODY = ""
"""Stands for the customer on days when the site has none, until its lines are complete."""


def tenancies_of(site: SiteMonth) -> list[Tenancy]:
    first_day, days = site.month.first_day, site.days.numbers
    return tenancies(site.entry.customers, first_day.replace(day=days[0]), first_day.replace(day=days[-1]))


def customers_by_day(site: SiteMonth) -> dict[int, str]:
    """For each day of service. It is empty if the site has no customer in the month."""
    if not site.entry.customers or not (held := tenancies_of(site)):
        return {}
    named = {day: each.customer.key for each in held for day in range(each.first_day.day, each.last_day.day + 1)}
    return {day: named.get(day, NOBODY) for day in site.days.numbers}
