"""Which register states stay when the months before April are left out."""

from datetime import date

import pytest

from gridsettle.settlement.last_states import states_from
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.registers import Register
from tests.samples import TENANT

APRIL = Month(2026, 4)


def state(month, kwh, **keys):
    return RegisterState(meter=TENANT, day=date(2026, month, 28), high_kwh=kwh, **keys)


EXCHANGE = [state(1, 5, serial="A", multiplier=20), state(2, 9, serial="A"), state(2, 0, serial="B", multiplier=40)]


@pytest.mark.parametrize(
    ("states", "kept_months", "next_kwh", "drawn_kwh"),
    [
        ([state(1, 10), state(2, 20), state(3, 30)], [3], 45, 15),
        ([state(month, 10 * month, serial="A", multiplier=20) for month in (1, 2, 3)], [3], 45, 15 * 20),
        ([state(1, 10, multiplier=20), state(2, 20), state(3, 30)], [1, 3], 45, 15 * 20),
        ([state(1, 10, digits=2), state(2, 20), state(3, 90)], [1, 3], 5, 15),
        ([state(1, 10), state(2, 20), state(3, 99), state(3, None, version=1, cancelled=True)], [2, 3, 3], 45, 25),
        ([*EXCHANGE, state(3, 30)], [1, 2, 2, 3], 45, 15 * 40),
    ],
)
def test_the_next_state_gives_the_same_energy(states, kept_months, next_kwh, drawn_kwh):
    kept = states_from(Register(states), APRIL)
    assert [each.day.month for each in kept] == kept_months
    assert Register([*kept, state(4, next_kwh)]).spans[-1].high_kwh == drawn_kwh
