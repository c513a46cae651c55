"""The servers that the other tests stand on."""

import asyncio
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest
import redis
from aiokafka import AIOKafkaConsumer, AIOKafkaProducer
from aiokafka.admin import AIOKafkaAdminClient, NewTopic
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType

from devtools.cache import SetupError
from devtools.certificates import Authority
from devtools.servers import Redis

ROOT = Path(__file__).parents[2]


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


async def test_aiokafka_administers_transacts_and_joins_a_group(kafka, prefix):
    admin = AIOKafkaAdminClient(bootstrap_servers=kafka)
    await admin.start()
    try:
        await admin.create_topics([NewTopic(prefix, 1, 1, topic_configs={"retention.ms": "-1"})])
        async with AIOKafkaProducer(bootstrap_servers=kafka, transactional_id=prefix) as producer:
            await producer.begin_transaction()
            await producer.send_and_wait(prefix, b"aborted")
            await producer.abort_transaction()
            async with producer.transaction():
                await producer.send_and_wait(prefix, b"committed")
        async with AIOKafkaConsumer(
            prefix,
            bootstrap_servers=kafka,
            group_id=prefix,
            isolation_level="read_committed",
            auto_offset_reset="earliest",
            session_timeout_ms=3000,
            heartbeat_interval_ms=500,
        ) as consumer:
            async with asyncio.timeout(60):
                record = await consumer.getone()
            await consumer.commit()
        [described] = await admin.describe_configs([ConfigResource(ConfigResourceType.TOPIC, prefix)])
        offsets = await admin.list_consumer_group_offsets(prefix)
    finally:
        await admin.close()

    # The aborted record and its marker take offsets 0 and 1.
    assert (record.value, record.offset) == (b"committed", 2)
    assert [committed.offset > 2 for committed in offsets.values()] == [True]
    assert ("retention.ms", "-1") in [entry[:2] for entry in described.resources[0][4]]


@pytest.mark.parametrize(
    ("settings", "after_crash"), [({}, None), ({"appendonly": "yes", "appendfsync": "always"}, b"kept")]
)
def test_redis_comes_back_on_its_port_with_what_it_was_told_to_keep(tmp_path, settings, after_crash):
    with Redis(tmp_path, settings) as server, redis.from_url(server.url) as client:
        client.set("key", "kept")
        client.connection_pool.disconnect()
        server.kill()
        assert not listens(server.port)
        server.start()
        assert client.get("key") == after_crash


def test_redis_takes_tls_and_a_password(tmp_path):
    authority = Authority(tmp_path)
    certificate = authority.certificate
    with Redis(tmp_path / "redis", password='a "b"@c/ž', tls=authority.issue("server")) as server:
        with redis.from_url(server.url, ssl_ca_certs=str(certificate)) as client:
            assert client.ping()
        with (
            redis.from_url(f"rediss://{server.address}", ssl_ca_certs=str(certificate)) as stranger,
            pytest.raises(redis.AuthenticationError),
        ):
            stranger.ping()


def test_a_server_that_cannot_start_shows_its_log(tmp_path):
    with pytest.raises(SetupError, match="no-such-setting"):
        Redis(tmp_path, {"no-such-setting": "1"}).start()


def test_a_server_ends_when_its_owner_is_killed(tmp_path):
    script = (
        "import pathlib, sys; from devtools.servers import Redis;"
        "server = Redis(pathlib.Path(sys.argv[1])).start(); print(server.port, flush=True); input()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script, tmp_path], cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as owner:
        port = int(owner.stdout.readline())
        assert listens(port)
        owner.kill()
    deadline = time.monotonic() + 30
    while listens(port) and time.monotonic() < deadline:
        time.sleep(0.02)
    assert not listens(port)
