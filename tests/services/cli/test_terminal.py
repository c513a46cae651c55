"""The command as a shell runs it: its help, its encoding, and a reader that stops reading."""

import os
import re
import subprocess
import sys

from gridsettle.cli.main import _worded
from tests.services.reports.folders import MARCH, PEAK, SITE, load, run, site, write

GRIDSETTLE = (sys.executable, "-c", "from gridsettle.cli.main import main; main()")


def test_help_starts_with_demo_and_settle_and_leaves_no_command_outside_a_panel():
    text = re.sub(r"\x1b\[[0-9;]*m", "", run("--help").out)
    assert re.findall(r"^│ ([a-z][a-z-]+) ", text, re.MULTILINE)[:5] == ["demo", "settle", "serve", "init", "check"]
    assert re.findall(r"╭─ (.+?) ─", text) == [
        *("Options", "Start here", "Prepare the input", "Ask about a statement"),
        "Issue a month, in a folder or with the service",
        *("With Kafka and Redis", "Price books and other regulated prices"),
    ]


def test_printing_a_table_loads_no_settlement_code():
    code = "import sys, gridsettle.cli.terminal; print(*sorted(m for m in sys.modules if m.startswith('gridsettle')))"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    old_paths = [f"gridsettle_contracts{name}" for name in ("", ".released", ".released.finder", ".released.names")]
    sentences = [f"gridsettle_contracts.sentences{name}" for name in ("", ".catalogues", ".sentence")]
    assert loaded == ["gridsettle", "gridsettle.cli", "gridsettle.cli.terminal", *old_paths, *sentences]


def test_output_is_utf8_where_the_locale_lacks_its_letters(tmp_path):
    write(tmp_path, [site(name="Pila Žďár")], load(kvar=300))
    arguments = "explain", tmp_path, "--month", MARCH, "--site", SITE
    done = subprocess.run(
        [*GRIDSETTLE, *arguments], capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1250"}
    )
    assert done.returncode == 0, done.stderr
    assert "Pila Žďár" in done.stdout.decode() and "tg φ" in done.stdout.decode()


def test_settle_writes_its_files_even_if_nobody_reads_its_notes(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    arguments = "settle", write(tmp_path / "in", [site()], load()), "--month", MARCH, "--out", tmp_path / "out"
    done = subprocess.run([*GRIDSETTLE, *arguments], stdout=subprocess.DEVNULL, stderr=writing)
    os.close(writing)
    assert done.returncode == 0
    assert SITE in (tmp_path / "out" / "statements.jsonl").read_text()


def test_a_folder_that_cannot_be_made_is_named_in_plain_words(tmp_path):
    out = write(tmp_path / "in", [site()], load()) / "sites.yaml" / "out"
    arguments = "settle", tmp_path / "in", "--month", MARCH, "--out", out
    done = subprocess.run([*GRIDSETTLE, *arguments], capture_output=True, encoding="utf-8")
    assert done.returncode == 1 and done.stderr.endswith(f"{out}: Not a directory.\n")


def test_a_provisional_statement_has_its_other_warnings_told_and_each_only_once(tmp_path):
    folder = write(tmp_path / "in", [site()], load(at={PEAK: None}, kvar=""))
    errors = run("settle", folder, "--month", MARCH, "--out", tmp_path / "out").errors
    assert errors.count("power factor could not be checked") == errors.count("missing at the meter") == 1


def test_a_file_that_windows_has_locked_is_named_rather_than_its_replacement():
    locked = PermissionError(13, "Access is denied", "out/.new", None, "out/charges.csv")
    assert (
        _worded(locked)
        == "out/charges.csv: Access is denied. If it is open in Excel, close it, and run the command again."
    )
