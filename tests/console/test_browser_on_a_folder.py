"""A real browser on `gridsettle serve`."""

import re
import zipfile
from decimal import Decimal

import pytest
from playwright.sync_api import expect

import gridsettle
from devtools.console import served
from gridsettle.simulation import sample
from gridsettle.simulation.folder import write_folder as write_network
from tests.console.steps import crowns, downloaded, fault_beside, fill, follow, press
from tests.samples import ANNUAL_PER_KW, MARCH, PARK, TENANT, WORKS, bill, bill_over_input, czk, site, write_folder
from tests.tenants import bill_of

ISSUER = {
    "issuer.name": "Areál s.r.o.",
    "issuer.company_id": "00000027",
    "issuer.vat_id": "CZ00000027",
    "issuer.iban": "CZ6508000000192000145399",
}
ADDRESS = {"address.street": "Krátká", "address.number": "7", "address.city": "Telč", "address.postcode": "58856"}


def unknown_export(path, peak_kw):
    """300 kW all March, and `peak_kw` in one quarter-hour, under headings that say nothing."""
    rows = (f"{MARCH.stamp_of(slot)};{peak_kw if slot == 900 else 300},0;7" for slot in range(MARCH.slots))
    path.write_text("\n".join(["Kdy;A;B", *rows]), "cp1250")
    return path


def history(folder, ean=WORKS):
    with gridsettle.open_folder(folder) as workspace:
        return workspace.history(ean, MARCH), workspace.runs()


def test_a_first_month_and_its_correction_in_czech(page, tmp_path):
    (folder := tmp_path / "folder").mkdir()
    with served(folder) as address:
        page.goto(address)
        assert "token" not in page.url
        follow(page, "Česky")
        follow(page, "Vložit data")
        page.set_input_files("[name=files]", unknown_export(tmp_path / "hala.csv", 500))
        expect(page.locator("#files .error")).to_be_visible()

        follow(page, "Přiřadit sloupce")
        expect(page.locator(".sheet")).to_contain_text("300,0")
        fill(page, {"import_column": "A", "unit": "kW", "stamps": "start", "meter": WORKS})
        press(page, "Uložit")
        follow(page, "Přidat jako místo")
        line = {"voltage": "VN", "reserved_input_kw": "2 000", "annual_capacity_kw": "čtyři sta"}
        fill(page, {"name": "Hala <b>1</b>", "operator": "cez"} | {f"feeds.0.{k}": v for k, v in line.items()})
        press(page, "Uložit")
        expect(fault_beside(page, "feeds.0.annual_capacity_kw")).to_have_text("Zadejte číslo, například 1250,5.")
        expect(page.locator('[name="feeds.0.annual_capacity_kw"]')).to_be_focused()
        expect(page.locator("#name")).to_have_value("Hala <b>1</b>")
        fill(page, {"feeds.0.annual_capacity_kw": "400,0"})
        press(page, "Uložit")

        follow(page, "Měsíc")
        expect(page.locator("#total")).to_have_text(crowns(bill(300, 500), "cs"))
        follow(page, "Náhled uzávěrky")
        fill(page, {"reason": "První měsíc"})
        press(page, "Vystavit tento plán")
        expect(page.locator("#final")).to_have_text("1 z 1")

        follow(page, "Data")
        page.check("[name=replace]")
        page.set_input_files("[name=files]", unknown_export(tmp_path / "hala.csv", 450))
        expect(page.locator("#kept")).to_contain_text("hala.csv")
        follow(page, "Uzávěrka")
        expect(page.locator("#delta")).to_have_text(crowns(bill(300, 450) - bill(300, 500), "cs"))
        press(page, "Vystavit tento plán")
        follow(page, "Hala <b>1</b>")
        expect(page.locator("#revisions")).to_contain_text("Co se změnilo: naměřená data")
        expect(page.locator("#charges")).to_contain_text("(4.24)")
        page.get_by_role("button", name="Maximum").press("Enter")
        expect(page.locator(".readout")).to_have_text("10. 3. 09:00–09:15 · Odběr: 450 kW")

    statements, runs = history(folder)
    assert [statement.total for statement in statements] == [bill(300, 500), bill(300, 450)]
    assert [run.reason for run in runs] == ["První měsíc", ""]


