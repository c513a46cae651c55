"""Runs a check of `gridsettle settle` through `close --folder` and `export`, in one process.

    python -m devtools.folder_cases CHECK.py [ARGUMENTS]

Each `settle` that the check would start is answered here. It fails if the files differ from those of `settle`, or if a
site that `settle` refuses is not held back.
"""

import runpy
import shutil
import subprocess
import sys
import tempfile
import threading
from functools import partial
from pathlib import Path

from devtools.installation import files_in
from devtools.stream_settle import is_held_back, run

_ONE_AT_A_TIME = threading.Lock()
"""A command in process has `sys.argv` and the standard streams to itself."""


def through_the_ledger(command: list[object], **_: object) -> subprocess.CompletedProcess[str]:
    _program, _settle, folder, _, month, _, out, *flags = command
    with _ONE_AT_A_TIME, tempfile.TemporaryDirectory() as scratch:
        settled = run("settle", folder, "--month", month, "--out", scratch, *flags)
        done = run("close", "--folder", folder, "--month", month, *flags)
        if done.returncode in (0, 3):
            done = run("export", "--folder", folder, "--month", month, "--out", out)
        if (settled.returncode, done.returncode) == (2, 3) and is_held_back(
            settled.stderr, done.stderr, Path(str(out))
        ):
            shutil.rmtree(str(out))
            return subprocess.CompletedProcess(done.args, 2, stderr=done.stderr)
        if done.returncode != settled.returncode or files_in(Path(str(out))) != files_in(Path(scratch)):
            return subprocess.CompletedProcess(done.args, 1, stderr=f"{done.stderr}It differs from that of settle.")
    return done


if __name__ == "__main__":
    del sys.argv[0]
    sys.path.insert(0, str(Path(sys.argv[0]).parent))
    subprocess.run = through_the_ledger  # type: ignore[assignment]
    reporting = {"print": partial(print, file=sys.stdout)}  # even while a command has the standard streams
    runpy.run_path(sys.argv[0], reporting, run_name="__main__")
