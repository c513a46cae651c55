"""Parts 23 under gridsettle's own names, inside the input folder."""

import shutil

from tests.services.reports.folders import MARCH, PEAK, SITE, load, run, site, write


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
