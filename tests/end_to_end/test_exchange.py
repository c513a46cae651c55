"""A TSO, an LDS and a regional operator, each with an installation of its own."""

import json
import re
import sqlite3
import subprocess
import sys
import urllib.error
import urllib.request
import uuid
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest

import gridsettle
from devtools.installation import eventually
from devtools.operators import BOILER, CEZ, LOADS_KW, MONTH, PARK, activation, operators, site
from gridsettle.simulation.plans import invented_ean
from tests.end_to_end.test_untrusted_input import samples
from tests.samples import MONTHLY_PER_KW, OVERRUN_PER_KW, czk, lines_of, write_folder

OTHER = invented_ean(50)
AWAITED = "gridsettle_report_remaining_seconds"
PART_23 = f"/v1/systems/{PARK}/reports/part23-{PARK}-{MONTH}-r3.csv"
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def ask(operator, scope, path, body=None):
    headers = {"Authorization": f"Bearer {operator.tokens[scope]}"}
    data = None if body is None else json.dumps(body).encode()
    try:
        with _DIRECT.open(urllib.request.Request(f"http://{operator.address}{path}", data, headers)) as response:
            return response.status, json.load(response)
    except urllib.error.HTTPError as error:
        with error:
            return error.code, json.load(error)


def amounts(statement):
    return {code: line["amount"] for code, line in lines_of(statement).items() if Decimal(line["amount"])}


def check_bills(three, folder, balancing_kw):
    """Against one `settle` that knows everything, and against (4.24), (4.29) and (4.32)."""
    write_folder(folder, [site(PARK), site(BOILER)], LOADS_KW, {BOILER: balancing_kw})
    settled = {s.site: s.model_dump(mode="json") for s in gridsettle.settle(folder, month=MONTH).statements}
    for operator, ean, over_kw in ((three.rds, PARK, 1_400 - 1_000), (three.lds, BOILER, 700 - 200)):
        issued = {s["revision"]: s for s in operator.installation.messages("charges") if s["revision"]}
        assert {statement["site"] for statement in issued.values()} == {ean}
        last = issued[max(issued)]
        assert amounts(last) == amounts(settled[ean])
        assert sum(Decimal(statement["delta"]) for statement in issued.values()) == Decimal(settled[ean]["total"])
        net_kw = over_kw - balancing_kw
        is_tolerated = ean == PARK and net_kw <= 1_000 / 10
        code, price = ("capacity_excess", MONTHLY_PER_KW) if is_tolerated else ("capacity_overrun", OVERRUN_PER_KW)
        assert Decimal(amounts(last)[code]) == czk(net_kw * price)


@pytest.fixture(scope="module")
def three(kafka, redis_url, tmp_path_factory):
    folder = tmp_path_factory.mktemp("exchange")
    with operators(kafka, redis_url, f"test{uuid.uuid4().hex[:12]}", folder, session_timeout_s=4) as made:
        made.tso.tokens[OTHER] = "o" * 32
        made.start()
        yield made


def test_three_installations_bill_what_one_settle_bills(three, tmp_path):
    tso, lds, rds = three
    assert PARK in rds.close().held
    assert (rds.report("in", 24), lds.report("in", 23)) == (("owed", None), ("owed", None))

    # A quiet month: the empty reports end the wait.
    tso.installation.send("sites", {"ean": invented_ean(51), "operator": "egd"})
    quiet = tso.close(part23=True, nil=True)
    assert {report.system for report in quiet.reports.values()} == {"cez", PARK}
    assert [note for note in quiet.notes if "egd" in note]
    tso.until_received(23, 1)
    tso.until_received(23, 1, "cez")
    lds.close(nil=True)
    lds.until_received(24, 1)
    assert rds.close().is_final
    check_bills(three, tmp_path / "quiet", 0)

    # The LDS is away while the TSO issues, and the regional operator notices.
    lds.installation.workers[-1].kill()
    tso.installation.send("activations", activation(300))
    tso.close(part23=True, nil=True)
    assert tso.report("out", 23) == ("issued", 2)
    eventually(lambda: [s["state"] for s in samples(tso.installation.workers[-1], AWAITED)] == ["issued"])
    eventually(lambda: rds.status()["peers"][PARK]["away_since"], what="the peer to be missed")
    assert rds.status()["peers"]["ceps"]["away_since"] is None
    assert rds.installation.workers[-1].is_ready()
    lds.start().ready()
    tso.until_received(23, 2)
    lds.close()
    lds.until_received(24, 2)
    assert rds.close().is_final
    check_bills(three, tmp_path / "first", 300)

    # A correction. The regional operator's worker is killed just as it is issued, and its Redis is lost.
    tso.installation.send("activations", activation(380, version=1))
    tso.close(part23=True)
    tso.until_received(23, 3)
    lds.close()
    rds.installation.workers[-1].kill()
    rds.installation.redis.delete(*rds.installation.redis.keys(f"{rds.installation.prefix}:*"))
    rds.start().ready()
    lds.until_received(24, 3)
    [correction] = rds.close().parsed_statements()
    assert (correction.revision, correction.causes) == (3, ("activation",))
    check_bills(three, tmp_path / "corrected", 380)
    published = [(s["part"], s["system"], s.get("version", 1)) for s in rds.installation.messages("summaries")]
    assert set(published) == {(23, CEZ, 1), (24, PARK, 1), (24, PARK, 2), (24, PARK, 3)}
    assert rds.report("in", 24) == ("received", 3)
    assert re.search(rf"Part 24 of {PARK}.*received", rds.installation.run("status", "--month", MONTH).stdout)


