"""In April 2026, Good Friday is the 3rd and Easter Monday the 6th. The working days start 1, 2, 7, 8, 9, 10, 13."""

from datetime import datetime

import pytest

from gridsettle.operations.due import due_months
from gridsettle_contracts.months import Month

FEBRUARY, MARCH, APRIL = (Month.parse(f"2026-0{number}") for number in (2, 3, 4))


@pytest.mark.parametrize(
    ("now", "march"),
    [
        ("2026-04-06T23:59+02:00", []),
        ("2026-04-07T00:00+02:00", [(MARCH, True)]),
        ("2026-04-09T17:59+02:00", [(MARCH, True)]),
        ("2026-04-09T18:00+02:00", [(MARCH, False)]),
    ],
)
def test_part_23_is_due_on_the_third_working_day_and_the_rest_after_the_meter_data(now, march):
    assert due_months([APRIL, MARCH, FEBRUARY], datetime.fromisoformat(now)) == [(FEBRUARY, False), *march]
