"""`settle --previous`. The service's `close` issues through the same code."""

from decimal import Decimal

import pytest

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.catalogues import catalogue, template
from gridsettle_tariffs.electricity.prices.book import book_for, export_book
from tests.samples import (
    ANNUAL_PER_KW,
    METER,
    MONTHLY_PER_KW,
    NEW_METER,
    OVERRUN_PER_KW,
    PARK,
    TENANT,
    WORKS,
    bill,
    czk,
    lines_of,
    site,
)

PEAKING = {WORKS: (300, 500)}


def changes(statement):
    return {line["code"]: (Decimal(line["delta"]), line["causes"]) for line in statement["lines"] if line["causes"]}


def test_a_first_run_is_final_revision_1(settle):
    statement = settle([site(reference="4711")], PEAKING).of[WORKS]
    assert (statement["id"], statement["status"], statement["reference"]) == (f"{WORKS}/2026-03/1", "final", "4711")
    assert Decimal(statement["total"]) == Decimal(statement["delta"]) == bill(300, 500)


def test_nothing_new_gives_the_same_bytes(settle):
    first = settle([site()], PEAKING, {WORKS: 30})
    again = settle([site()], PEAKING, {WORKS: 30}, after=first)
    assert again.files == first.files
    assert all((again.out / name).read_bytes() == (first.out / name).read_bytes() for name in first.files)


def test_a_corrected_reading_takes_the_overrun_away(settle):
    first = settle([site()], PEAKING)
    second = settle([site()], {WORKS: (300, 300)}, after=first)
    statement = second.of[WORKS]
    assert (statement["revision"], statement["status"], statement["causes"]) == (2, "corrected", ["reading"])
    assert Decimal(statement["delta"]) == bill(300, 300) - bill(300, 500)
    assert changes(statement).keys() == {"capacity_overrun", "network_use", "system_services"}
    assert changes(statement)["capacity_overrun"] == (-czk(100 * OVERRUN_PER_KW), ["reading"])
    assert lines_of(statement)["capacity_overrun"]["amount"] == "0.00"
    assert settle([site()], {WORKS: (300, 300)}, after=second).of[WORKS] == statement


def test_each_line_names_its_own_cause(settle):
    first = settle([site()], PEAKING)
    statement = settle([site()], {WORKS: (301, 500)}, {WORKS: 60}, after=first).of[WORKS]
    assert changes(statement)["network_use"][1] == ["reading"]
    assert changes(statement)["capacity_overrun"][0] == -czk(60 * OVERRUN_PER_KW)
    assert "activation" in changes(statement)["capacity_overrun"][1]


def test_a_contract_is_a_cause_and_a_new_name_is_not(settle):
    first = settle([site()], PEAKING)
    assert settle([site(name="Renamed")], PEAKING, after=first).of[WORKS]["revision"] == 1
    assert changes(settle([site(capacity_kw=500)], PEAKING, after=first).of[WORKS]) == {
        "capacity_annual": (czk(100 * ANNUAL_PER_KW), ["contract"]),
        "capacity_overrun": (-czk(100 * OVERRUN_PER_KW), ["contract"]),
    }


def test_a_price_book_is_a_cause(settle, tmp_path):
    book = tmp_path / "book.yaml"
    book.write_text(export_book(book_for(Month.parse("2026-03"))).replace("252565", "253565"))
    statement = settle([site()], PEAKING, None, "--prices", book, after=settle([site()], PEAKING)).of[WORKS]
    assert changes(statement) == {"capacity_annual": (Decimal("400.00"), ["price_book"])}  # 0.4 MW × 1,000 Kč


def test_a_late_activation_flows_up_to_the_lds_and_reissues_its_reports(settle):
    sites = [site(PARK, role="lds", capacity_kw=400), site(TENANT, operator=PARK, capacity_kw=400)]
    loads = {PARK: (300, 700), TENANT: (300, 700)}
    first = settle(sites, loads, {TENANT: 100})
    second = settle(sites, loads, {TENANT: 270}, after=first)
    # 200 kW over was past the 10 % of (4.29). 30 kW over is within it, at the plain monthly price.
    assert changes(second.of[PARK]) == {
        "capacity_overrun": (-czk(200 * OVERRUN_PER_KW), ["activation"]),
        "capacity_excess": (czk(30 * MONTHLY_PER_KW), ["activation"]),
    }
    assert {f"part{part}-{PARK}-2026-03-r2.csv" for part in (23, 24)} <= set(second.files)

    third = settle(sites, loads, after=second)
    for part in (23, 24):
        rows = (third.out / f"part{part}-{PARK}-2026-03-r3.csv").read_text("utf-8-sig").splitlines()[-2972:]
        assert {cell for row in rows for cell in row.split(";")[4:]} == {"0,000"}
    assert settle(sites, loads, after=third).files == third.files


@pytest.mark.parametrize(
    "gone", [[], [{"ean": WORKS, "cancelled": True}], [site(last_day="2026-02-28")], [site(feeds=[])]]
)
def test_a_site_that_is_gone_is_corrected_to_zero_once(settle, gone):
    loads = PEAKING | {TENANT: (300, 300)}
    second = settle([site(TENANT), *gone], loads, after=settle([site(TENANT), site()], loads))
    statement = second.of[WORKS]
    assert (statement["revision"], statement["total"], Decimal(statement["delta"])) == (2, "0.00", -bill(300, 500))
    assert settle([site(TENANT), *gone], loads, after=second).of[WORKS] == statement
    assert Decimal(settle([site(TENANT), site()], loads, after=second).of[WORKS]["delta"]) == bill(300, 500)


