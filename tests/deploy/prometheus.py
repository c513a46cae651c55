"""A real Prometheus with the shipped configuration, save for its targets and its pace."""

import json
import re
import urllib.parse
import urllib.request
from pathlib import Path

import yaml

from devtools import programs
from devtools.processes import Server

ROOT = Path(__file__).parents[2]
CONFIGURATION = ROOT / "deploy" / "prometheus"
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def alerts():
    return yaml.safe_load((CONFIGURATION / "alerts.yml").read_text())["groups"][0]["rules"]


def board():
    return json.loads((ROOT / "deploy" / "grafana" / "dashboards" / "gridsettle.json").read_text())


def panels(row=None):
    found, title = [], None
    for panel in board()["panels"]:
        if panel["type"] == "row":
            title = panel["title"]
        elif row in (None, title):
            found.append(panel)
    return found


class Prometheus(Server):
    def __init__(self, folder, targets, **labels):
        super().__init__(folder, None, ready_text="Server is ready to receive web requests")
        self._targets = {"targets": targets, "labels": labels}

    def _prepare(self):
        configuration = yaml.safe_load((CONFIGURATION / "prometheus.yml").read_text())
        configuration["global"] = {"scrape_interval": "1s", "evaluation_interval": "1s"}
        configuration["scrape_configs"][0]["static_configs"] = [self._targets]
        (self.folder / "prometheus.yml").write_text(yaml.safe_dump(configuration))
        # How long each alert waits is checked by promtool, whose clock is not real.
        rules = [rule | {"for": "0s"} for rule in alerts()]
        (self.folder / "alerts.yml").write_text(yaml.safe_dump({"groups": [{"name": "gridsettle", "rules": rules}]}))
        return [programs.find("prometheus"), "--config.file=prometheus.yml", f"--web.listen-address={self.address}"]

    def _data(self, route, key, query, installation=".*", system=".*"):
        """The variables are filled in as Grafana does it."""
        for name, value in {"__rate_interval": "5m", "installation": installation, "system": system}.items():
            query = query.replace(f"${name}", value)
        form = urllib.parse.urlencode({key: query})
        with _DIRECT.open(f"http://{self.address}/api/v1/{route}?{form}", timeout=60) as response:
            return json.load(response)["data"]

    def values(self, query, **variables):
        """An instant query's numbers. NaN is no data."""
        rows = self._data("query", "query", query, **variables)["result"]
        return [float(row["value"][1]) for row in rows if row["value"][1] != "NaN"]

    def choices(self, variable, **variables):
        """What one of the dashboard's variables offers."""
        [query] = (each["query"] for each in board()["templating"]["list"] if each["name"] == variable)
        series, label = re.fullmatch(r"label_values\((.*), (\w+)\)", query).groups()
        return self._data(f"label/{label}/values", "match[]", series, **variables)

    def is_firing(self, alert):
        return bool(self.values(f'ALERTS{{alertname="{alert}", alertstate="firing"}}'))
