"""Merges the series of many sheets, and finds where a value was written when someone must look at it."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import numpy as np

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.quarter_hours import instant_of, quarter_of
from gridsettle.readers.meters.reading import AllSeries, MeterSheet
from gridsettle.readers.meters.rows import Batch, SheetReader
from gridsettle.readers.meters.substitutes import Temporary, give_way
from gridsettle.readers.meters.units import kw_text
from gridsettle.readers.recognition import InputFile
from gridsettle.typed_input.limits import MAX_PROBLEMS_PER_FILE
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence, counted
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series

Slot = tuple[str, Channel, int]
"""A meter, a channel and a quarter-hour."""


@dataclass(frozen=True, slots=True)
class Written:
    file: str
    row: int
    value_w: int
    rank: int


class Merger:
    def __init__(self) -> None:
        self.series: AllSeries = {}
        self.sources: dict[str, list[InputFile]] = defaultdict(list)
        """The files that give each EAN a value."""
        self.layouts: dict[str, set[tuple[str, bool]]] = defaultdict(set)
        """For each EAN, the names of its files' layouts, and whether they give energy."""
        self.overlaps: Counter[tuple[str, str | None]] = Counter()
        """Values given again, by their file and their EAN. The EAN is None for repeats within a sheet."""
        self.doubts: list[Problem] = []
        """Numbers that were not read, and may be power."""
        self._temporary: Temporary = {}

    def add(self, sheet: MeterSheet, source: InputFile) -> None:
        self.doubts += sheet.doubts
        if sheet.repeats:
            self.overlaps[source.file, None] += sheet.repeats
        for month, by_key in sheet.series.items():
            held = self.series.setdefault(month, {})
            for key, series in by_key.items():
                sources = self.sources[key[0]]
                if not sources or sources[-1] is not source:
                    sources.append(source)
                self.layouts[key[0]].add((sheet.plan_name, sheet.in_energy))
                marks = self._temporary.get((month, key)), sheet.temporary.get((month, key))
                if marks[0] is not None or marks[1] is not None:
                    earlier = held.setdefault(key, Series.empty(month.slots))
                    self._temporary[month, key] = give_way(earlier, marks[0], series, marks[1])
                if key not in held:
                    held[key] = series
                    continue
                again = (series.values_w != UNSET) & (held[key].slot_ranks() == series.ranks)
                if again.any():
                    self.overlaps[source.file, key[0]] += int(np.count_nonzero(again))
                held[key].merge_series(series)

    def conflicts(self) -> list[Problem]:
        """One problem for each series in which values of equal rank disagree, with both places of the first."""
        firsts = (
            ((meter, channel, quarter_of(month.start) + min(series.conflicts)), len(series.conflicts))
            for month, by_key in sorted(self.series.items())
            for (meter, channel), series in by_key.items()
            if series.conflicts
        )
        counts = dict(islice(firsts, MAX_PROBLEMS_PER_FILE))
        problems = [_conflict(slot, places, counts[slot]) for slot, places in self.places(counts).items()]
        if more := sum(1 for _ in firsts):
            problems.append(Problem(Sentence("meters:values_disagree_more", more=more)))
        return problems

    def places(self, slots: Collection[Slot]) -> dict[Slot, list[Written]]:
        """Where each slot got its values of the highest rank. Rows are not kept, so the files are read again."""
        found: dict[Slot, list[Written]] = {slot: [] for slot in slots}
        sources = {source.file: source for meter, _, _ in slots for source in self.sources[meter]}
        for file in sorted(sources):
            # A sheet that is at fault has been reported already.
            with suppress(Refusal):
                for plan in (content for content in sources[file].contents() if isinstance(content, SheetMap)):
                    for batch in SheetReader(plan).batches():
                        for slot, written in _matches(batch, slots, plan.header.sheet.file):
                            found[slot].append(written)
        highest = {slot: max((place.rank for place in places), default=0) for slot, places in found.items()}
        return {slot: [place for place in places if place.rank == highest[slot]] for slot, places in found.items()}


def _matches(batch: Batch, slots: Collection[Slot], file: str) -> Iterator[tuple[Slot, Written]]:
    seen = set()
    for at in np.flatnonzero(np.isin(batch.quarters, [quarter for _, _, quarter in slots])).tolist():
        for values in batch.values:
            slot = batch.meters[batch.meter_codes[at]], values.channel, int(batch.quarters[at])
            value_w, rank = (
                int(values.values_w[at]),
                values.ranks if isinstance(values.ranks, int) else int(values.ranks[at]),
            )
            if slot in slots and value_w != UNSET and (slot, value_w, rank) not in seen:
                seen.add((slot, value_w, rank))
                yield slot, Written(file, int(batch.rows[at]), value_w, rank)


def _conflict(slot: Slot, places: list[Written], count: int) -> Problem:
    meter, channel, quarter = slot
    what, unit = (
        Sentence(
            "meters:channel_of_meter",
            channel=Sentence(f"meters:channel.{channel}"),
            meter=meter,
            time=instant_of(quarter),
        ),
        "kvar" if "reactive" in channel else "kW",
    )
    remedy = Sentence("meters:remove_wrong_one")
    second = next((place for place in places if place.value_w != places[0].value_w), None)
    if second is None:
        return Problem(Sentence("meters:conflict_two_values", what=what), remedy=remedy)
    first = places[0]
    if max(first.value_w, second.value_w) == 4 * min(first.value_w, second.value_w):
        remedy = Sentence("meters:one_four_times", remedy=remedy)
    more = Sentence("meters:all_month_disagree", counted=counted(count, "quarter-hour")) if count > 1 else ""
    cause = Sentence(
        "meters:conflict_here_but",
        what=what,
        kw=kw_text(second.value_w),
        unit=unit,
        other_kw=kw_text(first.value_w),
        file=first.file,
        row=first.row,
        more=more,
    )
    return Problem(cause, second.file, second.row, remedy)
