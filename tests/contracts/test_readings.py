import json
from datetime import UTC, datetime, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from gridsettle_contracts.messages.readings import Reading
from tests.samples import reading


def reading_at(start):
    return Reading.model_validate_json(json.dumps(reading(1, start=start)), strict=True)


def test_a_program_can_read_a_fields_description_from_the_model():
    assert Reading.model_fields["version"].description == "The highest version of a quarter-hour wins."


@given(st.integers(0, 100_000), st.integers(-1_439, 1_439))
def test_a_quarter_hour_may_be_written_at_any_offset(quarter_hours, offset_minutes):
    start = datetime(2026, 1, 1, tzinfo=UTC) + quarter_hours * timedelta(minutes=15)
    written = start.astimezone(timezone(timedelta(minutes=offset_minutes))).isoformat()
    assert reading_at(written).start == start


@pytest.mark.parametrize(
    "start",
    [
        "2026-03-10T10:07+01:00",
        "2026-03-10T10:15:01+01:00",
        "2026-03-10T10:15:00.000001Z",
        "2026-03-10T10:15+00:07",
        "2026-03-10T10:07-00:07",
    ],
)
def test_an_instant_between_quarter_hours_is_refused(start):
    with pytest.raises(ValidationError, match="not the start of a quarter-hour"):
        reading_at(start)
