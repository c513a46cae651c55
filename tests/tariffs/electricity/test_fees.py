"""System services, renewables, the non-network price, and what regional systems pay."""

from decimal import Decimal

import pytest

from gridsettle_tariffs.electricity.results import Hold
from tests.tariffs.electricity.kit import AS_ISSUED, INNER, M1, M2, M3, PARK, A, B, World, czk, feed

SUPPLIERS = [{"name": "Old"}, {"name": "New", "first_day": "2026-04-19"}]


def as_issued(*feeds, **keys):
    return World(law_as_of=AS_ISSUED).site(A, *feeds or [feed()], **keys)


def test_exempt_energy_bears_no_system_services():
    world = World().site(A, feed(), declared={"exempt_kwh": 12000, "traction_kwh": 9000}).draw(A, 100)
    assert world.line("system_services").amount == czk("(72 - 12) * 164.24")
    assert world.site(A, feed(), declared={"exempt_kwh": 80000}).line("system_services").amount == 0
    assert world.notices() == {"declared_above_draw": None}


def test_system_services_follow_final_consumption_up_the_chain():
    world = World().site(PARK, feed(), role="lds").site(INNER, feed(), role="lds", operator=PARK)
    world.site(A, feed(), operator=INNER, declared={"exempt_kwh": 2000}).site(
        B, operator=PARK, declared={"import_kwh": 30000}
    )
    world.draw(PARK, 150).draw(INNER, 102).draw(A, 100)
    assert world.line("system_services", INNER).amount == czk("70 * 164.24")
    assert world.line("system_services", PARK).amount == czk("(70 + 30) * 164.24")
    assert world.notices(PARK) == {}
    assert world.draw(PARK, 155).notices(PARK) == {"sites_incomplete": None}
    world.site(INNER, feed(), role="lds", operator=PARK, declared={"final_consumption_kwh": 71000})
    assert world.line("system_services", PARK).amount == czk("(71 + 30) * 164.24")


def test_an_lds_with_no_sites_is_estimated_from_its_draw():
    world = World().site(A, feed(annual_capacity_kw=100), role="lds").draw(A, 100)
    assert (world.line("system_services").amount, world.notices()) == (
        czk("72 * 164.24"),
        {"consumption_estimated": None},
    )


def test_energy_above_the_diagram_after_island_operation():
    declared = {"final_consumption_kwh": 70000, "island_excess_kwh": 3000}
    world = World().site(A, feed(), role="lds", declared=declared).draw(A, 100)
    assert [line.amount for line in world.lines("system_services")] == [czk("3 * 821.20"), czk("67 * 164.24")]
    assert "(3.1.2)" in world.site(A, feed(), declared=declared).refusal()


def regional(voltage="VVN", operator="ceps", payer="pre", declared=None, **keys):
    world = World().site(
        A, feed(voltage, **keys), role="rds", operator=operator, regional_operator=payer, declared=declared
    )
    return world.draw(A, 500_000).put(A, "export", 20_000).put(A, "reactive_import", 400_000)


def test_a_regional_system_pays_the_tso():
    declared = {
        "final_consumption_kwh": 340_000_000,
        "island_excess_kwh": 5000,
        "foreign_fed_kwh": 700_000,
        "foreign_island_kwh": 90_000,
    }
    world = regional(declared=declared)
    assert world.amounts() == {
        "capacity_fixed": czk("61294621"),
        "network_use": czk("(500 - 20) * 720 * 59.41"),
        "system_services": czk("(340000 - 5 - 700 + 90) * 164.24") + czk("5 * 821.20"),
    }
    assert (world.notices(), world.result().limits) == ({}, ())


def test_a_regional_system_waits_for_its_figures():
    world = regional().put(A, "export", None)
    assert world.notices() == {"balance_without_export": Hold.OPEN, "consumption_not_declared": Hold.OPEN}
    assert "regional_operator" in regional(payer=None).refusal()
    assert regional().put(A, "export", 600_000).line("network_use").amount == 0


def test_regional_systems_pay_one_another_at_vvn():
    assert regional(operator="cez").amounts() == {
        "capacity_fixed": czk("72544136"),
        "network_use": czk("360000 * 59.41"),
    }
    assert regional(operator="pre", payer="cez").amounts() == {"network_use": czk("360000 * 59.41")}


def test_regional_systems_pay_one_another_at_vn():
    use = {"network_use": czk("360000 * 106.22")}
    assert regional("VN", "cez").amounts() == {"capacity_measured": czk("500 * 281823"), **use}
    assert regional("VN", "cez", annual_capacity_kw=1000).amounts() == {"capacity_annual": czk("252565"), **use}


def test_renewables_are_zero_once_amended():
    world = World().site(A, feed()).draw(A, 1000)
    assert world.amounts("renewables") == {}
    assert any("15/2025" in each.reason for each in world.result().not_charged)


