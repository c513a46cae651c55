from decimal import Decimal as D

import pytest
from pydantic import ValidationError

from gridsettle.prices.calculators.shipped import book_for
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.market.book import MarketBook
from gridsettle_tariffs.market.fees import bill_market_fees
from gridsettle_tariffs.market.participant import Participant

BOOK = book_for(Month(2026, 3), "market", MarketBook)
TRADES = {"day_ahead_bought_mwh": 100, "day_ahead_sold_mwh": 40, "intraday_bought_mwh": "0.5", "intraday_sold_mwh": 3}


def fees(**keys):
    bill = bill_market_fees(Participant.model_validate({"month": "2026-03", "data_access": True} | keys), BOOK)
    return [(line.clause, line.amount) for line in bill.lines]


def test_registration_is_paid_once():
    period = {"first_day": "2026-03-31"}
    assert fees(balance_responsible=period) == [("7.1", 100_000), ("7.2", 15_000)]
    assert fees(balance_responsible=period, month="2026-04") == [("7.2", 15_000)]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"data_access": {"first_day": "2026-03-31"}}, [("7.3", 1000)]),
        ({"data_access": {"last_day": "2026-02-28"}}, []),
        ({"balance_responsible": {"last_day": "2026-03-01"}}, [("7.2", 15_000)]),
        ({"balance_responsible": {"last_day": "2026-02-28"}}, [("7.3", 1000)]),
        ({"balance_responsible": False}, [("7.3", 1000)]),
    ],
)
def test_one_day_decides_the_monthly_price(keys, expected):
    assert fees(**keys) == expected


def test_trading_counts_purchases_and_sales():
    # 143.5 × 2.59 = 371.665
    assert fees(trades=TRADES, reports_to_acer=False)[1:] == [("7.4", D("371.67"))]


def test_trade_reporting():
    assert fees(reports_to_acer=True)[1:] == [("7.5", 3046)]


def test_profile_differences_keep_their_sign():
    assert fees(profile_difference_mwh={"cez": 2, "egd": 1, "pre": -3})[1:] == [
        ("7.6", 2 * D("2504.37")),
        ("7.6", D("2503.33")),
        ("7.6", -3 * D("2559.54")),
    ]


def test_special_regime():
    assert fees(special_regime_mwh=2)[1:] == [("7.7", 2 * D("3450.31"))]


def test_the_imbalance_constants_are_in_the_book():
    assert [(price.clause, price.value) for _, price in BOOK.imbalance] == [
        ("7.8", 20_000),
        ("7.9", -20_000),
        ("7.10", 250),
        ("7.11", D("5.5")),
        ("7.11", D("3.5")),
    ]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"trades": TRADES}, "reports_to_acer"),
        ({"trades": {"day_ahead_bought_mwh": 1}, "reports_to_acer": True}, "intraday_sold_mwh"),
        ({"data_access": None}, "how the participant is registered"),
        ({"data_access": {"first_day": "2026-03-02", "last_day": "2026-03-01"}}, "before first_day"),
        ({"profile_difference_mwh": {"uced": 1}}, "It has cez, egd, pre"),
        ({"month": "2027-01"}, "covers 2026-01 to 2026-12"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises((Refusal, ValidationError), match=cause):
        fees(**keys)


def test_regions_as_the_decree_spells_them():
    assert fees(profile_difference_mwh={"EG.D": 1, "ČEZ": 1})[1:] == [("7.6", D("2503.33")), ("7.6", D("2504.37"))]


def bill_in(month, **keys):
    participant = Participant.model_validate({"month": month, "data_access": True} | keys)
    return bill_market_fees(participant, book_for(participant.billed_month, "market", MarketBook))


def lines_of(bill):
    return [(line.clause, line.amount) for line in bill.lines]


def test_2025():
    regions = {"cez": 1, "egd": 1, "pre": 1}
    keys = {"trades": TRADES, "reports_to_acer": True, "profile_difference_mwh": regions, "special_regime_mwh": 1}
    bill = bill_in("2025-06", balance_responsible={"first_day": "2025-06-10"}, **keys)
    assert lines_of(bill) == [
        *(("7.1", 100_000), ("7.2", 15_000), ("7.4", D("143.5") * D("1.98")), ("7.5", 3122)),
        *(("7.6", D("2652.31")), ("7.6", D("2622.67")), ("7.6", D("2707.07")), ("7.7", D("3440.30"))),
    ]
    assert (bill.status, bill.price_book, bill_in("2025-12").total) == ("final", "11/2024", 1000)
    assert book_for(Month(2025, 1), "market", MarketBook).imbalance == BOOK.imbalance


def test_2013():
    bill = bill_in(
        "2013-06",
        balance_responsible={"first_day": "2013-06-30"},
        trades=TRADES | {"block_bought_mwh": 50, "block_sold_mwh": 7},
        consumed_mwh=100,
        island_abroad_mwh=10,
        profile_difference_mwh={"pre": -2},
        special_regime_mwh=1,
    )
    assert lines_of(bill) == [
        *(("6.2 a", 100_000), ("6.2 b", 15_000), ("6.2 c", 756), ("6.2 d", D("34.50"))),
        *(("6.2 g", 2 * D("200.5")), ("9", -2 * 1559), ("10", 1668)),
    ]
    assert (bill.status, bill.warnings) == ("final", ())


@pytest.mark.parametrize(
    ("month", "only_for_support", "expected"),
    [("2013-06", False, [("6.2 e", 1000)]), ("2013-06", True, []), ("2025-06", True, [("7.3", 1000)])],
)
def test_only_2013_frees_a_supported_producer_from_paying_for_data(month, only_for_support, expected):
    assert lines_of(bill_in(month, data_only_for_support=only_for_support)) == expected


def test_a_key_of_another_year_never_passes_in_silence():
    early = bill_in("2013-06", trades=TRADES, reports_to_acer=True)
    assert (early.total, len(early.warnings)) == (1000 + 287, 2)
    with pytest.raises(Refusal, match="block market"):
        fees(trades=TRADES | {"block_bought_mwh": 1, "block_sold_mwh": 0}, reports_to_acer=False)
    with pytest.raises(Refusal, match="consumed_mwh"):
        fees(consumed_mwh=1)
