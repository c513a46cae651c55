import pytest

from gridsettle_contracts.errors import Refusal
from tests.tariffs.gas.worked import D, amounts, bill, booked, czk

ENTRY = D("442.96")


def store(*bookings, **keys):
    return bill("storage", **{"point": "mnd", "direction": "entry", "bookings": bookings} | keys)


@pytest.mark.parametrize(
    ("term", "days", "clauses", "expected"),
    [
        ("monthly", (), ("1.2.4", "1.2.7"), czk(ENTRY * D("0.098")) * 660),
        ("monthly", ("2018-01-01", "2018-11-30"), ("1.2.4", "1.2.7"), czk(ENTRY * D("0.098") * 11 ** D("0.95")) * 60),
        ("monthly", ("2017-04-01", "2018-03-31"), ("1.2.4", "1.2.7"), ENTRY * 660 / 12),
        ("daily", ("2018-01-01", "2018-01-10"), ("1.2.5", "1.2.8"), czk(ENTRY * D("0.005") * 10 ** D("0.88")) * 660),
        ("day_ahead", ("2018-01-05",), ("1.2.5", "1.2.8"), czk(ENTRY * D("0.005")) * 660),
        ("within_day", ("2018-01-05",), ("1.2.6", "1.2.9"), czk(ENTRY * D("0.01")) * 660),
    ],
)
def test_each_term_firm_and_interruptible(term, days, clauses, expected):
    for interruptible, clause in zip((False, True), clauses, strict=True):
        result = store(booked(term, *days, capacity_mwh=660, interruptible=interruptible))
        assert (result.lines[0].clause, result.total, result.status) == (clause, expected, "final")


def test_injection_pays_for_the_gas_too():
    result = store(booked("monthly", "2018-01-01", "2018-12-31", capacity_mwh=120), direction="exit", energy_mwh=3000)
    assert [line.amount for line in result.lines] == [10 * D("95.60"), 3000 * D("0.05")]


def test_curtailment_refunds_one_day_of_the_term():
    cuts = [{"day": "2018-01-05", "nominated_mwh": 100, "allowed_mwh": 70}]
    result = store(
        booked("monthly", "2018-01-01", "2018-12-31", capacity_mwh=100, interruptible=True, curtailments=cuts)
    )
    assert amounts(result, "curtailment_refund") == [-100 * czk(D("0.3") / D("0.6") * ENTRY / 365)]


def test_a_gas_plant():
    assert store(booked("monthly", "2018-01-01", "2018-12-31", capacity_mwh=120), point="gas_plant").total == 10


@pytest.mark.parametrize(
    ("term", "days", "expected"),
    [
        ("day_ahead", ("2018-01-05",), D("0.005") * 10_000),
        ("daily", ("2018-01-01", "2018-01-10"), czk(D("0.005") * 10 ** D("0.88") * 10_000)),
        ("monthly", (), D("0.098") * 10_000),
        # 0.098 × 2 ^ 0.95 = 0.1893 keeps two digits as 0.19, and half of it falls in January.
        ("monthly", ("2018-01-01", "2018-02-28"), D("0.19") * 10_000 / 2),
    ],
)
def test_no_price_is_rounded_below_two_significant_digits(term, days, expected):
    assert store(booked(term, *days, capacity_mwh=10_000), point="gas_plant").total == expected


def test_a_small_refund_is_not_rounded_away():
    cuts = [{"day": "2018-04-05", "nominated_mwh": 10_000, "allowed_mwh": 0}]
    month = booked("monthly", capacity_mwh=10_000, interruptible=True, curtailments=cuts)
    # 0.098 / 30 × 10 000
    assert amounts(store(month, point="gas_plant", month="2018-04"), "curtailment_refund") == [D("-32.67")]


def test_the_shallowest_cut_is_still_priced():
    cuts = [{"day": "2018-04-05", "nominated_mwh": 10**9, "allowed_mwh": "999999999.999"}]
    month = booked("monthly", capacity_mwh=10**9, interruptible=True, curtailments=cuts)
    assert amounts(store(month, point="gas_plant", month="2018-04"), "curtailment_refund") == [0]


def test_laa_is_booked_in_cubic_metres():
    year = booked("monthly", "2018-01-01", "2018-12-31", capacity_m3=12000)
    assert store(year, point="laa").total == 8000
    assert store(year, point="laa", direction="exit", energy_mwh=10).total == D("59542.16") + D("168.90")
    with pytest.raises(Refusal, match="give capacity_m3"):
        store(booked("monthly", capacity_mwh=1), point="laa")
