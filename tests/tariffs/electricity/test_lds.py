"""An LDS and the sites inside it, under EG.D at VN: 230 551 Kč/MW annual, 254 260 monthly."""

import pytest

from gridsettle_tariffs.electricity.metering.balancing import part23
from gridsettle_tariffs.electricity.results import Hold
from tests.tariffs.electricity.kit import INNER, M1, M2, PARK, A, B, C, World, czk, feed

NOON = "7 12:00"


def park(world=None, monthly_kw=0, **keys):
    world = world or World()
    booked = feed(reserved_input_kw=5000, annual_capacity_kw=2000, monthly_capacity_kw={world.month.text: monthly_kw})
    return world.site(PARK, booked, role="lds", **keys).draw(PARK, 1000)


def with_battery(world, returned_kw=720, operator=PARK):
    """B draws 900 kW at noon, and has booked 750 kW."""
    booked = feed(annual_capacity_kw=250, monthly_capacity_kw={world.month.text: 500})
    world.site(B, booked, operator=operator, role="storage")
    return world.draw(B, 0, {NOON: 900}).put(B, "export", 0, {"7 19:00": returned_kw})


def with_factory(world, **keys):
    return world.site(A, feed(annual_capacity_kw=1000), operator=PARK, **keys).draw(A, 950)


def test_storage_that_returns_four_fifths_pays_no_capacity():
    assert with_battery(World(), operator="egd").amounts("", B) == {
        "network_use": czk("0.225 * 98.61"),
        "system_services": czk("(0.225 - 0.18) * 164.24"),
        "non_network": czk("12.87"),
    }
    assert with_battery(World(), "719.999", "egd").line("capacity_overrun", B).amount == czk("150 * 1.5 * 254.260")


def test_what_counts_as_returned():
    def exempt(**keys):
        world = World().site(A, feed(annual_capacity_kw=1000), **{"storage": True, **keys})
        return not world.draw(A, 100).put(A, "export", 85).lines("capacity_annual")

    assert exempt(declared={"generation_kwh": 5 * 720})
    assert not exempt(declared={"generation_kwh": 5 * 720 + 1})
    assert not exempt(declared={"stored_and_returned_kwh": 79 * 720})
    assert not exempt(storage={"2026-05": True})
    assert World().site(A, feed(annual_capacity_kw=9), role="storage").draw(A, 0).amounts("capacity") == {}


def test_storage_without_export_holds_itself_and_its_lds():
    world = with_battery(park()).put(B, "export", None)
    assert world.notices(B) == {"storage_without_export": Hold.OPEN}
    assert world.notices(PARK)["site_inside_unsettled"] == Hold.OPEN


def test_the_tolerance():
    world = park()
    assert world.draw(PARK, 0, {NOON: 2200}).line("capacity_excess", PARK).amount == czk("200 * 254.260")
    assert world.draw(PARK, 0, {NOON: "2200.001"}).line("capacity_overrun", PARK).amount == czk(
        "200.001 * 1.5 * 254.260"
    )
    assert "lds_inside_unknown" in world.notices(PARK)
    assert "lds_inside_unknown" not in with_factory(world).notices(PARK)


def test_balancing_and_exempt_storage_come_off_once():
    world = with_factory(with_battery(park())).draw(PARK, 1000, {NOON: 3700}).down(A, {NOON: 400}).down(B, {NOON: 900})
    line = world.line("capacity_overrun", PARK)
    assert line.amount == czk("(3700 - 400 - 900 - 2000) * 1.5 * 254.260")
    assert [(each.clause, each.quantity) for each in line.evidence.deductions] == [("4.32", 400), ("4.33", 900)]
    part24 = world.settle(PARK).part24[PARK]
    (column,) = part24.summary.columns
    assert (sum(part24.summary.balancing_w), part24.has_gaps) == (400_000, False)
    assert (column.ean, sum(column.power_w), column.booked_w) == (B, 900_000, None)


@pytest.mark.parametrize(
    ("monthly_kw", "billed_kw", "shown_w"), [(599, 599, None), (600, 0, 750_000), (700, 100, 750_000)]
)
def test_the_monthly_booking_falls_by_four_fifths_of_the_storage_bookings(monthly_kw, billed_kw, shown_w):
    world = with_battery(park(monthly_kw=monthly_kw)).draw(PARK, 1000, {"20 12:00": 3000})
    assert world.line("capacity_monthly", PARK).amount == czk(f"{billed_kw} * 254.260")
    assert world.line("capacity_overrun", PARK).amount == czk(f"(1000 - {billed_kw}) * 1.5 * 254.260")
    assert world.settle(PARK).part24[PARK].summary.columns[0].booked_w == shown_w


