"""A series is the same after Parquet, and after the messages that a restore makes of it."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from gridsettle.operations.service.publish import messages_of
from gridsettle.pipeline.acceptance import parse_or_refuse
from gridsettle.pipeline.parsing import parse_reading
from gridsettle.settlement.inputs import Inputs
from gridsettle.store.backup_values import from_parquet, to_parquet
from gridsettle_contracts.limits import MAX_POWER_W, MAX_VERSION
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import locate
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, Series, rank_of
from tests.samples import MARCH, WORKS

KEY = (WORKS, Channel.IMPORT)
RUNS = st.tuples(
    st.sampled_from([0, 1, 3, MARCH.slots - 6]),
    st.lists(st.sampled_from([0, 5, MAX_POWER_W]), min_size=1, max_size=6),
    st.sampled_from([0, MAX_VERSION]),
    st.sampled_from(["measured", "measured", "estimated", "cancelled"]),
)


def facts(series):
    return series.values_w.tolist(), series.slot_ranks().tolist(), series.conflicts


@given(st.lists(RUNS, min_size=1, max_size=8))
def test_values_ranks_conflicts_and_cancellations_come_back(runs):
    series = Series.empty(MARCH.slots)
    for slot, values, version, status in runs:
        rank = rank_of(version, estimated=status == "estimated", cancelled=status == "cancelled")
        series.merge(slot, np.array([CANCELLED if status == "cancelled" else v for v in values], np.int32), rank)
    read = from_parquet(MARCH, to_parquet(MARCH, {KEY: series}))
    assert facts(read[KEY]) == facts(series)

    restored = Series.empty(MARCH.slots)
    for message in reversed(list(messages_of(Inputs(series={MARCH: read}), 0))):
        _, start_s, rank, cancelled, [(_, values)] = parse_or_refuse(parse_reading, message.value, 1_800_000_000_000)
        given_w = [UNSET if value is None else CANCELLED if cancelled else value for value in values]
        restored.merge(locate(start_s)[1], np.array(given_w, np.int32), rank)
    assert facts(restored) == facts(series)
