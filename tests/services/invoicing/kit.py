"""A tenant of an industrial park under ČEZ in April 2026, on C02d with 3 × 25 A, settled by the real rules."""

from datetime import date
from decimal import Decimal
from xml.etree import ElementTree

from gridsettle.invoicing.documents import Invoicing, SiteBooks, documents_due
from gridsettle.invoicing.parties import checked_issuer
from gridsettle.invoicing.taxes import shipped_taxes
from gridsettle_contracts.messages.invoices import Issuer
from gridsettle_contracts.messages.statements import Statement
from tests.tariffs.electricity.kit import PARK, A, World, czk

ADDRESS = {"street": "Lipová", "number": "12", "city": "Kocourkov", "postcode": "99901"}
ISSUER = {
    "name": "Areál Kocourkov s.r.o.",
    "company_id": "00000027",
    "vat_id": "CZ00000027",
    "iban": "CZ65 0800 0000 1920 0014 5399",
    "address": ADDRESS,
}
FEED = {"voltage": "NN", "nn_tariff": "C02d", "breaker": {"amperes": 25, "phases": 3}}
SUPPLY = {"per_mwh": 2500, "per_month": 90}
DAY = date(2026, 5, 12)
HOSTILE = "=1+1<b>&"


def regulated(kwh):
    """A whole month: the breaker's band, network use, system services and the non-network price."""
    return czk("361") + czk(f"{kwh} / 1000 * 2263.19") + czk(f"{kwh} / 1000 * 164.24") + czk("12.87")


def customer(name="Mlékárna", **keys):
    return {"name": name, "address": ADDRESS, **keys}


class Tenant:
    """A site-month's revisions and documents."""

    def __init__(self):
        self.entry, self.revisions, self.invoices = None, [], []

    def enter(self, kwh, *customers, feed=FEED, low_kwh=None):
        world = World().site(PARK, role="lds", operator="cez")
        declared = {"import_kwh": kwh} | ({"low_tariff_kwh": low_kwh} if low_kwh else {})
        self.entry = world.site(A, feed, operator=PARK, customers=customers, declared=declared).sites[A]
        return world

    def close(self, kwh, *customers, **keys):
        return self.issue(self.enter(kwh, *customers, **keys))

    def issue(self, world):
        self.entry, result, revision = world.sites[A], world.result(), len(self.revisions) + 1
        total = sum(line.amount for line in result.lines)
        self.revisions.append(
            Statement(
                id=f"{A}/2026-04/{revision}",
                site=A,
                operator=result.operator,
                month="2026-04",
                revision=revision,
                status="corrected" if self.revisions else "final",
                total=total,
                delta=total - (self.revisions[-1].total if self.revisions else 0),
                causes=("reading",) if self.revisions else (),
                missing_quarter_hours=0,
                warnings=(),
                price_book=world.book.citation,
                lines=result.lines,
                feeds=tuple(feed.figures for feed in result.feeds),
                customers=result.customers,
                inputs={},
            )
        )
        return self

    def invoice(self, day=DAY, taxes=None, **issuer):
        run = Invoicing(checked_issuer(Issuer(**ISSUER | issuer)), PARK, day, taxes or shipped_taxes(), Decimal(495))
        due = documents_due(SiteBooks(self.entry, self.revisions, self.invoices), run, len(self.invoices))
        self.invoices += due
        return due


def specimens():
    """A document of each kind that has elements of its own."""
    full = customer(HOSTILE, company_id="19", vat_id="CZ00000019", email="a@example.org", reference="7", supply=SUPPLY)
    shared = Tenant().close(900, customer("Kolárna\x07"), full | {"first_day": "2026-04-11"})
    shared.invoice(phone="555 010 020", registered="Zapsáno v rejstříku.")
    corrected = Tenant().close(1000, full)
    corrected.invoice()
    for kwh, own in ((1200, full), (700, full), (700, full | {"supply": {"per_mwh": 2400}}), (700, customer())):
        corrected.close(kwh, own).invoice()
    without_vat = Tenant().close(1000, full)
    without_vat.invoice(vat_id=None, iban="DE89370400440532013000")
    without_vat.close(900, full).invoice(vat_id=None, iban="DE89370400440532013000")
    return [*shared.invoices, *corrected.invoices, *without_vat.invoices]


def parsed(content):
    """ISDOC with its namespace left off."""
    root = ElementTree.fromstring(content)
    assert root.tag == "{http://isdoc.cz/namespace/2013}Invoice"
    for element in root.iter():
        element.tag = element.tag.partition("}")[2]
    return root
