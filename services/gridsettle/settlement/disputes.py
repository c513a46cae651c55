"""Conflicts, and received reports that do not count. Each holds back what it bears on."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.fingerprints import activation_keys
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.inputs.received import Received
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, SeriesKey
from gridsettle_tariffs.electricity.metering.balancing import activated, disagreement, reported
from gridsettle_tariffs.electricity.results import Hold, Notice, notice

_CONFLICTS_NAMED = 20


def at_most_a_few(conflicts: Sequence[Notice]) -> Sequence[Notice]:
    """An LDS has the conflicts of all its sites, and its statement must still fit a message."""
    if len(conflicts) <= _CONFLICTS_NAMED:
        return conflicts
    more = notice("conflict.more", Hold.OPEN, count=len(conflicts) - _CONFLICTS_NAMED)
    return [*conflicts[:_CONFLICTS_NAMED], more]


class Disputes:
    def __init__(self, catalog: Catalog, network: Network, received: Received) -> None:
        self._catalog = catalog
        self._network = network
        self._received = received
        self._operator_ids = {ean: name for name, ean in catalog.operator_eans.items()}
        self._uncounted: defaultdict[tuple[int, str], dict[str, Notice]] = defaultdict(dict)

    def named_system(self, ean: str | None) -> str | None:
        return ean if ean and self._network.is_lds(ean) else self._operator_ids.get(ean or "")

    def systems_of(self, summary: Summary) -> set[str]:
        """The system that a report, or a chunk of one, is for, or those that it may be for."""
        if named := self.named_system(summary.system):
            return {named}
        sites = (self._network.site_of(column.ean) for column in summary.columns)
        return {self._network.operator_of(site) for site in sites if site}

    def add_uncounted(self, summary: Summary, text: str) -> None:
        for system in self.systems_of(summary):
            if not self._received.supersedes(summary, system):
                self._uncounted[summary.part, system][text] = Notice("summary_uncounted", text, Hold.EXPECTED)

    def uncounted(self, part: int, system: str) -> Iterable[Notice]:
        return self._uncounted.get((part, system), {}).values()

    def awaited_by(self, ean: str) -> list[Notice]:
        """The reports that would bear on a site if they counted."""
        if not self._uncounted:
            return []
        own = (*self.uncounted(23, ean), *self.uncounted(24, ean))
        return list(dict.fromkeys((*self.uncounted(23, self._network.operator_of(ean)), *own)))

    def conflicts_of(self, ean: str, keys: Iterable[SeriesKey], series: MonthSeries) -> Iterator[Notice]:
        if ean in self._catalog.disputed:
            yield notice("conflict.site", Hold.OPEN, site=ean, version=self._network.sites[ean].version)
        for key in keys:
            if (held := series.get(key)) is not None and held.conflicts:
                yield notice(
                    "conflict.values",
                    Hold.OPEN,
                    channel=key[1].value,
                    meter=key[0],
                    count=len(held.conflicts),
                    first=self._network.month.start_of(min(held.conflicts)),
                )

    def over_received_part23(self, system: str) -> list[Notice]:
        report = self._received.report(23, system)
        rival = [Notice.of(report.conflict, Hold.OPEN)] if report and report.conflict else []
        return [*rival, *self.uncounted(23, system)]

    def overridden(self, system: str, activations: MonthSeries) -> tuple[str, ...]:
        """Says so if a received Part 23 replaces activations that differ from it."""
        network, report = self._network, self._received.report(23, system)
        if report is None:
            return ()
        named = set(filter(None, (network.site_of(ean) for ean, _ in activations)))
        differing = []
        for ean in sorted(ean for ean in named if network.operator_of(ean) == system):
            site, days = network.sites[ean], network.days_of(ean)
            if any(disagreement(activated(site, days, activations), reported(site, days, report), network.month)):
                differing.append(ean)
        if not differing:
            return ()
        return (Sentence("part23_overrides", system=system, count=len(differing), site=differing[0]),)

    def over_activations(self, activations: MonthSeries) -> defaultdict[str, list[Notice]]:
        """By system: the conflicts that its Part 23 would pass on."""
        found: defaultdict[str, list[Notice]] = defaultdict(list)
        if self._catalog.disputed or any(held.conflicts for held in activations.values()):
            for ean, site in self._network.sites.items():
                if keys := [key for key in activation_keys(site) if key in activations]:
                    found[self._network.operator_of(ean)] += self.conflicts_of(ean, keys, activations)
        for operator in self._catalog.disputed.intersection(self._operator_ids.values()):
            found[operator].append(notice("conflict.operator", Hold.OPEN, operator=operator))
        return found
