"""(3.7.2)-(3.7.4), (3.10): the highest gas day of a site's reference period."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.bills import Doubt, days_from, some_of
from gridsettle_tariffs.gas.book import DistributionPrices, ReferencePeriod
from gridsettle_tariffs.gas.distribution_sites import DistributionSite


@dataclass(frozen=True)
class HistoricMaximum:
    volume_m3: Decimal
    day: date
    period: list[date]
    missing: list[date]
    clause: str

    def __str__(self) -> str:
        return f"({self.clause}) the highest day of {self.period[0]} to {self.period[-1]} is {self.day}"

    def doubts(self) -> Iterator[Doubt]:
        if self.missing:
            yield Doubt(
                f"history_m3 has no value for {len(self.missing)} gas days of the period of ({self.clause}), so the "
                f"maximum may be higher: {some_of(self.missing)}. If daily metering began later, give metered_since."
            )


def historic_maximum(
    site: DistributionSite, history_m3: Mapping[date, Decimal], month: Month, prices: DistributionPrices
) -> HistoricMaximum:
    """(3.7.4) The period is the price book's, so the maximum moves when a new book moves the period."""
    reference = prices.reference_period
    if reference is None:
        raise Refusal("history_m3 needs the price book's distribution.reference_period. --print-prices shows it.")
    since = max(site.metered_since or reference.first_day, reference.first_day)
    if site.regime == "between_systems":
        clause, period = "3.10", days_from(since, reference.last_day)
    elif since <= reference.latest_first_day:
        clause, period = "3.7.2", reference_period(site, since, reference)
    else:
        clause, period = "3.7.3", year_before_booking(site, since, month)
    known = [day for day in period if history_m3.get(day)]
    if not known:
        dates = f", {period[0]} to {period[-1]}" if period else f", which ends on {reference.last_day}"
        raise Refusal(f"history_m3 has no offtake in the period of ({clause}){dates}.")
    day = max(known, key=history_m3.__getitem__)
    return HistoricMaximum(history_m3[day], day, period, [day for day in period if day not in history_m3], clause)


def reference_period(site: DistributionSite, since: date, reference: ReferencePeriod) -> list[date]:
    """(3.7.2) Three gas years, or the part of them in which the site drew gas."""
    if site.booked_from or site.trial_last_day:
        raise Refusal(
            f"booked_from and trial_last_day are for (3.7.3), which needs a metered_since after "
            f"{reference.latest_first_day}. An older site has the period of (3.7.2)."
        )
    return days_from(since, reference.last_day)


def year_before_booking(site: DistributionSite, since: date, month: Month) -> list[date]:
    """(3.7.3) A newer site's twelve calendar months before the booking, all after its start and its trial."""
    if site.booked_from is None:
        raise Refusal(
            f"A site metered since {since} has the twelve months before its booking (3.7.3): give booked_from."
        )
    booked = Month.parse(site.booked_from)
    if booked.first_day > month.first_day:
        raise Refusal(f"booked_from {booked} is after {month}.")
    ordinary_since = max(since, site.trial_last_day + timedelta(days=1)) if site.trial_last_day else since
    first_day = booked.plus(-12).first_day
    if first_day < ordinary_since:
        raise Refusal(
            f"booked_from {booked} is too early: (3.7.3) needs twelve whole calendar months from {ordinary_since}."
        )
    return days_from(first_day, booked.plus(-1).last_day)
