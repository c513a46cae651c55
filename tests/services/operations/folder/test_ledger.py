"""A folder's ledger: closes, corrections, what it keeps, and files that have gone."""

import json
from decimal import Decimal

import pytest

import gridsettle
from devtools.installation import files_in
from gridsettle_tariffs.electricity.prices.book import book_for, export_book
from tests.samples import MARCH, PARK, PEAK, TENANT, WORKS, bill, bill_over_input, read_lines, site, write_folder

MONTH = "2026-03"


@pytest.fixture
def folder(tmp_path):
    return write_folder(tmp_path / "in", [site()], {WORKS: (300, 500)}, {WORKS: 20})


@pytest.fixture
def workspace(folder):
    with gridsettle.open_folder(folder) as opened:
        yield opened


@pytest.fixture
def cheaper(tmp_path):
    book = tmp_path / "book.yaml"
    book.write_text(export_book(book_for(MARCH)).replace("106.22", "100"), encoding="utf-8")
    return book


def test_a_close_issues_what_settle_does_and_a_changed_file_is_a_correction(run, folder, tmp_path):
    here = ("--folder", folder, "--month", MONTH)
    assert run("status", *here)[0] == run("close", *here, "--dry-run")[0] == 0
    assert not (folder / "gridsettle.db").exists()
    assert "issued 1 statement(s) and 1 report(s)" in run("close", *here, "--reason", "March", "--actor", "billing")[1]
    assert "nothing to issue" in run("close", *here)[1]
    run("export", *here, "--out", tmp_path / "exported", "--html")
    assert "gridsettle.db" not in run("settle", folder, "--month", MONTH, "--out", tmp_path / "settled", "--html")[2]
    assert files_in(tmp_path / "exported") == files_in(tmp_path / "settled")

    write_folder(folder, [site()], {WORKS: (300, 600)}, {WORKS: 20})
    delta = bill(300, 600, balancing_kw=20) - bill(300, 500, balancing_kw=20)
    assert Decimal(json.loads(run("status", *here, "--json")[1])["systems"]["cez"]["pending_czk"]) == delta
    closed = json.loads(run("close", *here, "--json")[1])
    history = map(json.loads, run("history", *here, "--site", WORKS, "--json")[1].splitlines())
    assert [(s["status"], s["causes"]) for s in history] == [("final", []), ("corrected", ["reading"])]
    first, second = map(json.loads, run("runs", "--folder", folder, "--json")[1].splitlines())
    assert (first["actor"], first["reason"], first["reports"]) == ("billing", "March", 1)
    assert (second["id"], second["statements"], Decimal(second["delta"])) == (closed["run"], 1, delta)
    assert "billing" in run("runs", *here)[1]


def test_an_old_revision_is_shown_as_it_was_after_the_files_have_changed(run, workspace, folder, tmp_path, cheaper):
    explain = ("explain", folder, "--month", MONTH, "--site", WORKS)
    workspace.close(MONTH)
    workspace.export(MONTH, out=tmp_path / "then", html=True)
    explained = run(*explain)[1]
    write_folder(folder, [site(capacity_kw=700)], {WORKS: (200, 900)}, {WORKS: 50})
    workspace.close(MONTH, prices=cheaper)
    assert run(*explain, "--revision", 2)[1] == run(*explain)[1] != explained

    (folder / "readings.csv").write_text("not even a table")
    (folder / "sites.yaml").unlink()
    assert run(*explain, "--revision", 1)[:2] == (0, explained)
    assert (
        run("export", "--folder", folder, "--month", MONTH, "--revision", 1, "--out", tmp_path / "now", "--html")[0]
        == 0
    )
    now = files_in(tmp_path / "now")
    assert now.pop("partial.txt") and now == files_in(tmp_path / "then")
    assert "has a revision 3" in run(*explain, "--revision", 3)[2]


def test_review_holds_locks_and_plans(run, workspace, folder):
    here = ("--folder", folder, "--month", MONTH)
    write_folder(folder, [site()], {WORKS: (300, 9000)})
    assert run("close", *here)[0] == run("explain", folder, "--month", MONTH, "--site", WORKS)[0] == 3
    assert "waits for a review" in run("status", *here)[1]
    stale = workspace.close(MONTH, accept=WORKS, dry_run=True).plan
    write_folder(folder, [site()], {WORKS: (300, 8000)})
    assert run("close", *here, "--accept", WORKS, "--plan", stale)[0] == 2

    assert run("hold", WORKS, *here, "--reason", "disputed")[0] == 0
    assert "gridsettle release" in run("close", *here, "--accept", WORKS)[2]
    assert run("release", WORKS, *here)[0] == run("lock", *here)[0] == 0
    assert "gridsettle unlock" in run("close", *here)[2] and "Locked by" in run("status", *here)[1]
    assert run("unlock", *here)[0] == 0
    assert run("unlock", *here)[0] == run("hold", PARK, *here)[0] == 2
    assert workspace.history(WORKS, MONTH) == []
    assert workspace.close(MONTH, plan=workspace.close(MONTH, dry_run=True).plan).delta() == bill_over_input(8000)


