"""The headers of an output message, by which a platform can route it and drop a repeat without reading it."""

import re

from gridsettle_contracts.topics import INGESTED, Outgoing

_ID = re.compile(rb'\{"id":"([^"\\]+)"')
"""Every output's model begins with its id."""


def headers_of(message: Outgoing) -> list[tuple[str, bytes]]:
    if message.topic in INGESTED:
        return []
    headers = [("content-type", b"application/json"), ("schema", f"{message.topic}.v1.json".encode())]
    return [*headers, ("id", found[1])] if (found := _ID.match(message.value)) else headers
