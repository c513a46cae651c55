"""A change of tenant. The mill has the site until 10 April, and the forge from the 11th."""

from decimal import Decimal

from tests.tariffs.electricity.kit import AS_ISSUED, A, World, czk, feed

ADDRESS = {"number": "7", "city": "Telč", "postcode": "58856"}
MILL = {"name": "Mill Ltd", "id": "mill", "address": ADDRESS}
FORGE = {"name": "forge", "first_day": "2026-04-11", "address": ADDRESS}
SHOP = {"voltage": "NN", "nn_tariff": "C25d", "breaker": {"amperes": 25, "phases": 3}}


def paid(world, code):
    return [(line.customer, line.amount) for line in world.lines(code)]


def test_one_customer_changes_no_amount():
    alone = World().site(A, feed(annual_capacity_kw=50)).draw(A, 80)
    named = World().site(A, feed(annual_capacity_kw=50), customers=[MILL]).draw(A, 80)
    assert [line.model_copy(update={"customer": "mill"}) for line in alone.result().lines] == list(named.result().lines)


def test_days_energy_and_the_peak_decide():
    world = World().site(A, feed(annual_capacity_kw=100), customers=[MILL, FORGE]).draw(A, 60, {"10 23:45": 140})
    assert paid(world, "capacity_annual") == [("mill", czk("23055.1 * 10 / 30")), ("forge", czk("23055.1 * 20 / 30"))]
    assert paid(world, "non_network") == [("mill", czk("12.87 / 3")), ("forge", czk("12.87 * 2 / 3"))]
    assert paid(world, "network_use") == [("mill", czk("14.42 * 98.61")), ("forge", czk("28.8 * 98.61"))]
    assert paid(world, "capacity_overrun") == [("mill", czk("40 * 1.5 * 254.26"))]
    assert paid(world.draw(A, 60, {"11 00:00": 140}), "capacity_overrun")[0][0] == "forge"
    assert world.put(A, "reactive_export", 0, {"20 12:00": 4000}).lines("reactive_supply")[1].quantity == 1


def test_each_tariff_is_split_by_its_own_register():
    world = World().site(A, SHOP, customers=[MILL, FORGE])
    world.state(A, "03-31", 0, low_kwh=0).state(A, "04-10", 900, low_kwh=10).state(A, "04-30", 1000, low_kwh=500)
    assert [(line.detail, line.customer, line.quantity * 1000) for line in world.lines("network_use")] == [
        *(("low tariff", "mill", 10), ("low tariff", "forge", 490)),
        *((None, "mill", 900), (None, "forge", 100)),
    ]
    parts = [
        (p.name, p.first_day.day, p.last_day.day, p.import_kwh, p.low_tariff_kwh) for p in world.result().customers
    ]
    assert (parts, world.notices()) == ([("Mill Ltd", 1, 10, 910, 10), ("forge", 11, 30, 590, 490)], {})


def test_with_no_state_at_the_handover_energy_goes_by_days():
    world = World().site(A, SHOP, customers=[MILL, FORGE], declared={"import_kwh": 100, "low_tariff_kwh": 30})
    assert [line.quantity for line in world.lines("system_services")] == [Decimal("0.033333"), Decimal("0.066667")]
    assert [part.low_tariff_kwh for part in world.result().customers] == [10, 20]
    assert world.notices() == {"handover_not_read": None}


def test_empty_days_go_to_nobody_and_suppliers_still_split():
    suppliers = [{"name": "one"}, {"name": "two", "first_day": "2026-04-21"}]
    world = (
        World().site(A, feed(), customers=[MILL | {"last_day": "2026-04-05"}, FORGE], suppliers=suppliers).draw(A, 0)
    )
    days = [(line.customer, line.detail, line.share.days) for line in world.lines("non_network")]
    assert days == [("mill", "one", 5), (None, "one", 5), ("forge", "one", 10), ("forge", "two", 10)]
    assert "days_without_customer" in world.notices()


def test_capped_renewables_go_by_energy_and_2027s_peak_by_days():
    world = World(law_as_of=AS_ISSUED).site(A, feed(), customers=[MILL, FORGE]).draw(A, 0, {"2 10:00": 400})
    assert paid(world, "renewables") == [("mill", czk("0.1 * 495")), ("forge", 0)]
    later = World("2027-04").site(A, feed(), customers=[MILL, FORGE | {"first_day": "2027-04-11"}]).draw(A, 100)
    assert [(line.customer, line.share.days) for line in later.lines("peak_demand")] == [("mill", 10), ("forge", 20)]
