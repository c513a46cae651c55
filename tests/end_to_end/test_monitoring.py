"""Real workers, scraped by a real Prometheus."""

import re
import signal
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import pytest

from devtools import programs
from devtools.installation import Installation, eventually
from devtools.servers import Kafka, Redis
from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.months import Month, stamp
from tests.deploy.prometheus import ROOT, Prometheus, alerts, panels
from tests.services.monitoring.scrapes import Scrape

SITES = 18
PATIENCE_S = 240
METER = invented_ean(1)

# A worker whose work thread blocks while a file exists. Its event loop, heartbeat and HTTP server go on.
STICKY = """
import pathlib, time
from gridsettle.cli.main import main
from gridsettle.pipeline.evaluate import Evaluator

evaluate = Evaluator.evaluate

def sticky(self, **options):
    while pathlib.Path("stuck").exists():
        time.sleep(0.05)
    return evaluate(self, **options)

Evaluator.evaluate = sticky
main()
"""


def wait(condition, what):
    return eventually(condition, PATIENCE_S, what)


def reading(slot):
    return {"meter": METER, "start": Month(2026, 3).stamp_of(slot), "import_w": [1000]}


def rises(figure):
    first = wait(figure, "a figure above zero")
    wait(lambda: (figure() or 0) > first + 1, "the figure to rise")


@pytest.fixture
def prices(tmp_path):
    """2026's prices with no end, so that the running month can be settled in whichever year this runs."""
    shipped = ROOT / "tariffs" / "gridsettle_tariffs" / "electricity" / "books" / "2026.yaml"
    path = tmp_path / "prices.yaml"
    text = shipped.read_text(encoding="utf-8")
    path.write_text(text.replace("last_month: 2026-12", "last_month: 2199-12", 1), encoding="utf-8")
    return path


def test_prometheus_watches_two_workers_under_simulate(installation, prices, tmp_path):
    workers = [installation.worker("--prices", prices) for _ in range(2)]
    month = Month.of(datetime.now(UTC))
    closed = month.plus(-1)
    network = ("simulate", "--sites", SITES, "--start", stamp(month.start - timedelta(days=1)))
    with Prometheus(tmp_path / "prometheus", [worker.address for worker in workers]) as prometheus:
        shown = {panel["title"]: [target["expr"] for target in panel["targets"]] for panel in panels()}
        for panel in panels("Exchange"):  # these need peers, which test_untrusted_input.py has
            del shown[panel["title"]]
        owed = f'sum(gridsettle_owed{{month="{closed}", duty="statements"}})'
        wait(lambda: prometheus.values("sum(gridsettle_worker_ready)") == [2], "two ready workers")

        installation.run(*network, "--flawless", "--end", str(month))
        # Even a plain sum counts each site once.
        wait(lambda: prometheus.values(owed) == [SITES], "every statement to be owed once")
        installation.run("close", "--month", closed, "--allow-gaps", "--prices", prices)
        wait(lambda: prometheus.values(owed) == [0], "nothing to be owed")

        late = {"meter": METER, "start": closed.stamp_of(0), "import_w": [1_000_000]}
        installation.send("readings", late, b"not JSON")
        wait(lambda: sum(prometheus.values(shown["Corrections pending"][0])) > 0, "a pending correction")
        [pending], systems = shown["Corrections pending"], prometheus.choices("system")
        assert {sum(prometheus.values(pending, system=name)) > 0 for name in systems} == {False, True}
        wait(lambda: prometheus.is_firing("GridsettleRejections"), "the alert on rejections")

        with installation.start(*network, "--flawless", "--resume", str(month), "--speed", 1800) as simulation:
            try:
                for title, queries in shown.items():
                    for query in queries:
                        wait(lambda query=query: prometheus.values(query), f"data in the panel {title}: {query}")
                        assert prometheus.values(query, installation="another") == []
            finally:
                simulation.kill()
        assert not prometheus.is_firing("GridsettleNoWorker")

        reporter = wait(lambda: next((w for w in workers if Scrape.of(w).total("owed") is not None), None), "a scrape")
        check_exposition(reporter.get("/metrics")[1].decode())

        reporter.process.send_signal(signal.SIGSTOP)
        [other] = [worker for worker in workers if worker is not reporter]
        wait(lambda: Scrape.of(other).total("pending_corrections"), "the other worker to take over the figures")
        other.process.send_signal(signal.SIGSTOP)
        wait(lambda: prometheus.is_firing("GridsettleNoWorker"), "the alert that there is no worker")
        wait(lambda: prometheus.values(shown["Overdue"][0]) == [], "the dashboard to stop saying that all is well")

        for worker in workers:
            worker.process.send_signal(signal.SIGCONT)
        wait(lambda: not prometheus.is_firing("GridsettleNoWorker"), "the alert to end")
        wait(lambda: sorted(prometheus.values("gridsettle_worker_reporting")) == [0, 1], "one reporting worker")


def check_exposition(text):
    linted = subprocess.run([programs.find("promtool"), "check", "metrics"], input=text, capture_output=True, text=True)
    assert linted.returncode == 0, linted.stdout + linted.stderr
    assert not re.search(r'="[^"]*[0-9]{13}', text)
    names = set(re.findall(r"^# TYPE (\S+)", text, re.MULTILINE))
    assert all(name.startswith("gridsettle_") for name in names)
    assert {name for rule in alerts() for name in re.findall(r"gridsettle_\w+", rule["expr"])} <= names
    documented = set(
        re.findall(r"`(gridsettle_\w+)`", (ROOT / "docs" / "running" / "metrics.md").read_text(encoding="utf-8"))
    )
    assert {name for name in names if not name.startswith("gridsettle_process_")} == documented


def test_lag_rises_while_only_the_work_thread_is_stuck(installation):
    worker = installation.worker(command=[sys.executable, "-c", STICKY]).ready()
    stuck = installation.folder / "stuck"
    stuck.touch()
    rises(lambda: Scrape.of(worker).total("worker_step_seconds"))
    installation.send("readings", *map(reading, range(3)))
    wait(lambda: Scrape.of(worker).total("unapplied_messages", topic="readings") == 3, "three unapplied messages")
    rises(lambda: Scrape.of(worker).total("unapplied_age_seconds"))
    stuck.unlink()
    wait(lambda: Scrape.of(worker).total("unapplied_messages") == 0, "the lag to end")


def test_a_scrape_answers_and_lag_rises_while_redis_is_full_and_while_the_servers_are_away(prefix, tmp_path):
    with (
        Kafka(tmp_path / "kafka") as kafka,
        Redis(tmp_path / "redis") as redis,
        Installation(kafka.address, redis.url, prefix, tmp_path) as installation,
    ):
        worker = installation.worker().ready()

        def figure(name, **labels):
            return Scrape.of(worker).total(name, **labels)

        installation.redis.config_set("maxmemory", 100_000)
        installation.send("readings", reading(0))
        wait(lambda: figure("redis_memory_limit_bytes") == 100_000, "Redis's limit")
        wait(lambda: figure("unapplied_messages") == 1, "the message that Redis has no room for")

        redis.kill()
        installation.send("readings", reading(1))
        wait(lambda: figure("server_reachable", server="redis") == 0, "Redis to be missed")
        wait(lambda: figure("unapplied_messages") == 2, "the message that came while Redis was away")

        kafka.kill()
        wait(lambda: figure("server_reachable", server="kafka") == 0, "Kafka to be missed")
        rises(lambda: figure("unapplied_age_seconds"))
