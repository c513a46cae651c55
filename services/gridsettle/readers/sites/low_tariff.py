"""A declared low tariff of zero, which a message cannot tell from one that was left out."""

from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_tariffs.electricity.prices.nn_rates import rate_name


def with_stated_zeros(site: Site) -> Site:
    """On a regulated rate, a `low_tariff_kwh` that a person typed as 0 says that all energy was in the high tariff."""
    stated = {
        month: declared.model_copy(update={"high_tariff_kwh": declared.import_kwh})
        for month, declared in site.declared.items()
        if "low_tariff_kwh" in declared.model_fields_set
        and not declared.low_tariff_kwh
        and declared.high_tariff_kwh is None
        and any(rate_name(in_month(feed.nn_tariff, month)) for feed in site.feeds)
    }
    return site.model_copy(update={"declared": site.declared | stated}) if stated else site
