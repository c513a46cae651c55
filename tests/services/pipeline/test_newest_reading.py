"""The newest reading of a site that is in service for a part of the month."""

import pytest

from gridsettle.pipeline.announcing import _newest
from tests.tariffs.electricity.kit import A, World, feed


@pytest.mark.parametrize(
    ("usual_kw", "at", "expected"),
    [
        (5, {}, (20 * 96 - 1, 0)),
        (5, {"4 00:00": None, "20 23:45": None}, (20 * 96 - 2, 1)),
        (None, {"3 01:00": 5}, (2 * 96 + 4, 4)),
        (None, {}, (None, 0)),
    ],
)
def test_slots_outside_the_days_of_service_are_no_readings(usual_kw, at, expected):
    world = World().site(A, feed(), first_day="2026-04-03", last_day="2026-04-20")
    assert _newest(world.draw(A, usual_kw, at).result()) == expected
