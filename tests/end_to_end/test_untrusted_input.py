"""One regional operator's workers, with peers that misbehave and an inbox folder. The peers are served from here."""

import hashlib
import json
import threading
import uuid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest
from prometheus_client.parser import text_string_to_metric_families

import gridsettle
from devtools.installation import Installation, eventually
from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.summaries.writing import write_summary
from tests.deploy.prometheus import Prometheus, panels
from tests.samples import MARCH, METER, PEAK, WORKS, bill, month_of_readings, site

NAMES = "good late forger impostor garbled corrupt huge slow moved babbler by_file"
LDS = SimpleNamespace(**{name: invented_ean(serial) for serial, name in enumerate(NAMES.split(), 60)})
TOKEN = "t" * 32


def samples(worker, name):
    """The labels of a metric's samples, each with its `value`."""
    families = text_string_to_metric_families(worker.get("/metrics")[1].decode())
    return [s.labels | {"value": s.value} for family in families for s in family.samples if s.name == name]


def part_24(system, kw=100):
    return write_summary(Summary(part=24, system=system, month=MARCH.text, balancing_w=[kw * 1000] * MARCH.slots))


def offer(lds, content, **keys):
    own = {"id": "x", "part": 24, "system": lds, "month": MARCH.text, "revision": 1, "sender": lds, "recipient": "cez"}
    file = {"sha256": hashlib.sha256(content).hexdigest(), "size_bytes": len(content), "file": "../x", "url": "/other"}
    return own | file | {"deadline": "", "a_later_key": 1} | keys, content


OFFERS = {
    LDS.good: offer(LDS.good, part_24(LDS.good)),
    LDS.late: offer(LDS.late, part_24(LDS.late)),
    LDS.forger: offer(LDS.forger, part_24(LDS.good, 900)),
    LDS.impostor: offer(LDS.impostor, part_24(LDS.good), part=23, system="cez", sender="ceps"),
    LDS.garbled: offer(LDS.garbled, b"a;b\r\n1;2\r\n"),
    LDS.corrupt: offer(LDS.corrupt, part_24(LDS.corrupt), sha256="0" * 64),
    LDS.huge: offer(LDS.huge, part_24(LDS.huge), size_bytes=2**40),
}


