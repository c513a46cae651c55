"""`invoice` on a folder: what is invoiced, the unbroken series, and what stops a document."""

import csv
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from subprocess import run
from xml.etree import ElementTree

import pytest
import yaml

from devtools.installation import files_in
from gridsettle import Refusal, open_folder
from tests.invoiced import DAY, EANS, MONTH, NAMES, NUMBERS, with_vat, write_park
from tests.services.invoicing.kit import HOSTILE

KILLED = """
import os, sys, gridsettle
from gridsettle.operations import invoice
from gridsettle.store.folder_ledger import FolderLedger
owner, name = {"ledger": (FolderLedger, "append"), "files": (invoice, "write_whole")}[sys.argv[1]]
step = getattr(owner, name)
setattr(owner, name, lambda *arguments: (step(*arguments), os._exit(9)))
with gridsettle.open_folder(sys.argv[2]) as park:
    park.invoice("2026-03", out=sys.argv[3], date="2026-04-10")
"""


def closed(folder):
    with open_folder(folder) as workspace:
        workspace.close(MONTH)
    return folder


def invoice(folder, out=None, date=DAY, **flags):
    with open_folder(folder) as workspace:
        return workspace.invoice(MONTH, out=out, date=date, **flags)


@pytest.fixture
def park(tmp_path):
    return closed(write_park(tmp_path / "park"))


@pytest.fixture
def undisturbed(park, tmp_path):
    """The files of one run that nothing gets in the way of."""
    invoice(shutil.copytree(park, tmp_path / "twin"), tmp_path / "twin-out")
    return files_in(tmp_path / "twin-out")


def test_a_second_run_on_a_later_day_gives_the_same_numbers_and_bytes(park, undisturbed, tmp_path):
    assert [each.number for each in invoice(park, tmp_path / "out", dry_run=True).new] == NUMBERS
    assert not (tmp_path / "out").exists()
    first = invoice(park, park / "faktury")
    assert [each.number for each in first.new] == NUMBERS
    assert [each.total for each in first.new] == [with_vat(100), with_vat(200), with_vat(300)]
    again = invoice(park, tmp_path / "out", "2026-04-20")
    assert (again.new, again.invoices, again.is_final) == ([], first.new, True)
    assert files_in(tmp_path / "out") == undisturbed
    assert len(undisturbed) == 7


@pytest.mark.parametrize("after", ["ledger", "files"])
def test_a_run_that_is_killed_is_finished_by_the_next(park, undisturbed, tmp_path, after):
    assert run([sys.executable, "-c", KILLED, after, park, tmp_path / "out"]).returncode == 9
    assert len(invoice(park, tmp_path / "out").new) == (3 if after == "ledger" else 0)
    assert files_in(tmp_path / "out") == undisturbed


def test_runs_at_once_issue_each_document_once(park, undisturbed, tmp_path):
    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(lambda _: invoice(park, tmp_path / "out"), range(3)))
    assert sorted(len(each.new) for each in runs) == [0, 0, 3]
    assert files_in(tmp_path / "out") == undisturbed


def test_only_an_issued_correction_gives_notes_and_each_year_has_its_series(park):
    invoice(park)
    write_park(park, (100, 150, 300), ("Kovárna", *NAMES[1:]))
    pending = invoice(park)
    assert (pending.new, list(pending.held)) == ([], [EANS[0]])
    assert f"only what was issued is invoiced: {EANS[1]}." in pending.notes[0]
    notes = invoice(closed(park), date="2026-04-20").new
    assert [(each.serial, each.type, each.customer, each.total) for each in notes] == [
        (4, "credit_note", "Mlýn", -with_vat(100)),
        (5, "invoice", "Kovárna", with_vat(100)),
        (6, "credit_note", HOSTILE, with_vat(150) - with_vat(200)),
    ]
    write_park(park, (100, 150, 310), ("Kovárna", *NAMES[1:]), series=7)
    [note] = invoice(closed(park), date="2026-04-21").new
    assert (note.number, note.corrects.number) == ("7202600001", NUMBERS[2])


def test_a_plan_is_issued_exactly_or_not_at_all(park):
    shown = invoice(park, dry_run=True)
    with pytest.raises(Refusal, match="issued nothing"):
        invoice(park, date="2026-04-11", plan=shown.plan)
    with pytest.raises(Refusal, match="issued nothing"):
        invoice(write_park(park, due_days=30), plan=shown.plan)
    issued = invoice(write_park(park), plan=shown.plan)
    assert (issued.new, issued.plan, len(issued.invoices)) == (shown.new, shown.plan, 3)
    with pytest.raises(Refusal, match="issued nothing"):
        invoice(park, plan=shown.plan)


