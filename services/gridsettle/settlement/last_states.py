"""The register states that a backup keeps when it leaves out earlier months."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal

from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.registers import Register, Span


def states_from(register: Register, first: Month) -> Sequence[RegisterState]:
    """The last state before the month, and all after it. An earlier one stays if a later one relies on what it says.

    A serial, a multiplier and a number of digits are said once, and hold for the device's later states.
    """
    last = max((day for day in register.standing if day < first.first_day), default=None)
    if last is None:
        return [state for state in register.states if state.day >= first.first_day]
    whole = _spans_after(register.states, last)
    for earlier in (set(), set(_days_of_news(register))):
        kept = [state for state in register.states if state.day >= last or state.day in earlier]
        if _spans_after(kept, last) == whole:
            return kept
    return register.states


def _days_of_news(register: Register) -> Iterator[date]:
    said: dict[str, object] = {}
    for day, states in register.standing.items():
        stated = states[0].model_dump(include={"serial", "multiplier", "digits"}, exclude_none=True)
        if states[1:] or not stated.items() <= said.items():
            yield day
        said = {} if states[1:] else said | stated


def _spans_after(states: Sequence[RegisterState], day: date) -> list[Span]:
    """With two more states that say nothing of the device. One rises and one falls, so all that is inherited shows."""
    standing = Register(states).standing
    end = max(standing)
    highest_kwh = max(state.high_kwh or 0 for state in standing[end])
    bare = {"serial": None, "multiplier": None, "digits": None}
    to_come = (
        standing[end][0].model_copy(update={**bare, "day": end + timedelta(days), "high_kwh": Decimal(kwh)})
        for days, kwh in ((1, highest_kwh + 1), (2, 0))
    )
    return [span for span in Register([*states, *to_come]).spans if span.after >= day]
