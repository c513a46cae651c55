"""`make services` and `make services-stop`: a Kafka and a Redis that stay up in the background.

A detached keeper process owns both servers and holds a lock while it lives. So a process id left by an
earlier boot is never signalled, and the servers end with the keeper, however it ends.
"""

import fcntl
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

from devtools import programs
from devtools.cache import SetupError
from devtools.servers import Kafka, Redis

FOLDER = Path(".services")
LOCK = FOLDER / "keeper.pid"
LOG = FOLDER / "keeper.log"
EXPORTS = FOLDER / "env"


def start() -> None:
    """Prints the settings to export, having started empty servers unless they are up."""
    if not _keeper_lives():
        # Fetched here, where the user sees why it takes a while.
        programs.find("redis-server")
        programs.find("java")
        programs.kafka_jars()
        FOLDER.mkdir(exist_ok=True)
        EXPORTS.unlink(missing_ok=True)
        with LOG.open("w") as log:
            keeper = subprocess.Popen(
                [sys.executable, "-m", "devtools.services", "keep"],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        while not EXPORTS.exists() and keeper.poll() is None:
            time.sleep(0.1)
    while not EXPORTS.exists():
        if not _keeper_lives():
            raise SetupError(f"The servers did not start:\n{LOG.read_text()}")
        time.sleep(0.1)
    print(EXPORTS.read_text(), end="")


def stop() -> None:
    """Ends the servers and deletes their data."""
    if _keeper_lives():
        os.kill(int(LOCK.read_text()), signal.SIGTERM)
        while _keeper_lives():
            time.sleep(0.1)
        print("Kafka and Redis are stopped.", file=sys.stderr)
    else:
        print("Kafka and Redis were not running.", file=sys.stderr)
    shutil.rmtree(FOLDER, ignore_errors=True)


def keep() -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with LOCK.open("a") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            return
        lock.truncate(0)
        print(os.getpid(), file=lock, flush=True)
        data = FOLDER / "data"
        shutil.rmtree(data, ignore_errors=True)
        with Redis(data / "redis") as redis, Kafka(data / "kafka", heap_mb=1024) as kafka:
            draft = EXPORTS.with_suffix(".tmp")
            draft.write_text(f"export GRIDSETTLE_KAFKA={kafka.address}\nexport GRIDSETTLE_REDIS={redis.url}\n")
            draft.replace(EXPORTS)
            while redis.running and kafka.running:
                time.sleep(1)


def _keeper_lives() -> bool:
    if not LOCK.exists():
        return False
    with LOCK.open() as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except BlockingIOError:
            return True
    return False


if __name__ == "__main__":
    actions = {"start": start, "stop": stop, "keep": keep}
    if len(sys.argv) != 2 or sys.argv[1] not in actions:
        sys.exit("Say start or stop.")
    try:
        actions[sys.argv[1]]()
    except SetupError as failure:
        sys.exit(str(failure))