class Peers(BaseHTTPRequestHandler):
    """Each peer has a path of its own."""

    def do_GET(self):
        self.server.paths.add(self.path)
        lds = self.path.split("/")[1]
        if lds == LDS.slow:
            self.server.ending.wait()
        elif lds == LDS.moved:
            self.answer(b"", 302, Location="/elsewhere")
        elif lds == LDS.babbler:
            self.answer(b" " * (5 << 20))
        elif self.path.endswith("/inbox"):
            self.answer(json.dumps({"reports": [OFFERS[lds][0] | {"receipt": self.server.receipts.get(lds)}]}).encode())
        else:
            self.answer(OFFERS[lds][1])

    def do_POST(self):
        self.server.receipts[self.path.split("/")[1]] = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.answer(b"{}")

    def answer(self, body, status=200, **headers):
        self.send_response(status)
        for name, value in (headers | {"Content-Length": len(body)}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def peers():
    with ThreadingHTTPServer(("127.0.0.1", 0), Peers) as server:
        server.paths, server.receipts, server.ending = set(), {}, threading.Event()
        server.handle_error = lambda *_: None  # the worker hangs up on an answer that is too large
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.ending.set()
        server.shutdown()


@pytest.fixture(scope="module")
def rds(kafka, redis_url, peers, tmp_path_factory):
    folder = tmp_path_factory.mktemp("untrusted")
    systems = set(vars(LDS).values()) - {LDS.by_file}
    listed = [{"system": e, "url": f"http://127.0.0.1:{peers.server_port}/{e}", "token": TOKEN} for e in systems]
    (folder / "peers.yaml").write_text(json.dumps({"peers": listed}))
    settings = {"system": "cez", "peers": folder / "peers.yaml", "inbox": folder / "inbox", "partitions": 1}
    settings |= {"poll_s": 0.5, "inbox_quiet_s": 0.5, "api_tokens": f"{TOKEN}:all"}
    with Installation(kafka, redis_url, f"test{uuid.uuid4().hex[:12]}", folder, **settings) as installation:
        for worker in [installation.worker(), installation.worker()]:
            worker.ready()
        known = (site(ean, role="lds") | {"feeds": []} for ean in vars(LDS).values() if ean != LDS.late)
        installation.send("sites", *known)
        yield installation


def status(rds):
    return json.loads(rds.workers[0].get(f"/v1/status?month={MARCH}", {"Authorization": f"Bearer {TOKEN}"})[1])


def test_a_peer_gives_only_its_own_report_and_a_bad_one_delays_no_other(rds, peers):
    causes = {
        LDS.late: "directly below",
        LDS.forger: f"about the system {LDS.good}",
        LDS.impostor: f"only Part 24 of {LDS.impostor}",
        LDS.garbled: "not a Part 23 or 24",
        LDS.corrupt: "SHA-256",
        LDS.huge: "larger than the limit",
    }
    eventually(lambda: all(cause in peers.receipts.get(lds, {}).get("cause", "") for lds, cause in causes.items()))
    eventually(lambda: peers.receipts.get(LDS.good) == {"status": "accepted"})
    assert [summary["system"] for summary in rds.messages("summaries")] == [LDS.good]
    assert not [path for path in peers.paths if "other" in path or "elsewhere" in path or ".." in path]

    eventually(lambda: {LDS.moved, LDS.babbler, LDS.forger} <= status(rds)["peers"].keys())
    seen = status(rds)
    assert "no redirect is followed" in seen["peers"][LDS.moved]["cause"]
    assert "larger than" in seen["peers"][LDS.babbler]["cause"]
    assert {r["system"]: r["state"] for r in seen["reports"]}[LDS.forger] == "refused"
    assert all(worker.is_ready() and TOKEN not in worker.log.read_text() for worker in rds.workers)

    rds.send("sites", site(LDS.late, role="lds") | {"feeds": []})
    eventually(lambda: peers.receipts[LDS.late] == {"status": "accepted"}, what="a second judgement")


def drop(rds, name, content, outcome="done", kept_as=None):
    """The note that the file gets."""
    inbox = rds.folder / "inbox"
    (inbox / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    eventually((inbox / outcome / (kept_as or name)).exists, what=f"{name} in {outcome}")
    return (inbox / outcome / f"{kept_as or name}.txt").read_text(encoding="utf-8")


def total(rds):
    with gridsettle.connect(**{name: rds.settings[name] for name in ("kafka", "redis", "prefix")}) as workspace:
        [statement] = workspace.close(MARCH, site=[WORKS], dry_run=True).parsed_statements()
    return statement.total


def test_the_inbox_takes_each_file_once_and_a_later_export_wins(rds):
    def export(kw, heading="", cell=""):
        return f"meter,start,import_kw{heading}\n{WORKS},{PEAK},{kw}{cell}\n"

    (rds.folder / "inbox" / "upload.csv.filepart").write_text(export(999))
    rds.send("readings", month_of_readings())
    drop(rds, "sites.yaml", json.dumps({"sites": [site(capacity_kw=350)]}))
    assert "version 1" in drop(rds, "rebooked.yaml", json.dumps({"sites": [site()]}))
    assert "1 held value(s) are replaced, at version 1" in drop(rds, "export.csv", export(500))
    assert "at version 2" in drop(rds, "export.csv", export(450), kept_as="export (2).csv")
    assert total(rds) == bill(300, 450)
    assert len(rds.messages("readings")) == 3

    states = f"meter,day,high_kwh\n{METER},2026-03-31,"
    assert "replaced" not in drop(rds, "states.csv", states + "120")
    assert "at version 1" in drop(rds, "states-mended.csv", states + "102")

    assert "taken before" in drop(rds, "again.csv", export(500), "failed")
    assert "already held at version 2" in drop(rds, "stated.csv", export(470, ",version", ",2"), "failed")
    assert "do not count" in drop(rds, "guess.csv", export(480, ",status", ",estimated"))
    assert "row 2" in drop(rds, "typo.csv", export("-5"), "failed")
    assert "holds no sites" in drop(rds, "letter.pdf", b"%PDF-1.7", "failed")
    assert total(rds) == bill(300, 450)
    assert (rds.folder / "inbox" / "upload.csv.filepart").exists()

    def failed():
        counts = (s for worker in rds.workers for s in samples(worker, "gridsettle_inbox_files"))
        return [count["value"] for count in counts if count["state"] == "failed"]

    eventually(lambda: failed() == [4])


def test_a_report_in_the_inbox_is_done_only_if_it_counts(rds):
    assert "Published" in drop(rds, "part24.csv", part_24(LDS.by_file))
    assert "two contents" in drop(rds, "mended.csv", part_24(LDS.by_file, 200), "failed")
    assert "Published" in drop(rds, "mended-r2.csv", part_24(LDS.by_file, 200))
    assert "cannot place" in drop(rds, "stranger.csv", part_24(invented_ean(99)), "failed")


def test_the_dashboard_and_the_alerts_show_the_exchange(rds, tmp_path):
    with Prometheus(tmp_path, [worker.address for worker in rds.workers], installation="one") as prometheus:
        for panel in panels("Exchange"):
            [query] = (target["expr"] for target in panel["targets"])
            eventually(lambda query=query: prometheus.values(query, installation="one"), what=panel["title"])
            assert prometheus.values(query, installation="another") == []
            assert bool(prometheus.values(query, system="egd")) == (panel["title"] == "Inbox folder")
        assert prometheus.choices("installation") == ["one"]
        assert "cez" in prometheus.choices("system", installation="one")
        assert prometheus.choices("system", installation="another") == []
        for alert in ("GridsettleReportAwaited", "GridsettleInboxFailed"):
            eventually(lambda alert=alert: prometheus.is_firing(alert), what=alert)