def test_a_file_of_readings_that_has_gone_credits_nothing_even_where_gaps_are_allowed(workspace, folder):
    workspace.close(MONTH, allow_gaps=True)
    kept = (folder / "readings.csv").read_bytes()
    (folder / "readings.csv").unlink()
    closed = workspace.close(MONTH)
    assert not closed.statements and "no longer in the folder" in closed.held[WORKS][0]
    assert workspace.status(MONTH).systems["cez"].missing == {WORKS: MARCH.slots}
    (folder / "renamed.csv").write_bytes(kept)
    closed = workspace.close(MONTH)
    assert closed.is_final and not closed.statements


def test_activations_are_corrected_in_their_file_and_not_by_its_loss(workspace, folder):
    workspace.close(MONTH)
    (folder / "activations.csv").unlink()
    closed = workspace.close(MONTH)
    assert (closed.held.keys(), closed.run) == ({WORKS, "Part 23 of cez"}, None)
    assert "activations.csv is gone" in closed.held[WORKS][0]
    assert not workspace.close(MONTH, part23=True).reports
    assert workspace.close(MONTH, accept=WORKS, dry_run=True).is_final

    (folder / "activations.csv").write_text(f"ean,start,direction,delivered_kw\n{WORKS},{PEAK},up,5")
    closed = workspace.close(MONTH)
    assert (closed.delta(), len(closed.reports)) == (bill(300, 500) - bill(300, 500, balancing_kw=20), 1)


def test_a_file_of_sites_that_has_gone_credits_none_of_them(workspace, folder):
    write_folder(folder, [site(PARK, role="lds")], {PARK: (700, 900), TENANT: (300, 500)}, {TENANT: 100})
    (folder / "tenants.yaml").write_text(json.dumps({"sites": [site(TENANT, operator=PARK)]}))
    assert workspace.close(MONTH).is_final
    (folder / "tenants.yaml").unlink()
    closed = workspace.close(MONTH)
    assert not (closed.statements or closed.reports) and closed.held.keys() >= {PARK, TENANT}

    (folder / "tenants.yaml").write_text(json.dumps({"sites": [{"ean": TENANT, "cancelled": True}]}))
    assert workspace.close(MONTH).is_final
    assert workspace.history(TENANT, MONTH)[-1].total == 0


def test_a_site_that_is_left_out_of_its_file_is_credited_only_once_that_is_accepted(workspace, folder):
    write_folder(folder, [site(), site(PARK)], {WORKS: (300, 500), PARK: (300, 300)}, {WORKS: 20})
    workspace.close(MONTH)
    write_folder(folder, [site()], {WORKS: (300, 500)}, {WORKS: 20})
    closed = workspace.close(MONTH)
    assert not closed.statements and "neither its entry nor its cancellation" in closed.held[PARK][0]
    assert workspace.close(MONTH, accept=PARK).delta() == -bill()


NEWER = {
    "reading.csv": f"meter,start,import_kw,version\n{WORKS},{PEAK},600,1",
    "activation.csv": f"ean,start,direction,delivered_kw,version\n{WORKS},{PEAK},down,5,1",
    "contract.yaml": json.dumps({"sites": [site(capacity_kw=900, version=2)]}),
    "cancellation.yaml": json.dumps({"sites": [{"ean": WORKS, "cancelled": True, "version": 2}]}),
}


@pytest.mark.parametrize("file", NEWER)
def test_a_correction_is_not_undone_by_the_loss_of_its_file(workspace, folder, file):
    workspace.close(MONTH)
    (folder / file).write_text(NEWER[file])
    assert len(workspace.close(MONTH).statements) == 1
    (folder / file).unlink()
    closed = workspace.close(MONTH)
    assert not (closed.statements or closed.reports) and f"{file} is gone" in closed.held[WORKS][0]
    workspace.close(MONTH, accept=WORKS)
    assert workspace.history(WORKS, MONTH)[-1].total == bill(300, 500, balancing_kw=20)


def test_a_file_that_is_replaced_under_another_name_is_a_correction(workspace, folder):
    workspace.close(MONTH)
    write_folder(folder, [site()], {WORKS: (300, 450)}, {WORKS: 20})
    (folder / "readings.csv").rename(folder / "readings (1).csv")
    assert workspace.close(MONTH).delta() == bill(300, 450, balancing_kw=20) - bill(300, 500, balancing_kw=20)


def test_a_folder_that_is_one_level_off_bills_nothing_again(run, workspace, folder):
    workspace.close(MONTH)
    for other in (folder.parent, write_folder(folder / "march", [site()], {WORKS: (300, 500)})):
        status, _, said = run("close", "--folder", other, "--month", MONTH)
        assert status == 2 and "could bill its months again" in said and not (other / "gridsettle.db").exists()


