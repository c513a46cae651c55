"""A clause binds only those whom it names, on its own grid and within its own limits."""

from typing import get_args

import pytest

from gridsettle_contracts.messages.sites import Role
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.metering.balancing import part23
from gridsettle_tariffs.electricity.prices.book import book_for, shipped_books, shipped_years
from gridsettle_tariffs.electricity.results import Hold
from gridsettle_tariffs.electricity.rules.parties import PARTIES, parties_of
from tests.tariffs.electricity.kit import INNER, M1, M2, M3, PARK, A, B, World, czk, feed

NOON = "12 12:00"
USERS = {"customer", "producer_1", "producer_2", "storage"}
COMPUTED = {"rated_kva": 1000, "no_load_loss_kw": 1, "load_loss_kw": 1}


def texts(world, ean=A):
    return " ".join(notice.text for notice in world.result(ean).notices)


@pytest.mark.parametrize("year", shipped_years())
def test_no_shipped_book_selects_a_rule_on_a_grid_where_it_names_nobody(year):
    for book in shipped_books(year):
        for operator, section in (("ceps", book.transmission), ("cez", book.distribution)):
            selected = {name for name, term in section.rules if term} & PARTIES.keys()
            assert all(parties_of(name, operator, book.rules_of(section)) for name in selected)


@pytest.mark.parametrize(
    ("month", "operator", "voltage", "role", "overrun"),
    [
        ("2026-04", "egd", "VN", "customer", "300 * 1.5 * 254.260"),
        ("2026-04", "egd", "VN", "lds", "500 * 1.5 * 254.260"),
        ("2026-04", "egd", "VN", "foreign_island", "500 * 1.5 * 254.260"),
        ("2026-04", "ceps", "VVN", "producer_2", "300 * 1.5 * 126.060"),
        ("2026-04", "ceps", "VVN", "lds", "500 * 1.5 * 126.060"),
        ("2025-04", "egd", "VN", "lds", "500 * 1.5 * 225.552"),
        ("2013-04", "egd", "VN", "lds", "300 * 4 * 138.940"),  # (4.21) names any provider
    ],
)
def test_whose_balancing_is_deducted(month, operator, voltage, role, overrun):
    world = World(month).site(A, feed(voltage, monthly_capacity_kw={month: 1000}), operator=operator, role=role)
    world.draw(A, 500, {NOON: 1500}).down(A, {NOON: 200})
    assert world.line("capacity_overrun").amount == czk(overrun)
    assert ("balancing_of_a_system" in world.notices()) == overrun.startswith("500")


def test_a_nested_systems_balancing_is_in_no_report_and_comes_off_no_draw():
    world = World().site(PARK, feed(annual_capacity_kw=1000), role="lds").site(INNER, operator=PARK, role="lds")
    world.draw(PARK, 500, {NOON: 1500}).down(INNER, {NOON: 200})
    assert world.line("capacity_overrun", PARK).amount == czk("500 * 1.5 * 254.260")
    assert world.settle(PARK).part24 == part23(world.network(), world.series, world.received()) == {}


@pytest.mark.parametrize(
    ("keys", "pays"),
    [
        ({"role": "producer_1"}, True),
        ({"role": "storage"}, True),
        ({"storage": True}, True),
        ({}, False),
        ({"role": "lds"}, False),
        ({"role": "rds", "regional_operator": "cez"}, False),
    ],
)
def test_output_overrun_under_the_tso_is_for_plants_and_storage(keys, pays):
    world = World().site(A, feed("VVN", {"ean": A, "reserved_output_kw": 40}), operator="ceps", **keys)
    world.draw(A, 0).put(A, "export", 10, {NOON: 50})
    assert world.amounts("output") == ({"output_overrun": czk("10 * 521")} if pays else {})
    assert ("(2.14)" in texts(world)) != pays


def test_an_island_abroad_pays_no_input_overrun_and_is_not_under_the_tso():
    world = World().site(A, feed(), role="foreign_island").draw(A, 0, {NOON: 2100})
    assert world.amounts("input") == {} and "(4.36)" in texts(world)
    assert "(2.2, 4.1)" in world.site(A, feed("VVN"), role="foreign_island", operator="ceps").refusal()


def test_a_system_at_nn_has_no_free_export():
    world = World().site(A, feed("NN", {"ean": A, "reserved_output_kw": 0}), role="lds").draw(A, 0)
    assert world.put(A, "export", 0, {NOON: "0.2"}).amounts("output") == {"output_overrun": czk("0.2 * 1131")}


