"""A quick way through for a reading with nothing unusual about it.

It rejects nothing. What it does not recognise goes to `Reading`, which stays the one judge and words every cause.
"""

from functools import lru_cache
from operator import attrgetter
from typing import Annotated, Literal

import msgspec
from pydantic import TypeAdapter

from gridsettle.pipeline.acceptance import check_distance
from gridsettle.pipeline.parsing import Channels, Runs, parse_reading
from gridsettle_contracts.ean import verify_ean
from gridsettle_contracts.limits import MAX_POWER_W, MAX_RUN_QUARTER_HOURS, MAX_VERSION
from gridsettle_contracts.messages.readings import METER_FIELDS
from gridsettle_contracts.values import QuarterHour
from gridsettle_tariffs.electricity.inputs.series import rank_of

_Watts = Annotated[int, msgspec.Meta(ge=0, le=MAX_POWER_W)]
_Values = Annotated[list[_Watts | None], msgspec.Meta(min_length=1, max_length=MAX_RUN_QUARTER_HOURS)]
_QUARTER_HOUR = TypeAdapter[QuarterHour](QuarterHour)
_FIELDS = tuple((channel, attrgetter(name)) for channel, name in METER_FIELDS.items())


class _PlainReading(msgspec.Struct, forbid_unknown_fields=True, gc=False):
    """The fields of a `Reading`. Its two texts are yet to be checked."""

    meter: str
    start: Annotated[str, msgspec.Meta(max_length=40)]
    version: Annotated[int, msgspec.Meta(ge=0, le=MAX_VERSION)] = 0
    status: Literal["measured", "estimated"] = "measured"
    cancelled: bool = False
    import_w: _Values | None = None
    export_w: _Values | None = None
    reactive_import_var: _Values | None = None
    reactive_export_var: _Values | None = None


_decode = msgspec.json.Decoder(_PlainReading).decode


@lru_cache(maxsize=1 << 14)
def _start_s(text: str) -> int:
    """By the model's own rule, asked once for a text that every meter sends."""
    return int(_QUARTER_HOUR.validate_json(msgspec.json.encode(text), strict=True).timestamp())


def parse_reading_quickly(value: bytes, timestamp_ms: int) -> Runs:
    """Just what `parse_reading` gives or raises."""
    try:
        reading = _decode(value)
        meter, start_s = verify_ean(reading.meter), _start_s(reading.start)
    except ValueError:
        return parse_reading(value, timestamp_ms)
    channels: Channels = []
    for channel, values_of in _FIELDS:
        if values := values_of(reading):
            check_distance(start_s, len(values), timestamp_ms)
            channels.append((channel, values))
    if not channels:
        return parse_reading(value, timestamp_ms)
    rank = rank_of(reading.version, estimated=reading.status == "estimated", cancelled=reading.cancelled)
    return meter, start_s, rank, reading.cancelled, channels
