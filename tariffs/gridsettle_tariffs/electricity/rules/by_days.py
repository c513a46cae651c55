"""Monthly prices for part of a month, and their split between suppliers and customers."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from gridsettle_contracts.messages.lines import Evidence, Line, Share
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.metering.tenancy import customers_by_day
from gridsettle_tariffs.electricity.prices.provisions import Term
from gridsettle_tariffs.pricebooks.books import Price

NO_EVIDENCE = Evidence()
_NO_SUPPLIER = "no supplier named"


def by_days(
    site: SiteMonth,
    days: Sequence[int],
    code: str,
    quantity: Decimal,
    unit: str,
    price: Price,
    *,
    split: Term | None,
    of_days: int | None = None,
    evidence: Evidence = NO_EVIDENCE,
    feed: str | None = None,
) -> list[Line]:
    """(2.5, 4.49, 6.3) A price is billed by the days on which it applies, out of the month's or of `of_days`."""
    of_days = of_days or site.month.days
    # A price of energy goes to the customer who drew it, and is split only between suppliers here.
    by_day = customers_by_day(site) if unit != "MWh" else {}
    lines = []
    for customer in dict.fromkeys(by_day.get(day) for day in days) if by_day and days else [None]:
        own = [day for day in days if by_day.get(day) == customer] if by_day else days
        for supplier, count in days_by_supplier(site, own) if split and site.entry.suppliers else [(None, len(own))]:
            share = None if count == of_days else Share(days=count, of_days=of_days)
            line = priced(code, quantity, unit, price, share=share, evidence=evidence, feed=feed, detail=supplier)
            lines.append(line if customer is None else line.model_copy(update={"customer": customer}))
    return lines


def days_by_supplier(site: SiteMonth, days: Sequence[int]) -> list[tuple[str | None, int]]:
    """(4.49, 5.4, 6.3) After a change of supplier within the month, each pays for its own days."""

    def supplier_on(day: int) -> str:
        today = site.month.first_day.replace(day=day)
        names = [supplier.name for supplier in site.entry.suppliers if (supplier.first_day or date.min) <= today]
        return names[-1] if names else _NO_SUPPLIER

    if not days or len({supplier_on(day) for day in site.days.numbers}) == 1:
        return [(None, len(days))]
    return list(Counter(map(supplier_on, days)).items())
