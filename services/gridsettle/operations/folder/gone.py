"""Input that was issued and is no longer in the folder. Its loss must not pass for a correction.

An activation that is taken out of a file is a correction, and so needs no review. But once a file has gone, nothing
tells what it held from what was meant to go, and an older version that it had replaced would count again. A site and a
meter's values are never meant to go: they are replaced or cancelled.
"""

from collections.abc import Collection, Iterator
from functools import cached_property

import numpy as np

from gridsettle.settlement.doubts import Doubt, doubt_about
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.fingerprints import activation_keys, reading_keys
from gridsettle.settlement.walk import FolderSource
from gridsettle.store.basis import Basis
from gridsettle_contracts.messages.customers import tenancies
from gridsettle_contracts.messages.sites import CancelledSite
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.registers import Register, register_meters
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series, SeriesKey


class Gone:
    """What one basis has and the folder lacks."""

    def __init__(self, basis: Basis, now: FolderSource, files: Collection[str]) -> None:
        self._basis = basis
        self._now = now
        self._series = now.inputs.series.get(now.month, {})
        self._file = next((file for file in basis.files if file not in files), None)
        self._causes: dict[str, Sentence | None] = {}

    @cached_property
    def _then(self) -> MonthPlan:
        return FolderSource(self._basis.without_series, self._now.month).plan

    def of_statement(self, ean: str) -> Iterator[Doubt]:
        """About a site, and about those that were inside it."""
        members, plan = [ean], self._now.plan
        for member in members:
            if member in self._then.network.sites:
                members += [site for site in self._then.network.sites_inside(member) if site != ean]
            if member not in self._causes:
                self._causes[member] = self._values_gone(member) or self._lost(member) or self._customer_gone(member)
            if cause := self._causes[member]:
                is_inside = {member, ean} <= plan.network.sites.keys() and member in plan.network.tree_of(ean)
                yield doubt_about(member if is_inside else ean, cause, plan, self._series)

    def of_part23(self, listed: Collection[str]) -> Iterator[Doubt]:
        for ean in listed:
            if cause := self._lost(ean):
                yield doubt_about(ean, cause, self._now.plan, self._series)

    def _lost(self, ean: str) -> Sentence | None:
        if self._file and self._went_with_a_file(ean):
            return Sentence("doubt.file_gone", file=self._file)
        is_gone = ean in self._then.network.sites and ean not in self._now.plan.catalog
        return Sentence("doubt.site_gone", site=ean) if is_gone else None

    def _customer_gone(self, ean: str) -> Sentence | None:
        """One who has moved out, and whose row was cleared away. Their days would be credited and billed to nobody."""
        then, now = (plan.network.sites.get(ean) for plan in (self._then, self._now.plan))
        if not (then and now):
            return None
        month, listed = self._now.month, {customer.key for customer in now.customers}
        for customer, first, last in tenancies(then.customers, month.first_day, month.last_day):
            taken = sum((until - since).days + 1 for _, since, until in tenancies(now.customers, first, last))
            if customer.key not in listed and taken <= (last - first).days:
                return Sentence("doubt.customer_gone", customer=customer.key)
        return None

    def _went_with_a_file(self, ean: str) -> bool:
        """Whether the site's entry, or anything that it was settled with, is missing or of a lower version."""
        then, now = self._entries
        if ean in then and (ean not in now or now[ean] < then[ean]):
            return True
        if not ((site := self._then.network.sites.get(ean)) and ean in self._now.plan.network.sites):
            return False
        reports = ((23, self._then.network.operator_of(ean)), (23, ean), (24, ean))
        return (
            self._has_older_values([*reading_keys(site), *activation_keys(site)])
            or any(map(self._has_older_states, register_meters(site)))
            or any(self._has_older_report(*report) for report in reports)
        )

    @cached_property
    def _entries(self) -> tuple[dict[str, tuple[int, bool]], ...]:
        """Each site's rank, then and now."""
        return tuple(
            dict(sorted((entry.ean, (entry.version, isinstance(entry, CancelledSite))) for entry in inputs.sites))
            for inputs in (self._basis.without_series, self._now.inputs)
        )

    def _has_older_values(self, keys: list[SeriesKey]) -> bool:
        for key, then in self._basis.series(keys).items():
            now = self._series.get(key) or Series.empty(self._now.month.slots)
            differs = np.maximum(now.values_w, UNSET) != np.maximum(then.values_w, UNSET)
            if (differs & (now.slot_ranks() < then.slot_ranks())).any():
                return True
        return False

    def _has_older_states(self, meter: str) -> bool:
        then, now = (
            inputs.registers.get(meter, Register(())) for inputs in (self._basis.without_series, self._now.inputs)
        )
        spans = then.spans_in(self._now.month)
        return any(
            not any(other.day == state.day and other.version >= state.version for other in now.states)
            for state in then.states
            if any(span.after <= state.day <= span.until for span in spans)
        )

    def _has_older_report(self, part: int, system: str) -> bool:
        then, now = (plan.received.for_system(part, system) for plan in (self._then, self._now.plan))
        if then:
            return now is None or now.version < then.version
        cancellations = (summary for summary in self._then.summaries if summary.cancelled and summary.part == part)
        return any(now and now.version <= summary.version for summary in cancellations)

    def _values_gone(self, ean: str) -> Sentence | None:
        if (site := self._now.plan.network.sites.get(ean)) is None:
            return None
        meter = self._lacking(reading_keys(site)) or next(filter(self._lacks_states, register_meters(site)), None)
        return Sentence("doubt.values_gone", meter=meter) if meter else None

    def _lacking(self, keys: list[SeriesKey]) -> str | None:
        holed = [key for key in keys if key not in self._series or (self._series[key].values_w == UNSET).any()]
        for key, then in self._basis.series(holed).items():
            now = self._series.get(key)
            if ((then.values_w >= 0) & (True if now is None else now.values_w == UNSET)).any():
                return key[0]
        return None

    def _lacks_states(self, meter: str) -> bool:
        """Whether states no longer enclose as many of the month's days."""
        month, days = self._now.month, []
        for inputs in (self._basis.without_series, self._now.inputs):
            spans = inputs.registers[meter].spans_in(month) if meter in inputs.registers else []
            ends = ((max(span.after, month.plus(-1).last_day), min(span.until, month.last_day)) for span in spans)
            days.append(sum((until - after).days for after, until in ends))
        return days[1] < days[0]
