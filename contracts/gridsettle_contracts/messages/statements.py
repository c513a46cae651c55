"""A site's statement for a month: the `charges` topic and `statements.jsonl`."""

from typing import Literal

from gridsettle_contracts.messages.lines import Cause, Line, Peak
from gridsettle_contracts.values import Exact, Model


class FeedFigures(Model):
    """A feed's billing data. A figure is null where its channel has no value."""

    feed: str
    import_kwh: Exact
    export_kwh: Exact | None = None
    peak: Peak | None = None
    net_peak: Peak | None = None
    """After downward balancing, and for an LDS after all that Part 24 deducts."""
    reserved_capacity_kw: Exact | None = None
    reserved_input_kw: Exact | None = None
    tg_phi: Exact | None = None
    reactive_export_kvarh: Exact | None = None


class Statement(Model):
    """Money is decimal text in Kč, without VAT."""

    id: str
    """`<site>/<month>/<revision>`, or `<site>/<month>/provisional`."""
    site: str
    name: str = ""
    reference: str = ""
    operator: str
    """Who bills it: an operator's id or an LDS's EAN."""
    month: str
    revision: int | None
    status: Literal["provisional", "final", "corrected"]
    total: Exact
    delta: Exact
    """Against the last issued revision, or against zero. Book it once for each issued `id`."""
    causes: tuple[Cause, ...] = ()
    missing_quarter_hours: int
    warnings: tuple[str, ...]
    price_book: str
    lines: tuple[Line, ...]
    feeds: tuple[FeedFigures, ...] = ()
    inputs: dict[Cause, str]
    """A fingerprint of each kind of input, from which a correction learns its causes."""
