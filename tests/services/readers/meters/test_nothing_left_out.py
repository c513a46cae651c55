"""Every number of a meter file is read, or is named as unread."""

import json
from datetime import date

import pytest

from gridsettle.operations.folder.check import check_folder
from gridsettle.readers.folder import read_folder
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import QUARTER_HOUR, Month
from tests.services.readers import samples
from tests.services.readers.samples import METER, day_of, kw, local, note_on, read, values_in, write_rows

FEBRUARY = day_of(date(2026, 2, 1), days=28)


def table(values):
    return [["Datum", "kW"], *([f"{local(start):%d.%m.%Y %H:%M}", kw(w, ",")] for start, w in values.items())]


def saved(folder, rows):
    return write_rows(folder / f"{METER}.csv", rows)


def zeroed(values, *stretches):
    return {start: 0 if any(n in each for each in stretches) else w for n, (start, w) in enumerate(values.items())}


def first(values, count):
    return dict(list(values.items())[:count])


def cez_without_status(folder, values):
    return saved(folder, [row[:2] for row in samples.cez_old_rows(values)])


def plain_table(folder, values):
    return saved(folder, table(values))


@pytest.mark.parametrize("write", [samples.pre, cez_without_status, plain_table])
def test_zeros_that_fill_the_last_day_are_missing_and_an_earlier_outage_is_not(tmp_path, write):
    values = zeroed(day_of(days=3), range(20, 120), range(250, 288))
    path = write(tmp_path, values)
    assert read(path) == first(values, 250)
    assert "gaps in 38 quarter-hours" in note_on(path) and "trailing_zeros: measured" in note_on(path)
    assert read(path, trailing_zeros="measured") == values


@pytest.mark.parametrize(
    "stretches",
    [[range(288)], [range(100), range(104, 288)], [range(72, 120), range(168, 216), range(264, 288)]],
    ids=["unused", "backup line", "off each night"],
)
def test_the_zeros_of_a_meter_that_often_idles_are_measured(tmp_path, stretches):
    values = zeroed(day_of(days=3), *stretches)
    assert read(samples.pre(tmp_path, values)) == values


@pytest.mark.parametrize("write", [samples.own, samples.cez_old, samples.egd_workbook])
def test_last_zeros_are_measured_in_our_layout_by_a_status_or_beside_another_flow(tmp_path, write):
    values = zeroed(day_of(), range(60, 96))
    assert read(write(tmp_path, values)) == values


def test_padding_is_the_same_whichever_month_is_asked_for_and_yields_to_a_later_export(tmp_path):
    values = day_of(days=2)
    samples.pre(tmp_path, zeroed(values, range(90, 192)))
    assert values_in(read_folder(tmp_path, months=[Month(2026, 2)], sites_required=False).series) == first(values, 90)
    assert not read_folder(tmp_path, months=[Month(2026, 3)], sites_required=False).series
    samples.cez_old(tmp_path, values)
    assert values_in(read_folder(tmp_path, sites_required=False).series) == values


def test_a_mapped_table_with_an_empty_status_may_be_padded_too(tmp_path):
    values = zeroed(day_of(), range(40, 96))
    path = saved(tmp_path, [["Kdy", "Hala", "Stav"], *([*row, ""] for row in table(values)[1:])])
    assert read(path, import_column="Hala", unit="kW") == first(values, 40)


def test_values_that_go_on_below_the_stamps_are_refused(tmp_path):
    with pytest.raises(Refusal, match="row 98: values go on to row 99, but the stamps end"):
        read(saved(tmp_path, [*table(day_of()), ["", "900,5"], ["", "901,5"]]))


def test_totals_need_no_label_and_one_other_value_is_a_warning(tmp_path):
    values = day_of()
    totals = [["", kw(figure, ",")] for figure in (sum(values.values()), max(values.values()))]
    path = saved(tmp_path, table(values) + totals)
    assert read(path) == values and "below the last stamp: rows 98, 99" in note_on(path)
    assert not any("Warning" in note for note in read_folder(tmp_path, sites_required=False).notes)
    saved(tmp_path, [*table(values), ["", "5000"]])
    assert "row 98: has a value but no stamp" in read_folder(tmp_path, sites_required=False).notes[-1]
    assert "no gaps" not in note_on(path)


def test_a_reading_above_the_header_is_refused_and_another_number_is_named(tmp_path):
    header, one, *rest = samples.cez_old_rows(day_of())
    with pytest.raises(Refusal, match="row 1: is a reading, but the header is in row 2"):
        read(saved(tmp_path, [one, header, *rest]))
    assert "above the header: row 1" in note_on(saved(tmp_path, [["Kapacita", 450], header, one, *rest]))
    assert "Warning" not in read_folder(tmp_path, sites_required=False).notes[-1]
    saved(tmp_path, [["", 450], header, one, *rest])
    assert "row 1: has a value above the header" in read_folder(tmp_path, sites_required=False).notes[-1]


