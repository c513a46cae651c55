"""`gridsettle audit`. Each wrong amount is worked out as the operator would have done it."""

import json

import pytest

from gridsettle.analysis.invoices.reading import code_of
from gridsettle_contracts.months import Month
from tests.services.reports.folders import LDS, MARCH, OTHER, PEAK, SITE, load, run, site, write

# A flat 400 kW in March is 297.2 MWh: 0.5 × 252,565; 297.2 × 106.22; 297.2 × 164.24; the fees.
FLAT = {
    "capacity_annual": "126282.50",
    "network_use": "31568.58",
    "system_services": "48812.13",
    "non_network": "12.87",
}


def audit(folder, table, *flags, encoding="utf-8"):
    (folder / "invoice.csv").write_text(table, encoding=encoding)
    return run("audit", folder, "--month", MARCH, "--invoice", folder / "invoice.csv", *flags)


def causes(folder, billed, *flags):
    """By code, for the billed lines and those that a cause explains."""
    done = audit(folder, "code,amount\n" + "".join(f"{code},{czk}\n" for code, czk in billed.items()), "--json", *flags)
    assert done.status == 0, done.errors
    lines = json.loads(done.out)["lines"]
    return {n["code"]: n["causes"] for n in lines if not n["agrees"] and (n["code"] in billed or n["causes"])}


@pytest.mark.parametrize(
    ("peak_kw", "down_kw", "billed_czk", "expected"),
    [  # Each kW over costs 422.7345 Kč.
        (700, 100, "84546.90", ["balancing_not_deducted"]),  # 200 kW
        (600, 100, "42273.45", ["balancing_not_deducted"]),  # 100 kW, where we have no such line
        (600.6, 0, "42696.18", ["peak_rounded"]),  # 101 kW
        (600.2, 0, "42696.18", ["peak_rounded_up"]),
        (600.6, 0, "42273.45", ["peak_rounded_down"]),
        (700.6, 100, "84969.63", ["balancing_not_deducted", "peak_rounded"]),  # 201 kW
        (700, 100, "84546.91", []),
    ],
)
def test_an_overrun(tmp_path, peak_kw, down_kw, billed_czk, expected):
    write(tmp_path, [site()], load(at={PEAK: peak_kw}), down=[(SITE, PEAK, down_kw)])
    assert causes(tmp_path, {"capacity_overrun": billed_czk}) == {"capacity_overrun": expected}


def test_last_years_price_on_one_line(tmp_path):
    # 297.2 MWh at the 170.92 Kč of 11/2024.
    billed = FLAT | {"system_services": "50797.42"}
    assert causes(write(tmp_path, [site()], load()), billed) == {"system_services": ["last_years_price"]}


def test_the_renewables_rate_that_never_applied(tmp_path):
    billed = FLAT | {"renewables": "45998.22"}
    assert causes(write(tmp_path, [site()], load()), billed) == {"renewables": ["amendment_missed"]}


@pytest.mark.parametrize(
    ("transformer", "billed_czk", "expected"),
    [
        ({"loss_percent": 4}, "34144.58", "losses_added_twice"),  # 297.2 × 1.04² × 106.22
        (None, "32831.33", "losses_added"),  # 297.2 × 1.04 × 106.22
        ({"loss_percent": 4}, "31568.58", "losses_not_added"),
    ],
)
def test_losses(tmp_path, transformer, billed_czk, expected):
    write(tmp_path, [site(feed={"meters": [{"ean": SITE, "transformer": transformer}]})], load())
    assert causes(tmp_path, {"network_use": billed_czk}) == {"network_use": [expected]}


def test_the_lds_tolerance_explains_both_the_overrun_and_the_absent_excess(tmp_path):
    write(tmp_path, [site(role="lds")], load(at={PEAK: 540}))
    found = causes(tmp_path, {"capacity_overrun": "16909.38"})  # 40 × 422.7345
    assert found == {"capacity_excess": ["lds_tolerance_missed"], "capacity_overrun": ["lds_tolerance_missed"]}


def test_an_absent_line_alone_is_no_evidence(tmp_path):
    assert causes(write(tmp_path, [site(role="lds")], load(at={PEAK: 540})), {"capacity_annual": "126282.50"}) == {}


def test_a_table_as_czech_excel_saves_it(tmp_path):
    table = (
        "Faktura za distribuci;\n;\nPoložka;Částka bez DPH (Kč)\n"
        "Cena za roční rezervovanou kapacitu;126 282,50 Kč\nPoužití sítí;31 568,58\nSystémové služby;48 812,00\n"
        "Zúčtování odchylek;1,61\nCena za provoz nesíťové infrastruktury;11,26\nSilová elektřina;700 000,00\n"
        "Celkem;906 675,95\n"
    )
    done = audit(write(tmp_path, [site()], load()), table, encoding="cp1250")

    assert "System services 48,812.00 48,812.13 -0.13" in done.prose
    assert "1 of 4 charge(s) differ. The invoice is 0.13 Kč below ours" in done.prose
    assert "row 9: 'Silová elektřina' (700,000.00 Kč) is not the name of a regulated charge" in done.errors
    assert "All 4 charge(s) agree" in audit(tmp_path, table, "--tolerance", "0,50").prose


