"""Reserved capacity on main lines. EG.D at VN: 230 551 Kč/MW annual, 254 260 monthly."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.tariffs.electricity.kit import M1, M2, M3, A, World, czk, feed


def booked(world=None, capacity_kw=600, **keys):
    return (world or World()).site(A, feed(annual_capacity_kw=capacity_kw), **keys)


def test_an_ordinary_month():
    world = World().site(A, feed(annual_capacity_kw=600, monthly_capacity_kw={"2026-03": 90, "2026-04": 40}))
    world.draw(A, 250, {"7 10:00": 640})
    assert world.amounts() == {
        "capacity_annual": czk("0.6 * 230551"),
        "capacity_monthly": czk("0.04 * 254260"),
        "network_use": czk("(250 * 720 + 390 / 4) / 1000 * 98.61"),
        "system_services": czk("(250 * 720 + 390 / 4) / 1000 * 164.24"),
        "non_network": czk("1.61 + 1.38 + 5.88 + 4"),
    }
    result = world.result()
    assert result.notices == ()
    assert [(limit.kind, limit.peak.power_kw, limit.limit_kw, limit.amount) for limit in result.limits] == [
        ("capacity", 640, 640, 0),
        ("input", 640, 2000, 0),
    ]
    why_not = {"capacity_overrun", "input_overrun", "output_overrun", "power_factor", "reactive_supply", "renewables"}
    assert {each.code for each in result.not_charged} == why_not


def test_an_overrun_shows_its_peak_and_each_deduction():
    world = booked().draw(A, 250, {"7 10:00": 900, "9 08:15": 700, "20 06:00": 700}).down(A, {"7 10:00": 250})
    world.put(A, "up", None, {"9 08:15": 500})
    line = world.line("capacity_overrun")
    assert (line.amount, line.clause) == (czk("100 * 1.5 * 254.260"), "4.24")
    assert (line.evidence.peak.start, line.evidence.limit_kw) == ("2026-04-09T08:15+02:00", 600)
    evidence = world.down(A, {"7 10:00": 120}).line("capacity_overrun").evidence
    assert [(each.kind, each.clause, each.quantity) for each in evidence.deductions] == [("balancing", "4.31", 120)]
    assert (evidence.figures["draw_kw"], evidence.peak.power_kw) == (900, 780)


def test_with_nothing_booked_the_whole_peak_is_overrun():
    assert World().site(A, feed()).draw(A, 80).amounts("capacity") == {"capacity_overrun": czk("80 * 1.5 * 254.260")}


def test_meters_are_added_in_each_quarter_hour():
    world = World().site(A, feed("VN", M1, M2, annual_capacity_kw=600))
    world.draw(M1, 100, {"3 09:00": 550}).draw(M2, 100, {"4 09:00": 520})
    assert world.line("capacity_overrun").amount == czk("(550 + 100 - 600) * 1.5 * 254.260")


@pytest.mark.parametrize("role", ["customer", "lds"])
def test_a_traction_site_adds_its_main_lines_and_its_backups_apart(role):
    world = World().site(A, feed("VN", A, M1, annual_capacity_kw=600), feed("VN", M2, M3, line="backup"), role=role)
    world.draw(A, 300, {"3 09:00": 500}).draw(M1, 200).draw(M2, 0, {"3 09:00": 70}).draw(M3, 5, {"4 09:00": 60})
    assert world.line("capacity_overrun").amount == czk("(500 + 200 - 600) * 1.5 * 254.260")
    assert world.line("capacity_measured").amount == czk("(70 + 5) * 254.260")


def test_voltages_are_billed_apart():
    world = World().site(A, feed("VN", M1, annual_capacity_kw=600), feed("VVN", M2, annual_capacity_kw=900))
    world.draw(M1, 700).draw(M2, 100)
    assert world.amounts("capacity") == {
        "capacity_annual": czk("0.6 * 230551") + czk("0.9 * 110826"),
        "capacity_overrun": czk("100 * 1.5 * 254.260"),
    }
    assert [line.amount for line in world.lines("network_use")] == [czk("72 * 65.62"), czk("504 * 98.61")]


def test_an_activation_goes_to_its_meter_or_else_to_the_busiest_feed():
    world = World().site(A, feed("VN", M1), feed("VVN", M2))
    times = ("1 01:00", "1 02:00", "1 03:00")
    world.draw(M1, 0, dict(zip(times, (300, 200, 100), strict=True))).draw(M2, 0, dict.fromkeys(times, 200))
    world.down(A, dict.fromkeys(times, 50)).down(M1, {"1 03:00": 130})
    vvn, vn = (load.net_draw_w[[4, 8, 12]].tolist() for load in world.result().feeds)
    assert (vn, vvn) == ([250_000, 200_000, 0], [200_000, 150_000, 200_000])


def test_part_of_a_month():
    world = booked(first_day="2026-04-11", last_day="2026-04-17").draw(A, None, {"2 10:00": 1900, "12 10:00": 610})
    assert world.amounts("capacity") == {
        "capacity_annual": czk("0.6 * 230551 * 7 / 30"),
        "capacity_overrun": czk("10 * 1.5 * 254.260"),
    }
    assert world.line("non_network").amount == czk("12.87 * 7 / 30")
    assert world.result().missing_quarter_hours == 7 * 96 - 1


def test_blocked_hours():
    hours = [{"start": "8:00", "end": "10:00", "weekdays": [1, 2, 3, 4, 5]}, {"start": "23:00", "end": "01:00"}]
    world = World().site(A, feed(annual_capacity_kw=600, blocked_hours=hours))
    world.draw(A, 100, {"7 10:00": 2100, "4 09:00": 900, "7 09:45": 630, "8 00:45": 620})  # the 4th is a Saturday
    assert world.line("capacity_overrun").amount == czk("30 * 1.5 * 254.260")
    assert world.line("input_overrun").amount == czk("100 * 4 * 254.260")


def test_quality_prices_lower_the_price_but_not_the_penalty():
    lower = {"2026-04": {"capacity_annual": 200000, "network_use": 90}}
    world = World().site(A, feed(annual_capacity_kw=600, quality_prices=lower)).draw(A, 700)
    assert world.amounts("capacity") == {
        "capacity_annual": czk("0.6 * 200000"),
        "capacity_overrun": czk("100 * 1.5 * 254.260"),
    }
    assert (world.line("network_use").amount, world.line("network_use").clause) == (czk("504 * 90"), "4.44, 4.51")
    assert "4.51" in world.site(A, feed(quality_prices={"2026-04": {"network_use": 99}})).refusal()


def test_single_part():
    world = (
        World().site(A, feed(tariff={"2025-01": "two_part", "2026-02": "single_part"})).draw(A, 10, {"1 05:00": 2010})
    )
    assert world.amounts().keys() == {"single_part", "input_overrun", "system_services", "non_network"}
    assert world.line("single_part").amount == czk("7.7 * 4709.63")


@pytest.mark.parametrize(
    ("keys", "kind"),
    [
        ({"annual_capacity_kw": 2001}, "capacity_above_input"),
        ({"annual_capacity_kw": {"2025-05": 700, "2026-04": 600}}, "annual_capacity_lowered"),
        ({"annual_capacity_kw": {"2025-04": 700, "2026-04": 600}}, None),
        ({"tariff": {"2025-05": "single_part", "2026-04": "two_part"}}, "single_part_left"),
        ({"tariff": "single_part", "annual_capacity_kw": 5}, "booking_ignored"),
        ({"reserved_input_kw": None}, "limit_absent"),
    ],
)
def test_a_doubtful_contract_is_billed_with_a_warning(keys, kind):
    assert World().site(A, feed(**keys)).draw(A, 1).notices() == ({kind: None} if kind else {})


def test_whole_kilowatts_are_an_option():
    assert booked(World(whole_kw=True)).draw(A, "600.499").lines("capacity_overrun") == []
    assert booked(World(whole_kw=True)).draw(A, "600.5").line("capacity_overrun").quantity == 1
    assert booked().draw(A, "600.5").line("capacity_overrun").quantity == Decimal("0.5")


def test_an_island_abroad_pays_for_its_days_of_supply():
    world = (
        World().site(A, feed("VVN"), role="foreign_island").draw(A, 0, {"3 10:00": 800, "3 11:00": 40, "9 10:00": 160})
    )
    assert world.amounts() == {
        "capacity_measured": czk("0.8 * 122223 * 2 / 30"),
        "network_use": czk("0.25 * 59.41"),
        "system_services": czk("0.25 * 164.24"),
    }
    world.site(A, feed(monthly_capacity_kw={"2026-04": 900}), role="foreign_island")
    assert world.amounts("capacity") == {"capacity_monthly": czk("0.9 * 254260 * 2 / 30")}
    assert world.line("network_use").amount == czk("0.25 * 98.61")


def test_the_transmission_system():
    world = World().site(A, feed("VVN", monthly_capacity_kw={"2026-04": 1500}), operator="ceps", first_day="2026-04-16")
    world.draw(A, 1000, {"20 10:00": 2050}).down(A, {"20 10:00": 350}).put(A, "reactive_import", 900)
    assert world.amounts() == {
        "capacity_monthly": czk("1.5 * 126060 * 15 / 30"),
        "capacity_overrun": czk("200 * 1.5 * 126.060"),
        "input_overrun": czk("50 * 4 * 126.060"),
        "network_use": czk("(360 + 1.05 / 4) * 59.41"),
        "system_services": czk("(360 + 1.05 / 4) * 164.24"),
        "non_network": czk("12.87 * 15 / 30"),
    }
    assert "VVN" in world.site(A, feed("VN"), operator="ceps").refusal()


def test_unbooked_transmission_pays_its_measured_peak():
    world = World().site(A, feed("VVN"), operator="ceps").draw(A, 1000, {"20 10:00": 1800}).down(A, {"20 10:00": 300})
    assert world.amounts("capacity") == {"capacity_measured": czk("1.8 * 126060")}
    world.site(A, feed("VVN"), feed("VVN", M1, line="backup"), operator="ceps", first_day="2026-04-16").draw(M1, 100)
    assert [line.amount for line in world.lines("capacity_measured")] == [czk("1.8 * 126060 / 2"), czk("0.1 * 126060")]


def test_a_price_that_the_book_lacks_refuses_the_site():
    assert (
        "no price capacity_annual for sv VVN"
        in World().site(A, feed("VVN", annual_capacity_kw=5), operator="sv").refusal()
    )


TIMES = ("2 10:00", "2 10:15", "9 12:00", "21 07:30")
powers = st.fixed_dictionaries(dict.fromkeys(TIMES, st.integers(0, 1_200_000).map(lambda watts: Decimal(watts) / 1000)))


@given(
    month=st.sampled_from(["2013-04", "2025-04", "2026-04", "2027-04"]),
    role=st.sampled_from(["customer", "producer_2", "lds"]),
    outage=st.sampled_from([None, "trial_operation", "planned_outage", "forced_outage"]),
    named=st.sampled_from([A, M1, M2]),
    capacity_kw=st.integers(0, 1000),
    draws=st.tuples(powers, powers),
    delivered=powers,
    more=powers,
)
def test_more_balancing_never_raises_the_bill(month, role, outage, named, capacity_kw, draws, delivered, more):
    world = World(month)
    applies = outage == "trial_operation" or (outage and role != "customer")
    conditions = [world.during(outage, "2 00:00", "3 00:00", installed_kw=150)] if applies else []
    feeds = (feed(voltage, meter, annual_capacity_kw=capacity_kw) for voltage, meter in (("VN", M1), ("VVN", M2)))
    world.site(A, *feeds, role=role, conditions=conditions).draw(M1, 50, draws[0]).draw(M2, 50, draws[1])
    without = sum(world.amounts().values())
    before = sum(world.down(named, delivered).amounts().values())
    after = sum(world.down(named, {when: delivered[when] + more[when] for when in TIMES}).amounts().values())
    assert after <= before <= without
