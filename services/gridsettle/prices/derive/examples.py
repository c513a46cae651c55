"""A working input for any method and year: the invented figures that its formulas turn out to need."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from fnmatch import fnmatchcase
from functools import cache
from importlib import resources
from itertools import groupby

from gridsettle.prices.derive.figures import Figures
from gridsettle.prices.derive.meanings import meaning_of
from gridsettle.prices.derive.requests import blank_case
from gridsettle_contracts.yaml_text import load_yaml
from gridsettle_tariffs.derivation.catalogue import DECREE, GAS_DECISION, THIRD_PERIOD
from gridsettle_tariffs.derivation.evaluation import derive
from gridsettle_tariffs.derivation.methods import Method
from gridsettle_tariffs.derivation.units import YEAR, YES_OR_NO
from gridsettle_tariffs.derivation.values import Case, Derivation, Incomplete, Name, Value

_USUAL_YEARS = {DECREE: 2026, THIRD_PERIOD: 2013, GAS_DECISION: 2018}
"""The years for which a price book is shipped."""


def example_text(method: Method, year: int | None = None, results: Sequence[str] = ()) -> str:
    case = blank_case(method, _USUAL_YEARS.get(method.text, method.text.years[0]) if year is None else year, results)
    two_years_ago = f"i-2 is {case.year - 2}. " if len(method.text.years) > 1 else ""
    lines = [
        f"# {method.title}, {method.text.name}. Every figure is invented, so no result is a published price.",
        f"# {two_years_ago}A symbol that has a formula may be given here too, and then replaces it.",
        f"derive: {method.name}",
        f"year: {case.year}",
        "invented: true",
        *(["operator: cez  # whose prices --book replaces"] if method.name == "distribution" else []),
        *([f"results: [{', '.join(case.results)}]"] if case.results else []),
        "inputs:",
    ]
    inputs = list(_completed(case).inputs())
    order = {symbol: place for place, symbol in enumerate(dict.fromkeys(value.name.symbol for value in inputs))}
    inputs.sort(key=lambda value: order[value.name.symbol])
    for symbol, group in groupby(inputs, lambda value: value.name.symbol):
        values = list(group)
        entry = f"  {symbol}: {_written(values, 0)}"
        lines.append(f"{entry:<42}  # [{values[0].unit}] {values[0].clause} {meaning_of(symbol, method)}")
    return "\n".join(lines) + "\n"


def _completed(case: Case) -> Derivation:
    figures = Figures(case.method)
    while True:
        try:
            return derive(replace(case, figures=figures.amounts))
        except Incomplete as incomplete:
            before = len(figures.amounts)
            for missing in incomplete.missing:
                content = _invented(case.method, missing.name)
                figures.add(missing.name.symbol if isinstance(content, dict) else str(missing.name), content)
            if len(figures.amounts) == before:
                raise


@cache
def _bank() -> dict[str, dict[str, object]]:
    file = resources.files(__package__) / "figures.yaml"
    return dict(load_yaml(file.read_text("utf-8"), file.name))


def _invented(method: Method, name: Name) -> object:
    rows = (*_bank()[method.name].items(), *_bank()["any"].items())
    return next((content for pattern, content in rows if fnmatchcase(name.symbol, pattern)), None)


def _written(values: list[Value], depth: int) -> str:
    if depth == len(values[0].name.keys):
        return _figure(values[0].amount, values[0].unit)
    keys = list(dict.fromkeys(value.name.keys[depth] for value in values))
    keys = sorted(keys, key=int) if all(key.isdigit() for key in keys) else keys
    entries = (f"{key}: {_written([v for v in values if v.name.keys[depth] == key], depth + 1)}" for key in keys)
    return "{" + ", ".join(entries) + "}"


def _figure(amount: Decimal, unit: str) -> str:
    if unit == YES_OR_NO.name:
        return "yes" if amount else "no"
    if unit == YEAR.name:
        return f"{amount:f}"
    return f"{amount:,f}".replace(",", " ")
