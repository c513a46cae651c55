"""Exact settlement of the Czech grid's regulated prices. docs/integrating/python.md describes this API."""

from importlib import import_module
from typing import TYPE_CHECKING

import gridsettle_contracts  # noqa: F401  It keeps the import paths of earlier releases working.

if TYPE_CHECKING:
    from gridsettle.failures import Failure
    from gridsettle.operations.close import Closed
    from gridsettle.operations.folder.settle import settle
    from gridsettle.operations.folder.workspace import open_folder
    from gridsettle.operations.results import Result
    from gridsettle.operations.service.workspace import connect
    from gridsettle.operations.workspace import Workspace
    from gridsettle_contracts.errors import Refusal
    from gridsettle_contracts.messages.statements import Statement

__version__ = "0.2.0"
__all__ = [
    "Closed",
    "Failure",
    "Refusal",
    "Result",
    "Statement",
    "Workspace",
    "__version__",
    "connect",
    "open_folder",
    "settle",
]

_HOMES = {
    "Closed": "gridsettle.operations.close",
    "Failure": "gridsettle.failures",
    "Refusal": "gridsettle_contracts.errors",
    "Result": "gridsettle.operations.results",
    "Statement": "gridsettle_contracts.messages.statements",
    "Workspace": "gridsettle.operations.workspace",
    "connect": "gridsettle.operations.service.workspace",
    "open_folder": "gridsettle.operations.folder.workspace",
    "settle": "gridsettle.operations.folder.settle",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Each name is loaded on first use, so that no command pays for the libraries of another."""
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
