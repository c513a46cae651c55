import re
from pathlib import Path

from gridsettle_tariffs.derivation.catalogue import METHODS

PAGE = (Path(__file__).parents[3] / "docs" / "law" / "clauses-derivation.md").read_text("utf-8")

# How many numbered points each part of the decree has.
POINTS = {10: 4, 11: 0, 12: 11, 13: 16, 14: 3, 15: 6, 16: 0, 17: 0, 18: 0, 19: 3, 21: 0, 22: 4}


def test_page_lists_exactly_the_formulas():
    listed = set(re.findall(r"^\| (.+?) \| `(gridsettle_tariffs\.[\w.]+)` \|", PAGE, re.MULTILINE))
    assert listed == {(formula.clause, formula.path) for method in METHODS.values() for formula in method.stated}


def test_every_point_of_the_decree_has_a_formula():
    points = {f"({part}.{n})" for part, count in POINTS.items() for n in range(1, count + 1)}
    points |= {f"({part})" for part, count in POINTS.items() if not count}
    assert points <= {formula.clause for method in METHODS.values() for formula in method.stated}


def test_every_annex_is_on_the_page():
    assert set(re.findall(r"^\| Annex (\d+)", PAGE, re.MULTILINE)) == {str(n) for n in range(1, 12)}
