"""Outages, trial operation and backup lines. EG.D at VN: 254.260 Kč/kW monthly, 230.551 annual."""

import pytest

from tests.tariffs.electricity.kit import M1, M2, A, World, czk, feed


def with_condition(kind, start="6 00:00", end="8 00:00", role="producer_2", **keys):
    world = World()
    return world.site(A, feed(annual_capacity_kw=600), role=role, conditions=[world.during(kind, start, end, **keys)])


@pytest.mark.parametrize(("kind", "clause"), [("trial_operation", "4.25"), ("planned_outage", "4.26")])
def test_what_is_over_within_the_period_is_excess(kind, clause):
    world = with_condition(kind).draw(A, 100, {"7 23:45": 1000, "8 00:00": 625})
    assert world.line("capacity_overrun").amount == czk("25 * 1.5 * 254.260")
    assert (world.line("capacity_excess").amount, world.line("capacity_excess").clause) == (
        czk("375 * 254.260"),
        clause,
    )
    assert world.result().limits[0].amount == czk("25 * 1.5 * 254.260") + czk("375 * 254.260")


def test_trial_operation_at_the_transmission_level():
    world = World()
    trial = world.during("trial_operation", "1 00:00", "9 00:00")
    world.site(A, feed("VVN", monthly_capacity_kw={"2026-04": 900}), operator="ceps", conditions=[trial])
    line = world.draw(A, 100, {"7 10:00": 1000}).line("capacity_excess")
    assert (line.amount, line.clause) == (czk("100 * 126.060"), "2.8")


def test_a_forced_outage_relieves_the_installed_power():
    world = with_condition("forced_outage", installed_kw=320).draw(A, 100, {"7 10:00": 1000})
    assert world.line("capacity_excess").amount == czk("320 * 254.260")
    assert world.line("capacity_overrun").amount == czk("80 * 1.5 * 254.260")
    assert [each.quantity for each in world.line("capacity_overrun").evidence.deductions] == [320]


@pytest.mark.parametrize(
    ("kind", "end", "keys", "clause"),
    [
        ("forced_outage", "3 00:15", {"installed_kw": 1}, "4.27"),
        ("forced_outage", "2 00:00", {}, "4.27"),
        ("planned_outage", "29 00:15", {}, "4.26"),
        ("main_line_maintenance", "5 00:15", {}, "4.16.2"),
        ("planned_outage", "2 00:00", {"role": "customer"}, "4.26"),
        ("long_outage", "2 00:00", {}, "4.22"),
        ("first_category_outage", "2 00:00", {}, "4.30"),
    ],
)
def test_a_condition_beyond_its_limits_is_refused(kind, end, keys, clause):
    assert f"({clause})" in with_condition(kind, "1 00:00", end, **keys).refusal()


def test_a_condition_at_the_wrong_level_is_refused():
    world = World()
    outage = world.during("planned_outage", "1 00:00", "2 00:00")
    assert "(4.26)" in world.site(A, feed("VVN"), operator="ceps", role="producer_2", conditions=[outage]).refusal()


def test_yearly_limits_count_earlier_months_but_not_later_ones_or_other_years():
    def maintained(*days):
        periods = [{"kind": "main_line_maintenance", "start": f"{day}T08:00Z", "end": f"{day}T12:00Z"} for day in days]
        return World().site(A, feed(), conditions=periods).draw(A, 1)

    assert "(4.16.2)" in maintained("2026-01-15", "2026-04-15").refusal()
    assert maintained("2025-12-15", "2026-04-15", "2026-06-15").notices() == {}
    assert maintained("2026-01-15", "2026-02-15").notices() == {}


def test_four_weeks_are_counted_by_the_wall_clock():
    world = World("2026-10")
    outage = world.during("planned_outage", "1 00:00", "29 00:00")  # 28 days, and the hour that autumn adds
    world.site(A, feed(), role="producer_2", conditions=[outage]).draw(A, 0, {"9 09:00": 10})
    assert world.amounts("capacity") == {"capacity_excess": czk("10 * 254.260")}


def test_a_first_category_producer_pays_only_in_a_long_outage():
    world = with_condition("long_outage", "25 00:00", "29 00:00", role="producer_1").draw(A, 0, {"2 10:00": 900})
    assert world.amounts("capacity") == {"capacity_measured": czk("0.9 * 254260 * 4 / 30")}
    assert world.notices() == {"booking_ignored": None}
    assert world.site(A, feed(), role="producer_1").amounts("capacity") == {}


