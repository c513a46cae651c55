"""The benchmarks' verdicts and checks. Nothing here is timed or needs a peer."""

import json

import pytest

from benchmarks.checks import Invalid, check_statements, draws_of
from benchmarks.sizes import MONTH
from benchmarks.table import Figure, Row, Target, markdown
from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import trees_of
from gridsettle.simulation.generator import generate

NETWORK = generate(3, lds_count=0, balancing=0)


@pytest.fixture
def statements():
    plan, series = MonthPlan(MONTH, Catalog(list(NETWORK.sites())), ()), NETWORK.series(MONTH)
    settled = (plan.settle(tree, series, Flags().terms(MONTH)) for tree in trees_of(plan, NETWORK.plans))
    return [draft.statement.model_dump(mode="json") for tree in settled for draft in tree.drafts.values()]


def check(statements):
    check_statements("it", map(json.dumps, statements), NETWORK, draws_of(NETWORK, MONTH))


def test_a_target_bounds_the_ratio_or_with_a_unit_our_figure():
    row = Row("close", Figure(45, "s"), "reading", 1.5, (Target("at most", 5), Target("at most", 60, "s")))
    expected = "| close | 45 s | reading | 1.5 s | 30 | at most 5 ×; at most 60 s | **missed**; reached | 1 |"
    assert markdown([row]).splitlines()[-1] == expected


def test_a_missing_statement_is_noticed(statements):
    check(statements)
    with pytest.raises(Invalid, match=f"has None for {statements[0]['site']}"):
        check(statements[1:])


def test_a_wrong_peak_is_noticed(statements):
    statements[0]["feeds"][0]["peak"]["power_kw"] = "1"
    with pytest.raises(Invalid, match=statements[0]["site"]):
        check(statements)


def test_a_wrong_total_is_noticed(statements):
    statements[0]["total"] = "1.00"
    with pytest.raises(Invalid, match="do not add up"):
        check(statements)
