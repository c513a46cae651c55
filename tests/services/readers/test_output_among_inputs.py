"""Files that gridsettle wrote, or that are named like them, inside the input folder."""

import shutil

import pytest

from tests.services.reports.folders import MARCH, OTHER, PEAK, SITE, load, run, site, write


def test_a_part_23_that_settle_left_there_is_not_read_but_a_received_one_is(tmp_path):
    write(tmp_path, [site(expects=["part23"])], load(), down=[(SITE, PEAK, 100)])
    settle = "settle", tmp_path, "--month", MARCH, "--out"
    assert run(*settle, tmp_path / "sent", "--part23").status == 0

    waiting = run(*settle, tmp_path / "out")
    assert waiting.status == 3 and "sent/: gridsettle's own output, so not read." in waiting.errors

    (tmp_path / "received").mkdir()
    shutil.copy(tmp_path / "sent" / f"part23-cez-{MARCH}.csv", tmp_path / "received")
    done = run(*settle, tmp_path / "out")
    assert done.status == 0 and f"received/part23-cez-{MARCH}.csv: received Part 23" in done.errors


def test_the_note_says_that_a_file_has_nothing_for_the_month(tmp_path):
    done = run("settle", write(tmp_path / "in", [site()], load()), "--month", "2026-04", "--out", tmp_path / "out")
    assert "no values in the month asked for" in done.errors


@pytest.mark.parametrize(("lang", "dialect"), [("en", "standard"), ("cs", "cs")])
def test_a_copy_of_the_charges_or_the_workbook_is_not_taken_for_meter_data(tmp_path, lang, dialect):
    folder = write(tmp_path / "in", [site(), site(OTHER)], load(at={PEAK: 600}), load(OTHER, at={PEAK: 700}))
    settle = "settle", folder, "--month", MARCH, "--xlsx", "--lang", lang, "--csv-dialect", dialect, "--out"
    run(*settle, tmp_path / "out")
    for name in ("charges.csv", "statements.xlsx"):
        shutil.copy(tmp_path / "out" / name, folder / f"old {name}")
    done = run(*settle, tmp_path / "again")
    assert done.status == 0 and done.errors.count({"en": "gridsettle's own output", "cs": "vlastní výstup"}[lang]) == 2
