"""A column of stamps as quarter-hours. Each distinct stamp is parsed once."""

import re
from collections import Counter
from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, time, timedelta
from functools import lru_cache
from itertools import pairwise

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import Timing
from gridsettle.readers.meters.layouts import order_of
from gridsettle.readers.meters.units import coded
from gridsettle.typed_input.dates import (
    AmbiguousDate,
    DateOrder,
    date_order_of,
    instants_of,
    join_stamp,
    parse_stamp,
    within_calendar,
)
from gridsettle.typed_input.text import quoted, tidy
from gridsettle_contracts.months import QUARTER_HOUR, QUARTER_HOUR_S, stamp
from gridsettle_contracts.sentences.sentence import Sentence

NO_QUARTER = -1
_TOLERANCE_S = 60
"""Stamps that a spreadsheet filled down drift by some seconds."""
_JOINT = "\x1f"
_DAY_END = re.compile(r"(?<![0-9:])24:00")
_MINUTE = timedelta(minutes=1)
_STEP_SAMPLE = 2000


def instant_of(quarter: int) -> datetime:
    """Quarter-hours are counted from the start of 1970, UTC."""
    return datetime.fromtimestamp(quarter * QUARTER_HOUR_S, UTC)


def stamp_of(quarter: int) -> str:
    return stamp(instant_of(quarter))


def quarter_of(instant: datetime) -> int:
    return int(instant.timestamp()) // QUARTER_HOUR_S


def stamp_cells(chunk: pl.DataFrame, columns: tuple[int, ...]) -> pl.Series:
    if len(columns) == 1:
        return chunk.to_series(columns[0])
    return chunk.select(pl.concat_str(pl.nth(columns).fill_null(""), separator=_JOINT)).to_series()


def stamp_text(cell: str | None) -> str:
    day, joint, clock = (cell or "").partition(_JOINT)
    return join_stamp(day, clock) if joint else tidy(day)


@dataclass(slots=True)
class _AutumnHour:
    """One meter's rows in the hour that comes twice."""

    rows: dict[int, list[int]] = field(default_factory=dict)
    last: int | None = None
    turned: bool = False


