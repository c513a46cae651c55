"""Dates and times as Czech users, portals and spreadsheets write them. Nothing depends on the host's zone or locale."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import lru_cache
from typing import Literal

from gridsettle.typed_input.text import fold, quoted, tidy
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_contracts.sentences.sentence import Sentence

DateOrder = Literal["dmy", "mdy", "ymd"]
"""Needed only for a date such as `01/02/2026`. A date with dots is Czech, so its day comes first."""

_ENGLISH = "january february march april may june july august september october november december"
_CZECH = "leden unor brezen duben kveten cerven cervenec srpen zari rijen listopad prosinec"
_CZECH_OF = "ledna unora brezna dubna kvetna cervna cervence srpna zari rijna listopadu prosince"
_MONTHS = {name: n for names in (_ENGLISH, _CZECH, _CZECH_OF) for n, name in enumerate(names.split(), 1)}
_MONTHS |= {name[:3]: n for n, name in enumerate(_ENGLISH.split(), 1)}
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "sec": 1, "cest": 2, "selc": 2}
_STAMP = re.compile(
    r"(?P<date>\w{1,9}(?P<mark>[-./ ]) ?\w{1,9}[-./ ,] ?[0-9]{1,4}|[0-9]{8})\.?"
    r"(?:(?:t|,? )(?P<hour>[0-9]{1,2})[:.]?(?P<minute>[0-9]{2})(?::?(?P<second>[0-9]{2}(?:[.,][0-9]+)?))?"
    r" ?(?P<half>am|pm)? ?(?P<zone>[a-z]{1,4}|(?:utc|gmt)?[-+][0-9]{1,2}(?::?[0-9]{2})?)?)?",
    re.ASCII,
)
_OFFSET = re.compile(r"(?:utc|gmt)?([-+])([0-9]{1,2}):?([0-9]{2})?")
_UNIX_TIME = re.compile(r"1[0-9]{9}([0-9]{3})?")
_EXCEL_DAYS = re.compile(r"[3-6][0-9]{4}([.,][0-9]+)?")
_EXCEL_DAY_ZERO = date(1899, 12, 30)
_EXCEL_TIME = re.compile(r"(1899-12-3[01]|1900-01-01|1904-01-0[12]) (.*)")
_OPEN_DOCUMENT_TIME = re.compile(r"PT([0-9]{1,2})H([0-9]{1,2})M([0-9]{1,2}(?:\.[0-9]+)?)S")


class AmbiguousDate(ValueError):
    """The day and the month could be either way round."""


@lru_cache(maxsize=1 << 17)
def parse_stamp(text: str, order: DateOrder | None = None) -> datetime:
    """A date and time, with a zone only if the text has one. `24:00` is the next day's `00:00`.

    It reads ISO 8601, `1. 3. 2026 0:15`, month names, Excel's day numbers and Unix times, or raises `ValueError`.
    """
    folded = fold(text[:80])
    try:
        moment = _counted(folded) or _written(folded, order)
    except AmbiguousDate:
        raise AmbiguousDate(Sentence("typed:ambiguous_day_month", text=quoted(text))) from None
    except (ValueError, OverflowError):
        raise ValueError(Sentence("typed:not_date_such", text=quoted(text))) from None
    return within_calendar(moment)


def within_calendar(moment: datetime) -> datetime:
    if not 1971 <= moment.year <= 2198:
        raise ValueError(Sentence("typed:year_not_from", year=moment.year))
    return moment


def parse_date(text: str, order: DateOrder | None = None) -> date:
    moment = parse_stamp(text, order)
    if moment.time() != time():
        raise ValueError(Sentence("typed:time_day_where", text=quoted(text)))
    return moment.date()


def parse_month(text: str) -> Month:
    """`2026-03`, `3/2026`, `březen 2026`, or the month's first day, which Excel makes of them."""
    parts = re.split(r"[-./_ ]+", fold(text))
    with suppress(ValueError):
        if len(parts) == 2:
            number, year = sorted(parts, key=lambda part: part.isdigit() and len(part) == 4)
            return Month.parse(f"{year}-{_MONTHS.get(number) or int(number):02}")
        if (day := parse_date(text)).day == 1:
            return Month(day.year, day.month)
    raise ValueError(Sentence("typed:not_month_such", text=quoted(text)))


def parse_instant(text: str, order: DateOrder | None = None) -> datetime:
    """An instant, in UTC. A stamp with no zone is Prague time, and is refused where the clocks change."""
    first, second = instants_of(parse_stamp(text, order), PRAGUE)
    if first != second:
        raise ValueError(Sentence("typed:comes_twice_clocks", text=quoted(text)))
    return first


