"""Gaps, replaced meters, transformer losses, and the limits of a connection."""

from decimal import Decimal
from fractions import Fraction

import pytest

from gridsettle_tariffs.electricity.results import Hold
from tests.tariffs.electricity.kit import M1, M2, A, World, czk, feed


def behind(transformer, voltage="VN", **keys):
    return World().site(A, feed(voltage, {"ean": A, "transformer": transformer, **keys}))


def test_each_missing_quarter_hour_counts_once_and_adds_nothing():
    world = World().site(A, feed("VN", M1, M2))
    world.draw(M1, 100, {"1 00:00": None, "2 00:00": None}).draw(M2, 0, {"2 00:00": None})
    world.put(M2, "reactive_export", 0, {"2 00:00": None, "3 00:00": None})
    assert world.result().missing_quarter_hours == 3
    assert world.notices() == {"gaps": Hold.GAP}
    assert world.line("network_use").amount == czk("(72 - 0.05) * 98.61")


@pytest.mark.parametrize(("month", "slots"), [("2026-03", 2972), ("2026-10", 2980)])
def test_a_site_with_no_readings(month, slots):
    result = World(month).site(A, feed(annual_capacity_kw=600)).result()
    assert (result.missing_quarter_hours, result.limits, result.feeds[0].figures.peak) == (slots, (), None)


def test_an_absent_channel_is_a_warning_and_no_gap():
    world = (
        World().site(A, feed("VN", {"ean": A, "reserved_output_kw": 0})).put(A, "import", 100).put(A, "export", None)
    )
    result = world.result()
    assert [(notice.kind, notice.hold) for notice in result.notices] == [("channel_absent", None)] * 3
    assert (result.missing_quarter_hours, result.feeds[0].figures.export_kwh) == (0, None)


def test_a_replaced_meter_is_one_connection_point():
    old, new = {"ean": M1, "last_day": "2026-04-10"}, {"ean": M2, "first_day": "2026-04-11"}
    world = World().site(
        A, feed("VN", *({**each, "reserved_input_kw": 500} for each in (new, old)), reserved_input_kw=None)
    )
    world.draw(M1, 100, {"5 10:00": 520, "12 10:00": None}).draw(M2, 200, {"5 10:00": 999, "15 10:00": 530})
    assert (world.line("input_overrun").amount, world.line("input_overrun").meter) == (czk("30 * 4 * 254.260"), M1)
    assert world.line("network_use").amount == czk("(100 * 240 + 200 * 480 + 750 / 4) / 1000 * 98.61")
    assert (world.result().feeds[0].figures.reserved_input_kw, world.notices()) == (500, {})


def test_a_day_with_no_meter_in_service_is_missing():
    world = World().site(A, feed("VN", {"ean": M1, "last_day": "2026-04-10"}, {"ean": M2, "first_day": "2026-04-12"}))
    assert world.draw(M1, 1).draw(M2, 1).result().missing_quarter_hours == 96


def test_flat_losses():
    world = (
        behind({"loss_percent": 2.5}, reserved_output_kw=100).draw(A, "100.020").put(A, "export", 0, {"1 00:00": 200})
    )
    assert world.result().feeds[0].draw_w[0] == 102_521  # 100 020 × 1.025 = 102 520.5
    assert world.line("system_services").amount == czk("102.521 * 720 / 1000 * 164.24")
    assert world.line("output_overrun").amount == czk("(200 * 0.975 - 100) * 1108")
    assert "(4.7.2)" in behind({"loss_percent": "2.1"}, "VVN").refusal()


def test_losses_that_seem_to_be_in_the_readings_already():
    world = behind({"loss_percent": 4})
    raised = {f"{day} 00:00": (100 + day) * Decimal("1.04") for day in range(1, 13)}
    assert world.draw(A, "12.48", raised).notices() == {"losses_added_twice": None}
    assert world.draw(A, "12.481", raised).notices() == {}
    assert world.draw(A, 130).notices() == {}  # 125 × 1.04, but one value proves nothing
    round_numbers = {f"{day} 00:00": 16 * day for day in range(1, 13)}
    assert behind({"loss_percent": "2.4"}).draw(A, 16, round_numbers).notices() == {}  # 1.024 is 128 / 125
    assert world.draw(A, 0).notices() == {}


def test_losses_of_each_quarter_hour():
    world = behind({"rated_kva": 1000, "no_load_loss_kw": 1.1, "load_loss_kw": 10}, reserved_output_kw=0)
    world.draw(A, 0, {"1 00:00": 300, "1 00:45": None}).put(A, "export", 0, {"1 00:15": 500, "1 00:30": 1})
    world.put(A, "reactive_import", 0, {"1 00:00": 450}).put(A, "reactive_export", 0, {"1 00:00": 50})
    # 1.1 + 10 × (300² + 400²) / 1000² = 3.6 kW; an export of 500 kW loses the same; an idle one draws 1.1 kW
    assert world.result().feeds[0].draw_w[:5].tolist() == [303_600, 0, 0, 0, 1_100]
    assert world.result().feeds[0].figures.export_kwh == Decimal("496.4") / 4


