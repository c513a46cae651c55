"""Parts 23 and 24 as CSV: UTF-8 with a byte-order mark, `;`, CRLF, and kW with a comma and three decimals."""

from collections.abc import Sequence
from functools import lru_cache

from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_contracts.summaries import layout

_INDENT = [""] * 4
"""The cells under the date, the time, the zone and the system."""


def write_summary(summary: Summary) -> bytes:
    """A whole report, with a row for every quarter-hour and its sites in ascending order."""
    month = Month.parse(summary.month)
    columns = sorted(summary.columns, key=lambda column: column.ean)
    powers_w = [column.power_w for column in columns]
    if summary.part == 23:
        header = _part_23_header(columns)
    else:
        header = _part_24_header(columns)
        balancing_w = summary.balancing_w or [0] * month.slots
        # Footnote 2: the total is the exempt sites' draw plus the balancing of the others.
        total_w = list(map(sum, zip(balancing_w, *powers_w, strict=True)))
        powers_w = [total_w, balancing_w, *powers_w]
    system = [summary.system or ""] * month.slots
    rows = zip(_starts(month), system, *map(_column, powers_w), strict=True)
    return "\r\n".join([*map(";".join, header), *map(";".join, rows), ""]).encode("utf-8-sig")


def _column(powers_w: Sequence[int]) -> list[str]:
    return [_kw(power_w) if power_w else "0,000" for power_w in powers_w]


def _part_23_header(columns: Sequence[SummaryColumn]) -> list[list[str]]:
    return [
        [*layout.WHEN, layout.PART_23_SYSTEM, *_spanning(layout.PART_23_SITES, len(columns))],
        [*_INDENT, *(column.ean for column in columns)],
        [*_INDENT, *[layout.PART_23_POWER] * len(columns)],
    ]


def _part_24_header(columns: Sequence[SummaryColumn]) -> list[list[str]]:
    bookings_w = [column.booked_w for column in columns if column.booked_w is not None]
    totals = [layout.PART_24_BOOKED, layout.PART_24_BALANCING]
    return [
        [*layout.WHEN, layout.PART_24_SYSTEM, *totals, *_spanning(layout.PART_24_SITES, len(columns))],
        [*_INDENT, "", "", *(column.ean for column in columns)],
        [*_INDENT, _kw(sum(bookings_w) if bookings_w else None), "", *(_kw(column.booked_w) for column in columns)],
        [*_INDENT, layout.PART_24_TOTAL, "", *[layout.PART_24_POWER] * len(columns)],
    ]


def _spanning(heading: str, width: int) -> list[str]:
    """A heading that the decree sets over several columns."""
    return [heading, *[""] * width][:width]


@lru_cache(maxsize=12)
def _starts(month: Month) -> list[str]:
    starts = (month.start_of(slot).astimezone(PRAGUE) for slot in range(month.slots))
    return [f"{start:%d.%m.%Y;%H:%M;%Z}" for start in starts]


def _kw(power_w: int | None) -> str:
    return "" if power_w is None else f"{power_w // 1000},{power_w % 1000:03}"
