"""What an upgrade does to a month that release 0.1 issued."""

import json
import zipfile
from decimal import Decimal
from pathlib import Path

import pytest

from gridsettle.operations.folder.settle import settle
from gridsettle.reports.wording.language import language
from gridsettle.reports.wording.warnings import worded_warnings
from gridsettle.settlement.terms import Flags, Terms
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.ledger import TermsSet
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import catalogue
from gridsettle_tariffs.electricity.mends import REACH, Mend
from tests.samples import MARCH, czk, read_lines
from tests.services.settlement import first_release as old

STORED_BOOK = json.loads((Path(__file__).parents[2] / "tariffs/electricity/stored-book.json").read_text("utf-8"))
MWH = Decimal("74.3")
MENDED = {
    old.EXPORTER: ("4.59, 4.60", None),
    old.SYSTEM: ("4.31", czk(200 * Decimal("1.5") * Decimal("295.680"))),
    old.SV_TENANT: (
        "4.3",
        czk(400 * Decimal("230.551") - 400 * Decimal("217.605"))
        + czk(MWH * Decimal("98.61"))
        - czk(MWH * Decimal("124.39")),
    ),
    old.ISLAND: ("4.1", czk(Decimal("1.002") * 281823 / 31) - czk(Decimal("1.002") * 281823)),
    old.DECLARED: ("3.4", czk(Decimal("75.3") * Decimal("164.24")) - czk("164.24")),
    old.HOST: ("3.4", czk(Decimal("75.3") * Decimal("164.24")) - czk("164.24")),
    old.TSO_SYSTEM: ("2.14", -czk(50 * 521)),
}
"""The rule and the delta."""


def statements_in(folder):
    return {statement["site"]: statement for statement in read_lines(folder / "statements.jsonl")}


def mends_in(statement):
    return [text for text in statement["warnings"] if text.startswith("Corrected for a mended rule")]


def run(folder, previous, corrected=None):
    settle(old.write_month(folder / "in", corrected), "2026-03", out=folder / "out", previous=previous)
    return statements_in(folder / "out")


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    with zipfile.ZipFile(Path(old.__file__).with_suffix(".zip")) as archive:
        archive.extractall(folder)
    return folder


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory, issued):
    folder = tmp_path_factory.mktemp("upgraded")
    run(folder, issued)
    return folder / "out"


def test_a_fault_becomes_a_correction_that_names_its_rule_and_all_else_is_left_alone(issued, upgraded):
    before, after = statements_in(issued), statements_in(upgraded)
    assert {ean for ean in before if after[ean] != before[ean]} == MENDED.keys()
    for ean, (clause, delta) in MENDED.items():
        statement = after[ean]
        assert (statement["status"], statement["revision"], statement["causes"]) == ("corrected", 2, [])
        assert not any(line["causes"] for line in statement["lines"])
        assert [f"({clause})" in text for text in mends_in(statement)] == [True]
        assert delta is None or Decimal(statement["delta"]) == delta
        assert statement["price_book"] == "13/2025, amended by 15/2025"
    reactive = {line["code"]: Decimal(line["amount"]) for line in after[old.EXPORTER]["lines"]}
    assert (reactive["power_factor"], reactive["reactive_supply"]) == (0, czk(2 * Decimal("0.44")))


def test_only_the_reports_that_were_wrong_are_issued_again(issued, upgraded):
    before, after = ({path.name: path.read_bytes() for path in each.glob("part*")} for each in (issued, upgraded))
    wrong = {"part23-egd", "part23-uced", f"part24-{old.UNBOOKED}"}
    assert after.keys() - before.keys() == {f"{name}-2026-03-r2.csv" for name in wrong}
    right = {f"{name}-2026-03.csv" for name in ("part23-pre", f"part23-{old.PARK}", f"part24-{old.PARK}")}
    assert {name for name in before if after.get(name) == before[name]} == right


def test_the_warning_causes_no_further_correction(tmp_path, upgraded):
    assert run(tmp_path, upgraded) == statements_in(upgraded)
    # Another reactive value while the meter exports is other input, and changes no amount.
    assert run(tmp_path, upgraded, {old.EXPORTER: "0,500,300,100"}) == statements_in(upgraded)
    third = run(tmp_path, upgraded, {old.SV_TENANT: "101,0,0,0"})[old.SV_TENANT]
    assert (third["revision"], third["causes"], mends_in(third)) == (3, ["reading"], [])


def test_a_corrected_reading_is_the_only_cause_and_no_repricing(tmp_path, issued):
    after = run(tmp_path, issued, dict.fromkeys((old.RIGHT, old.SV_TENANT), "101,0,0,0"))
    assert (after[old.RIGHT]["causes"], mends_in(after[old.RIGHT])) == (["reading"], [])
    tenant = after[old.SV_TENANT]
    assert tenant["causes"] == ["reading"] and "(4.3)" in mends_in(tenant)[0]
    assert {line["code"]: line["causes"] for line in tenant["lines"]}["capacity_annual"] == []


def test_a_late_activation_at_a_system_is_not_put_down_to_a_mended_rule(tmp_path):
    folder = old.write_month(tmp_path / "in")
    (folder / "activations.csv").unlink()
    settle(folder, "2026-03", out=tmp_path / "first")
    after = run(tmp_path, tmp_path / "first", {old.SYSTEM: "101,0,0,0"})[old.SYSTEM]
    assert (after["revision"], mends_in(after)) == (2, [])


def test_other_prices_are_still_noticed(tmp_path):
    folder = old.write_month(tmp_path / "in")
    settle(folder, "2026-03", out=tmp_path / "first", law_as_of="2025-12-01")
    with pytest.raises(Refusal, match="other prices"):
        settle(folder, "2026-03", previous=tmp_path / "first")


def test_a_ledgers_book_from_before_is_the_shipped_one(issued):
    recorded = Terms.of(TermsSet(month="2026-03", revision=1, book=STORED_BOOK))
    assert STORED_BOOK["second_hand"] == ["15/2025"] and recorded == Flags().terms(MARCH)
    assert f"{recorded.fingerprint:08x}" == statements_in(issued)[old.RIGHT]["inputs"]["price_book"]


def test_an_issued_warning_can_still_be_said_in_czech(upgraded):
    statement = Statement.model_validate(statements_in(upgraded)[old.SYSTEM])
    assert worded_warnings(statement, (), language("cs"))[-1].text.startswith("Oprava kvůli")


def test_every_mend_has_its_charges_and_its_words():
    assert all(REACH[mend] and f"mended.{mend}" in catalogue("en") for mend in Mend)