def test_a_token_of_one_lds_can_neither_list_nor_acknowledge_the_reports_of_another(three):
    tso, refusal = three.tso, {"status": "refused", "cause": "Not ours."}
    assert ask(tso, OTHER, f"/v1/systems/{OTHER}/inbox") == (200, {"system": OTHER, "reports": [], "next": None})
    for listing in ("inbox", "sites", f"statements?month={MONTH}", "runs", "reports"):
        assert ask(tso, OTHER, f"/v1/systems/{PARK}/{listing}")[0] == 404
    assert ask(tso, OTHER, PART_23)[0] == 404
    assert ask(tso, OTHER, f"{PART_23}/receipt", refusal)[0] == 404
    assert ask(tso, OTHER, f"{PART_23.replace(PARK, OTHER, 1)}/receipt", refusal)[0] == 404
    assert ask(tso, "cez", f"{PART_23}/receipt", refusal)[0] == 404
    assert ask(tso, "all", f"{PART_23}/receipt", refusal)[0] == 403
    assert ask(tso, PARK, f"{PART_23}/receipt", {"status": "refused"})[0] == 400
    assert [r["system"] for r in ask(tso, "cez", f"/v1/status?month={MONTH}")[1]["reports"]] == ["cez"]

    before = len(tso.installation.messages("ledger"))
    assert ask(tso, PARK, f"{PART_23}/receipt", {"status": "accepted"})[1]["number"] == 1
    assert len(tso.installation.messages("ledger")) == before
    assert tso.report("out", 23) == ("received", 3)


def pages(operator, scope, path, key):
    found, after = [], ""
    while after is not None:
        status, page = ask(operator, scope, f"{path}limit=1" + (after and f"&after={after}"))
        assert (status, len(page[key])) == (200, 1)
        found, after = found + page[key], page["next"]
    return found


def test_the_listings_are_paged_and_scoped(three):
    tso, lds, rds = three
    assert [r["revision"] for r in pages(tso, PARK, f"/v1/systems/{PARK}/inbox?", "reports")] == [1, 2, 3]
    assert [s["ean"] for s in pages(lds, "cez", "/v1/systems/cez/sites?", "sites")] == [PARK]
    assert [s["ean"] for s in pages(lds, "all", f"/v1/systems/{PARK}/sites?month={MONTH}&", "sites")] == [BOILER]
    statements = pages(rds, "all", f"/v1/systems/cez/statements?month={MONTH}&", "statements")
    assert [statement["id"] for statement in statements] == [f"{PARK}/{MONTH}/{n}" for n in (1, 2, 3)]
    runs = pages(rds, "all", "/v1/systems/cez/runs?", "runs")
    assert sorted(run["delta"] for run in runs if run["statements"]) == sorted(s["delta"] for s in statements)
    assert ask(lds, "cez", "/v1/systems/cez/runs")[1]["runs"] == []
    assert ask(lds, "cez", f"/v1/systems/cez/statements?month={MONTH}")[1]["statements"] == []
    assert ask(tso, PARK, f"/v1/systems/{PARK}/inbox?limit=1001")[0] == 400


def test_the_example_books_charges_and_reconciles_them_with_runs(three, tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "integrating" / "booking.md").read_text(encoding="utf-8")
    (tmp_path / "book.py").write_text(re.search(r"```python\n(.*?)```", page, re.S)[1], encoding="utf-8")

    def book():
        command, environment = [sys.executable, "book.py", "books.db"], three.rds.installation.environment()
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=120)

    booked = book()
    assert booked.returncode == 0, booked.stdout + booked.stderr
    [*_, last] = (s for s in three.rds.installation.messages("charges") if s["revision"] == 3)
    with closing(sqlite3.connect(tmp_path / "books.db")) as database, database:
        total = database.execute("SELECT COUNT(*), SUM(hellers) FROM bookings").fetchone()
        database.execute("DELETE FROM bookings WHERE id = ?", [last["id"]])
    assert total == (3, Decimal(last["total"]) * 100)
    assert "differ from the runs by -1 statement(s)" in book().stdout
