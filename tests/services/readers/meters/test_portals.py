"""Each known layout, and the faults that other tools have with them."""

import json
import os
import subprocess
import sys
from datetime import date, timedelta

import pytest

from gridsettle.operations.folder.convert import read_meter_file
from gridsettle.readers.folder import read_folder
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import QUARTER_HOUR, Month
from gridsettle_tariffs.electricity.inputs.series import is_estimate
from tests.services.readers import samples
from tests.services.readers.samples import (
    AUTUMN_DAY,
    LAYOUTS,
    METER,
    OK,
    OTHER,
    SPRING_DAY,
    WINTER_DAY,
    at,
    day_of,
    note_on,
    read,
    values_in,
    write_rows,
    write_workbook,
)


@pytest.mark.parametrize("write", LAYOUTS)
@pytest.mark.parametrize(("day", "quarter_hours"), [(WINTER_DAY, 96), (SPRING_DAY, 92), (AUTUMN_DAY, 100)])
def test_every_layout_gives_the_same_watts(tmp_path, write, day, quarter_hours):
    values = day_of(day)
    assert len(values) == quarter_hours
    assert read(write(tmp_path, values)) == values


def test_the_note_gives_layout_unit_stamps_span_and_gaps(tmp_path):
    values = day_of()
    del values[at("2026-02-28T10:00+01:00")], values[at("2026-02-28T10:15+01:00")]
    assert note_on(samples.cez_old(tmp_path, values)).endswith(
        f"ČEZ Distribuce export, for {METER}; import in kW; stamps are ends, in Europe/Prague; "
        "from 2026-02-28T00:00+01:00 to 2026-03-01T00:00+01:00; "
        "gaps in 2 quarter-hours: 2026-02-28T10:00+01:00 to 2026-02-28T10:30+01:00."
    )


@pytest.mark.parametrize("write", [samples.cez_old, samples.cez_new])
def test_the_row_that_closes_a_month_is_neither_dropped_nor_moved_into_the_next(tmp_path, write):
    values = day_of(date(2026, 2, 28))
    series = read_meter_file(write(tmp_path, values)).series
    assert list(series) == [Month(2026, 2)]
    assert series[Month(2026, 2)][METER, Channel.IMPORT].values_w[-1] == values[at("2026-02-28T23:45+01:00")]


def test_a_missing_summer_row_does_not_pull_its_winter_twin_forward(tmp_path):
    values = day_of(AUTUMN_DAY)
    del values[at("2026-10-25T02:15+02:00")]
    assert read(samples.pre(tmp_path, values)) == values


def test_newest_first_keeps_the_autumn_hours_apart(tmp_path):
    values = day_of(AUTUMN_DAY)
    assert read(samples.cez_old(tmp_path, dict(reversed(values.items())))) == values


def test_a_merged_autumn_hour_is_a_gap(tmp_path):
    winter = [at("2026-10-25T02:00+01:00") + n * QUARTER_HOUR for n in range(4)]
    values = {start: w for start, w in day_of(AUTUMN_DAY).items() if start not in winter}
    assert "gaps in 4 quarter-hours: 2026-10-25T02:00+01:00" in note_on(samples.pre(tmp_path, values))


def test_energy_counts_four_times_and_only_the_metered_column_of_edc_is_read(tmp_path):
    series = read_meter_file(samples.edc(tmp_path, {at("2026-02-28T00:00+01:00"): 100_000})).series
    # -25 kWh drawn in a quarter of an hour is 100 kW, and 2.5 kWh supplied is 10 kW.
    assert list(values_in(series).values()) == [100_000]
    assert list(values_in(series, OTHER, Channel.EXPORT).values()) == [10_000]


def test_overlapping_exports_are_not_added_together(tmp_path):
    values = day_of(date(2026, 3, 1), days=3)
    samples.cez_old(tmp_path, dict(list(values.items())[:192]))
    samples.pre(tmp_path, dict(list(values.items())[96:]))
    assert values_in(read_folder(tmp_path, sites_required=False).series) == values


@pytest.mark.parametrize(
    ("status", "expected", "said"),
    [
        ("neznámá hodnota", None, "1 value marked as missing"),
        ("neplatná data", None, "1 value marked as missing"),
        ("naměřená data, výpadek napětí", 0, "no gaps"),
        ("něco nového", None, "unknown status 'něco nového' taken as missing"),
    ],
)
def test_a_zero_counts_only_if_it_was_measured(tmp_path, status, expected, said):
    rows = samples.cez_old_rows(day_of())
    rows[5][1:3] = ["0", status]
    path = write_rows(tmp_path / f"{METER}.csv", rows, encoding="cp1250")
    assert read(path).get(at("2026-02-28T01:00+01:00")) == expected
    assert said in note_on(path)


def test_a_month_whose_values_are_all_missing_is_a_gap(tmp_path):
    rows = samples.cez_old_rows(day_of(date(2026, 2, 28), days=2))
    for row in rows[97:]:
        row[1:3] = ["0", "neznámá hodnota"]
    path = write_rows(tmp_path / f"{METER}.csv", rows)
    assert "gaps in 96 quarter-hours: 2026-03-01T00:00+01:00 to 2026-03-02T00:00+01:00" in note_on(path)


