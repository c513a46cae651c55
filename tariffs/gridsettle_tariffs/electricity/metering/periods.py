"""Days of service and daily hours, as quarter-hours of a month."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from gridsettle_contracts.messages.site_terms import Hours
from gridsettle_contracts.messages.site_values import InService
from gridsettle_contracts.messages.sites import Feed, Meter, Site
from gridsettle_contracts.months import PRAGUE, Month, midnight
from gridsettle_tariffs.electricity.units import Mask


@dataclass(frozen=True, slots=True, eq=False)
class Days:
    """A run of days within one month."""

    month: Month
    numbers: range
    window: slice
    mask: Mask
    is_whole_month: bool

    def within(self, span: InService) -> "Days | None":
        """Those of these days on which something is in service, if any."""
        if span.first_day is None and span.last_day is None:
            return self
        eve = self.month.first_day.toordinal() - 1
        first = max(self.numbers[0], span.first_day.toordinal() - eve if span.first_day else 1)
        last = min(self.numbers[-1], span.last_day.toordinal() - eve if span.last_day else 31)
        return days_of(self.month, first, last) if first <= last else None


@lru_cache(maxsize=2048)
def days_of(month: Month, first: int = 1, last: int | None = None) -> Days:
    numbers = range(first, (last or month.days) + 1)
    start, stop = (month.slot_of(midnight(month.first_day + timedelta(day - 1))) for day in (first, numbers.stop))
    mask = np.zeros(month.slots, np.bool_)
    mask[start:stop] = True
    mask.flags.writeable = False
    return Days(month, numbers, slice(start, stop), mask, len(numbers) == month.days)


@dataclass(slots=True)
class Connection:
    """A meter in its days of service. `meter` is None for the default one, which has no terms of its own."""

    ean: str
    meter: Meter | None
    days: Days


def feeds_in_service(site: Site, days: Days) -> Iterator[tuple[Feed, Days, list[Connection]]]:
    """Each feed that has a day of service, with its days and its meters."""
    for feed in site.feeds:
        if feed_days := days.within(feed):
            meters = [Connection(meter.ean, meter, own) for meter in feed.meters if (own := feed_days.within(meter))]
            yield feed, feed_days, meters if feed.meters else [Connection(site.ean, None, feed_days)]


@lru_cache(maxsize=64)
def _wall_clock(month: Month) -> NDArray[np.int64]:
    """Three rows: each slot's day of the month, its weekday and its minute of the day, in Prague."""
    starts = (month.start_of(slot).astimezone(PRAGUE) for slot in range(month.slots))
    return np.array([(start.day, start.isoweekday(), start.hour * 60 + start.minute) for start in starts]).T


def marked_days(month: Month, mask: Mask) -> list[int]:
    """The days of the month that have a marked quarter-hour."""
    return sorted(set(_wall_clock(month)[0][mask].tolist()))


@lru_cache(maxsize=1024)
def hours_mask(month: Month, periods: tuple[Hours, ...]) -> Mask:
    """The quarter-hours that lie in any of the daily periods."""
    _, weekdays, minutes = _wall_clock(month)
    mask = np.zeros(month.slots, np.bool_)
    for period in periods:
        start, end = (int(clock[:-3]) * 60 + int(clock[-2:]) for clock in (period.start, period.end))
        inside = (minutes >= start) & (minutes < end) if start < end else (minutes >= start) | (minutes < end)
        mask |= inside & np.isin(weekdays, period.weekdays) if period.weekdays else inside
    mask.flags.writeable = False
    return mask
