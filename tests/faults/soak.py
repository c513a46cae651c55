"""`make soak`: the fault test on many seeds. `make soak ARGS="--first 17 --seeds 1"` replays one."""

import argparse
import shutil
import sys
import tempfile
import time
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, as_completed
from functools import cache
from pathlib import Path

import pytest

from devtools.servers import Kafka
from tests.faults.scenario import Scenario
from tests.kafka_faults import delete_topics


@cache
def kafka_of_job(folder):
    """Each job keeps one for all its seeds. It ends when the job's process does."""
    return Kafka(Path(tempfile.mkdtemp(prefix="kafka-", dir=folder)))


def run_seed(seed, kafkas):
    """What happened, and the failure if there was one. A failing seed's logs are kept."""
    folder, began = Path(tempfile.mkdtemp(prefix=f"gridsettle-soak-{seed}-")), time.monotonic()
    kafka = kafka_of_job(kafkas)
    try:
        happened = Scenario(seed, kafka.start(), f"soak{seed}", folder).run()
        delete_topics(kafka.address, "soak")
    except (Exception, pytest.fail.Exception):
        kafka.kill()
        shutil.move(kafka.folder, folder / "kafka")
        kafka_of_job.cache_clear()
        return Counter(), f"seed {seed} FAILED; its logs are in {folder}\n{traceback.format_exc()}"
    shutil.rmtree(folder)
    print(f"seed {seed} holds ({time.monotonic() - began:.0f} s)", flush=True)
    return happened, None


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=100)
    parser.add_argument("--first", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=4, help="seeds at a time; most of a seed is waiting")
    options = parser.parse_args()
    happened, failed = Counter(), 0
    with (
        tempfile.TemporaryDirectory(prefix="gridsettle-soak-", ignore_cleanup_errors=True) as kafkas,
        ProcessPoolExecutor(options.jobs) as pool,
    ):
        seeds = range(options.first, options.first + options.seeds)
        for done in as_completed([pool.submit(run_seed, seed, kafkas) for seed in seeds]):
            counts, failure = done.result()
            happened += counts
            if failure:
                failed += 1
                print(failure, flush=True)
    for what, count in sorted(happened.items()):
        print(f"{count:6}  {what}")
    print(f"{options.seeds - failed} passed, {failed} failed")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
