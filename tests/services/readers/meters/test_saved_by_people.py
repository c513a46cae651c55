"""Our own readings CSV, after Excel and people have had it."""

import re
from datetime import date
from decimal import ROUND_HALF_UP, Decimal, localcontext

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gridsettle.readers.folder import read_folder
from gridsettle.readers.meters.units import KW, KWH, Scale
from gridsettle.typed_input import text_files
from gridsettle.typed_input.numbers import NumberStyle
from gridsettle_contracts.ean import check_digit
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import stamp
from tests.services.readers.samples import (
    AUTUMN_DAY,
    METER,
    day_of,
    ean,
    kw,
    local,
    note_on,
    own_rows,
    read,
    unpadded,
    values_in,
    write_rows,
    write_workbook,
)

VALUES = day_of(AUTUMN_DAY)
HEADER, *ROWS = own_rows(VALUES)


def spelled(start=stamp, power=kw, meter=METER):
    return [HEADER, *([meter, start(t), power(w)] for t, w in VALUES.items())]


def grouped(thousands, decimal):
    return lambda w: f"{Decimal(w) / 1000:,.2f}".translate({ord(","): thousands, ord("."): decimal})


FORMS = {
    "decimal commas": spelled(power=lambda w: kw(w, ",")),
    "spaces in numbers": spelled(power=grouped(" ", ",")),
    "no-break spaces": spelled(power=grouped("\u00a0", ",")),
    "thousands points": spelled(power=grouped(".", ",")),
    "thousands commas": spelled(power=grouped(",", ".")),
    "units in cells": spelled(power=lambda w: f"{kw(w, ',')} kW"),
    "Czech dates": spelled(lambda t: unpadded(local(t))),
    "Czech dates with spaces": spelled(lambda t: f"{local(t):%d. %m. %Y %H:%M:%S}"),
    "American dates": spelled(lambda t: f"{local(t):%m/%d/%Y %I:%M} {'PM' if local(t).hour > 11 else 'AM'}"),
    "Excel's day numbers": spelled(lambda t: f"{46320 + (local(t).hour * 60 + local(t).minute) / 1440:.8f}"),
    "UTC": spelled(lambda t: f"{t:%Y-%m-%d %H:%M:%S}Z"),
    "guarded EANs": spelled(meter=f'="{METER}"'),
    "letter case": [["Meter", "START", "Import [kW]"], *ROWS],
    "column order": [row[::-1] for row in (HEADER, *ROWS)],
    "titles": [["sep=;"], ['Odečty, hala 5" Žďár'], [], ["Vytvořeno", "26.10.2026 08:00"], HEADER, *ROWS],
    "a row of units": [["meter", "start", "import"], ["", "", "kW"], *ROWS],
    "empty rows": [HEADER, [], *ROWS[:50], ["", "", ""], ["  "], *ROWS[50:], [], []],
    "a totals row": [HEADER, *ROWS, ["Celkem", "", "102 000,5"]],
    "a totals row with no label": [HEADER, *ROWS, ["", "", "102000"]],
    "two exports joined": [HEADER, *ROWS[:60], HEADER, *ROWS[40:]],
    "quotes and spaces": [[f' "{cell}" ' for cell in row] for row in (HEADER, *ROWS)],
    "whole rows in one cell": [[f'"{",".join(row)}"'] for row in (HEADER, *ROWS)],
    "a column of remarks": [[*HEADER, "poznámka"], *([*row, '"a;\nb"'] for row in ROWS)],
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_like_the_clean_file(tmp_path, form):
    assert read(write_rows(tmp_path / "r.csv", FORMS[form])) == VALUES


@pytest.mark.parametrize("form", ["a column of remarks", "Czech dates", "a totals row with no label", "empty rows"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-le", "utf-16-be"])
def test_where_blocks_end_does_not_matter(tmp_path, monkeypatch, form, encoding):
    monkeypatch.setattr(text_files, "BLOCK_BYTES", 331)
    assert read(write_rows(tmp_path / "r.csv", FORMS[form], encoding=encoding)) == VALUES


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1250", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_encodings_and_separators(tmp_path, encoding, separator):
    assert read(write_rows(tmp_path / "r.txt", [["Měření"], HEADER, *ROWS], separator, encoding)) == VALUES


@pytest.mark.parametrize("encoding", ["utf-8", "cp1250"])
def test_the_first_accent_may_come_in_the_last_block(tmp_path, monkeypatch, encoding):
    monkeypatch.setattr(text_files, "BLOCK_BYTES", 331)
    text = "plain;1\n" * 200 + "Součet;Žďár\n"
    (tmp_path / "r.txt").write_bytes(text.encode(encoding))
    assert text_files.read_text(tmp_path / "r.txt", "r.txt") == text


@settings(max_examples=60, deadline=None)
@given(st.lists(st.sampled_from(["a;1;2", "a;1;", ";;", "", " ", "a", "a;1;2;3;4;5", 'a;"1\n2";3']), max_size=40))
def test_how_lines_end_does_not_matter(tmp_path_factory, rows):
    path = tmp_path_factory.mktemp("lines") / "r.csv"

    def cells(ending):
        path.write_bytes("\n".join(["x;y;z"] * 60 + rows + ["x;y;z"]).replace("\n", ending).encode())
        return pl.concat(text_files.csv_sheet(path, "r.csv").chunks()).rows()

    assert cells("\r\n") == cells("\n") == cells("\r")


def test_a_long_file_reads_alike_by_meter_and_by_time(tmp_path):
    """With decimal commas, and one value in seven estimated."""
    meters, starts = [ean(number) for number in range(60)], list(VALUES)
    power_w = {(meter, start): 1_000 * m + s for m, meter in enumerate(meters) for s, start in enumerate(starts)}
    rows = [
        [meter, stamp(start), kw(value_w, ","), "measured" if value_w % 7 else "estimated"]
        for (meter, start), value_w in power_w.items()
    ]
    for order in (rows, sorted(rows, key=lambda row: row[1])):
        write_rows(tmp_path / "r.csv", [["meter", "start", "import_kw", "status"], *order])
        series = read_folder(tmp_path, sites_required=False).series
        found = {(meter, start): w for meter in meters for start, w in values_in(series, meter).items()}
        assert found == power_w


def test_a_damaged_letter_in_a_remark_loses_no_value(tmp_path, monkeypatch):
    monkeypatch.setattr(text_files, "BLOCK_BYTES", 331)
    path = write_rows(
        tmp_path / "r.csv", [[*HEADER, "poznámka"], *([*row, "měření"] for row in ROWS)], encoding="utf-8-sig"
    )
    before, _, after = path.read_bytes().rpartition("ř".encode())
    path.write_bytes(before + b"\xc5" + after)
    assert read(path) == VALUES


def test_a_workbook(tmp_path):
    rows = [HEADER, *([METER, local(start), w / 1000] for start, w in VALUES.items())]
    assert read(write_workbook(tmp_path / "r.xlsx", s=rows)) == VALUES


def test_a_workbook_that_excel_made_of_a_csv_with_commas(tmp_path):
    assert read(write_workbook(tmp_path / "r.xlsx", s=[[",".join(row)] for row in (HEADER, *ROWS)])) == VALUES


def test_rows_with_no_separator_are_refused_and_not_passed_over(tmp_path):
    with pytest.raises(Refusal, match="not cut into cells"):
        read(write_rows(tmp_path / "r.txt", [HEADER, *ROWS], " "))


def test_an_ean_in_a_numeric_cell_is_refused_even_if_its_check_digit_survives(tmp_path):
    # One in ten numbers that end in 000 has a valid check digit, so only the cell's type shows the damage.
    survivor = next(
        n for n in range(859182477700000000, 859182477800000000, 1000) if str(n)[-1] == check_digit(str(n)[:-1])
    )
    with pytest.raises(Refusal, match="row 2: meter: Excel damaged"):
        read(write_workbook(tmp_path / "r.xlsx", s=[HEADER, [survivor, *ROWS[0][1:]]]))


@pytest.mark.parametrize(("cell", "cause"), [("#REF!", "'#REF!' is not a number"), ("=A1*2", "no saved value")])
def test_a_workbooks_error_is_not_an_empty_cell(tmp_path, cell, cause):
    with pytest.raises(Refusal, match=f"row 2: import_kw: .*{cause}"):
        read(write_workbook(tmp_path / "r.xlsx", s=[HEADER, [*ROWS[0][:2], cell]]))


@pytest.mark.parametrize("empty", ["", "-", "n/a", "NaN", "#N/A"])
def test_a_cell_with_no_value_is_missing_and_not_zero(tmp_path, empty):
    path = write_rows(tmp_path / "r.csv", [HEADER, ROWS[0], [*ROWS[1][:2], empty], ROWS[2]])
    assert len(read(path)) == 2
    assert "gaps in 1 quarter-hour" in note_on(path)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["8,59182E+17", ROWS[1][1], "1"], "Excel damaged"),
        ([METER[:-1] + "0", ROWS[1][1], "1"], "wrong check digit"),
        (["", ROWS[1][1], "1"], "the EAN is empty"),
        ([METER, "", "1"], "the stamp is empty"),
        (["", "", "1"], "a value but no stamp"),
        ([METER, "2026-10-25T00:20+02:00", "1"], "not on a quarter-hour"),
        ([METER, "29.3.2026 02:15", "1"], "does not exist"),
        ([METER, "31.2.2026 02:15", "1"], "is not a date"),
        ([METER, "01/02/2026 02:15", "1"], "its day or its month may come first"),
        ([METER, ROWS[1][1], "-1"], "is negative"),
        ([METER, ROWS[1][1], "inf"], "is not a number"),
        ([METER, ROWS[1][1], "12 34"], "is not a number"),
        ([METER, ROWS[1][1], "1,250"], "ambiguous"),
        ([METER, ROWS[1][1], "5 kWh"], "not in the column's unit"),
        ([METER, ROWS[1][1], "2000001"], "above the limit"),
        ([",".join(ROWS[1])], "a whole row in one cell"),
        ([METER, ROWS[1][1], '"1'], "a quote opens here"),
    ],
)
def test_a_fault_is_refused_with_its_row(tmp_path, row, cause):
    with pytest.raises(Refusal, match=rf"r\.csv, row 4: .*{re.escape(cause)}"):
        read(write_rows(tmp_path / "r.csv", [HEADER, ROWS[0], [], row, *ROWS[2:]]))


