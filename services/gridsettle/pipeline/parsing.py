"""Each input topic's messages, from their bytes and Kafka timestamp."""

from pydantic import TypeAdapter

from gridsettle.pipeline.acceptance import Unacceptable, check_distance
from gridsettle.settlement.catalog import Entry, parse_entry
from gridsettle_contracts.messages.readings import METER_FIELDS, Activation, Channel, Reading
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month, midnight
from gridsettle_tariffs.electricity.inputs.series import rank_of

Channels = list[tuple[Channel, list[int | None]]]
Runs = tuple[str, int, int, bool, Channels]
"""A reading or an activation: its EAN, start in Unix time, rank, whether it cancels, and its values."""

_validate_reading = TypeAdapter(Reading).validator.validate_json
_FIELDS = tuple(METER_FIELDS.items())


def _runs(ean: str, message: Reading | Activation, channels: Channels, timestamp_ms: int) -> Runs:
    start_s, cancelled = int(message.start.timestamp()), message.cancelled
    for _, values in channels:
        check_distance(start_s, len(values), timestamp_ms)
    rank = rank_of(message.version, estimated=message.status == "estimated", cancelled=cancelled)
    return ean, start_s, rank, cancelled, channels


def parse_reading(value: bytes, timestamp_ms: int) -> Runs:
    reading: Reading = _validate_reading(value, strict=True)
    given = vars(reading)
    channels: Channels = []
    for channel, name in _FIELDS:
        if values := given[name]:
            channels.append((channel, values))
    if not channels:
        raise Unacceptable("invalid", f"it has none of {', '.join(METER_FIELDS.values())}")
    return _runs(reading.meter, reading, channels, timestamp_ms)


def parse_activation(value: bytes, timestamp_ms: int) -> Runs:
    activation = Activation.model_validate_json(value, strict=True)
    return _runs(activation.ean, activation, [(Channel(activation.direction), activation.delivered_w)], timestamp_ms)


def parse_site(value: bytes, timestamp_ms: int) -> Entry:
    entry = parse_entry(value)
    parse_entry(entry.canonical().encode())  # what is stored must be readable, or it would stop every evaluation
    return entry


def parse_summary(value: bytes, timestamp_ms: int) -> Summary:
    summary = Summary.model_validate_json(value)
    check_distance(int(Month.parse(summary.month).start.timestamp()), 0, timestamp_ms)
    return summary


def parse_state(value: bytes, timestamp_ms: int) -> RegisterState:
    state = RegisterState.model_validate_json(value)
    check_distance(int(midnight(state.day).timestamp()), 0, timestamp_ms)
    return state
