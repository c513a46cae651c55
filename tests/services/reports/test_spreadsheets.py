"""`--xlsx` and `--csv-dialect cs`."""

import csv
import io

import openpyxl
import pytest

from gridsettle.reports import workbook
from tests.services.reports.folders import HOSTILE, MARCH, PEAK, SITE, load, run, site, write


@pytest.fixture
def settled(tmp_path):
    def settling(*flags, **keys):
        write(tmp_path / "in", [site(**keys)], load(at={PEAK: 600}))
        assert run("settle", tmp_path / "in", "--month", MARCH, "--out", tmp_path / "out", *flags).status == 0
        return tmp_path / "out"

    return settling


def cells_of(sheet):
    heading, *rows = sheet.iter_rows()
    return [{title.value: cell for title, cell in zip(heading, row, strict=True)} for row in rows]


def test_amounts_are_numbers_and_eans_are_text(settled):
    book = openpyxl.load_workbook(settled("--xlsx", reference="0042") / "statements.xlsx")
    [statement], lines, [overrun] = (cells_of(book[name]) for name in ("Statements", "Lines", "Overruns"))

    # 0.5 × 252,565; 100 × 422.7345; 297.25 × 106.22; 297.25 × 164.24; the fees.
    assert [line["Amount, Kč"].value for line in lines] == [126282.50, 42273.45, 31573.90, 48820.34, 12.87]
    assert statement["Total, Kč"].value == 248963.06
    assert [overrun[name].value for name in ("Peak, kW", "Limit, kW", "Amount, Kč")] == [600, 500, 42273.45]
    assert (statement["Reference"].value, lines[0]["Clause"].value) == ("0042", "4.18")
    assert {(row["Site EAN"].value, row["Site EAN"].number_format) for row in (statement, *lines, overrun)} == {
        (SITE, "@")
    }


def test_lines_that_do_not_fit_go_on_in_further_sheets(settled, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 3)
    book = openpyxl.load_workbook(settled("--xlsx") / "statements.xlsx")

    assert book.sheetnames == ["Statements", "Lines", "Lines 2", "Lines 3", "Overruns"]
    amounts = [[line["Amount, Kč"].value for line in cells_of(sheet)] for sheet in book.worksheets[1:4]]
    assert amounts == [[126282.50, 42273.45], [31573.90, 48820.34], [12.87]]


@pytest.mark.parametrize("name", [HOSTILE, "<r><t>a</t>&</r>", "http://example.invalid"])
def test_a_name_stays_text_in_a_czech_workbook(settled, name):
    book = openpyxl.load_workbook(settled("--xlsx", "--lang", "cs", name=name) / "statements.xlsx")

    assert book.sheetnames == ["Vyúčtování", "Položky", "Překročení"]
    cells = [row["Název"] for sheet in book for row in cells_of(sheet)]
    assert {(cell.value, cell.data_type, cell.hyperlink) for cell in cells} == {(name, "s", None)}


def test_the_czech_csv_is_as_czech_excel_reads_it(settled):
    content = (settled("--csv-dialect", "cs", name="Pila; Žďár", reference="0042") / "charges.csv").read_bytes()
    overrun = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=";"))[1]

    assert content.startswith(b"\xef\xbb\xbfid;site;") and content.endswith(b"\r\n")
    assert [overrun[key] for key in ("name", "unit_price", "amount")] == ["Pila; Žďár", "422,7345", "42273,45"]
    assert [overrun[key] for key in ("site", "reference", "month", "clause")] == [
        f'="{SITE}"',
        '="0042"',
        '="2026-03"',
        '="4.24"',
    ]


@pytest.mark.parametrize(("dialect", "separator"), [("standard", ","), ("cs", ";")])
def test_a_formula_stays_text_in_either_csv(settled, dialect, separator):
    content = (settled("--csv-dialect", dialect, name=HOSTILE, reference='1"&A1&"') / "charges.csv").read_text(
        "utf-8-sig"
    )
    rows = csv.DictReader(io.StringIO(content), delimiter=separator)
    assert {(row["name"], row["reference"]) for row in rows} == {(f"'{HOSTILE}", '1"&A1&"')}
