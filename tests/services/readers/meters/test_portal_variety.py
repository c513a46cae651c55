"""The portals' files in their less usual forms."""

import json
from datetime import timedelta
from itertools import permutations

import pytest

from gridsettle.readers.folder import read_folder
from gridsettle.readers.meters.layouts import Layout
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import QUARTER_HOUR, Month
from gridsettle_tariffs.electricity.inputs.series import is_estimate
from tests.services.readers import samples
from tests.services.readers.samples import METER, OK, OTHER, day_of, kw, local, note_on, read, values_in, write_rows

START = samples.at("2026-02-28T00:00+01:00")


def saved(folder, rows):
    return write_rows(folder / f"{METER}.csv", rows)


def stamped(values, shift=timedelta()):
    return [[f"{local(start + shift):%d.%m.%Y %H:%M}", kw(w, ",")] for start, w in values.items()]


@pytest.mark.parametrize(
    ("header", "shift", "stamps"),
    [(["Datum a čas", "Činná spotřeba (kW)"], QUARTER_HOUR, "end"), (["Datum", "+A/1 [kW]"], timedelta(), "start")],
)
def test_stamps_that_speak_against_the_headings_need_a_flag(tmp_path, header, shift, stamps):
    path = saved(tmp_path, [header, *stamped(day_of(), shift)])
    with pytest.raises(Refusal, match=f"look like {stamps}s. Say which: --stamps"):
        read(path)
    assert read(path, stamps=stamps) == day_of()
    assert values_in(read_folder(tmp_path, layout=Layout(stamps=stamps), sites_required=False).series) == day_of()


def test_24_00_is_no_start(tmp_path):
    rows = [["Datum a čas", "Činná spotřeba (kW)"], ["28.2.2026 23:45", 1], ["28.2.2026 24:00", 2]]
    with pytest.raises(Refusal, match="from 23:45 to 24:00, look like ends"):
        read(saved(tmp_path, rows))


@pytest.mark.parametrize(
    "headings", [("a+", "a-"), ("A+ [kW]", "A- [kW]"), ("Spotřeba [kw]", "Přetoky [kw]"), ("Spot?eba kW", "P?etoky kW")]
)
def test_cezs_other_headings(tmp_path, headings):
    values = dict(list(day_of().items())[10:30])
    header = [cell for heading in headings for cell in ("Datum", heading, "Status")]
    path = saved(tmp_path, [header, *([end, w, OK, end, 7, OK] for end, w in stamped(values, QUARTER_HOUR))])
    assert read(path) == values
    assert read(path, Channel.EXPORT) == dict.fromkeys(values, 7000)


@pytest.mark.parametrize("write", [samples.cez_old, samples.pre])
def test_accents_that_were_lost_for_good(tmp_path, write):
    path = write(tmp_path, day_of())
    path.write_text(path.read_bytes().decode("ascii", "replace"), "utf-8")
    assert read(path) == day_of()


@pytest.mark.parametrize("wrap", [lambda table: table, lambda table: {"log": "x" * 9000, "body": [{"data": table}]}])
def test_cezs_json(tmp_path, wrap):
    values = day_of()
    rows = [{"7": {"v": end}, "8": {"v": w, "s": 1}} for end, w in stamped(values, QUARTER_HOUR)]
    rows[0]["8"]["s"], rows[1]["8"]["s"] = 2, 99
    columns = [{"id": "7", "name": "Datum"}, {"id": "8", "name": "+A/5", "unit": "kW"}]
    table = {"columns": columns, "values": rows, "statuses": {"1": {"n": OK}, "2": {"n": "neplatná data"}}}
    (path := tmp_path / f"{METER}.json").write_text(json.dumps(wrap(table)))
    assert read(path) == dict(list(values.items())[2:])
    assert "unknown status '99'" in note_on(path)


def answer(status, power_w):
    found = samples.egd_answer({START: power_w})
    found["data"][0]["status"] = status
    return found


@pytest.mark.parametrize("in_one_sheet", [False, True])
def test_a_final_substitute_replaces_temporary_ones_in_any_order(tmp_path, in_one_sheet):
    for answers in permutations([answer("G", 8000), answer("G", 4000), answer("B", 6000)]):
        if in_one_sheet:
            answers = [answers[0] | {"data": [each["data"][0] for each in answers]}]
        for number, each in enumerate(answers):
            (tmp_path / f"{number}.json").write_text(json.dumps(each))
        series = read_folder(tmp_path, sites_required=False).series
        assert values_in(series) == {START: 6000}
        assert is_estimate(series[Month(2026, 2)][METER, Channel.IMPORT].slot_ranks().max())


@pytest.mark.parametrize("status", ["G", "B"])
def test_two_substitutes_of_one_kind_still_conflict(tmp_path, status):
    (path := tmp_path / "a.json").write_text(json.dumps([answer(status, 8000), answer(status, 4000)]))
    with pytest.raises(Refusal, match="conflict"):
        read(path)


@pytest.mark.parametrize(("status", "said"), [("IU021", "1 value estimated"), ("IU014", "1 value marked as missing")])
def test_egds_older_codes(tmp_path, status, said):
    (path := tmp_path / "a.json").write_text(json.dumps([answer(status, 8000), samples.egd_answer(day_of(), "ISQ2")]))
    assert said in note_on(path)


@pytest.mark.parametrize("heading", [f"{OTHER}-{METER}", f"OUT-{METER}-O"])
def test_shared_energy_is_not_offered_as_import(tmp_path, heading):
    rows = [["Datum", "Cas od", "Cas do", heading], ["28.02.2026", "00:00", "00:15", "1,5"]]
    with pytest.raises(Refusal, match="holds shared energy"):
        read(saved(tmp_path, rows))


def test_a_serial_number_gives_way_to_a_stated_ean_but_a_damaged_ean_does_not(tmp_path):
    def with_meter(text):
        return write_rows(tmp_path / "a.csv", [["Od", "kW", "Meter"], *([*row, text] for row in stamped(day_of()))])

    assert read(with_meter("7700123"), meter=METER) == day_of()
    with pytest.raises(Refusal, match="Excel damaged"):
        read(with_meter("8,59182E+17"), meter=METER)


@pytest.mark.parametrize("header", [["Datum", "kW"], ["Datum", "+A [kW]"], ["start", "import_kw"]])
@pytest.mark.parametrize(("minutes", "said"), [(5, "in 5 minutes"), (10, "in 10 minutes"), (60, "hourly values")])
def test_another_step_is_named_though_the_clocks_change(tmp_path, header, minutes, said):
    rows = ([f"29.03.2026 {n // 60}:{n % 60:02}", 5] for n in range(0, 600, minutes))
    with pytest.raises(Refusal, match=said) as refusal:
        read(saved(tmp_path, [header, *rows]))
    assert len(refusal.value.problems) == 1
