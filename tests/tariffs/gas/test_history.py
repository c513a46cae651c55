from datetime import date

import pytest
from pydantic import ValidationError

from gridsettle_contracts.errors import Refusal
from gridsettle_tariffs.billing.bills import days_from
from gridsettle_tariffs.gas.account import GasAccount, bill_gas
from tests.tariffs.gas.worked import BOOK, D, amounts, bill, ck, czk

PEAKS = {
    date(2014, 9, 30): 30000,
    date(2014, 10, 1): 12000,
    date(2016, 12, 31): 11000,
    date(2017, 9, 30): 10000,
    date(2017, 10, 1): 14000,
    date(2018, 1, 1): 40000,
}
HISTORY = dict.fromkeys(days_from(date(2014, 9, 1), date(2018, 1, 31)), 5000) | PEAKS
SITE = {"operator": "gasnet", "network": "local", "energy_mwh": 0, "regime": "historic_maximum", "history_m3": HISTORY}


def site(**keys):
    return bill("distribution", **SITE | keys)


def payment(m3):
    return czk(ck(m3, a=D("355.2927") * D("1.05")) * m3 / 1000 / 12)


def test_the_maximum_is_that_of_three_gas_years():
    result = site()
    assert (result.total, result.status) == (payment(12000), "final")
    assert "(3.7.2) the highest day of 2014-10-01 to 2017-09-30 is 2014-10-01" in result.lines[0].evidence.formula


def test_a_site_that_began_by_october_2016_has_its_part_of_them():
    assert site(metered_since="2016-10-01").total == payment(11000)


@pytest.mark.parametrize("keys", [{"metered_since": "2017-01-01"}, {"trial_last_day": "2016-12-31"}])
def test_a_newer_site_has_the_twelve_months_before_its_booking(keys):
    result = site(**{"metered_since": "2016-10-02", "booked_from": "2018-01", "month": "2018-06"} | keys)
    assert (result.total, result.status) == (payment(14000), "final")


def test_the_maximum_moves_with_the_books_period():
    period = BOOK.distribution.reference_period.model_copy(update={"first_day": date(2015, 10, 1)})
    book = BOOK.model_copy(update={"distribution": BOOK.distribution.model_copy(update={"reference_period": period})})
    assert bill_gas(GasAccount(month="2018-01", distribution=SITE), book).total == payment(11000)


def test_a_history_with_a_gap_keeps_the_bill_provisional():
    result = site(history_m3={day: m3 for day, m3 in HISTORY.items() if day.year > 2014})
    assert (result.total, result.status) == (payment(11000), "provisional")
    assert "92 gas days" in result.warnings[0]


@pytest.mark.parametrize(("booked_m3", "overruns"), [(11999, 1), (12000, 0)])
def test_the_history_gives_the_peak_between_systems(booked_m3, overruns):
    result = site(regime="between_systems", capacity_m3=booked_m3, peak_m3=13000)
    assert (len(amounts(result, "capacity_overrun")), result.status) == (overruns, "final")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"capacity_m3": 1}, "not both"),
        ({"regime": "ordinary", "capacity_m3": 1}, "history_m3 is for"),
        ({"history_m3": None, "capacity_m3": 1, "metered_since": "2016-01-01"}, "go with history_m3"),
        ({"history_m3": {"2018-01-01": 5}}, "no offtake in the period"),
        ({"booked_from": "2018-01"}, "An older site"),
        ({"metered_since": "2016-10-02"}, "give booked_from"),
        ({"metered_since": "2017-01-02", "booked_from": "2018-01"}, "too early"),
        ({"metered_since": "2016-11-01", "trial_last_day": "2017-01-01", "booked_from": "2018-01"}, "too early"),
        ({"metered_since": "2016-11-01", "booked_from": "2018-02"}, "is after 2018-01"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises((Refusal, ValidationError), match=cause):
        site(**keys)
