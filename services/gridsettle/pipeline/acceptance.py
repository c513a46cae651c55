"""Whether a message is accepted. That depends on the record alone, so a replay accepts the same ones."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime
from typing import TypeVar

from pydantic import ValidationError

from gridsettle.pipeline.envelopes import NotJson, unwrapped
from gridsettle.stream.batches import Batch, Record
from gridsettle_contracts.errors import causes_of
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES, MAX_REJECTED_BYTES, MAX_YEARS_AHEAD, MAX_YEARS_BACK
from gridsettle_contracts.messages.rejected import Rejected, RejectionKind
from gridsettle_contracts.months import PRAGUE, QUARTER_HOUR_S, Month
from gridsettle_contracts.topics import Topic

T = TypeVar("T")

_YEAR_S = 31_557_600
_EAN = re.compile(r'"(?:meter|ean|system)"\s*:\s*"?([0-9]{18})')
_WHEN = re.compile(r'"(start|month)"\s*:\s*"([^"]{7,40})"')
_LIST = re.compile(r"\[[^\[\]]*")


class Unacceptable(Exception):
    def __init__(self, kind: RejectionKind, cause: str) -> None:
        super().__init__(cause)
        self.kind = kind


def check_distance(start_s: int, quarter_hours: int, timestamp_ms: int) -> None:
    sent_s = timestamp_ms // 1000
    if start_s < sent_s - MAX_YEARS_BACK * _YEAR_S:
        raise Unacceptable("out_of_time", f"it starts more than {MAX_YEARS_BACK} years before its Kafka timestamp")
    if start_s + quarter_hours * QUARTER_HOUR_S > sent_s + MAX_YEARS_AHEAD * _YEAR_S:
        raise Unacceptable("out_of_time", f"it ends more than {MAX_YEARS_AHEAD} years after its Kafka timestamp")


def parse_or_refuse(
    parse: Callable[[bytes, int], T], value: bytes | None, timestamp_ms: int, *, enveloped: bool = True
) -> T:
    """A bare message is tried first, so that it pays nothing for the envelopes of others."""
    if value is None:
        raise Unacceptable("not_json", "it has no value; to withdraw something, send it with cancelled: true")
    if len(value) > MAX_MESSAGE_BYTES:
        raise Unacceptable("too_large", f"it has {len(value)} bytes, and the limit is {MAX_MESSAGE_BYTES}")
    try:
        try:
            return parse(value, timestamp_ms)
        except ValidationError:
            if not enveloped:
                raise
        return parse(unwrapped(value), timestamp_ms)
    except NotJson as error:
        raise Unacceptable("not_json", str(error)) from None
    except ValidationError as error:
        kind: RejectionKind = "not_json" if error.errors()[0]["type"] == "json_invalid" else "invalid"
        causes = causes_of(error)[:5]
        if any(fault["loc"] == ("version",) and fault["type"] == "less_than_equal" for fault in error.errors()):
            causes.append("a message at the highest version is withdrawn with `gridsettle void`")
        raise Unacceptable(kind, "; ".join(causes)) from None
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        # No message may stop a partition, not even one that trips a validator.
        raise Unacceptable("invalid", f"it cannot be read ({type(error).__name__}: {error})") from None


def accepted(batch: Batch, parse: Callable[[bytes, int], T], rejections: list[Rejected]) -> Iterator[tuple[Record, T]]:
    """Each good record with its message. The others are appended to `rejections`."""
    enveloped = batch.topic is not Topic.LEDGER
    for record in batch.records:
        try:
            message = parse_or_refuse(parse, record.value, record.timestamp, enveloped=enveloped)
        except Unacceptable as fault:
            rejections.append(rejection(batch, record, fault))
        else:
            yield record, message


def rejection(batch: Batch, record: Record, fault: Unacceptable) -> Rejected:
    value = record.value or b""
    text = value[:MAX_REJECTED_BYTES].decode(errors="backslashreplace")
    bare = text
    if len(value) <= MAX_REJECTED_BYTES:
        with suppress(NotJson, ArithmeticError, RecursionError, TypeError, ValueError):
            bare = unwrapped(value).decode()  # an envelope or `meta` may name other EANs and months
    ean = _EAN.search(bare)
    return Rejected(
        id=f"{batch.place}/{record.offset}",
        topic=record.topic,
        partition=record.partition,
        offset=record.offset,
        timestamp_ms=record.timestamp,
        kind=fault.kind,
        cause=str(fault)[:1_000],
        ean=ean[1] if ean else None,
        month=None if batch.topic is Topic.SITES else _month_of(bare, len(value) <= MAX_REJECTED_BYTES),
        size_bytes=len(value),
        message=text,
    )


def _month_of(text: str, is_whole: bool) -> str | None:
    """None unless it is sure that the message bears on that month alone."""
    when = _WHEN.search(text)
    try:
        if when is None or when[1] == "month":
            return Month.parse(when[2]).text if when else None
        start = datetime.fromisoformat(when[2])
        start = start if start.tzinfo else start.replace(tzinfo=PRAGUE)
        month = Month.of(start)
        steps = max((values.count(",") for values in _LIST.findall(text)), default=0)
        return month.text if is_whole and start.timestamp() + steps * QUARTER_HOUR_S < month.end.timestamp() else None
    except (ValueError, OverflowError):
        return None
