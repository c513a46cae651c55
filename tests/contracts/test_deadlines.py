"""Deadlines, counted in Czech working days of the following month."""

from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridsettle_contracts.deadlines import Duty, deadline, due_day, working_days
from gridsettle_contracts.months import Month


@pytest.mark.parametrize(
    ("month", "third", "fifth", "seventh"),
    [
        # 3 and 6 April are Good Friday and Easter Monday, which leaves 1, 2, 7, 8, 9, 10, 13.
        ("2026-03", "2026-04-07", "2026-04-09", "2026-04-13"),
        # 1 and 8 May are holidays, both Fridays: 4, 5, 6, 7, 11, 12, 13.
        ("2026-04", "2026-05-06", "2026-05-11", "2026-05-13"),
        # 5 July is a Sunday and earns no day off; 6 July is a Monday: 1, 2, 3, 7, 8, 9, 10.
        ("2026-06", "2026-07-03", "2026-07-08", "2026-07-10"),
        # New Year's Day is a Friday: 4, 5, 6, 7, 8, 11, 12.
        ("2026-12", "2027-01-06", "2027-01-08", "2027-01-12"),
    ],
)
def test_duties_fall_on_the_third_fifth_and_seventh_working_day(month, third, fifth, seventh):
    due = {duty: due_day(duty, Month.parse(month)).isoformat() for duty in Duty}
    assert due == {Duty.PART23: third, Duty.METER_DATA: fifth, Duty.PART24: seventh, Duty.STATEMENTS: seventh}


@pytest.mark.parametrize(
    ("duty", "month", "late_from"),
    [
        (Duty.PART23, "2026-03", "2026-04-08T00:00+02:00"),
        (Duty.METER_DATA, "2026-03", "2026-04-09T18:00+02:00"),
        (Duty.PART24, "2026-03", "2026-04-13T18:00+02:00"),
        (Duty.PART23, "2026-12", "2027-01-07T00:00+01:00"),
        (Duty.STATEMENTS, "2026-12", "2027-01-12T18:00+01:00"),
    ],
)
def test_part_23_has_its_whole_day_and_the_rest_end_at_six_in_prague(duty, month, late_from):
    assert deadline(duty, Month.parse(month)) == datetime.fromisoformat(late_from)


def test_good_friday_is_a_holiday_only_since_2016():
    assert date(2013, 3, 29) in working_days(Month(2013, 3))
    assert date(2016, 3, 25) not in working_days(Month(2016, 3))


@given(st.builds(Month, st.integers(2013, 2060), st.integers(1, 12)))
def test_the_duties_come_in_order_within_the_next_month(month):
    part23, meter_data, part24 = (deadline(duty, month) for duty in (Duty.PART23, Duty.METER_DATA, Duty.PART24))
    assert month.end < part23 < meter_data < part24 < month.plus(1).end
