"""The `reports` topic."""

from typing import Literal

from gridsettle_contracts.values import Model


class Report(Model):
    """A Part 23 or 24 file is issued."""

    id: str
    """`part<23|24>/<system>/<month>/<revision>`."""
    part: Literal[23, 24]
    system: str
    """The system that it describes: a regional operator's id or an LDS's EAN."""
    month: str
    revision: int
    sender: str
    recipient: str
    deadline: str
    """The instant from which it is late, as Prague time with its offset."""
    sha256: str
    size_bytes: int
    file: str
    """Its name in the folder `GRIDSETTLE_REPORTS`."""
    url: str
    """Its path in a worker's HTTP API."""
