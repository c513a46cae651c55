"""One gridsettle installation as its users meet it: worker processes, commands and a plain Kafka client."""

import asyncio
import json
import os
import signal
import subprocess
import sys
import time
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any, Self, TypeVar

import redis
from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition

from devtools.processes import LOOPBACK, free_port
from gridsettle.operations.service.workspace import ServiceWorkspace, connect
from gridsettle.operations.watching import NOBODY

T = TypeVar("T")
Message = dict[str, Any]

GRIDSETTLE = (str(Path(sys.executable).with_name("gridsettle")),)
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def eventually(condition: Callable[[], T], timeout_s: float = 90, what: str | None = None) -> T:
    """The first true value of `condition()`. The timeout only ends a test that would hang."""
    give_up_at = time.monotonic() + timeout_s
    while not (value := condition()):
        assert time.monotonic() < give_up_at, f"gave up waiting for {what or condition}"
        time.sleep(0.1)
    return value


def files_in(folder: Path) -> dict[str, bytes]:
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Worker:
    def __init__(self, command: Sequence[str], environment: Mapping[str, str], log: Path) -> None:
        self.address = environment.get("GRIDSETTLE_HTTP") or f"{LOOPBACK}:{free_port()}"
        self.log = log
        with log.open("ab") as file:
            environment = {**environment, "GRIDSETTLE_HTTP": self.address}
            self.process = subprocess.Popen(command, env=environment, stdout=file, stderr=file, cwd=log.parent)

    def get(self, path: str, headers: dict[str, str] | None = None, timeout_s: float = 30) -> tuple[int, bytes]:
        """The status and body, or status 0 while nothing answers."""
        request = urllib.request.Request(f"http://{self.address}{path}", headers=headers or {})
        try:
            with _DIRECT.open(request, timeout=timeout_s) as response:
                return response.status, response.read()
        except urllib.error.HTTPError as error:
            with error:
                return error.code, error.read()
        except OSError:
            return 0, b""

    def is_ready(self) -> bool:
        assert self.process.poll() is None, f"the worker ended:\n{self.log.read_text()[-3000:]}"
        return self.get("/readyz")[0] == 200

    def ready(self) -> Self:
        eventually(self.is_ready, what=f"the worker that logs to {self.log}")
        return self

    def says(self, cause: str) -> None:
        """Wait until `/readyz` gives this cause."""
        eventually(lambda: cause.encode() in self.get("/readyz")[1], what=f"{cause!r} from the worker of {self.log}")

    @contextmanager
    def frozen(self) -> Iterator[None]:
        self.process.send_signal(signal.SIGSTOP)
        yield
        self.process.send_signal(signal.SIGCONT)

    def stop(self) -> int:
        """SIGTERM. Returns the exit status."""
        self.process.send_signal(signal.SIGCONT)
        self.process.terminate()
        return self.process.wait(90)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()


class Installation:
    """`settings` are `GRIDSETTLE_*` variables, in lower case and without that prefix."""

    def __init__(self, kafka: str, redis_url: str, prefix: str, folder: Path, **settings: object) -> None:
        self.kafka, self.prefix, self.folder = kafka, prefix, Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.redis = redis.Redis.from_url(redis_url, decode_responses=True)
        self.settings: dict[str, object] = {
            "kafka": kafka,
            "redis": redis_url,
            "prefix": prefix,
            "reports": self.folder / "reports",
            "archive": self.folder / "archive",
            "partitions": 2,
            "statement_interval_s": 0.5,
            **settings,
        }
        self.workers: list[Worker] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        for worker in self.workers:
            worker.kill()
        self.redis.close()

    def environment(self, **settings: object) -> dict[str, str]:
        own = {f"GRIDSETTLE_{name.upper()}": str(value) for name, value in (self.settings | settings).items()}
        return {name: value for name, value in os.environ.items() if not name.startswith("GRIDSETTLE_")} | own

    def worker(self, *flags: object, command: Sequence[str] = GRIDSETTLE, **settings: object) -> Worker:
        """Start one. It is not ready yet."""
        log = self.folder / f"worker-{len(self.workers) + 1}.log"
        self.workers.append(Worker([*command, "worker", *map(str, flags)], self.environment(**settings), log))
        return self.workers[-1]

    def start(
        self, *arguments: object, command: Sequence[str] = GRIDSETTLE, **settings: object
    ) -> subprocess.Popen[str]:
        pipe, environment = subprocess.PIPE, self.environment(**settings)
        return subprocess.Popen([*command, *map(str, arguments)], env=environment, stdout=pipe, stderr=pipe, text=True)

    def run(self, *arguments: object, status: int | None = 0, **settings: object) -> subprocess.CompletedProcess[str]:
        """Run a command, which must end with `status` unless that is None."""
        command = [*GRIDSETTLE, *map(str, arguments)]
        done = subprocess.run(command, env=self.environment(**settings), capture_output=True, text=True, timeout=600)
        assert status in (None, done.returncode), f"exit {done.returncode}:\n{done.stdout}\n{done.stderr}"
        assert "Traceback" not in done.stderr, done.stderr
        return done

    def connect(self, timeout_s: float = 90) -> "AbstractContextManager[ServiceWorkspace]":
        """Its commands in this process."""
        return connect(timeout=timeout_s, create_topics=False, watcher=NOBODY, **self.settings)

    def topic(self, name: str) -> str:
        return f"{self.prefix}.{name}.v1"

    def send(self, name: str, *messages: Message | bytes | None, partition: int | None = None) -> None:
        """Each message is a dict, or the bytes to send. A dict is keyed by its EAN."""

        async def sending() -> None:
            async with AIOKafkaProducer(bootstrap_servers=self.kafka, enable_idempotence=True) as producer:
                sends = []
                for message in messages:
                    key = str(message.get("meter") or message.get("ean")) if isinstance(message, dict) else ""
                    value = json.dumps(message).encode() if isinstance(message, dict) else message
                    sends.append(await producer.send(self.topic(name), value, key.encode(), partition))
                await asyncio.gather(*sends)

        asyncio.run(sending())

    def decided(self) -> list[Message]:
        """The ledger, without the record that a worker writes by itself at its first start."""
        return [record for record in self.messages("ledger") if record["kind"] != "widened"]

    def messages(self, name: str) -> list[Message]:
        """All that a topic holds now, each partition in its order."""

        async def reading() -> list[Message]:
            found: list[Message] = []
            async with AIOKafkaConsumer(bootstrap_servers=self.kafka, fetch_max_wait_ms=50) as consumer:
                cluster = await consumer._client.fetch_all_metadata()
                numbers = cluster.partitions_for_topic(self.topic(name)) or ()
                partitions = [TopicPartition(self.topic(name), number) for number in numbers]
                if not partitions:
                    return found
                consumer.assign(partitions)
                await consumer.seek_to_beginning()
                for partition, end in (await consumer.end_offsets(partitions)).items():
                    while await consumer.position(partition) < end:
                        for records in (await consumer.getmany(timeout_ms=200)).values():
                            found += (json.loads(record.value) for record in records)
            return found

        return asyncio.run(reading())