def test_a_decimal_comma_between_commas_is_not_cut_off(tmp_path):
    with pytest.raises(Refusal, match="row 3: has more cells than the header"):
        read(write_rows(tmp_path / "r.csv", [HEADER, ROWS[0], [*ROWS[1][:2], "412,5"]], ","))


@pytest.mark.parametrize(("heading", "cause"), [("exprot_kw", "Did you mean export_kw"), ("export", "End it in _kw")])
def test_a_column_that_was_meant_to_count_is_not_passed_over(tmp_path, heading, cause):
    with pytest.raises(Refusal, match=cause):
        read(write_rows(tmp_path / "r.csv", [[*HEADER, heading], [*ROWS[0], "5"]]))


def test_days_that_follow_each_other_tell_the_order_of_a_date(tmp_path):
    values = day_of(date(2026, 3, 1), days=2)
    rows = [HEADER, *([METER, f"{local(t):%m/%d/%Y %H:%M}", kw(w)] for t, w in values.items())]
    assert read(write_rows(tmp_path / "r.csv", rows)) == values


def test_a_flag_settles_an_ambiguous_number(tmp_path):
    path = write_rows(tmp_path / "r.csv", [HEADER, [*ROWS[0][:2], "950"], [*ROWS[1][:2], "1.250"]])
    with pytest.raises(Refusal, match="--decimal"):
        read(path)
    assert list(read(path, decimal="comma").values()) == [950_000, 1_250_000]
    assert list(read(path, decimal="point").values()) == [950_000, 1_250]


