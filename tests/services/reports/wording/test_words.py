"""Whatever the rules can say has its Czech wording. The rules' source is read, so a new case cannot slip by."""

import ast
import pickle
import re
from decimal import Decimal
from pathlib import Path
from typing import get_args

import pytest

import gridsettle
import gridsettle_contracts
import gridsettle_tariffs.electricity
from gridsettle.reports.wording.language import language
from gridsettle_contracts.sentences.catalogues import template
from gridsettle_contracts.sentences.sentence import FeedName, Sentence, catalogue
from gridsettle_tariffs.electricity.charges import CHARGES, Charge
from gridsettle_tariffs.electricity.prices.book import Topic

CZECH, ENGLISH = language("cs"), language("en")
NODES = [
    node
    for package in (gridsettle_contracts, gridsettle_tariffs.electricity, gridsettle)
    for path in Path(package.__file__).parent.rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
]


def calls_of(*names):
    return [node for node in NODES if isinstance(node, ast.Call) and getattr(node.func, "id", None) in names]


def placeholders(template):
    return set(re.findall(r"{(\w+)}", template))


def constants(nodes):
    return {node.value for node in nodes if isinstance(node, ast.Constant)}


def test_every_sentence_that_the_source_says_is_in_the_catalogues_with_its_values():
    said = [call for call in calls_of("notice", "Sentence") if isinstance(call.args[0], ast.Constant)]
    assert len(said) > 50
    for call in said:
        assert {piece.name for piece in template("en", call.args[0].value)} <= {None, *(w.arg for w in call.keywords)}
    assert {f"unheld_law_{topic}" for topic in get_args(Topic)} <= catalogue("en").keys()


def test_a_czech_sentence_loses_no_value():
    english, czech = (
        {kind: placeholders(text) - {"caution"} for kind, text in catalogue(tag).items()} for tag in ("en", "cs")
    )
    assert czech == english


def test_a_sentence_is_its_english_text_and_keeps_its_figures_in_czech():
    sentence = Sentence(
        "capacity_above_input", feed=FeedName("VN-main"), booked_kw=Decimal("1200.5"), input_kw=Decimal(900)
    )
    assert sentence == "VN-main books 1200.5 kW, above its reserved input of 900 kW."
    assert CZECH.sentence(pickle.loads(pickle.dumps(sentence))).replace("\u00a0", " ") == (
        "Sjednaná rezervovaná kapacita 1 200,5 kW (hlavní vedení VN) je vyšší než rezervovaný příkon 900 kW."
    )


def test_every_code_and_deduction_has_a_name():
    deductions = constants(call.args[0] for call in calls_of("Cut"))
    deductions |= constants(
        word.value for call in calls_of("Deduction") for word in call.keywords if word.arg == "kind"
    )

    assert set(Charge) == set(CHARGES) == set(ENGLISH.words["code"])
    assert deductions and deductions <= set(ENGLISH.words["deduction"])


def test_both_languages_have_the_same_keys_and_placeholders():
    def taken(words, section):
        return {key: placeholders(text) for key, text in words.words[section].items()}

    for section in ENGLISH.words.keys() - {"format"}:
        assert taken(CZECH, section) == taken(ENGLISH, section)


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
