"""One seed of the fault test: real workers, Kafka and Redis, a script of messages, and faults drawn between them.

The seed fixes the data, its order and the faults. Where a fault lands among the workers' steps is up to the scheduler,
except for those that name their step.
"""

import asyncio
import json
import random
import signal
import sys
import time
from collections import Counter
from contextlib import ExitStack, suppress
from pathlib import Path

from aiokafka import AIOKafkaProducer

import gridsettle
from devtools.installation import Installation, eventually
from devtools.servers import Redis
from gridsettle.failures import Unavailable
from tests.faults import promises, sabotage
from tests.faults.forks import Forked, ForkedWorker
from tests.faults.script import write_act, write_script
from tests.faults.troubles import TROUBLES

SESSION_S = 2
PARTITIONS = 3
WORKER_STEPS = [step for step in sabotage.STEPS if step != "after-report-file"]
FAULTS = [
    *(f"kill:{step}" for step in WORKER_STEPS),
    *(f"freeze:{step}" for step in ("before-ingest-commit", "before-evaluate-commit", "before-send")),
    *("join", "leave", "abort", "restart-broker", "lose-writes", "empty-redis"),
]
CLOSES = ["close", "close-twice", "close-killed:mid-send", "close-killed:after-send", "close-worker-killed", "archive"]


def sabotaged(what):
    return sys.executable, sabotage.__file__, what


