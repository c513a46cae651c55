"""The versions of register states from the inbox. Those of readings and sites are tested through a worker."""

from decimal import Decimal

import pytest

from gridsettle.operations.exchange.versions import Choices
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_tariffs.electricity.inputs.registers import Register
from tests.samples import METER


def state(kwh, version=0, **keys):
    return RegisterState(meter=METER, day="2026-03-31", high_kwh=kwh, version=version, **keys)


@pytest.mark.parametrize(
    ("held", "given", "standing", "replaces"),
    [
        ([state(10)], [state(10)], [10], False),
        ([state(10)], [state(12)], [12], True),
        ([state(10, 4, serial="A")], [state(12)], [12], True),
        ([state(10), state(11)], [state(10)], [10], True),
        ([state(None, cancelled=True)], [state(12)], [12], True),
        ([state(10, serial="A")], [state(0, serial="B")], [10, 0], False),
        ([state(10), state(12, 1)], [state(10), state(12, 1)], [12], False),
        ([state(12, 2)], [state(10, 1)], [12], False),
    ],
)
def test_a_later_state_never_becomes_a_conflict(held, given, standing, replaces):
    choices = Choices()
    merged = Register([*held, *choices.register(Register(given), Register(held)).states])
    assert [each.high_kwh for day in merged.standing.values() for each in day] == list(map(Decimal, standing))
    assert (merged.conflicts, choices.replaces) == ({}, replaces)


def test_a_stated_version_that_would_make_a_conflict_is_refused():
    with pytest.raises(Refusal, match="already held at version 2"):
        Choices().register(Register([state(11, 2)]), Register([state(10, 2)]))
