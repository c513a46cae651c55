"""Where 2013, 2025 and 2027 differ from 2026."""

import pytest

from gridsettle_tariffs.electricity.results import Hold
from tests.tariffs.electricity.kit import M1, M2, PARK, A, B, World, czk, feed

NOON = "7 12:00"


def test_2025_has_its_own_prices_and_clauses():
    world = World("2025-04").site(A, feed(annual_capacity_kw=600)).draw(A, 1000, {NOON: 2040}).down(A, {NOON: 1000})
    assert world.amounts() == {
        "capacity_annual": czk("0.6 * 204228"),
        "capacity_overrun": czk("440 * 1.5 * 225.552"),
        "network_use": czk("720.26 * 79.91"),
        "input_overrun": czk("40 * 4 * 225.552"),
        "system_services": czk("720.26 * 170.92"),
        "renewables": czk("2 * 115880.79"),
        "non_network": czk("2.26 + 0.99 + 5.20 + 2.39"),
    }
    assert world.line("input_overrun").clause == "4.34"


def test_2025_cites_its_own_clause_for_what_a_regional_system_does_not_pay():
    world = World("2025-04").site(A, feed(), role="rds", regional_operator="pre").draw(A, 2100)
    assert [each.clause for each in world.result().not_charged if each.code == "input_overrun"] == ["4.34"]


def test_2025_deducts_no_balancing_at_the_transmission_level():
    world = World("2025-04").site(A, feed("VVN", monthly_capacity_kw={"2025-04": 900}), operator="ceps")
    assert world.draw(A, 0, {NOON: 1000}).down(A, {NOON: 500}).line("capacity_overrun").amount == czk(
        "100 * 1.5 * 104.942"
    )


def test_2025_knows_storage_from_october_but_no_part_24():
    def battery(month):
        world = World(month).site(PARK, feed(annual_capacity_kw=1000), role="lds", expects=["part24"])
        world.site(A, feed(annual_capacity_kw=900), role="storage", operator=PARK).down(A, {NOON: 200})
        return world.draw(PARK, 0, {NOON: 1500}).draw(A, 0, {NOON: 800}).put(A, "export", 0, {"7 19:00": 800})

    september, october = battery("2025-09"), battery("2025-10")
    assert (september.line("system_services").amount, september.notices()) == (czk("0.2 * 170.92"), {})
    assert september.amounts("capacity") == {"capacity_annual": czk("0.9 * 204228")}
    assert (october.amounts("capacity"), october.notices()) == ({}, {"unheld_law_storage": None})
    assert october.line("capacity_overrun", PARK).amount == czk("300 * 1.5 * 225.552")
    assert october.settle(PARK).part24 == {}
    assert not any(october.notices(PARK).values())


def test_from_august_2026_the_data_centre_gives_the_returned_energy():
    world = World("2026-08").site(A, feed(), role="storage").draw(A, 1)
    assert world.notices() == {"storage_figure_not_declared": None}
    assert world.site(A, feed(), role="storage", declared={"stored_and_returned_kwh": 5}).notices() == {}


def test_2013_overrun_and_prices_per_mwh():
    world = World("2013-04").site(A, feed(annual_capacity_kw=600)).draw(A, 700)
    assert world.amounts() == {
        "capacity_annual": czk("0.6 * 116982"),
        "capacity_overrun": czk("100 * 4 * 116.982"),
        "network_use": czk("504 * 94.69"),
        "system_services": czk("504 * 132.19"),
        "renewables": czk("504 * 583"),
        "market_operator": czk("504 * 7.56"),
    }
    assert world.site(A, feed()).line("capacity_overrun").amount == czk("700 * 4 * 138.940")
    world.site(A, feed("VVN", monthly_capacity_kw={"2013-04": 600}), operator="ceps")
    assert world.amounts("capacity") == {"capacity_monthly": czk("0.6 * 62511.70")}


def test_2013_backups_always_pay_their_peak():
    world = World("2013-04")
    feeds = feed("VN", M1, tariff="single_part"), feed("VN", M2, line="backup", reserved_input_kw=300)
    world.site(A, *feeds, conditions=[world.during("operator_outage", "7 00:00", "8 00:00")])
    world.draw(M1, 0).draw(M2, 0, {NOON: 320})
    assert world.line("capacity_measured").amount == czk("0.32 * 138940")
    assert world.line("input_overrun").amount == czk("20 * 4 * 138.940")
    assert world.notices() == {"condition_without_rule": None}


