"""An LDS's month from a folder: tenants in a table, their states, a correction, the balance and advice."""

import csv
import json
import re
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

import gridsettle
from gridsettle_contracts.errors import Refusal
from tests.samples import PARK, TENANT, site, write_folder
from tests.tenants import ADDRESS, LDS, bill_of, tenant

MARCH = "2026-03"
MONTH = ("--month", MARCH)


def folder_of(tmp_path, sites, *states, loads=None):
    folder = write_folder(tmp_path / "in", sites, loads or {})
    rows = "".join(f"{TENANT},2026-{state}\n" for state in states or ("02-28,0", "03-31,1000"))
    (folder / "registers.csv").write_text(f"meter,day,high_kwh\n{rows}")
    return folder


def test_a_mended_state_and_a_mended_customer_are_corrections(tmp_path):
    def settled(customer, *states, out, previous=None):
        folder = folder_of(tmp_path, [LDS, tenant(customers=[customer | {"address": ADDRESS}])], *states)
        [statement] = gridsettle.settle(folder, MARCH, out=tmp_path / out, previous=previous).statements
        return statement

    assert settled({"name": "Mil", "id": "m"}, out="1").total == bill_of(1000)
    later = ("02-28,0", "03-31,1000", "04-30,1500")
    assert settled({"name": "Mill", "id": "m"}, *later, out="2", previous=tmp_path / "1").revision == 1
    mended = settled({"name": "Mill", "id": "m"}, "02-28,0", "03-31,900", out="3", previous=tmp_path / "1")
    assert (mended.delta, mended.causes) == (bill_of(900) - bill_of(1000), ("reading",))
    other = settled({"name": "Forge"}, out="4", previous=tmp_path / "1")
    deltas = {who: sum(line.delta for line in other.lines if line.customer == who) for who in ("m", "Forge")}
    assert (other.delta, other.causes, deltas) == (0, ("contract",), {"m": -bill_of(1000), "Forge": bill_of(1000)})


def test_a_customers_name_stays_text(tmp_path):
    name, out = "=1+1<b>&", tmp_path / "out"
    folder = folder_of(tmp_path, [LDS, tenant(customers=[{"name": name, "address": ADDRESS}])])
    gridsettle.settle(folder, MARCH, out=out, html=True, xlsx=True, lang="cs")
    with (out / "charges.csv").open(encoding="utf-8") as file:
        assert {row["customer"] for row in csv.DictReader(file)} == {f"'{name}"}
    cell = openpyxl.load_workbook(out / "statements.xlsx").worksheets[1]["S2"]
    page = next(out.rglob(f"{TENANT}*.html")).read_text("utf-8")
    assert (cell.value, cell.data_type) == (name, "s")
    assert "=1+1&lt;b&gt;&amp;" in page and name not in page and "Stavy elektroměru" in page


def test_a_typed_zero_in_the_low_tariff_is_known(tmp_path):
    declared = {MARCH: {"import_kwh": 1000, "low_tariff_kwh": 0}}
    [statement] = gridsettle.settle(
        write_folder(tmp_path, [LDS, tenant("C25d", declared=declared)], {}), MARCH
    ).statements
    assert (statement.status, statement.total) == ("final", bill_of(1000, "2208.39", 675))


def test_init_offers_a_table_that_takes_tenants(tmp_path, run):
    (tmp_path / "stavy.csv").write_text(f"EAN;28.2.2026;10.3.2026;31.3.2026\n{TENANT};0;400;1000\n")
    assert run("init", tmp_path, "--xlsx")[0] == 0
    with pytest.raises(Refusal, match="still to be filled in"):
        gridsettle.settle(tmp_path, MARCH)
    book = openpyxl.load_workbook(tmp_path / "sites.xlsx")
    sheet = book.active
    sheet.cell(1, sheet.max_column + 1, "own_prices NN C02d per_mwh 2026-01")
    sheet.cell(1, sheet.max_column + 1, "own_prices NN C02d regulated_fee 2026-01")
    columns = {cell.value: cell.column for cell in sheet[1]}
    rows = [
        {"operator": PARK, "nn_tariff": "C02d", "breaker": "3x32 A", "customer": "Forge", **ADDRESS}
        | {"customer_first_day": "11.3.2026", "company_id": 19, "supply_per_mwh": 2000},
        {"ean": TENANT, "customer": "Mill", **ADDRESS},
        LDS | dict(zip(list(columns)[-2:], (2000, "ano"), strict=True)),
    ]
    for number, row in enumerate(rows, 2):
        for heading, value in row.items():
            sheet.cell(number, columns[heading], value)
    book.save(tmp_path / "sites.xlsx")
    [statement] = gridsettle.settle(tmp_path, MARCH).statements
    assert [(part.customer, part.import_kwh) for part in statement.customers] == [("Mill", 400), ("Forge", 600)]
    assert [line.amount for line in statement.lines if line.feed] == [800, 1200, Decimal("149.03"), Decimal("312.97")]


