"""Layouts that gridsettle does not know."""

from datetime import date, datetime, timedelta

import pytest

from gridsettle.readers.folder import read_folder
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import QUARTER_HOUR
from tests.services.readers import samples
from tests.services.readers.samples import METER, at, day_of, kw, local, note_on, read, values_in, write_rows

MAPPING = f"""\
layouts:
  - files: Plant-*.csv
    meter: {METER}
    time_column: when
    date_format: DD/MM/YYYY
    stamps: end
    midnight: same_day
    time_zone: Asia/Seoul
    import_column: Used_kWh
    reactive_import_column: Lagging_kVarh
"""


@pytest.fixture
def plant(tmp_path):
    """Two days with end stamps, whose last rows say 00:00 of the day that they end. Row n holds n kWh."""
    starts = [datetime.fromisoformat("2018-03-24") + n * QUARTER_HOUR for n in range(192)]
    rows = ([f"{t:%d/%m/%Y} {t + QUARTER_HOUR:%H:%M}", n, 0.5, "Light"] for n, t in enumerate(starts))
    return write_rows(tmp_path / "plant-1.csv", [["when", "Used_kWh", "Lagging_kVarh", "Load"], *rows], ",")


def test_without_a_mapping_the_refusal_proposes_one_that_works_once_completed(plant):
    with pytest.raises(Refusal) as refusal:
        read(plant)
    proposal = str(refusal.value).partition(":\n")[2]
    completed = proposal.replace("start or end", "end").replace("the EAN", METER)
    plant.with_name("layouts.yaml").write_text(completed + "\n    midnight: same_day\n    time_zone: UTC")
    assert read(plant) == {at("2018-03-24T00:00Z") + n * QUARTER_HOUR: n * 4000 for n in range(192)}
    assert set(read(plant, Channel.REACTIVE_IMPORT).values()) == {2000}


def test_a_saved_mapping_states_the_zone_and_the_midnight(plant):
    plant.with_name("layouts.yaml").write_text(MAPPING)
    values = values_in(read_folder(plant.parent, sites_required=False).series)
    assert values == {at("2018-03-24T00:00+09:00") + n * QUARTER_HOUR: n * 4000 for n in range(192)}


@pytest.mark.parametrize("stamps", ["", "    stamps: end\n"])
def test_a_mapping_that_forgets_the_midnight_is_refused(plant, stamps):
    plant.with_name("layouts.yaml").write_text(MAPPING.replace("    stamps: end\n    midnight: same_day\n", stamps))
    with pytest.raises(Refusal, match=r"row 97: .*--midnight same_day"):
        read(plant)


def test_rows_can_be_laid_on_other_dates_and_the_note_says_so(plant):
    plant.with_name("layouts.yaml").write_text(MAPPING + "    lay_from: 2026-03-29\n")
    assert read(plant) == {at("2026-03-29T00:00+01:00") + n * QUARTER_HOUR: n * 4000 for n in range(192)}
    assert "NOT ITS OWN DATES" in note_on(plant)


def test_a_misspelt_key_or_column_is_named(plant):
    plant.with_name("layouts.yaml").write_text(MAPPING.replace("time_zone", "timezone"))
    with pytest.raises(Refusal, match=r"row 8: timezone: unknown key\. Did you mean time_zone"):
        read(plant)
    plant.with_name("layouts.yaml").write_text(MAPPING.replace("Used_kWh", "Use_kWh"))
    with pytest.raises(Refusal, match="has no column 'Use_kWh'"):
        read(plant)


def test_flags_read_a_file_with_no_header(tmp_path, run):
    rows = ([f"{local(t):%Y%m%d}", f"{local(t):%H:%M}", w] for t, w in day_of().items())
    path = write_rows(tmp_path / "dump.dat", rows)
    flags = ["--meter", METER, "--time-column", "1+2", "--import-column", "3", "--unit", "W"]
    assert run("convert", path, *flags)[1] == samples.own(tmp_path, day_of()).read_text()


def test_a_strptime_pattern_and_a_time_kept_all_year(tmp_path):
    values = day_of(date(2026, 3, 29))
    rows = ([f"{t + timedelta(hours=1):%Hh%M %Y/%j}", kw(w)] for t, w in values.items())
    path = write_rows(tmp_path / f"{METER}.csv", [["t", "P [kW]"], *rows])
    flags = {"time_column": ("t",), "import_column": "P [kW]", "date_format": "%Hh%M %Y/%j", "stamps": "start"}
    with pytest.raises(Refusal, match=r"does not exist.*--time-zone \+01:00"):
        read(path, **flags)
    assert read(path, **flags, time_zone="+01:00") == values


def test_a_mapping_can_rank_correct_or_ignore_a_portal_export(tmp_path):
    samples.cez_old(tmp_path, day_of())
    samples.pre(tmp_path, dict.fromkeys(day_of(), 4000))
    (tmp_path / "layouts.yaml").write_text("layouts: [{files: old-*, version: 1, unit: kWh}]")
    assert values_in(read_folder(tmp_path, sites_required=False).series) == {t: 4 * w for t, w in day_of().items()}
    (tmp_path / "layouts.yaml").write_text("layouts: [{files: old-*, ignore: true}]")
    assert set(values_in(read_folder(tmp_path, sites_required=False).series).values()) == {4000}


def test_a_lone_column_of_exports_is_not_taken_for_import(tmp_path):
    rows = ([f"{local(t):%d.%m.%Y %H:%M}", kw(w)] for t, w in day_of().items())
    with pytest.raises(Refusal, match='export_column: "Dodávka kW"'):
        read(write_rows(tmp_path / f"{METER}.csv", [["Datum", "Dodávka kW"], *rows]))
