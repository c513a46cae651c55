"""The empty reports of a quiet month, in a folder's ledger."""

import json
from datetime import datetime

import pytest

import gridsettle
from gridsettle.operations.close import Order, close
from gridsettle.operations.due import close_due, together
from gridsettle.operations.folder.home import FolderHome
from gridsettle.operations.watching import NOBODY
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import Scope
from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.months import Month
from tests.samples import MARCH, PEAK

PARK, BOILER, CEZ, MILL, STRAY = map(invented_ean, range(41, 46))
SITES = [{"ean": PARK, "operator": "cez", "role": "lds"}, {"ean": BOILER, "operator": PARK}]


def home(folder, sites=SITES, activated=()):
    entries = {"sites": sites, "operators": {"cez": {"ean": CEZ}}}
    (folder / "sites.yaml").write_text(json.dumps(entries))
    if activated:
        rows = (f"{ean},{PEAK},down,300\n" for ean in activated)
        (folder / "activations.csv").write_text("ean,start,direction,delivered_kw\n" + "".join(rows))
    return FolderHome(folder, NOBODY)


def closed(home, issuer, month=MARCH, nil=True):
    return close(home, Order(month, scope=Scope(issuer, nil=nil), part23_only=issuer == "ceps"))


def test_the_tso_issues_one_for_each_system_once_and_names_whom_it_passes_by(tmp_path):
    tso = home(tmp_path, [*SITES, {"ean": MILL, "operator": "egd"}])
    assert closed(tso, "ceps", nil=False).reports == {}
    first = closed(tso, "ceps")
    assert {report.recipient for report in first.reports.values()} == {"cez", PARK}
    assert [note.kind for note in first.notes if "egd" in note] == ["nil.no_ean"]
    assert closed(tso, "ceps").reports == closed(tso, "ceps", nil=False).reports == {}

    late = closed(home(tmp_path, activated=[BOILER]), "ceps")
    assert list(late.reports) == [f"part23/{PARK}/{MARCH}/2"]


def test_no_system_is_called_quiet_while_balancing_belongs_to_no_site(tmp_path):
    result = closed(home(tmp_path, activated=[BOILER, STRAY]), "ceps")
    assert [report.recipient for report in result.reports.values()] == [PARK]
    assert STRAY in result.held["Part 23 of cez"][0]


def test_an_lds_issues_its_own_and_waits_for_the_part_23_that_it_expects(tmp_path):
    waiting = closed(home(tmp_path, [SITES[0], SITES[1] | {"expects": ["part23"]}]), PARK)
    assert (waiting.reports, list(waiting.held)) == ({}, [f"Part 24 of {PARK}"])
    assert closed(home(tmp_path), "cez").reports == {}
    assert list(closed(home(tmp_path), PARK).reports) == [f"part24/{PARK}/{MARCH}/1"]


def test_a_month_before_the_parts_existed_has_none(tmp_path):
    assert closed(home(tmp_path), "ceps", Month(2025, 12)).reports == {}


@pytest.mark.parametrize(
    ("now", "nil", "reports"),
    [("2026-04-06T23:59+02:00", True, 0), ("2026-04-07T00:00+02:00", True, 2), ("2026-04-07T00:00+02:00", False, 0)],
)
def test_the_schedule_issues_them_on_the_third_working_day_of_a_month_with_no_input(tmp_path, now, nil, reports):
    """Good Friday is the 3rd of April, and Easter Monday the 6th."""
    scope, at = Scope("ceps", nil=nil), datetime.fromisoformat(now)
    months = close_due(home(tmp_path), Flags(), scope, at, NOBODY, part23=False, dry_run=False)
    assert [report.month for month in months for report in month.closed.reports.values()] == [MARCH.text] * reports


def test_the_setting_reaches_the_schedule_and_no_other_close(tmp_path, monkeypatch):
    def recipients(reports):
        return [report.recipient for report in reports.values() if report.month == MARCH.text]

    home(tmp_path, activated=[BOILER])
    monkeypatch.setenv("GRIDSETTLE_NIL", "true")
    with gridsettle.open_folder(tmp_path) as workspace:
        assert recipients(workspace.close(MARCH, as_="ceps", part23=True).reports) == [PARK]
        assert recipients(together(workspace.close_due(as_="ceps", part23=True)).reports) == ["cez"]