class Clock:
    """Reads one column from top to bottom, since the order of rows tells the two autumn hours apart."""

    def __init__(self, timing: Timing) -> None:
        self._timing = timing
        self._order = order_of(timing.date_format) if timing.date_format else None
        self._known: dict[str, tuple[int, int]] = {}
        self._hours: dict[Hashable, _AutumnHour] = {}
        self._descending: bool | None = None
        self.has_offsets = False
        self.early_midnight_row: int | None = None
        """A row that follows a day's other 95, but whose stamp puts it before them."""

    def quarters(
        self, cells: pl.Series, rows: NDArray[np.int64], owner: Callable[[int], Hashable]
    ) -> NDArray[np.int64]:
        """Each row's quarter-hour, or `NO_QUARTER`. `owner` says whose value the row at a position is."""
        texts, codes = coded(cells)
        if new := [text for text in texts if text not in self._known]:
            self._learn(new)
        first, second = np.array([self._known[text] for text in texts], np.int64).reshape(-1, 2).T
        quarters: NDArray[np.int64] = first[codes]
        if self._descending is None:
            steps = np.diff(quarters[quarters != NO_QUARTER][:10_000])
            self._descending = bool(np.count_nonzero(steps == -1) > np.count_nonzero(steps == 1))
        if not self._timing.midnight_is_same_day:
            self._notice_early_midnight(quarters, rows, owner)
        if (first != second).any():
            for at in np.flatnonzero((first != second)[codes]).tolist():
                if self._is_winter(owner(at), int(quarters[at]), int(rows[at])):
                    quarters[at] = second[codes[at]]
        return quarters

    def knows(self, cell: str) -> bool:
        """Whether a cell that it has read is a stamp."""
        return self._known[cell][0] != NO_QUARTER

    def quarters_met(self) -> NDArray[np.int64]:
        """Ascending. A time that comes twice counts as its first."""
        return np.array(sorted({first for first, _ in self._known.values()} - {NO_QUARTER}), np.int64)

    def has_24_00(self) -> bool:
        return any(_DAY_END.search(stamp_text(cell)) for cell in self._known if "24:00" in cell)

    def odd_step_minutes(self) -> int | None:
        """The step between most of the stamps, if it is no whole number of quarter-hours."""
        moments = set()
        for cell in sorted(self._known)[:_STEP_SAMPLE]:
            with suppress(ValueError):
                moments.add(_moment(stamp_text(cell), self._timing.date_format, self._order).replace(tzinfo=None))
        steps = Counter(round((later - earlier) / _MINUTE) for earlier, later in pairwise(sorted(moments)))
        step, count = steps.most_common(1)[0] if steps else (0, 0)
        return step if step % 15 and count > 2 and count * 2 > steps.total() else None

    def fault(self, cell: str | None) -> tuple[str, str | None]:
        """Why a cell has no quarter-hour, and what to do."""
        try:
            _quarters(stamp_text(cell), self._timing, self._order)
        except AmbiguousDate as error:
            return str(error), Sentence("meters:state_date_format")
        except ValueError as error:
            is_zone = "clocks go forward" in str(error)
            return str(error), Sentence("meters:if_file_keeps") if is_zone else None
        return Sentence("meters:cannot_read_like", stamp_text=quoted(stamp_text(cell))), Sentence(
            "meters:state_date_format_2"
        )

    def lone_autumn_rows(self) -> list[int]:
        """Rows whose time comes twice that night, but only once in the file."""
        return [rows[0] for hour in self._hours.values() for rows in hour.rows.values() if len(rows) == 1]

    def _learn(self, cells: list[str]) -> None:
        known, self._order, has_offsets = _parsed(frozenset(cells), self._timing, self._order)
        self._known.update(known)
        self.has_offsets |= has_offsets

    def _notice_early_midnight(
        self, quarters: NDArray[np.int64], rows: NDArray[np.int64], owner: Callable[[int], Hashable]
    ) -> None:
        for at in (np.flatnonzero(np.diff(quarters) == -95) + 1).tolist():
            is_day = at >= 95 and quarters[at - 95] == quarters[at] + 1 and owner(at - 95) == owner(at)
            if is_day and (at == 95 or quarters[at - 96] != quarters[at]):
                self.early_midnight_row = self.early_midnight_row or int(rows[at])

    def _is_winter(self, owner: Hashable, quarter: int, row: int) -> bool:
        """A time's first occurrence is summer time, unless the stamps have already gone back without it."""
        hour = self._hours.setdefault((owner, quarter // 96), _AutumnHour())
        if hour.last is not None and (quarter > hour.last if self._descending else quarter < hour.last):
            hour.turned = True
        hour.last = quarter
        rows = hour.rows.setdefault(quarter, [])
        rows.append(row)
        return (len(rows) % 2 == 0 or (len(rows) == 1 and hour.turned)) != self._descending


@lru_cache(maxsize=4)
def _parsed(
    cells: frozenset[str], timing: Timing, order: DateOrder | None
) -> tuple[dict[str, tuple[int, int]], DateOrder | None, bool]:
    """Cached, as a folder often has one file for each meter, all with the same stamps."""
    texts = {cell: stamp_text(cell) for cell in cells}
    if order is None and not timing.date_format:
        order = date_order_of(texts.values(), consecutive=True)
    known, has_offsets = dict.fromkeys(cells, (NO_QUARTER, NO_QUARTER)), False
    for cell, text in texts.items():
        with suppress(ValueError):
            first, second, has_offset = _quarters(text, timing, order)
            known[cell], has_offsets = (first, second), has_offsets or has_offset
    return known, order, has_offsets


def _quarters(text: str, timing: Timing, order: DateOrder | None) -> tuple[int, int, bool]:
    """The first and the last quarter-hour that a stamp may mean, and whether it has its own offset."""
    written = _moment(text, timing.date_format, order)
    late = timedelta(minutes=written.minute % 15, seconds=written.second, microseconds=written.microsecond)
    if min(late, QUARTER_HOUR - late).total_seconds() > _TOLERANCE_S:
        raise ValueError(Sentence("meters:not_quarter_hour", text=quoted(text)))
    moment = written - late + (QUARTER_HOUR if late > QUARTER_HOUR / 2 else timedelta())
    if timing.midnight_is_same_day and moment.time() == time() and "24:00" not in text:
        moment += timedelta(days=1)
    is_end = timing.convention == "end"
    try:
        # To UTC first: in spring the quarter-hour that ends at 03:00 starts at 01:45.
        first, second = (quarter_of(instant) - is_end for instant in instants_of(moment, timing.zone))
    except ValueError:
        if not is_end or moment.minute:
            raise
        # Some systems stamp that same end 02:00.
        first, second = map(quarter_of, instants_of(moment - QUARTER_HOUR, timing.zone))
    return first, second, moment.tzinfo is not None


def _moment(text: str, date_format: str | None, order: DateOrder | None) -> datetime:
    if not text:
        raise ValueError(Sentence("meters:stamp_empty"))
    if not date_format or "%" not in date_format:
        return parse_stamp(text, order)
    midnight = _DAY_END.sub("00:00", text)
    try:
        moment = within_calendar(datetime.strptime(midnight, date_format))  # noqa: DTZ007 - the timing has the zone
    except (ValueError, re.error):
        raise ValueError(Sentence("meters:does_not_fit", text=quoted(text), date_format=date_format)) from None
    return moment + timedelta(days=midnight != text)