def test_a_move_is_a_zero_by_the_old_operator_and_the_whole_by_the_new(settle):
    moved = settle([site(operator="egd")], PEAKING, after=settle([site()], PEAKING))
    zero, whole = moved.statements
    assert (zero["operator"], zero["revision"], Decimal(zero["delta"])) == ("cez", 2, -bill(300, 500))
    assert (whole["operator"], whole["revision"], whole["delta"]) == ("egd", 3, whole["total"])
    assert Decimal(lines_of(whole)["capacity_annual"]["amount"]) == czk(400 * Decimal("230.551"))


def test_each_operator_issues_its_own_side_of_a_move(settle):
    first, moved = settle([site()], PEAKING), [site(operator="egd")]
    early = settle(moved, PEAKING, None, "--as", "egd", after=first)
    assert (early.status, early.of[WORKS]["revision"]) == (3, None)
    assert "cez, has yet to correct" in early.said
    old = settle(moved, PEAKING, None, "--as", "cez", after=first)
    assert [(s["operator"], s["total"]) for s in old.statements] == [("cez", "0.00")]
    assert settle(moved, PEAKING, None, "--as", "egd", after=old).of[WORKS]["revision"] == 3


def test_a_gap_after_an_issue_is_pending_and_keeps_the_chain(settle):
    gapped = settle([site()], {WORKS: (300, None)}, after=settle([site()], PEAKING))
    assert (gapped.status, gapped.of[WORKS]["id"]) == (3, f"{WORKS}/2026-03/provisional")
    statement = settle([site()], {WORKS: (300, 450)}, after=gapped).of[WORKS]
    assert (statement["revision"], Decimal(statement["delta"])) == (2, bill(300, 450) - bill(300, 500))


def test_a_replaced_meter_is_read_up_to_its_last_day(settle):
    meters = [{"ean": METER, "last_day": "2026-03-09"}, {"ean": NEW_METER, "first_day": "2026-03-10"}]
    run = settle([site(feed={"meters": meters})], {METER: (300, 1900), NEW_METER: (300, 500)})
    assert Decimal(run.of[WORKS]["total"]) == bill(300, 500)


def test_previous_must_be_an_output_of_the_same_month(settle):
    first = settle([site()], PEAKING)
    path = first.out / "statements.jsonl"
    path.write_text(path.read_text().replace('"month":"2026-03"', '"month":"2026-02"'))
    with pytest.raises(Refusal, match="row 1: the statement is for 2026-02"):
        settle([site()], PEAKING, after=first)
    path.unlink()
    with pytest.raises(Refusal, match=r"no statements\.jsonl"):
        settle([site()], PEAKING, after=first)


def test_a_booking_for_another_month_is_no_cause(settle):
    later = site(feed={"monthly_capacity_kw": {"2026-05": 50}, "annual_capacity_kw": {"2026-01": 400, "2026-06": 900}})
    assert settle([later], {WORKS: (301, 500)}, after=settle([site()], PEAKING)).of[WORKS]["causes"] == ["reading"]


def test_a_run_of_part_23_alone_keeps_the_chain(settle):
    between = settle([site()], PEAKING, {WORKS: 60}, "--part23", after=settle([site()], PEAKING))
    statement = settle([site()], PEAKING, {WORKS: 60}, after=between).of[WORKS]
    assert (statement["revision"], Decimal(statement["delta"])) == (2, -czk(60 * OVERRUN_PER_KW))


def test_a_forgotten_price_flag_does_not_reprice_the_month(settle):
    first = settle([site()], PEAKING, None, "--law-as-of", "2025-12-01")
    with pytest.raises(Refusal, match="settled with other prices"):
        settle([site()], PEAKING, after=first)
    assert settle([site()], PEAKING, None, "--law-as-of", "2026-06-01", after=first).of[WORKS]["causes"] == [
        "price_book"
    ]


def test_rewording_a_warning_issues_no_correction(settle, monkeypatch):
    unlimited = [site(feed={"reserved_input_kw": None})]
    first = settle(unlimited, PEAKING)
    monkeypatch.setitem(catalogue("en"), "limit_absent", "Nobody knows the reserved input of {feed}.")
    monkeypatch.setattr("gridsettle_contracts.sentences.sentence.template", template.__wrapped__)  # with no cache

    assert settle(unlimited, PEAKING).of[WORKS]["warnings"] == ["Nobody knows the reserved input of VN-main."]
    again = settle(unlimited, PEAKING, after=first)
    assert (again.status, again.statements) == (0, first.statements)


def test_a_warning_that_new_input_brings_is_issued_though_no_amount_changes(settle):
    steady, lowered = ({"2025-10": kw, "2026-03": 400} for kw in (400, 500))
    first = settle([site(capacity_kw=steady)], PEAKING)
    second = settle([site(capacity_kw=lowered)], PEAKING, after=first).of[WORKS]
    assert (second["revision"], second["delta"], second["causes"]) == (2, "0.00", ["contract"])
    assert "falls within 12 months of 2025-10" in second["warnings"][0]
