"""Each formula against the text's arithmetic, which the files under worked/ hold."""

from decimal import Decimal, localcontext
from pathlib import Path

import pytest

from gridsettle_contracts.yaml_text import load_yaml
from gridsettle_tariffs.billing.money import EXACT
from gridsettle_tariffs.derivation.catalogue import METHODS
from tests.tariffs.derivation.cases import PACKAGE, close, exactly

WORKED = {
    name: rows
    for file in sorted((Path(__file__).parent / "worked").glob("*.yaml"))
    for name, rows in load_yaml(file.read_text("utf-8"), file.name).items()
}
FORMULAS = {formula.path.removeprefix(PACKAGE): formula for method in METHODS.values() for formula in method.stated}


def table(content, axes):
    return {axes[0](key): table(inner, axes[1:]) for key, inner in content.items()} if axes else Decimal(content)


def arguments_of(formula, row):
    terms = {term.parameter: term for term in formula.terms}
    arguments = {}
    for name, content in row.items():
        if name in formula.period or name in formula.indices:
            arguments[name] = formula.indices.get(name, int)(content)
        elif name in terms and terms[name].if_needed:
            arguments[name] = lambda content=content: Decimal(content)
        elif name != "is":
            arguments[name] = table(content, terms[name].axes if name in terms else ())
    return arguments


@pytest.mark.parametrize("name", WORKED)
def test_formula_gives_the_texts_arithmetic(name):
    formula = FORMULAS[name]
    for row in WORKED[name]:
        with localcontext(EXACT):
            amount = formula.function(**arguments_of(formula, row))
        assert isinstance(amount, Decimal)
        assert close(amount, exactly(row["is"])), row


def test_no_formula_lacks_a_worked_row():
    assert {name for name, rows in WORKED.items() if rows} == set(FORMULAS)


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_a_symbol_means_one_thing_in_a_method(method):
    assert len(method.formulas) == len(method.stated)
    for formula in method.stated:
        for term in formula.terms:
            quantity = method.quantities[term.symbol]
            assert (term.unit.name, term.axes) == (quantity.unit.name, quantity.axes), (formula.symbol, term.symbol)
