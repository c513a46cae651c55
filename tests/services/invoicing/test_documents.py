from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridsettle.invoicing.taxes import Taxes, shipped_taxes
from gridsettle_contracts.errors import Refusal
from tests.services.invoicing.kit import DAY, SUPPLY, Tenant, customer, regulated
from tests.tariffs.electricity.kit import czk


def figures(documents):
    return [(each.type, each.customer, each.net) for each in documents]


def test_an_invoice_has_supply_and_electricity_tax_in_the_base_of_its_vat():
    [invoice] = Tenant().close(1000, customer(supply=SUPPLY)).invoice()
    assert invoice.net == czk("361 + 2263.19 + 164.24 + 12.87 + 2500 + 90 + 28.30") == Decimal("5419.60")
    assert (invoice.vat, invoice.total) == (Decimal("1138.12"), Decimal("6557.72"))
    assert (invoice.number, invoice.day, invoice.due_day) == ("2026000001", DAY, date(2026, 5, 26))
    assert (invoice.point.renewables.by_rate_czk, invoice.point.renewables.by_energy_czk) == (0, 495)


def test_a_customer_can_be_exempt_from_electricity_tax_and_an_issuer_no_vat_payer():
    tenant = Tenant().close(1000, customer(supply=SUPPLY | {"electricity_tax": False}))
    [invoice] = tenant.invoice(vat_payer=False, series=7, due_days=30)
    assert (invoice.vat_percent, invoice.vat, invoice.total) == (None, 0, regulated(1000) + 2590)
    assert (invoice.number, invoice.due_day) == ("7202600001", date(2026, 6, 11))


def test_a_change_of_tenant_gives_each_their_days_and_energy():
    first, second = Tenant().close(900, customer("A"), customer("B", first_day="2026-04-11", supply=SUPPLY)).invoice()
    assert first.net == czk("361 / 3") + czk("0.3 * 2263.19") + czk("0.3 * 164.24") + czk("12.87 / 3")
    sold = czk("0.6 * 2500") + czk("90 * 2 / 3") + czk("0.6 * 28.30")
    assert second.net == czk("361 * 2 / 3") + czk("0.6 * 2263.19") + czk("0.6 * 164.24") + czk("12.87 * 2 / 3") + sold
    assert (first.point.feeds, second.point.feeds) == ((), ())


def test_a_correction_is_a_note_for_the_difference_and_names_the_invoice():
    tenant = Tenant().close(1000, customer())
    [invoice] = tenant.invoice()
    assert tenant.invoice(date(2026, 5, 13)) == []
    [debit], [credit] = tenant.close(1200, customer()).invoice(), tenant.close(700, customer()).invoice()
    assert (debit.type, debit.net) == ("debit_note", regulated(1200) - regulated(1000))
    assert (credit.type, credit.net) == ("credit_note", regulated(700) - regulated(1200))
    assert credit.vat == czk(f"{regulated(700)} * 0.21") - czk(f"{regulated(1200)} * 0.21")
    assert [(note.corrects.number, note.grounds) for note in (debit, credit)] == [(invoice.number, ("reading",))] * 2


def test_each_issued_revision_has_its_document_but_a_customer_known_to_be_wrong_has_none():
    tenant = Tenant().close(500, customer("Wrong")).close(1000, customer()).close(1200, customer())
    assert [(each.revision, each.type) for each in tenant.invoice()] == [(2, "invoice"), (3, "debit_note")]


def test_a_note_keeps_the_rate_of_its_invoice():
    rates = {date(2024, 1, 1): 21, date(2027, 1, 1): 25}
    taxes = Taxes(vat_percent=rates, electricity_czk_per_mwh=shipped_taxes().electricity_czk_per_mwh)
    tenant = Tenant().close(1000, customer())
    tenant.invoice(taxes=taxes)
    [note] = tenant.close(1200, customer()).invoice(date(2027, 1, 4), taxes)
    [late] = Tenant().close(1000, customer()).invoice(date(2027, 1, 4), taxes)
    assert (note.vat_percent, note.series, late.vat_percent) == (21, "2027", 25)
    with pytest.raises(Refusal, match="2023-12-31 is not known"):
        taxes.vat_on(date(2023, 12, 31))


def test_a_mended_customer_is_credited_and_the_right_one_billed():
    tenant = Tenant().close(1000, customer("Wrong"))
    [invoice] = tenant.invoice()
    tenant.enter(1000, customer("Right"))
    with pytest.raises(Refusal, match="Close the month again"):
        tenant.invoice()
    credit, right = tenant.close(1000, customer("Right")).invoice()
    assert figures([credit, right]) == [("credit_note", "Wrong", -regulated(1000)), ("invoice", "Right", invoice.net)]
    assert (credit.total, credit.buyer.name, credit.grounds) == (-invoice.total, "Wrong", ("customer",))
    assert [each.type for each in tenant.close(1000, customer("Wrong")).invoice()] == ["credit_note", "invoice"]


