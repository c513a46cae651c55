"""Faust as its tutorial has it: a record, an agent, and one Redis call a message. The last write wins."""

import asyncio
from array import array
from datetime import datetime

import faust
import redis.asyncio
import uvloop

from benchmarks.peers.race import Job
from gridsettle_contracts.months import locate


class Reading(faust.Record):
    meter: str
    start: str
    import_w: list
    version: int = 0


def main(job: Job) -> None:
    asyncio.set_event_loop(loop := uvloop.new_event_loop())
    app = faust.App(job.topic, broker=f"kafka://{job.kafka}", web_enabled=False, topic_disable_leader=True, loop=loop)
    store = redis.asyncio.from_url(job.redis_url)

    @app.agent(app.topic(job.topic, value_type=Reading))
    async def ingest(readings: faust.StreamT[Reading]) -> None:
        async for reading in readings:
            month, slot = locate(int(datetime.fromisoformat(reading.start).timestamp()))
            values = array("i", reading.import_w).tobytes()
            await store.setrange(f"{job.topic}:{reading.meter}:{month}", 4 * slot, values)
            if job.count():
                stored = await store.mget(f"{job.topic}:{meter}:{month}" for meter in job.limits_w)
                job.say({meter: max(array("i", series)) for meter, series in zip(job.limits_w, stored, strict=True)})

    faust.Worker(app, loglevel="warning", quiet=True, loop=loop).execute_from_commandline()


if __name__ == "__main__":
    main(Job.given())
