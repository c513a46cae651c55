"""Ways to state a derivation in a test."""

import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from gridsettle.prices.derive.examples import example_text
from gridsettle.prices.derive.requests import changed, parse_request
from gridsettle_tariffs.derivation.catalogue import METHODS
from gridsettle_tariffs.derivation.evaluation import derive
from gridsettle_tariffs.derivation.values import Case, Name

PACKAGE = "gridsettle_tariffs.derivation."


def exactly(arithmetic):
    """The value of `1.05 × 3^2`, in fractions."""
    assert re.fullmatch(r"[\d\s.+\-×/^()]+", arithmetic)
    python = re.sub(r"[\d.]+", r"Fraction('\g<0>')", arithmetic).replace("×", "*").replace("^", "**")
    return eval(python, {"Fraction": Fraction})


def close(amount, expected):
    """Equal, but for the last of a quotient's 80 digits."""
    return abs(Fraction(amount) - Fraction(expected)) < Fraction(1, 10**50)


def case_of(method, year, result, figures):
    amounts = {}
    for written, amount in figures.items():
        symbol, _, keys = written.rstrip("]").partition("[")
        amounts[Name(symbol, tuple(keys.split(",")) if keys else ())] = Decimal(str(amount))
    return Case(METHODS[method], year, amounts, results=(result,))


def values_of(case):
    return {str(name): value for name, value in derive(case).values.items()}


def example(method, year=None, *settings):
    """An example's values by name, after `NAME=VALUE` changes."""
    request = parse_request(example_text(METHODS[method], year), "example")
    return values_of(changed(request, settings)[0].case)


def without(case, *symbols):
    return replace(case, figures={name: amount for name, amount in case.figures.items() if name.symbol not in symbols})