def test_a_review_a_stale_plan_a_hold_and_a_lock(page, tmp_path):
    folder = write_folder(tmp_path, [site(name="Works")], {WORKS: (300, 7000)})
    with served(folder) as address:
        page.goto(address)
        follow(page, "Open the first such site")
        expect(page.locator(".next")).to_contain_text("draws 7,000 kW")
        follow(page, "Accept the data…")
        page.get_by_label("Accept the data of Works").uncheck()
        expect(page.locator("#passed-by")).to_contain_text("Held for review")
        page.get_by_label("Accept the data of Works").check()
        expect(page.locator("#accepted")).to_be_visible()
        press(page, "Issue this plan")
        expect(fault_beside(page, "reason")).to_contain_text("Give a reason")

        write_folder(tmp_path, [site(name="Works")], {WORKS: (300, 8000)})
        fill(page, {"reason": "A test of the furnace"})
        press(page, "Issue this plan")
        expect(page.get_by_role("alert")).to_contain_text("changed after your preview, so nothing was issued")
        expect(page.locator("#accepted")).to_contain_text("draws 8,000 kW")
        assert history(folder) == ([], [])
        press(page, "Issue this plan")
        expect(page.locator("#total")).to_have_text(crowns(bill_over_input(8000)))
        [run] = history(folder)[1]
        assert (run.reason, run.accepted) == ("A test of the furnace", (WORKS,))

        write_folder(tmp_path, [site(name="Works")], {WORKS: (300, 300)})
        follow(page, "Works")
        page.get_by_text("Put the site on hold").press("Enter")
        fill(page, {"reason": "Disputed"})
        press(page, "Hold")
        follow(page, "Close")
        expect(page.locator("#passed-by")).to_contain_text("Disputed")
        follow(page, "Works")
        page.get_by_text("Release the site").click()
        press(page, "Release")

        follow(page, "Close")
        with gridsettle.open_folder(folder) as workspace:
            workspace.lock(MARCH, actor="auditor")
        press(page, "Issue this plan")
        expect(page.get_by_role("alert")).to_contain_text("locked by auditor")
        follow(page, "Month")
        page.get_by_text("Unlock the month").click()
        fill(page, {"reason": "The audit is over"})
        press(page, "Unlock")
        expect(page.locator("#sites")).to_contain_text("Correction ready")
    assert len(history(folder)[0]) == 1


