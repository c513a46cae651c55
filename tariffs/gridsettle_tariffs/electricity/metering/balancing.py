"""The downward balancing that sites delivered, and Part 23, which lists it."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.summaries import SummaryColumn
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.inputs.received import Received, Report
from gridsettle_tariffs.electricity.inputs.series import UNSET, MonthSeries
from gridsettle_tariffs.electricity.metering.periods import Days, feeds_in_service
from gridsettle_tariffs.electricity.results import Notice, notice
from gridsettle_tariffs.electricity.rules.parties import PARTIES
from gridsettle_tariffs.electricity.units import Watts

FIRST_PART23 = Month(2026, 1)
"""Part 23 is due before any prices are needed, so no price book can say when it began."""


@dataclass(frozen=True, slots=True)
class Delivered:
    """A site's downward balancing, which is zero outside its days of service."""

    by_feed: dict[str, Watts]
    """What named a meter."""
    unrouted_w: Watts
    """What named only the site."""
    total_w: Watts
    columns: dict[str, Watts] = field(default_factory=dict)
    """As Part 23 lists it. With several feeds, only a meter's own column tells the recipient which feed delivered."""


def _gather(site: Site, days: Days, source: Callable[[str], Watts | None]) -> Delivered | None:
    """In a quarter-hour where the site's meters have activations, its own is ignored."""
    named = {ean: values for ean in (site.ean, *site.meter_eans()) if (values := source(ean)) is not None}
    if not named:
        return None
    nothing = np.zeros(days.month.slots, np.int64)
    by_feed: dict[str, Watts] = {}
    by_ean: dict[str, Watts] = {}
    free, feeds = days.mask, list(feeds_in_service(site, days))
    for feed, _, connections in feeds:
        for connection in connections:
            if connection.ean in named:
                active = connection.days.mask & (named[connection.ean] >= 0)
                power_w = np.where(active, named[connection.ean], 0)
                by_feed[feed.name] = by_feed.get(feed.name, nothing) + power_w
                by_ean[connection.ean] = by_ean.get(connection.ean, nothing) + power_w
                free = free & ~active
    unrouted_w = nothing + np.where(free, np.maximum(named.get(site.ean, nothing), 0), 0)
    total_w = sum(by_feed.values(), unrouted_w)
    by_ean[site.ean] = by_ean.get(site.ean, nothing) + unrouted_w
    columns = by_ean if len(feeds) > 1 else {site.ean: total_w}
    return Delivered(by_feed, unrouted_w, total_w, columns) if total_w.any() else None


def activated(site: Site, days: Days, series: MonthSeries) -> Delivered | None:
    """By single activations. `up` is never deducted."""

    def source(ean: str) -> Watts | None:
        held = series.get((ean, Channel.DOWN))
        return None if held is None else held.values_w

    return _gather(site, days, source)


def reported(site: Site, days: Days, report: Report) -> Delivered | None:
    """By a received Part 23, where a zero is no activation."""

    def source(ean: str) -> Watts | None:
        values = report.columns.get(ean)
        return None if values is None else np.where(values > 0, values, UNSET)

    return _gather(site, days, source)


def disagreement(own: Delivered | None, theirs: Delivered | None, month: Month) -> Iterator[Notice]:
    """Says where a received Part 23 replaced activations that differ from it."""
    if own is not None and len(slots := np.flatnonzero(own.total_w != (theirs.total_w if theirs else 0))):
        yield notice("part23_differs", count=len(slots), first=month.start_of(int(slots[0])))


def part23(network: Network, series: MonthSeries, received: Received) -> dict[str, list[SummaryColumn]]:
    """(4.31, 4.32) For each system, the columns of each directly connected site that delivered, by EAN."""
    powers: dict[str, dict[str, Watts]] = defaultdict(dict)
    for system, column, power_w in _deliveries(network, series, received):
        powers[system][column] = powers[system].get(column, 0) + power_w
    return {system: [column_of(e, sites.pop(e)) for e in sorted(sites)] for system, sites in sorted(powers.items())}


def systems_with_part23(network: Network, series: MonthSeries, received: Received) -> list[str]:
    """Those of `part23`, without the memory that their columns take."""
    return sorted({system for system, _, _ in _deliveries(network, series, received)})


def _deliveries(network: Network, series: MonthSeries, received: Received) -> Iterator[tuple[str, str, Watts]]:
    """A system, a column of its Part 23, and power for it that is not all zero."""
    if network.month < FIRST_PART23:
        return
    reports = received.reports(23)
    for system, report in reports.items():
        yield from ((system, column, power_w) for column, power_w in report.columns.items() if power_w.any())
    for ean, site in network.sites.items():
        system = network.operator_of(ean)
        is_listed = system not in reports and site.role in PARTIES["balancing"].distribution
        if is_listed and (delivered := activated(site, network.days_of(ean), series)):
            yield from ((system, column, power_w) for column, power_w in delivered.columns.items() if power_w.any())


def column_of(ean: str, power_w: Watts, booked_w: int | None = None) -> SummaryColumn:
    return SummaryColumn.model_construct(ean=ean, power_w=power_w.tolist(), booked_w=booked_w)
