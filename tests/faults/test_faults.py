"""A few seeds of the fault test, which between them meet every fault. `make soak` runs many, drawn freely."""

import pytest

from devtools.servers import Kafka
from tests.faults.promises import DIFFERS
from tests.faults.scenario import CLOSES, FAULTS, Scenario
from tests.faults.troubles import TROUBLES

SEEDS = 3


@pytest.fixture(scope="module")
def own_kafka(tmp_path_factory):
    server = Kafka(tmp_path_factory.mktemp("kafka")).start()
    yield server
    server.kill()


@pytest.mark.parametrize("seed", range(SEEDS))
def test_nothing_is_lost_or_billed_twice(seed, own_kafka, prefix, tmp_path):
    faults, closes = [*FAULTS, *FAULTS[::-1]][seed::SEEDS][:6], (CLOSES * 2)[seed : seed + 2 * SEEDS : 2]
    troubles = [*TROUBLES][::-1][seed::SEEDS]
    happened = Scenario(seed, own_kafka.start(), prefix, tmp_path).run(faults, closes, troubles)
    assert happened["statements issued"] > 9


def test_the_fault_test_fails_without_the_offset_check(own_kafka, prefix, tmp_path):
    """A worker that happens to meet the empty Redis seeks anyway, so one seed may escape. Four do not."""
    faults = ["abort", "abort", *["empty-redis"] * 4]
    with pytest.raises(AssertionError, match=DIFFERS):
        for seed in range(4):
            scenario = Scenario(
                seed, own_kafka.start(), f"{prefix}-{seed}", tmp_path / str(seed), every_worker="no-offset-check"
            )
            scenario.run(faults, ["close"] * 3, [])
