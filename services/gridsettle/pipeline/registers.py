"""Register states on their way in. Which months one bears on depends on the others, so evaluate works that out."""

from collections.abc import Iterable, Iterator, Mapping

from gridsettle.store.commit import Commit
from gridsettle.store.marks import EVERY_MONTH, STATES, mark_of
from gridsettle.store.registers import drop_states, put_state, read_registers
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.ledger_input import MessageVoided
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.months import Month


def take_states(commit: Commit, messages: Iterable[tuple[Record, RegisterState]]) -> None:
    marks: dict[str, int] = {}
    for record, state in messages:
        put_state(commit, state)
        marks.setdefault(mark_of(f"{STATES}{state.meter}:{state.day:%Y-%m}", EVERY_MONTH), record.timestamp)
    commit.mark(marks)


def after_new_states(commit: Commit, subjects: Mapping[str, int]) -> None:
    """Mark each month whose energy the states can have changed, and note that it has input."""
    changes = [(subject.split(":")[1:], time_ms) for subject, time_ms in subjects.items()]
    registers, keys = read_registers(commit.store, sorted({meter for (meter, _), _ in changes})), commit.keys
    for (meter, since), time_ms in changes:
        for month in registers[meter].months_reached_from(Month.parse(since)) if meter in registers else ():
            commit.do("SADD", keys.months, month.text)
            commit.do("SADD", keys.enclosed(month.text), meter)
            commit.mark({mark_of(meter, month.text): time_ms})


def forget_states(commit: Commit, void: MessageVoided) -> Iterator[str]:
    held = read_registers(commit.store, [void.subject]).get(void.subject)
    drop_states(commit, void.subject)
    for month in held.months() if held else ():
        commit.do("SREM", commit.keys.enclosed(month.text), void.subject)
        yield mark_of(void.subject, month.text)