def test_losses_are_exact_where_64_bits_would_overflow():
    world = behind({"rated_kva": "1999999.997", "no_load_loss_kw": "0.0004", "load_loss_kw": "7777.7771"}, "VVN")
    world.draw(A, 1_900_000).put(A, "reactive_import", 1_800_000)
    loss_w = Fraction("0.4") + Fraction("7777777.1") * (19**2 + 18**2) * 10**16 / 1_999_999_997**2
    assert world.result().feeds[0].draw_w[0] == 1_900_000_000 + int(loss_w + Fraction(1, 2))
    assert "(8.1)" in behind({"rated_kva": "0.001", "no_load_loss_kw": 1, "load_loss_kw": 1}).draw(A, 500).refusal()


@pytest.mark.parametrize(
    ("load", "percent"),
    [
        # (1 × 8000 + 10 × (500 / 1000)² × 2000) / 1 000 000
        ({"peak_kva": 500, "full_loss_hours": 2000}, "1.3"),
        # Smax = 500 / 0.8; Tmax = 2000; TΔ = 8000 × (0.2 × 0.25 + 0.8 × 0.25²) = 800; 8000 + 10 × 0.625² × 800
        ({"peak_kw": 500, "cos_phi": 0.8}, "1.1125"),
    ],
)
def test_losses_over_twelve_months(load, percent):
    year = {"energy_kwh": 1_000_000, "operating_hours": 8000, **load}
    world = behind({"rated_kva": 1000, "no_load_loss_kw": 1, "load_loss_kw": 10, "annual_load": year}).draw(A, 400)
    assert world.line("network_use").amount == czk(f"288 * (1 + {percent} / 100) * 98.61")


def test_the_method_of_losses_changes_with_a_month():
    world = behind({"2025-01": {"loss_percent": 4}, "2026-04": {"computed_loss_percent": 5}}).draw(A, 400)
    assert world.line("network_use").amount == czk("288 * 1.05 * 98.61")


@pytest.mark.parametrize(("operator", "voltage", "price"), [("egd", "VN", "254.260"), ("ceps", "VVN", "126.060")])
@pytest.mark.parametrize(
    ("feed_limit", "billed"), [(750, {M1: 30, M2: 20}), (700, {M1: 30, M2: 20}), (699, {None: 51})]
)
def test_only_the_higher_input_overrun_is_billed(operator, voltage, price, feed_limit, billed):
    meters = ({"ean": meter, "reserved_input_kw": 420} for meter in (M1, M2))
    world = World().site(A, feed(voltage, *meters, reserved_input_kw=feed_limit), operator=operator)
    world.draw(M1, 300, {"3 10:00": 450}).draw(M2, 300, {"4 10:00": 440}).down(A, {"3 10:00": 200})
    amounts = {meter: czk(f"{over_kw} * 4 * {price}") for meter, over_kw in billed.items()}
    assert {line.meter: line.amount for line in world.lines("input_overrun")} == amounts
    limits = {limit.meter: limit.amount for limit in world.result().limits if limit.kind == "input"}
    assert limits == {None: 0, M1: 0, M2: 0} | amounts


@pytest.mark.parametrize(
    ("operator", "voltage", "price"),
    [("ceps", "VVN", 521), ("egd", "VVN", 521), ("egd", "VN", 1108), ("egd", "NN", 1131)],
)
def test_output_overrun(operator, voltage, price):
    world = World().site(A, feed(voltage, {"ean": A, "reserved_output_kw": 40}), operator=operator, role="producer_2")
    world.draw(A, 0).put(A, "export", 10, {"9 12:00": "41.237"})
    assert world.line("output_overrun").amount == czk(f"1.237 * {price}")


@pytest.mark.parametrize(
    ("usual_kw", "peak_kw", "billed_kw"), [("0.3", "0.3", None), (0, 120, None), ("0.1", "0.301", "0.301")]
)
def test_a_small_export_at_nn_is_free(usual_kw, peak_kw, billed_kw):
    world = World(whole_kw=True).site(A, feed("NN", {"ean": A, "reserved_output_kw": 0}))
    world.draw(A, 0).put(A, "export", usual_kw, {"9 12:00": peak_kw})  # 120 kW for a quarter-hour is just 30 kWh
    assert world.amounts("output") == ({"output_overrun": czk(f"{billed_kw} * 1131")} if billed_kw else {})


def test_a_feed_gives_its_slots_of_service():
    (load,) = World().site(A, feed(), first_day="2026-04-03", last_day="2026-04-20").draw(A, 1).result().feeds
    assert load.in_service == range(2 * 96, 20 * 96)