@pytest.mark.parametrize(("supply", "net"), [("{per_mwh: 30000}", "2700.00"), ("null", "-302.83")])
def test_another_price_of_supply_gives_a_note_only_by_a_plan(tmp_path, supply, net):
    """100 kWh were sold at 3,000 Kč/MWh, with a tax of 28.30 Kč/MWh."""

    def sell(terms):
        sites = write_park(tmp_path) / "sites.yaml"
        content = yaml.safe_load(sites.read_text(encoding="utf-8"))
        content["sites"][1]["customers"][0]["supply"] = yaml.safe_load(terms)
        sites.write_text(yaml.safe_dump(content), encoding="utf-8")
        return tmp_path

    invoice(closed(sell("{per_mwh: 3000}")))
    unseen = invoice(sell(supply))
    assert (unseen.new, unseen.is_final) == ([], False)
    assert "price of supply is no longer" in unseen.held[EANS[0]][0]
    shown = invoice(tmp_path, dry_run=True)
    assert "only --plan issues them: 2026000004" in shown.notes[-1]
    assert [str(note.net) for note in invoice(tmp_path, plan=shown.plan).new] == [net]


def test_a_rate_that_was_changed_after_the_close_is_not_shown_beside_the_old_prices(park):
    sites = park / "sites.yaml"
    sites.write_text(sites.read_text(encoding="utf-8").replace("C02d", "C01d", 1), encoding="utf-8")
    invoiced = invoice(park)
    assert ([each.site for each in invoiced.new], invoiced.is_final) == (EANS[1:], False)
    assert "Close the month again first" in invoiced.held[EANS[0]][0]


def test_a_site_that_cannot_be_invoiced_leaves_no_gap(park):
    with open_folder(park) as workspace:
        workspace.hold(EANS[1], MONTH)
        first = invoice(park)
        assert ([each.number for each in first.new], list(first.held)) == (NUMBERS[:2], [EANS[1]])
        workspace.release(EANS[1], MONTH)
        workspace.lock(MONTH)
        assert "is locked" in invoice(park).held[EANS[1]][0]
        workspace.unlock(MONTH)
        invoice(park)
        assert [each.site for each in workspace.invoices(MONTH)] == [EANS[0], EANS[2], EANS[1]]


def test_a_name_that_looks_like_a_formula_or_markup_stays_text(park, tmp_path):
    invoice(park, tmp_path)
    page = (tmp_path / f"{NUMBERS[1]}.html").read_text(encoding="utf-8")
    assert "=1+1&lt;b&gt;&amp;" in page
    assert HOSTILE not in page
    assert HOSTILE in ElementTree.parse(tmp_path / f"{NUMBERS[1]}.isdoc").getroot().itertext()
    with (tmp_path / "invoices.csv").open(encoding="utf-8-sig") as file:
        row = list(csv.DictReader(file))[1]
    assert (row["customer"], row["name"]) == (f"'{HOSTILE}",) * 2


def test_numbers_are_not_given_again_by_another_ledger_or_to_another_company(park, undisturbed, tmp_path):
    with pytest.raises(Refusal, match="numbers that this ledger has not given"):
        invoice(park, tmp_path / "twin-out")
    assert files_in(tmp_path / "twin-out") == undisturbed
    invoice(park)
    with pytest.raises(Refusal, match="is that of the company 00000027"):
        invoice(write_park(park, company_id="00000019"))


def test_a_folder_with_another_months_documents_is_pointed_out(park, tmp_path):
    assert not any("other documents" in note for note in invoice(park, tmp_path).notes)
    (tmp_path / "2025000009.isdoc").touch()
    assert "lists only those of 2026-03" in invoice(park, tmp_path).notes[-1]


def test_the_issuer_is_the_folders_or_else_that_of_the_options(park, tmp_path, monkeypatch):
    options = (park / "gridsettle.yaml").rename(tmp_path / "options.yaml")
    with pytest.raises(Refusal, match="No issuer is known"):
        invoice(park)
    monkeypatch.setenv("GRIDSETTLE_OPTIONS", str(options))
    assert invoice(park, dry_run=True).new[0].issuer.name == "Areál Kocourkov s.r.o."
    assert invoice(write_park(park, name="Vlastní a.s.")).new[0].issuer.name == "Vlastní a.s."
    with pytest.raises(Refusal, match=r"gridsettle.yaml, row \d+: issuer.due_days"):
        invoice(write_park(park, due_days="a fortnight"))


def test_a_month_that_is_not_closed_and_a_mistyped_year_are_refused(tmp_path):
    park = write_park(tmp_path / "park")
    with pytest.raises(Refusal, match="Close the month first"):
        invoice(park)
    with pytest.raises(Refusal, match="Check the year"):
        invoice(closed(park), date="2206-04-10")
