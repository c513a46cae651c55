"""Who has a site, and is invoiced for it."""

from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise, zip_longest
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field, StrictBool

from gridsettle_contracts.messages.site_values import Crowns, Dated, InService, Name, Text
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model


class Address(Model):
    """A registered office or a home."""

    street: Text = ""
    """A village may have none."""
    number: Name
    city: Name
    postcode: Name
    country: Annotated[str, Field(pattern="^[A-Z]{2}$")] = "CZ"
    """By ISO 3166-1."""


class Supply(Model):
    """The price of the energy itself, where the LDS sells it too. It is on the invoice alone."""

    per_mwh: Crowns
    """Kč/MWh."""
    per_month: Crowns = Decimal(0)
    """Kč/month."""
    electricity_tax: StrictBool = True
    """False for a customer who is exempt from it."""


class Customer(InService):
    """A tenant, who has the site until `last_day`, or else until the next one's `first_day`."""

    name: Name
    id: Name | None = None
    """What lines and invoices know the customer by, so that the name can be mended. The default is the name."""
    address: Address
    company_id: Name | None = None
    """IČO."""
    vat_id: Name | None = None
    """DIČ."""
    email: Name | None = None
    reference: Text = ""
    """The user's own number for the customer, passed through."""
    supply: Dated[Supply] | None = None
    """If the LDS sells the energy too."""

    @property
    def key(self) -> str:
        """A line's `customer`."""
        return self.id or self.name


def _in_order(customers: tuple[Customer, ...]) -> tuple[Customer, ...]:
    for earlier, later in pairwise(customers):
        if later.first_day is None or later.first_day <= (earlier.last_day or earlier.first_day or date.min):
            raise ValueError(Sentence("messages:needs_first_day", name=later.name, other=earlier.name))
    return customers


Customers = Annotated[tuple[Customer, ...], Field(max_length=200), AfterValidator(_in_order)]


class Tenancy(NamedTuple):
    customer: Customer
    first_day: date
    last_day: date


def tenancies(customers: Sequence[Customer], first_day: date, last_day: date) -> list[Tenancy]:
    """Who has the site on which of these days, in order of time. A day may have nobody."""
    found = []
    for customer, successor in zip_longest(customers, customers[1:]):
        handed_over = successor.first_day - timedelta(days=1) if successor and successor.first_day else date.max
        first, last = max(customer.first_day or date.min, first_day), min(customer.last_day or handed_over, last_day)
        if first <= last:
            found.append(Tenancy(customer, first, last))
    return found
