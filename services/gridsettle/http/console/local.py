"""The console on a folder, for the person at this machine."""

import secrets
import socket
import sys
from collections.abc import Callable
from pathlib import Path

import structlog
from aiohttp import web

from gridsettle.failures import Failure
from gridsettle.http.console.access import Access
from gridsettle.http.console.app import Console
from gridsettle.http.console.pages import data, entries, questions, registers
from gridsettle.http.console.routes import ROUTES, Route
from gridsettle.operations.decide import UNSIGNED
from gridsettle.operations.folder.desk import FolderDesk
from gridsettle.tokens import EVERY_SYSTEM, Grant
from gridsettle_contracts.sentences.sentence import Sentence

_LOOPBACK = "127.0.0.1"

ROUTES_OF_A_FOLDER = (
    *ROUTES,
    Route("/questions/2027", questions.outlook),
    Route("/data", data.show, data.act),
    Route("/data/check", data.check),
    Route("/data/layout", entries.show_layout, entries.save_layout),
    Route("/data/site", entries.show_site, entries.save_site),
    Route("/data/issuer", entries.show_issuer, entries.save_issuer),
    Route("/data/registers", registers.show, registers.act),
)


def serve(folder: Path, port: int, lang: str | None, on_ready: Callable[[str], None]) -> None:
    """Until it is interrupted. With the port 0 it takes a free one. `on_ready` hears the address, with its token."""
    desk, grant = FolderDesk(folder), Grant(secrets.token_urlsafe(32), frozenset([EVERY_SYSTEM]), UNSIGNED.name)
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        raise Failure(Sentence("console:cannot_listen", port=str(port), cause=str(error.strerror))) from None
    # Left as it is, structlog would print each frame's variables, and with them the token.
    plain = structlog.dev.ConsoleRenderer(exception_formatter=structlog.dev.plain_traceback)
    structlog.configure([plain], logger_factory=structlog.PrintLoggerFactory(sys.stderr))
    port = listener.getsockname()[1]
    app = Console(desk, Access((grant,), port=port), ROUTES_OF_A_FOLDER).application()
    on_ready(f"http://{_LOOPBACK}:{port}/?token={grant.token}" + (f"&lang={lang}" if lang else ""))
    web.run_app(app, sock=listener, print=None, access_log=None, shutdown_timeout=2)
