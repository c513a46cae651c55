import pytest
from pydantic import ValidationError

from gridsettle_contracts.errors import Refusal
from tests.tariffs.gas.worked import D, amounts, bill, booked, ck, czk, every_day, line_of

CAPACITY = "capacity_open_ended"


def site(month="2018-01", **keys):
    usual = {"operator": "gasnet", "network": "local", "capacity_m3": 10000, "peak_m3": 100, "energy_mwh": 100}
    return bill("distribution", month, **usual | keys)


def test_capacity_and_gas():
    result = site()
    # CK = (355.2927 - 17.1789 × ln 10 000) × 1000 = 197 069.1838, and MP = CK × 10 / 12.
    assert amounts(result, CAPACITY) == [D("164224.32")]
    assert amounts(result, "distributed_gas") == [100 * D("44.47")]
    assert (result.status, result.total, result.warnings) == ("final", D("168671.32"), ())


@pytest.mark.parametrize(
    ("operator", "network", "a", "b", "gas"),
    [
        ("eond", "high_pressure", "314.5642", "-6.5753", "25.55"),
        ("eond", "local", "364.7401", "-6.5753", "89.47"),
        ("ppd", "high_pressure", "188.9210", "-6.2980", "17.38"),
        ("ppd", "local", "336.8913", "-17.2473", "38.42"),
        ("gasnet", "high_pressure", "312.2108", "-17.1789", "16.89"),
        ("energy_usti", "local", "376.3424", "-17.1789", "87.73"),
        ("quantum", "local", "407.6297", "-17.1789", "90.42"),
        ("vlcek", "local", "408.0627", "-17.2473", "106.91"),
    ],
)
def test_each_network_has_its_curve(operator, network, a, b, gas):
    assert site(operator=operator, network=network).total == czk(ck(10000, a, b) * 10 / 12) + 100 * D(gas)


def test_a_small_site_is_priced_as_519_m3():
    # (364.7401 - 6.5753 × ln 519) × 1000 × 0.3 / 12
    assert amounts(site(operator="E.OND", capacity_m3=300), CAPACITY) == [D("8090.80")]


def test_the_minimum_price():
    assert ck(9_000_000, a="312.2108") < 40_000
    assert amounts(site(network="high_pressure", capacity_m3=9_000_000), CAPACITY) == [40_000 * 9_000 / 12]


def test_overrun_is_paid_on_the_whole_excess():
    # 1.43 × 197 069.1838 × 0.5. A CK rounded first would give 140 904.46.
    assert amounts(site(peak_m3=10500), "capacity_overrun") == [D("140904.47")]


def test_overrun_needs_more_than_the_tolerance():
    assert site(peak_m3=10380).total == site().total
    assert amounts(site(peak_m3=10381), "capacity_overrun") == [czk(D("1.43") * ck(10000) * D("0.381"))]


@pytest.mark.parametrize(("month", "factor"), [("02", "1.43"), ("04", "0.23"), ("11", "0.71"), ("12", "1.43")])
def test_overrun_is_paid_once_for_the_worst_day(month, factor):
    daily = every_day(f"2018-{month}", 9000, d3=10500, d9=11000, d20=11000)
    line = line_of(site(f"2018-{month}", peak_m3=None, daily_m3=daily), "capacity_overrun")
    assert (line.amount, line.detail) == (czk(D(factor) * ck(10000)), f"2018-{month}-09")


@pytest.mark.parametrize(
    ("month", "days", "expected"),
    [
        ("2018-03", {"d24": 10000}, [czk(D("0.71") * ck(10000) * 10 / 24)]),  # 10 - 10 × 23/24
        ("2018-03", {"d24": "9947.5", "d25": 10380}, []),  # exactly 1.038 × 23/24
        ("2018-10", {"d27": "10812.5"}, []),  # exactly 1.038 × 25/24
        ("2018-10", {"d27": 11000}, [czk(D("0.23") * ck(10000) * (11 - D(250) / 24))]),
        ("2018-10", {"d27": 10900, "d28": 10600}, [czk(D("0.23") * ck(10000) * D("0.6"))]),
    ],
)
def test_gas_days_of_23_and_25_hours(month, days, expected):
    result = site(month, peak_m3=None, daily_m3=every_day(month, 9000, **days))
    assert (amounts(result, "capacity_overrun"), result.status) == (expected, "final")


@pytest.mark.parametrize(
    ("keys", "status", "overruns"),
    [
        ({"peak_m3": 9900}, "final", 0),
        ({"peak_m3": 10000}, "provisional", 0),
        ({"peak_m3": 10500, "peak_day": "2018-03-05"}, "provisional", 1),
        ({"peak_m3": 10000, "peak_day": "2018-03-24"}, "final", 1),
    ],
)
def test_a_peak_alone_may_not_settle_a_month_with_a_short_day(keys, status, overruns):
    result = site("2018-03", **keys)
    assert (result.status, len(amounts(result, "capacity_overrun"))) == (status, overruns)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"peak_m3": None}, "give peak_m3 or daily_m3"),
        ({"energy_mwh": None}, "give energy_mwh or daily_mwh"),
        ({"peak_m3": None, "daily_m3": {"2018-01-01": 5}}, "30 of the month's gas days: 2018-01-02"),
    ],
)
def test_what_is_missing_keeps_the_bill_provisional(keys, warning):
    result = site(**keys)
    assert result.status == "provisional"
    assert warning in result.warnings[0]


