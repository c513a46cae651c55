"""Energy from register states."""

from decimal import Decimal
from itertools import permutations

import pytest

from gridsettle_tariffs.electricity.inputs.registers import Register
from gridsettle_tariffs.electricity.results import Hold
from tests.tariffs.electricity.kit import M1, M2, PARK, A, World, czk, feed


def tenant(rate="C02d", *meters, month="2026-04", **keys):
    own = {"voltage": "NN", "nn_tariff": rate, "breaker": {"amperes": 63, "phases": 3}, "meters": meters}
    return World(month).site(A, own, **keys)


def drawn(world):
    return world.result().feeds[0].figures.import_kwh


def test_both_registers_are_multiplied():
    world = tenant("C25d").state(A, "03-31", "70.5", low_kwh=10, multiplier=40).state(A, "04-30", 100, low_kwh=15)
    assert world.amounts("network") == {"network_use": czk("1.18 * 3100.85") + czk("0.2 * 224.30")}
    assert (world.notices(), world.result().missing_quarter_hours) == ({}, 0)
    [span] = world.result().feeds[0].figures.registers
    assert (span.from_high_kwh, span.to_high_kwh, span.multiplier) == (Decimal("70.5"), 100, 40)


def test_the_months_between_two_states_add_up():
    months = [tenant(month=f"2026-0{n}").state(A, "01-31", 0).state(A, "04-30", 100) for n in (2, 3, 4)]
    # 100 kWh over 89 days: 31.461 by the 28th day, and 66.292 by the 59th.
    assert list(map(drawn, months)) == [Decimal("31.461"), Decimal("34.831"), Decimal("33.708")]
    assert months[0].notices() == {"states_spread": None}


def test_a_tenant_with_no_data_is_told_that_states_would_do():
    assert tenant().notices() == {"gaps": Hold.GAP, "states_perhaps": None}


def test_days_that_no_states_enclose_are_missing():
    world = tenant().state(A, "03-31", 0).state(A, "04-28", 280)
    assert (drawn(world), world.notices()) == (280, {"states_missing": Hold.GAP})
    assert world.result().missing_quarter_hours == 2 * 96
    assert "state of 2026-04-28 or earlier, and one of 2026-04-30 or later" in world.result().notices[0].text
    assert tenant(last_day="2026-04-28").state(A, "03-31", 0).state(A, "04-28", 280).notices() == {}


@pytest.mark.parametrize(("first", "last"), [("Z", "B"), ("Z", None), (None, "B")])
def test_an_exchange_adds_both_meters_in_any_order(first, last):
    world = tenant().state(A, "03-31", 900, serial=first).state(A, "04-30", 61, serial=last)
    world.state(A, "04-12", 940, serial="Z").state(A, "04-12", 1, serial="B")
    assert drawn(world) == 40 + 60
    assert all(Register(order).spans == Register(world.states).spans for order in permutations(world.states))


def test_a_rollover_needs_its_digits():
    assert drawn(tenant().state(A, "03-31", 99_990, digits=5).state(A, "04-30", "12.5")) == Decimal("22.5")
    assert "falls from 99990 on 2026-03-31 to 12" in tenant().state(A, "03-31", 99_990).state(A, "04-30", 12).refusal()
    assert drawn(tenant().state(A, "02-28", 99_990).state(A, "03-31", 12).state(A, "04-30", 20)) == 8


@pytest.mark.parametrize(
    ("first", "last", "words"),
    [
        ({"serial": "A"}, {"serial": "B"}, "another serial"),
        ({"multiplier": 20}, {"multiplier": 40}, "no single multiplier"),
        ({}, {"multiplier": 40}, "no single multiplier"),
        ({"low_kwh": 1}, {}, "low tariff on only one"),
    ],
)
def test_states_that_do_not_fit_are_a_fault(first, last, words):
    assert words in tenant().state(A, "03-31", 1, **first).state(A, "04-30", 2, **last).refusal()


def test_a_new_meter_does_not_inherit_the_multiplier():
    world = tenant().state(A, "03-31", 0, serial="A", multiplier=20).state(A, "04-10", 5, serial="A")
    assert "no single multiplier" in world.state(A, "04-10", 0, serial="B").state(A, "04-30", 7).refusal()
    assert drawn(world.state(A, "04-10", 0, serial="B", multiplier=1, version=1)) == 5 * 20 + 7


def test_versions_cancellations_and_conflicts():
    world = tenant().state(A, "03-31", 0, serial="A").state(A, "04-30", 50, serial="A").state(A, "04-30", 50)
    assert (drawn(world), world.notices()) == (50, {})
    assert world.state(A, "04-30", 60).notices()["conflict"] is Hold.OPEN
    assert (drawn(world.state(A, "04-30", 70, version=1)), world.notices()) == (70, {})
    assert world.state(A, "04-30", version=1, cancelled=True).notices() == {"states_missing": Hold.GAP}


def test_sources_that_disagree_are_a_conflict():
    def read(high_kwh, **keys):
        return tenant(**keys).state(A, "03-31", 0).state(A, "04-30", high_kwh)

    assert read(720, declared={"import_kwh": 720}).notices() == {}
    assert read(720, declared={"import_kwh": 721}).notices() == {"conflict": Hold.OPEN}
    assert (drawn(read(721).draw(A, 1)), read(721).draw(A, 1).notices()) == (720, {})
    assert read(725).draw(A, 1).notices() == {"conflict": Hold.OPEN}
    filled = tenant(declared={"import_kwh": 300}).state(A, "03-31", 0).state(A, "04-20", 200)
    assert (drawn(filled), filled.notices()) == (300, {})


def test_a_feed_adds_a_meter_with_states_to_one_with_quarter_hours():
    world = tenant("C02d", {"ean": M1}, {"ean": M2}).draw(M1, 1).state(M2, "03-31", 0).state(M2, "04-30", 80)
    assert (drawn(world), world.notices()) == (800, {})


def test_an_lds_waits_for_a_tenants_second_register():
    world = tenant("C25d", operator=PARK).site(PARK, feed(), role="lds").draw(PARK, 1)
    world.state(A, "03-31", 0).state(A, "04-30", 700)
    assert world.notices() == {"low_tariff_unknown": Hold.OPEN}
    assert world.notices(PARK)["site_inside_unsettled"] is Hold.OPEN
    world.state(A, "03-31", 0, low_kwh=0, version=1).state(A, "04-30", 700, low_kwh=10, version=1)
    assert world.line("system_services", PARK).amount == czk("0.71 * 164.24")
    assert "site_inside_unsettled" not in world.notices(PARK)
