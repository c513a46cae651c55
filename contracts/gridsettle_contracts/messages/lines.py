"""A charge line and its evidence."""

from decimal import Decimal
from typing import Literal

from pydantic import Field

from gridsettle_contracts.values import Exact, Model, is_unset

Cause = Literal["reading", "activation", "contract", "price_book"]


class Peak(Model):
    """The highest quarter-hour, and the earliest of equal ones."""

    power_kw: Exact
    start: str
    """Prague time with its offset."""


class Deduction(Model):
    """Something taken off a quantity before it was priced."""

    kind: str
    clause: str
    quantity: Exact
    unit: str


class Share(Model):
    """The part of a month that is billed."""

    days: int
    of_days: int


class Evidence(Model):
    """What decided a line's quantity."""

    peak: Peak | None = None
    """After the deductions."""
    limit_kw: Exact | None = None
    deductions: tuple[Deduction, ...] = ()
    figures: dict[str, Exact] = Field(default_factory=dict)
    """Further inputs, each named with its unit at the end."""
    formula: str | None = None
    """With the numbers put in. Given where the quantity or the unit price is itself worked out."""


class Line(Model):
    """One charge. `amount` is quantity × unit price × share, rounded half up to 0.01 Kč."""

    code: str
    clause: str
    feed: str | None = None
    """Such as `VN-main`."""
    meter: str | None = None
    detail: str | None = None
    """Tells apart lines that agree in code, feed and meter, as by their supplier."""
    customer: str | None = Field(default=None, exclude_if=is_unset)
    """The `id`, or else the name, of the customer who pays it. It is left out for days on which the site has none."""
    quantity: Exact
    unit: str
    unit_price: Exact
    share: Share | None = None
    amount: Exact
    delta: Exact = Decimal("0.00")
    """Against the last issued revision, or against zero."""
    causes: tuple[Cause, ...] = ()
    """Which inputs changed since the last issued revision and bear on this line."""
    evidence: Evidence = Evidence()

    @property
    def key(self) -> tuple[str | None, ...]:
        """What identifies the line from one revision to the next."""
        charge = self.code, self.feed, self.meter, self.detail
        return (*charge, self.customer) if self.customer else charge
