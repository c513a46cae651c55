import asyncio
import json

from gridsettle.stream.broker import Broker
from gridsettle.worker.relay import Relay
from gridsettle_contracts.topics import Topic
from tests.samples import reading, site
from tests.services.pipeline.test_interleavings import Stages


class Frozen(Broker):
    """`meanwhile` happens between the relay's look into the outbox and its send."""

    meanwhile = None

    async def send(self, messages):
        await self.meanwhile()
        return await super().send(messages)


async def test_an_old_overrun_from_a_relay_that_was_frozen_is_followed_by_the_true_one(kafka, redis_url, prefix):
    stages = Stages(redis_url, prefix)
    settings = stages.settings.model_copy(update={"kafka": kafka, "partitions": 1})
    broker, frozen = Broker(settings), Frozen(settings)

    async def another_takes_over():
        await asyncio.sleep(0.01)  # the lease runs out
        stages.evaluate()
        await Relay(stages.store, broker, "next", 1).step()

    try:
        await broker.ensure_topics()
        stages.ingest("sites", site())
        stages.ingest("readings", reading(500))
        stages.evaluate()
        stages.ingest("readings", reading(450, 2))
        frozen.meanwhile = another_takes_over
        await Relay(stages.store, frozen, "frozen", 1).step()
        await another_takes_over()
        await another_takes_over()
        end = (await broker.end_offsets([Topic.OVERRUNS]))["overruns/0"]
        peaks = [
            json.loads(value)["peak_kw"] async for fetch in broker.read("overruns/0", 0, end) for _, value in fetch
        ]
    finally:
        await broker.close()
        await frozen.close()
        stages.store.close()
    assert [float(peak) for peak in peaks] == [500, 450, 500, 450]
