"""A worker that makes no progress says why, and resumes once the cause has gone. If it cannot, `/healthz` fails."""

import asyncio
import itertools
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from decimal import Decimal
from hashlib import sha256

import pytest
import redis
from aiokafka.admin import AIOKafkaAdminClient

from devtools.installation import Installation, eventually
from devtools.processes import LOOPBACK
from devtools.servers import Redis, Sentinel
from gridsettle.simulation.plans import invented_ean
from tests.end_to_end.test_closing import MONTH, issued
from tests.faults.scenario import sabotaged
from tests.samples import WORKS, activation, bill, month_of_readings, reading, site
from tests.services.stream.test_topic_settings import configure

HASTY = {"stall_s": 1, "session_timeout_s": 3}
"""A worker then leaves its group, or fails `/healthz`, after 6 s in place of 300."""


@pytest.fixture
def own_redis(tmp_path):
    with Redis(tmp_path / "redis") as server:
        yield server


@pytest.fixture
def alone(kafka, own_redis, prefix, tmp_path):
    with Installation(kafka, own_redis.url, prefix, tmp_path) as made:
        yield made


def members(service):
    async def asking():
        admin = AIOKafkaAdminClient(bootstrap_servers=service.kafka)
        await admin.start()
        [response] = await admin.describe_consumer_groups([f"{service.prefix}.workers"])
        await admin.close()
        return len(response.groups[0][5])

    return asyncio.run(asking())


def raises_an_overrun(service, kw):
    service.send("sites", site())
    service.send("readings", reading(kw, version=kw))
    eventually(lambda: any(event["peak_kw"] == str(kw) for event in service.messages("overruns")), what="the overrun")


def test_a_worker_that_left_its_group_while_redis_was_away_comes_back(alone, own_redis):
    worker = alone.worker(**HASTY).ready()
    assert members(alone) == 1
    own_redis.kill()
    worker.says("Redis is not available")
    eventually(lambda: members(alone) == 0, what="the worker to leave its group")
    assert worker.get("/healthz")[0] == 200
    own_redis.start()
    raises_an_overrun(alone, 500)
    worker.ready()


def test_a_stall_that_nothing_explains_is_named_and_then_fails_healthz(installation):
    worker = installation.worker(command=sabotaged("silent-fetch"), **HASTY).ready()
    (installation.folder / "silent").touch()
    eventually(lambda: installation.send("sites", site()) or b"ingest of sites/0" in worker.get("/readyz")[1])
    assert b"gridsettle_worker_stalled 1.0" in worker.get("/metrics")[1]
    eventually(lambda: worker.get("/healthz")[0] == 503, what="/healthz to fail")
    (installation.folder / "silent").unlink()
    assert worker.ready().get("/healthz")[0] == 200


def test_the_second_worker_of_one_name_waits_for_the_first_to_end(installation):
    first = installation.worker(instance="one").ready()
    second = installation.worker(instance="one")
    second.says("Another worker has GRIDSETTLE_INSTANCE=one")
    assert first.is_ready()
    first.kill()
    second.ready()
    raises_an_overrun(installation, 500)


def test_a_low_limit_on_a_topic_shortens_a_rejection_and_is_named_for_anything_else(running):
    configure(running.kafka, running.topic("rejected"), {"max.message.bytes": "65536"})
    running.send("readings", b"x" * 84_000)
    [rejected] = eventually(lambda: running.messages("rejected"))
    assert (rejected["size_bytes"], rejected["message"][:3]) == (84_000, "xxx")

    configure(running.kafka, running.topic("charges"), {"max.message.bytes": "500"})
    running.send("sites", site())
    running.send("readings", reading(1))
    running.workers[0].says(f"{running.topic('charges')} has max.message.bytes=500")
    assert "max.message.bytes=500" in running.run("close", *MONTH, "--dry-run", "--timeout", 2, status=1).stderr
    configure(running.kafka, running.topic("charges"), {"max.message.bytes": "1000000"})
    eventually(lambda: running.messages("charges"))
    running.workers[0].ready()


def test_a_redis_that_may_evict_or_has_evicted_issues_nothing_until_it_is_rebuilt(alone):
    worker = alone.worker().ready()
    alone.send("sites", site())
    alone.send("readings", month_of_readings(), reading(500))
    alone.run("close", *MONTH)

    limit = alone.redis.info()["used_memory"] + 5_000_000
    alone.redis.config_set("maxmemory-policy", "allkeys-lru", "maxmemory", limit)
    worker.says("policy allkeys-lru")
    assert "Set maxmemory-policy to noeviction" in alone.run("close", *MONTH, status=1).stderr
    others = (f"other:{number}" for number in itertools.count())
    while not alone.redis.info("stats")["evicted_keys"]:
        alone.redis.set(next(others), "0" * 10_000)
    alone.redis.config_set("maxmemory-policy", "noeviction", "maxmemory", 0)
    worker.says("Redis has evicted keys")
    assert "delete every key that starts with" in alone.run("close", *MONTH, status=1).stderr

    worker.stop()
    alone.redis.delete(*alone.redis.keys(f"{alone.prefix}:*"))
    alone.worker().ready()
    assert "nothing to issue" in alone.run("close", *MONTH).stdout
    assert [Decimal(statement["total"]) for statement in issued(alone)] == [bill(300, 500)]


