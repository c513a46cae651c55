"""What producers and administrators do to topics, for the tests of whole input."""

import asyncio
import json
from contextlib import contextmanager

from aiokafka import AIOKafkaProducer
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType

from devtools.installation import eventually
from gridsettle.settings import Settings
from gridsettle.stream.blocking import connected
from gridsettle_contracts.topics import Topic


def administer(kafka, act):
    async def acting():
        admin = AIOKafkaAdminClient(bootstrap_servers=kafka)
        await admin.start()
        try:
            return await act(admin)
        finally:
            await admin.close()

    return asyncio.run(acting())


def delete_topics(kafka, prefix):
    """Those whose names start so."""

    def left():
        return [name for name in administer(kafka, lambda admin: admin.list_topics()) if name.startswith(prefix)]

    names = left()
    administer(kafka, lambda admin: admin.delete_topics(names))
    eventually(lambda: not left(), what=f"{names} to be deleted")


def create_topics(service):
    with connected(Settings(**service.settings)) as broker:
        broker.ensure_topics()


def create_anew(service, name):
    delete_topics(service.kafka, service.topic(name))
    create_topics(service)


def set_retention(service, name, retention_ms):
    resource = ConfigResource(ConfigResourceType.TOPIC, service.topic(name), {"retention.ms": str(retention_ms)})
    administer(service.kafka, lambda admin: admin.alter_configs([resource]))


def committed(service, name):
    """The values that a tool would copy from a topic, by place."""
    with connected(Settings(**service.settings)) as broker:
        ends = broker.end_offsets([Topic(name)])
        return {f"{place}/{at}": value for place in sorted(ends) for at, value in broker.read(place, 0, ends[place])}


@contextmanager
def transaction(service, name, *messages, partition=0):
    """It is open inside the block, and then commits."""

    async def begin():
        producer = AIOKafkaProducer(bootstrap_servers=service.kafka, transactional_id=f"{service.prefix}-open")
        await producer.start()
        await producer.begin_transaction()
        for message in messages:
            await producer.send_and_wait(service.topic(name), json.dumps(message).encode(), partition=partition)
        return producer

    with asyncio.Runner() as runner:
        producer = runner.run(begin())
        try:
            yield
            runner.run(producer.commit_transaction())
        finally:
            runner.run(producer.stop())


def empty_redis(service):
    """Of this installation's keys, since the server may be shared."""
    script = "for _, key in ipairs(redis.call('KEYS', ARGV[1])) do redis.call('DEL', key) end"
    service.redis.eval(script, 0, f"{service.prefix}:*")
