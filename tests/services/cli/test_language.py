"""The command line in Czech."""

import json
import re
import sys

import pytest

from gridsettle.cli.main import main
from gridsettle.reports.wording.language import language
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence, counted
from tests.samples import WORKS, bill, site, write_folder

ENGLISH = re.compile(r"\b(the|is|not|of|and|for|in|has|with|site|month|row|statement|total)\b", re.IGNORECASE)
MONTH = "--month", "2026-03"


@pytest.fixture
def gridsettle(monkeypatch, capsys):
    """Through `main`, which prints the refusals."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["gridsettle", *map(str, arguments)])
        monkeypatch.setattr("gc.set_threshold", lambda *_: None)
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code or 0, *capsys.readouterr()

    return run


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write_folder(tmp_path / "data", [site(capacity_kw=2400)], {WORKS: (300, 500)}).relative_to(tmp_path)


def test_an_analysts_commands_print_no_english(gridsettle, folder):
    here, one = ("--folder", folder, *MONTH), ("--site", WORKS)
    (folder.parent / "faktura.csv").write_text("Položka;Částka bez DPH\nPoužití sítí;1 000,50\nPoštovné;20\n", "utf-8")
    printed = {}
    for command in [
        ("check", folder),
        ("init", folder),
        ("settle", folder, *MONTH, "--out", "vystup"),
        ("hold", WORKS, *here, "--reason", "reklamace"),
        ("status", *here),
        ("release", WORKS, *here),
        ("close", *here),
        ("lock", *here),
        ("close", *here, "--allow-gaps"),
        ("unlock", *here),
        ("history", *here, *one),
        ("runs", "--folder", folder),
        ("export", *here, "--out", "vystup"),
        ("invoice", *here, "--dry-run"),
        ("balance", *here),
        ("explain", folder, *MONTH, *one),
        ("audit", folder, "--invoice", "faktura.csv", *MONTH, *one),
        ("advise", folder, *one),
    ]:
        _, out, err = gridsettle(*command, "--lang", "cs")
        printed.setdefault(command[0], out + err)
        without_names = re.sub(r"`.*?`|„.*?“|--\S+", "", out + err, flags=re.DOTALL)
        assert out + err and not ENGLISH.search(without_names), out + err

    total = f"{bill(300, 500, capacity_kw=2400):,}".replace(",", " ").replace(".", ",")
    assert f"1 vyúčtování za březen 2026, {total} Kč bez DPH" in printed["settle"]
    assert "kapacita 2 400 kW (hlavní vedení VN) je vyšší než rezervovaný příkon 2 000 kW" in printed["close"]
    assert "1. 3. 2026 00:00 až 1. 4. 2026 00:00" in printed["check"]


def test_a_refusal_has_its_file_row_cause_and_remedy_in_czech(gridsettle, folder):
    (folder / "sites.yaml").write_text(
        f"sites:\n- ean: {WORKS}\n  operator: cez\n  rol: lds\n  feeds:\n  - voltage: VN\n    annual_capacity_kw: -5\n"
    )
    status, _, err = gridsettle("check", folder, "--lang", "cs")
    assert (status, err.splitlines()) == (
        2,
        [
            "sites.yaml, řádek 4: rol: neznámý klíč. Neměli jste na mysli role?",
            "sites.yaml, řádek 7: feeds.annual_capacity_kw: hodnota musí být nejméně 0",
        ],
    )
    assert gridsettle("check", folder)[2].splitlines() == [
        "sites.yaml, row 4: rol: unknown key. Did you mean role?",
        "sites.yaml, row 7: feeds.annual_capacity_kw: Input should be greater than or equal to 0",
    ]


def test_the_flag_comes_before_the_variable_and_that_before_the_folder(gridsettle, folder, monkeypatch):
    def said(*flags):
        return gridsettle("runs", "--folder", folder, *flags)[2].strip()

    english, czech = "No close is on record.", "Není zaznamenána žádná uzávěrka."
    assert said() == english
    (folder / "gridsettle.yaml").write_text("lang: cs\n")
    assert said() == czech
    monkeypatch.setenv("GRIDSETTLE_LANG", "en")
    assert (said(), said("--lang", "cs")) == (english, czech)


def test_json_is_the_same_in_both_languages(gridsettle, tmp_path):
    folder = write_folder(tmp_path / "data", [site()], {WORKS: (300, None)})
    for command in (("status",), ("close", "--dry-run")):
        english, czech = (
            gridsettle(*command, "--folder", folder, *MONTH, "--json", "--lang", tag)[1] for tag in ("en", "cs")
        )
        assert czech == english and "missing" in json.dumps(json.loads(czech))


def test_one_call_says_a_refusal_and_leaves_the_users_text_alone():
    cause = Sentence("typed:not_number", text="'{1.5}'")
    refusal = Refusal(Problem(cause, "the month.csv", 1200, Sentence("typed:split")), "as it is")
    assert language("cs").sentence(refusal) == "the month.csv, řádek 1200: '{1.5}' není číslo. Rozdělte jej.\nas it is"
    assert [language("cs").sentence(counted(n, "site")) for n in (1, 3, 5)] == ["1 místo", "3 místa", "5 míst"]


def test_init_writes_its_hints_in_czech_and_check_reads_the_file(gridsettle, folder):
    (folder / "sites.yaml").unlink()
    assert gridsettle("init", folder, "--lang", "cs")[0] == 0
    assert "nejvyšší odběr v souborech je 500 kW" in (folder / "sites.yaml").read_text("utf-8")
    assert "feeds.voltage: je třeba ještě vyplnit" in gridsettle("check", folder, "--lang", "cs")[2]
