"""Times a peer's process over some messages, from the same start as a worker: warm, and in its consumer group."""

import json
import os
import subprocess
import sys
import threading
import time
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path

from benchmarks.checks import Invalid, require, require_same
from benchmarks.machine import CHECKOUT, QUIX_VENV
from benchmarks.peers.race import Job
from benchmarks.rig import Rig
from benchmarks.topics import Message, produce

_TIMEOUT_S = 180


def race(
    rig: Rig,
    peer: str,
    warm_up: Sequence[Message],
    messages: Sequence[Message],
    expected: Mapping[str, int],
    limits_w: Mapping[str, int] | None = None,
) -> float:
    """Seconds for `messages`. `peer` is a module of benchmarks.peers, and its arguments."""
    module, *arguments = peer.split()
    topic, total = rig.new_topic(module), len(warm_up) + len(messages)
    hearing, saying = os.pipe()
    limits_w = dict(limits_w or {})
    job = Job(rig.kafka, rig.redis_url, topic, rig.new_topic("events"), len(warm_up), total, limits_w, saying)
    folder = rig.folder / topic
    folder.mkdir()
    (folder / "job.json").write_text(json.dumps(asdict(job)))
    produce(rig.kafka, topic, warm_up)
    python = QUIX_VENV / "bin" / "python" if module == "quix" else Path(sys.executable)
    require(python.exists(), f"{python} is missing. `make bench` installs it.")
    command = [python, "-m", f"benchmarks.peers.{module}", "job.json", *arguments]
    environment = os.environ | {"PYTHONPATH": f"{CHECKOUT}:{CHECKOUT / 'contracts'}"}
    with (
        (folder / "log").open("w") as log,
        subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log, pass_fds=[saying]) as process,
        os.fdopen(hearing) as said,
    ):
        os.close(saying)

        def hear() -> object:
            if not (line := said.readline()):
                raise Invalid(f"{peer} ended or is stuck:\n{(folder / 'log').read_text()[-3000:]}")
            return json.loads(line)

        watchdog = threading.Timer(_TIMEOUT_S, process.kill)
        watchdog.start()
        try:
            hear()
            began = rig.release([process.pid], topic, messages)
            hear()
            seconds = time.perf_counter() - began
            require_same(peer, hear(), expected)
        finally:
            watchdog.cancel()
            process.kill()
    return seconds


def race_bare_consumer(rig: Rig, warm_up: Sequence[Message], messages: Sequence[Message]) -> float:
    sum_w = sum(json.loads(message.value)["import_w"][-1] for message in (*warm_up, *messages))
    return race(rig, "bare_consumer", warm_up, messages, {"sum_w": sum_w})
