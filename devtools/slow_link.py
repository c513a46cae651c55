"""A slow network between a client and a local server."""

import socket
import socketserver
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from devtools.processes import LOOPBACK


@contextmanager
def slow_link(port: int, to_port: int, bytes_a_second: int) -> Iterator[None]:
    """Passes what reaches `port` on to `to_port`, each connection at that rate. Answers are not slowed."""

    def forward(source: socket.socket, target: socket.socket, pause_s: float) -> None:
        with suppress(OSError):
            while data := source.recv(16_384):
                time.sleep(len(data) * pause_s)
                target.sendall(data)
        with suppress(OSError):
            target.shutdown(socket.SHUT_RDWR)

    class Handler(socketserver.BaseRequestHandler):
        def handle(self) -> None:
            with socket.create_connection((LOOPBACK, to_port)) as server:
                threading.Thread(target=forward, args=(server, self.request, 0), daemon=True).start()
                forward(self.request, server, 1 / bytes_a_second)

    class Link(socketserver.ThreadingTCPServer):
        allow_reuse_address = daemon_threads = True

    with Link((LOOPBACK, port), Handler) as link:
        threading.Thread(target=link.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield
        finally:
            link.shutdown()
