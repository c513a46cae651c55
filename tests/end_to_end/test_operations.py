"""`status`, `rejected` and `archive`, and a worker's start and stop."""

import asyncio
import json
from decimal import Decimal

import pytest
from aiokafka import TopicPartition
from aiokafka.admin import AIOKafkaAdminClient, NewTopic, RecordsToDelete

from devtools.installation import Installation, eventually
from devtools.servers import Kafka, Redis
from tests.end_to_end.test_closing import MONTH, exported, issued
from tests.faults.scenario import sabotaged
from tests.samples import METER, PARK, TENANT, WORKS, activation, bill, month_of_readings, reading, site


def empty_redis(service):
    """Of this installation's keys, since the server is shared."""
    service.redis.eval(
        "for _, key in ipairs(redis.call('KEYS', ARGV[1])) do redis.call('DEL', key) end", 0, f"{service.prefix}:*"
    )


def administer(service, act):
    async def acting():
        admin = AIOKafkaAdminClient(bootstrap_servers=service.kafka)
        await admin.start()
        await act(admin)
        await admin.close()

    asyncio.run(acting())


def ends_with(worker, cause):
    assert worker.process.wait(90) == 1
    assert cause in json.loads(worker.log.read_text().splitlines()[-1])["cause"]


def test_status_shows_each_system_what_is_wrong(running):
    running.send("sites", site(), site(TENANT), site(PARK, operator="egd"))
    running.send("readings", month_of_readings(), month_of_readings(TENANT), reading(1, meter=METER))
    running.run("close", *MONTH, status=3)
    running.send("readings", reading(500), reading(1, 0, TENANT), reading(-1, meter=TENANT), b"?", partition=0)
    status = json.loads(running.run("status", *MONTH, "--json").stdout)
    cez, egd = status["systems"]["cez"], status["systems"]["egd"]
    assert (cez["sites"], cez["issued"], list(cez["conflicts"]), len(cez["rejected"])) == (2, 2, [TENANT], 1)
    assert Decimal(cez["pending_czk"]) == bill(300, 500) + bill(300, 1) - 2 * bill()
    assert (egd["missing"], egd["overdue"], cez["overdue"]) == ({PARK: 2972}, [PARK], [])
    assert (status["unclaimed"], len(status["rejected"])) == ([METER], 1)
    assert f"overdue: {PARK}" in running.run("status", *MONTH).stdout

    running.send("sites", site(operator="egd", version=1))
    cez = json.loads(running.run("status", *MONTH, "--json", "--as", "cez").stdout)["systems"]["cez"]
    assert Decimal(cez["pending_czk"]) == bill(300, 1) - 2 * bill()


def test_a_rejected_message_is_listed_until_it_is_mended_and_a_rebuild_remembers_that(running, tmp_path):
    running.send("sites", site())
    running.send("readings", reading(-500), b"?", month_of_readings(), partition=0)
    assert "Unresolved rejection readings/0/0" in running.run("close", *MONTH).stderr
    assert "would be rejected again" in running.run("rejected", "resend", "readings/0/0", status=2).stderr
    (tmp_path / "mended.json").write_text(running.run("rejected", "show", "readings/0/0").stdout.replace("[-", "["))
    running.run("rejected", "resend", "readings/0/0", "--file", tmp_path / "mended.json")
    assert [json.loads(line)["id"] for line in running.run("rejected", "list", "--json").stdout.splitlines()] == [
        "readings/0/1"
    ]
    running.run("rejected", "dismiss", "--all")
    empty_redis(running)
    assert "Unresolved" not in running.run("close", *MONTH).stderr
    assert Decimal(issued(running)[-1]["total"]) == bill(300, 500)


