import math
from datetime import UTC, datetime, timedelta

import pytest
import typer

from gridsettle.cli.commands.simulate import parse_time
from gridsettle.operations.service.simulate import paced
from gridsettle.simulation.generator import generate
from gridsettle.simulation.timeline import Mishaps, timeline

START = datetime(2026, 3, 10, tzinfo=UTC)
NONE = Mishaps(estimates=0, gaps=0, late_activations=0)


def sending_times_s(speed, now):
    """Of an hour's messages of two sites, from `now`, on a clock that moves only by sleeping."""
    clock = [now.timestamp()]

    def sleep(seconds):
        clock[0] += seconds

    ticks = timeline(generate(2, balancing=0), START, None, NONE)
    bursts = paced(ticks, speed, START + timedelta(hours=1), lambda: clock[0], sleep)
    return [clock[0] - now.timestamp() for burst in bursts for _ in burst.messages]


def test_the_past_goes_by_at_the_given_speed_and_the_last_tick_at_once():
    assert sending_times_s(90, START + timedelta(days=1)) == [0, 5, 10, 15, 20, 25, 30, 30]


def test_no_speed_runs_ahead_of_the_clock():
    assert sending_times_s(math.inf, START + timedelta(minutes=30)) == [0, 0, 0, 450, 900, 1350, 1800, 1800]


@pytest.mark.parametrize(
    ("text", "utc"),
    [
        ("2026-03", "2026-02-28T23:00"),
        ("2026-07-10", "2026-07-09T22:00"),
        ("2026-03-10T10:15", "2026-03-10T09:15"),
        ("2026-10-25T02:30+01:00", "2026-10-25T01:30"),
    ],
)
def test_a_time_is_pragues(text, utc):
    assert parse_time(text) == datetime.fromisoformat(f"{utc}Z")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("March", "is not a time"),
        ("0001-01", "is not a time"),
        ("2026-03-10T10:07", "not the start of a quarter-hour"),
        ("2026-10-25T02:30", "the clocks change"),
        ("2026-03-29T02:30", "the clocks change"),
    ],
)
def test_a_bad_time_is_refused(text, cause):
    with pytest.raises(typer.BadParameter, match=cause):
        parse_time(text)
