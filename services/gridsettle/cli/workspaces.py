"""The workspace that a command works on."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING

from gridsettle.cli.progress import ON_TERMINAL

if TYPE_CHECKING:
    from gridsettle.operations.folder.workspace import FolderWorkspace
    from gridsettle.operations.service.workspace import ServiceWorkspace
    from gridsettle.operations.workspace import Workspace


def the_service(timeout: float, *, create_topics: bool = False) -> "AbstractContextManager[ServiceWorkspace]":
    from gridsettle.operations.service.workspace import connect

    return connect(timeout=timeout, create_topics=create_topics, watcher=ON_TERMINAL)


def the_folder(folder: Path, timeout: float = 60) -> "AbstractContextManager[FolderWorkspace]":
    from gridsettle.operations.folder.workspace import open_folder

    return open_folder(folder, timeout=timeout, watcher=ON_TERMINAL)


def workspace_of(
    folder: Path | None, timeout: float, *, create_topics: bool = False
) -> "AbstractContextManager[Workspace]":
    """The folder that `--folder` names, or else the service."""
    return the_folder(folder, timeout) if folder else the_service(timeout, create_topics=create_topics)