def test_a_known_export_with_no_usable_value_is_not_called_unknown(tmp_path):
    rows = samples.cez_old_rows(day_of())
    for row in rows[1:]:
        row[2] = "něco nového"
    with pytest.raises(Refusal, match=r"(?s)gaps in 96 .*96 values with the unknown status.*no value that counts"):
        read_meter_file(write_rows(tmp_path / f"{METER}.csv", rows))


def test_a_layout_can_say_what_a_new_status_means(tmp_path):
    rows = samples.cez_old_rows(day_of())
    rows[5][2] = "Náhradní hodnota"
    path = write_rows(tmp_path / f"{METER}.csv", rows)
    assert read(path, statuses={"náhradní hodnota": "estimated"}) == day_of()


def test_estimates_are_kept_and_marked(tmp_path):
    answer = samples.egd_answer(day_of())
    answer["data"][0]["status"], answer["data"][1]["status"] = "G", "F"
    (tmp_path / "a.json").write_text(json.dumps([answer, samples.egd_answer(day_of(), "ISQ2")]))
    series = read_meter_file(tmp_path / "a.json").series
    imported, first = series[Month(2026, 2)][METER, Channel.IMPORT], 27 * 96
    assert imported.values_w[first : first + 2].tolist() == [800_000, -1]
    assert [is_estimate(rank) for rank in imported.slot_ranks()[[first, first + 2]]] == [True, False]
    assert values_in(series, channel=Channel.EXPORT) == day_of()


def test_rv_is_not_reactive_power(tmp_path):
    path = samples.cez_new(tmp_path, day_of())
    assert {channel for _, channel in read_meter_file(path).series[Month(2026, 2)]} == {Channel.IMPORT, Channel.EXPORT}
    assert "not read: 'Rv" in note_on(path)


def test_the_plain_column_is_read_and_a_differing_twin_is_named(tmp_path):
    header = ["Datum a čas", "Činná spotřeba přepočtená - DCC1 (kW)", "Činná spotřeba - DCC0 (kW)"]
    path = write_workbook(tmp_path / f"{METER}.xlsx", s=[header, ["1.3.2026 00:00", 104, 100]])
    assert list(read(path).values()) == [100_000]
    assert "differs from it in 1 row" in note_on(path)


def test_losses_that_may_be_in_already_are_warned_of(tmp_path):
    transformer = f"        meters: [{{ean: {METER}, transformer: {{loss_percent: 4}}}}]\n"
    (tmp_path / "sites.yaml").write_text(samples.SITES + transformer)
    samples.cez_old(tmp_path, day_of())
    assert not any("losses" in note for note in read_folder(tmp_path).notes)
    samples.cez_old(tmp_path, {start: w // 1000 * 1040 for start, w in day_of().items()})
    assert "multiple of 1.04" in read_folder(tmp_path).notes[-1]


@pytest.mark.parametrize("write", [samples.own, samples.cez_old, samples.egd_workbook])
def test_hourly_data_is_refused(tmp_path, write):
    with pytest.raises(Refusal, match="hourly values, which cannot give a quarter-hour peak"):
        read(write(tmp_path, dict(list(day_of().items())[3::4])))


def test_a_hand_edited_workbook(tmp_path):
    values = day_of()
    rows = [
        [None, samples.local(start + QUARTER_HOUR) + timedelta(seconds=n % 7 - 3), w / 1000, OK]
        for n, (start, w) in enumerate(values.items())
    ]
    data = [[f"Odběr {METER}"], [], [None, "Datum", "kW", "Status"], *rows, [None, None, 5], [None, "Max", 1240]]
    path = write_workbook(tmp_path / "odber.xlsx", notes=[["Ask about the invoice"]], data=data)
    assert read(path) == values
    note = note_on(path)
    assert "stamps are ends" in note and "below the last stamp: row 100" in note and "sheet notes: not recog" in note


def test_stamps_that_could_be_either_end_need_a_flag(tmp_path):
    values = dict(list(day_of().items())[10:30])
    path = write_workbook(
        tmp_path / f"{METER}.xlsx", s=[["Datum", "kW"], *([samples.local(t), w / 1000] for t, w in values.items())]
    )
    with pytest.raises(Refusal, match="--stamps start or --stamps end"):
        read(path)
    assert read(path, stamps="start") == values


def test_a_file_with_no_ean_asks_for_one(tmp_path):
    path = samples.cez_old(tmp_path, day_of()).rename(tmp_path / "export.csv")
    with pytest.raises(Refusal, match="Put the EAN in the file's name"):
        read(path)
    assert read(path, meter=METER) == day_of()


def test_the_result_does_not_depend_on_the_hosts_zone_or_locale(tmp_path, run):
    path = samples.cez_new(tmp_path, day_of(AUTUMN_DAY))
    host = os.environ | {"TZ": "Pacific/Auckland", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-c", "from gridsettle.cli.main import main; main()", "convert", path]
    assert (
        subprocess.run(command, env=host, capture_output=True, text=True, check=True).stdout == run("convert", path)[1]
    )
