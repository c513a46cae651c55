from datetime import date, datetime
from decimal import Decimal as D

import pytest
from pydantic import ValidationError

from gridsettle.prices.calculators.shipped import book_for
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.last_resort.book import LastResortBook
from gridsettle_tariffs.last_resort.price import bill_last_resort
from gridsettle_tariffs.last_resort.supply import Supply, quarter_hours

BOOK = book_for(Month(2026, 4), "last_resort", LastResortBook)
APRIL = quarter_hours(date(2026, 4, 1), date(2026, 4, 30))
RATES = {date(2026, 4, day): 25 for day in range(1, 31)}


def april(usual, **special):
    """`d07_0000=5` sets the quarter-hour from 00:00 on the 7th."""
    starts = {datetime.fromisoformat(f"2026-04-{key[1:3]}T{key[4:]}+02:00"): value for key, value in special.items()}
    return dict.fromkeys(APRIL, usual) | starts


def bill(**keys):
    usual = {"month": "2026-04", "day_ahead_eur_per_mwh": april(100), "czk_per_eur": RATES, "readings_kwh": april(1)}
    return bill_last_resort(Supply.model_validate(usual | keys), BOOK)


def electricity(result):
    return result.lines[0].evidence.figures["electricity_czk_per_mwh"]


def test_the_two_parts():
    result = bill()
    # 2 880 kWh × (100 × 25 + 448.02) Kč/MWh = 8 490.2976
    assert [(line.clause, line.amount) for line in result.lines] == [("7.12", D("8490.30")), ("7.15", D("138.12"))]
    assert (result.total, result.status) == (D("8628.42"), "final")


def test_readings_weight_the_price_which_is_then_rounded():
    result = bill(
        readings_kwh=april(0, d01_0800=2000, d01_1200=1000), day_ahead_eur_per_mwh=april(999, d01_0800=120, d01_1200=-5)
    )
    # (3 000 × 2 - 125) / 3 = 1 958.333…
    assert electricity(result) == D("1958.33")
    assert result.lines[0].amount == 3 * (D("1958.33") + D("448.02"))


@pytest.mark.parametrize(("start", "rate"), [("d03_1200", 24), ("d06_2345", 24), ("d07_0000", 26)])
def test_days_off_take_the_last_working_days_rate(start, rate):
    # Good Friday to Easter Monday follow Thursday the 2nd, whatever the table says of them.
    rates = RATES | {date(2026, 4, 2): 24, date(2026, 4, 7): 26}
    assert electricity(bill(readings_kwh=april(0, **{start: 1}), czk_per_eur=rates)) == 100 * rate


def test_a_profile_weights_the_whole_month_even_for_a_shorter_supply():
    result = bill(
        first_day="2026-04-21",
        readings_kwh=None,
        energy_kwh=200,
        profile=april(0, d01_0000="0.75", d30_2345="0.25"),
        day_ahead_eur_per_mwh=april(100, d01_0000=60),
    )
    # (0.75 × 60 + 0.25 × 100) × 25 = 1 750, and 0.2 × 2 198.02 = 439.604
    assert (electricity(result), result.lines[0].amount) == (1750, D("439.60"))


def test_a_part_of_the_month():
    result = bill(first_day="2026-04-11", last_day="2026-04-20", day_ahead_eur_per_mwh=april(100, d10_2345=9999))
    # 960 kWh × 2 948.02 = 2 830.0992, and 138.12 × 10/30.
    assert [line.amount for line in result.lines] == [D("2830.10"), D("46.04")]


def test_a_supplier_may_ask_less():
    assert bill(surcharge_czk_per_mwh=0, standing_czk_per_month=99).total == D("2.88") * 2500 + 99


def test_a_missing_reading_keeps_the_bill_provisional():
    result = bill(readings_kwh=dict.fromkeys(APRIL[1:], 1))
    assert (result.status, result.lines[0].quantity) == ("provisional", D("2.879"))
    assert "2026-04-01T00:00+02:00" in result.warnings[0]


def test_no_consumption_pays_the_standing_charge_alone():
    result = bill(readings_kwh=april(0), day_ahead_eur_per_mwh={})
    assert (result.total, result.status) == (D("138.12"), "final")


def test_the_maxima_from_a_benchmark():
    def product(standing, surcharge):
        return {"standing_czk_per_month": standing, "surcharge_czk_per_mwh": surcharge}

    suppliers = [
        {"supply_points": 2000, "products": [product(100, 300), product(140, 400)]},
        {"supply_points": 1000, "products": [product(160, 200)]},
    ]
    result = bill(benchmark={"suppliers": suppliers, "imbalance_cost_czk_per_mwh": "50.5"})
    # (2 × 350 + 200) / 3 + 1.65 × 50.5 + 30.36 = 413.685, and (2 × 120 + 160) / 3 = 133.33…
    assert [line.unit_price for line in result.lines] == [2500 + D("413.69"), D("133.33")]
    assert result.status == "provisional"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"day_ahead_eur_per_mwh": dict.fromkeys(APRIL[::4], 100)}, "no value for 2160 of the quarter-hours"),
        ({"czk_per_eur": {date(2026, 4, 1): 25}}, "no rate for 2026-04-02"),
        ({"day_ahead_eur_per_mwh": april(10**18)}, "out of range"),
        ({"readings_kwh": {}}, "no reading from 2026-04-01"),
        ({"readings_kwh": None}, "give either readings_kwh"),
        ({"readings_kwh": None, "profile": april(1)}, "energy_kwh and profile go together"),
        ({"readings_kwh": None, "profile": dict.fromkeys(APRIL[1:], 1), "energy_kwh": 1}, "whole month"),
        ({"readings_kwh": None, "profile": april(0), "energy_kwh": 1}, "every index"),
        ({"surcharge_czk_per_mwh": "448.03"}, "above the maximum of 448.02"),
        ({"standing_czk_per_month": "138.13"}, "above the maximum of 138.12"),
        ({"first_day": "2026-05-01"}, "no day of supply"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises((Refusal, ValidationError), match=cause):
        bill(**keys)
