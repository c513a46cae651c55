import pytest

from gridsettle_contracts.errors import Refusal
from tests.tariffs.gas.worked import D, amounts, bill, czk


@pytest.mark.parametrize(
    ("operator", "annual_mwh", "gas", "standing"),
    [
        ("eond", "0", "539.29", "72.33"),
        ("eond", "1.89", "539.29", "72.33"),
        ("eond", "1.891", "372.51", "98.59"),
        ("ppd", "15", "207.20", "102.26"),
        ("gasnet", "63", "145.06", "330.42"),
        ("energie_cz", "50", "296.69", "320.41"),
        ("energy_usti", "20", "208.65", "140.14"),
        ("hurta", "1", "288.86", "129.92"),
        ("pqs", "30", "245.15", "165.61"),
        ("quantum", "7.56", "309.95", "112.01"),
        ("vlcek", "26", "239.31", "289.15"),
    ],
)
def test_a_band_includes_its_upper_bound(operator, annual_mwh, gas, standing):
    result = bill("band", operator=operator, annual_mwh=annual_mwh, energy_mwh=2)
    assert [line.amount for line in result.lines] == [D(standing), 2 * D(gas)]


def test_the_top_band_pays_for_capacity():
    result = bill("band", operator="ppd", annual_mwh=245, annual_m3=23000, energy_mwh=30)
    # RK_C = 23 / 115 = 0.2 thousand m³.
    assert [line.amount for line in result.lines] == [czk(D("122982.31") * D("0.2") / 12), 30 * D("103.87")]


def test_the_top_band_needs_a_volume():
    with pytest.raises(Refusal, match="annual_m3"):
        bill("band", operator="ppd", annual_mwh="63.001", energy_mwh=1)


def test_above_630_mwh_three_operators_keep_the_top_band():
    keys = {"annual_mwh": 1230, "annual_m3": 115000, "energy_mwh": 100}
    result = bill("band", operator="pqs", **keys)
    assert (result.total, result.warnings) == (czk(D("137787.61") / 12) + 100 * D("160.03"), ())
    assert "3.1.8" in bill("band", operator="gasnet", **keys).warnings[0]


def test_a_cng_station_read_yearly_pays_its_band_for_gas_alone():
    assert bill("cng", operator="eond", annual_mwh=50, energy_mwh=4).total == 4 * D("254.32")


@pytest.mark.parametrize(
    ("operator", "high_pressure", "local"),
    [("eond", "57.33", "206.32"), ("ppd", "83.76", "103.87"), ("gasnet", "54.80", "123.53")],
)
def test_a_cng_station_read_monthly(operator, high_pressure, local):
    for network, price in (("high_pressure", high_pressure), ("local", local)):
        assert amounts(bill("cng", operator=operator, network=network, energy_mwh=4), "distributed_gas") == [
            4 * D(price)
        ]


def test_a_local_operator_has_no_monthly_cng_price():
    with pytest.raises(Refusal, match=r"3\.13\.2"):
        bill("cng", operator="quantum", network="local", energy_mwh=4)


def test_a_volume_in_thousands_gives_no_final_bill():
    # RS of (3.1.14.3) is in thousands of m³, and annual_m3 is not.
    result = bill("band", operator="ppd", annual_mwh=245, annual_m3=23, energy_mwh=30)
    assert result.status == "provisional"
    assert "23 m³, which cannot hold 245 MWh" in result.warnings[0]


def test_names_as_the_decision_spells_them():
    assert bill("band", operator="VLČEK", annual_mwh=26, energy_mwh=1).total == D("239.31") + D("289.15")
    bookings = [{"term": "yearly", "capacity_mwh": 12}]
    assert bill("border", point="Český Těšín", direction="entry", bookings=bookings).total == D("765.01")
