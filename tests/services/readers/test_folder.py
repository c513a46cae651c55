"""A whole folder: merging, what is named in the notes, and what is refused."""

import random
from datetime import date

import numpy as np
import pytest

from gridsettle.readers.folder import Layout, read_folder
from gridsettle.typed_input import text_files
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.months import Month
from gridsettle_contracts.summaries.writing import write_summary
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, UNSET, Series, rank_of
from tests.services.readers import samples
from tests.services.readers.samples import METER, OTHER, SITES, at, day_of, values_in, write_rows

MARCH = Month(2026, 3)
FIRST, SECOND = MARCH.stamp_of(0), MARCH.stamp_of(1)
RANKED = ["meter", "start", "import_kw", "export_kw", "status", "version", "cancelled"]
ACTIVATIONS = ["ean", "start", "direction", "delivered_kw"]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "sites.yaml").write_text(SITES)
    return tmp_path


def part_23(power_w=1000, system=None):
    column = SummaryColumn(ean=METER, power_w=[power_w] * MARCH.slots)
    return write_summary(Summary(part=23, system=system, month="2026-03", columns=(column,)))


@pytest.mark.parametrize("seed", range(4))
def test_rows_merge_as_messages_do_in_any_order(folder, monkeypatch, seed):
    monkeypatch.setattr(text_files, "BLOCK_BYTES", 2000)
    chance, rows = random.Random(seed), []
    expected = {meter: Series.empty(MARCH.slots) for meter in (METER, OTHER)}
    for _ in range(300):
        meter, slot, version = chance.choice([METER, OTHER]), chance.randrange(40), chance.randrange(3)
        kind = chance.choice(["measured", "measured", "estimated", "cancelled"])
        rank = rank_of(version, estimated=kind == "estimated", cancelled=kind == "cancelled")
        power_kw = slot * 20 + rank
        expected[meter].merge(slot, np.array([CANCELLED if kind == "cancelled" else power_kw * 1000], np.int32), rank)
        status = "estimated" if kind == "estimated" else ""
        rows.append([meter, MARCH.stamp_of(slot), power_kw, "", status, version, kind == "cancelled"])
    write_rows(folder / "a.csv", [RANKED, *rows[:200]])
    write_rows(folder / "b.csv", [RANKED, *rows[200:]])
    series = read_folder(folder).series[MARCH]
    assert set(series) == {(METER, Channel.IMPORT), (OTHER, Channel.IMPORT)}
    for meter, wanted in expected.items():
        assert series[meter, Channel.IMPORT].values_w.tolist() == wanted.values_w.tolist()
        assert series[meter, Channel.IMPORT].slot_ranks().tolist() == wanted.slot_ranks().tolist()


def test_a_cancellation_empties_the_channels_that_it_has_a_number_for_or_else_all(folder):
    rows = [[METER, start, 5, 6, "", 0, ""] for start in (FIRST, SECOND)]
    rows += [[METER, FIRST, 0, "", "", 0, "true"], [METER, SECOND, "", "", "", 0, "ano"]]
    write_rows(folder / "a.csv", [RANKED, *rows])
    series = read_folder(folder).series[MARCH]
    assert series[METER, Channel.IMPORT].values_w[:3].tolist() == [CANCELLED, CANCELLED, UNSET]
    assert series[METER, Channel.EXPORT].values_w[:2].tolist() == [6000, CANCELLED]


def test_a_conflict_names_both_places_until_a_higher_version_settles_it(folder):
    write_rows(folder / "a.csv", [RANKED, [METER, FIRST, 1], [METER, SECOND, 7]])
    write_rows(folder / "b.csv", [RANKED, [METER, SECOND, 8]])
    with pytest.raises(Refusal, match=r"b.csv, row 2: conflict: .* is 8 kW here, but 7 kW in a.csv, row 3"):
        read_folder(folder)
    write_rows(folder / "c.csv", [RANKED, [METER, SECOND, 9, "", "", 1]])
    assert list(values_in(read_folder(folder).series).values()) == [1000, 9000]


def test_a_conflict_within_one_file(folder):
    write_rows(folder / "a.csv", [RANKED, [METER, FIRST, 25], [METER, FIRST, 25], [METER, FIRST, 100]])
    with pytest.raises(Refusal, match=r"a.csv, row 4: .* in a.csv, row 2. One is four times the other"):
        read_folder(folder)


def test_activations_keep_their_directions_apart(folder):
    write_rows(folder / "a.csv", [ACTIVATIONS, [METER, FIRST, "Down", "180,5"], [METER, FIRST, "UP", 20]])
    series = read_folder(folder).series
    assert values_in(series, channel=Channel.DOWN) == {at(FIRST): 180_500}
    assert values_in(series, channel=Channel.UP) == {at(FIRST): 20_000}


def test_one_activation_in_the_autumn_hour_needs_its_offset(folder):
    write_rows(folder / "a.csv", [ACTIVATIONS, [METER, "25.10.2026 02:15", "down", 180]])
    with pytest.raises(Refusal, match="row 2: this time comes twice"):
        read_folder(folder)


