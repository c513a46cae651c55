"""The hardware and versions of a run, and what a process costs. Memory figures come from Linux's /proc."""

import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from importlib.metadata import distributions
from pathlib import Path
from typing import NamedTuple

from benchmarks.checks import require
from devtools import programs

MB = 1_000_000
CHECKOUT = Path(__file__).resolve().parent.parent
QUIX_VENV = CHECKOUT / ".venv" / "quix"
_LIBRARIES = ("gridsettle", "faust-streaming", "aiokafka", "redis", "numpy", "polars", "quixstreams", "nrel-pysam")


class Cost(NamedTuple):
    seconds: float
    peak_bytes: float
    output: str = ""


def peak_bytes(pid: int) -> int:
    """A live process's highest resident memory. `ru_maxrss` would start from that of its parent."""
    return 1024 * int(_field(Path(f"/proc/{pid}/status"), "VmHWM", "0").split()[0])


def run_command(command: Sequence[object], environment: Mapping[str, str] | None = None, status: int = 0) -> Cost:
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as output:
        began, peak = time.perf_counter(), 0
        with subprocess.Popen(words, env=environment, stdout=output, stderr=output) as process:
            while process.poll() is None:
                time.sleep(0.01)
                peak = max(peak, peak_bytes(process.pid))
        seconds = time.perf_counter() - began
        output.seek(0)
        text = output.read()
    require(process.returncode == status, f"{' '.join(words)} ended with {process.returncode}:\n{text[-3000:]}")
    return Cost(seconds, peak, text)


def description() -> str:
    processor = _field(Path("/proc/cpuinfo"), "model name", platform.machine())
    memory_gb = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 1e9
    kafka = next(programs.kafka_jars().glob("kafka-clients-*.jar")).stem.removeprefix("kafka-clients-")
    versions = [
        f"Python {platform.python_version()}",
        f"Kafka {kafka} on Java {_version_of('java')}",
        f"Redis server {_version_of('redis-server')}",
    ]
    folders = [*sys.path, *map(str, QUIX_VENV.glob("lib/*/site-packages"))]
    for name in _LIBRARIES:
        if found := next(iter(distributions(name=name, path=folders)), None):
            versions.append(f"{name} {found.version}")
    return (
        f"Hardware: {len(os.sched_getaffinity(0))} cores of {processor} and {memory_gb:.0f} GB, shared with Kafka "
        f"and Redis. Load average before the run: {os.getloadavg()[0]:.1f}.\n\nVersions: {', '.join(versions)}."
    )


def _version_of(program: str) -> str:
    said = subprocess.run([programs.find(program), "--version"], capture_output=True, text=True, check=True).stdout
    return re.findall(r"[0-9]+(?:\.[0-9]+)*", said)[0]


def _field(path: Path, name: str, default: str) -> str:
    found = re.search(rf"^{name}\s*:\s*(.+)$", path.read_text(), re.MULTILINE)
    return found[1] if found else default
