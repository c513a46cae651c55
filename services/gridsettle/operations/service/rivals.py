"""A conflict as messages. A series keeps only the lower of the two values, so a stand-in is sent for the other.

The stand-in is no measurement, and must never be left alone. Its `meta` names the message that it contradicts, and a
void of that message takes it along.
"""

import json
from collections.abc import Iterable
from contextlib import suppress

from gridsettle_contracts.limits import MAX_POWER_W
from gridsettle_contracts.topics import Outgoing

_CONTRADICTS = "restored_conflict_with"


def rival_of(message: Outgoing, sha256: str, positions: Iterable[int]) -> Outgoing:
    """`sha256` is of the parsed message, and `positions` are in its one list of values."""
    content, disputed = json.loads(message.value), set(positions)
    name = next(name for name, value in content.items() if isinstance(value, list))
    content[name] = [MAX_POWER_W if position in disputed else None for position in range(max(disputed) + 1)]
    content["meta"] = {_CONTRADICTS: sha256}
    return message._replace(value=json.dumps(content, separators=(",", ":")).encode())


def is_rival(value: bytes, sha256: str) -> bool:
    with suppress(ValueError, TypeError, KeyError):
        return sha256.encode() in value and bool(json.loads(value)["meta"][_CONTRADICTS] == sha256)
    return False