def test_energy_from_volumes_and_the_calorific_value():
    result = site(peak_m3=None, energy_mwh=None, daily_m3=every_day("2018-01", 1000), kwh_per_m3="10.5")
    assert amounts(result, "distributed_gas") == [czk(31 * D("10.5") * D("44.47"))]


@pytest.mark.parametrize(("month", "factor"), [("2018-01", "0.4"), ("2018-03", "0.2"), ("2018-07", "0.083")])
def test_monthly_capacity(month, factor):
    result = site(month, bookings=[booked("monthly", capacity_m3=2000)])
    assert amounts(result, "capacity_monthly") == [2 * czk(ck(12000) * D(factor))]
    assert amounts(result, CAPACITY) == [D("164224.32")]


@pytest.mark.parametrize(
    ("month", "days", "factor"), [("2018-01", 31, "0.72"), ("2018-11", 30, "0.28"), ("2018-06", 30, "0.0996")]
)
def test_sliding_capacity(month, days, factor):
    sliding = booked("sliding", f"{month}-21", "2018-12-05", capacity_m3=1000)
    result = site(month, bookings=[booked("monthly", capacity_m3=2000), sliding])
    assert amounts(result, "capacity_sliding") == [czk(ck(13000) * (days - 20) / days * D(factor))]


def test_sliding_capacity_covers_its_own_days_alone():
    sliding = booked("sliding", "2018-01-10", "2018-01-19", capacity_m3=3000)
    result = site(bookings=[sliding], peak_m3=None, daily_m3=every_day("2018-01", 9000, d19=13000, d20=11000))
    assert amounts(result, "capacity_overrun") == [czk(D("1.43") * ck(10000))]


def test_interruptible_capacity():
    bookings = [booked(term, capacity_m3=2000, interruptible=True) for term in ("open_ended", "monthly")]
    result = site(bookings=bookings, peak_m3=15000)
    assert [(line.clause, line.amount) for line in result.lines if line.code != "distributed_gas"] == [
        ("3.1.14.1", czk(ck(12000) * 10 / 12)),
        ("3.3.1.1", czk(ck(12000) * 2 / 12)),
        ("3.3.1.2", 2 * czk(ck(14000) * D("0.4"))),
        ("3.6", czk(D("1.43") * ck(14000))),
    ]


@pytest.mark.parametrize(("days", "share"), [(5, D(30) / 365), (61, 1)])
def test_interruptions_are_refunded_up_to_a_year(days, share):
    bookings = [booked("open_ended", capacity_m3=2000, interruptible=True)]
    assert amounts(site(bookings=bookings, interruptions={"days": days}), "interruption_refund") == [
        -2 * czk(share * ck(12000))
    ]


@pytest.mark.parametrize(
    ("keys", "k"),
    [
        ({}, 10000),
        ({"two_year_peak_m3": 9000}, 10000),
        ({"two_year_peak_m3": 5000}, 6000),
        ({"two_year_peak_m3": 5000, "capacity_justified": True}, 10000),
    ],
)
def test_single_part_price(keys, k):
    result = site(tariff="single_part", peak_m3=10500, **keys)
    price = czk(ck(k) / (40 * D("10.69")) + D("44.47") + 20)
    assert [line.amount for line in result.lines] == [100 * price, D("140904.47")]


@pytest.mark.parametrize(("peak", "k"), [(9000, 10000), (10100, 10100), (15000, 15000)])
def test_trial_operation_pays_for_its_highest_day(peak, k):
    result = site(regime="trial_operation", peak_m3=peak)
    assert (result.total, result.status) == (czk(ck(k) * k / 12000) + 4447, "final")


def test_trial_operation_on_the_long_gas_day():
    daily = every_day("2018-10", 9000, d27=10400)
    assert amounts(site("2018-10", regime="trial_operation", peak_m3=None, daily_m3=daily), CAPACITY) == [
        D("164224.32")
    ]
    assert site("2018-10", regime="trial_operation", peak_m3=10400).status == "provisional"


@pytest.mark.parametrize("keys", [{"metering": "C"}, {"regime": "trial_operation"}])
def test_capacity_allocated_from_last_year(keys):
    # February's 58 800 / 21 × 31/28 = 3 100 beats January's 63 000 / 21 = 3 000.
    year = {f"2017-{n:02}": 1000 for n in range(1, 13)} | {"2017-01": 63000, "2017-02": 58800}
    assert amounts(site(capacity_m3=None, last_year_m3=year, **keys), CAPACITY) == [czk(ck(3100) * D("3.1") / 12)]


def test_type_c_has_no_overrun():
    result = site(metering="C", peak_m3=20000)
    assert [(line.clause, line.amount) for line in result.lines] == [("3.1.14.2", D("164224.32")), ("3.1.2.2", 4447)]