def test_both_methods_of_renewables_are_given_at_a_rate_of_zero():
    world = World().site(PARK, feed(), role="lds").draw(PARK, 1030)
    world.site(A, feed(), operator=PARK, declared={"traction_kwh": 20000}).draw(A, 1000)
    assert world.result().renewables == (0, (720 - 20) * 495)
    assert world.result(PARK).renewables == (0, czk("(1030 * 0.72 - 700) * 495"))
    assert world.site(B, feed(), role="foreign_island").draw(B, 1).result(B).renewables is None


def test_a_declared_quantity_that_no_rule_uses_is_named():
    declared = {"stored_and_returned_kwh": 5000, "low_tariff_kwh": 10, "local_consumption_kwh": 10}
    world = World().site(A, feed(), declared=declared).draw(A, 100)
    assert world.line("system_services").amount == czk("72 * 164.24")
    (notice,) = world.result().notices
    assert notice.kind == "declared_without_effect"
    assert all(key in notice.text for key in declared)


def test_renewables_by_reserved_input_of_the_main_lines():
    world = as_issued(feed("VN", M1), feed("VVN", M2), feed("VN", M3, line="backup"), last_day="2026-04-20")
    line = world.draw(M1, 1000).draw(M2, 1000).draw(M3, 1).line("renewables")
    assert (line.amount, line.clause) == (czk("4 * 45998.22 * 20 / 30"), "5.1.1")
    assert line.evidence.figures["by_energy_czk"] == Decimal("2.001") * 480 * 495
    world.site(A, feed("VN", M1), feed("VVN", M2, first_day="2026-04-24"))
    assert world.line("renewables").amount == czk("2 * 45998.22 * (30 + 7) / 30")
    assert "reserved_input_kw" in as_issued(feed(reserved_input_kw=None)).refusal()


def test_renewables_are_capped_by_energy():
    world = (
        as_issued(storage=True, declared={"exempt_kwh": 2000, "traction_kwh": 30000}).draw(A, 100).put(A, "export", 10)
    )
    assert world.line("renewables").amount == czk("(72 - 2 - 30 - 7.2) * 495")


@pytest.mark.parametrize(("phases", "amperes"), [(1, 25), (3, 75)])
def test_renewables_at_nn(phases, amperes):
    world = as_issued(
        {"voltage": "NN", "breaker": {"amperes": "24.2", "phases": phases}}, declared={"import_kwh": 9000}
    )
    assert world.line("renewables").amount == czk(f"{amperes} * 8.32")
    assert "breaker" in as_issued({"voltage": "NN"}).refusal()


def test_an_lds_passes_renewables_on_and_tops_them_up():
    world = (
        as_issued(operator=PARK).draw(A, 1000).put(A, "export", 5).site(PARK, feed(reserved_input_kw=5000), role="lds")
    )
    world.draw(PARK, 1030).put(PARK, "export", 15)
    assert world.line("renewables", PARK).amount == czk("2 * 45998.22 + (1030 + 5 - 1000 - 15) * 0.72 * 495")
    assert world.result(PARK).renewables == (czk("5 * 45998.22"), czk("2 * 45998.22 + 20 * 0.72 * 495"))
    assert world.draw(PARK, 2000).line("renewables", PARK).amount == czk("5 * 45998.22")
    assert world.site(PARK, feed(reserved_input_kw=1500), role="lds").line("renewables", PARK).amount == czk(
        "2 * 45998.22"
    )


def test_a_change_of_supplier():
    world = as_issued(feed(annual_capacity_kw=600), suppliers=SUPPLIERS).draw(A, 700)
    for code, month in (("capacity_annual", "0.6 * 230551"), ("renewables", "2 * 45998.22"), ("non_network", "12.87")):
        split = {line.detail: line.amount for line in world.lines(code)}
        assert split == {"Old": czk(f"{month} * 18 / 30"), "New": czk(f"{month} * 12 / 30")}
    assert world.line("capacity_overrun").detail is None


def test_a_capped_payment_is_split_over_the_days_in_service():
    world = as_issued(suppliers=SUPPLIERS, first_day="2026-04-11").draw(A, 10)
    assert [line.amount for line in world.lines("renewables")] == [
        czk("4.8 * 495 * 8 / 20"),
        czk("4.8 * 495 * 12 / 20"),
    ]


def test_only_supply_points_pay_the_non_network_price():
    for keys in ({"role": "lds"}, {"role": "foreign_island"}, {"final_consumption": False}):
        assert World().site(A, feed(), **keys).draw(A, 1).lines("non_network") == []
    assert World().site(A, feed(), final_consumption=False).draw(A, 1).notices() == {"exempt_energy_not_declared": None}
