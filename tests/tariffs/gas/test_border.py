import pytest
from pydantic import ValidationError

from gridsettle_contracts.errors import Refusal
from tests.tariffs.gas.worked import D, amounts, bill, booked, czk, every_day, line_of

ENTRY = D("765.01")


def shipper(term="yearly", first_day=None, booking=None, **keys):
    bookings = [booked(term, first_day, capacity_mwh=1200, **booking or {})]
    return bill("border", **{"point": "waidhaus", "direction": "entry", "bookings": bookings} | keys)


@pytest.mark.parametrize(
    ("term", "day", "clauses", "expected"),
    [
        ("yearly", None, ("1.1.2.1", "1.1.8"), ENTRY * 1200 / 12),
        ("quarterly", None, ("1.1.2.1", "1.1.8"), czk(ENTRY * 3 / 12 * D("1.1")) * 1200 / 3),
        ("monthly", None, ("1.1.2.1", "1.1.8"), czk(ENTRY / 12 * D("1.25")) * 1200),
        ("daily", "2018-01-15", ("1.1.6", "1.1.9"), czk(ENTRY / 365 * D("1.5")) * 1200),
        ("within_day", "2018-01-15", ("1.1.7", "1.1.10"), czk(ENTRY / 365 * D("1.7")) * 1200),
    ],
)
def test_each_term_firm_and_interruptible(term, day, clauses, expected):
    for interruptible, clause in zip((False, True), clauses, strict=True):
        result = shipper(term, day, {"interruptible": interruptible})
        assert (result.lines[0].clause, result.total, result.status) == (clause, expected, "final")


def test_the_auction_premium_is_added():
    assert shipper("monthly", booking={"premium_czk": 10}).total == czk(ENTRY / 12 * D("1.25") + 10) * 1200


def test_auction_steps():
    # 0.05 × 765.01 × 0.275 = 10.5188875, and 0.2 × 10.5189 = 2.10378.
    figures = shipper("quarterly", booking={"premium_czk": 10}).lines[0].evidence.figures
    assert figures == {"large_auction_step_czk": D("10.5189"), "small_auction_step_czk": D("2.1038")}


def test_fixed_price():
    def total(contract_year):
        indices = {
            2016: {"business_services": 101, "consumer_prices": 100},  # I = 70.7 + 30.3
            2017: {"business_services": 102, "consumer_prices": 103},  # I = 71.4 + 31.2
        }
        fixed = {"years": 10, "contract_year": contract_year, "price_at_auction_czk": 700, "indices": indices}
        return shipper(booking={"fixed_price": fixed, "premium_czk": 5}).total

    assert total(2018) == 705 * 100
    assert total(2016) == czk(700 * D("1.01") * D("1.026") + 5) * 100
    with pytest.raises(Refusal, match="indices of 2015"):
        total(2015)


def exit_point(**keys):
    usual = {
        "daily_mwh": every_day("2018-01", 0, d2=1000, d8=1000, d9=1000),
        "ncg_eur_per_mwh": {"2017-12-29": 19, "2018-01-05": 20, "2018-01-08": 22, "2018-01-09": 99},
        "czk_per_eur": {"2017-12-29": "25.5", "2018-01-05": 25, "2018-01-08": 26, "2018-01-09": 99},
    }
    return shipper(direction="exit", **usual | keys)


def test_exit_gas_is_priced_on_the_day_before():
    result = exit_point()
    # New Year's Day and Sunday the 7th take Friday's price and rate.
    assert amounts(result, "transported_gas") == [
        1000 * czk(D("0.003") * price) for price in (19 * D("25.5"), 20 * 25, 22 * 26)
    ]
    assert (result.lines[0].amount, result.status) == (100 * D("2991.43"), "final")


def test_exit_gas_with_data_missing():
    assert exit_point(ncg_eur_per_mwh={"2017-12-29": 19}).status == "provisional"
    assert exit_point(daily_mwh=None, energy_mwh=5).status == "provisional"
    with pytest.raises(Refusal, match="no price for 2018-01-01"):
        exit_point(ncg_eur_per_mwh={"2018-01-05": 20})
    with pytest.raises(Refusal, match="no rate for 2018-01-05"):
        exit_point(czk_per_eur={"2017-12-29": 25})


OTE = {"2017-12-28": 18, "2018-01-02": 21, "2018-01-31": 99}


def test_with_no_price_of_the_exchange_the_market_operators_last_one_is_used():
    days = every_day("2018-01", 0, d1=1000, d7=1000)
    rates = {"2017-12-29": 25, "2018-01-05": 26}
    result = exit_point(ncg_eur_per_mwh={}, ote_eur_per_mwh=OTE, daily_mwh=days, czk_per_eur=rates)
    # 0.003 × 18 × 25 = 1.35, and 0.003 × 21 × 26 = 1.638
    assert (amounts(result, "transported_gas"), result.status) == ([1350, 1640], "final")
    assert "market operator's price" in result.warnings[0]


def test_an_earlier_price_of_the_exchange_comes_before_the_market_operators():
    assert exit_point(ote_eur_per_mwh=OTE) == exit_point()
    late = exit_point(ote_eur_per_mwh=OTE, ncg_eur_per_mwh={"2018-01-31": 20})
    assert (late.status, "Start ncg_eur_per_mwh earlier" in late.warnings[0]) == ("provisional", True)


def test_a_pilot_point_says_so():
    result = exit_point(point="tru")
    assert result.lines[0].amount == 100 * D("3818.06")
    assert "Trading Region Upgrade" in result.warnings[0]


def cut(allowed, **keys):
    return {"day": "2018-01-15", "nominated_mwh": 1000, "allowed_mwh": allowed, **keys}


@pytest.mark.parametrize(
    ("cuts", "share"),
    [
        ([cut(700)], D("0.5")),
        ([cut(850), cut(700), cut(900)], D("0.5")),
        ([cut(100)], 1),
        ([cut(0, could_renominate=True)], 0),
        ([cut("999.9995")], 0),
    ],
)
def test_curtailment(cuts, share):
    result = shipper("daily", "2018-01-15", {"interruptible": True, "curtailments": cuts})
    assert sum(amounts(result, "curtailment_refund")) == -1200 * czk(share * ENTRY / 365 * D("1.5"))
    assert result.status == "final"


def test_curtailment_of_a_long_term_follows_the_print_and_stays_provisional():
    result = shipper(booking={"interruptible": True, "curtailments": [cut(0)]})
    assert (line_of(result, "curtailment_refund").amount, result.status) == (-1200 * ENTRY, "provisional")


@pytest.mark.parametrize(("nominated", "expected"), [(500, [-60000 * 0.5 * (900 - 500) / 4000]), (900, [])])
def test_limited_renominations(nominated, expected):
    limit = {"day": "2018-01-15", "revenue_czk": 60000, "booked_mwh": 1000, "nominated_mwh": nominated}
    result = shipper(renomination_limits=[limit | {"all_booked_mwh": 10000, "all_nominated_mwh": 6000}])
    assert amounts(result, "renomination_refund") == expected


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"point": "brandov_stegal"}, "no entry point"),
        ({"booking": {"curtailments": [cut(1)]}}, "interruptible capacity alone"),
        ({"term": "daily", "first_day": "2018-02-01"}, "No capacity is booked"),
        ({"term": "quarterly", "first_day": "2018-01-01", "booking": {"last_day": "2018-02-28"}}, "whole number"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises((Refusal, ValidationError), match=cause):
        shipper(**keys)
