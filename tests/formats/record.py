"""Records what this release stores, for every later release to open: `python -m tests.formats.record FORMAT`.

February is closed and archived. March is closed twice, and has ranks, a conflict, a received report and a rejection.
The subfolder `decided` is a second installation: the one of record_backup.py, with a void and a lock added.
"""

import base64
import gzip
import json
import shutil
import sys
import tempfile
from pathlib import Path

import redis

from devtools.installation import Installation
from devtools.servers import Kafka, Redis
from tests.formats import record_backup
from tests.formats.record_folder import SIGNED
from tests.samples import MARCH, PARK, PEAK, TENANT, WORKS, activation, month_of_readings, reading, site

PREFIX = "sample"
TOPICS = ("sites", "readings", "activations", "summaries", "registers", "ledger")
FEBRUARY_PEAK = "2026-02-10T10:00+01:00"


def play(service):
    service.worker().ready()
    inside = {"first_day": "2026-03-01"}
    service.send("sites", site(), site(PARK, role="lds", **inside), site(TENANT, operator=PARK, **inside))
    february = {"meter": WORKS, "start": "2026-02-01T00:00+01:00", "import_w": [300_000] * 2688}
    service.send("readings", february, reading(500, version=5, start=FEBRUARY_PEAK))
    service.run("close", "--month", "2026-02")
    service.run("archive", "--month", "2026-02")
    service.send("readings", *map(month_of_readings, (WORKS, PARK, TENANT)), reading(-1))
    service.send("activations", activation(50, ean=TENANT))
    service.run("close", "--month", "2026-03")
    delivered = [20_000 * (MARCH.stamp_of(slot) == PEAK) for slot in range(MARCH.slots)]
    service.send("summaries", {"part": 23, "month": "2026-03", "columns": [{"ean": WORKS, "power_w": delivered}]})
    service.send("readings", reading(500, version=5), reading(299, version=0, meter=PARK))
    service.run("close", "--month", "2026-03", status=3)
    service.run("export", "--month", "2026-03", "--out", service.folder / "out", status=3)
    assert service.workers[0].stop() == 0


def play_decisions(service):
    record_backup.play(service, service.folder / "backup")
    service.send("readings", reading(1, version=9))
    with service.connect() as workspace:
        workspace.void(workspace.messages(ean=WORKS, month="2026-03")[-1].place, **SIGNED)
        workspace.lock("2026-02", **SIGNED)
        workspace.status("2026-03")  # which waits for the worker
    assert service.workers[0].stop() == 0


def commands_for(client):
    """The commands that make Redis what it is now, so that no version of Redis's own file format is needed."""
    # The sample's messages are sent anew, with other timestamps, so no anchor of theirs could hold.
    for key in sorted({key for key in client.scan_iter() if not key.endswith(b":anchors")}):
        kind = client.type(key)
        if kind == b"string":
            yield [b"SET", key, client.get(key)]
        elif kind == b"hash":
            yield [b"HSET", key, *(word for pair in client.hgetall(key).items() for word in pair)]
        elif kind == b"set":
            yield [b"SADD", key, *client.smembers(key)]
        elif kind == b"list":
            yield [b"RPUSH", key, *client.lrange(key, 0, -1)]
        elif kind == b"zset":
            yield from (
                [b"ZADD", key, b"%d" % score, member] for member, score in client.zrange(key, 0, -1, withscores=True)
            )
        else:
            assert client.xlen(key) == 0


def record(target, playing):
    target.mkdir()  # a recorded format is never recorded again
    with (
        tempfile.TemporaryDirectory() as scratch,
        Kafka(Path(scratch, "kafka")) as kafka,
        Redis(Path(scratch, "redis")) as server,
        Installation(kafka.address, server.url, PREFIX, Path(scratch), partitions=1) as service,
    ):
        playing(service)
        commands = commands_for(redis.Redis.from_url(server.url))
        encoded = [[base64.b64encode(word).decode() for word in command] for command in commands]
        for name, content in (("redis", encoded), ("topics", {topic: service.messages(topic) for topic in TOPICS})):
            (target / f"{name}.json.gz").write_bytes(gzip.compress(json.dumps(content).encode(), mtime=0))
        shutil.copytree(service.folder / "archive", target / "archive")


if __name__ == "__main__":
    record(Path(__file__).with_name(sys.argv[1]), play)
    record(Path(__file__).with_name(sys.argv[1]) / "decided", play_decisions)
