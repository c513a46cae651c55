"""What platforms put around a message's JSON: Confluent's framing, CloudEvents, Kafka Connect, and `meta`.

A CloudEvent in binary mode needs nothing, as its attributes are in the headers.
"""

import base64
import json
from decimal import Decimal
from typing import Any

_CONFLUENT_MAGIC, _CONFLUENT_BYTES = b"\0", 5
"""A zero, and then the schema's id in four bytes."""
_AVRO_MAGIC = (b"Obj\x01", b"\xc3\x01")
_MAX_DIGITS = 19
_ENVELOPES_DEEP = 3


class NotJson(Exception):
    """The message is in a binary encoding, which the text names."""

    def __init__(self, seems: str) -> None:
        super().__init__(f"it is {seems}, and only JSON is read; have the producer write JSON, as with JSON Schema")


def unwrapped(value: bytes) -> bytes:
    """The bare message, with each whole number as an integer. What is not JSON is returned as it is."""
    if value.startswith(_AVRO_MAGIC):
        raise NotJson("Avro")
    if value.startswith(_CONFLUENT_MAGIC) and len(value) > _CONFLUENT_BYTES and not _is_wide_text(value):
        value = value[_CONFLUENT_BYTES:]
        if not value.lstrip().startswith(b"{"):
            raise NotJson("Avro or Protobuf behind Confluent's framing")
    try:
        content = _loaded(value)
    except (ValueError, RecursionError):
        return value
    for _ in range(_ENVELOPES_DEEP):
        content = _inside(content)
    if isinstance(content, dict) and not isinstance(content.pop("meta", None), dict | None):
        raise ValueError("meta is not an object")
    return json.dumps(content, separators=(",", ":")).encode()


def _is_wide_text(value: bytes) -> bool:
    """UTF-16 begins with a zero too."""
    return value.startswith(b"\0{\0")


def _loaded(text: bytes) -> Any:
    return json.loads(text.decode(), parse_float=_whole_if_exact)


def _whole_if_exact(text: str) -> int | float:
    number = Decimal(text)
    return int(number) if number.adjusted() < _MAX_DIGITS and number == number.to_integral_value() else float(text)


def _inside(content: Any) -> Any:
    if not isinstance(content, dict):
        return content
    if "specversion" in content:
        return _event_data(content)
    if content.keys() == {"schema", "payload"}:
        payload = content["payload"]
        return _loaded(payload.encode()) if isinstance(payload, str) else _without_nulls(payload)
    return content


def _event_data(event: dict[str, Any]) -> Any:
    media_type = str(event.get("datacontenttype", "")).lower()
    for name in ("Avro", "Protobuf"):
        if name.lower() in media_type:
            raise NotJson(f"a CloudEvent whose data is {name}")
    if event.get("data_base64") is not None:
        return _loaded(base64.b64decode(event["data_base64"], validate=True))
    if (data := event.get("data")) is None:
        raise ValueError("it is a CloudEvent with no data")
    return _loaded(data.encode()) if isinstance(data, str) else data


def _without_nulls(content: Any) -> Any:
    """Connect writes an optional field that is unset as null. In a list of values, null keeps its meaning."""
    if isinstance(content, dict):
        return {key: _without_nulls(value) for key, value in content.items() if value is not None}
    return [_without_nulls(item) for item in content] if isinstance(content, list) else content
