"""Takes the arguments of `gridsettle settle`, and settles through publish, close and export with a real worker.

It fails if the files differ from those of `settle`, or if a site that `settle` refuses is not held back.
So any check of `settle` also checks the stream:

    python -m devtools.stream_settle --serving CHECK...     starts Kafka and Redis, and runs CHECK with them
    python -m devtools.stream_settle settle FOLDER --month M --out DIR [FLAGS]
"""

import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
import uuid
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from devtools.installation import Installation, files_in
from devtools.servers import Kafka, Redis
from gridsettle.cli.main import main


def serving(check: list[str], scratch: Path) -> int:
    with Kafka(scratch / "kafka") as kafka, Redis(scratch / "redis") as redis:
        return subprocess.call(
            check, env=os.environ | {"GRIDSETTLE_KAFKA": kafka.address, "GRIDSETTLE_REDIS": redis.url}
        )


def run(*arguments: object) -> subprocess.CompletedProcess[str]:
    """A command in this process, since starting Python takes longer than most cases."""
    sys.argv, said = ["gridsettle", *map(str, arguments)], io.StringIO()
    with redirect_stdout(io.StringIO()), redirect_stderr(said):
        try:
            main()
        except SystemExit as ended:
            return subprocess.CompletedProcess(sys.argv, int(ended.code or 0), stderr=said.getvalue())
    raise AssertionError("a command always exits")


def is_held_back(refusal: str, said: str, out: Path) -> bool:
    """A stream cannot refuse a month. It must give each refused site no statement, and give the same cause."""
    causes, statements = re.findall(r"site ([0-9]{18}): (.*)", refusal), (out / "statements.jsonl").read_text("utf-8")
    return bool(causes) and all(cause in said and f'"site":"{ean}"' not in statements for ean, cause in causes)


def settle(arguments: list[str], scratch: Path) -> int:
    _, folder, _, month, _, out, *flags = arguments
    servers = os.environ["GRIDSETTLE_KAFKA"], os.environ["GRIDSETTLE_REDIS"]
    with Installation(*servers, f"check{uuid.uuid4().hex[:12]}", scratch, partitions=1) as service:
        service.worker()
        os.environ.update(service.environment())
        settled = run("settle", folder, "--month", month, "--out", scratch / "settled", *flags)
        for step in (
            ("publish", folder),
            ("close", "--month", month, *flags),
            ("export", "--month", month, "--out", out),
        ):
            done = run(*step)
            if done.returncode not in (0, 3):
                break
    if settled.returncode == 2 and done.returncode == 3 and is_held_back(settled.stderr, done.stderr, Path(out)):
        shutil.rmtree(out)
        print(done.stderr, file=sys.stderr)
        return 2
    if done.returncode != settled.returncode or files_in(Path(out)) != files_in(scratch / "settled"):
        print(f"{done.stderr}The stream's result differs from that of settle.", file=sys.stderr)
        return 1
    print(done.stderr, file=sys.stderr)
    return done.returncode


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        sys.exit(serving(sys.argv[2:], Path(name)) if sys.argv[1] == "--serving" else settle(sys.argv[1:], Path(name)))