def test_under_one_id_a_mended_name_changes_nothing_and_another_company_id_is_another_person():
    tenant = Tenant().close(1000, customer("Mlekarna", id="m"))
    tenant.invoice()
    tenant.enter(1000, customer("Mlékárna", id="m", company_id="19"))
    assert tenant.invoice() == []
    [note] = tenant.close(1100, customer("Mlékárna", id="m", company_id="19")).invoice()
    assert (note.buyer.name, note.buyer.company_id) == ("Mlékárna", "00000019")
    tenant.enter(1100, customer("Mlékárna", id="m", company_id="35"))
    changed = [(each.type, each.buyer.company_id, each.net) for each in tenant.invoice()]
    assert changed == [("credit_note", "00000019", -regulated(1100)), ("invoice", "00000035", regulated(1100))]


def test_a_mended_supply_price_needs_no_new_revision():
    tenant = Tenant().close(1000, customer(supply=SUPPLY))
    tenant.invoice()
    tenant.enter(1000, customer(supply={"2026-01": SUPPLY, "2026-05": {"per_mwh": 1}}))
    assert tenant.invoice() == []
    tenant.enter(1000, customer(supply=SUPPLY | {"per_mwh": 2400}))
    [note] = tenant.invoice()
    assert (note.net, note.vat, note.grounds) == (-100, -21, ("supply",))


@pytest.mark.parametrize("change", [{"feeds": (), "lines": ()}, {"operator": "cez"}])
def test_a_site_that_is_no_longer_billed_here_is_credited_in_full(change):
    tenant = Tenant().close(1000, customer(supply=SUPPLY))
    [invoice] = tenant.invoice()
    tenant.revisions.append(tenant.revisions[0].model_copy(update={"revision": 2, **change}))
    assert [note.total for note in tenant.invoice()] == [-invoice.total]
    assert tenant.invoice() == []


@pytest.mark.parametrize(
    ("own", "issuer", "cause"),
    [
        ({"company_id": "00000018"}, {}, "company_id 00000018 of Mlékárna is no valid IČO"),
        ({"company_id": "7103192745"}, {}, "no valid IČO"),
        ({"vat_id": "CZ00000018"}, {}, "vat_id CZ00000018 of Mlékárna"),
        ({"vat_id": "00000019"}, {}, "begin it with the country"),
        ({}, {"iban": "CZ6508000000192000145398"}, "iban CZ6508000000192000145398"),
        ({}, {"company_id": "2"}, "no valid IČO"),
        ({}, {"vat_id": None, "vat_payer": True}, "has no vat_id"),
    ],
)
def test_a_wrong_id_is_refused(own, issuer, cause):
    with pytest.raises(Refusal, match=cause):
        Tenant().close(1000, customer(**own)).invoice(**issuer)


def test_a_date_that_cannot_be_right_is_refused():
    tenant = Tenant().close(1000, customer())
    with pytest.raises(Refusal, match="before 2026-04-30, the last day that is billed"):
        tenant.invoice(date(2026, 4, 29))
    tenant.invoice()
    tenant.close(1200, customer())
    with pytest.raises(Refusal, match="when the invoice 2026000001 was issued"):
        tenant.invoice(date(2026, 5, 11))
    with pytest.raises(Refusal, match="too old"):
        tenant.invoice(date(2034, 1, 1))
    assert len(tenant.invoice(date(2033, 12, 31))) == 1


@st.composite
def tenants(draw):
    """Up to three in April. One may come back, and days may have nobody."""
    days = sorted(draw(st.sets(st.integers(1, 30), min_size=1, max_size=3)))
    supplies = st.none() | st.fixed_dictionaries({"per_mwh": st.integers(0, 5000), "per_month": st.integers(0, 200)})
    return [customer(draw(st.sampled_from("ABC")), first_day=date(2026, 4, day), supply=draw(supplies)) for day in days]


@given(st.lists(st.tuples(st.integers(0, 9000), tenants(), st.booleans()), min_size=1, max_size=5))
def test_a_customers_documents_add_up_to_their_part_of_the_latest_revision(steps):
    tenant = Tenant()
    for kwh, customers, is_invoiced in steps:
        tenant.close(kwh, *customers)
        if is_invoiced:
            tenant.invoice()
    tenant.invoice()
    assert tenant.invoice() == []
    assert [each.serial for each in tenant.invoices] == list(range(1, len(tenant.invoices) + 1))
    latest, entered = tenant.revisions[-1], steps[-1][1]
    for name in "ABC":
        due = sum(line.amount for line in latest.lines if line.customer == name)
        for part, entry in zip(latest.customers, entered, strict=True):
            if part.customer == name and (supply := entry["supply"]):
                days, mwh = (part.last_day - part.first_day).days + 1, f"{part.import_kwh:f} / 1000"
                due += czk(f"{mwh} * {supply['per_mwh']}") + czk(f"{mwh} * 28.30")
                due += czk(f"{supply['per_month']} * {days} / 30")
        own = [each for each in tenant.invoices if each.customer == name]
        assert (sum(each.net for each in own), sum(each.vat for each in own)) == (due, czk(f"{due} * 0.21"))
        invoices = {each.number for each in own if each.type == "invoice"}
        assert all(each.corrects.number in invoices for each in own if each.type != "invoice")


def test_a_reading_that_is_corrected_from_nothing_is_no_change_of_the_price_of_supply():
    tenant = Tenant().close(0, customer(supply=SUPPLY))
    tenant.invoice()
    [note] = tenant.close(1000, customer(supply=SUPPLY)).invoice()
    assert note.grounds == ("reading",)