def test_an_lds_under_the_tso_has_no_tolerance_and_no_deductions():
    world = World().site(
        PARK, feed("VVN", monthly_capacity_kw={"2026-04": 1000}), role="lds", operator="ceps", prices="pre"
    )
    with_factory(world).draw(PARK, 1000, {NOON: 1050}).down(A, {NOON: 400})
    assert world.line("capacity_overrun", PARK).amount == czk("50 * 1.5 * 126.060")
    assert world.line("capacity_annual").amount == czk("271093")
    assert "`prices` (4.3)" in world.site(PARK, role="lds", operator="ceps").refusal()


def test_a_gap_inside_holds_the_lds_only_where_it_uses_the_values():
    world = with_factory(park()).draw(A, 950, {NOON: None})
    assert (world.notices(PARK), world.result(PARK).missing_quarter_hours) == ({"gaps_elsewhere": Hold.GAP}, 1)
    assert park(world, declared={"final_consumption_kwh": 1}).notices(PARK) == {}
    with_battery(world).put(B, "export", 720, {NOON: None})
    assert world.notices(PARK) == {"gaps_elsewhere": Hold.GAP}
    assert world.settle(PARK).part24[PARK].has_gaps


def test_an_lds_with_no_feed_still_writes_part_24():
    settled = with_battery(World().site(PARK, role="lds")).settle(PARK)
    assert (list(settled.results), [column.ean for column in settled.part24[PARK].summary.columns]) == ([B], [B])


def test_a_received_part_24_replaces_the_sites_figures():
    world = park(monthly_kw=500).draw(PARK, 1000, {NOON: 3500})
    world.receive(24, {B: {NOON: 700}}, booked_kw={B: 500}, balancing={NOON: 100}, system=PARK)
    assert world.line("capacity_overrun", PARK).amount == czk("(3500 - 800 - 2100) * 1.5 * 254.260")
    assert world.notices(PARK) == {"consumption_estimated": None}
    assert with_battery(world).line("capacity_overrun", PARK).amount == czk("600 * 1.5 * 254.260")
    assert "part24_differs" in world.notices(PARK)


def test_its_own_part_24_sent_back_agrees():
    world = with_factory(with_battery(park(monthly_kw=700))).down(A, {NOON: 400})
    world.summaries.append(world.settle(PARK).part24[PARK].summary)
    assert world.notices(PARK) == {}


def test_part_24_warns_of_the_amendment_from_june():
    assert "unheld_law_part24" in with_battery(park(World("2026-06"))).notices(PARK)
    assert "unheld_law_part24" not in with_battery(park(World("2026-05"))).notices(PARK)
    assert "unheld_law_part24" not in with_factory(park(World("2026-06"))).notices(PARK)


def test_a_received_part_23_replaces_activations():
    world = with_factory(park()).draw(A, 950, {NOON: 1300, "8 12:00": 1100}).down(A, {"8 12:00": 100})
    world.draw(PARK, 1000, {NOON: 3000}).receive(23, {A: {NOON: 300}, C: {NOON: 200}})
    assert world.line("capacity_overrun").amount == czk("100 * 1.5 * 254.260")
    assert world.notices() == {"part23_differs": None}
    assert world.line("capacity_overrun", PARK).amount == czk("(3000 - 300 - 200 - 2000) * 1.5 * 254.260")
    assert world.notices(PARK) == {"part23_lists_unknown_sites": None}


def test_expected_reports():
    world = with_factory(park(expects=["part24"]), expects=["part23"])
    assert world.notices() == {"part23_expected": Hold.EXPECTED}
    assert world.notices(PARK) == {"part23_expected": Hold.EXPECTED, "part24_expected": Hold.EXPECTED}
    world.receive(23, {}, system=PARK).receive(24, {}, system=PARK)
    assert world.notices() == world.notices(PARK) == {}
    world = with_factory(park(expects=["part23"])).receive(23, {PARK: {NOON: 1}})
    assert world.notices(PARK) == {"part23_expected": Hold.EXPECTED, "balancing_of_a_system": None}


def test_part_23_lists_each_systems_own_sites():
    world = (
        with_factory(park()).site(B, operator="pre", first_day="2026-04-05").site(C, feed("VN", M1, M2), operator="pre")
    )
    world.down(A, {NOON: 1}).down(B, {NOON: 2, "1 12:00": 50}).down(PARK, {NOON: 0})
    world.down(C, {NOON: 100, "8 12:00": 10}).down(M1, {NOON: 3}).down(M2, {NOON: 4})
    listed = part23(world.network(), world.series, world.received())
    totals = {system: [(column.ean, sum(column.power_w)) for column in columns] for system, columns in listed.items()}
    assert totals == {PARK: [(A, 1000)], "pre": [(B, 2000), (C, 17_000)]}
    earlier = with_factory(park(World("2025-04"))).down(A, {NOON: 1})
    assert part23(earlier.network(), earlier.series, earlier.received()) == {}


