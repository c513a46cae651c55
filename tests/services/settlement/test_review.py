"""What is held for review, how far the hold reaches, and what lifts it."""

from decimal import Decimal

import pytest

import gridsettle
from tests.samples import BATTERY, METER, PARK, PEAK, TENANT, WORKS, bill, bill_over_input, site, write_folder

MONTH = "2026-03"


@pytest.fixture
def settled(tmp_path):
    def run(sites, loads, activations=None, **flags):
        return gridsettle.settle(write_folder(tmp_path / "in", sites, loads, activations), MONTH, **flags)

    return run


def in_review(result):
    return {name for name, reasons in result.held.items() if any("Held for review" in reason for reason in reasons)}


def park(**keys):
    return site(PARK, role="lds", feed={"reserved_input_kw": 5000}, **keys)


def test_a_value_a_thousand_times_too_high_is_priced_and_not_issued(settled):
    held = settled([site()], {WORKS: (300, 300_000)})
    [statement] = held.statements
    assert (statement.status, statement.total) == ("provisional", bill_over_input(300_000))
    assert (
        statement.warnings
        == held.held[WORKS]
        == (
            f"Held for review: VN-main draws 300000 kW at {PEAK}, where its contract reserves 2000 kW. "
            f"Correct the input, or issue it as it is with --accept {WORKS}.",
        )
    )
    [accepted] = settled([site()], {WORKS: (300, 300_000)}, accept=WORKS).statements
    assert (accepted.status, accepted.total, accepted.warnings) == ("final", bill_over_input(300_000), ())


@pytest.mark.parametrize(("peak_kw", "factor", "held"), [(6000, "", False), (6001, "", True), (6001, "4", False)])
def test_the_limit_is_a_multiple_of_the_reserved_input(settled, monkeypatch, peak_kw, factor, held):
    monkeypatch.setenv("GRIDSETTLE_REVIEW_FACTOR", factor)
    assert bool(in_review(settled([site()], {WORKS: (300, peak_kw)}))) == held


@pytest.mark.parametrize(("export_kw", "held"), [(15_000, False), (15_001, True)])
def test_export_is_held_against_the_larger_of_input_and_output(tmp_path, export_kw, held):
    plant = site(role="producer_2", feed={"meters": [{"ean": METER, "reserved_output_kw": 5000}]})
    readings = write_folder(tmp_path, [plant], {METER: (300, 301)}) / "readings.csv"
    readings.write_text(readings.read_text().replace(",301,0,", f",0,{export_kw},"))
    assert bool(in_review(gridsettle.settle(tmp_path, MONTH))) == held


def test_balancing_that_the_connection_could_not_deliver_is_held(settled):
    assert not in_review(settled([site()], {WORKS: (300, 900)}, {WORKS: 6000}))
    assert "6001 kW of downward balancing" in settled([site()], {WORKS: (300, 900)}, {WORKS: 6001}).held[WORKS][0]


def test_with_no_reserved_power_a_spike_is_held(settled):
    unlimited = site(feed={"reserved_input_kw": None})
    assert not in_review(settled([unlimited], {WORKS: (300, 1500)}))
    assert "a spike of 1501 kW" in settled([unlimited], {WORKS: (300, 1501)}).held[WORKS][0]


@pytest.mark.parametrize(("kwh", "held"), [("12816.75", False), ("12816.76", True)])
def test_more_energy_than_a_breaker_passes_is_held(settled, kwh, held):
    # 3 × 25 A × 230 V × 743 h = 12 816.75 kWh
    lds = {"ean": PARK, "operator": "cez", "role": "lds", "own_prices": {MONTH: {"NN": {"shops": {"per_mwh": 2000}}}}}
    feed = {"voltage": "NN", "nn_tariff": "shops", "breaker": {"amperes": 25, "phases": 3}}
    shop = {"ean": TENANT, "operator": PARK, "feeds": [feed], "declared": {MONTH: {"import_kwh": kwh}}}
    assert in_review(settled([lds, shop], {WORKS: (1, 1)})) == ({TENANT} if held else set())


