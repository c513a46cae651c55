"""The `rejected` topic."""

from typing import Literal

from gridsettle_contracts.values import Model

RejectionKind = Literal["too_large", "not_json", "invalid", "out_of_time"]


class Rejected(Model):
    """A message that was not accepted."""

    id: str
    """`<name>/<partition>/<offset>`, with the topic's short name. A replay repeats it."""
    topic: str
    partition: int
    offset: int
    timestamp_ms: int
    kind: RejectionKind
    cause: str
    ean: str | None = None
    """What the message seems to be about, like `month`, where that can be told."""
    month: str | None = None
    size_bytes: int
    message: str
    """Its first 64 KiB. A byte that is not UTF-8 is shown as an escape."""
