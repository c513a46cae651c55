"""A real Prometheus with the shipped configuration, save for its targets and its pace."""

import json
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


def panels():
    board = json.loads((ROOT / "deploy" / "grafana" / "dashboards" / "gridsettle.json").read_text())
    return [panel for panel in board["panels"] if panel["type"] != "row"]


class Prometheus(Server):
    def __init__(self, folder, targets):
        super().__init__(folder, None, ready_text="Server is ready to receive web requests")
        self._targets = targets

    def _prepare(self):
        configuration = yaml.safe_load((CONFIGURATION / "prometheus.yml").read_text())
        configuration["global"] = {"scrape_interval": "1s", "evaluation_interval": "1s"}
        configuration["scrape_configs"][0]["static_configs"] = [{"targets": self._targets}]
        (self.folder / "prometheus.yml").write_text(yaml.safe_dump(configuration))
        # How long each alert waits is checked by promtool, whose clock is not real.
        rules = [rule | {"for": "0s"} for rule in alerts()]
        (self.folder / "alerts.yml").write_text(yaml.safe_dump({"groups": [{"name": "gridsettle", "rules": rules}]}))
        return [programs.find("prometheus"), "--config.file=prometheus.yml", f"--web.listen-address={self.address}"]

    def values(self, query):
        """An instant query's numbers. NaN is no data."""
        form = urllib.parse.urlencode({"query": query.replace("$__rate_interval", "5m")})
        with _DIRECT.open(f"http://{self.address}/api/v1/query?{form}", timeout=60) as response:
            return [float(row["value"][1]) for row in json.load(response)["data"]["result"] if row["value"][1] != "NaN"]

    def is_firing(self, alert):
        return bool(self.values(f'ALERTS{{alertname="{alert}", alertstate="firing"}}'))
