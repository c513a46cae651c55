import csv
import io
from decimal import Decimal

import pytest

from gridsettle.invoicing.isdoc import isdoc
from gridsettle.invoicing.listing import invoices_csv
from gridsettle.invoicing.overview import overview
from gridsettle.invoicing.page import page, payment_code
from gridsettle_contracts.messages.invoices import Invoice
from tests.services.invoicing.kit import FEED, HOSTILE, SUPPLY, Tenant, customer, parsed, specimens
from tests.services.reports.reading import Page
from tests.tariffs.electricity.kit import PARK, A, World, czk, feed


@pytest.fixture(scope="module")
def documents():
    return specimens()


def text_of(invoice):
    return " ".join(Page(page(invoice).decode()).text.split())


def test_isdoc_lines_add_up_to_its_totals_and_a_credit_note_is_positive(documents):
    assert {each.type for each in documents} == {"invoice", "credit_note", "debit_note"}
    for document in documents:
        root = parsed(isdoc(document))
        lines = root.findall("InvoiceLines/InvoiceLine")
        for own, whole, amount in (
            ("LineExtensionAmount", "LegalMonetaryTotal/TaxExclusiveAmount", document.net),
            ("LineExtensionTaxAmount", "TaxTotal/TaxAmount", document.vat),
            ("LineExtensionAmountTaxInclusive", "LegalMonetaryTotal/PayableAmount", document.total),
        ):
            assert sum(Decimal(line.findtext(own)) for line in lines) == Decimal(root.findtext(whole)) == abs(amount)
        for line in lines:
            product = Decimal(line.findtext("InvoicedQuantity")) * Decimal(line.findtext("UnitPrice"))
            assert abs(product - Decimal(line.findtext("LineExtensionAmount"))) <= Decimal("0.01")
            assert f"EAN {A}" in line.findtext("Item/Description")
        assert root.findtext("DocumentType") == {"invoice": "1", "credit_note": "2", "debit_note": "3"}[document.type]
        original = root.findtext("OriginalDocumentReferences/OriginalDocumentReference/ID")
        assert original == (document.corrects and document.corrects.number)


def test_a_document_that_is_read_back_gives_the_same_bytes(documents):
    for document in documents:
        stored = Invoice.model_validate_json(document.model_dump_json())
        assert (isdoc(stored), page(stored)) == (isdoc(document), page(document))


def test_a_name_stays_text_everywhere(documents):
    invoice = next(each for each in documents if each.customer == HOSTILE)
    assert parsed(isdoc(invoice)).findtext("AccountingCustomerParty/Party/PartyName/Name") == HOSTILE
    assert HOSTILE in text_of(invoice)
    assert b"<b>&" not in page(invoice)
    for dialect, separator in (("standard", ","), ("cs", ";")):
        [row] = csv.DictReader(io.StringIO(invoices_csv([invoice], dialect).decode("utf-8-sig")), delimiter=separator)
        assert (row["name"], row["customer"]) == (f"'{HOSTILE}", f"'{HOSTILE}")


def test_the_page_and_the_listing_hold_what_the_vat_act_asks_for():
    own = customer(company_id="00000019", vat_id="CZ00000019", supply=SUPPLY)
    tenant = Tenant().close(1000, own)
    [invoice], [note] = tenant.invoice(), tenant.close(900, own).invoice()
    for wanted in (
        *("Faktura – daňový doklad", "2026000001", "Areál Kocourkov s.r.o.", "DIČ CZ00000027", "DIČ CZ00000019"),
        *("Lipová 12", "Datum vystavení 12. 5. 2026", "Datum zdanitelného plnění 12. 5. 2026", "2 263,19 Kč/MWh"),
        *("5 419,60 Kč 21 % 1 138,12 Kč 6 557,72 Kč", "19-2000145399/0800", "ČÁST A", "ČÁST B", "ČÁST C", "3 × 25 A"),
        "podle jističe 0,00 Kč a podle odebraného množství 495,00 Kč",
    ):
        assert wanted in text_of(invoice)
    assert payment_code(invoice) == (
        "SPD*1.0*ACC:CZ6508000000192000145399*AM:6557.72*CC:CZK*DT:20260526*MSG:ELEKTRINA 2026-04*X-VS:2026000001"
    )
    # 100 kWh less: 226.32 + 16.42 + 250.00 + 2.83 Kč, and VAT falls from 1,138.12 to 1,034.05 Kč.
    for wanted in ("Opravný daňový doklad", "2026000001", "oprava naměřených", "-495,57 Kč 21 % -104,07 Kč -599,64 Kč"):
        assert wanted in text_of(note)
    assert b"<svg" in page(invoice)
    assert b"<svg" not in page(note)
    rows = csv.DictReader(io.StringIO(invoices_csv([invoice, note]).decode()))
    assert [[row[key] for key in ("corrects", "regulated", "supply", "electricity_tax", "total")] for row in rows] == [
        ["", "2801.30", "2590.00", "28.30", "6557.72"],
        ["2026000001", "-242.74", "-250.00", "-2.83", "-599.64"],
    ]


def test_an_issuer_who_is_no_vat_payer_sends_no_tax_document(documents):
    for document in (each for each in documents if each.vat_percent is None):
        assert "daňový" not in text_of(document)
        assert text_of(document).count("DPH") == text_of(document).count("není plátcem DPH") == 1
        assert parsed(isdoc(document)).findtext("VATApplicable") == "false"


def test_the_overview_shares_out_the_prices_that_know_no_tariff():
    [invoice] = Tenant().close(1000, customer(supply=SUPPLY), feed=FEED | {"nn_tariff": "C25d"}, low_kwh=250).invoice()
    high, low, monthly = overview(invoice)
    in_low_tariff = next(line.amount for line in invoice.lines if line.detail == "low tariff")
    assert (high.quantity, low.quantity, monthly.quantity) == (750, 250, 1)
    assert (low.net, monthly.net) == (in_low_tariff + czk("(164.24 + 2500 + 28.30) / 4"), czk("527 + 12.87 + 90"))
    assert high.gross + low.gross + monthly.gross == invoice.total


def test_a_bill_at_vn_has_its_billing_data():
    world = World().site(PARK, role="lds", operator="cez")
    world.site(A, feed(annual_capacity_kw=100), operator=PARK, customers=[customer()]).draw(A, 50, {"7 10:00": 120})
    [invoice] = Tenant().issue(world).invoice()
    assert "36 017,5 kWh 120 kW 7. 4. 2026 10:00 100 kW 2 000 kW" in text_of(invoice)
    assert "ČÁST" not in text_of(invoice)
