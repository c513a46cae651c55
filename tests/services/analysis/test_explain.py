"""`gridsettle explain`."""

import pytest

from tests.services.reports.folders import LDS, MARCH, OTHER, PEAK, SITE, load, run, site, write

LATER = "2026-03-11T10:00+01:00"


def explain(folder, ean=SITE):
    return run("explain", folder, "--month", MARCH, "--site", ean)


def test_a_line_has_its_clause_its_formula_and_its_quarter_hours(tmp_path):
    at = {PEAK: 700, LATER: 550, "2026-03-12T10:00+01:00": 900}
    done = explain(
        write(tmp_path, [site()], load(at=at), down=[(SITE, PEAK, 100), (SITE, "2026-03-12T10:00+01:00", 450)])
    )

    assert done.status == 0
    assert "Overrun of reserved capacity (4.24) 100 kW × 422.7345 Kč/kW = 42,273.45 Kč" in done.prose
    assert "(600 - 500) kW × 1.5 × 281,823 Kč/MW / 1,000" in done.prose
    assert "2 quarter-hour(s) lie above the limit" in done.prose
    assert "10 Mar 2026 10:00 700.000 100.000 600.000 11 Mar 2026 10:00 550.000 0.000 550.000" in done.prose
    assert "Deductions kept 1 quarter-hour(s) within capacity" in done.prose
    assert "12 Mar 2026 10:00 900.000 450.000 450.000" in done.prose


def test_it_says_why_a_charge_did_not_apply(tmp_path):
    prose = explain(write(tmp_path, [site(role="storage")], load(export_kw=320))).prose
    assert "Annual reserved capacity (§ 54a(2)): It returned 237760 of 297200 kWh" in prose
    assert "Overrun of reserved input (4.36): The peak of 400 kW is within the limit of 1000 kW" in prose


def test_a_relieved_quarter_hour_is_not_passed_off_as_the_deciding_one(tmp_path):
    trial = {"kind": "trial_operation", "start": "2026-03-10T00:00+01:00", "end": "2026-03-11T00:00+01:00"}
    prose = explain(write(tmp_path, [site(conditions=[trial])], load(at={PEAK: 700, LATER: 550}))).prose
    assert "Deciding quarter-hour: 11 Mar 2026 10:00, 550 kW" in prose
    assert prose.count("A higher one does not decide this line") == 1


def test_a_gap_makes_it_provisional_and_a_name_cannot_steer_the_terminal(tmp_path):
    done = explain(write(tmp_path, [site(name="[red]\x1b[2J")], load(at={PEAK: None})))
    assert done.status == 3
    assert "but for 1 that are missing" in done.prose and "This keeps the statement provisional" in done.prose
    assert "[red]" in done.out and "\x1b" not in done.out


@pytest.mark.parametrize(
    ("entry", "asked", "cause"),
    [
        (site(), OTHER, f"No site has the EAN {OTHER}"),
        (site(feed={"meters": [{"ean": OTHER}]}), OTHER, f"is a meter of the site {SITE}"),
        (site(last_day="2026-02-28"), SITE, "day of service in 2026-03"),
        (site(feeds=[]), SITE, "no feed in service"),
        (site(operator=LDS), SITE, "sites.yaml, row 2"),
    ],
)
def test_a_site_with_no_statement_is_refused_with_the_cause(tmp_path, entry, asked, cause):
    done = explain(write(tmp_path, [entry], load()), asked)
    assert done.status == 2 and cause in done.errors
