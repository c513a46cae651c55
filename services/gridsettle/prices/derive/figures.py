"""A user's figures, from YAML or from `--set`, checked against what a method's symbols are."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from difflib import get_close_matches

from gridsettle.typed_input.numbers import parse_number
from gridsettle.typed_input.text import quoted
from gridsettle_tariffs.derivation.methods import Method
from gridsettle_tariffs.derivation.units import YES_OR_NO, Unit
from gridsettle_tariffs.derivation.values import Name

MAX_KEY_CHARACTERS = 60
_NAME = re.compile(r"(?P<symbol>[^\[\]]+)(?:\[(?P<keys>[^\[\]]*)\])?")
_ANSWERS = {"yes": 1, "true": 1, "no": 0, "false": 0}


def suggestion(word: str, known: Iterable[str]) -> str:
    """`Did you mean ...?`, or nothing if no word is close."""
    by_fold = {_folded(name): name for name in known}
    folded = _folded(word[:MAX_KEY_CHARACTERS])
    close = [folded] if folded in by_fold else get_close_matches(folded, by_fold, n=10, cutoff=0.7)
    # A slip is likelier in a symbol's index than in its stem.
    close = sorted(close, key=lambda name: by_fold[name].partition("_")[0] != word.partition("_")[0])[:3]
    return f"Did you mean {' or '.join(by_fold[name] for name in close)}?" if close else ""


def _folded(name: str) -> str:
    return re.sub(r"[\W_]", "", name.replace("Δ", "d")).lower()


def unknown_symbol(symbol: str, method: Method) -> str:
    hint = suggestion(symbol, method.quantities) or f"`--example {method.name}` lists the inputs."
    return f"{quoted(symbol)} is not a symbol of {method.name}. {hint}"


@dataclass(slots=True)
class Figures:
    """Collects figures. A fault is kept with the path of keys that leads to it."""

    method: Method
    amounts: dict[Name, Decimal] = field(default_factory=dict)
    empty_tables: set[Name] = field(default_factory=set)
    faults: list[tuple[tuple[str, ...], str]] = field(default_factory=list)

    def add(self, written: str, content: object) -> None:
        """A symbol or one entry, as in `IPS_t[2025]`, with its number or its table."""
        match = _NAME.fullmatch(written.strip())
        symbol = match["symbol"].strip() if match else written
        if match is None or symbol not in self.method.quantities:
            self.faults.append(((written,), unknown_symbol(symbol, self.method)))
            return
        for key in reversed(match["keys"].split(",") if match["keys"] is not None else []):
            content = {key: content}
        self._add(Name(symbol), content, (written,))

    def _add(self, name: Name, content: object, path: tuple[str, ...]) -> None:
        quantity = self.method.quantities[name.symbol]
        axes = quantity.axes[len(name.keys) :]
        try:
            if content is None:
                return  # A blank is a missing input, and is named as one if it is needed.
            if not axes:
                if name in self.amounts:
                    raise ValueError("it is given twice")
                self.amounts[name] = _number(content, quantity.unit)
                return
            if not isinstance(content, dict):
                keyed, sample = ("year", self.method.text.years[0]) if axes[0] is int else ("name", "name")
                raise ValueError(f"it takes a value for each {keyed}, as in {name.at(str(sample))} or {{{sample}: 1}}")
            if not content:
                self.empty_tables.add(name)
            if blank := [key for key, inner in content.items() if inner is None]:
                # YAML reads {2025: 102,5} as 102 and a key 5, so a blank here must not pass.
                raise ValueError(f"{quoted(blank[0])} has no value. Inside braces, write a decimal point, not a comma")
            for key, inner in content.items():
                self._add(name.at(_key(key, axes[0])), inner, (*path, key))
        except ValueError as error:
            self.faults.append((path, f"{name} [{quantity.unit.name}], {quantity.clause}: {error}"))


def _key(text: str, kind: type) -> str:
    key = text.strip()
    is_number = key.isascii() and key.isdigit()
    if kind is int and not (is_number and len(key) <= 4):
        raise ValueError(f"{quoted(key)} is not a year")
    if not 0 < len(key) <= MAX_KEY_CHARACTERS or re.search(r"[,\[\]=]", key) or not key.isprintable():
        raise ValueError(f"the name {quoted(key)} must have 1 to {MAX_KEY_CHARACTERS} characters and none of , [ ] =")
    return str(int(key)) if is_number and (kind is int or len(key) <= 2) else key


def _number(content: object, unit: Unit) -> Decimal:
    if isinstance(content, dict | list):
        raise ValueError("it takes one number")
    text = str(content).strip()
    if unit == YES_OR_NO:
        if text.lower() not in (*_ANSWERS, "0", "1"):
            raise ValueError("it takes yes or no")
        return Decimal(_ANSWERS.get(text.lower(), text))
    number = parse_number(text.removesuffix("%") if unit.name.startswith("%") else text)
    if number and not -20 <= number.adjusted() <= 15:
        raise ValueError(f"{quoted(text)} is too large or too small")
    if objection := unit.objection(number):
        raise ValueError(f"it {objection}, not {number:f}")
    return number
