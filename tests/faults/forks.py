"""Commands as real processes that are forked from one which has imported everything, so that a start costs nothing."""

import multiprocessing
import os
import signal
import subprocess
import sys
from contextlib import suppress

from devtools.installation import Worker
from devtools.processes import LOOPBACK, free_port

_FORKS = multiprocessing.get_context("forkserver")
_FORKS.set_forkserver_preload(["tests.faults.preloaded"])


def _run(arguments, environment, log, what):
    from tests.faults.preloaded import main, sabotage

    with log.open("ab") as file:
        for stream in (sys.stdout, sys.stderr):
            os.dup2(file.fileno(), stream.fileno())
    os.chdir(log.parent)
    os.environ.clear()
    os.environ.update(environment)
    sys.argv = ["gridsettle", *map(str, arguments)]
    if what:
        sabotage.arrange(what)
    main()


class Forked:
    """As much of `subprocess.Popen` as the tests use. `what` is a sabotage, and all output goes to `log`."""

    def __init__(self, arguments, environment, log, what=None):
        self.log = log
        log.touch()
        self._process = _FORKS.Process(target=_run, args=(arguments, environment, log, what))
        self._process.start()

    def poll(self):
        return self._process.exitcode

    def wait(self, timeout=None):
        self._process.join(timeout)
        if self.poll() is None:
            raise subprocess.TimeoutExpired(str(self.log), timeout)
        return self.poll()

    def send_signal(self, number):
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self._process.pid, number)

    def terminate(self):
        self.send_signal(signal.SIGTERM)

    def kill(self):
        self.send_signal(signal.SIGKILL)


class ForkedWorker(Worker):
    def __init__(self, service, flags=(), what=None):
        self.address = f"{LOOPBACK}:{free_port()}"
        self.log = service.folder / f"worker-{len(service.workers) + 1}.log"
        self.process = Forked(["worker", *flags], service.environment(http=self.address), self.log, what)
        service.workers.append(self)
