import shutil
import subprocess
import sys
from decimal import Decimal

import pytest

from gridsettle_contracts.errors import Refusal
from tests.samples import OVERRUN_PER_KW, PARK, PEAK, TENANT, WORKS, bill, czk, read_lines, site, write_folder

PARK_SITES = [site(PARK, role="lds"), site(TENANT, operator=PARK)]
PARK_LOADS = {PARK: (300, 700), TENANT: (300, 700)}


def test_the_overruns_file_has_what_is_over_and_not_what_is_near(settle):
    run = settle([site(), site(TENANT)], {WORKS: (300, 500), TENANT: (300, 400)})
    [overrun] = read_lines(run.out / "overruns.jsonl")
    assert (overrun["site"], overrun["kind"], overrun["peak_start"]) == (WORKS, "capacity", PEAK)
    assert [Decimal(overrun[name]) for name in ("peak_kw", "limit_kw", "amount")] == [
        500,
        400,
        czk(100 * OVERRUN_PER_KW),
    ]


def test_a_gap_is_provisional_unless_allowed(settle):
    held = settle([site()], {WORKS: (300, None)})
    assert (held.status, held.of[WORKS]["status"], held.of[WORKS]["missing_quarter_hours"]) == (3, "provisional", 1)
    allowed = settle([site()], {WORKS: (300, None)}, None, "--allow-gaps")
    assert (allowed.status, allowed.of[WORKS]["status"], Decimal(allowed.of[WORKS]["total"])) == (
        0,
        "final",
        bill(300, 0),
    )


def test_an_expected_part_23_holds_a_statement_until_it_comes_or_is_waived(settle, tmp_path):
    sites, loads = [site(expects=["part23"])], {WORKS: (300, 500)}
    assert settle(sites, loads).status == 3
    assert settle(sites, loads, None, "--waive").status == 0
    issued = settle(sites, loads, {WORKS: 70}, "--part23", "--as", "ceps")
    assert issued.files == ["part23-cez-2026-03.csv"]
    assert "empty system column" in issued.said
    shutil.copy(issued.out / issued.files[0], tmp_path / "in")
    assert Decimal(settle(sites, loads).of[WORKS]["total"]) == bill(300, 500, balancing_kw=70)


def test_no_part_23_to_issue_is_no_error(settle):
    run = settle([site()], {WORKS: (300, 500)}, None, "--part23")
    assert (run.status, run.files) == (0, [])


def test_an_lds_issues_its_sites_and_part_24_and_only_checks_the_rest(settle):
    run = settle(PARK_SITES, PARK_LOADS, {TENANT: 100}, "--as", PARK)
    assert (run.status, list(run.of)) == (0, [TENANT])
    assert {f"part24-{PARK}-2026-03.csv", f"check/part23-{PARK}-2026-03.csv"} <= set(run.files)
    assert [s["site"] for s in read_lines(run.out / "check" / "statements.jsonl")] == [PARK]


def test_a_part_24_waits_for_the_part_23_that_its_lds_expects(settle):
    sites = [site(PARK, role="lds", expects=["part23"]), PARK_SITES[1]]
    assert f"part24-{PARK}-2026-03-DRAFT.csv" in settle(sites, PARK_LOADS, {TENANT: 100}).files


def test_an_lds_with_an_overrun_and_nothing_known_inside_is_warned(settle):
    warnings = settle(PARK_SITES[:1], {PARK: (300, 700)}).of[PARK]["warnings"]
    assert any("Part 24" in warning and "too high" in warning for warning in warnings)


def test_a_report_of_an_earlier_run_does_not_stay_in_the_folder(settle):
    first = settle([site()], {WORKS: (300, 500)}, {WORKS: 70})
    (first.out / "notes.txt").write_text("mine")
    again = settle([site()], {WORKS: (300, 500)}, out=first.out)
    assert again.files == ["charges.csv", "notes.txt", "overruns.jsonl", "statements.jsonl"]


def test_a_site_that_cannot_be_settled_refuses_the_run(settle, tmp_path):
    with pytest.raises(Refusal, match=rf"sites\.yaml, row 1: site {TENANT}: its operator {PARK}"):
        settle([site(), PARK_SITES[1]], {WORKS: (300, 300), TENANT: (300, 300)})
    assert not (tmp_path / "out1").exists()


def test_mistaken_names_are_refused(settle, tmp_path):
    with pytest.raises(Refusal, match=f"No site has the EAN {PARK}"):
        settle([site()], {WORKS: (300, 300)}, None, "--as", PARK)
    with pytest.raises(Refusal, match="among the inputs"):
        settle([site()], {WORKS: (300, 300)}, out=tmp_path / "in")


def test_values_with_no_site_are_named(settle):
    assert f"Not billed: values of {TENANT}" in settle([site()], {WORKS: (300, 300), TENANT: (1, 1)}).said


def test_settle_loads_no_server_library(tmp_path):
    folder = write_folder(tmp_path / "in", [site()], {WORKS: (300, 300)})
    command = [sys.executable, "-X", "importtime", "-c", "from gridsettle.cli.main import main; main()", "settle"]
    done = subprocess.run(
        [*command, folder, "--month", "2026-03", "--out", tmp_path / "out"], capture_output=True, text=True
    )
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "numpy" in loaded
    assert not loaded & {"faust", "aiokafka", "redis"}
    assert not loaded & {"chardet", "pydantic_settings"}, "each is slow to load, and this run needs neither"


def test_an_operator_that_is_no_lds_is_named(settle):
    with pytest.raises(Refusal, match=f"its operator {WORKS} is not an LDS"):
        settle([site(), site(TENANT, operator=WORKS)], {WORKS: (300, 300), TENANT: (300, 300)})
