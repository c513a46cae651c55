"""The quarter-hours of a Part 23 or 24. Its zone column may be true, or the same word in every row."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import tzinfo

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import Timing
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Layout, zone_named
from gridsettle.readers.meters.quarter_hours import NO_QUARTER, Clock, instant_of, quarter_of, stamp_cells
from gridsettle.typed_input.dates import parse_offset
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.sheets import ROW
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_contracts.sentences.sentence import Sentence, chained

Quarters = NDArray[np.int64]
_CET = parse_offset("CET")


@dataclass(frozen=True, slots=True)
class SummaryTimes:
    month: Month
    slots: Quarters
    """One for each row."""
    account: str


def times_of(
    rows: pl.DataFrame, when: tuple[int, int, int | None], file: str, stem: str, layout: Layout
) -> SummaryTimes:
    if rows.is_empty():
        return SummaryTimes(_month_in_name(stem, file), np.empty(0, np.int64), Sentence("summaries:no_rows"))
    column = _Column(rows, when, file, layout.date_format)
    if layout.time_zone and layout.files is not None:
        return column.in_zone(
            zone_named(layout.time_zone), Sentence("summaries:stamps_starts", time_zone=layout.time_zone)
        )
    zones = column.zones()
    if len(set(zones)) > 1 or (zones[0] and column.is_prague(zones)):
        return column.placed(column.as_labelled(zones), Sentence("summaries:stamps_starts_zone"))
    local = chained(
        Sentence("summaries:stamps_starts_prague"), Sentence("summaries:whatever_zone_column") if zones[0] else ""
    )
    if zones[0] is None or zones[0] == parse_offset("CEST"):
        # The decree's template has CEST in every row, and no clock keeps it all year.
        return column.in_zone(PRAGUE, local)
    fixed = Sentence("summaries:stamps_starts_all", zones=str(zones[0]))
    if zones[0] != _CET:
        return column.in_zone(zones[0], fixed)
    return _cet_all_year(column, local, fixed)


def _cet_all_year(column: "_Column", local: str, fixed: str) -> SummaryTimes:
    """`CET` in summer is a mere label for Prague time, or winter time kept all year. Only one may fit a month."""
    if not column.fits(_CET):
        return column.in_zone(PRAGUE, local)
    if column.fits(PRAGUE):
        cause = Sentence("summaries:says_cet_summer")
        remedy = Sentence("summaries:ask_sender_then", layouts_file=LAYOUTS_FILE)
        raise Refusal(Problem(cause, column.file, column.rows[0], remedy))
    return column.in_zone(_CET, fixed)


def _month_in_name(stem: str, file: str) -> Month:
    if match := re.search(r"(?<![0-9])(20[0-9]{2})[-_](0[1-9]|1[0-2])(?![0-9])", stem):
        return Month(int(match[1]), int(match[2]))
    raise Refusal(Problem(Sentence("summaries:no_rows_month"), file, remedy=Sentence("summaries:put_name")))


class _Column:
    def __init__(
        self, rows: pl.DataFrame, when: tuple[int, int, int | None], file: str, date_format: str | None
    ) -> None:
        self.file, self._date_format = file, date_format if date_format and "%" not in date_format else None
        self.rows: list[int] = rows[ROW].to_list()
        self._stamps = stamp_cells(rows, when[:2])
        self._labels = [None] * rows.height if when[2] is None else rows.to_series(when[2]).to_list()

    def zones(self) -> list[tzinfo | None]:
        problems, zones = Problems(file=self.file), dict[str | None, tzinfo | None]()
        for label, row in zip(self._labels, self.rows, strict=True):
            try:
                if label not in zones:
                    zones[label] = parse_offset(label) if label and label.strip() else None
            except ValueError as error:
                problems.add(Problem(str(error), self.file, row))
        problems.refuse_if_any()
        return [zones[label] for label in self._labels]

    def as_labelled(self, zones: list[tzinfo | None]) -> Quarters:
        quarters = np.zeros(len(zones), np.int64)
        for zone in dict.fromkeys(zones):
            chosen = np.array([each == zone for each in zones])
            quarters[chosen] = self._quarters(zone or PRAGUE, chosen)
        return quarters

    def is_prague(self, zones: list[tzinfo | None]) -> bool:
        """Whether each row names the zone that was then in force."""
        instants = map(instant_of, self.as_labelled(zones).tolist())
        return all(
            i.astimezone(PRAGUE).utcoffset() == i.astimezone(z).utcoffset()
            for i, z in zip(instants, zones, strict=True)
        )

    def in_zone(self, zone: tzinfo, account: str) -> SummaryTimes:
        return self.placed(self._quarters(zone, np.ones(len(self.rows), bool)), account)

    def fits(self, zone: tzinfo) -> bool:
        """Whether the stamps could be a zone's. A single row in the autumn hour is no proof that they are not."""
        with suppress(Refusal):
            self.placed(self._quarters(zone, np.ones(len(self.rows), bool), lone_allowed=True), "")
            return True
        return False

    def _quarters(self, zone: tzinfo, chosen: NDArray[np.bool_], *, lone_allowed: bool = False) -> Quarters:
        clock, problems = Clock(Timing("start", zone, self._date_format)), Problems(file=self.file)
        stamps, rows = self._stamps.filter(chosen), np.array(self.rows)[chosen]
        quarters = clock.quarters(stamps, rows, lambda _: None)
        for at in np.flatnonzero(quarters == NO_QUARTER)[:50].tolist():
            problems.add(Problem(clock.fault(stamps[at])[0], self.file, int(rows[at])))
        for row in () if lone_allowed else clock.lone_autumn_rows():
            problems.add(
                Problem(Sentence("summaries:time_comes_twice"), self.file, row, Sentence("summaries:needs_cest_cet"))
            )
        problems.refuse_if_any()
        return quarters

    def placed(self, quarters: Quarters, account: str) -> SummaryTimes:
        """A report is for one month, and has each quarter-hour once at most."""
        month = Month.of(instant_of(int(np.median(quarters))))
        slots, problems, seen = quarters - quarter_of(month.start), Problems(file=self.file), dict[int, int]()
        for quarter, slot, row in zip(quarters.tolist(), slots.tolist(), self.rows, strict=True):
            if not 0 <= slot < month.slots:
                problems.add(
                    Problem(Sentence("summaries:not_like_other", time=instant_of(quarter), month=month), self.file, row)
                )
            elif seen.setdefault(slot, row) != row:
                problems.add(
                    Problem(Sentence("summaries:also_row", time=instant_of(quarter), seen=seen[slot]), self.file, row)
                )
        problems.refuse_if_any()
        return SummaryTimes(month, slots, account)
