"""Register states in Redis: a set for each meter, of all that was said of it. They are merged when they are read."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from gridsettle.store.commit import Commit
from gridsettle.store.connection import Command, Store
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_tariffs.electricity.inputs.registers import Register


def put_state(commit: Commit, state: RegisterState) -> None:
    commit.do("SADD", commit.keys.states(state.meter), state.canonical())
    commit.do("SADD", commit.keys.registers, state.meter)


def drop_states(commit: Commit, meter: str) -> None:
    commit.do("DEL", commit.keys.states(meter))
    commit.do("SREM", commit.keys.registers, meter)


def states_commands(store: Store, meters: Sequence[str]) -> list[Command]:
    return [("SMEMBERS", store.keys.states(meter)) for meter in meters]


def registers_from(meters: Sequence[str], replies: Iterable[Iterable[bytes | None]]) -> dict[str, Register]:
    held = (frozenset(filter(None, reply)) for reply in replies)
    return {meter: _register(texts) for meter, texts in zip(meters, held, strict=True) if texts}


def read_registers(store: Store, meters: Sequence[str] | None = None) -> dict[str, Register]:
    """Of these meters, or of all."""
    meters = sorted(store.texts("SMEMBERS", store.keys.registers)) if meters is None else meters
    return registers_from(meters, store.atomically(states_commands(store, meters))) if meters else {}


@lru_cache(maxsize=4096)
def _register(texts: frozenset[bytes]) -> Register:
    return Register(map(RegisterState.model_validate_json, sorted(texts)))
