"""The floor: aiokafka and `json.loads`. Its result is the sum of each message's last value."""

import json

import uvloop
from aiokafka import AIOKafkaConsumer

from benchmarks.peers.race import Job


async def consume(job: Job) -> None:
    options = {"group_id": job.topic, "auto_offset_reset": "earliest", "fetch_max_wait_ms": 100}
    async with AIOKafkaConsumer(job.topic, bootstrap_servers=job.kafka, **options) as consumer:
        sum_w = 0
        while True:
            for records in (await consumer.getmany(timeout_ms=1_000)).values():
                for record in records:
                    sum_w += json.loads(record.value)["import_w"][-1]
                if job.count(len(records)):
                    return job.say({"sum_w": sum_w})


if __name__ == "__main__":
    uvloop.run(consume(Job.given()))