def test_historic_maximum_costs_more_and_has_no_overrun():
    result = site(regime="historic_maximum", peak_m3=20000)
    assert result.total == czk(ck(10000, a=D("355.2927") * D("1.05")) * 10 / 12) + 4447
    assert result.lines[0].clause == "3.7.5"


@pytest.mark.parametrize(("historic", "expected"), [(10000, []), (10001, [D("140904.47")])])
def test_overrun_between_systems(historic, expected):
    result = site(regime="between_systems", historic_peak_m3=historic, peak_m3=10500)
    assert amounts(result, "capacity_overrun") == expected


def between_systems(*bookings, **keys):
    return site(regime="between_systems", capacity_m3=9000, historic_peak_m3=10000, bookings=bookings, **keys)


@pytest.mark.parametrize(
    "booking",
    [booked("monthly", capacity_m3=2000), booked("sliding", "2018-01-01", "2018-01-31", capacity_m3=2000)],
)
def test_firm_capacity_of_any_term_counts_against_the_historic_peak(booking):
    result = between_systems(booking, peak_m3=12000)
    assert (amounts(result, "capacity_overrun"), result.status) == ([], "final")


def test_interruptible_capacity_does_not_count_against_the_historic_peak():
    result = between_systems(booked("monthly", capacity_m3=2000, interruptible=True), peak_m3=12000)
    assert amounts(result, "capacity_overrun") == [czk(D("1.43") * ck(11000))]


TEN_DAYS = booked("sliding", "2018-01-01", "2018-01-10", capacity_m3=2000)


def test_sliding_capacity_frees_only_its_own_days():
    result = between_systems(TEN_DAYS, peak_m3=None, daily_m3=every_day("2018-01", 8000, d5=15000, d20=9500))
    assert (amounts(result, "capacity_overrun"), result.status) == ([czk(D("1.43") * ck(9000) * D("0.5"))], "final")


@pytest.mark.parametrize(
    ("keys", "excess", "status"),
    [
        ({"peak_m3": 12000}, None, "provisional"),
        ({"peak_m3": 12000, "peak_day": "2018-01-05"}, None, "provisional"),
        ({"peak_m3": 12000, "peak_day": "2018-01-20"}, 3, "final"),
        ({"peak_m3": 9300}, None, "final"),
    ],
)
def test_a_peak_that_may_fall_on_a_free_day_settles_nothing(keys, excess, status):
    result = between_systems(TEN_DAYS, **keys)
    assert amounts(result, "capacity_overrun") == ([czk(D("1.43") * ck(9000) * excess)] if excess else [])
    assert result.status == status


def test_a_gas_plants_sliding_day_is_not_rounded_to_one_digit():
    day = booked("sliding", "2018-04-02", "2018-04-02", capacity_m3=1_000_000)
    # 10 × 1/30 × 0.0996 = 0.0332 Kč
    assert bill("production", "2018-04", bookings=[day], peak_m3=0).total == D("33.20")


def test_a_gas_plant_has_a_flat_price():
    result = bill("production", capacity_m3=24000, peak_m3=36000, bookings=[booked("monthly", capacity_m3=6000)])
    assert [line.amount for line in result.lines] == [10 * 24 / 12, 10 * D("0.4") * 6, D("1.43") * 10 * 6]


def test_a_twelfth_that_is_a_tie_rounds_up():
    # 10 / 12 × 0.006 is exactly 0.005.
    assert bill("production", capacity_m3=6, peak_m3=0).total == D("0.01")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"operator": "hurta"}, "3.1.3"),
        ({"operator": "rwe"}, "It has eond, ppd"),
        ({"operator": "quantum", "network": "high_pressure"}, "It has local"),
        ({"capacity_m3": None}, "No capacity is booked"),
        ({"capacity_m3": 0}, "greater than"),
        ({"month": "2019-01"}, "covers 2018-01 to 2018-12"),
        ({"peak_day": "2018-02-01"}, "not in 2018-01"),
        ({"daily_m3": {"2018-01-01": 1}}, "not both"),
        ({"peak_m3": None, "daily_m3": {"2018-02-01": 1}}, "no value in 2018-01"),
        ({"tariff": "single_part", "bookings": [booked("monthly", capacity_m3=1)]}, "3.1.10"),
        ({"tariff": "single_part", "regime": "between_systems"}, "3.1.10"),
        ({"metering": "C", "bookings": [booked("monthly", capacity_m3=1)]}, "type A or B"),
        ({"metering": "C", "capacity_m3": None, "last_year_m3": {"2017-01": 5}}, "no value for 2017-02"),
        ({"regime": "between_systems"}, "historic_peak_m3"),
        ({"interruptions": {"days": 1}}, "none is booked"),
        ({"bookings": [booked("daily", "2018-01-01", capacity_m3=1)]}, "no daily capacity"),
        ({"bookings": [booked("monthly", capacity_mwh=1)]}, "as capacity_m3"),
        ({"bookings": [booked("monthly", "2018-01-02", capacity_m3=1)]}, "first day of a month"),
    ],
)
def test_what_the_text_does_not_allow_is_refused(keys, cause):
    with pytest.raises((Refusal, ValidationError), match=cause):
        site(**keys)