def test_a_long_outage_at_the_transmission_level_pays_the_booking():
    world = World()
    outage = world.during("long_outage", "25 00:00", "29 00:00")
    booked = feed("VVN", monthly_capacity_kw={"2026-04": 900})
    world.site(A, booked, operator="ceps", role="producer_1", conditions=[outage]).draw(A, 0, {"26 10:00": 950})
    assert world.amounts("capacity") == {
        "capacity_monthly": czk("0.9 * 126060 * 4 / 30"),
        "capacity_overrun": czk("50 * 1.5 * 126.060"),
    }


def with_backup(kind=None, main=None, backup=None, **keys):
    world = World()
    feeds = feed("VN", M1, **main or {"annual_capacity_kw": 600}), feed("VN", M2, line="backup", **backup or {})
    conditions = [world.during(kind, "6 00:00", "8 00:00")] if kind else []
    return world.site(A, *feeds, conditions=conditions, **keys).draw(M1, 100)


def on_backup(world):
    return {line.code: line.amount for line in world.result().lines if line.feed == "VN-backup"}


def test_a_backup_pays_its_measured_peak_for_the_whole_month():
    world = with_backup(first_day="2026-04-16").draw(M2, 0, {"20 10:00": 440}).down(M2, {"20 10:00": 100})
    assert on_backup(world) == {"capacity_measured": czk("0.44 * 254260"), "network_use": czk("0.11 * 98.61")}


@pytest.mark.parametrize(("kind", "clause"), [("main_line_maintenance", "4.16.2"), ("operator_outage", "4.17")])
def test_a_backup_that_stands_in_uses_the_main_capacity(kind, clause):
    world = with_backup(kind).draw(M2, 0, {"7 10:00": 600})
    assert on_backup(world).keys() == {"network_use"}
    world.draw(M2, 0, {"7 10:00": 780, "9 10:00": 20}).down(A, {"7 10:00": 30})
    assert on_backup(world)["capacity_measured"] == czk("0.02 * 254260")
    assert (world.line("capacity_overrun").amount, world.line("capacity_overrun").clause) == (
        czk("150 * 1.5 * 254.260"),
        clause,
    )


@pytest.mark.parametrize("kind", ["main_line_maintenance", "operator_outage"])
def test_the_main_overrun_comes_off_the_backup_overrun(kind):
    world = with_backup(kind).draw(M2, 0, {"7 10:00": 750}).draw(M1, 100, {"20 10:00": 660})
    assert on_backup(world)["capacity_overrun"] == czk("(750 - 600 - 60) * 1.5 * 254.260")
    assert "capacity_overrun" not in on_backup(world.draw(M1, 100, {"20 10:00": 800}))


def test_the_tolerance_of_an_lds_on_its_backup():
    world = with_backup("operator_outage", role="lds")
    assert on_backup(world.draw(M2, 0, {"7 10:00": 660}))["capacity_excess"] == czk("60 * 254.260")
    assert on_backup(world.draw(M2, 0, {"7 10:00": 661}))["capacity_overrun"] == czk("61 * 1.5 * 254.260")


@pytest.mark.parametrize("kind", ["main_line_maintenance", "operator_outage"])
def test_a_single_part_backup_that_stands_in(kind):
    world = with_backup(kind, backup={"tariff": "single_part"}).draw(M2, 0, {"7 10:00": 600, "9 10:00": 100})
    assert on_backup(world) == {"network_use": czk("0.15 * 98.61"), "single_part": czk("0.025 * 4709.63")}
    assert on_backup(world.draw(M2, 0, {"7 10:00": 604, "9 10:00": 100})) == {"single_part": czk("0.176 * 4709.63")}


def test_a_backup_follows_a_single_part_main_line():
    world = with_backup("operator_outage", main={"tariff": "single_part"}).draw(M2, 0, {"7 10:00": 400})
    assert on_backup(world) == {"single_part": czk("0.1 * 4709.63")}


def test_input_overrun_on_a_backup_is_at_the_annual_price():
    world = with_backup(backup={"reserved_input_kw": 300}).draw(M2, 0, {"9 10:00": 325})
    assert (world.line("input_overrun").amount, world.line("input_overrun").clause) == (
        czk("25 * 4 * 230.551"),
        "4.16.5",
    )
    backup = feed("VN", {"ean": M2, "reserved_input_kw": 290}, line="backup", reserved_input_kw=300)
    line = world.site(A, feed("VN", M1), backup).line("input_overrun")
    assert (line.amount, line.clause, line.meter) == (czk("35 * 4 * 230.551"), "4.16.4", M2)
