"""A function, put to work as one of a text's formulas.

A formula is a plain function named after its symbol, and its parameters are the symbols that it needs.
`N_peski_2` is the text's N with the index `peski-2`. The parameters `i` and `L` are the regulated year's number
and the year before the period. `t`, and any parameter of type `str`, is an index of the formula's own value.
"""

import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import get_args, get_origin

from gridsettle_tariffs.derivation.units import PUBLISHED, Unit

Function = Callable[..., Decimal]
Axes = tuple[type[int] | type[str], ...]
"""The kinds of a table's keys, outermost first: `int` for years and `str` for names."""


class Unmet(ValueError):
    """The figures break a condition that the text sets."""


@dataclass(frozen=True, slots=True)
class Term:
    parameter: str
    symbol: str
    unit: Unit
    axes: Axes = ()
    if_needed: bool = False
    published: bool = False


@dataclass(frozen=True, slots=True)
class Formula:
    function: Function
    symbol: str
    clause: str
    meaning: str
    unit: Unit
    terms: tuple[Term, ...]
    indices: Mapping[str, type[int] | type[str]]
    period: tuple[str, ...]
    """Which of `i` and `L` the function takes."""
    constants: Mapping[str, Decimal]
    keyed_by: str | None
    from_i: int
    rounded: int | None
    final: int | None
    note: str | None

    @property
    def path(self) -> str:
        """Where its function is."""
        return f"{self.function.__module__}.{self.function.__name__}"


def stated(
    clause: str,
    *functions: Function,
    read: Mapping[str, str] | None = None,
    fixed: Mapping[str, int] | None = None,
    meaning: str | None = None,
    keyed_by: str | None = None,
    from_i: int = 1,
    rounded: int | None = None,
    final: int | None = None,
    note: str | None = None,
) -> list[Formula]:
    """The functions as the formulas of a clause.

    read: how the clause's symbols differ from the function's, such as `{"_pe": "_ss"}`. A whole symbol
        goes first, then the first rule that is a part of it.
    fixed: parameters that are constant here.
    keyed_by: the parameter whose keys an indexed formula has, if its other tables have other keys.
    from_i: the first regulated year that the formula applies to. Before it, the value is an input.
    rounded: decimal places of a value that later formulas take rounded, as they do a correction factor.
    final: decimal places of a final price.
    note: what the user must know whenever the formula is used.
    """
    constants = {name: Decimal(value) for name, value in (fixed or {}).items()}
    formulas = []
    for function in functions:
        signature = inspect.signature(function)
        kinds = {name: parameter.annotation for name, parameter in signature.parameters.items()}
        period = tuple(name for name in kinds if name in ("i", "L"))
        indices = {name: kind for name, kind in kinds.items() if name == "t" or kind is str}
        others = {*period, *indices, *constants}
        value = _term(function.__name__, signature.return_annotation, read or {})
        formulas.append(
            Formula(
                function=function,
                symbol=value.symbol,
                clause=clause,
                meaning=meaning or _summary(function),
                unit=value.unit,
                terms=tuple(_term(name, kind, read or {}) for name, kind in kinds.items() if name not in others),
                indices=indices,
                period=period,
                constants={name: constant for name, constant in constants.items() if name in kinds},
                keyed_by=keyed_by,
                from_i=from_i,
                rounded=rounded,
                final=final,
                note=note,
            )
        )
    return formulas


def _term(parameter: str, annotation: object, read: Mapping[str, str]) -> Term:
    if get_origin(annotation) is Callable:
        return replace(_term(parameter, get_args(annotation)[1], read), if_needed=True)
    if get_origin(annotation) is Mapping:
        axis, inner = get_args(annotation)
        term = _term(parameter, inner, read)
        return replace(term, axes=(axis, *term.axes))
    _, unit, *marks = get_args(annotation)
    return Term(parameter, _symbol(parameter, read), unit, published=PUBLISHED in marks)


def _symbol(name: str, read: Mapping[str, str]) -> str:
    symbol = re.sub(r"_(\d)$", r"-\1", name)
    if symbol in read:
        return read[symbol]
    return next((symbol.replace(old, new, 1) for old, new in read.items() if old in symbol), symbol)


def _summary(function: Function) -> str:
    """The docstring's first sentence, without its clause."""
    text = re.sub(r"^(\([\d.]+\)|Annex \S+:) ", "", (inspect.getdoc(function) or "").partition("\n")[0])
    sentence = text.partition(". ")[0].rstrip(".")
    return sentence[:1].lower() + sentence[1:]
