from types import SimpleNamespace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from gridsettle.pipeline.stretches import stretches
from gridsettle_contracts.messages.readings import Channel
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, rank_of

VALUES = st.lists(st.none() | st.integers(0, 9), min_size=1, max_size=2)
CHANNELS = st.dictionaries(st.sampled_from([Channel.IMPORT, Channel.EXPORT]), VALUES, min_size=1)


def runs(ean, slot, version, cancelled, channels):
    return ean, 900 * slot, rank_of(version, cancelled=cancelled), cancelled, list(channels.items())


def joined(messages):
    return stretches((SimpleNamespace(timestamp=number), message) for number, message in enumerate(messages))


@given(st.lists(st.builds(runs, st.sampled_from("ab"), st.integers(0, 3), st.integers(0, 1), st.booleans(), CHANNELS)))
def test_every_value_keeps_its_series_time_and_rank(messages):
    sent = [
        (ean, channel, start_s + 900 * step, rank, UNSET if value is None else CANCELLED if cancelled else value)
        for ean, start_s, rank, cancelled, channels in messages
        for channel, values in channels
        for step, value in enumerate(values)
    ]
    found = [
        (ean, channel, start_s + 900 * step, rank, value)
        for ean, channel, start_s, rank, packed, _ in joined(messages)
        for step, value in enumerate(np.frombuffer(packed, "<i4").tolist())
    ]
    assert sorted(found) == sorted(sent)


def test_a_meter_that_reports_in_order_gives_one_stretch_with_the_time_of_its_first_message():
    found = joined(runs(ean, slot, 0, False, {Channel.IMPORT: [slot]}) for slot in range(3) for ean in "ab")
    packed = np.arange(3, dtype="<i4").tobytes()
    assert found == [("a", Channel.IMPORT, 0, 1, packed, 0), ("b", Channel.IMPORT, 0, 1, packed, 1)]
