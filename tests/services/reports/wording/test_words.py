"""Whatever the rules can say has its Czech wording. The rules' source is read, so a new case cannot slip by."""

import ast
import re
from decimal import Decimal
from pathlib import Path
from typing import get_args

import pytest

import gridsettle.settlement
import gridsettle_tariffs.electricity
from gridsettle.reports.wording.language import language
from gridsettle_tariffs.electricity.charges import CHARGES, Charge
from gridsettle_tariffs.electricity.prices.book import Topic

CZECH, ENGLISH = language("cs"), language("en")
NODES = [
    node
    for package in (gridsettle_tariffs.electricity, gridsettle.settlement)
    for path in Path(package.__file__).parent.rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
]
BUILT_KINDS = {
    "kind": {"gaps", "gaps_elsewhere"},
    "f'part{part}_expected'": {"part23_expected", "part24_expected"},
    "f'unheld_law_{topic}'": {f"unheld_law_{topic}" for topic in get_args(Topic)},
}


def calls_of(*names):
    return [node for node in NODES if isinstance(node, ast.Call) and getattr(node.func, "id", None) in names]


def constants(nodes):
    return {node.value for node in nodes if isinstance(node, ast.Constant)}


def test_every_kind_of_notice_has_a_czech_sentence():
    kinds = [call.args[0] for call in calls_of("Notice")]
    built = [BUILT_KINDS[ast.unparse(kind)] for kind in kinds if not isinstance(kind, ast.Constant)]
    assert set(CZECH.words["notice"]) == constants(kinds).union(*built) | {"not_in_service", "moved"}


def test_every_code_and_deduction_has_a_name():
    deductions = constants(call.args[0] for call in calls_of("Cut"))
    deductions |= constants(
        word.value for call in calls_of("Deduction") for word in call.keywords if word.arg == "kind"
    )

    assert set(Charge) == set(CHARGES) == set(ENGLISH.words["code"])
    assert deductions and deductions <= set(ENGLISH.words["deduction"])


def test_both_languages_have_the_same_keys_and_placeholders():
    def placeholders(words, section):
        return {key: set(re.findall(r"{\w+}", text)) for key, text in words.words[section].items()}

    for section in ENGLISH.words.keys() - {"format"}:
        assert placeholders(CZECH, section) == placeholders(ENGLISH, section)


@pytest.mark.parametrize(
    ("english", "czech"),
    [
        ("(1100.5 - 1000) kW at the plain monthly price", "(1 100,5 - 1 000) kW za měsíční cenu bez přirážky"),
        ("(4.4) adds 2 % of 10.5 kWh", "(4.4) přidává 2 % z 10,5 kWh"),
        ("T2 is the cheaper tariff this month", "T2 je v tomto měsíci levnější tarif"),
        ("5 kW × (1 - K), with K = 0.5 for storage, in T1", "5 kW × (1 - K), kde K = 0,5 za ukládání, v tarifu T1"),
        ("5 kW by some new rule", None),
    ],
)
def test_a_formula_is_wholly_czech_or_left_out(english, czech):
    formula = CZECH.formula(english)
    assert (formula and formula.replace("\u00a0", " ")) == czech


def test_numbers_and_the_repeated_hour():
    assert CZECH.czk(Decimal("-1234567.5")) == "-1\u00a0234\u00a0567,50\u00a0Kč"
    assert ENGLISH.number(Decimal("1E+3")) == "1,000"
    assert ENGLISH.time("2026-10-25T02:15+01:00") == "25 Oct 2026 02:15 (UTC+01:00)"
    assert ENGLISH.time("2026-10-25T03:15+01:00") == "25 Oct 2026 03:15"