@pytest.mark.parametrize("role", get_args(Role))
def test_who_may_have_the_single_part_price_or_quality_prices(role):
    keys = {"role": role, "regional_operator": "pre"} if role == "rds" else {"role": role}
    world = World().site(A, feed(tariff="single_part"), **keys).draw(A, 10)
    if role in USERS | {"lds"}:
        assert world.line("single_part").amount == czk("7.2 * 4709.63")
    else:
        assert "(4.45)" in world.refusal() and "(4.48)" in world.refusal()
    world.site(A, feed(quality_prices={"2026-04": {"network_use": 50}}), **keys)
    if role in USERS:
        assert world.line("network_use").amount == czk("7.2 * 50")
    else:
        assert "4.51" in world.refusal()


@pytest.mark.parametrize(
    ("month", "role", "network_use"),
    [
        ("2026-04", "lds", "7.344 * 98.61"),
        ("2026-04", "foreign_island", "7.2 * 98.61"),
        ("2013-04", "customer", "7.344 * 94.69"),
        ("2013-04", "producer_2", "7.2 * 94.69"),
        ("2013-04", "lds", "7.2 * 94.69"),
    ],
)
def test_who_bears_an_ldss_surcharge(month, role, network_use):
    world = World(month).site(PARK, role="lds", surcharge="transformation")
    world.site(A, feed(transformed=True), operator=PARK, role=role).draw(A, 10)
    assert world.line("network_use").amount == czk(network_use)


@pytest.mark.parametrize(("operator", "voltage"), [("ceps", "VVN"), ("sv", "VN")])
def test_only_a_regional_operator_bills_an_lds_after_island_operation(operator, voltage):
    world = World().site(A, feed(voltage), operator=operator, role="lds", declared={"island_excess_kwh": 5})
    assert "(3.1.2)" in world.draw(A, 10).refusal()


def test_sv_is_an_lds_below_egd():
    world = World().site(PARK, feed(), operator="sv", role="lds").site(INNER, operator=PARK, role="lds")
    world.site(A, feed(), operator=INNER).draw(PARK, 10).draw(A, 10)
    assert world.line("network_use", PARK).amount == czk("7.2 * 124.39")
    assert world.line("network_use").amount == czk("7.2 * 98.61")
    assert "role lds" in world.site(B, feed(), role="rds", regional_operator="sv").draw(B, 10).refusal(B)


def test_islands_at_any_depth_come_on_top_of_a_declared_consumption():
    world = World().site(PARK, feed(), role="lds", declared={"final_consumption_kwh": 1000, "foreign_island_kwh": 300})
    world.site(INNER, operator=PARK, role="lds").site(A, feed(), operator=INNER, role="foreign_island")
    world.site(B, feed(), operator=PARK).draw(PARK, 30).draw(A, 10).draw(B, 5, {NOON: None})
    assert world.line("system_services", PARK).amount == czk("(1 + 0.3 + 7.2) * 164.24")
    assert "gaps_elsewhere" not in world.notices(PARK)
    assert world.draw(A, 10, {NOON: None}).notices(PARK)["gaps_elsewhere"] is Hold.GAP


def test_a_no_load_loss_makes_no_day_of_supply():
    booked = feed("VN", {"ean": A, "transformer": COMPUTED}, monthly_capacity_kw={"2026-04": 1500})
    world = World().site(A, booked, role="foreign_island").draw(A, 0, {NOON: 1000, "13 00:00": 1})
    assert world.line("capacity_monthly").amount == czk("1.5 * 254260 * 2 / 30")


@pytest.mark.parametrize(
    ("month", "kvarh"), [("2026-04", "100 * 719.75 + 2"), ("2013-04", "100 * 719.75 + 2 + 8 * 719.75")]
)
def test_reactive_values_of_an_exporting_meter_are_left_out(month, kvarh):
    """M1 exports but for one quarter-hour, and M2 is idle. 5/2012 (8.8) bills a producer's supply at any time."""
    world = World(month).site(A, feed("VN", {"ean": M1, "transformer": COMPUTED}, M2), role="producer_2")
    world.draw(M1, 0, {NOON: 200}).put(M1, "export", 500, {NOON: 0}).put(M1, "reactive_import", 400, {NOON: 20})
    world.put(M1, "reactive_export", 8).draw(M2, 0).put(M2, "reactive_export", 100, {NOON: 0})
    assert world.line("reactive_supply").amount == czk(f"({kvarh}) * 0.44")
    assert world.amounts("power_factor") == {}


