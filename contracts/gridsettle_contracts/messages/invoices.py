"""Tax documents as the ledger keeps them. Each holds all that its files show, so no later input can change them."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from gridsettle_contracts.ean import Ean
from gridsettle_contracts.messages.customers import Address
from gridsettle_contracts.messages.ledger_format import SecondFormat
from gridsettle_contracts.messages.lines import Cause, Line
from gridsettle_contracts.messages.site_terms import Breaker
from gridsettle_contracts.messages.site_values import Name, Percent, Text
from gridsettle_contracts.messages.statements import CustomerPart, FeedFigures, RegisterSpan
from gridsettle_contracts.months import MonthText
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Exact, Model

NUMBER_DIGITS = 10
"""The most that a payment's variable symbol can have."""

Paragraph = Annotated[str, Field(max_length=2_000)]
Series = Annotated[str, Field(pattern="^[1-9]?[0-9]{4}$")]
"""How its numbers begin: the issuer's `series`, if any, and the year of issue."""
DocumentType = Literal["invoice", "credit_note", "debit_note"]
Ground = Cause | Literal["supply", "customer", "not_billed"]


class Party(Model):
    name: Name
    address: Address
    company_id: Name | None = None
    """IČO."""
    vat_id: Name | None = None
    """DIČ."""
    email: Name | None = None


class EnergyMix(Model):
    """The sources of the electricity that is sold, in per cent (207/2021 § 6(4)(a))."""

    coal: Percent = Decimal(0)
    nuclear: Percent = Decimal(0)
    gas: Percent = Decimal(0)
    renewable: Percent = Decimal(0)
    secondary: Percent = Decimal(0)
    other: Percent = Decimal(0)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if abs((total := sum(share for _, share in self)) - 100) > Decimal("0.1"):
            raise ValueError(Sentence("messages:shares_add_up", total=total))
        return self


class Issuer(Party):
    """The operator of the system, who sends the invoices."""

    company_id: Name
    """IČO."""
    vat_payer: StrictBool | None = None
    """By default, an issuer with a `vat_id` is one."""
    iban: Name
    bank: Text = ""
    """Its name. That of a Czech bank is looked up, and so is its `bic`."""
    bic: Text = ""
    due_days: Annotated[int, Field(ge=0, le=365)] = 14
    series: Annotated[int, Field(ge=1, le=9)] | None = None
    """A digit that each number begins with, to keep them apart from the issuer's other invoices."""
    registered: Text = ""
    """The entry in the commercial or trade register, as a sentence."""
    phone: Text = ""
    fault_phone: Text = ""
    """Where a customer reports a fault of the grid. The default is `phone`."""
    premises: Address | None = None
    """The address of the supply points."""
    complaints: Paragraph = ""
    """Where and by when a bill may be disputed, in place of the general sentence."""
    energy_mix: EnergyMix | None = None
    note: Paragraph = ""
    """Printed at the end of each document."""

    @property
    def charges_vat(self) -> bool:
        return bool(self.vat_id) if self.vat_payer is None else self.vat_payer


class Connection(Model):
    """An NN feed's terms."""

    rate: str | None = None
    breaker: Breaker | None = None


class Renewables(Model):
    """The component by both methods (207/2021 § 9(1)(e))."""

    by_rate_czk: Exact
    by_energy_czk: Exact
    is_shared: bool = False
    """They are of the whole site's month, of which the customer pays a part."""


class SupplyPoint(Model):
    """What decree 207/2021 has a bill say about the site and its metering."""

    name: str = ""
    parts: tuple[CustomerPart, ...]
    """The customer's days and energy. A note that cancels an invoice has those of the invoice."""
    connections: tuple[Connection, ...] = ()
    """Empty at VN and VVN."""
    registers: tuple[RegisterSpan, ...] = ()
    feeds: tuple[FeedFigures, ...] = ()
    """Left out where they would show another customer's peak."""
    missing_quarter_hours: int = 0
    renewables: Renewables | None = None
    earlier_kwh: dict[MonthText, Exact] = Field(default_factory=dict)
    """What the customer was invoiced for in the months before."""


class Original(Model):
    """The invoice that a note corrects."""

    number: str
    day: date


class Invoice(Model):
    """An invoice, or a credit or debit note. A credit note's `net`, `vat` and `total` are negative."""

    series: Series
    serial: Annotated[int, Field(ge=1)]
    type: DocumentType
    day: date
    """Of issue, and of the taxable supply (VAT act § 21(4)(b), § 42(3)(a))."""
    due_day: date
    issuer: Issuer
    customer: str
    """As on the statement's lines."""
    buyer: Party
    reference: str = ""
    """The user's own number for the customer."""
    site: Ean
    month: MonthText
    revision: Annotated[int, Field(ge=1)]
    """Of the statement."""
    operator: str
    price_book: str
    corrects: Original | None = None
    grounds: tuple[Ground, ...] = ()
    """Why it is corrected."""
    point: SupplyPoint
    lines: tuple[Line, ...]
    """The customer's whole part as it now stands, with supply and electricity tax."""
    lines_before: tuple[Line, ...] = ()
    """The part as it was invoiced until now. The document is for the difference."""
    vat_percent: Exact | None
    """Null if the issuer is no VAT payer."""
    net: Exact
    vat: Exact
    total: Exact

    @property
    def number(self) -> str:
        """It is the variable symbol too."""
        return self.series + str(self.serial).zfill(NUMBER_DIGITS - len(self.series))

    @property
    def statement(self) -> str:
        return f"{self.site}/{self.month}/{self.revision}"


class InvoicesIssued(SecondFormat):
    """A site-month's next documents. They count together, and only if they continue both it and their series."""

    kind: Literal["invoices"] = "invoices"
    after: Annotated[int, Field(ge=0)]
    """How many such records the site-month had when they were drawn up."""
    invoices: Annotated[tuple[Invoice, ...], Field(min_length=1)]

    @model_validator(mode="after")
    def _follow_one_another(self) -> Self:
        first = self.invoices[0]
        for serial, each in enumerate(self.invoices, first.serial):
            if (each.site, each.month, each.series, each.serial) != (first.site, first.month, first.series, serial):
                raise ValueError(Sentence("messages:documents_not_consecutive"))
        return self

    def continues(self, counter: "InvoiceCounter | None", records: int) -> bool:
        """Given where its series stands, and how many records its site-month has."""
        first = self.invoices[0]
        if counter and counter.company_id != first.issuer.company_id:
            return False
        return (self.after, first.serial) == (records, (counter.serial if counter else 0) + 1)

    @property
    def counter(self) -> "InvoiceCounter":
        """Where the series stands once they count."""
        last = self.invoices[-1]
        return InvoiceCounter(series=last.series, serial=last.serial, company_id=last.issuer.company_id)


class InvoiceCounter(SecondFormat):
    """A series has come this far. As a record, it stands in for documents that the ledger no longer holds."""

    kind: Literal["invoice_counter"] = "invoice_counter"
    series: Series
    serial: Annotated[int, Field(ge=1)]
    """Only a higher one counts."""
    company_id: str
    """Of the issuer whose series it is."""
