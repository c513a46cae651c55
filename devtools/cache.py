"""A folder outside the checkout for what is fetched once and used by every clone."""

import fcntl
import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path


class SetupError(Exception):
    """A program could not be fetched or started, and the message says why."""


def cache_folder() -> Path:
    configured = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (configured if configured.is_absolute() else Path.home() / ".cache") / "gridsettle"


def cached(name: str, fill: Callable[[Path], None]) -> Path:
    """The cache's folder of that name, which `fill` is called to fill unless it once did so to the end.

    The folder is filled in place, since a conda environment cannot be moved. A marker written last tells a
    whole one from an interrupted one, and a lock makes a second process wait for the first.
    """
    folder = cache_folder() / name
    marker = folder / ".complete"
    if marker.exists():
        return folder
    folder.parent.mkdir(parents=True, exist_ok=True)
    with (folder.parent / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not marker.exists():
            print(f"Fetching {name} into {folder}", file=sys.stderr)
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
            fill(folder)
            marker.touch()
    return folder
