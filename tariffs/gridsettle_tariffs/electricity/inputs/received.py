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


class Received:
    """For each part and system, the summary of the highest version."""

    def __init__(self, summaries: Iterable[Summary], operators: Mapping[str, str], network: Network) -> None:
        self.conflicts: list[str] = []
        self.unplaced: list[str] = []
        self.strays: dict[str, str] = {}
        """Sites that are listed in another system's Part 23, with that system."""
        self._reports: dict[tuple[int, str], Report] = {}
        ids = {ean: operator for operator, ean in sorted(operators.items())}
        placed: dict[tuple[int, str], list[Summary]] = defaultdict(list)
        for summary in summaries:
            if summary.month == network.month.text and (system := self._place(summary, ids, network)):
                placed[summary.part, system].append(summary)
        for (part, system), versions in sorted(placed.items()):
            report = self._reports[part, system] = self._choose(versions, system, network)
            for ean in report.columns if part == 23 else ():
                if (site := network.site_of(ean)) is None:
                    report.unknown.append(ean)
                elif network.operator_of(site) != system:
                    self.strays[site] = system
        self.unplaced.sort()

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

    def _place(self, summary: Summary, ids: dict[str, str], network: Network) -> str | None:
        """The system that it names or, if that is empty or unknown, the operator of the sites that it lists."""
        named = summary.system or ""
        if network.is_lds(named) or named in ids:
            systems = {named if network.is_lds(named) else ids[named]}
        else:
            sites = (network.site_of(column.ean) for column in summary.columns)
            systems = {network.operator_of(site) for site in sites if site}
        if not systems:
            cause = "neither its system nor any site in it is known"
        elif len(systems) > 1:
            cause = f"its system is not known, and its sites have different operators ({', '.join(sorted(systems))})"
        elif summary.part == 24 and not network.is_lds(min(systems)):
            cause = f"its system would be {min(systems)}, which is not an LDS"
        else:
            return min(systems)
        whose = f" of {named}" if named else ""
        self.unplaced.append(f"A Part {summary.part}{whose} for {summary.month} was not used: {cause}.")
        return None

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
