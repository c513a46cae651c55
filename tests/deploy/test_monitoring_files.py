import re
import subprocess

import pytest
import yaml

from deploy.grafana.dashboard import JSON_FILE, dashboard_json
from devtools import programs
from tests.deploy.prometheus import CONFIGURATION, ROOT, alerts, panels


def test_the_committed_dashboard_is_the_generated_one():
    assert JSON_FILE.read_text(encoding="utf-8") == dashboard_json(), "run python -m deploy.grafana.dashboard"


def test_panels_fit_the_grid_and_do_not_overlap():
    places = [panel["gridPos"] for panel in panels()]
    cells = [(p["x"] + x, p["y"] + y) for p in places for x in range(p["w"]) for y in range(p["h"])]
    assert len(cells) == len(set(cells))
    assert max(x for x, _ in cells) == 23


def test_every_series_follows_the_installation_and_each_that_has_a_system_follows_that():
    page = (ROOT / "docs" / "running" / "metrics.md").read_text(encoding="utf-8")
    by_system = set(re.findall(r"^\| `(gridsettle_\w+)` \| `system`", page, re.MULTILINE))
    assert len({panel["title"] for panel in panels()}) == len(panels())
    for query in (target["expr"] for panel in panels() for target in panel["targets"]):
        series = re.findall(r"\b(gridsettle_\w+|up)\b(\{.*?\})?", query)
        assert series
        for name, selector in series:
            assert "$installation" in selector, query
            assert ("$system" in selector) == (name in by_system), query


@pytest.mark.parametrize("arguments", [("check", "config", "prometheus.yml"), ("test", "rules", "alerts.test.yml")])
def test_promtool_passes(arguments):
    done = subprocess.run([programs.find("promtool"), *arguments], cwd=CONFIGURATION, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_each_alert_has_a_runbook_entry_and_a_case_in_which_it_fires():
    names = {rule["alert"] for rule in alerts()}
    cases = yaml.safe_load((CONFIGURATION / "alerts.test.yml").read_text())["tests"]
    assert {check["alertname"] for case in cases for check in case["alert_rule_test"] if check["exp_alerts"]} == names
    runbook = (ROOT / "docs" / "running" / "runbook.md").read_text(encoding="utf-8")
    assert set(re.findall(r"^## (Gridsettle\w+)$", runbook, re.MULTILINE)) == names
    assert all(
        rule["annotations"]["runbook"] == f"docs/running/runbook.md#{rule['alert'].lower()}" for rule in alerts()
    )