def test_check_names_missing_falling_and_unused_states(tmp_path, run):
    assert run("check", folder_of(tmp_path, [LDS, tenant()]))[0] == 0
    status, printed, _ = run("check", folder_of(tmp_path, [LDS, tenant()], "02-28,0", "03-30,5"))
    assert status == 3 and "1 day(s) that no two states enclose" in printed
    status, _, errors = run("check", folder_of(tmp_path, [LDS, tenant()], "02-28,9", "03-31,5"))
    assert status == 2 and "falls from 9" in errors
    assert "is on no NN feed" in run("check", folder_of(tmp_path, [LDS]))[1]


def test_the_balance_of_an_lds(tmp_path, run):
    sites, loads = [site(PARK, role="lds"), tenant()], {PARK: (2, 2)}
    status, printed, _ = run("balance", "--folder", folder_of(tmp_path, sites, loads=loads), *MONTH, "--json")
    found = json.loads(printed)
    # March has 743 hours, so 1,486 kWh came in, and 486 of them are 32.71 %.
    energies = [found[key] for key in ("from_above_kwh", "to_sites_kwh", "losses_kwh", "losses_percent")]
    assert (status, energies, Decimal(found["below"])) == (0, ["1486", "1000", "486", "32.71"], bill_of(1000))
    assert {"code": "system_services", "above": "164.24", "below": "164.24"} in found["charges"]
    assert Decimal(found["difference"]) == bill_of(1000) - sum(Decimal(each["above"]) for each in found["charges"])
    status, printed, errors = run("balance", "--folder", folder_of(tmp_path, [LDS, tenant()]), *MONTH, "--sites")
    assert status == 3 and "not known" in printed and "Its draw is not known" in errors


def test_advise_compares_the_rates_and_says_what_it_does_not_know(tmp_path, run):
    status, printed, _ = run("advise", folder_of(tmp_path, [LDS, tenant()], "02-28,0", "03-31,100"), "--site", TENANT)
    rows = [line.split() for line in printed.splitlines() if line.startswith("C")]
    assert status == 0 and rows[0][:2] == ["C01d", f"{bill_of(100, '3124.85', 210)}"]
    assert "C25d not priced the part in the low tariff is not known" in map(" ".join, rows)
    assert "does not know each rate's conditions" in " ".join(printed.split()) and "D02d" not in printed


def test_prices_lists_the_rates(run):
    printed = run("prices", "show", "2026", "--operator", "pre", "--voltage", "NN")[1]
    assert "C25d pre 2485.69 175.2 184 294" in " ".join(printed.split()) and " cez " not in printed
    assert "C25d" not in run("prices", "show", "2026", "--voltage", "VN")[1]
    assert "D02d per_mwh" in run("prices", "diff", "2025", "2026", "--voltage", "NN")[1]


@pytest.mark.parametrize("table", [1, 2])
def test_the_pages_example(tmp_path, table):
    page = (Path(__file__).parents[4] / "docs" / "billing" / "low-voltage.md").read_text("utf-8")
    tables = re.findall(r"```csv\n(.*?)```", page, re.DOTALL)
    (tmp_path / "sites.csv").write_text(tables[0], "utf-8")
    (tmp_path / "registers.csv").write_text(tables[table], "utf-8")
    [statement] = gridsettle.settle(tmp_path, "2026-04").statements
    assert (statement.status, [part.import_kwh for part in statement.customers]) == ("final", [1050, 500])


def test_a_folders_ledger_corrects_a_mended_state_and_keeps_the_states_behind_each_issue(tmp_path):
    sites = [LDS, tenant()]
    with gridsettle.open_folder(folder_of(tmp_path, sites)) as workspace:
        assert workspace.close(MARCH).is_final
        folder_of(tmp_path, sites, "02-28,0", "03-31,1000", "04-30,1500")
        assert not workspace.close(MARCH).statements
        folder_of(tmp_path, sites, "02-28,0", "03-31,900", "04-30,1500")
        assert workspace.close("2026-04").is_final and workspace.history(TENANT, "2026-04")[0].total == bill_of(600)
        assert "changed since they were issued" in workspace.balance(MARCH)[0].warnings[0]
        assert workspace.close(MARCH).is_final
        mended = workspace.history(TENANT, MARCH)[-1]
        assert (mended.revision, mended.delta, mended.causes) == (2, bill_of(900) - bill_of(1000), ("reading",))

        # A state that has gone must not pass for a correction.
        folder_of(tmp_path, sites, "02-28,0")
        closed = workspace.close(MARCH, allow_gaps=True)
        assert not closed.statements and TENANT in closed.held
        [span] = workspace.explain(TENANT, MARCH, revision=1).statement.feeds[0].registers
        assert span.to_high_kwh == 1000
        workspace.export(MARCH, revision=1, out=tmp_path / "out", html=True)
    page = next((tmp_path / "out").rglob(f"{TENANT}*.html")).read_text("utf-8")
    assert f"{bill_of(1000):,}" in page and f"{bill_of(900):,}" not in page


def test_status_warns_a_month_ahead_of_prices_that_are_not_binding(tmp_path):
    with gridsettle.open_folder(folder_of(tmp_path, [LDS, tenant()])) as workspace:
        warned = {
            month: [note[:7] for note in workspace.status(month).notes if "no binding price book" in note]
            for month in ("2026-11", "2026-12", "2027-01")
        }
    assert warned == {"2026-11": [], "2026-12": ["2027-01"], "2027-01": ["2027-01", "2027-02"]}