def test_an_output_folder_is_taken_in_and_nothing_is_billed_again(run, workspace, folder, tmp_path, cheaper):
    gridsettle.settle(folder, MONTH, prices=cheaper, out=tmp_path / "1")
    write_folder(folder, [site()], {WORKS: (300, 600)}, {WORKS: 30})
    second = gridsettle.settle(folder, MONTH, prices=cheaper, previous=tmp_path / "1", out=tmp_path / "2")
    taking = ("take-in", tmp_path / "1", tmp_path / "2", "--folder", folder, "--month", MONTH)

    assert "Repeat that run's --prices" in run(*taking)[2] and workspace.runs() == []
    assert "took in 2 statement(s) and 2 report(s)" in run(*taking, "--prices", cheaper)[1]
    assert "already" in run(*taking, "--prices", cheaper)[2]
    assert workspace.close(MONTH).run is None
    assert workspace.export(MONTH).reports == second.reports
    assert workspace.explain(WORKS, MONTH, revision=2).statement == second.statements[0]
    with pytest.raises(gridsettle.Refusal, match="not in the ledger"):
        workspace.explain(WORKS, MONTH, revision=1)

    write_folder(folder, [site()], {WORKS: (300, 600)}, {WORKS: 40})
    [third] = workspace.close(MONTH).parsed_statements()
    assert (third.revision, third.delta) == (3, bill(300, 600, balancing_kw=40) - bill(300, 600, balancing_kw=30))


def test_saved_flags_stand_in_for_those_that_are_not_given(run, folder, tmp_path, cheaper):
    cheaper.rename(folder / "book.yaml")
    saved = "as: cez\nlang: cs\nhtml: true\nprices: book.yaml\nreview-above-czk: 10\n"
    (folder / "gridsettle.yaml").write_text(saved, encoding="utf-8-sig")
    here, page = ("--folder", folder, "--month", MONTH), tmp_path / "out" / "pages" / "index.html"
    assert "vystaveno 1 vyúčtování" in run("close", *here)[1]
    run("export", *here, "--out", tmp_path / "out")
    [issued] = read_lines(tmp_path / "out" / "statements.jsonl")
    assert (
        Decimal(issued["total"])
        == gridsettle.settle(folder, MONTH).statements[0].total
        < bill(300, 500, balancing_kw=20)
    )
    assert 'lang="cs"' in page.read_text(encoding="utf-8")
    run("settle", folder, "--month", MONTH, "--out", tmp_path / "out", "--lang", "en")
    assert 'lang="en"' in page.read_text(encoding="utf-8")

    (folder / "book.yaml").write_text(export_book(book_for(MARCH)), encoding="utf-8")
    assert "nothing to issue" in run("close", *here, "--lang", "en")[1]
    assert "over the threshold of 10 Kč" in run("close", *here, "--lang", "en", "--prices", folder / "book.yaml")[2]
    (folder / "gridsettle.yaml").write_text("as: cez\nlanguage: cs\n")
    assert "gridsettle.yaml, row 2: language" in run("close", *here)[2]


def test_a_loaded_book_prices_the_open_months_and_no_closed_one(run, workspace, folder, cheaper):
    at_its_prices = gridsettle.settle(folder, MONTH, prices=cheaper).statements[0].total
    assert run("prices", "load", cheaper, "--folder", folder, "--actor", "billing")[0] == 0
    cheaper.unlink()
    assert "book.yaml, loaded by billing" in run("prices", "loaded", "--folder", folder)[1]
    assert workspace.status(MONTH).systems["cez"].pending_czk == at_its_prices
    assert workspace.explain(WORKS, MONTH).statement.total == at_its_prices
    assert workspace.close(MONTH).delta() == at_its_prices < bill(300, 500, balancing_kw=20)

    assert "2026-03 is closed at the prices of" in workspace.prices_load("2026").notes[-1]
    assert workspace.close(MONTH).run is None
    assert "Mend the file" in run("void", "readings/0/1", "--reason", "wrong", "--folder", folder)[2]


def test_an_export_among_the_inputs_is_never_read_as_input(workspace, folder):
    workspace.close(MONTH)
    with pytest.raises(gridsettle.Refusal, match="among the inputs"):
        workspace.export(MONTH, out=folder)
    (folder / "march").mkdir()
    (folder / "readings.csv").rename(folder / "march" / "readings.csv")
    with pytest.raises(gridsettle.Refusal, match="holds the input file march/readings"):
        workspace.export(MONTH, out=folder / "march")
    (folder / "march" / "readings.csv").rename(folder / "readings.csv")
    for _ in range(2):
        workspace.export(MONTH, out=folder / "out", part23=True)
    write_folder(folder, [site()], {WORKS: (300, 500)}, {WORKS: 50})
    assert workspace.close(MONTH).delta() == bill(300, 500, balancing_kw=50) - bill(300, 500, balancing_kw=20)