def test_only_the_wanted_months_are_kept(folder):
    samples.own(folder, day_of(date(2026, 2, 28), days=2))
    (folder / "ceps.csv").write_bytes(part_23())
    inputs = read_folder(folder, months=[Month(2026, 2)])
    assert values_in(inputs.series) == day_of(date(2026, 2, 28))
    assert inputs.summaries == []


def test_balancing_needs_no_sound_readings(folder):
    write_rows(folder / "a.csv", [ACTIVATIONS, [METER, FIRST, "down", 180]])
    write_rows(folder / "r.csv", [RANKED, [METER, FIRST, "broken"]])
    assert list(read_folder(folder, balancing_only=True).series[MARCH]) == [(METER, Channel.DOWN)]


def test_only_lock_files_and_the_output_go_unnamed(folder):
    for name in ("~$a.xlsx", "out/charges.csv", "invoice.pdf", "readme.txt", ".hidden.csv", "old/book.yaml"):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text('"To do: ask about March')
    write_rows(folder / "spot.csv", [["start", "EUR/MWh"], [FIRST, 90], [SECOND, 91]])
    named = {note.partition(":")[0] for note in read_folder(folder, exclude=[folder / "out"]).notes}
    assert named == {"sites.yaml", "invoice.pdf", "readme.txt", ".hidden.csv", "old/book.yaml", "spot.csv"}


def test_earlier_output_is_not_taken_for_received_reports(folder):
    (folder / "old").mkdir()
    (folder / "old/part23-cez-2026-03.csv").write_bytes(part_23())
    assert [summary.part for summary in read_folder(folder).summaries] == [23]
    (folder / "old/statements.jsonl").touch()
    inputs = read_folder(folder)
    assert inputs.summaries == []
    assert "old/: gridsettle's own output, so not read." in inputs.notes


def test_the_latest_revision_of_a_report_stands_and_equal_ones_must_agree(folder):
    (folder / "a.csv").write_bytes(part_23(1000))
    (folder / "b.csv").write_bytes(part_23(2000, system="8591824999998"))
    with pytest.raises(Refusal, match=r"b\.csv: Part 23 of cez for 2026-03 is also in a\.csv"):
        read_folder(folder)
    (folder / "b.csv").rename(folder / "b-r2.csv")
    assert [(s.version, s.columns[0].power_w[0]) for s in read_folder(folder).summaries] == [(2, 2000)]


def test_the_problems_of_all_files_come_at_once_and_are_capped(folder):
    write_rows(folder / "a.csv", [RANKED, *([METER, FIRST, f"x{n}"] for n in range(5000))])
    write_rows(folder / "b.csv", [["Zeit", "P1", "P2"], ["1.3.2026 00:15", 1, 2], ["1.3.2026 00:30", 1, 2]])
    (folder / "c.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(100))
    with pytest.raises(Refusal) as refusal:
        read_folder(folder)
    assert [problem.file for problem in refusal.value.problems] == ["a.csv"] * 21 + ["b.csv", "c.xls"]


def test_flags_leave_known_layouts_alone(folder):
    samples.own(folder, day_of())
    write_rows(folder / f"{OTHER}.csv", [["Zeit", "P"], ["1.3.2026 00:15", 1], ["1.3.2026 00:30", 2]])
    series = read_folder(folder, layout=Layout(import_column="P", unit="kWh", stamps="end")).series
    assert values_in(series) == day_of()
    assert values_in(series, OTHER) == {at(FIRST): 4000, at(SECOND): 8000}


def test_progress_rises_to_the_total(folder):
    samples.own(folder, day_of())
    heard = []
    read_folder(folder, progress=lambda done, total: heard.append((done, total)))
    total = sum(path.stat().st_size for path in folder.iterdir())
    assert heard == sorted(heard) and heard[-1] == (total, total)


def test_a_folder_needs_sites(tmp_path):
    with pytest.raises(Refusal, match="gridsettle init"):
        read_folder(tmp_path)


def test_flags_for_one_file_do_not_turn_anothers_numbers_or_dates_round(folder):
    write_rows(folder / "a.csv", [RANKED, [METER, "1.3.2026 00:00", "412.125"]], ",")
    samples.write_workbook(folder / "b.xlsx", s=[RANKED, [METER, SECOND, 412.125]])
    write_rows(folder / "c.csv", [RANKED, [OTHER, "03/01/2026 00:00", "1.250"], [OTHER, "03/01/2026 00:15", 950]])
    series = read_folder(folder, layout=Layout(decimal="comma", date_format="MM/DD/YYYY")).series
    assert values_in(series) == {at(FIRST): 412_125, at(SECOND): 412_125}
    assert values_in(series, OTHER) == {at(FIRST): 1_250_000, at(SECOND): 950_000}


def test_readings_with_a_column_of_voltage_are_not_sites(folder):
    write_rows(folder / "a.csv", [["ean", "voltage", "start", "import_kw"], [METER, "VN", FIRST, 5]])
    assert values_in(read_folder(folder).series) == {at(FIRST): 5000}
