"""`convert`, `init` and `check`, and the progress bar."""

import io
import re
import sys
from datetime import date

import pytest

from gridsettle.cli import progress
from gridsettle.readers.folder import read_folder
from gridsettle_contracts.errors import Refusal
from tests.services.readers import samples
from tests.services.readers.samples import METER, OTHER, SITES, at, day_of, own_rows, write_rows

FEBRUARY = day_of(date(2026, 2, 1), days=28)


def test_convert_prints_the_readings_csv_and_says_what_it_read(tmp_path, run):
    status, printed, said = run("convert", samples.cez_old(tmp_path, day_of(samples.AUTUMN_DAY)))
    assert (status, printed) == (0, samples.own(tmp_path, day_of(samples.AUTUMN_DAY)).read_text())
    assert "ČEZ Distribuce export" in said


def test_convert_keeps_ranks(tmp_path, run):
    text = (
        "meter,start,import_kw,export_kw,status,version,cancelled\n"
        f"{METER},2026-03-01T00:00+01:00,100,,estimated,0,false\n"
        f"{METER},2026-03-01T00:00+01:00,,0.001,measured,2,false\n"
        f"{METER},2026-03-01T00:15+01:00,0,,measured,1,true\n"
    )
    (tmp_path / "r.csv").write_text(text)
    assert run("convert", tmp_path / "r.csv")[1] == text


def test_convert_picks_a_meter_and_never_renames_one(tmp_path, run):
    path = samples.edc(tmp_path, day_of())
    assert OTHER not in run("convert", path, "--meter", METER)[1]
    status, printed, said = run("convert", path, "--meter", samples.ean(9))
    assert (status, printed) == (2, "") and f"but of {METER}" in said


@pytest.mark.parametrize(("flags", "cause"), [([], "no such file"), (["--stamps", "ends"], "Did you mean end")])
def test_convert_refuses_bad_usage(tmp_path, run, flags, cause):
    status, _, said = run("convert", tmp_path / "absent.csv", *flags)
    assert status == 2 and cause in said


def test_init_guesses_nothing_and_overwrites_nothing(tmp_path, run):
    samples.cez_old(tmp_path, FEBRUARY)
    assert run("init", tmp_path)[0] == 0
    with pytest.raises(Refusal, match=r"row 8: feeds\.voltage: is still to be filled in"):
        read_folder(tmp_path)
    path = tmp_path / "sites.yaml"
    filled = path.read_text("utf-8").replace("voltage: FILL IN", "voltage: VN").replace("FILL IN", "1300")
    path.write_text(filled, "utf-8")
    assert [(site.ean, site.operator) for site in read_folder(tmp_path).sites] == [(METER, "cez")]
    assert run("init", tmp_path)[0] == run("init", tmp_path, "--xlsx")[0] == 2
    assert path.read_text("utf-8") == filled
    status, printed, _ = run("check", tmp_path)
    assert (status, printed.splitlines()[-1]) == (0, "No problems found.")


def test_init_can_write_a_workbook(tmp_path, run):
    samples.edc(tmp_path, day_of())
    assert "with 2 site(s)" in run("init", tmp_path, "--xlsx")[1]
    with pytest.raises(Refusal, match=r"sites\.xlsx, row 2: operator: is still to be filled in \(also in row 3\)"):
        read_folder(tmp_path)


def test_check_reports_everything_at_once(tmp_path, run):
    (tmp_path / "sites.yaml").write_text(SITES + SITES.removeprefix("sites:\n").replace(METER, samples.ean(3)))
    values = FEBRUARY | {at("2026-02-02T00:00+01:00"): 90_000_000}
    del values[at("2026-02-01T01:00+01:00")], values[at("2026-02-01T01:15+01:00")]
    write_rows(tmp_path / "a.csv", own_rows(values))
    write_rows(tmp_path / "b.csv", own_rows(dict(list(values.items())[-10:])))
    write_rows(tmp_path / "c.csv", own_rows(FEBRUARY, OTHER))
    write_rows(tmp_path / "d.csv", [own_rows({})[0], [OTHER, "yesterday", 5]])
    status, printed, said = run("check", tmp_path)
    assert status == 2 and "d.csv, row 2: 'yesterday' is not a date" in said
    for expected in (
        f"a.csv, row 5: {METER} has a gap of 2 quarter-hours in 2026-02 (import): "
        "2026-02-01T01:00+01:00 to 2026-02-01T01:30+01:00",
        f"a.csv, row 96: import of {METER} at 2026-02-02T00:00+01:00 is a spike of 90000 kW",
        "b.csv: overlaps a.csv in 10 values",
        f"c.csv: the meter {OTHER} belongs to no site",
        f"sites.yaml, row 7: the meter {samples.ean(3)} has no import in 2026-02",
        "1 error(s), 5 warning(s).",
    ):
        assert expected in printed


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({start: w // 4 for start, w in FEBRUARY.items()}, "look like kWh, though kW is claimed"),
        ({start: 100 * n for n, start in enumerate(FEBRUARY)}, "like a meter's running total"),
    ],
)
def test_check_doubts_the_quantity(tmp_path, run, values, expected):
    (tmp_path / "sites.yaml").write_text(SITES)
    samples.own(tmp_path, values)
    status, printed, _ = run("check", tmp_path)
    assert status == 3 and expected in printed


def test_check_doubts_a_booking_that_was_copied_in_mw(tmp_path, run):
    (tmp_path / "sites.yaml").write_text(re.sub(r"annual_capacity_kw: [0-9]+", "annual_capacity_kw: 0.5", SITES))
    samples.own(tmp_path, FEBRUARY)
    status, printed, _ = run("check", tmp_path)
    assert status == 3 and "over 200 times the 0.5 kW in the contract" in printed


def test_check_sees_no_gap_outside_the_days_of_service_but_sees_an_unknown_lds(tmp_path, run):
    (tmp_path / "sites.yaml").write_text(SITES + "    first_day: 2026-02-28\n")
    samples.own(tmp_path, day_of())
    assert run("check", tmp_path, "--month", "2026-02")[0] == 0
    (tmp_path / "sites.yaml").write_text(SITES.replace("cez", OTHER))
    assert f"row 2: the site {METER} cannot be settled" in run("check", tmp_path)[2]


@pytest.mark.parametrize(("is_terminal", "delay_s", "drawn"), [(True, 0, True), (True, 60, False), (False, 0, False)])
def test_the_bar_is_drawn_only_on_a_terminal_and_for_long_work(monkeypatch, is_terminal, delay_s, drawn):
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(progress, "DELAY_S", delay_s)
    monkeypatch.setenv("TERM", "xterm")
    with progress.progress_bar("[red]Reading") as report:
        report(1, 2)
    assert ("[red]Reading" in stream.getvalue()) == drawn
