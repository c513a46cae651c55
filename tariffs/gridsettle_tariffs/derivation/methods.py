"""A method: the formulas that lead to one activity's prices under one text."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from gridsettle_tariffs.derivation.formulas import Axes, Formula
from gridsettle_tariffs.derivation.units import RATE_OF_RETURN, Unit


@dataclass(frozen=True, slots=True)
class Text:
    """A legal text and its regulatory period."""

    name: str
    years: range

    @property
    def L(self) -> int:
        """The year before the period."""
        return self.years.start - 1


@dataclass(frozen=True, slots=True)
class Quantity:
    """What a symbol stands for, be it an input or a formula's value."""

    unit: Unit
    axes: Axes
    clause: str


@dataclass(frozen=True)
class Method:
    name: str
    title: str
    text: Text
    results: tuple[str, ...]
    stated: Sequence[Formula]
    rate_places: int = 3
    """Only some parts round a rate of return to two places and not three."""
    rounds_inputs: bool = True

    @cached_property
    def formulas(self) -> dict[str, Formula]:
        return {formula.symbol: formula for formula in self.stated}

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        """Every symbol that a user can give."""
        found = {f.symbol: Quantity(f.unit, tuple(f.indices.values()), f.clause) for f in self.stated}
        for formula in self.stated:
            for term in formula.terms:
                found.setdefault(term.symbol, Quantity(term.unit, term.axes, formula.clause))
        return found

    def input_places(self, unit: Unit) -> int | None:
        if not self.rounds_inputs:
            return None
        return self.rate_places if unit == RATE_OF_RETURN else unit.places
