"""Whatever goes wrong on the way, the messages end as the network's true values."""

from collections import defaultdict
from datetime import datetime, timedelta
from itertools import islice

import numpy as np
import pytest

from gridsettle.simulation.generator import generate
from gridsettle.simulation.timeline import Mishaps, timeline
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import METER_FIELDS, Activation, Channel, Reading
from gridsettle_contracts.months import QUARTER_HOUR, Month
from gridsettle_tariffs.electricity.inputs.series import UNSET

NETWORK = generate(6, seed=5, lds_count=1, lds_size=2, balancing=1)
# Over the day of 25 hours, and over the end of a month.
START, END = datetime.fromisoformat("2026-10-24T13:15+02:00"), datetime.fromisoformat("2026-11-01T06:00+01:00")
UNLUCKY = Mishaps(estimates=0.4, gaps=0.4, never_filled=0)


def values_in(message):
    """Each (EAN, channel, start) that a message names, with its value."""
    if isinstance(message, Activation):
        ean, runs = message.ean, {Channel(message.direction): message.delivered_w}
    else:
        ean, runs = message.meter, {channel: getattr(message, name) for channel, name in METER_FIELDS.items()}
    for channel, run in runs.items():
        for offset, value in enumerate(run):
            yield (ean, channel, message.start + offset * QUARTER_HOUR), value


def history(ticks):
    """All that was said of each value, in order: (when it was due, version, status, value)."""
    said = defaultdict(list)
    for due, messages in ticks:
        for message in messages:
            for key, value in values_in(message):
                said[key].append((due, message.version, message.status, value))
    return said


def true_values(month, start, end):
    return {
        (ean, channel, month.start_of(slot)): series.values_w[slot]
        for (ean, channel), series in NETWORK.series(month).items()
        for slot in np.flatnonzero(series.values_w != UNSET).tolist()
        if start <= month.start_of(slot) < end
    }


@pytest.fixture(scope="module")
def truth():
    return true_values(Month(2026, 10), START, END) | true_values(Month(2026, 11), START, END)


@pytest.fixture(scope="module")
def unlucky():
    return history(timeline(NETWORK, START, END, UNLUCKY))


def test_the_last_word_on_each_value_is_the_truth(unlucky, truth):
    assert {key: said[-1][3] for key, said in unlucky.items()} == truth


def test_only_an_estimate_is_said_twice_and_its_correction_outranks_it(unlucky):
    stories = {tuple((version, status) for _, version, status, _ in said) for said in unlucky.values()}

    assert stories == {((0, "measured"),), ((0, "estimated"), (1, "measured"))}
    assert any(said[0][3] != said[-1][3] for said in unlucky.values())


@pytest.mark.parametrize("channel", [Channel.IMPORT, Channel.DOWN])
def test_some_values_come_as_their_quarter_hour_ends_and_some_within_the_longest_delay(unlucky, channel):
    delays = {(said[0][0] - key[2]) // QUARTER_HOUR - 1 for key, said in unlucky.items() if key[1] is channel}

    assert min(delays) == 0
    assert 0 < max(delays) < 96 + 8


def test_some_gaps_stay(truth):
    said = history(timeline(NETWORK, START, END, Mishaps(gaps=0.5, never_filled=0.5)))
    assert set(said) < set(truth)


def test_a_later_start_says_the_same_of_the_same_quarter_hours(unlucky):
    later = START + timedelta(days=3, hours=2)
    assert history(timeline(NETWORK, later, END, UNLUCKY)) == {k: v for k, v in unlucky.items() if k[2] >= later}


def test_without_an_end_it_ticks_on_with_a_reading_of_each_meter():
    ticks = list(islice(timeline(NETWORK, START, mishaps=Mishaps(estimates=0, gaps=0)), 200))

    assert [tick.due - START for tick in ticks] == [QUARTER_HOUR * count for count in range(1, 201)]
    assert {sum(isinstance(message, Reading) for message in tick.messages) for tick in ticks} == {6}


@pytest.mark.parametrize("start", ["2026-03-01T00:05+01:00", "2026-03-01T00:00"])
def test_a_start_that_is_no_quarter_hour_is_refused(start):
    with pytest.raises(Refusal, match="not the start of a quarter-hour"):
        timeline(NETWORK, datetime.fromisoformat(start))


def test_a_months_clean_messages_hold_its_true_values():
    month = Month(2026, 10)
    said = [pair for message in NETWORK.messages(month, run=1000) for pair in values_in(message)]

    assert dict(said) == true_values(month, month.start, month.end)
    assert len(said) == len(dict(said))
