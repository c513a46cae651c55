"""What topics are created with, and what becomes of settings that an administrator chose."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType

from devtools.installation import eventually
from devtools.servers import Kafka
from gridsettle.failures import Blocked, Unavailable
from gridsettle.settings import Settings
from gridsettle.stream.blocking import connected
from gridsettle_contracts.topics import Outgoing, Topic


def configure(address, name, changes=None):
    """The topic's settings before the changes, which keep its others."""

    async def acting():
        admin = AIOKafkaAdminClient(bootstrap_servers=address)
        await admin.start()
        [response] = await admin.describe_configs([ConfigResource(ConfigResourceType.TOPIC, name)])
        entries = response.resources[0][4]
        if changes:
            own = {entry[0]: entry[1] for entry in entries if entry[3] == 1}  # 1: set on the topic itself
            await admin.alter_configs([ConfigResource(ConfigResourceType.TOPIC, name, own | changes)])
        await admin.close()
        return {entry[0]: entry[1] for entry in entries}

    found = asyncio.run(acting())
    if changes:
        eventually(lambda: changes.items() <= configure(address, name).items())
    return found


def test_with_one_broker_a_new_ledger_is_flushed_at_each_record(kafka, prefix):
    with connected(Settings(kafka=kafka, prefix=prefix, partitions=1, replication=1)) as broker:
        assert broker.ensure_topics() == []
    ledger, readings = (configure(kafka, topic.named(prefix)) for topic in (Topic.LEDGER, Topic.READINGS))
    assert (ledger["flush.messages"], ledger["min.insync.replicas"]) == ("1", "1")
    assert readings["flush.messages"] != "1"


def test_three_replicas_need_two_in_sync_and_an_existing_topic_only_gets_a_warning(tmp_path):
    first = Kafka(tmp_path / "1", heap_mb=256)
    brokers = [first, *(first.further_broker(tmp_path / str(node), node) for node in (2, 3))]
    try:
        with ThreadPoolExecutor() as threads:
            list(threads.map(Kafka.start, brokers))
        with connected(Settings(kafka=first.address, partitions=1, replication=3)) as broker:
            assert broker.ensure_topics() == []
            found = {configure(first.address, topic.named("gridsettle"))["min.insync.replicas"] for topic in Topic}
            assert found == {"2"}
            configure(first.address, "gridsettle.ledger.v1", {"min.insync.replicas": "1"})
            [warning] = eventually(broker.ensure_topics)
            assert "gridsettle.ledger.v1 has 3 replicas but min.insync.replicas=1" in warning
    finally:
        for server in brokers:
            server.kill()


def test_a_low_limit_takes_all_messages_that_fit_and_names_itself_for_one_that_does_not(kafka, prefix):
    name = Topic.READINGS.named(prefix)
    small, large = (Outgoing(Topic.READINGS, "key", b"0" * size) for size in (10_000, 84_000))
    with connected(Settings(kafka=kafka, prefix=prefix, partitions=1)) as broker:
        broker.ensure_topics()
        configure(kafka, name, {"max.message.bytes": "65536"})
        [warning] = broker.ensure_topics()
        assert f"{name} has max.message.bytes=65536" in warning
        assert broker.send([small] * 30) == 30
        sent = broker.end_offsets([Topic.READINGS])
        with pytest.raises(Blocked, match=f"84000 bytes. The topic {name} has max.message.bytes=65536") as refusal:
            broker.send([small, large])
        assert not isinstance(refusal.value, Unavailable)
        assert broker.end_offsets([Topic.READINGS]) == sent
        configure(kafka, name, {"max.message.bytes": "1000000"})
        assert broker.send([large]) == 1
