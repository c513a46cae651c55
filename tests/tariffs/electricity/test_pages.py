"""The pages on clauses and on a site's keys stay true."""

import ast
import pkgutil
import re
from functools import cache
from pathlib import Path

import pytest

from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.yaml_text import load_yaml

ROOT = Path(__file__).parents[3]
DOCS = ROOT / "docs"

# How many clauses lie directly under each one, in Parts 2 to 6 and 8 of decree 13/2025.
OUTLINE = {
    **{"2": 16, "3": 4, "3.1": 2, "3.1.1": 7, "3.1.2": 2},
    **{"4": 60, "4.2": 2, "4.7": 2, "4.9": 2, "4.10": 2, "4.16": 7, "4.16.2": 4, "4.17": 8, "4.38": 3},
    **{"5": 4, "5.1": 2, "6": 3, "6.2": 3, "6.2.1": 2, "8": 5},
}


def rows_of(page):
    """The rows of each table whose first column is headed `Clause`."""
    tables = re.findall(r"^\| *Clause *\|.*\n\|[-| :]+\n((?:\|.*\n?)+)", page.read_text("utf-8"), re.MULTILINE)
    return [[cell.strip() for cell in row[1:-1].split("|")] for table in tables for row in table.splitlines()]


@cache
def names_of_tests_in(path):
    tree = ast.parse((ROOT / path).read_text("utf-8"))
    return {node.name for node in tree.body if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)}


def test_no_clause_is_missing():
    clauses = {f"({parent}.{number})" for parent, count in OUTLINE.items() for number in range(1, count + 1)}
    assert {row[0] for row in rows_of(DOCS / "law" / "clauses.md") if row[0].startswith("(")} == clauses | {"(9)"}


@pytest.mark.parametrize("page", sorted(DOCS.glob("law/clauses*.md")), ids=lambda page: page.name)
def test_each_row_names_code_and_a_test_that_exist_or_gives_a_reason(page):
    rows = rows_of(page)
    assert rows
    for clause, code, test in rows:
        names = re.findall(r"`(gridsettle\w*(?:\.\w+)+)`", code)
        tests = re.findall(r"`(tests/[\w/]+\.py)::(\w+)`", test)
        for name in names:
            assert pkgutil.resolve_name(name) is not None, clause
        for path, name in tests:
            assert name in names_of_tests_in(path), clause
        is_reason = not code.startswith("`") and len(code.split()) > 1
        assert is_reason or (names and tests), clause


def test_every_key_of_a_site_is_on_its_page():
    schema = Site.model_json_schema()
    keys = [key for model in (schema, *schema["$defs"].values()) for key in model.get("properties", ())]
    assert sorted(
        re.findall(r"^\| `(\w+)` \|[^|]*\|[^|]*\|$", (DOCS / "billing" / "sites.md").read_text("utf-8"), re.MULTILINE)
    ) == sorted(keys)


def test_the_example_sites_are_valid():
    (example,) = re.findall(r"```yaml\n(.*?)```", (DOCS / "billing" / "sites.md").read_text("utf-8"), re.DOTALL)
    assert len([Site.model_validate(entry) for entry in load_yaml(example, "sites.md")["sites"]]) == 3
