"""The workspace that a command works on."""

from contextlib import AbstractContextManager
from typing import TYPE_CHECKING

from gridsettle.cli.progress import ON_TERMINAL

if TYPE_CHECKING:
    from gridsettle.operations.service.workspace import ServiceWorkspace


def the_service(timeout: float, *, create_topics: bool = False) -> "AbstractContextManager[ServiceWorkspace]":
    from gridsettle.operations.service.workspace import connect

    return connect(timeout=timeout, create_topics=create_topics, watcher=ON_TERMINAL)