def instants_of(moment: datetime, zone: tzinfo) -> tuple[datetime, datetime]:
    """The first and the last instant, in UTC, at which a zone's clocks show a time. They differ in the autumn hour."""
    if moment.tzinfo:
        return moment.astimezone(UTC), moment.astimezone(UTC)
    first, second = (moment.replace(tzinfo=zone, fold=n).astimezone(UTC) for n in (0, 1))
    if first > second:
        raise ValueError(Sentence("typed:does_not_exist", moment=moment, zone=str(zone)))
    return first, second


@lru_cache(maxsize=64)
def parse_offset(text: str) -> timezone:
    """`CET`, `Z` or `+01:00`."""
    folded = fold(text)
    if folded in _ZONE_HOURS:
        return timezone(timedelta(hours=_ZONE_HOURS[folded]))
    if not (match := _OFFSET.fullmatch(folded)):
        raise ValueError(Sentence("typed:not_time_zone", text=quoted(text)))
    return timezone(timedelta(hours=int(match[1] + match[2]), minutes=int(match[1] + (match[3] or "0"))))


def join_stamp(day: str, clock: str) -> str:
    """One stamp from a date cell and a time cell. A workbook gives each of them the other's part too."""
    day, clock = tidy(day), tidy(clock)
    if not day or not clock:
        return f"{day} (no time)" if day else clock
    if match := _EXCEL_TIME.fullmatch(clock):
        clock = "24:00" if match[1] in ("1900-01-01", "1904-01-02") and match[2] == "00:00:00" else match[2]
    elif match := _OPEN_DOCUMENT_TIME.fullmatch(clock):
        clock = ":".join(part.zfill(2) for part in match.groups())
    elif re.fullmatch(r"0|1|0[.,][0-9]{3,}|0[.,](25|5|75)", clock):
        clock = "{}:{:02}".format(*divmod(round(float(clock.replace(",", ".")) * 1440), 60))
    if re.fullmatch(r"[0-9]{5}", day):
        day = str(_EXCEL_DAY_ZERO + timedelta(days=int(day)))
    return f"{re.sub(r'[ T]0?0:00(:00)?$', '', day)} {clock}"


def date_order_of(texts: Iterable[str], *, consecutive: bool = False) -> DateOrder | None:
    """The one order in which all of a column's dates exist, or else in which `consecutive` days follow each other."""
    orders: tuple[DateOrder, ...] = ("dmy", "mdy")
    days: dict[DateOrder, set[date]] = {order: set() for order in orders}
    for text in texts:
        if re.match(r" *[0-9]{1,2}[-/]", text):
            for order in orders:
                with suppress(ValueError):
                    days[order].add(parse_stamp(text, order).date())
    if len(days["dmy"]) != len(days["mdy"]):
        return max(orders, key=lambda order: len(days[order]))
    unbroken = [o for o in orders if len(days[o]) > 1 and (max(days[o]) - min(days[o])).days < len(days[o])]
    return unbroken[0] if consecutive and len(unbroken) == 1 else None


def _counted(text: str) -> datetime | None:
    if _EXCEL_DAYS.fullmatch(text):
        seconds = round(float(text.replace(",", ".")) * 86_400)
        return datetime.combine(_EXCEL_DAY_ZERO, time()) + timedelta(seconds=seconds)
    if _UNIX_TIME.fullmatch(text):
        return datetime.fromtimestamp(int(text[:10]), UTC)
    return None


def _written(text: str, order: DateOrder | None) -> datetime:
    if not (match := _STAMP.fullmatch(text)):
        raise ValueError(text)
    hour, minute = int(match["hour"] or 0), int(match["minute"] or 0)
    second = float((match["second"] or "0").replace(",", "."))
    if match["half"] and hour <= 12:
        hour = hour % 12 + (12 if match["half"] == "pm" else 0)
    if minute > 59 or second >= 61 or (hour, minute) > (24, 0):
        raise ValueError(text)
    zone = parse_offset(match["zone"]) if match["zone"] else None
    day = _day(match["date"], "dmy" if match["mark"] in (".", " ") else order)
    return datetime.combine(day, time(), zone) + timedelta(hours=hour, minutes=minute, seconds=second)


@lru_cache(maxsize=1 << 10)
def _day(text: str, order: DateOrder | None) -> date:
    if text.isdigit():
        return date.fromisoformat(text)
    first, second, third = re.split(r"[-./ ,]+", text)
    if first in _MONTHS:
        return _date(third, first, second)
    if len(first) == 4 or (order == "ymd" and len(third) < 4):
        return _date(first, second, third)
    if second in _MONTHS or order == "dmy":
        return _date(third, second, first)
    if order == "mdy" or int(second) > 12:
        return _date(third, first, second)
    if int(first) <= 12 and int(first) != int(second):
        raise AmbiguousDate
    return _date(third, second, first)


def _date(year: str, month: str, day: str) -> date:
    return date(int(year) + (2000 if len(year) == 2 else 0), _MONTHS.get(month) or int(month), int(day))