def test_half_a_watt_rounds_up_where_a_double_would_round_down(tmp_path):
    # As doubles, 1.0005 × 1000 is 1000.4999999999999, and 0.000125 kWh × 4000 is exactly half a watt.
    for heading, value, expected in (("import_kw", 1.0005, 1001), ("import_kwh", 0.000125, 1)):
        rows = [["meter", "start", heading], [*ROWS[0][:2], value]]
        assert list(read(write_rows(tmp_path / "r.csv", rows)).values()) == [expected]
        assert list(read(write_workbook(tmp_path / "r.xlsx", s=rows)).values()) == [expected]


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    st.lists(
        st.tuples(st.integers(0, 10**9), st.sampled_from(["", "5", "125", "4" + "9" * 20, "5" + "0" * 20])), min_size=1
    ),
    st.sampled_from([KW, KWH]),
    st.sampled_from(".,"),
)
def test_a_column_rounds_as_decimals_do(numbers, unit, mark):
    texts = [f"{Decimal(whole // 3).scaleb(-3):.3f}{tail}" for whole, tail in numbers]
    with localcontext(prec=60):
        expected = [int((Decimal(text) * unit.factor).quantize(1, ROUND_HALF_UP)) for text in texts]
    cells = pl.Series([text.replace(".", mark) for text in texts])
    assert Scale(unit, NumberStyle(mark)).column(cells).tolist() == expected