@pytest.mark.parametrize(
    ("role", "kind", "excess_kw"),
    [
        ("producer_2", "planned_outage", 900),
        ("producer_2", "forced_outage", 300),
        ("producer_1", "first_category_outage", 900),
    ],
)
def test_a_plants_outage_is_passed_up(role, kind, excess_kw):
    world = park().draw(PARK, 1000, {NOON: 2900}).site(INNER, role="lds", operator=PARK)
    outage = world.during(kind, "7 00:00", "8 00:00", installed_kw=300)
    world.site(A, operator=INNER, role=role, conditions=[outage])
    assert world.line("capacity_excess", PARK).amount == czk(f"{excess_kw} * 254.260")
    park(world, conditions=[outage]).draw(PARK, 1000, {NOON: 2900})
    assert world.line("capacity_excess", PARK).amount == czk(f"{excess_kw} * 254.260")


def test_own_prices():
    world = with_factory(park(own_prices={"2026-01": {"VN": {"capacity_monthly": 250000, "network_use": 90}}})).draw(
        A, 1010
    )
    assert world.amounts("capacity") == {"capacity_annual": czk("230551"), "capacity_overrun": czk("10 * 1.5 * 250")}
    assert world.line("network_use").amount == czk("1.01 * 720 * 90")
    dearer = {"2026-01": {"VN": {"network_use": 99}}}
    assert "above the 98.61 of egd (4.3)" in park(world, own_prices=dearer).refusal()
    assert park(world, own_prices=dearer, individual_prices=True).line("network_use").unit_price == 99
    assert park(world, prices="pre").notices() == {"above_regional_prices": None}


def test_prices_at_nn_are_the_ldss_own():
    tenant = {"voltage": "NN", "breaker": {"amperes": "31.5", "phases": 3}}
    world = park().site(A, tenant, operator=PARK, declared={"import_kwh": 2500, "low_tariff_kwh": 500})
    assert world.notices() == {"nn_prices_absent": Hold.OPEN}
    assert world.amounts().keys() == {"system_services", "non_network"}
    tariff = {"per_mwh": 2100, "low_per_mwh": 300, "per_month": 40, "per_ampere": 5}
    assert park(world, own_prices={"2026-01": {"NN": {"shops": tariff}}}).amounts() == {
        "network_use": czk("2 * 2100 + 0.5 * 300"),
        "capacity_fixed": czk("40"),
        "capacity_monthly": czk("32 * 3 * 5"),
        "system_services": czk("2.5 * 164.24"),
        "non_network": czk("12.87"),
    }
    assert (world.notices(), world.result().missing_quarter_hours) == ({}, 0)
    assert "nn_tariff" in park(world, own_prices={"2026-01": {"NN": {"a": tariff, "b": tariff}}}).refusal()


def test_the_surcharge_after_a_transformation():
    world = park().site(A, feed(transformed=True), operator=PARK).draw(A, 500)
    assert world.line("network_use").amount == czk("360 * 98.61")
    assert park(world, surcharge="transformation").line("network_use").amount == czk("360 * 1.02 * 98.61")
    assert world.line("system_services").amount == czk("360 * 164.24")


def test_the_ldss_losses_are_shared_out():
    world = park(surcharge={"2026-01": "transformation", "2026-04": "losses"}).put(PARK, "export", 10)
    world.site(A, feed(), operator=PARK).draw(A, 700).put(A, "export", 40)
    world.site(B, {"voltage": "NN"}, operator=PARK, declared={"import_kwh": 200 * 720})
    assert world.line("network_use").amount == czk("(700 + (1000 + 40 - 900 - 10) * 700 / 900) * 0.72 * 98.61")
    assert world.line("system_services").amount == czk("504 * 164.24")
    assert world.draw(PARK, 1000, {NOON: None}).notices() == {"gaps_elsewhere": Hold.GAP}
    assert world.site(C, operator=PARK).notices() == {"lds_balance_unknown": Hold.OPEN}


def test_flat_losses_may_not_push_outflow_past_inflow():
    world = park().site(A, feed("VN", {"ean": A, "transformer": {"loss_percent": 4}}), operator=PARK)
    assert world.draw(A, 961).notices() == {}
    assert world.draw(A, 963).notices() == {"losses_above_inflow": None}


def test_losses_are_not_shared_out_while_a_plants_export_is_not_known():
    world = World().site(PARK, feed(), role="lds", surcharge="losses").draw(PARK, 90)
    world.site(A, feed(), operator=PARK).draw(A, 100)
    world.site(B, feed(), operator=PARK, role="producer_2").put(B, "import", 0)
    assert world.notices() == {"lds_balance_unknown": Hold.OPEN}
    assert world.put(B, "export", 15).line("network_use").amount == czk("(100 + 90 + 15 - 100) * 0.72 * 98.61")
    assert world.notices() == {}
