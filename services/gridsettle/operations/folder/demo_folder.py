"""The demo's folder. The demo replaces only what it wrote itself and nobody has changed since."""

import hashlib
import shlex
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month

INPUT, OUTPUT, INVOICES = _PARTS = "input", "output", "invoices"
MY_OUTPUT = "my-output"
"""Where the user's own run goes, so that the demo's output stays to compare it with."""

_RECORD = ".gridsettle-demo"
"""A digest of each file that the demo wrote."""


def settle_command(folder: Path, month: Month) -> str:
    arguments = f"{_argument(folder / INPUT)} --month {month} --out {_argument(folder / MY_OUTPUT)} --html"
    return f"{_program()} settle {arguments}"


def serve_command(folder: Path) -> str:
    return f"{_program()} serve {_argument(folder / INPUT)}"


def close_command(folder: Path, month: Month) -> str:
    return f"{_program()} close --folder {_argument(folder / INPUT)} --month {month}"


@contextmanager
def replacing_demo(folder: Path, month: Month) -> Iterator[Path]:
    """Yields an empty folder. The parts that are written there take the place of those in `folder`."""
    _check_is_ours(folder, month)
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder, prefix=".demo-") as name:
        draft = Path(name)
        yield draft
        for part in _PARTS:
            if (folder / part).exists():
                shutil.rmtree(folder / part)
        (folder / _RECORD).write_bytes(b"\n".join(sorted(line for part in _PARTS for line in _digests(draft, part))))
        for part in _PARTS:
            (draft / part).rename(folder / part)


def _check_is_ours(folder: Path, month: Month) -> None:
    record = folder / _RECORD
    recorded = set(record.read_bytes().splitlines()) if record.is_file() else set()
    for part in _PARTS:
        path = folder / part
        written = {line for line in recorded if line.startswith(f"{part}/".encode())}
        is_folder = path.is_dir() and not path.is_symlink()
        if not (path.exists() or path.is_symlink()) or (is_folder and not _files(path)):
            continue
        elsewhere = f"For a fresh demo, run: {_program()} demo --out {_argument(_unused_beside(folder))}"
        if not (is_folder and written):
            raise Refusal(Problem("the demo did not write this, so it leaves it alone", str(path), remedy=elsewhere))
        if _digests(folder, part) != written:
            settle = f"To settle your changes, run: {settle_command(folder, month)}\n" if part == INPUT else ""
            raise Refusal(
                f"{path} has changed since the demo wrote it, so the demo leaves it alone.\n{settle}{elsewhere}"
            )


def _files(folder: Path) -> list[Path]:
    # Finder leaves this in every folder that it shows.
    return [path for path in folder.rglob("*") if not path.is_dir() and path.name != ".DS_Store"]


def _digests(folder: Path, part: str) -> set[bytes]:
    lines = set()
    for path in _files(folder / part):
        digest = hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""
        lines.add(f"{path.relative_to(folder).as_posix()} {digest}".encode(errors="backslashreplace"))
    return lines


def _unused_beside(folder: Path) -> Path:
    base = folder if folder.name not in ("", "..") else folder / "demo"
    return next(path for number in count(2) if not (path := base.with_name(f"{base.name}-{number}")).exists())


def _program() -> str:
    """What to type for this program. After `make demo` it is in .venv, and not on PATH."""
    started, on_path = Path(sys.argv[0]), shutil.which("gridsettle")
    is_on_path = on_path is not None and Path(on_path).resolve() == started.resolve()
    return "gridsettle" if is_on_path or started.name != "gridsettle" else shlex.quote(sys.argv[0])


def _argument(path: Path) -> str:
    """A path as a shell needs it, and never to be taken for an option."""
    return shlex.quote(f"./{path}" if str(path).startswith("-") else str(path))
