"""Small tables, and the parsers of their cells."""

from datetime import date
from decimal import Decimal

import pytest

from gridsettle.typed_input.tables import parse_instant, parse_month, parse_number, read_table
from gridsettle_contracts.errors import Refusal
from tests.services.readers.samples import at, write_rows, write_workbook


def volumes(path):
    table = read_table(path, ["day", "objem_m3"], aliases={"Datum": "day"})
    return table.parse(lambda row: (row.number, row["day"].date(), row["objem_m3"].number()))


def test_csv_and_workbook_give_the_same_cells(tmp_path):
    top, bottom = [["Plyn"], [], ["Datum", "Objem [m³]"]], [["Celkem", 1235]]
    expected = [(4, date(2026, 3, 1), Decimal("1234.5")), (6, date(2026, 3, 2), Decimal("1.25"))]
    rows = [*top, ["1. 3. 2026", "1 234,5"], [], ["2.3.26", "1,250"], *bottom]
    assert volumes(write_rows(tmp_path / "a.csv", rows, encoding="utf-16")) == expected
    rows = [*top, [date(2026, 3, 1), 1234.5], [], [date(2026, 3, 2), 1.25], *bottom]
    assert volumes(write_workbook(tmp_path / "a.xlsx", first=[["x"]], second=rows)) == expected


def test_all_faulty_rows_are_refused_together(tmp_path):
    path = write_rows(tmp_path / "a.csv", [["day", "objem_m3"], ["1.3.2026", ""], ["soon", 1]])
    with pytest.raises(Refusal, match=r"row 2: objem_m3 is empty\n.*row 3: day: 'soon' is not a date"):
        volumes(path)
    with pytest.raises(Refusal, match="no header row has the columns price"):
        read_table(path, ["price"])


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1 234,5", "1234.5"),
        ("1,234.5", "1234.5"),
        ("1.234.567", "1234567"),
        ("−3", "-3"),
        ("(3)", "-3"),
        ("1E3", "1000"),
    ],
)
def test_numbers(text, number):
    assert parse_number(text) == Decimal(number)


@pytest.mark.parametrize("text", ["1,2,3", "1_000", "NaN", "1e999", "1,250", "--1", ""])
def test_what_is_no_number(text):
    with pytest.raises(ValueError, match=r"not a number|ambiguous"):
        parse_number(text)


@pytest.mark.parametrize(
    "text",
    [
        "1.4.2026",
        "31.03.2026 24:00",
        "1. dubna 2026 0:00",
        "Apr 1, 2026 12:00 AM",
        "46113",
        "2026-03-31T23:00 CET",
        "1774994400",
    ],
)
def test_stamps(text):
    assert parse_instant(text) == at("2026-04-01T00:00+02:00")


@pytest.mark.parametrize("text", ["2026-03", "2026-3", "03/2026", "Březen 2026", "2026-03-01 00:00:00"])
def test_months(text):
    assert parse_month(text).text == "2026-03"
