import re
import zipfile

import pytest
import xlsxwriter
import xlwt

from gridsettle.typed_input import limits
from gridsettle.typed_input.opening import open_sheets
from gridsettle_contracts.errors import Refusal
from tests.services.readers.samples import METER, OK, at, cez_old_rows, day_of, read

HEADER = ["Datum", "+A [kW]"]
STAMPS = ["28.2.2026 0:15", "28.2.2026 0:30"]


def xls(path, cells):
    book = xlwt.Workbook()
    sheet = book.add_sheet("data")
    for (row, column), value in cells.items():
        if value == "#REF!":
            sheet.row(row).set_cell_error(column, value)
        else:
            sheet.write(row, column, value)
    book.save(path)
    return path


def xlsx(path, cells):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for (row, column), value in cells.items():
            if isinstance(value, tuple):
                sheet.write_formula(row, column, value[0], None, value[1])
            else:
                sheet.write(row, column, value)
    return path


def ods(path, *rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    body = "".join(row if row.startswith("<table:table-row") else ods_row(row) for row in rows)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="data">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return path


def ods_row(cells, times=1):
    return f'<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>'


def text(words, times=1):
    attributes = f'office:value-type="string" table:number-columns-repeated="{times}"'
    return f"<table:table-cell {attributes}><text:p>{words}</text:p></table:table-cell>"


def typed(kind, value):
    name = "value" if kind == "float" else f"{kind}-value"
    return f'<table:table-cell office:value-type="{kind}" office:{name}="{value}"/>'


def placed(rows, top=0, left=0):
    return {(r, c): cell for r, row in enumerate(rows, top) for c, cell in enumerate(row, left)}


def test_xls(tmp_path):
    values = day_of()
    rows = [[row[0], w / 1000, OK] for row, w in zip(cez_old_rows(values)[1:], values.values(), strict=True)]
    assert read(xls(tmp_path / f"{METER}.dat", placed([[*HEADER, "Status"], *rows]))) == values


def test_ods_with_cells_of_dates_and_times_and_a_million_empty_rows(tmp_path):
    row = typed("date", "2026-02-28") + typed("time", "PT00H30M00S") + typed("float", 412.5)
    empty = ods_row('<table:table-cell table:number-columns-repeated="1024"/>', 1_048_000)
    path = ods(tmp_path / f"{METER}.ods", text("Datum") + text("Čas") + text("+A [kW]"), row, empty)
    assert read(path) == {at("2026-02-28T00:15+01:00"): 412_500}


def test_an_error_in_xls_is_not_an_empty_cell(tmp_path):
    path = xls(tmp_path / f"{METER}.xls", placed([HEADER, [STAMPS[0], 1], [STAMPS[1], "#REF!"]], top=2, left=3))
    with pytest.raises(Refusal, match=r"row 5: .*'#REF!' is not a number"):
        read(path)


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ('<table:table-cell table:formula="of:=1+1"/>', "formula with no saved value"),
        (
            '<table:table-cell table:formula="of:=1/0" office:value-type="float" office:value="0" '
            'calcext:value-type="error"><text:p>#DIV/0!</text:p></table:table-cell>',
            "'#DIV/0!' is not a number",
        ),
    ],
)
def test_a_fault_in_ods_is_neither_zero_nor_empty(tmp_path, cell, said):
    with pytest.raises(Refusal, match=f"row 2: .*{said}"):
        read(ods(tmp_path / f"{METER}.ods", "".join(map(text, HEADER)), text(STAMPS[0]) + cell))


@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_an_ean_in_a_numeric_cell_is_refused(tmp_path, kind):
    header = ["meter", "start", "import_kw"]
    if kind == "xls":
        path = xls(tmp_path / "a.xls", placed([header, [float(METER), STAMPS[0], 1]]))
    else:
        path = ods(tmp_path / "a.ods", "".join(map(text, header)), typed("float", METER) + text(STAMPS[0]) + text(1))
    with pytest.raises(Refusal, match="damaged the EAN"):
        read(path)


def rewritten(path, part, pattern, replacement):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (parts | {part: re.sub(pattern, replacement, parts[part])}).items():
            archive.writestr(name, content)
    return path


def test_a_stored_zero_counts_only_if_something_calculated_it(tmp_path):
    def with_saved(*results):
        rows = [[stamp, ("=Z1*2", result)] for stamp, result in zip(STAMPS, results, strict=True)]
        return xlsx(tmp_path / f"{METER}.xlsx", placed([HEADER, *rows]))

    assert list(read(with_saved(0, 6)).values()) == [0, 6000]
    with pytest.raises(Refusal, match=r"row 2: .*formula with no saved value"):
        read(path := with_saved(0, 0))
    assert list(read(rewritten(path, "xl/workbook.xml", b'fullCalcOnLoad="1"', b"")).values()) == [0, 0]


@pytest.mark.parametrize(
    "write",
    [
        lambda path: xlsx(path, {(0, 0): 1, (999_999, 19): 1}),
        lambda path: rewritten(
            xlsx(path, {(0, 0): 1} | placed([[1] * 20], top=999_999)), "xl/worksheets/sheet1.xml", rb'<c r="\w+"', b"<c"
        ),
        lambda path: xls(path, {(0, 0): 1, (65_535, 255): 1}),
        lambda path: ods(path, ods_row(text("x", 20), 1_000_000)),
    ],
    ids=["xlsx", "xlsx whose cells have no places", "xls", "ods"],
)
def test_a_small_file_may_not_span_millions_of_cells(tmp_path, write):
    with pytest.raises(Refusal, match="mostly empty"):
        open_sheets(write(tmp_path / "book"), "book")


@pytest.mark.parametrize("write", [xlsx, xls, lambda path, cells: ods(path, ods_row(text(cells[0, 1]), len(cells)))])
def test_a_small_file_may_not_repeat_long_text(tmp_path, monkeypatch, write):
    monkeypatch.setattr(limits, "MAX_REPEATED_TEXT_BYTES", limits.MIB)
    others = {(row, 0): f"ř{row}" * (row % 700) or "a" for row in range(30)}
    assert open_sheets(write(tmp_path / "book", others | placed([["ž" * 20_000]] * 2, left=1)), "book")
    with pytest.raises(Refusal, match="repeats text in its cells"):
        open_sheets(write(tmp_path / "book", others | placed([["ž" * 20_000]] * 100, left=1)), "book")