def test_2013_forced_outages_are_relieved_in_full():
    world = World("2013-04")
    outage = world.during("forced_outage", "7 00:00", "8 00:00", installed_kw=10)
    world.site(A, feed(annual_capacity_kw=600), role="producer_2", conditions=[outage]).draw(A, 0, {NOON: 900})
    assert world.amounts("capacity_e") == {"capacity_excess": czk("300 * 138.940")}
    assert world.lines("capacity_overrun") == []


def test_2013_local_consumption():
    world = World("2013-04").site(PARK, feed(), role="lds").draw(PARK, 100).draw(A, 100)
    world.site(A, feed(), operator=PARK, declared={"local_consumption_kwh": 20000, "local_credited_kwh": 15000})
    assert [line.amount for line in world.lines("system_services")] == [
        czk("72 * 132.19"),
        czk("20 * 132.19"),
        czk("-15 * 82.56"),
    ]
    assert (world.line("renewables").amount, world.line("market_operator").amount) == (
        czk("92 * 583"),
        czk("92 * 7.56"),
    )
    assert world.amounts("system", PARK) == {"system_services": czk("72 * 132.19") + czk("20 * 49.63")}
    world.site(PARK, feed(), role="lds", declared={"local_consumption_kwh": 20000, "local_off_site_kwh": 4000})
    assert world.amounts("network", PARK) == {"network_use": czk("72 * 94.69") + czk("4 * 4.73")}


def test_2013_bills_an_lds_once_for_what_its_sites_take_from_its_own_plants():
    declared = {"local_consumption_kwh": 20000, "local_off_site_kwh": 20000}
    world = World("2013-04").site(PARK, feed(), role="lds", declared=declared).draw(PARK, 75)
    world.site(A, feed(), operator=PARK).draw(A, 100)
    assert world.amounts("system", PARK) == {"system_services": czk("(72 - 20) * 132.19") + czk("20 * 49.63")}
    assert world.line("renewables", PARK).amount == czk("72 * 583")
    assert world.line("market_operator", PARK).amount == czk("72 * 7.56")


@pytest.mark.parametrize(("voltage", "operator", "price"), [("VN", "egd", "138.940"), ("VVN", "ceps", "62.5117")])
def test_2013_input_overrun_is_at_the_meters_of_customers_and_systems(voltage, operator, price):
    meters = [{"ean": ean, "reserved_input_kw": 600} for ean in (M1, M2)]
    world = World("2013-04").draw(M1, 610).draw(M2, 590)
    world.site(A, feed(voltage, *meters, reserved_input_kw=1000), operator=operator)
    assert world.amounts("input") == {"input_overrun": czk(f"10 * 4 * {price}")}
    world.site(A, feed(voltage, M1, M2, reserved_input_kw=1000), operator=operator)
    assert world.amounts("input") == {"input_overrun": czk(f"200 * 4 * {price}")}
    world.site(A, feed(voltage, *meters), operator=operator, role="producer_2")
    assert world.amounts("input") == {}


def test_2013_only_the_tso_bills_the_price_after_island_operation():
    world, declared = World("2013-04"), {"final_consumption_kwh": 10000, "island_excess_kwh": 1000}
    assert "2.1 d)" in world.site(A, feed(), role="lds", declared=declared).refusal()
    world.site(A, feed("VVN"), role="lds", operator="ceps", declared=declared).draw(A, 20)
    assert [line.amount for line in world.lines("system_services")] == [czk("660.95"), czk("9 * 132.19")]


def test_2013_an_lds_passes_on_only_what_an_island_abroad_bears():
    world = World("2013-04").site(PARK, feed(), role="lds", declared={"foreign_island_kwh": 8000}).draw(PARK, 120)
    world.site(A, feed(), operator=PARK).draw(A, 100).site(B, feed(), operator=PARK, role="foreign_island").draw(B, 10)
    assert world.line("market_operator", B).amount == czk("7.2 * 3.45")
    assert world.line("system_services", PARK).amount == czk("(72 + 7.2 + 8) * 132.19")
    assert world.line("renewables", PARK).amount == czk("72 * 583")
    assert world.amounts("market", PARK) == {"market_operator": czk("72 * 7.56") + czk("(7.2 + 8) * 3.45")}