@pytest.mark.parametrize(
    ("peak_kw", "status", "held"), [(500, "estimated", True), (500, "measured", False), (400, "estimated", False)]
)
def test_an_estimated_activation_is_held_where_it_lowers_the_amount(tmp_path, peak_kw, status, held):
    write_folder(tmp_path, [site()], {WORKS: (300, peak_kw)})
    (tmp_path / "activations.csv").write_text(
        f"ean,start,direction,delivered_kw,status\n{WORKS},{PEAK},down,80,{status}"
    )
    result = gridsettle.settle(tmp_path, MONTH)
    assert (result.statements[0].total, bool(in_review(result))) == (bill(300, peak_kw, balancing_kw=80), held)


def test_a_hold_spreads_to_the_lds_above_and_its_part_24(settled):
    sites = [park(), site(TENANT, operator=PARK), site(BATTERY, operator=PARK), site()]
    loads = {PARK: (700, 700), TENANT: (300, 300_000), BATTERY: (300, 500), WORKS: (300, 300)}
    result, part24 = settled(sites, loads, {BATTERY: 100}), f"part24-{PARK}-{MONTH}-DRAFT.csv"
    assert in_review(result) == {TENANT, PARK, part24}
    assert "300000" not in result.held[PARK][0] and f"--accept {TENANT}" in result.held[PARK][0]
    assert in_review(settled(sites, loads, {BATTERY: 100}, accept=PARK)) == {TENANT}
    assert settled(sites, loads, {BATTERY: 100}, accept=TENANT).is_final


@pytest.mark.parametrize("spiking", [PARK, TENANT])
def test_a_hold_spreads_to_the_sites_that_share_losses(settled, spiking):
    sites = [park(surcharge="losses"), site(TENANT, operator=PARK), site(BATTERY, operator=PARK)]
    loads = {PARK: (700, 700), TENANT: (300, 300), BATTERY: (300, 300)}
    loads[spiking] = loads[spiking][0], 20_000
    assert in_review(settled(sites, loads)) == {PARK, TENANT, BATTERY}


def test_what_is_issued_and_unchanged_is_left_alone_and_holds_nothing_else(settled, tmp_path):
    sites = [park(), site(TENANT, operator=PARK)]
    first = settled(sites, {PARK: (700, 700), TENANT: (300, 9000)}, accept=TENANT, out=tmp_path / "1")
    assert (
        settled(sites, {PARK: (700, 700), TENANT: (300, 9000)}, previous=tmp_path / "1").statements == first.statements
    )
    assert settled(sites, {PARK: (700, 800), TENANT: (300, 9000)}, previous=tmp_path / "1").is_final
    assert TENANT in in_review(settled(sites, {PARK: (700, 700), TENANT: (300, 9001)}, previous=tmp_path / "1"))


def test_a_correction_over_the_threshold_waits_in_either_direction(settled, tmp_path, monkeypatch):
    monkeypatch.setenv("GRIDSETTLE_REVIEW_ABOVE_CZK", str(bill(300, 600) - bill(300, 500)))
    assert settled([site()], {WORKS: (300, 500)}, out=tmp_path / "1").is_final
    assert settled([site()], {WORKS: (300, 600)}, previous=tmp_path / "1").is_final
    assert in_review(settled([site()], {WORKS: (300, 601)}, previous=tmp_path / "1")) == {WORKS}
    cancelled = [{"ean": WORKS, "cancelled": True}]
    assert in_review(settled(cancelled, {WORKS: (300, 500)}, previous=tmp_path / "1")) == {WORKS}
    [credit] = settled(cancelled, {WORKS: (300, 500)}, previous=tmp_path / "1", accept=WORKS).statements
    assert (credit.revision, credit.total, credit.delta) == (2, Decimal(0), -bill(300, 500))


def test_accepting_lifts_no_gap_and_a_mistyped_site_is_refused(settled):
    assert not settled([site()], {WORKS: (9000, None)}, accept=WORKS).is_final
    with pytest.raises(gridsettle.Refusal, match=f"No site has the EAN {PARK}"):
        settled([site()], {WORKS: (300, 300)}, accept=PARK)
