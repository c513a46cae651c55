"""The catalogues agree with each other and with the source, and no refusal goes round them."""

import ast
import re
import subprocess
import sys
from importlib import resources
from pathlib import Path
from string import Formatter

import pytest
from pydantic_core._pydantic_core import list_all_errors

import gridsettle
import gridsettle_contracts
import gridsettle_tariffs
from gridsettle_contracts.sentences.catalogues import LANGUAGES
from gridsettle_contracts.yaml_text import load_yaml

CATALOGUES = Path(str(resources.files("gridsettle_contracts.sentences")))
SERVICES, CONTRACTS, TARIFFS = (Path(p.__file__).parent for p in (gridsettle, gridsettle_contracts, gridsettle_tariffs))
IN_BOTH_LANGUAGES = [
    CONTRACTS,
    TARIFFS / "electricity",
    TARIFFS / "pricebooks" / "changes.py",
    *(SERVICES / name for name in ("typed_input", "readers", "settlement", "analysis", "invoicing", "operations")),
    *(SERVICES / name for name in ("reports", "prices/finding.py", "prices/listing.py")),
]
FOR_OPERATORS = {"exchange", "simulate", "derive", "demo_folder", "backup", "restore", "verify"}
"""Folders and modules among those whose faults stay English."""
REFUSING = re.compile(
    r"Refusal|Problem|ValueError|Unbillable|Failure|Blocked|Unavailable|NotPriced|NotCharged|refusal$"
)
ENGLISH_ONLY = {"s", "caution"}
"""A plural ending, and a price book's own words."""


def templates(language):
    """Read with the loader that refuses a repeated key."""
    found = {}
    for file in sorted((CATALOGUES / language).rglob("*.yaml")):
        prefix = f"{file.stem}:" if file.parent.name == "subjects" else ""
        texts = {prefix + key: text for key, text in load_yaml(file.read_text("utf-8"), file.name).items()}
        assert not texts.keys() & found.keys()
        found |= texts
    return found


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def nodes_in(*places):
    for place in places:
        for path in sorted(place.rglob("*.py")) if place.is_dir() else [place]:
            yield from ((path, node) for node in ast.walk(ast.parse(path.read_text("utf-8"))))


def called(node):
    return getattr(node.func, "id", None) or getattr(node.func, "attr", "") if isinstance(node, ast.Call) else ""


def alternatives(node):
    return [*alternatives(node.body), *alternatives(node.orelse)] if isinstance(node, ast.IfExp) else [node]


def is_prose(node):
    """Two words in a row, or an f-string with a space, which would flatten a sentence among its values."""
    if isinstance(node, ast.BinOp):
        return is_prose(node.left) or is_prose(node.right)
    if isinstance(node, ast.JoinedStr):
        return any(isinstance(part, ast.Constant) and " " in part.value for part in node.values)
    return isinstance(node, ast.Constant) and bool(re.search(r"[a-z]{2} [a-z]", str(node.value)))


def refused_texts(node):
    if REFUSING.search(called(node)):
        return [*node.args, *(word.value for word in node.keywords)]
    if isinstance(node, ast.Assign) and re.search(r"\b(cause|remedy)\b", ast.unparse(node.targets[0])):
        return node.value.elts if isinstance(node.value, ast.Tuple) else [node.value]
    return []


def plain_refusals(node):
    return [text for given in refused_texts(node) for text in alternatives(given) if is_prose(text)]


def test_the_languages_have_the_same_kinds_and_placeholders():
    english, czech = (
        {
            kind: set() if kind.startswith("validation:") else placeholders(text) - ENGLISH_ONLY
            for kind, text in templates(language).items()
        }
        for language in LANGUAGES
    )
    assert czech == english


def test_pydantic_gives_every_value_that_the_czech_of_its_errors_needs():
    contexts = {each["type"]: each["example_context"] or {} for each in list_all_errors()} | {"other": {}}
    for kind, text in templates("cs").items():
        if kind.startswith("validation:"):
            assert placeholders(text) <= {"message", *contexts[kind.removeprefix("validation:")]}, kind


def test_every_sentence_in_the_source_has_its_template_and_all_its_values():
    english, czech = map(templates, LANGUAGES)
    said = [
        (path, kind.value, {word.arg for word in node.keywords})
        for path, node in nodes_in(CONTRACTS, TARIFFS, SERVICES)
        if called(node) in ("Sentence", "notice") and node.args
        for kind in alternatives(node.args[0])
        if isinstance(kind, ast.Constant)
    ]
    assert len(said) > 800
    for path, kind, values in said:
        assert None in values or placeholders(english[kind]) | placeholders(czech[kind]) <= values, (path, kind)


def test_no_refusal_that_an_analyst_can_meet_is_plain_english():
    found = [
        f"{path}:{text.lineno}"
        for path, node in nodes_in(*IN_BOTH_LANGUAGES)
        if not FOR_OPERATORS & {path.stem, path.parent.name}
        for text in plain_refusals(node)
    ]
    assert not found, "Write these as a Sentence; docs/changing/architecture.md says how."


@pytest.mark.parametrize(
    ("source", "is_plain"),
    [
        ('raise Refusal("no such site")', True),
        ('raise row.refusal(f"{column}: {error}")', True),
        ('Problem(cause, file, remedy="Split it." if large else None)', True),
        ('cause, row = "is not a number", 3', True),
        ('raise Refusal(Problem(Sentence("typed:split"), "sites.yaml"))', False),
    ],
)
def test_a_plain_refusal_is_noticed(source, is_plain):
    assert any(plain_refusals(node) for node in ast.walk(ast.parse(source))) == is_plain


def test_the_command_line_starts_without_reading_a_catalogue():
    program = (
        "from gridsettle.cli.main import build_app; build_app()\n"
        "from gridsettle_contracts.sentences.catalogues import catalogue, subject\n"
        "print(catalogue.cache_info().currsize + subject.cache_info().currsize)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "0\n"
