"""What each symbol stands for."""

from fnmatch import fnmatchcase
from functools import cache
from importlib import resources

from gridsettle_contracts.yaml_text import load_yaml
from gridsettle_tariffs.derivation.methods import Method


@cache
def _glossary() -> dict[str, str]:
    file = resources.files(__package__) / "meanings.yaml"
    return dict(load_yaml(file.read_text("utf-8"), file.name))


@cache
def _listed(symbol: str) -> str:
    return next((meaning for pattern, meaning in _glossary().items() if fnmatchcase(symbol, pattern)), "")


def meaning_of(symbol: str, method: Method) -> str:
    return method.formulas[symbol].meaning if symbol in method.formulas else _listed(symbol)