class Scenario:
    def __init__(self, seed, kafka, prefix, folder: Path, *, every_worker=None):
        """`every_worker` is a sabotage that all workers have."""
        self.draw = random.Random(seed)
        self.script = write_script(self.draw)
        self.month = self.script.month.text
        self.kafka, self.folder, self.every_worker = kafka, folder, every_worker
        self.redis = Redis(folder / "redis")
        self.service = Installation(
            kafka.address, self.redis.url, prefix, folder, partitions=PARTITIONS, session_timeout_s=SESSION_S
        )
        # A site and one of its readings, sent again, give every step of a worker work to do.
        self._prod = [("sites", self.script.of("sites")[0]), ("readings", self.script.of("readings")[0])]
        self._settled = None
        self._closes, self._excused = [], set()
        self.bad = set()
        self.happened = Counter()

    def run(self, faults=None, closes=None, troubles=None):
        """Each act is sent in two parts, each under one fault, meets a trouble, and is closed."""
        faults = faults or [self.draw.choice(FAULTS) for _ in range(6)]
        closes = closes or [self.draw.choice(CLOSES) for _ in range(3)]
        troubles = self.draw.sample(sorted(TROUBLES), 3) if troubles is None else troubles
        with self.redis, self.service, ExitStack() as ending:
            ending.callback(lambda: [close.kill() for close in self._closes])
            self.join().ready()
            for number, act in enumerate(self.script.acts):
                messages = [*act, *self.draw.choices(act, k=len(act) // 5 + 2)]
                self.draw.shuffle(messages)
                middle = len(messages) // 2
                for fault, part in zip(faults[2 * number :], (messages[:middle], messages[middle:]), strict=False):
                    self._happen(fault, part)
                write_act(self.script, number, self.folder / "input")
                self._settled = gridsettle.settle(self.folder / "input", month=self.month)
                for trouble in troubles[number : number + 1]:
                    self._happen(f"trouble:{trouble}")
                self._happen(closes[number])
            self._check()
        return self.happened

    def _happen(self, what, *arguments):
        with (self.folder / "scenario.log").open("a") as log:
            print(time.strftime("%H:%M:%S", time.gmtime()), what, file=log)
        name, _, step = what.partition(":")
        getattr(self, f"_on_{name.replace('-', '_')}")(*arguments, *filter(None, [step]))
        self.happened[what] += 1

    def _live(self):
        return [worker for worker in self.service.workers if worker.process.poll() is None]

    def join(self, what=None, flags=()):
        return ForkedWorker(self.service, flags, what or self.every_worker)

    def connect(self, timeout_s=90):
        """A command that is not to be killed runs in this process."""
        return self.service.connect(timeout_s)

    def catch_up(self):
        with self.connect() as workspace:
            workspace.close(self.month, dry_run=True, part23=True)
        for worker in self._live():
            worker.ready()

    def start_afresh(self):
        """A worker may have ended on the fault that this mends."""
        for worker in self.service.workers:
            worker.kill()
            if "where the worker must go on" in worker.log.read_text():
                self._excused.add(worker)
        self.service.redis.flushall()
        self.join()

    def settled(self):
        """What `settle` makes of the acts so far, by site."""
        return {statement.site: statement for statement in self._settled.statements}

    def check_issued(self, statements):
        promises.issued_equals_settle(statements, self.settled())

    def _on_trouble(self, name):
        TROUBLES[name](self)

    def _send(self, messages, *, transactional=False):
        """With a wrong key and partition, and a bad message among them."""
        bad = json.dumps({"meter": self.draw.choice(self.script.meters), "import_w": [-len(self.bad) - 1]})
        self.bad.add(bad)
        values = [(topic, json.dumps(message)) for topic, message in messages]
        values.insert(self.draw.randrange(len(values) + 1), (self.draw.choice(["readings", "sites"]), bad))
        aborted = {"meter": self.script.meters[0], "start": self.script.month.stamp_of(5), "version": 99}
        aborted = [("readings", json.dumps({**aborted, "import_w": [10**9]}))] * 2 * PARTITIONS

        async def send(producer, pairs):
            keyed = [(self.service.topic(topic), value.encode(), self.draw.randbytes(4)) for topic, value in pairs]
            await asyncio.gather(*[await producer.send(*message) for message in keyed])

        async def sending():
            options = {"transactional_id": self.service.prefix} if transactional else {"enable_idempotence": True}
            async with AIOKafkaProducer(bootstrap_servers=self.kafka.address, **options) as producer:
                if not transactional:
                    return await send(producer, values)
                for pairs, end in ((aborted, "abort"), (values, "commit"), (aborted, "abort")):
                    await producer.begin_transaction()
                    await send(producer, pairs)
                    await getattr(producer, f"{end}_transaction")()
            return None

        asyncio.run(sending())

    def _victim(self, what):
        """The only worker, so that it is sure to reach the step."""
        for worker in self._live():
            self.stop(worker)
        return self.join(what)

    def stop(self, worker):
        eventually(lambda: worker.get("/healthz")[0], what="a worker to take signals")
        assert worker.stop() == 0, f"SIGTERM did not end the worker cleanly; see {worker.log}"

    def _until_struck(self, worker):
        eventually(lambda: "struck " in worker.log.read_text(), what=f"the step to be reached; see {worker.log}")

    def _on_kill(self, messages, step):
        victim = self._victim(f"kill:{step}")
        self._send([*messages, *self._prod])
        self._until_struck(victim)
        victim.kill()
        self.join()

    def _on_freeze(self, messages, step):
        victim = self._victim(f"freeze:{step}")
        self._send([*messages[::2], *self._prod])
        self._until_struck(victim)
        self.join().ready()
        self._send(messages[1::2])
        time.sleep(SESSION_S + 1)  # past its session, its claim and its lease
        victim.process.send_signal(signal.SIGCONT)

    def _on_join(self, messages):
        if len(self._live()) < 3:
            self.join()
        self._send(messages)

    def _on_leave(self, messages):
        leaving = self.draw.choice(self._live())
        self.join()
        self._send(messages)
        self.stop(leaving)

    def _on_abort(self, messages):
        self._send(messages, transactional=True)

    def _on_restart_broker(self, messages):
        self._send(messages)
        self.draw.choice([self.kafka.kill, self.kafka.stop])()
        self.kafka.start()
        eventually(self._kafka_answers)

    def _kafka_answers(self):
        with suppress(Unavailable), self.connect():
            return True

    def _on_lose_writes(self, messages):
        self.service.redis.save()
        self._send(messages)
        with self.connect() as workspace:
            workspace.close(self.month)
        self.redis.kill()
        self.redis.start()

    def _on_empty_redis(self, messages):
        self._send(messages[::2])
        time.sleep(self.draw.random())
        self.service.redis.flushall()
        self._send(messages[1::2])

    def _close(self, what=None):
        log = self.folder / f"close-{len(self._closes) + 1}.log"
        arguments = "close", "--month", self.month, "--timeout", 90
        self._closes.append(Forked(arguments, self.service.environment(), log, what))
        return self._closes[-1]

    def _succeed(self, *closes):
        for close in closes:
            assert close.wait(400) == 0, f"close failed; {promises.DIFFERS}:\n{close.log.read_text()}"
        with self.connect() as workspace:
            self.check_issued(workspace.export(self.month).statements)

    def _on_close(self):
        with self.connect() as workspace:
            closed = workspace.close(self.month)
        assert closed.is_final, f"{promises.DIFFERS}: {closed.held or closed.faults}"
        self.check_issued(closed.parsed_statements())
        return closed

    def _on_close_twice(self):
        self._succeed(self._close(), self._close())

    def _on_close_killed(self, step):
        self._close(f"kill:{step}").wait(400)

    def _on_close_worker_killed(self):
        """While it forwards the ledger."""
        self.catch_up()
        victim = self._victim(f"kill:{self.draw.choice(['after-report-file', 'before-ingest-commit'])}")
        close = self._close()
        eventually(lambda: victim.process.poll() is not None or close.poll() is not None)
        victim.kill()
        self.join()
        self._succeed(close)

    def _on_archive(self):
        self._on_close()
        with self.connect() as workspace:
            workspace.archive(self.month)

    def _check(self):
        service, settled, exported = self.service, self.folder / "settled", self.folder / "exported"
        gridsettle.settle(self.folder / "input", month=self.month, out=settled)
        self._on_close()
        with self.connect() as workspace:
            workspace.export(self.month, out=exported)
        promises.stream_equals_settle(settled, exported)
        again = self._on_close()
        assert not (again.statements or again.reports), "a close on the same input has issued something"
        promises.snapshots_come_true(service, self.month, settled, exported)
        issued, repeated = promises.deltas_sum_to_totals(service, exported)
        promises.reports_are_announced(service, exported)
        promises.bad_messages_are_rejected(service, self.bad)
        for worker in self._live():
            worker.ready()
        ended = (worker for worker in service.workers if worker not in self._excused)
        crashed = [worker.log for worker in ended if worker.process.poll() not in (None, 0, -signal.SIGKILL)]
        assert not crashed, f"a worker failed by itself: {crashed}"
        self.happened.update({"statements issued": issued, "statements sent again": repeated})
