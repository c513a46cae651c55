"""A document as ISDOC 6.0.2, which Czech accounting programs import."""

import re
import uuid
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import TypeAlias
from xml.etree import ElementTree

from gridsettle.invoicing.parties import domestic_account
from gridsettle.invoicing.rows import Row, czech, grounds_of, period_of, rows_of
from gridsettle.invoicing.taxes import vat_of
from gridsettle_contracts.messages.invoices import Invoice, Issuer, Party
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.values import plain, trimmed
from gridsettle_tariffs.billing.money import ZERO_CZK, total_czk

NAMESPACE = "http://isdoc.cz/namespace/2013"
_DOCUMENT_TYPES = {"invoice": 1, "credit_note": 2, "debit_note": 3}
_TRANSFER, _FROM_THE_BASE = 42, 0
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

Content: TypeAlias = "dict[str, Content] | list[Content] | str | bool | int | Decimal | date | None"
"""An element's. A list repeats the element and None leaves it out. `@name` is an attribute, and `#` the text."""


def isdoc(invoice: Invoice) -> bytes:
    """A credit note's amounts are positive."""
    sign = -1 if invoice.type == "credit_note" else 1
    net, vat, total = (_signed(amount, sign) for amount in (invoice.net, invoice.vat, invoice.total))
    has_vat, original = invoice.vat_percent is not None, invoice.corrects
    content: Content = {
        "@xmlns": NAMESPACE,
        "@version": "6.0.2",
        "DocumentType": _DOCUMENT_TYPES[invoice.type],
        "ID": invoice.number,
        "UUID": _uuid(invoice.issuer, invoice.number),
        "IssuingSystem": "gridsettle",
        "IssueDate": invoice.day,
        "TaxPointDate": invoice.day if has_vat else None,
        "VATApplicable": has_vat,
        "ElectronicPossibilityAgreementReference": "",
        "Note": " ".join(_notes(invoice)),
        "LocalCurrencyCode": "CZK",
        "CurrRate": 1,
        "RefCurrRate": 1,
        "AccountingSupplierParty": _party(invoice.issuer),
        "AccountingCustomerParty": _party(invoice.buyer, invoice.reference),
        "OriginalDocumentReferences": None
        if original is None
        else {"OriginalDocumentReference": {"@id": "original", "ID": original.number, "IssueDate": original.day}},
        "InvoiceLines": {"InvoiceLine": list(_lines(invoice, sign))},
        "TaxTotal": {
            "TaxSubTotal": {
                **_taxed("", net, vat),
                **_taxed("AlreadyClaimed", ZERO_CZK, ZERO_CZK),
                **_taxed("Difference", net, vat),
                "TaxCategory": {"Percent": invoice.vat_percent or 0, "VATApplicable": has_vat},
            },
            "TaxAmount": vat,
        },
        "LegalMonetaryTotal": {
            **_totals("", net, total),
            **_totals("AlreadyClaimed", ZERO_CZK, ZERO_CZK),
            **_totals("Difference", net, total),
            "PayableRoundingAmount": ZERO_CZK,
            "PaidDepositsAmount": ZERO_CZK,
            "PayableAmount": total,
        },
        "PaymentMeans": _payment(invoice) if invoice.total > 0 else None,
    }
    (root,) = _elements("Invoice", content)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'.encode()


def _signed(amount: Decimal, sign: int) -> Decimal:
    return amount * sign or ZERO_CZK


def _uuid(issuer: Issuer, number: str) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_URL, f"urn:gridsettle:invoice:{issuer.company_id}:{number}")).upper()


def _notes(invoice: Invoice) -> Iterator[str]:
    yield czech().say("invoice.subject", site=invoice.site, period=period_of(invoice))
    if invoice.corrects:
        yield czech().say("invoice.correction", number=invoice.corrects.number, grounds=grounds_of(invoice))
    if invoice.vat_percent is None:
        yield czech().say("invoice.no_vat")


