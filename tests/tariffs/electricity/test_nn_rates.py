"""The regulated rates at NN, and an LDS's own tariffs under them. Prices are EG.D's of 2026 unless a test says so."""

import pytest

from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.prices.book import book_for, export_book, read_books
from gridsettle_tariffs.electricity.prices.checks import broken_relations
from gridsettle_tariffs.electricity.prices.nn_rates import shipped_rates
from gridsettle_tariffs.electricity.results import Hold
from tests.tariffs.electricity.kit import PARK, A, World, czk


def tenant(rate="C02d", amperes=25, phases=3, *, world=None, own=None, lds=None, declared=None, **keys):
    world, prices = world or World(), {"own_prices": {"2020-01": {"NN": own}}} if own else {}
    feed = {"voltage": "NN", "nn_tariff": rate, "breaker": amperes and {"amperes": amperes, "phases": phases}}
    world.site(PARK, role="lds", **prices, **(lds or {}))
    return world.site(A, feed, operator=PARK, declared=declared or {"import_kwh": 2000}, **keys)


@pytest.mark.parametrize(
    ("amperes", "phases", "fee"),
    [
        (6, 3, "151"),
        (25, 3, "377"),
        ("25.1", 3, "483"),
        (160, 3, "2414"),
        ("160.2", 3, "161 * 15.09"),
        (25, 1, "151"),
        ("25.5", 1, "26 * 5.03"),
    ],
)
def test_a_breaker_pays_its_band_or_each_ampere(amperes, phases, fee):
    world = tenant("C02d", amperes, phases)
    assert world.line("capacity_fixed").amount == czk(fee)
    assert (world.line("network_use").amount, world.notices()) == (czk("2 * 3185.49"), {})
    assert world.line("network_use").clause == "14/2025 C02d"


def test_the_fee_goes_by_days_and_a_rate_needs_no_lds():
    feed = {"voltage": "NN", "nn_tariff": "c 02D", "breaker": {"amperes": 25, "phases": 3}}
    world = World().site(A, feed, operator="pre", first_day="2026-04-20", declared={"import_kwh": 0})
    assert world.line("capacity_fixed").amount == czk("297 * 11 / 30")


def test_two_tariffs_need_the_part_in_the_low_one():
    both = tenant("C25d", declared={"import_kwh": 2000, "low_tariff_kwh": 500})
    assert both.amounts("network") == {"network_use": czk("1.5 * 3100.85") + czk("0.5 * 224.30")}
    only_high = tenant("C25d", declared={"import_kwh": 2000, "high_tariff_kwh": 2000})
    assert (only_high.line("network_use").amount, only_high.notices()) == (czk("2 * 3100.85"), {})
    assert (tenant("C25d").lines("network_use"), tenant("C25d").notices()) == ([], {"low_tariff_unknown": Hold.OPEN})
    one_tariff = tenant("C02d", declared={"import_kwh": 2000, "low_tariff_kwh": 500})
    assert one_tariff.line("network_use").amount == czk("2 * 3185.49")


def test_an_unknown_price_is_refused():
    assert "no NN rate C60d of egd (it has: C01d, C02d" in tenant("C60d").refusal()
    assert "no NN rate C02d of egd (it has: D01d" in tenant(world=World("2025-04")).refusal()
    assert "D27d of egd for a breaker of 3 × 80 A is not known" in tenant("D27d", 80, world=World("2025-04")).refusal()
    assert "needs a breaker" in tenant(amperes=None).refusal()
    assert tenant("D27d", 63, world=World("2025-04")).notices()["nn_rates_second_hand"] is None


def test_exempt_storage_pays_no_breaker_fee():
    def battery(returned_kwh, **keys):
        return tenant(role="storage", declared={"import_kwh": 1000, "stored_and_returned_kwh": returned_kwh}, **keys)

    assert battery(800).amounts("capacity") == {}
    assert battery(799).amounts("capacity") == {"capacity_fixed": 377}
    assert battery(800, own={"C02d": {"per_mwh": 1, "per_ampere": 1}}).amounts("capacity") == {}


def test_an_own_tariff_replaces_the_rate_of_its_name():
    own = {"C02d": {"per_mwh": 3000, "per_month": 300}}
    assert tenant(own=own).amounts("capacity") == {"capacity_fixed": 300}
    assert tenant(own=own).line("network_use").amount == 6000
    assert tenant("C01d", own=own).line("network_use").amount == czk("2 * 4168.98")
    bare = tenant(own={"C02d": {"per_mwh": 3000}})
    assert (bare.amounts("capacity"), bare.notices()) == ({}, {"nn_fee_not_billed": None})
    assert tenant(own={"C02d": {"per_mwh": 3000, "regulated_fee": True}}).line("capacity_fixed").amount == 377


@pytest.mark.parametrize(
    ("name", "prices", "ceiling"),
    [
        ("C02d", {"per_mwh": "3185.50"}, "3185.49"),
        ("C25d", {"per_mwh": 1, "low_per_mwh": 225}, "224.3"),
        ("C02d", {"per_mwh": 1, "per_month": 3, "per_ampere": 5}, "377"),  # 3 + 3 × 25 × 5 is 378
    ],
)
def test_an_own_price_is_at_most_the_rates(name, prices, ceiling):
    assert f"above the {ceiling} of egd (4.3)" in tenant(name, own={name: prices}).refusal()
    assert tenant(name, own={name: prices}, lds={"individual_prices": True}).lines("network_use")


def test_another_operators_dearer_rate_warns():
    world = tenant(lds={"prices": "uced"})
    assert (world.line("network_use").amount, world.notices()) == (czk("2 * 4066.56"), {"above_regional_prices": None})


def test_a_book_holds_rates_only_where_they_are_not_the_shipped_ones(tmp_path):
    book, path = book_for(Month(2026, 4)), tmp_path / "book.yaml"
    assert "nn_rates" not in book.model_dump()
    path.write_text(export_book(book).replace("'3185.49'", "3100"), "utf-8")
    assert tenant(world=World(book=read_books(path)[0])).line("network_use").amount == 6200


def test_last_years_rates_never_make_a_final_statement(tmp_path):
    text, path = export_book(book_for(Month(2027, 1), indicative=True)), tmp_path / "book.yaml"
    path.write_text(text.replace("binding: false", "binding: true"), "utf-8")
    [book] = read_books(path)
    assert tenant(world=World("2027-01", book=book)).notices() == {"nn_rates_of_another_year": Hold.OPEN}
    assert "nn_rates are those of 2026" in broken_relations(book)[0]
    path.write_text(path.read_text("utf-8").replace("year: 2026", "year: 2027"), "utf-8")
    assert tenant(world=World("2027-01", book=read_books(path)[0])).notices() == {}


@pytest.mark.parametrize(("year", "count"), [(2025, 30), (2026, 81)])
def test_the_shipped_fees_rise_by_band_and_three_phases_cost_three_times_one(year, count):
    rates = [rate for each in shipped_rates(year, or_earlier=False).rates.values() for rate in each.values()]
    assert len(rates) == count
    for rate in rates:
        assert list(rate.bands.values()) == sorted(set(rate.bands.values()))
        assert (
            abs((rate.three_phase_per_ampere or 3 * rate.one_phase_per_ampere) / 3 - rate.one_phase_per_ampere) < 0.01
        )