def test_a_tenant_from_typed_states_to_its_invoice(page, tmp_path):
    (tmp_path / "sites.yaml").write_text(
        f'# Ours\nsites:\n  - {{ean: "{PARK}", operator: cez, role: lds}}  # no feed\n'
    )
    with served(tmp_path) as address:
        page.goto(f"{address}&lang=cs&month=2026-03")
        follow(page, "Data")
        follow(page, "Nové místo")
        page.get_by_text("Přidat zákazníka").click()
        line = {"voltage": "NN", "nn_tariff": "C02d", "breaker.amperes": "32", "breaker.phases": "3"}
        fill(page, {"ean": TENANT, "operator": PARK} | {f"feeds.0.{key}": value for key, value in line.items()})
        fill(page, {f"customers.0.{key}": value for key, value in {"name": "Pekárna", **ADDRESS}.items()})
        press(page, "Uložit")
        follow(page, "Vystavitel")
        fill(page, ISSUER | {f"issuer.{key}": value for key, value in ADDRESS.items()} | {"issuer.iban": "CZ00"})
        press(page, "Uložit")
        expect(fault_beside(page, "issuer.iban")).to_contain_text("CZ00")
        fill(page, ISSUER)
        press(page, "Uložit")

        follow(page, "Stavy elektroměrů")
        for day, state in (("28. 2. 2026", "1 000,5"), ("31.3.2026", "900")):
            fill(page, {"day": day})
            press(page, "Použít toto datum")
            fill(page, {f"{TENANT}.high_kwh": state})
            press(page, "Uložit")
        expect(fault_beside(page, f"{TENANT}.high_kwh")).to_have_text("Je nižší než předchozí stav 1 000,5.")
        fill(page, {f"{TENANT}.high_kwh": "1500,5", "day": "1. 4. 2026"})
        press(page, "Uložit")
        expect(page.get_by_role("alert")).to_contain_text("Změnili jste datum, a proto se nic neuložilo.")
        fill(page, {"day": "31. 3. 2026"})
        press(page, "Použít toto datum")
        page.press(f'[name="{TENANT}.high_kwh"]', "Enter")
        expect(page.locator(".note.good")).to_have_text("Stavy byly uloženy.")

        follow(page, "Uzávěrka")
        expect(page.locator("#delta")).to_have_text(crowns(bill_of(500), "cs", "+"))
        press(page, "Vystavit tento plán")
        follow(page, "Připravit faktury")
        fill(page, {"day": "9. 4. 2026"})
        press(page, "Použít toto datum")
        press(page, "Vystavit faktury")
        expect(page.locator("#invoices")).to_contain_text(crowns(czk(bill_of(500) * Decimal("1.21")), "cs"))
        assert b"Pek\xc3\xa1rna" in downloaded(page, "ISDOC").read_bytes()
        names = zipfile.ZipFile(downloaded(page, "Vše v jednom ZIP")).namelist()
    assert {"statements.xlsx", "invoices/2026000001.isdoc", "invoices/invoices.csv"} <= set(names)
    assert (tmp_path / "sites.yaml").read_text().startswith("# Ours\n")


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    folder = tmp_path_factory.mktemp("network")
    write_network(sample.sample_network(), [MARCH], folder)
    with served(folder) as address:
        yield address


def test_the_sites_can_be_searched_sorted_and_filtered(page, network):
    page.goto(network)
    names = page.locator("#sites tbody a")
    follow(page, "Handover point")
    expect(names.first).to_have_text("Bakery")
    follow(page, "Handover point")
    expect(names.first).to_have_text("Workshop")
    page.get_by_role("searchbox").press_sequentially("MACH")
    expect(names).to_have_text(["Machine shop"])
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.goto(f"{network}&state=final")
    expect(page.locator("#listed")).to_have_text("No site matches.")


def test_an_operators_bill_is_checked(page, network, tmp_path):
    (tmp_path / "bill.csv").write_text("Položka;Částka\nRoční rezervovaná kapacita;505230,00\n")
    page.goto(network)
    follow(page, "Questions")
    page.select_option("#billed-site", sample.FACTORY.ean)
    page.set_input_files("[name=bill]", tmp_path / "bill.csv")
    row = page.get_by_role("row", name="Annual reserved capacity")
    expect(row).to_contain_text(crowns(505_230 - czk(2000 * ANNUAL_PER_KW), sign="+"))


@pytest.mark.parametrize("lang", ["cs", "en"])
def test_every_page_fits_a_phone_and_names_its_fields(page, network, lang):
    shop, bakery = sample.MACHINE_SHOP.ean, sample.BAKERY.ean
    paths = [
        *("/", f"/sites/{shop}", f"/sites/{bakery}", "/close", "/documents", "/documents/invoices", "/data"),
        *(
            f"/data/site?site={bakery}",
            "/data/check",
            "/data/issuer",
            "/data/registers",
            "/data/layout?file=readings.csv",
        ),
        *("/questions", f"/questions/bookings?site={shop}", f"/questions/bookings?site={bakery}", "/questions/2027"),
    ]
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(f"{network}&lang={lang}")
    for path in paths:
        assert page.goto(re.sub(r"/\?.*", "", network) + path).status == 200, path
        assert page.evaluate("[document.documentElement.lang, document.documentElement.scrollWidth]") == [lang, 390], (
            path
        )
        unnamed = "fields => fields.filter(field => !field.labels.length && !field.ariaLabel).map(field => field.name)"
        assert page.locator("input:not([type=hidden]), select").evaluate_all(unnamed) == [], path