@pytest.mark.parametrize("dialect", ["standard", "cs"])
def test_our_own_charges_agree_for_every_site(tmp_path, dialect):
    sites = [site(LDS, role="lds"), site(operator=LDS), site(OTHER, operator=LDS)]
    folder = write(tmp_path / "in", sites, load(LDS, 800), load(), load(OTHER))
    run("settle", folder, "--month", MARCH, "--out", tmp_path / "out", "--csv-dialect", dialect)
    arguments = "audit", folder, "--month", MARCH, "--invoice", tmp_path / "out" / "charges.csv"

    assert "All 12 charge(s) agree" in run(*arguments).prose
    assert "All 4 charge(s) agree" in run(*arguments, "--site", OTHER).prose


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("code,price\nnetwork_use,1\n", "amounts without VAT `amount` or `Částka bez DPH`"),
        ("x,amount\nnetwork_use,1\n", "Head the charges `charge` or `Položka`"),
        ("Položka;Cena bez DPH;Celkem\nPoužití sítí;100;121\n", "could be under 'Celkem' or 'Cena bez DPH'"),
        ("Položka;DPH 21 %;Celkem Kč\nPoužití sítí;21;121\n", "row 1: 'Celkem Kč' may include the VAT"),
        ("code,amount\nnetwork_use,lots\n", "row 2: amount"),
        ("code,amount\nnetwork_use,1e99\n", "too large"),
        ("code,amount\nbread,1\n", "the first is 'bread'"),
        ("code,amount,month\nnetwork_use,1,2026-04\n", "no row for 2026-03"),
        ("code,amount\nnetwork_use,1\n", "does not say which site it bills"),
        (f"site,code,amount\n{LDS},network_use,1\n", "row 2: no site in service"),
        ("site,code,amount\n8.59182E+17,network_use,1\n", "Excel damaged the EAN"),
    ],
)
def test_a_bad_invoice_is_refused(tmp_path, table, cause):
    done = audit(write(tmp_path, [site(), site(OTHER)], load(), load(OTHER)), table)
    assert done.status == 2 and "invoice.csv" in done.errors and cause in done.errors


def test_gaps_make_our_side_provisional(tmp_path):
    done = audit(write(tmp_path, [site()], load(at={PEAK: None})), "code,amount\nnetwork_use,31568.58\n")
    assert done.status == 3 and "Our figures are provisional" in done.errors


def test_storage_inside_an_lds_that_the_operator_overlooked(tmp_path):
    battery = site(OTHER, {"annual_capacity_kw": 100}, operator=SITE, role="storage")
    lds = site(feed={"monthly_capacity_kw": {MARCH: 80}}, role="lds")
    write(tmp_path, [lds, battery], load(at={PEAK: 600}), load(OTHER, 100, export_kw=100))

    # 20 kW over 580 is within the tolerance, at 281.823 Kč.
    assert causes(tmp_path, {"capacity_excess": "5636.46"}, "--site", SITE) == {
        "capacity_excess": ["storage_overlooked"]
    }
    # 100 kW over 500; 0.08 × 281,823; 0.1 × 252,565.
    assert causes(tmp_path, {"capacity_overrun": "42273.45"}, "--site", SITE) == {
        "capacity_overrun": ["storage_draw_not_deducted"]
    }
    assert causes(tmp_path, {"capacity_monthly": "22545.84"}, "--site", SITE) == {
        "capacity_monthly": ["storage_booking_not_deducted"]
    }
    assert causes(tmp_path, {"capacity_annual": "25256.50"}, "--site", OTHER) == {
        "capacity_annual": ["storage_exemption_missed"]
    }


def test_plain_rounding_is_named_even_if_the_power_factor_was_billed_on_the_exact_peak(tmp_path):
    write(tmp_path, [site()], load(at={PEAK: 600.6}, kvar=300))
    assert causes(tmp_path, {"capacity_overrun": "42696.18"}) == {"capacity_overrun": ["peak_rounded"]}


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Název;Jednotková cena [Kč];Cena bez DPH [Kč]", "Použití sítí;106,22;31 568,58 Kč"),
        ("Položka;Základ daně;DPH;Celkem", "Použití sítí;31568,58;6629,40;38197,98"),
        ("Položka;Cena bez DPH;Částka v Kč bez DPH;Celkem", "Použití sítí;106,22;31568,58;38197,98"),
        ("Položka;Popis;Částka", "1;Použití sítí;31568,58"),
        ("Celkem;31568,58\nPoložka;Celkem", "Použití sítí;31568,58"),
    ],
)
def test_the_amount_without_vat_is_found_among_an_invoices_columns(tmp_path, header, row):
    done = audit(write(tmp_path, [site()], load()), f"Faktura č. 1\n{header}\n{row}\n", "--json", encoding="cp1250")
    assert json.loads(done.out)["billed"] == FLAT["network_use"]


@pytest.mark.parametrize(
    ("label", "code"),
    [
        ("Cena za použití sítí VN", "network_use"),
        ("2. Použití sítí na hladině VVN, záložní vedení", "network_use"),
        ("Cena za systémové služby (3.1.1)", "system_services"),
        ("Překročení rezervované kapacity 03/2026", "capacity_overrun"),
        ("Cenová přirážka za nedodržení účiníku", "power_factor"),
        ("Cena za nevyžádanou dodávku jalové energie do sítě", "reactive_supply"),
        ("Složka ceny na podporu elektřiny z podporovaných zdrojů energie", "renewables"),
        ("Překročení rezervované kapacity 2/2026", None),
        ("Sleva z ceny za použití sítí", None),
        ("Silová elektřina VN", None),
    ],
)
def test_a_charge_is_known_as_invoices_word_it(label, code):
    assert code_of(label, Month.parse(MARCH)) == code


def test_a_row_with_an_unknown_name_is_offered_as_the_missing_charge(tmp_path):
    done = audit(write(tmp_path, [site()], load()), "charge,amount\nnetwork_use,31568.58\nSyS,48812.13\n")
    assert "System services: no row of the invoice names it." in done.prose
    assert "'SyS'" in done.errors and "If such a row is one of the missing charges" in done.errors
