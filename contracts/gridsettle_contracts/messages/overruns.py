"""The `overruns` topic and `overruns.jsonl`."""

from typing import Literal

from gridsettle_contracts.values import Exact, Model

OverrunKind = Literal["capacity", "input", "output"]


class Overrun(Model):
    """A snapshot of one limit in one month. Keep the last of each `id`."""

    id: str
    """`<site>/<month>/<kind>/<feed>`, and `/<meter>` for a meter's own limit."""
    site: str
    operator: str
    month: str
    kind: OverrunKind
    state: Literal["approaching", "raised", "changed", "withdrawn"]
    feed: str
    meter: str | None = None
    peak_kw: Exact | None
    """Null once the limit or its readings are gone, as are `peak_start` and `limit_kw`."""
    peak_start: str | None
    limit_kw: Exact | None
    amount: Exact
    """What the overrun costs as things stand, in Kč."""

    @property
    def is_open(self) -> bool:
        return self.state in ("raised", "changed")