def test_an_archived_month_can_be_corrected_and_rebuilt(running):
    def series():
        return running.redis.keys(f"{running.prefix}:series:*")

    running.send("sites", site())
    running.send("readings", month_of_readings(), reading(500, version=5))
    running.send("activations", activation(20))
    assert "is not closed" in running.run("archive", *MONTH, status=2).stderr
    running.run("close", *MONTH)
    running.run("archive", *MONTH)
    assert series() == []
    assert exported(running)[WORKS]["revision"] == 1

    running.send("readings", reading(900, version=4))  # older than the archived value
    assert "nothing to issue" in running.run("close", *MONTH).stdout
    running.send("readings", reading(450, version=6))
    running.run("close", *MONTH)
    assert Decimal(issued(running)[-1]["total"]) == bill(300, 450, balancing_kw=20)

    [first] = (running.folder / "archive").iterdir()
    running.run("archive", *MONTH)
    first.unlink()
    running.workers[0].stop()
    empty_redis(running)
    running.worker().ready()
    assert "nothing to issue" in running.run("close", *MONTH).stdout
    assert series() == []
    assert [s["revision"] for s in issued(running)] == [1, 2]

    [second] = (running.folder / "archive").iterdir()
    second.write_bytes(second.read_bytes()[:-1])
    assert "not the one that the ledger notes" in running.run("close", *MONTH, status=1).stderr


def test_a_rebuild_withdraws_an_overrun_that_ended_meanwhile(running):
    running.send("sites", site())
    running.send("readings", reading(500))
    eventually(lambda: running.messages("overruns"))
    assert running.workers[0].stop() == 0
    running.send("readings", reading(100, version=2))
    empty_redis(running)
    running.worker()
    eventually(lambda: running.messages("overruns")[-1]["state"] == "withdrawn")


def test_probes_metrics_and_logs(running):
    worker = running.workers[0]
    running.send("sites", site())
    assert worker.get("/healthz")[0] == 200
    eventually(lambda: b'gridsettle_messages_ingested_total{topic="sites"} 1.0' in worker.get("/metrics")[1])
    assert worker.stop() == 0
    events = [json.loads(line)["event"] for line in worker.log.read_text().splitlines()]
    assert (events[0], events[-1]) == ("worker started", "worker stopped")


@pytest.mark.parametrize("command", [("close", *MONTH), ("worker",)])
def test_a_topic_that_would_forget_is_refused(installation, command):
    administer(installation, lambda admin: admin.create_topics([NewTopic(installation.topic("readings"), 1, 1)]))
    assert "and must have -1" in installation.run(*command, status=1, http="127.0.0.1:0").stderr


def test_a_worker_stops_if_offsets_that_it_needs_are_gone(running):
    running.workers[0].stop()
    running.send("readings", reading(1), reading(2, 2), partition=0)
    partition = TopicPartition(running.topic("readings"), 0)
    administer(running, lambda admin: admin.delete_records({partition: RecordsToDelete(1)}))
    ends_with(running.worker(), "partition 0 at offset 0")


def test_a_newer_format_is_refused(running):
    running.send("ledger", {"format": 99, "kind": "something new"})
    ends_with(running.workers[0], "The ledger holds format 99")
    running.redis.hset(f"{running.prefix}:meta", "format", 99)
    ends_with(running.worker(), "Redis holds format 99")
    assert "Redis holds format 99" in running.run("close", *MONTH, status=1).stderr


def test_a_failure_stops_the_worker_although_a_job_will_not_end(installation):
    installation.redis.hset(f"{installation.prefix}:meta", "format", 99)
    ends_with(installation.worker(command=sabotaged("lost-cancellation")), "Redis holds format 99")


def test_a_worker_waits_for_servers_that_are_away_and_resumes(tmp_path):
    kafka, redis = Kafka(tmp_path / "kafka"), Redis(tmp_path / "redis")

    def waits_for(server):
        eventually(lambda: server.encode() in worker.get("/readyz")[1], what=f"/readyz to name {server}")
        assert (worker.get("/readyz")[0], worker.get("/healthz")[0]) == (503, 200)

    with Installation(kafka.address, redis.url, "away", tmp_path) as service:
        worker = service.worker()
        waits_for("Kafka")
        with kafka, redis:
            worker.ready()
            service.send("sites", site())
            for version, (server, name) in enumerate([(redis, "Redis is not"), (kafka, "Kafka at")], 1):
                server.kill()
                waits_for(name)
                server.start()
                worker.ready()
                service.send("readings", reading(500 + version, version))
                kw = str(500 + version)
                eventually(lambda kw=kw: any(event["peak_kw"] == kw for event in service.messages("overruns")))
        assert worker.stop() == 0
