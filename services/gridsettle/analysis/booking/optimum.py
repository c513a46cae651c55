"""The bookings, in whole kW, that would have cost least: one annual for all the months, and a monthly one for each."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from math import ceil
from typing import NamedTuple

from gridsettle.analysis.booking.alternatives import Contracts
from gridsettle.analysis.booking.corners import ROUNDING_CZK, corners
from gridsettle_contracts.messages.sites import TSO


class Bookings(NamedTuple):
    annual_kw: int
    monthly_kw: list[int]


class _MonthSearch:
    """A month's cost bends only where annual plus monthly meets a threshold, and where (4.34) sets in."""

    def __init__(self, contracts: Contracts) -> None:
        self._contracts = contracts
        self.most_kw = most_bookable_kw(contracts)
        self._capacities_kw = corners(lambda annual_kw: contracts.booked(annual_kw, 0).total_czk, 0, self.most_kw)
        cut_kw = contracts.booked(0, self.most_kw).storage_cut_kw
        self._cuts_kw = {0, cut_kw - 1, cut_kw} if cut_kw else {0}

    def annual_candidates_kw(self) -> set[int]:
        return {capacity_kw - cut_kw for capacity_kw in self._capacities_kw for cut_kw in self._cuts_kw}

    def best_monthly_kw(self, annual_kw: int) -> int:
        """Of bookings that cost the same but for rounding, the one that goes least over, and then the smallest."""
        to_corners = {max(capacity_kw - annual_kw, 0) for capacity_kw in self._capacities_kw}
        candidates = {booking_kw + cut_kw for booking_kw in to_corners for cut_kw in self._cuts_kw}
        quotes = {kw: self._contracts.booked(annual_kw, kw) for kw in candidates if annual_kw + kw <= self.most_kw}
        least_czk = min(quote.total_czk for quote in quotes.values())
        return min((q.over_czk, kw) for kw, q in quotes.items() if q.total_czk <= least_czk + ROUNDING_CZK)[1]

    def least_czk(self, annual_kw: int) -> Decimal:
        return self._contracts.booked(annual_kw, self.best_monthly_kw(annual_kw)).total_czk


def most_bookable_kw(contracts: Contracts) -> int:
    """(§ 53) Capacity may not exceed reserved input. With none stated, twice the site's peaks is more than enough."""
    if (input_kw := contracts.figures().reserved_input_kw) is not None:
        return int(input_kw)
    return 2 * sum(ceil(load.figures.peak.power_kw) for load in contracts.as_it_is().feeds if load.figures.peak)


def cheapest_bookings(months: Sequence[Contracts], progress: Callable[[int, int], None] | None = None) -> Bookings:
    searches = [_MonthSearch(contracts.without_neighbours()) for contracts in months]
    most_kw = min(search.most_kw for search in searches)
    if all(contracts.as_it_is().operator == TSO for contracts in months):
        most_kw = 0  # (2.2) The transmission system has only the monthly price.
    found = {0}.union(*(search.annual_candidates_kw() for search in searches))
    candidates = sorted(annual_kw for annual_kw in found if 0 <= annual_kw <= most_kw)
    costs = {}
    for done, annual_kw in enumerate(candidates, 1):
        costs[annual_kw] = sum(search.least_czk(annual_kw) for search in searches)
        if progress:
            progress(done, len(candidates))
    annual_kw = min(costs, key=costs.__getitem__)
    return Bookings(annual_kw, [search.best_monthly_kw(annual_kw) for search in searches])
