"""Backup and restore. One original serves most tests: February is archived, and March has every kind of record."""

import itertools
import json
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

import duckdb
import pytest

import gridsettle
from devtools.installation import GRIDSETTLE, Installation, eventually, files_in
from gridsettle.store.backup_values import COLUMNS
from gridsettle.stream.blocking import BlockingBroker
from gridsettle_contracts.months import Month
from tests import kafka_faults
from tests.faults import sabotage
from tests.formats.record import FEBRUARY_PEAK
from tests.samples import (
    MARCH,
    PARK,
    PEAK,
    TENANT,
    WORKS,
    activation,
    bill,
    month_of_readings,
    reading,
    site,
    write_folder,
)

DOCS = Path(__file__).parents[2] / "docs" / "running"
FEBRUARY = Month(2026, 2)
MONTHS, SITES = ("2026-02", "2026-03"), (WORKS, PARK, TENANT)
DISPUTED = MARCH.stamp_of(7)


@contextmanager
def another(service, folder, **settings):
    name = f"test{uuid.uuid4().hex[:12]}"
    with Installation(service.kafka, service.settings["redis"], name, folder / name, **settings) as made:
        yield made


def recipe(heading):
    """The blocks of commands under a heading of the runbook, each as a function of an installation and a folder."""
    text = (DOCS / "runbook.md").read_text("utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]

    def run(commands, service, folder):
        environment = service.environment() | {"PATH": f"{Path(GRIDSETTLE[0]).parent}:{os.environ['PATH']}"}
        done = subprocess.run(["sh", "-ec", commands], env=environment, cwd=folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return [lambda *where, block=block: run(block, *where) for block in re.findall(r"```sh\n(.*?)```", text, re.S)]


def issued(service):
    """By id. One that came twice must have one content."""
    found = {}
    for message in (*service.messages("charges"), *service.messages("reports")):
        assert not message["revision"] or found.setdefault(message["id"], message) == message
    return found


def state_of(workspace, months=MONTHS):
    return {
        "histories": [workspace.history(ean, month) for month in months for ean in SITES],
        "values": [workspace.values(ean, month) for month in months for ean in SITES],
        "runs": [run for run in workspace.runs() if run.month in months],
        "exports": [workspace.export(month).statements for month in months],
    }


@pytest.fixture(scope="module")
def original(kafka, redis_url, tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    with Installation(kafka, redis_url, f"test{uuid.uuid4().hex[:12]}", folder) as service:
        service.worker().ready()
        inside = {"first_day": "2026-03-01"}
        service.send("sites", site(), site(PARK, role="lds", **inside), site(TENANT, operator=PARK, **inside))
        service.send(
            "readings", {"meter": WORKS, "start": FEBRUARY.stamp_of(0), "import_w": [300_000] * FEBRUARY.slots}
        )
        service.send("readings", *map(month_of_readings, SITES))
        service.send("activations", activation(50, ean=TENANT))
        with service.connect() as workspace:
            workspace.prices_load("2026", reason="As shipped")
            workspace.close("2026-02")
            workspace.archive("2026-02")
            workspace.close("2026-03")
            # After the archive: a correction, a value that is accepted, an estimate, a cancellation and a void.
            service.send("readings", reading(500, 5, start=FEBRUARY_PEAK), reading(7000, 5), reading(-1))
            service.send("activations", activation(50, 1, TENANT, status="estimated", start=DISPUTED, direction="up"))
            service.send("activations", activation(1, 2, TENANT, cancelled=True, start=DISPUTED))
            service.send("readings", reading(666, 9, PARK), partition=0)
            workspace.void(workspace.messages(ean=PARK, month="2026-03")[-1].place, reason="A test")
            workspace.close("2026-02")
            assert workspace.close("2026-03", accept=[WORKS]).is_final
            workspace.hold(TENANT, "2026-03", reason="Disputed")
            workspace.lock("2026-02", reason="Audited", actor="auditor")
            # A record that lost on the topic, as one of two closes does.
            lost = next(record for record in service.messages("ledger") if record["kind"] == "statements")
            lost["statements"][0]["total"] = "1.00"
            service.send("ledger", lost)
            service.backed_up = workspace.backup(folder / "backup")
            service.state, service.issued = state_of(workspace), issued(service)
        yield service


@pytest.fixture
def backup(original):
    return original.folder / "backup"


def test_a_backup_answers_as_the_service_did_with_no_server(original, backup):
    assert original.backed_up.months == list(MONTHS) and "there are 1" in original.backed_up.notes[0]
    before = files_in(backup)
    with gridsettle.open_folder(backup) as workspace:
        assert state_of(workspace) == original.state
        assert workspace.history(WORKS, "2026-03")[0].total == bill()
        assert workspace.export("2026-03", revision=1).statements[0].total == bill()
        assert workspace.explain(WORKS, "2026-03", revision=2).statement.id == f"{WORKS}/2026-03/2"
        with pytest.raises(gridsettle.Refusal):  # its peak has been replaced since
            workspace.explain(WORKS, "2026-03", revision=1)
        with pytest.raises(gridsettle.Refusal, match="read-only"):
            workspace.release(TENANT, "2026-03")
    for months in (("--month", "2026-03"), ("--month", "2026"), ("--due",)):
        assert "read-only" in original.run("close", "--folder", backup, *months, status=2).stderr
    assert "7000" in original.run("explain", backup, "--site", WORKS, "--month", "2026-03").stdout.replace(",", "")
    assert files_in(backup) == before
    with closing(sqlite3.connect(backup / "gridsettle.db")) as database:
        assert not database.execute("SELECT kind FROM records WHERE record LIKE '%offset%'").fetchall()


def test_the_documented_columns_and_queries_hold_in_duckdb_and_polars(original, backup, monkeypatch):
    page = (DOCS / "backup.md").read_text("utf-8")
    assert re.findall(r"^\| `(\w+)` \| [a-z]", page, re.M) == COLUMNS.names()
    monkeypatch.chdir(backup)
    exec(re.search(r"```python\n(.*?)```", page, re.S)[1], names := {})
    query = re.search(r"```sql\n(.*?)```", page, re.S)[1]
    by_duckdb = duckdb.sql(f"SELECT * REPLACE (epoch(start) AS start) FROM ({query})").fetchall()
    by_polars = [(*row[:2], row[2].timestamp(), *row[3:]) for row in names["values"].iter_rows()]
    assert sorted(by_duckdb) == sorted(by_polars) and len(by_polars) == 3 * 4 * MARCH.slots + 3
    peak, disputed = (datetime.fromisoformat(start).timestamp() for start in (PEAK, DISPUTED))
    assert {
        (WORKS, "import", peak, 5, "measured", False, 7_000_000),
        (WORKS, "import", peak + 900, 0, "measured", False, 300_000),
        (TENANT, "up", disputed, 1, "estimated", False, 50_000),
        (TENANT, "down", disputed, 2, "cancelled", False, None),
    } <= set(by_polars)


def test_a_move_to_another_cluster_bills_nothing_again(original, tmp_path):
    take, restore, resume = recipe("Move to another cluster")
    take(original, tmp_path)
    with another(original, tmp_path, partitions=5) as new:
        assert "2026-02, 2026-03" in restore(new, tmp_path)
        new.worker().ready()
        with new.connect() as workspace:
            assert state_of(workspace) == original.state and issued(new) == original.issued
            assert {book.reason for book in workspace.prices_loaded()} == {"As shipped"}
            with pytest.raises(gridsettle.Refusal, match=r"Restored from a backup.*auditor had locked it \(Audited\)"):
                workspace.close("2026-02")
            assert "nothing to issue" in resume(new, tmp_path).lower()

            # A second run must not lock it again. The hold has travelled, and so has the acceptance.
            assert workspace.restore(tmp_path / "move").was_done
            ours, theirs = (each.redis.hgetall(f"{each.prefix}:decisions:2026-03") for each in (new, original))
            assert ours == theirs and {json.loads(text)["action"] for text in ours.values()} == {"accept", "hold"}
            new.send("readings", reading(500, 6), reading(500, 6, TENANT))
            closed = workspace.close("2026-03")
            assert f"{WORKS}/2026-03/3" in closed.statements and "Disputed" in closed.held[TENANT][0]

            # The void does not cover a copy that is sent anew.
            new.send("readings", reading(666, 9, PARK))
            assert max(each.value for each in workspace.values(PARK, "2026-03") if each.channel == "import") == 666_000
        assert files_in(new.folder / "reports").items() >= files_in(original.folder / "reports").items()


def test_a_restore_that_is_cut_off_closes_nothing_and_goes_on(original, backup, tmp_path, monkeypatch):
    def cut_off(broker, messages):
        if len(messages := list(messages)) > 1 and messages[0].topic == "ledger":
            send(broker, messages[:9])
            raise KeyboardInterrupt
        return send(broker, messages)

    send = BlockingBroker.send
    with another(original, tmp_path, partitions=1) as new:
        assert new.start("restore", backup, command=(sys.executable, sabotage.__file__, "kill:mid-send")).wait() == -9
        new.worker().ready()
        with new.connect() as workspace:
            with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
                patch.setattr(BlockingBroker, "send", cut_off)
                workspace.restore(backup)
            with pytest.raises(gridsettle.Failure, match="has not ended"):
                workspace.close("2026-03")
            (tmp_path / "none.jsonl").write_text("")
            assert not workspace.restore(backup, issued=tmp_path / "none.jsonl").was_done
            assert state_of(workspace) == original.state and not workspace.verify().differences
        assert issued(new) == original.issued


def test_what_cannot_be_done_is_refused_with_nothing_written(original, backup, tmp_path):
    damaged = shutil.copytree(backup, tmp_path / "damaged")
    (damaged / "values/2026-03/00001.parquet").write_bytes(b"PAR1")
    later = original.issued[f"{WORKS}/2026-03/2"]
    files = {
        "revision 3, which neither": [later | {"id": f"{WORKS}/2026-03/4", "revision": 4}],
        "not as the ledger has it": [later | {"total": "1.00"}],
        "another content in row 1": [later, later | {"name": "Other"}],
        "is not the difference": [later | {"id": f"{WORKS}/2026-03/3", "revision": 3}],
        "is no statement": [{"meter": WORKS}],
    }
    ledger = original.messages("ledger")
    with original.connect() as workspace:
        for cause, act in {
            "needs an empty one": lambda: workspace.restore(backup),
            "no gridsettle.db": lambda: workspace.restore(tmp_path),
            "00001.parquet is missing or not": lambda: workspace.restore(damaged),
            "is no invoice number": lambda: workspace.restore(backup, last_invoice=["12"]),
            "never replaces": lambda: workspace.backup(damaged),
            "nothing from 2062-03": lambda: workspace.backup(tmp_path / "new", from_="2062-03"),
        }.items():
            with pytest.raises((gridsettle.Refusal, gridsettle.Failure), match=cause):
                act()
        for cause, lines in files.items():
            (tmp_path / "charges.jsonl").write_text("\n".join(map(json.dumps, lines)), "utf-16")
            with pytest.raises(gridsettle.Refusal, match=cause):
                workspace.restore(backup, issued=tmp_path / "charges.jsonl")
    assert original.messages("ledger") == ledger

    elsewhere = original.run("backup", tmp_path / "new", archive=tmp_path, status=1)
    assert "archive-2026-02" in elsewhere.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["charges.jsonl", "damaged"]


def test_dropped_months_are_never_issued_again(original, tmp_path):
    take, restore = recipe("Drop months past their retention")
    take(original, tmp_path)
    assert not any(b"2026-02" in content for name, content in files_in(tmp_path / "kept").items() if name[-2:] != "db")
    with another(original, tmp_path) as new:
        restore(new, tmp_path)
        new.worker().ready()
        new.send("readings", {"meter": WORKS, "start": FEBRUARY.stamp_of(0), "import_w": [300_000] * FEBRUARY.slots})
        new.send("ledger", next(record for record in original.messages("ledger") if record["kind"] == "statements"))
        with new.connect() as workspace:
            assert state_of(workspace, MONTHS[1:])["histories"] == original.state["histories"][3:]
            with pytest.raises(gridsettle.Refusal, match="2026-02 was dropped"):
                workspace.close("2026-02")
            assert [due.order.month for due in workspace.close_due()] == [MARCH]
            assert not workspace.history(WORKS, "2026-02") and not workspace.verify().differences
            workspace.backup(tmp_path / "again")
        assert {message["month"] for message in new.messages("charges")} == {"2026-03"}
    with gridsettle.open_folder(tmp_path / "again") as workspace, pytest.raises(gridsettle.Refusal, match="dropped"):
        workspace.export("2026-02")


def test_a_lost_topic_and_then_a_lost_kafka_are_recovered(installation, tmp_path):
    restore, resume = recipe("Recover from a lost Kafka")
    old, worker = installation, installation.worker().ready()
    old.send("sites", site(), site(PARK))
    old.send("readings", month_of_readings(), month_of_readings(PARK), reading(310, 1, PARK), reading(320, 1, PARK))
    with old.connect() as workspace:
        workspace.close("2026-03")
        workspace.hold(WORKS, "2026-03")
        workspace.backup(tmp_path / "last")
        workspace.release(WORKS, "2026-03")
        old.send("readings", reading(500))
        workspace.close("2026-03")
        kept = old.messages("charges")
    (tmp_path / "charges.jsonl").write_text("".join(f"{json.dumps(message)}\n" for message in kept))

    worker.stop()
    kafka_faults.create_anew(old, "readings")
    worker = old.worker()
    eventually(lambda: b"`gridsettle restore`" in worker.get("/readyz")[1] + worker.log.read_bytes())
    worker.kill()
    assert "all the input that Redis had read" in old.run("backup", tmp_path / "saved", status=3).stderr
    with gridsettle.open_folder(tmp_path / "saved") as workspace:
        assert [(s.revision, s.total) for s in workspace.export("2026-03", site=WORKS).statements] == [
            (2, bill(300, 500))
        ]

    kafka_faults.delete_topics(old.kafka, old.prefix)
    assert "Redis still holds" in old.run("restore", tmp_path / "last", status=2).stderr
    with another(old, tmp_path) as new:
        assert "Later statements taken in: 1" in restore(new, tmp_path)
        new.worker().ready()
        new.send("readings", reading(500))
        resume(new, tmp_path)
        with new.connect() as workspace:
            workspace.release(WORKS, "2026-03")
            closed = workspace.close("2026-03")
            assert not closed.statements and "Conflict" in closed.held[PARK][0]
            assert issued(new) == {message["id"]: message for message in kept if message["revision"]}

            # Neither the value at version 0 nor the other side of the conflict comes back.
            [place] = (each.place for each in workspace.messages(ean=PARK) if "[310000]" in each.beginning)
            workspace.void(place, reason="A test")
            assert workspace.export("2026-03", site=PARK).statements[0].missing_quarter_hours == 1
            assert not workspace.verify().differences


def test_backups_and_verify_hold_while_corrections_arrive_and_are_closed(running, tmp_path):
    """The peak's version is its kW, so an issue tells which input it needs. No backup may have one without it."""

    def correct_and_close():
        with running.connect() as workspace:
            for kw in range(401, 409):
                running.send("readings", reading(kw, version=kw))
                workspace.close("2026-03")

    running.send("sites", site())
    running.send("readings", month_of_readings())
    folders = (tmp_path / f"backup-{number}" for number in itertools.count())
    with running.connect() as workspace, ThreadPoolExecutor(1) as thread:
        workspace.close("2026-03")
        closes, is_last = thread.submit(correct_and_close), False
        while not is_last:
            is_last = closes.done()
            assert not workspace.verify().differences
            with gridsettle.open_folder(workspace.backup(next(folders)).folder) as backup:
                history, values = backup.history(WORKS, "2026-03"), backup.values(WORKS, "2026-03")
            peaks_kw = [300, *range(401, 409)][: len(history)]
            assert [each.total for each in history] == [bill(300, kw) for kw in peaks_kw]
            assert max(each.value for each in values) >= 1000 * peaks_kw[-1]
        closes.result()
    assert len(history) == 9


def test_a_folder_moves_into_the_service(installation, tmp_path):
    """It took in its second output alone, so its ledger begins with revision 2."""
    send, resume = recipe("Move a folder into the service")
    folder = write_folder(tmp_path / "input", [site()], {WORKS: (300, 300)})
    gridsettle.settle(folder, month="2026-03", out=tmp_path / "first")
    write_folder(folder, [site()], {WORKS: (300, 450)})
    gridsettle.settle(folder, month="2026-03", previous=tmp_path / "first", out=tmp_path / "second")
    with gridsettle.open_folder(folder) as workspace:
        workspace.take_in(tmp_path / "second", "2026-03")
    write_folder(folder, [site()], {WORKS: (300, 500)})
    send(installation, tmp_path)
    installation.worker().ready()
    assert "nothing to issue" in resume(installation, tmp_path).lower()
    installation.send("readings", reading(600))
    with installation.connect() as workspace:
        workspace.close("2026-03")
        history = [(each.revision, each.total) for each in workspace.history(WORKS, "2026-03")]
    assert history == [(2, bill(300, 450)), (3, bill(300, 500)), (4, bill(300, 600))]


def test_verify_names_what_differs(original):
    """It is the last to use the original, as it does not put everything back."""
    redis, key = original.redis, f"{original.prefix}:series:2026-03:{WORKS}:import"
    assert "Nothing differs. Series: 15. Archives: 1." in original.run("verify").stdout
    redis.setrange(key, 8 + 4 * 7, (299_000).to_bytes(4, "little"))
    redis.delete(f"{original.prefix}:series:2026-03:{TENANT}:down")
    redis.set(f"{original.prefix}:series:2026-03:{PARK}:up", "rubbish")
    redis.hdel(f"{original.prefix}:issued:2026-03", PARK)
    redis.rpush(f"{original.prefix}:sites", "0" * 40 + json.dumps(site(version=7)))
    [archive] = (original.folder / "archive").glob("*.zip")
    archive.write_bytes(archive.read_bytes()[:-1])
    original.workers[0].stop()
    kafka_faults.create_anew(original, "charges")
    sent = {name: message for name, message in original.issued.items() if "site" in message}
    del sent[f"{WORKS}/2026-03/2"]
    original.send("charges", *sent.values(), sent[f"{WORKS}/2026-03/1"] | {"delta": "1.00"})

    found = original.run("verify", status=1).stdout.splitlines()
    wanted = [
        archive.name,
        f"The field {PARK} of {original.prefix}:issued:2026-03",
        f"has an entry that the topic lacks (ean {WORKS}, version 7)",
        f"At {DISPUTED} it has 299000 W at version 0, and the topic gives 300000 W at version 0",
        f"{PARK}:up in Redis holds no series",
        f"{TENANT}, down, 2026-03: Redis differs from the topic in 2",
        f"has {WORKS}/2026-03/1 at charges/",
        f"{WORKS}/2026-03/2 is issued, and is missing",
    ]
    assert len(found) == len(wanted) and all(words in line for words, line in zip(wanted, found, strict=True)), found

    kafka_faults.set_retention(original, "charges", 1)
    with original.connect() as workspace:
        eventually(lambda: not any("is missing from" in line for line in workspace.verify().differences))
