"""The topics' names."""

from enum import StrEnum
from typing import NamedTuple


class Topic(StrEnum):
    SITES = "sites"
    READINGS = "readings"
    ACTIVATIONS = "activations"
    SUMMARIES = "summaries"
    LEDGER = "ledger"
    OVERRUNS = "overruns"
    CHARGES = "charges"
    REPORTS = "reports"
    REJECTED = "rejected"
    RUNS = "runs"
    REGISTERS = "registers"

    def named(self, prefix: str) -> str:
        return f"{prefix}.{self.value}.v1"

    def place(self, partition: int) -> str:
        """How a partition is named in Redis and in the ledger."""
        return f"{self.value}/{partition}"


INPUTS = (Topic.SITES, Topic.READINGS, Topic.ACTIVATIONS, Topic.SUMMARIES, Topic.REGISTERS)
INGESTED = (*INPUTS, Topic.LEDGER)
"""The record: all state can be rebuilt from these."""
OPTIONAL = frozenset({Topic.REGISTERS, Topic.RUNS})
"""Added since the first release. An installation that may not create one goes on without what it serves."""


class Outgoing(NamedTuple):
    """A message to be sent."""

    topic: Topic
    key: str
    value: bytes
