"""What goes into a derivation and what comes out."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from gridsettle_tariffs.derivation.methods import Method


class Name(NamedTuple):
    """A symbol, with the keys of one entry if it is a table: `IPS_t[2025]`."""

    symbol: str
    keys: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.symbol}[{','.join(self.keys)}]" if self.keys else self.symbol

    def at(self, key: str) -> "Name":
        return Name(self.symbol, (*self.keys, key))


@dataclass(frozen=True, slots=True)
class Case:
    """What to derive, and from which figures."""

    method: Method
    year: int
    figures: Mapping[Name, Decimal]
    empty_tables: frozenset[Name] = frozenset()
    """A table that is given with no entry is not a missing one."""
    results: tuple[str, ...] = ()
    """Empty for the method's own."""


@dataclass(frozen=True, slots=True, eq=False)
class Value:
    name: Name
    amount: Decimal
    unit: str
    clause: str
    origin: Literal["formula", "input", "given"]
    """`given` is a figure that stands in for a formula."""
    meaning: str = ""
    final: Decimal | None = None
    """A final price after its rounding."""
    terms: tuple["Value", ...] = ()

    @property
    def published(self) -> Decimal:
        return self.amount if self.final is None else self.final


@dataclass(frozen=True, slots=True)
class Derivation:
    case: Case
    results: tuple[Value, ...]
    values: Mapping[Name, Value]
    """Every value, each after its terms."""
    notes: tuple[str, ...]

    def inputs(self) -> Iterator[Value]:
        return (value for value in self.values.values() if value.origin != "formula")


@dataclass(frozen=True, slots=True)
class Missing:
    name: Name
    unit: str
    clause: str
    needed_by: Name | None
    formula_from: int | None = None
    """The first year in which the text has a formula for it."""


class Incomplete(Exception):
    """Inputs are missing. It names them all."""

    def __init__(self, missing: list[Missing]) -> None:
        self.missing = missing
        super().__init__(", ".join(str(one.name) for one in missing))
