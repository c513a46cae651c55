"""A month's sites, who is inside whom, and the faults that no single entry shows."""

from collections import defaultdict
from collections.abc import Iterable

from gridsettle_contracts.limits import MAX_NESTING
from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.metering.periods import Days, days_of, feeds_in_service


class Network:
    """The sites that have an operator and a day of service in the month. A fault never raises here."""

    def __init__(self, sites: Iterable[Site], month: Month) -> None:
        self.month = month
        self.sites: dict[str, Site] = {}
        self._operators: dict[str, str] = {}
        self._inside: dict[str, list[str]] = defaultdict(list)
        self._holders: dict[str, str] = {}
        self._trees: dict[str, tuple[str, ...]] = {}
        self._faults: dict[str, str] = {}
        self._whole = days_of(month)
        shared: dict[str, set[str]] = defaultdict(set)
        regional: dict[tuple[str, str], list[str]] = defaultdict(list)
        for site in sites:
            operator = in_month(site.operator, month.text)
            if operator is None or self._whole.within(site) is None:
                continue
            ean = site.ean
            self.sites[ean], self._operators[ean] = site, operator
            self._inside[operator].append(ean)
            for feed in site.feeds:
                for meter in [meter.ean for meter in feed.meters] if feed.meters else (ean,):
                    if (holder := self._holders.setdefault(meter, ean)) != ean:
                        shared[meter].update((holder, ean))
            if site.regional_operator and any(feed.voltage == "VVN" for feed in site.feeds):
                regional[site.regional_operator, operator].append(ean)
        for meter in sorted(shared):
            self._check_shared_meter(meter, sorted(shared[meter]))
        for (payer, operator), eans in regional.items():
            claims = [(ean, self.days_of(ean)) for ean in sorted(eans)]
            for ean, other in _clashes(claims).items():
                self._faults[ean] = Sentence("rules:also_vvn_handover", other=other, payer=payer, operator=operator)

    def operator_of(self, ean: str) -> str:
        return self._operators[ean]

    def days_of(self, ean: str) -> Days:
        """A site's days of service."""
        return self._whole.within(self.sites[ean]) or self._whole

    def site_of(self, ean: str) -> str | None:
        """The site that an EAN names, itself or by one of its meters."""
        return ean if ean in self.sites else self._holders.get(ean)

    def is_lds(self, ean: str) -> bool:
        return ean in self.sites and self.sites[ean].role == "lds"

    def lds_above(self, ean: str) -> str | None:
        operator = self._operators[ean]
        return operator if self.is_lds(operator) else None

    def with_those_above(self, ean: str) -> list[str]:
        """A site and its LDSs, upwards. For one that is nested too deeply, and so holds them all back, the nearest."""
        chain = [ean]
        while len(chain) <= MAX_NESTING and (lds := self.lds_above(chain[-1])) and lds not in chain:
            chain.append(lds)
        return chain

    def sites_inside(self, ean: str) -> list[str]:
        """The sites that are directly connected to an LDS, by EAN."""
        return sorted(self._inside.get(ean, ())) if self.is_lds(ean) else []

    def tree_of(self, ean: str) -> tuple[str, ...]:
        """The top-level site and all below it, each after its LDS. It is the same tuple for every member."""
        if ean not in self._trees:
            self._grow_tree(ean)
        return self._trees[ean]

    def trees(self) -> list[tuple[str, ...]]:
        """Every tree, by the EAN of its top."""
        tops = {tree[0]: tree for tree in map(self.tree_of, self.sites)}
        return [tops[top] for top in sorted(tops)]

    def fault_of(self, ean: str) -> str | None:
        """Why a site cannot be settled in this network, if there is such a reason."""
        self.tree_of(ean)
        return self._faults.get(ean)

    def _grow_tree(self, ean: str) -> None:
        top = self._top_of(ean)
        members, depths = [top], {top: 0}
        for member in members:
            for site in self.sites_inside(member):
                if site != top:
                    members.append(site)
                    depths[site] = depths[member] + 1
            if depths[member] > MAX_NESTING:
                self._faults.setdefault(member, Sentence("rules:lies_inside_more", limit=MAX_NESTING))
        self._trees.update(dict.fromkeys(members, tuple(members)))

    def _top_of(self, ean: str) -> str:
        """Climb to the site whose operator is no LDS, or to the lowest EAN of a cycle."""
        path = {ean: 0}
        while (above := self.lds_above(ean)) is not None:
            if above in path:
                cycle = list(path)[path[above] :]
                for member in cycle:
                    self._faults[member] = Sentence("rules:operator_leads_back", operators=self._operators[member])
                return min(cycle)
            ean, path[above] = above, len(path)
        operator = self._operators[ean]
        if operator in self.sites:
            self._faults[ean] = Sentence("rules:operator_not_lds", operator=operator)
        elif operator.isdigit():
            self._faults[ean] = Sentence("rules:operator_not_site", operator=operator, month=self.month)
        return ean

    def _check_shared_meter(self, meter: str, eans: list[str]) -> None:
        claims = [
            (ean, connection.days)
            for ean in eans
            for _, _, connections in feeds_in_service(self.sites[ean], self.days_of(ean))
            for connection in connections
            if connection.ean == meter
        ]
        self._holders[meter] = claims[0][0] if claims else eans[0]
        for ean, other in _clashes(claims).items():
            self._faults.setdefault(ean, Sentence("rules:meter_also_site", meter=meter, other=other))


def _clashes(claims: list[tuple[str, Days]]) -> dict[str, str]:
    """For each site that claims a day together with another, one such other site."""
    first: dict[int, str] = {}
    clashes: dict[str, str] = {}
    for ean, days in claims:
        for day in days.numbers:
            if (other := first.setdefault(day, ean)) != ean:
                clashes.setdefault(ean, other)
                clashes.setdefault(other, ean)
    return clashes