def test_a_full_redis_is_named_and_archiving_makes_room(alone):
    eans = [invented_ean(serial) for serial in range(100, 160)]
    worker = alone.worker().ready()
    alone.send("sites", site())
    alone.send("readings", *map(month_of_readings, [WORKS, *eans]))
    alone.run("close", *MONTH)

    alone.redis.config_set("maxmemory", alone.redis.info()["used_memory"] - 1_500_000)  # the series have 2.9 MB
    alone.send("readings", reading(500))
    worker.says("Redis is full")
    assert "Redis is full" in alone.run("close", *MONTH, "--timeout", 2, status=1).stderr
    alone.run("archive", *MONTH)
    worker.ready()
    alone.run("close", *MONTH)
    assert [Decimal(statement["total"]) for statement in issued(alone)] == [bill(), bill(300, 500)]


def test_a_folder_that_cannot_be_written_is_named_and_holds_up_no_statement(installation):
    obstacle = installation.folder / "volume"
    obstacle.write_text("a file in place of a folder, which stops root too")
    installation.settings |= {"reports": obstacle / "reports", "archive": obstacle / "archive"}
    worker = installation.worker()
    worker.says("GRIDSETTLE_REPORTS cannot be written")
    installation.send("sites", site())
    installation.send("readings", month_of_readings(), reading(500))
    installation.send("activations", activation(20))
    assert "GRIDSETTLE_REPORTS cannot be written" in installation.run("close", *MONTH).stderr
    assert [Decimal(statement["total"]) for statement in issued(installation)] == [bill(300, 500, balancing_kw=20)]
    assert "GRIDSETTLE_ARCHIVE cannot be written" in installation.run("archive", *MONTH, status=1).stderr

    obstacle.unlink()
    [report] = installation.messages("reports")
    copy = obstacle / "reports" / report["file"]
    eventually(copy.exists)
    assert sha256(copy.read_bytes()).hexdigest() == report["sha256"]
    worker.ready()


def test_a_failover_under_load_loses_nothing_and_bills_nothing_twice(kafka, prefix, tmp_path):
    eans = [invented_ean(serial) for serial in range(100, 120)]
    with ExitStack() as stack:
        first = stack.enter_context(Redis(tmp_path / "first", {"repl-diskless-sync-delay": "0"}, password="secret"))
        following = {"replicaof": f"{LOOPBACK} {first.port}", "masterauth": "secret"}
        second = stack.enter_context(Redis(tmp_path / "second", following, password="secret"))
        replica = stack.enter_context(redis.Redis.from_url(second.url))
        eventually(lambda: replica.info()["master_link_status"] == "up")
        sentinel = stack.enter_context(Sentinel(tmp_path / "sentinel", "main", first, password="watcher"))
        service = stack.enter_context(Installation(kafka, second.url, prefix, tmp_path))
        service.settings |= {"redis": "redis://main/0", "redis_password": "secret"}
        service.settings |= {"redis_sentinels": sentinel.address, "redis_sentinel_password": "watcher"}
        worker = service.worker().ready()
        service.send("sites", *map(site, eans))
        service.send("readings", *map(month_of_readings, eans))
        service.run("close", *MONTH)

        def correct_until_failed_over():
            for version in range(1, 1_500):
                service.send("readings", *(reading(400 + version, version, ean) for ean in eans))
                if worker.log.read_text().count('"rebuild ended"') == 2:
                    return 400 + version
                time.sleep(0.05)
            raise AssertionError("the worker did not follow the failover")

        # The replica is cut off first, so that the primary takes confirmed writes with it.
        with redis.Redis.from_url(first.url) as primary, ThreadPoolExecutor(1) as thread:
            replica.config_set("masterauth", "wrong")
            primary.client_kill_filter(_type="replica")
            load = thread.submit(correct_until_failed_over)
            offsets = f"{prefix}:offsets"
            try:
                eventually(lambda: primary.hgetall(offsets) != replica.hgetall(offsets))
            finally:
                first.kill()
            peak_kw = load.result(90)
        service.run("close", *MONTH)
        statements = issued(service)
    assert len(statements) == 2 * len(eans)
    for ean in eans:
        assert sum(Decimal(s["delta"]) for s in statements if s["site"] == ean) == bill(300, peak_kw)
