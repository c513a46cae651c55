import pytest

from gridsettle_contracts.errors import Refusal
from tests.tariffs.gas.worked import D, amounts, bill, booked, c_ppz, czk, every_day, line_of


def customer(month="2018-01", **keys):
    return bill("direct", month, **{"capacity_mwh": 1200, "peak_mwh": 1, "energy_mwh": 1000, "hours": []} | keys)


@pytest.mark.parametrize(
    ("capacity", "clause", "price"),
    [
        ("2400", "1.4.3", D("1840.11")),
        ("1593", "1.4.4", D("1840.11")),  # the curve meets both fixed prices
        ("1200", "1.4.4", czk(c_ppz(1200))),
        ("5.512", "1.4.5", D("9236.53")),
        ("3", "1.4.5", D("9236.53")),
    ],
)
def test_open_ended_capacity_and_gas(capacity, clause, price):
    result = customer(capacity_mwh=capacity)
    assert [(line.clause, line.amount) for line in result.lines] == [
        (clause, czk(price * D(capacity) / 12)),
        ("1.4.2", 1000 * D("0.05")),
    ]
    assert (result.status, result.warnings) == ("final", ())


def shorter_terms(**keys):
    return [
        booked("monthly", capacity_mwh=10, **keys),
        booked("sliding", "2018-01-10", "2018-01-19", capacity_mwh=20, **keys),
        booked("daily", "2018-01-14", "2018-01-17", capacity_mwh=30, **keys),
        booked("day_ahead", "2018-01-15", capacity_mwh=40, **keys),
        booked("within_day", "2018-01-15", capacity_mwh=50, **keys),
    ]


def test_shorter_terms():
    assert [(line.clause, line.amount) for line in customer(bookings=shorter_terms()).lines[1:6]] == [
        ("1.4.7", 10 * czk(c_ppz(1210) * D("0.4"))),
        ("1.4.8", 20 * czk(c_ppz(1230) * 10 / 31 * D("0.72"))),
        ("1.4.9", 30 * czk(D("0.005") * c_ppz(1350) * 4 ** D("0.88"))),
        ("1.4.10", 40 * czk(D("0.005") * c_ppz(1350))),
        ("1.4.11", 50 * czk(D("0.011") * c_ppz(1350))),
    ]


def test_interruptible_terms():
    bookings = [booked("open_ended", capacity_mwh=120, interruptible=True), *shorter_terms(interruptible=True)]
    assert [(line.clause, line.amount) for line in customer(bookings=bookings).lines[:7]] == [
        ("1.4.4", 100 * czk(c_ppz(1200))),
        ("1.4.12.1", 10 * czk(c_ppz(1320))),
        ("1.4.12.2", 10 * czk(c_ppz(1330) * D("0.4"))),
        ("1.4.12.3", 20 * czk(c_ppz(1350) * 10 / 31 * D("0.72"))),
        ("1.4.12.4", 30 * czk(D("0.005") * c_ppz(1380) * 4 ** D("0.88"))),
        ("1.4.12.5", 40 * czk(D("0.005") * c_ppz(1470))),
        ("1.4.12.6", 50 * czk(D("0.011") * c_ppz(1470))),
    ]


def test_daily_capacity_across_a_month_end_is_split_by_days():
    bookings = [booked("daily", "2018-01-31", "2018-02-03", capacity_mwh=40)]
    price = czk(D("0.005") * c_ppz(1240) * 4 ** D("0.88"))
    assert amounts(customer(bookings=bookings), "capacity_daily") == [10 * price]
    assert amounts(customer("2018-02", bookings=bookings), "capacity_daily") == [30 * price]


def test_interruptions():
    bookings = [booked("open_ended", capacity_mwh=100, interruptible=True)]
    result = customer(bookings=bookings, interruptions={"days": 10, "capacity_mwh": 70})
    assert amounts(result, "interruption_refund") == [-70 * czk(c_ppz(1300) * 60 / 365)]


@pytest.mark.parametrize(("keys", "rk"), [({"two_year_peak_mwh": 500}, 600), ({"two_year_peak_mwh": 1100}, 1200)])
def test_single_part_price(keys, rk):
    assert customer(tariff="single_part", **keys).total == 1000 * czk(c_ppz(rk) / 40 + D("0.05") + 20)


@pytest.mark.parametrize(("month", "factor"), [("2018-01", "1.43"), ("2018-03", "0.71"), ("2018-08", "0.23")])
def test_overrun(month, factor):
    def overruns(peak):
        daily = every_day(month, 1000, d5=peak)
        return amounts(customer(month, peak_mwh=None, energy_mwh=None, daily_mwh=daily), "capacity_overrun")

    assert overruns("1245.6") == []  # 1200 × 1.038
    assert overruns(1300) == [czk(D(factor) * c_ppz(1200) * 100)]


def test_hourly_deviations():
    hours = [
        {"start": f"2018-01-16T0{n}:00+01:00", "nominated_mwh": 50, "taken_mwh": taken, "notified": n == 3}
        for n, taken in enumerate((52, 61, 40, 61))
    ]
    # T_p = 0.038 × 1200 / 24 = 1.9, so 2 MWh.
    assert amounts(customer(hours=hours), "hourly_deviation") == [9 * 5, 8 * 5, 9 * 3]
    assert "were not checked" in customer(hours=None).warnings[0]


def test_an_hour_belongs_to_its_gas_day():
    hours = [{"start": "2018-02-01T05:00+01:00", "nominated_mwh": 0, "taken_mwh": 3}]
    assert line_of(customer(hours=hours), "hourly_deviation").amount == 5
    with pytest.raises(Refusal, match="gas day 2018-01-31"):
        customer("2018-02", hours=hours)
