"""`gridsettle demo`: what it shows, and that it never overwrites the user's work."""

import csv
import json
import shlex
import shutil
import sys
from collections import Counter, defaultdict
from decimal import ROUND_HALF_UP, Decimal

import pytest

from gridsettle.cli.main import main
from gridsettle.simulation.sample import BAKERY, BATTERY, COLD_STORE, FACTORY, MACHINE_SHOP, PARK

# (4.24): 1.5 times ČEZ Distribuce's monthly price at VN, which (4.18) sets at 281 823 Kč/MW.
OVERRUN_CZK_PER_KW = Decimal("1.5") * Decimal("281.823")


@pytest.fixture
def gridsettle(tmp_path, monkeypatch, capsys):
    """Runs a command line in an empty folder, and returns its status, output and errors."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        monkeypatch.setattr(sys, "argv", shlex.split(line))
        with pytest.raises(SystemExit) as stopped:
            main()
        return stopped.value.code, *capsys.readouterr()

    return run


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def command_in(text, name):
    [line] = (line for line in text.splitlines() if f"gridsettle {name}" in line)
    return line[line.index("gridsettle ") :]


def overrun_czk(folder, plan):
    """What the site's highest reading costs over its capacity, with nothing deducted."""
    with (folder / "readings.csv").open() as file:
        peak_kw = max(Decimal(row["import_kw"]) for row in csv.DictReader(file) if row["meter"] == plan.ean)
    return ((peak_kw - plan.annual_capacity_kw) * OVERRUN_CZK_PER_KW).quantize(Decimal("0.01"), ROUND_HALF_UP)


def amounts_in(folder):
    statements = map(json.loads, (folder / "statements.jsonl").read_text(encoding="utf-8").splitlines())
    amounts = defaultdict(Counter)
    for statement in statements:
        for line in statement["lines"]:
            amounts[statement["site"]][line["code"]] += Decimal(line["amount"])
    return amounts


def test_it_shows_an_overrun_that_an_activation_removed_and_one_that_stands(gridsettle, tmp_path):
    status, printed, errors = gridsettle("gridsettle demo")
    folder, prose = tmp_path / "demo", " ".join(printed.split())
    amounts = amounts_in(folder / "output")

    assert (status, errors) == (0, "")
    assert max(map(len, printed.splitlines())) <= 80
    assert f"would cost {overrun_czk(folder / 'input', FACTORY):,} Kč" in prose
    assert amounts[MACHINE_SHOP.ean]["capacity_overrun"] == overrun_czk(folder / "input", MACHINE_SHOP)
    assert [ean for ean, lines in amounts.items() if lines.keys() & {"capacity_overrun", "capacity_excess"}] == [
        MACHINE_SHOP.ean
    ]
    assert not any(code.startswith("capacity") for code in amounts[BATTERY.ean])
    assert amounts[BAKERY.ean]["capacity_fixed"] == 1329  # ČEZ Distribuce's C25d up to 3 × 63 A
    assert amounts[COLD_STORE.ean]["power_factor"] > 0
    assert all(f"{sum(lines.values()):,}" in printed for lines in amounts.values())
    assert (folder / "output" / f"part24-{PARK.ean}-2026-03.csv").exists()


def test_the_line_that_it_prints_gives_the_same_files(gridsettle, tmp_path):
    _, printed, _ = gridsettle("gridsettle demo --out 'Moje složka [1]'")
    folder = tmp_path / "Moje složka [1]"

    assert gridsettle(command_in(printed, "settle"))[0] == 0
    assert files_in(folder / "my-output") == files_in(folder / "output")


def test_the_line_names_the_program_as_it_was_started_when_that_is_not_on_path(gridsettle):
    _, printed, _ = gridsettle(".venv/bin/gridsettle demo")
    assert "  .venv/bin/gridsettle settle demo/input --month 2026-03 --out demo/my-output --html\n" in printed


def test_it_ends_with_a_statement_an_invoice_and_the_way_to_the_console(gridsettle, tmp_path):
    _, printed, _ = gridsettle("gridsettle demo")
    paths = (line.strip() for line in printed.splitlines() if line.endswith(".html"))
    page, invoice = ((tmp_path / path).read_text(encoding="utf-8") for path in paths)
    assert "demo/invoices/2026000001.html\n" in printed and printed.endswith("gridsettle serve demo/input\n")
    assert all(text in invoice for text in ("Faktura – daňový doklad", "Ukázková pekárna s.r.o.", "QR Platba"))
    assert "a předpisem 14/2025" in invoice
    assert "bakery" not in invoice
    assert f"{sum(amounts_in(tmp_path / 'demo' / 'output')[FACTORY.ean].values()):,}" in page
    assert "Deducted balancing" in page


def test_it_runs_again_over_its_own_files_and_keeps_others(gridsettle, tmp_path):
    first = gridsettle("gridsettle demo")
    (tmp_path / "demo" / "notes.txt").write_text("mine")
    before = files_in(tmp_path)
    shutil.rmtree(tmp_path / "demo" / "input")

    assert gridsettle("gridsettle demo") == first
    assert files_in(tmp_path) == before


def test_without_the_activations_the_factory_pays_and_the_demo_keeps_off(gridsettle, tmp_path):
    gridsettle("gridsettle demo")
    folder = tmp_path / "demo"
    (folder / "input" / "activations.csv").unlink()

    status, _, errors = gridsettle("gridsettle demo")

    assert status == 2
    assert gridsettle(command_in(errors, "settle"))[0] == 0
    assert amounts_in(folder / "my-output")[FACTORY.ean]["capacity_overrun"] == overrun_czk(folder / "input", FACTORY)
    assert gridsettle(command_in(errors, "demo"))[0] == 0
    assert (tmp_path / "demo-2" / "input" / "activations.csv").exists()


@pytest.mark.parametrize("name", ["input/sites.yaml", "input/my-meter.csv", "output/charges.csv"])
def test_a_file_that_was_edited_or_added_is_never_overwritten(gridsettle, tmp_path, name):
    gridsettle("gridsettle demo")
    (tmp_path / "demo" / name).write_text("mine")
    before = files_in(tmp_path)

    status, _, errors = gridsettle("gridsettle demo")

    assert status == 2
    assert "has changed since the demo wrote it" in errors
    assert files_in(tmp_path) == before


@pytest.mark.parametrize("name", ["input/sites.yaml", "output/statements.jsonl", "input"])
def test_a_folder_that_is_not_its_own_is_left_alone(gridsettle, tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("mine")
    before = files_in(tmp_path)

    status, _, errors = gridsettle("gridsettle demo --out .")

    assert status == 2
    assert "the demo did not write this" in errors
    assert command_in(errors, "demo") == "gridsettle demo --out demo-2"
    assert files_in(tmp_path) == before
