"""gridsettle's first release, taken from the repository's history and run with today's libraries."""

import compileall
import os
import shutil
import subprocess
from pathlib import Path

from benchmarks.checks import require
from benchmarks.machine import CHECKOUT

COMMIT = "5fe55e7"
_PACKAGES = ("contracts", "tariffs", "services")


def environment_of_release(folder: Path) -> dict[str, str]:
    """In which the `gridsettle` command is that release. It is unpacked and compiled in `folder`."""
    archive = folder.with_suffix(".zip")
    done = subprocess.run(["git", "archive", "-o", archive, COMMIT, *_PACKAGES], cwd=CHECKOUT, capture_output=True)
    require(done.returncode == 0, f"this checkout lacks the commit {COMMIT}: {done.stderr.decode()}")
    shutil.unpack_archive(archive, folder)
    compileall.compile_dir(folder, quiet=1)
    return {**os.environ, "PYTHONPATH": os.pathsep.join(str(folder / package) for package in _PACKAGES)}
