from datetime import date
from decimal import Decimal as D

import pytest
from pydantic import ValidationError

from gridsettle.prices.calculators.shipped import book_for
from gridsettle_contracts.errors import Refusal
from gridsettle_tariffs.last_resort.book import LastResortBook
from gridsettle_tariffs.last_resort.price import bill_last_resort
from gridsettle_tariffs.last_resort.supply import Supply, quarter_hours

PRODUCT = {"standing_czk_per_month": 1, "surcharge_czk_per_mwh": 1}
BENCHMARK = {"suppliers": [{"supply_points": 1, "products": [PRODUCT]}], "imbalance_cost_czk_per_mwh": 1}


def bill(month, **keys):
    supply = Supply.model_validate({"month": month} | keys)
    return bill_last_resort(supply, book_for(supply.billed_month, "last_resort", LastResortBook))


def one_day(day, step):
    """1 kWh in each quarter-hour. The price is 340 EUR from midnight to the next price, and then 100."""
    starts = quarter_hours(day, day)
    prices = dict.fromkeys(starts[::step], 100) | {starts[0]: 340}
    series = {"day_ahead_eur_per_mwh": prices, "czk_per_eur": {day: 25}, "readings_kwh": dict.fromkeys(starts, 1)}
    return bill(f"{day:%Y-%m}", first_day=day, last_day=day, **series)


def test_2025_takes_a_given_price():
    result = bill("2025-04", first_day="2025-04-16", electricity_czk_per_mwh="2100.5", energy_kwh=2000)
    assert [(line.clause, line.amount) for line in result.lines] == [("7.12", 2 * (D("2100.5") + 350)), ("7.15", 115)]
    assert (result.status, result.warnings) == ("final", ())


def test_a_given_price_with_a_missing_reading_is_provisional():
    readings = dict.fromkeys(quarter_hours(date(2025, 4, 1), date(2025, 4, 30))[880:], 1)
    result = bill("2025-04", electricity_czk_per_mwh=2000, readings_kwh=readings)
    assert (result.total, result.status) == (2 * 2350 + 230, "provisional")


@pytest.mark.parametrize(
    ("day", "step", "mean_eur"),
    [(date(2025, 9, 30), 4, 110), (date(2025, 9, 30), 1, D("102.5")), (date(2025, 10, 1), 1, D("102.5"))],
)
def test_2025_otherwise_follows_part_20_and_says_so(day, step, mean_eur):
    result = one_day(day, step)
    assert result.lines[0].unit_price == mean_eur * 25 + 350
    assert "follows Part 20 of 13/2025" in result.warnings[0]


@pytest.mark.parametrize(("day", "step"), [(date(2025, 10, 1), 4), (date(2025, 9, 30), 2), (date(2025, 9, 30), 8)])
def test_an_hours_price_fills_no_gap(day, step):
    with pytest.raises(Refusal, match="has no value for"):
        one_day(day, step)


def test_2013_bills_the_suppliers_own_price():
    result = bill("2013-06", electricity_czk_per_mwh=1500, energy_kwh=3000, standing_czk_per_month=60)
    assert [(line.clause, line.amount) for line in result.lines] == [("7.1", 4500), ("7.1", 60)]
    assert (result.status, result.warnings[0][:5]) == ("final", "(7.2)")


@pytest.mark.parametrize(
    ("month", "keys", "cause"),
    [
        ("2026-04", {}, "Part 20 sets this price"),
        ("2025-04", {"surcharge_czk_per_mwh": 351}, "above the maximum of 350"),
        ("2025-04", {"standing_czk_per_month": 231}, "above the maximum of 230"),
        ("2025-04", {"benchmark": BENCHMARK}, "lacks the constants"),
        ("2025-04", {"energy_kwh": None}, "either readings_kwh or energy_kwh"),
        ("2025-04", {"czk_per_eur": {"2025-04-01": 25}}, "takes the place of"),
        ("2025-04", {"electricity_czk_per_mwh": None}, "give day_ahead_eur_per_mwh"),
        ("2013-04", {"surcharge_czk_per_mwh": 1}, "no surcharge"),
        ("2013-04", {"electricity_czk_per_mwh": -1}, "last-resort-2013"),
    ],
)
def test_refusals(month, keys, cause):
    with pytest.raises((Refusal, ValidationError), match=cause):
        bill(month, **{"electricity_czk_per_mwh": 2000, "energy_kwh": 1} | keys)
