"""`gridsettle prices`."""

import json

import pytest
import typer
from typer.testing import CliRunner

from gridsettle.cli.commands import prices
from gridsettle_contracts.errors import Refusal


def run(*arguments):
    app = typer.Typer()
    prices.register(app)
    result = CliRunner().invoke(app, ["prices", *map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result


def test_show_lists_what_applies_to_an_operator_and_voltage():
    rows = [
        " ".join(line.split())
        for line in run("show", "2026-03", "--operator", "pre", "--voltage", "vn").stdout.splitlines()
    ]
    assert rows[0] == "13/2025, amended by 15/2025: 2026-01 to 2026-05"
    assert [row for row in rows if "capacity" in row] == [
        "distribution capacity_annual pre VN 271093 Kč/MW/month 4.18",
        "distribution capacity_monthly pre VN 299351 Kč/MW/month 4.18",
    ]


def test_show_takes_the_law_of_a_day_and_prints_json():
    shown = json.loads(run("show", "2026-03", "--law-as-of", "2025-12-01", "--all", "--json").stdout)
    values = {entry["name"]: entry["value"] for entry in shown["entries"]}
    assert (shown["book"], values["renewables_input"], values["lds_booking"]) == ("13/2025", "45998.22", "0.8")


def test_a_year_says_when_its_book_changes():
    assert "It changes in 2025-09, 2025-10." in run("show", "2025").stderr


def test_diff():
    (fee,) = json.loads(run("diff", "2025-08", "2025-09", "--json").stdout)
    assert (fee["name"], fee["old"], fee["new"], fee["percent"]) == ("regulator_fee", "2.39", "4", "+67.4")  # 4 / 2.39
    changed = {
        (each["name"], each["old"], each["new"]) for each in json.loads(run("diff", "2026", "2027", "--json").stdout)
    }
    assert {("reserved_capacity", "applies", None), ("demand_tariffs", None, "applies")} <= changed


def test_next_years_book_from_an_export(tmp_path):
    path = tmp_path / "2028.yaml"
    run("export", "2027", "--for-year", "2028", "--out", path)
    assert "are the same" in run("diff", "2027", path).stdout
    assert "2028-01 to 2028-12, not binding" in run("check", path).stdout
    path.write_text(path.read_text("utf-8").replace("'164.24'", "170"), "utf-8")
    assert "five times system_services is 850" in run("check", path).stdout
    with pytest.raises(Refusal, match="may hold your edits"):
        run("export", "2027", "--out", path)


def test_export_prints_a_book_that_passes_the_check(tmp_path):
    (tmp_path / "book.yaml").write_bytes(run("export", "2026-03").stdout_bytes)
    assert "they agree" in run("check", tmp_path / "book.yaml").stdout


@pytest.mark.parametrize(
    ("name", "words"), [("2026-13", "not a month"), ("2019", "no price book"), ("no.yaml", "cannot be read")]
)
def test_a_book_that_is_not_there(name, words):
    with pytest.raises(Refusal, match=words):
        run("show", name)