def test_2013_surcharges_count_for_every_price_per_mwh():
    world = World("2013-04").site(PARK, feed(), role="lds", surcharge="transformation")
    world.site(A, feed(transformed=True), operator=PARK).draw(A, 100)
    for code, price in (
        ("network_use", 94.69),
        ("system_services", 132.19),
        ("renewables", 583),
        ("market_operator", 7.56),
    ):
        assert world.line(code).amount == czk(f"72 * 1.02 * {price}")


def in_2027(voltage="VN", **keys):
    return World("2027-04").site(A, feed(voltage, annual_capacity_kw=100), **keys)


def test_2027_takes_the_cheaper_tariff_on_the_net_peak():
    world = in_2027().draw(A, 100, {NOON: 2010})
    assert world.line("reserved_input").amount == czk("2 * 181386")
    assert world.line("peak_demand").amount == czk("2.01 * 18139")
    world.down(A, {NOON: 1010})
    assert world.line("reserved_input").amount == czk("2 * 21697")
    assert world.line("peak_demand").amount == czk("1 * 216967")
    assert world.line("input_overrun").amount == czk("10 * 726")
    assert (world.amounts("capacity"), world.notices()) == ({}, {"prices_not_binding": Hold.OPEN})


@pytest.mark.parametrize(
    ("voltage", "returned_kw", "billed"),
    [
        ("VN", 600, "216967"),
        ("VN", 650, "216967 * (1 - 5 / 15)"),
        ("VN", 750, "0"),
        ("VVN", 650, "104987 * (1 - 5 / 10)"),
    ],
)
def test_2027_discounts_the_peak_of_storage(voltage, returned_kw, billed):
    world = in_2027(voltage, role="storage").draw(A, 0, {NOON: 1000}).put(A, "export", 0, {"7 19:00": returned_kw})
    assert world.line("peak_demand").amount == czk(billed)


def test_2027_says_what_it_does_not_know():
    assert "no price network_use for ceps" in in_2027("VVN", operator="ceps").refusal()
    assert "unheld_law_first_category" in in_2027(role="producer_1").notices()
    assert "unheld_law_backup" in World("2027-04").site(A, feed(line="backup")).notices()


@pytest.mark.parametrize(
    ("operator", "per_input", "per_peak", "per_mwh"), [("uced", 30605, 306054, 98.04), ("sv", 21329, 213290, 123.73)]
)
def test_2027_prices_the_two_small_operators_but_not_their_overrun(operator, per_input, per_peak, per_mwh):
    world = in_2027(operator=operator).draw(A, 100)
    assert world.line("reserved_input").amount == czk(f"2 * {per_input}")
    assert world.line("peak_demand").amount == czk(f"0.1 * {per_peak}")
    assert world.line("network_use").amount == czk(f"72 * {per_mwh}")
    assert f"no price input_overrun for {operator} VN" in world.draw(A, 100, {NOON: 2001}).refusal()


@pytest.mark.parametrize(
    ("role", "peak_kw", "billed"),
    [
        ("lds", 1000, "1.2 * 21697"),
        # On 1.5 MW of input T1 would be cheaper, but the tariff is chosen on all 2 MW.
        ("lds", 1500, "1.5 * 21697"),
        ("lds", 1900, "1.9 * 181386"),
        ("customer", 1000, "2 * 21697"),
    ],
)
def test_2027_a_book_can_bill_an_lds_for_less_than_its_whole_input(role, peak_kw, billed):
    world = in_2027(role=role).draw(A, 100, {NOON: peak_kw})
    assert ("lds_input_floor_is_off" in world.notices()) == (role == "lds")
    assert world.line("reserved_input").quantity == 2
    content = world.book.model_dump(mode="json")
    content["distribution"]["rules"]["lds_input_floor"] = {"clause": "draft", "value": "0.6"}
    world.book = type(world.book).model_validate(content)
    assert world.line("reserved_input").amount == czk(billed)
    assert "lds_input_floor_is_off" not in world.notices()