def test_rows_with_more_beside_them_or_with_no_value_are_not_taken_for_the_header(tmp_path):
    values = day_of()
    rows = [[*row, "", ""] for row in table(values)]
    for row in rows[1:4]:
        row[2:] = ["Platí od", "01.01.2026"]
    assert read(saved(tmp_path, rows), time_column=["1"], import_column="2") == values
    for row in rows[1:80]:
        row[1:] = ["", "", ""]
    assert read(saved(tmp_path, rows)) == dict(list(values.items())[79:])


def with_column(folder, heading, cell, row=None):
    (folder / "sites.yaml").write_text(samples.SITES)
    header, *rows = samples.own_rows(FEBRUARY)
    saved(
        folder, [[*header, heading], *([*each, cell] if row in (None, n) else each for n, each in enumerate(rows, 2))]
    )
    return check_folder(folder)


@pytest.mark.parametrize(
    ("heading", "cell", "row", "name"),
    [
        ("Hala B [kW]", "12,5", None, "'Hala B [kW]'"),
        ("Jalovina", "3", None, "'Jalovina'"),
        ("", "1 200,5", 900, "column 4"),
        ("", ";;;7", 900, "column 5"),
    ],
)
def test_an_unread_column_that_may_be_power_is_a_warning_until_it_is_let_go(tmp_path, heading, cell, row, name):
    (warning,) = with_column(tmp_path, heading, cell, row).warnings
    assert (warning.row, warning.cause) == (row or 2, f"{name} has numbers that are not read, and may be power")
    (tmp_path / "layouts.yaml").write_text('layouts: [{files: "*.csv", unread_columns: [4, 5]}]')
    report = check_folder(tmp_path)
    assert not report.warnings and not report.errors and f"not read: {name}" in " ".join(report.notes)


@pytest.mark.parametrize(("heading", "cell"), [("Cena [Kč/kWh]", "2,5"), ("Teplota", "-3"), ("Hala B [kW]", "0,0")])
def test_a_column_that_is_no_power_is_only_named(tmp_path, heading, cell):
    report = with_column(tmp_path, heading, cell)
    assert not report.warnings and f"not read: '{heading}'" in " ".join(report.notes)


def test_sharing_profiles_are_named_and_an_unknown_one_is_a_warning(tmp_path):
    answers = [samples.egd_answer(day_of(), profile) for profile in ("ICQS", "DSQC", "XYZ1")]
    (path := tmp_path / "a.json").write_text(json.dumps({"result": answers}))
    assert read(path, Channel.EXPORT) == day_of() and not read(path)
    note, warning = read_folder(tmp_path, sites_required=False).notes
    assert "ICQS of object 1 is about sharing" in note and "'XYZ1' is not read, and may be power" in warning
    path.write_text(json.dumps(answers[0]))
    assert "no metered profile" in read_folder(tmp_path, sites_required=False).notes[0]


@pytest.mark.parametrize(("count", "is_said"), [(2999, False), (3000, True)])
def test_an_answer_of_3000_values_may_be_one_page(tmp_path, count, is_said):
    path = samples.egd_api(tmp_path, first(day_of(days=32), count))
    assert ("may be one page" in note_on(path)) is is_said


def test_pres_reactive_and_supplied_power(tmp_path):
    start = samples.at("2026-02-28T00:00+01:00")
    headings = ["Spotřeba [kWh]", "Výkon [kW]", "Činná - dodávka [kWh]", "Činný - výkon [kW]"]
    headings += ["Induktivní - spotřeba [kVArh]", "Kapacitní - spotřeba [kVAr]", "Induktivní - dodávka [kVAr]"]
    stamps = [samples.unpadded(local(moment)) for moment in (start, start + QUARTER_HOUR)]
    path = saved(tmp_path, [["Počátek intervalu", "Konec intervalu", *headings], [*stamps, 10, 40, 2, 8, 5, 3, 1]])
    channels = (Channel.IMPORT, Channel.EXPORT, Channel.REACTIVE_IMPORT, Channel.REACTIVE_EXPORT)
    assert [read(path, channel)[start] for channel in channels] == [40_000, 8_000, 20_000, 3_000]
    assert "'Induktivní - dodávka [kVAr]' has numbers" in read_folder(tmp_path, sites_required=False).notes[-1]
