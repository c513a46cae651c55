"""A year or a range of months in one run."""

import polars as pl
import pytest

import gridsettle
from devtools.installation import files_in
from gridsettle.operations.watching import Watcher
from gridsettle_contracts.months import Month
from tests.samples import WORKS, bill, site, write_folder

FEBRUARY = Month(2026, 2)


@pytest.fixture
def folder(tmp_path):
    made = write_folder(tmp_path / "in", [site()], {WORKS: (300, 500)})
    rows = (f"{WORKS},{FEBRUARY.stamp_of(slot)},100\n" for slot in range(FEBRUARY.slots))
    (made / "february.csv").write_text("meter,start,import_kw\n" + "".join(rows))
    return made


def test_each_month_has_a_subfolder_beside_one_workbook(run, folder, tmp_path):
    assert run("settle", folder, "--month", "2026", "--out", tmp_path / "year")[0] == 0
    assert sorted(path.name for path in (tmp_path / "year").iterdir()) == ["2026-02", "2026-03", "statements.xlsx"]
    run("settle", folder, "--month", "2026-03", "--out", tmp_path / "march")
    assert files_in(tmp_path / "year" / "2026-03") == files_in(tmp_path / "march")
    assert pl.read_excel(tmp_path / "year" / "statements.xlsx")["Month"].to_list() == ["2026-02", "2026-03"]

    assert run("close", "--folder", folder, "--month", "2026")[1].count("issued 1 statement") == 2
    assert run("export", "--folder", folder, "--month", "2026-02..2026-03", "--out", tmp_path / "exported")[0] == 0
    assert files_in(tmp_path / "exported") == files_in(tmp_path / "year")

    write_folder(folder, [site()], {WORKS: (300, 600)})
    corrected = gridsettle.settle(folder, "2026", previous=tmp_path / "year").statements
    assert ([s.revision for s in corrected], corrected[1].delta) == ([1, 2], bill(300, 600) - bill(300, 500))


def test_the_files_are_read_once_and_a_locked_month_is_passed_by(folder):
    readings = []
    with gridsettle.open_folder(folder, watcher=Watcher(tell=readings.append)) as workspace:
        workspace.lock("2026-02")
        closed = workspace.close("2026-01..2026-03")
        assert (len(readings), list(closed.statements)) == (1, [f"{WORKS}/2026-03/1"])
        assert list(closed.held) == [f"{WORKS}/2026-01"]
        workspace.export("2026")
        assert len(readings) == 2


@pytest.mark.parametrize(
    ("months", "cause"),
    [("2025", "no input for 2025"), ("2026-03..2026-02", "earlier one first"), ("2026-03..", "not a month")],
)
def test_a_range_with_no_months_is_refused(folder, months, cause):
    with pytest.raises(gridsettle.Refusal, match=cause):
        gridsettle.settle(folder, months)


def test_a_folder_that_cannot_be_read_is_refused_once(run, folder):
    (folder / "sites.yaml").write_text("sites: [")
    code, *printed = run("close", "--folder", folder, "--month", "2026-01..2026-03")
    assert (code, "".join(printed).count("not valid YAML")) == (2, 1)
