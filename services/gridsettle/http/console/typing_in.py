"""Numbers and dates in a form, as the page's language writes them."""

import json
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from typing import Literal

from gridsettle.http.console.visit import Visit
from gridsettle.typed_input.dates import parse_date, parse_instant
from gridsettle.typed_input.numbers import NumberStyle, parse_number
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import PRAGUE
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import plain

Kind = Literal["text", "number", "day", "time"]


def shown_day(day: date, visit: Visit) -> str:
    return f"{day.day}. {day.month}. {day.year}" if visit.words.tag == "cs" else day.isoformat()


def shown_time(moment: datetime, visit: Visit) -> str:
    """Only the hour that autumn repeats needs its offset."""
    local = moment.astimezone(PRAGUE)
    if local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset():
        return local.isoformat(timespec="minutes")
    return f"{shown_day(local.date(), visit)} {local:%H:%M}"


def asked_day(visit: Visit, default: date | None) -> tuple[date | None, str]:
    """The query's `day`, or None if it is no date, and the text for its field."""
    text = visit.query.get("day", default.isoformat() if default else "")
    with suppress(ValueError):
        return parse_date(text), shown_day(parse_date(text), visit)
    return None, text


def confirmed_day(visit: Visit) -> date | None:
    """The day that the sent form was shown for. If another was typed, None, and the page is then to be for that one."""
    shown = asked_day(visit, None)[0]
    visit.query["day"] = visit.typed("day")
    if shown and shown == asked_day(visit, None)[0]:
        return shown
    if "change_day" not in visit.form:
        raise Refusal(Sentence("console:day_changed"))
    return None


def shown_number(value: Decimal, visit: Visit) -> str:
    return plain(value).replace(".", visit.words.words["format"]["decimal"])


def as_written(text: str, kind: Kind, visit: Visit) -> str:
    """What was typed in the page's language, as a file has it. Raises `ValueError`."""
    if kind == "time":  # its own errors explain the hours in which the clocks change
        return parse_instant(text).astimezone(PRAGUE).isoformat()
    try:
        if kind == "number":
            return plain(parse_number(text, NumberStyle(visit.words.words["format"]["decimal"])))
        return parse_date(text).isoformat() if kind == "day" else text
    except ValueError:
        example = shown_number(Decimal("1250.5"), visit) if kind == "number" else ""
        raise ValueError(Sentence(f"console:not_a_{kind}", example=example)) from None


def edited(visit: Visit) -> dict[str, str]:
    """The fields that differ from what the form first showed, whatever the file has come to say since."""
    with suppress(ValueError, AttributeError):
        was = json.loads(visit.typed("was"))
        return {name: visit.typed(name) for name in was if name in visit.form and visit.typed(name) != was.get(name)}
    return {}
