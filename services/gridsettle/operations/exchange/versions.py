"""The versions that an inbox file is published at. A file that states none replaces what came before it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from gridsettle.operations.service.session import Service
from gridsettle.settlement.inputs import Inputs
from gridsettle.store.reading import read_series
from gridsettle.store.registers import read_registers
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import CancelledSite, Operator, Site
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.registers import Register
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series, rank_of, version_of

Versioned = TypeVar("Versioned", bound=Site | CancelledSite | Operator | RegisterState)
_SERIES_A_READ = 400
_RANKS_A_VERSION = rank_of(1) - rank_of(0)
_ESTIMATE, _MEASUREMENT = rank_of(0, estimated=True), rank_of(0)


@dataclass
class Choices:
    notes: list[str] = field(default_factory=list)
    replaces: bool = False
    """Whether any version was raised."""

    def entry(self, name: str, entry: Versioned, held: Site | CancelledSite | Operator | None) -> Versioned:
        if held is None:
            return entry
        level = entry.model_copy(update={"version": held.version})
        if level.canonical() == held.canonical() or entry.version > held.version:
            return entry
        return self._against(name, entry, held.version)

    def register(self, given: Register, held: Register) -> Register:
        """A state that the file itself replaces is left out, or it would be raised above its own correction."""
        last = (state for state in given.states if state in _highest_rivals(state, given.states))
        return Register(self._state(state, _highest_rivals(state, held.states)) for state in last)

    def _state(self, state: RegisterState, rivals: list[RegisterState]) -> RegisterState:
        if not rivals or state.version > rivals[0].version:
            return state
        level = state.model_copy(update={"version": rivals[0].version})
        if all(rival.cancelled == state.cancelled for rival in rivals) and not Register([*rivals, level]).conflicts:
            return state if state.version else level
        return self._against(f"{state.meter}, {state.day}", state, level.version)

    def _against(self, name: str, entry: Versioned, held_version: int) -> Versioned:
        """For one that differs from what is held, and does not outrank it."""
        if entry.version == 0:
            self._raised(name, 1, held_version + 1)
            return entry.model_copy(update={"version": held_version + 1})  # type: ignore[return-value]
        if entry.version == held_version:
            raise _same_version(name, held_version)
        self.notes.append(Sentence("inbox.outranked", subject=name, count=1))
        return entry

    def series(self, name: str, given: Series, held: Series) -> None:
        """Only the slots that differ are raised. An estimate never replaces a measurement."""
        ranks, held_ranks = given.slot_ranks(), held.slot_ranks()
        kinds, held_kinds = ranks % _RANKS_A_VERSION, held_ranks % _RANKS_A_VERSION
        differs = (given.values_w != held.values_w) | ((kinds == _MEASUREMENT) & (held_kinds == _ESTIMATE))
        differs[list(held.conflicts)] = True
        losing = differs & (given.values_w != UNSET) & (ranks <= held_ranks)
        is_stated = ranks >= _RANKS_A_VERSION
        if (clashes := losing & is_stated & (ranks == held_ranks)).any():
            raise _same_version(name, version_of(int(ranks[clashes].max())))
        raised = losing & ~is_stated & ~((kinds == _ESTIMATE) & (held_kinds != _ESTIMATE))
        if raised.any():
            version = version_of(int(held_ranks[raised].max())) + 1
            given.ranks = np.where(raised, ranks + version * _RANKS_A_VERSION, ranks)
            self._raised(name, int(raised.sum()), version)
        if outranked := int((losing & ~raised).sum()):
            self.notes.append(Sentence("inbox.outranked", subject=name, count=outranked))

    def _raised(self, name: str, count: int, version: int) -> None:
        self.replaces = True
        self.notes.append(Sentence("inbox.raised", subject=name, count=count, version=version))


def _highest_rivals(state: RegisterState, among: Sequence[RegisterState]) -> list[RegisterState]:
    """A state with no serial competes with each of its day."""
    of_the_day = (other for other in among if other.day == state.day)
    rivals = [other for other in of_the_day if state.serial is None or other.serial in (None, state.serial)]
    return [rival for rival in rivals if rival.version == max(each.version for each in rivals)]


def _same_version(name: str, version: int) -> Refusal:
    return Refusal(Problem(Sentence("inbox.same_version", subject=name, version=version)))


def choose_versions(service: Service, inputs: Inputs) -> Choices:
    """Changes `inputs`. Raises `Refusal` where a version that the file states would make a conflict."""
    choices, catalog = Choices(), service.mirror.catalog()
    inputs.sites = [choices.entry(site.ean, site, catalog.entry(site.ean)) for site in inputs.sites]
    inputs.operators = [choices.entry(o.operator_id, o, catalog.entry(o.operator_id)) for o in inputs.operators]
    for meter, register in read_registers(service.store, sorted(inputs.registers)).items():
        inputs.registers[meter] = choices.register(inputs.registers[meter], register)
    for month, series in inputs.series.items():
        keys = sorted(series)
        for start in range(0, len(keys), _SERIES_A_READ):
            _, stored, _ = read_series(service.store, month, keys[start : start + _SERIES_A_READ], ranks=True)
            for (ean, channel), held in stored.unpacked(service.store).items():
                choices.series(f"{ean}, {channel}, {month}", series[ean, channel], held)
    return choices