def _party(party: Party, reference: str = "") -> Content:
    address = party.address
    phone, registered = (party.phone, party.registered) if isinstance(party, Issuer) else ("", "")
    contact: Content = {"Telephone": phone or None, "ElectronicMail": party.email}
    return {
        "Party": {
            "PartyIdentification": {"UserID": reference or None, "ID": party.company_id or ""},
            "PartyName": {"Name": party.name},
            "PostalAddress": {
                "StreetName": address.street,
                "BuildingNumber": address.number,
                "CityName": address.city,
                "PostalZone": address.postcode,
                "Country": {"IdentificationCode": address.country, "Name": czech().word("country", address.country)},
            },
            "PartyTaxScheme": {"CompanyID": party.vat_id, "TaxScheme": "VAT"} if party.vat_id else None,
            "RegisterIdentification": {"Preformatted": registered} if registered else None,
            "Contact": contact if phone or party.email else None,
        }
    }


def _lines(invoice: Invoice, sign: int) -> Iterator[Content]:
    """A line's tax is the step that it makes in the tax of the running base, so the lines add up to the document."""
    percent, base = invoice.vat_percent, total_czk(line.amount for line in invoice.lines_before)
    rows = [row for row in rows_of(invoice) if row.difference or not invoice.corrects]
    for number, row in enumerate(rows, 1):
        net, vat = row.difference, vat_of(base + row.difference, percent) - vat_of(base, percent)
        base += row.difference
        quantity, unit, price = _priced(row)
        name = ", ".join([row.name, *row.qualifiers])
        yield {
            "ID": number,
            "OriginalDocumentReference": {"@ref": "original"} if invoice.corrects else None,
            "InvoicedQuantity": {"@unitCode": czech().word("unit", unit), "#": trimmed(quantity * sign)},
            "LineExtensionAmount": _signed(net, sign),
            "LineExtensionAmountTaxInclusive": _signed(net + vat, sign),
            "LineExtensionTaxAmount": _signed(vat, sign),
            "UnitPrice": price,
            "UnitPriceTaxInclusive": trimmed(price * (100 + (percent or 0)) / 100),
            "ClassifiedTaxCategory": {
                "Percent": percent or 0,
                "VATCalculationMethod": _FROM_THE_BASE,
                "VATApplicable": percent is not None,
            },
            "Item": {
                "Description": czech().say("invoice.line", name=name, site=invoice.site, period=period_of(invoice)),
                "SellersItemIdentification": {"ID": row.line.code},
            },
        }


def _priced(row: Row) -> tuple[Decimal, str, Decimal]:
    """The change of quantity at the line's price. Where the price has changed, one piece of the difference."""
    if row.now and row.before and (row.now.unit, row.now.unit_price) != (row.before.unit, row.before.unit_price):
        return Decimal(1).copy_sign(row.difference), "", abs(row.difference)
    return _quantity(row.now) - _quantity(row.before), row.line.unit, row.line.unit_price


def _quantity(line: Line | None) -> Decimal:
    """ISDOC has no share of a month, so that goes into the quantity."""
    if line is None:
        return Decimal(0)
    return round(line.quantity * line.share.days / line.share.of_days, 9) if line.share else line.quantity


def _taxed(prefix: str, net: Decimal, vat: Decimal) -> dict[str, Content]:
    return {f"{prefix}TaxableAmount": net, f"{prefix}TaxAmount": vat, f"{prefix}TaxInclusiveAmount": net + vat}


def _totals(prefix: str, net: Decimal, total: Decimal) -> dict[str, Content]:
    return {f"{prefix}TaxExclusiveAmount": net, f"{prefix}TaxInclusiveAmount": total}


def _payment(invoice: Invoice) -> Content:
    issuer = invoice.issuer
    account, _, bank_code = (domestic_account(issuer.iban) or "").partition("/")
    details: Content = {
        "PaymentDueDate": invoice.due_day,
        "ID": account,
        "BankCode": bank_code,
        "Name": issuer.bank,
        "IBAN": issuer.iban,
        "BIC": issuer.bic,
        "VariableSymbol": invoice.number,
    }
    return {"Payment": {"PaidAmount": invoice.total, "PaymentMeansCode": _TRANSFER, "Details": details}}


def _elements(name: str, content: Content) -> Iterator[ElementTree.Element]:
    if isinstance(content, list):
        for each in content:
            yield from _elements(name, each)
    elif content is not None:
        element = ElementTree.Element(name)
        for key, value in (content if isinstance(content, dict) else {"#": content}).items():
            if key == "#":
                element.text = _text(value)
            elif key.startswith("@"):
                element.set(key[1:], _text(value))
            else:
                element.extend(list(_elements(key, value)))
        yield element


def _text(value: Content) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return plain(value) if isinstance(value, Decimal) else _NOT_IN_XML.sub(" ", str(value))
