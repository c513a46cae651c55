"""Runs the benchmarks. The table goes to standard output, and each row to standard error as it is measured."""

import argparse
import shutil
import signal
import sys
import tempfile
import time
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from benchmarks import console, costs, country, ingest, latency, machine, rules, second_worker, settle, workbooks
from benchmarks.checks import Invalid
from benchmarks.rig import Rig
from benchmarks.sizes import FULL, QUICK
from benchmarks.table import Row, markdown
from devtools.cache import SetupError
from gridsettle.simulation.generator import MAX_SITES

BENCHMARKS = {
    "ingest": ingest.run,
    "site-month": rules.site_month,
    "settle": settle.run,
    "country": country.run,
    "latency": latency.run,
    "lds": rules.lds,
    "second-worker": second_worker.run,
    "costs": costs.run,
    "workbooks": workbooks.run,
    "console": console.run,
}
_FEWEST_SITES = QUICK.country_sites


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add("--only", nargs="+", choices=BENCHMARKS, default=list(BENCHMARKS), metavar="NAME", help="of: %(choices)s")
    add("--repeats", type=int, default=3, help="runs behind each median (default 3)")
    add("--quick", action="store_true", help="small sizes, to try the harness")
    add("--sites", type=int, help="the size of the country")
    arguments = parser.parse_args()
    if arguments.repeats < 1:
        parser.error("--repeats must be at least 1")
    if arguments.sites is not None and not _FEWEST_SITES <= arguments.sites <= MAX_SITES:
        parser.error(f"--sites must be from {_FEWEST_SITES} to {MAX_SITES}")
    if sys.platform != "linux":
        parser.error("the benchmarks need Linux, whose /proc gives a process's peak memory")
    return arguments


def measure(name: str, rig: Rig, rows: list[Row]) -> bool:
    """Appends its rows. Returns whether every result was right."""
    began = time.monotonic()
    print(f"{name} ...", file=sys.stderr)
    try:
        for row in BENCHMARKS[name](rig):
            rows.append(row)
            print("  " + " | ".join(filter(None, row.cells())), file=sys.stderr)
    except Invalid as error:
        print(f"{name} failed: {error}", file=sys.stderr)
        return False
    print(f"{name} took {time.monotonic() - began:.0f} s", file=sys.stderr)
    return True


def main() -> None:
    arguments = parse_arguments()
    sizes = QUICK if arguments.quick else FULL
    sizes = replace(sizes, country_sites=arguments.sites or sizes.country_sites)
    if shutil.disk_usage(tempfile.gettempdir()).free < sizes.disk_bytes:
        sys.exit(f"The run needs {sizes.disk_bytes / 1e9:.1f} GB free in {tempfile.gettempdir()}. Set TMPDIR.")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it too cleans up
    description, rows = machine.description(), []
    with tempfile.TemporaryDirectory(prefix="gridsettle-bench-") as folder, ExitStack() as ending:
        rig = Rig(sizes, arguments.repeats, Path(folder), ending)
        failed = [name for name in arguments.only if not measure(name, rig, rows)]
    print(f"{markdown(rows)}\n\nThe ratio is gridsettle's figure over the other.\n\n{description}")
    if failed:
        sys.exit(f"No valid result for: {', '.join(failed)}.")


if __name__ == "__main__":
    try:
        main()
    except SetupError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)
