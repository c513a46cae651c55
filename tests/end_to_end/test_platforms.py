"""What an operator's own platform sends and sees."""

import asyncio
import json

from aiokafka import AIOKafkaConsumer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient

from devtools.installation import eventually
from tests.samples import WORKS, month_of_readings, site
from tests.services.pipeline.test_envelopes import CONFLUENT, ENVELOPES


async def first_record(installation, name):
    options = {"bootstrap_servers": installation.kafka, "auto_offset_reset": "earliest"}
    async with AIOKafkaConsumer(installation.topic(name), **options) as consumer, asyncio.timeout(60):
        return await consumer.getone()


async def committed(installation):
    admin = AIOKafkaAdminClient(bootstrap_servers=installation.kafka)
    await admin.start()
    try:
        offsets = await admin.list_consumer_group_offsets(f"{installation.prefix}.workers")
    finally:
        await admin.close()
    return {partition: held.offset for partition, held in offsets.items()}


def test_envelopes_are_billed_outputs_have_headers_and_the_lag_shows(running):
    running.send("sites", ENVELOPES["event"](site()))
    running.send("readings", ENVELOPES["confluent"](month_of_readings()), CONFLUENT + b"\x02avro", partition=0)
    running.run("close", "--month", "2026-03")
    assert f"{WORKS}/2026-03/1" in {statement["id"] for statement in running.messages("charges")}
    assert ["Avro or Protobuf" in rejected["cause"] for rejected in running.messages("rejected")] == [True]

    for name in ("charges", "rejected"):
        record = asyncio.run(first_record(running, name))
        headers = {key: value.decode() for key, value in record.headers}
        own = json.loads(record.value)["id"]
        assert headers == {"content-type": "application/json", "schema": f"{name}.v1.json", "id": own}

    readings = TopicPartition(running.topic("readings"), 0)
    eventually(lambda: asyncio.run(committed(running)).get(readings) == 2)
