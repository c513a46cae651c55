"""Runs gridsettle with one thing wrong: `sabotage.py WHAT COMMAND...`.

WHAT is `no-offset-check`, `lost-cancellation`, `silent-fetch`, or `kill:STEP` or `freeze:STEP`, which strike the first
time that the step is reached.
"""

import asyncio
import functools
import inspect
import os
import signal
import sys
from contextlib import suppress
from pathlib import Path

from gridsettle.cli.main import main
from gridsettle.pipeline import ledger
from gridsettle.pipeline.evaluate import Evaluator
from gridsettle.store.commit import Commit
from gridsettle.store.series_writes import SeriesWrites
from gridsettle.stream.broker import Broker
from gridsettle.stream.fetching import BatchConsumer
from gridsettle.worker.monitor import Monitor


def _writes(_, commit):
    return commit.keys.offsets in commit._words


def _always(*_):
    return True


# The owner of a function, its name, whether to strike after it, and which calls count.
STEPS = {
    "before-ingest-commit": (SeriesWrites, "apply_with", False, _writes),
    "after-ingest-commit": (SeriesWrites, "apply_with", True, _writes),
    "before-evaluate-commit": (Evaluator, "_commit", False, lambda _, by_site, epoch: by_site),
    "after-evaluate-commit": (Evaluator, "_commit", True, lambda _, by_site, epoch: by_site),
    "before-send": (Broker, "send", False, _always),
    "after-send": (Broker, "send", True, _always),
    "after-report-file": (ledger, "write_whole", True, _always),
}


def strike_at(step, signal_number):
    owner, name, after, counts = STEPS[step]
    original, struck = getattr(owner, name), []

    def strike(now, arguments):
        if now and not struck and counts(*arguments):
            struck.append(step)
            print(f"struck {step}", file=sys.stderr, flush=True)
            os.kill(os.getpid(), signal_number)

    @functools.wraps(original)
    def plain(*arguments):
        strike(not after, arguments)
        result = original(*arguments)
        strike(after, arguments)
        return result

    @functools.wraps(original)
    async def awaited(*arguments):
        strike(not after, arguments)
        result = await original(*arguments)
        strike(after, arguments)
        return result

    setattr(owner, name, awaited if inspect.iscoroutinefunction(original) else plain)


def send_half_and_die():
    original = Broker.send

    async def send(self, messages):
        await original(self, messages[: (len(messages) + 1) // 2])
        os.kill(os.getpid(), signal.SIGKILL)

    Broker.send = send


def drop_offset_check():
    """The ledger keeps it: a worker that skips the ledger's first record reads no input at all."""
    checked = Commit.advance

    def advance(self, place, first, following):
        if place.startswith("ledger/"):
            checked(self, place, first, following)
        else:
            self.do("HSET", self.keys.offsets, place, following or "0")

    Commit.advance = advance


def lose_cancellations():
    """One of the worker's jobs goes on when it is cancelled, as it does when a library swallows that."""
    original = Monitor.run

    async def run(self):
        while True:
            with suppress(asyncio.CancelledError):
                await original(self)

    Monitor.run = run


def fetch_nothing():
    """While a file `silent` is in the worker's folder, fetches hang with no error."""
    original = BatchConsumer._getmany

    async def getmany(self, *arguments, **options):
        while await asyncio.to_thread(Path("silent").exists):
            await asyncio.sleep(0.1)
        return await original(self, *arguments, **options)

    BatchConsumer._getmany = getmany


def arrange(sabotage):
    what, _, step = sabotage.partition(":")
    if what == "no-offset-check":
        drop_offset_check()
    elif what == "lost-cancellation":
        lose_cancellations()
    elif what == "silent-fetch":
        fetch_nothing()
    elif step == "mid-send":
        send_half_and_die()
    else:
        strike_at(step, {"kill": signal.SIGKILL, "freeze": signal.SIGSTOP}[what])


if __name__ == "__main__":
    arrange(sys.argv.pop(1))
    main()