@pytest.mark.parametrize("month", ["2026-04", "2013-04"])
def test_forced_outages_count_by_the_hours_that_they_touch(month):
    world = World(month).draw(A, 10)
    outages = [
        world.during("forced_outage", f"{day} {hour}:45", f"{day} {hour + 1}:15", installed_kw=5)
        for day in range(1, 13)
        for hour in (10, 14)
    ]
    assert world.site(A, feed(), role="producer_2", conditions=outages).line("capacity_overrun").quantity == 10
    outages.append(world.during("forced_outage", "20 10:00", "20 10:15", installed_kw=5))
    assert "49 hours" in world.site(A, feed(), role="producer_2", conditions=outages).refusal()


def test_the_last_month_under_the_tso_names_the_whole_months_amount():
    booked = feed("VVN", monthly_capacity_kw={"2026-04": 2000})
    world = World().site(A, booked, operator="ceps", last_day="2026-04-10").draw(A, 10)
    assert world.line("capacity_monthly").amount == czk("2 * 126060 * 10 / 30")
    assert "252120" in texts(world) and "(2.5)" in texts(world)
    assert texts(world.site(A, booked, operator="ceps", first_day="2026-04-10")) == ""


def replaced(*transformers, month="2026-04", second_starts="02-01"):
    """M1 served in January, M2 in February, and M3 since."""
    year = month[:4]
    days = [
        {"last_day": f"{year}-01-31"},
        {"first_day": f"{year}-{second_starts}", "last_day": f"{year}-02-28"},
        {"first_day": f"{year}-03-01"},
    ]
    meters = [
        {"ean": ean, "transformer": each, **span}
        for ean, each, span in zip((M1, M2, M3), transformers, days, strict=True)
    ]
    return World(month).site(A, feed("VN", *meters)).draw(M3, 100)


def test_flat_losses_do_not_follow_computed_ones_when_the_meter_is_replaced():
    flat = {"loss_percent": 4}
    assert "(4.13)" in replaced(None, COMPUTED, flat).refusal()
    assert "(4.13)" in replaced(COMPUTED, None, flat).refusal()
    assert "(4.13)" in texts(replaced(COMPUTED, None, flat, second_starts="02-10"))
    assert replaced(flat, flat, flat).line("network_use").amount == czk("72 * 1.04 * 98.61")


def test_flat_losses_without_cooperation_are_not_below_the_computed_ones():
    def after(computed, percent, **keys):
        return replaced(None, computed, {"loss_percent": percent, "no_cooperation": True}, **keys)

    yearly = {"computed_loss_percent": 3}
    assert "(4.12)" in after(yearly, 2).refusal()
    assert after(yearly, 4).line("network_use").amount == czk("72 * 1.04 * 98.61")
    assert "5/2012 4.9" in after(yearly, 4, month="2013-04").refusal()
    # At 100 kW the computed losses are 1 + 1 × (100 / 1000)² = 1.01 kW.
    assert after(COMPUTED, 1).notices() == {"flat_below_computed": Hold.OPEN}
    assert after(COMPUTED, 2).notices() == {}


def test_the_transmission_system_has_no_flat_losses():
    def under_tso(transformer):
        return World().site(A, feed("VVN", {"ean": A, "transformer": transformer}), operator="ceps").draw(A, 100)

    assert "(4.7)" in under_tso({"loss_percent": 2}).refusal()
    assert "(4.7)" in texts(under_tso(COMPUTED))


def test_2024_is_billed_and_says_how_little_is_known():
    world = World("2024-04").site(A, feed(annual_capacity_kw=1000)).draw(A, 1000, {NOON: 1200})
    assert world.amounts() == {
        "capacity_annual": czk("178368"),
        "capacity_overrun": czk("200 * 1.5 * 199.586"),
        "network_use": czk("720.05 * 187.25"),
        "system_services": czk("720.05 * 212.82"),
        "renewables": czk("2 * 115880.79"),
        "non_network": czk("1.73 + 0.02 + 2.39"),
    }
    assert "not checked" in texts(world) and "others may exist" in texts(world)
    july = book_for(Month(2024, 7))
    assert july.citation == "5/2023, amended by 10/2023 (known second-hand), data centre amendment (known second-hand)"
    assert World("2024-07").site(A, feed()).draw(A, 1).line("non_network").amount == czk("1.73 + 0.02 + 5.10 + 2.39")
