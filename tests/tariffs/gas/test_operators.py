import pytest

from tests.tariffs.gas.worked import D, bill


@pytest.mark.parametrize(("operator", "fixed"), [("eond", 3_399_292), ("ppd", 11_204_451), ("gasnet", 63_464_077)])
def test_a_regional_system(operator, fixed):
    assert bill("regional", operator=operator, energy_mwh=1000).total == fixed + 50


def test_the_market_operator():
    keys = {"consumed_mwh": 100, "regulator_fee_czk_per_mwh": 2, "traded_mwh": 50, "reports_to_acer": True}
    result = bill("market_operator", registers=True, uses_actual_values=True, **keys)
    assert [(line.clause, line.amount) for line in result.lines] == [
        ("2.1", 10000),
        ("2.2", 1000),
        ("2.3", 100 * D("0.72")),
        ("2.3", 200),
        ("2.5", 50 * D("0.30")),
        ("2.6", 2800),
    ]


def test_actual_values_are_paid_by_others_than_balance_responsible_parties():
    (line,) = bill("market_operator", uses_actual_values=True).lines
    assert (line.clause, line.amount) == ("2.4", 1000)


def test_the_regulators_fee_is_not_guessed():
    result = bill("market_operator", consumed_mwh=100)
    assert (result.total, result.status) == (72, "provisional")
