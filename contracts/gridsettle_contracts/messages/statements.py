"""A site's statement for a month: the `charges` topic and `statements.jsonl`."""

from datetime import date
from typing import Literal

from pydantic import Field

from gridsettle_contracts.messages.lines import Cause, Line, Peak
from gridsettle_contracts.values import Exact, Model, is_unset


class RegisterSpan(Model):
    """Two states of one meter, each at the end of its day, between which some of the month's energy was drawn."""

    meter: str
    serial: str | None = None
    from_day: date
    to_day: date
    from_high_kwh: Exact
    to_high_kwh: Exact
    from_low_kwh: Exact | None = None
    to_low_kwh: Exact | None = None
    multiplier: Exact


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
    registers: tuple[RegisterSpan, ...] = Field(default=(), exclude_if=is_unset)
    """Where the energy comes from register states."""


class CustomerPart(Model):
    """One customer's days of a site's month, and what was drawn on them. One who comes back has two parts."""

    customer: str
    """As on the lines."""
    name: str
    first_day: date
    last_day: date
    import_kwh: Exact
    """As metered, with transformer losses and with no surcharge of the LDS."""
    low_tariff_kwh: Exact | None = None
    """The part of it in the low tariff, where that is known."""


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
    customers: tuple[CustomerPart, ...] = Field(default=(), exclude_if=is_unset)
    """In order of time, if the site lists any."""
    inputs: dict[Cause, str]
    """A fingerprint of each kind of input, from which a correction learns its causes."""
