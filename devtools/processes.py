"""A server as a child process on a loopback port, which ends when this process does."""

import random
import signal
import socket
import subprocess
import time
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import Self

from devtools.cache import SetupError

LOOPBACK = "127.0.0.1"
START_TIMEOUT_S = 120
STOP_TIMEOUT_S = 30
_HELD_PORTS = 100

_given_ports: set[int] = set()
_holders: list[int] = []


def free_port() -> int:
    """A loopback port that nothing listens on.

    It is below the range that the kernel gives to outgoing connections, one of which could otherwise take
    the port while its server is down for a restart. The newest ports are held under the same number in UDP,
    so that another process does not choose one before its server listens.
    """
    while True:
        port = random.SystemRandom().randrange(20_000, 32_000)
        if port in _given_ports:
            continue
        with socket.socket() as probe, socket.socket(type=socket.SOCK_DGRAM) as holder:
            try:
                holder.bind((LOOPBACK, port))
                probe.bind((LOOPBACK, port))
            except OSError:
                continue
            _holders.append(holder.detach())
        if len(_holders) > _HELD_PORTS:
            socket.close(_holders.pop(0))
        _given_ports.add(port)
        return port


class Server(ABC):
    """Keeps its data and its log in `folder`. After `stop` or `kill`, `start` brings it back on the same port."""

    def __init__(self, folder: Path, port: int | None, ready_text: str) -> None:
        self.folder = folder.resolve()
        self.port = port or free_port()
        self.log = self.folder / "server.log"
        self._ready_text = ready_text
        self._process: subprocess.Popen[bytes] | None = None
        self._watchdog: subprocess.Popen[bytes] | None = None

    @abstractmethod
    def _prepare(self) -> Sequence[str | Path]:
        """Writes the configuration, and returns the command that runs the server."""

    @property
    def address(self) -> str:
        return f"{LOOPBACK}:{self.port}"

    @property
    def running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def start(self) -> Self:
        """Returns when the server takes requests."""
        if self.running:
            return self
        self.kill()
        self.folder.mkdir(parents=True, exist_ok=True)
        command = self._prepare()
        with self.log.open("ab") as log:
            logged_before = log.tell()
            self._process = subprocess.Popen(
                command, cwd=self.folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True
            )
        # `read` returns when this process's end of the pipe closes, which even kill -9 brings about.
        self._watchdog = subprocess.Popen(
            ["/bin/sh", "-c", f"read _; kill -9 -{self._process.pid}"],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        try:
            self._wait_until_ready(logged_before)
        except BaseException:
            self.kill()
            raise
        return self

    def stop(self) -> None:
        """Shuts the server down in good order."""
        self._end(signal.SIGTERM)

    def kill(self) -> None:
        """Ends the server as a crash would."""
        self._end(signal.SIGKILL)

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()

    def _wait_until_ready(self, logged_before: int) -> None:
        # The log is read, and not the port, so that this works whatever TLS or password the port asks for.
        deadline = time.monotonic() + START_TIMEOUT_S
        while True:
            running = self.running
            logged = self.log.read_bytes()[logged_before:].decode(errors="replace")
            if running and self._ready_text in logged:
                return
            if not running or time.monotonic() > deadline:
                raise SetupError(f"{type(self).__name__} did not start. The end of {self.log}:\n{logged[-3000:]}")
            time.sleep(0.02)

    def _end(self, first_signal: signal.Signals) -> None:
        if self._process is not None:
            self._process.send_signal(first_signal)
            try:
                self._process.wait(STOP_TIMEOUT_S)
            except subprocess.TimeoutExpired:
                self._process.kill()
                self._process.wait()
        if self._watchdog is not None:
            self._watchdog.kill()
            self._watchdog.communicate()
        self._process = self._watchdog = None
