"""The Parts 23 and 24 that others sent for a month, each placed with its system."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.units import Watts


class Report:
    """One summary's values as arrays."""

    def __init__(self, summary: Summary, slots: int) -> None:
        self.summary = summary
        columns = sorted(summary.columns, key=lambda column: column.ean)
        self.columns: dict[str, Watts] = {column.ean: np.array(column.power_w, np.int64) for column in columns}
        self.booked_w = {column.ean: column.booked_w for column in columns if column.booked_w is not None}
        self.balancing_w: Watts = np.array(summary.balancing_w or np.zeros(slots), np.int64)
        digest = hashlib.sha256(repr((list(self.columns), self.booked_w)).encode())
        for values in (self.balancing_w, *self.columns.values()):
            digest.update(values.astype("<i8", copy=False).tobytes())
        self.fingerprint = digest.hexdigest()[:16]
        self.conflict: Sentence | None = None
        self.unknown: list[str] = []
        """The columns that name no known site or meter."""


def _rank(summary: Summary) -> tuple[int, bool]:
    return summary.version, summary.cancelled


def _name(summary: Summary) -> object:
    return summary.part, summary.system or {column.ean for column in summary.columns}


class Received:
    """For each part and system, the summary of the highest version, unless that is a cancellation."""

    def __init__(self, summaries: Iterable[Summary], operators: Mapping[str, str], network: Network) -> None:
        self.conflicts: list[str] = []
        self.unplaced: list[str] = []
        self.strays: dict[str, str] = {}
        """Sites that are listed in another system's Part 23, with that system."""
        self._reports: dict[tuple[int, str], Report] = {}
        self._network = network
        self._newest: dict[tuple[int, str], Summary] = {}
        """The highest version that is placed with each system. It may be a cancellation."""
        of_month = [summary for summary in summaries if summary.month == network.month.text]
        self._cancellations = [summary for summary in of_month if summary.cancelled]
        ids = {ean: operator for operator, ean in sorted(operators.items())}
        placed: dict[tuple[int, str], list[Summary]] = defaultdict(list)
        astray: list[tuple[Summary, set[str], str]] = []
        for summary in map(self._as_it_stands, of_month):
            systems, cause = self._place(summary, ids, network)
            if cause:
                astray.append((summary, systems, cause))
            else:
                placed[summary.part, min(systems)].append(summary)
        for (part, system), versions in sorted(placed.items()):
            newest = self._newest[part, system] = max(versions, key=_rank)
            if newest.cancelled:
                continue
            report = self._reports[part, system] = self._choose(versions, system, network)
            for ean in report.columns if part == 23 else ():
                if (site := network.site_of(ean)) is None:
                    report.unknown.append(ean)
                elif network.operator_of(site) != system:
                    self.strays[site] = system
        for summary, systems, cause in astray:
            if not (summary.cancelled or (systems and all(self.supersedes(summary, system) for system in systems))):
                whose = Sentence("rules:of_system", system=summary.system) if summary.system else ""
                self.unplaced.append(
                    Sentence("rules:part_not_used", part=summary.part, whose=whose, month=summary.month, cause=cause)
                )
        self.unplaced.sort()

    def supersedes(self, summary: Summary, system: str) -> bool:
        """Whether a summary that cannot be used has been withdrawn, or replaced as far as this system goes."""
        if self._as_it_stands(summary).cancelled:
            return True
        newest = self._newest.get((summary.part, system))
        if newest is None or _rank(newest) != _rank(summary):
            return newest is not None and _rank(newest) > _rank(summary)
        # At the same version, only a report that says the same of the system's sites leaves no doubt.
        network = self._network
        own = (c for c in summary.columns if (site := network.site_of(c.ean)) and network.operator_of(site) == system)
        return summary.chunks == 1 and all(column in newest.columns for column in own)

    def report(self, part: int, system: str) -> Report | None:
        return self._reports.get((part, system))

    def reports(self, part: int) -> dict[str, Report]:
        """By system."""
        return {system: report for (its_part, system), report in self._reports.items() if its_part == part}

    def for_system(self, part: int, system: str) -> Summary | None:
        report = self.report(part, system)
        return report.summary if report else None

    def fingerprint(self, part: int, system: str) -> str:
        """A hash of the values, whatever their version. Empty if there is no such summary."""
        report = self.report(part, system)
        return report.fingerprint if report else ""

    def _as_it_stands(self, summary: Summary) -> Summary:
        """A cancellation that names its system alike withdraws it, even if only one of the two can be placed."""
        versions = [c.version for c in self._cancellations if _name(c) == _name(summary) and _rank(c) > _rank(summary)]
        return summary.model_copy(update={"cancelled": True, "version": max(versions)}) if versions else summary

    def _place(self, summary: Summary, ids: dict[str, str], network: Network) -> tuple[set[str], str | None]:
        """The system that it names or else the operators of the sites that it lists, and why that does not place it."""
        named = summary.system or ""
        if network.is_lds(named) or named in ids:
            systems = {named if network.is_lds(named) else ids[named]}
        else:
            sites = (network.site_of(column.ean) for column in summary.columns)
            systems = {network.operator_of(site) for site in sites if site}
        if not systems:
            cause = Sentence("rules:neither_system_nor")
        elif len(systems) > 1:
            cause = Sentence("rules:system_not_known", systems=", ".join(sorted(systems)))
        elif summary.part == 24 and not network.is_lds(min(systems)):
            cause = Sentence("rules:system_would_which", systems=min(systems))
        else:
            return systems, None
        return systems, cause

    def _choose(self, versions: list[Summary], system: str, network: Network) -> Report:
        highest = max(summary.version for summary in versions)
        rivals = [summary for summary in versions if summary.version == highest]
        if len(rivals) > 1:
            rivals.sort(key=Summary.canonical)
        kept, *others = (Report(summary, network.month.slots) for summary in rivals)
        if any(other.fingerprint != kept.fingerprint for other in others):
            kept.conflict = Sentence(
                "summary_conflict", part=kept.summary.part, system=system, month=network.month.text, revision=highest
            )
            self.conflicts.append(kept.conflict)
        return kept
