"""Register states in the tables that people keep."""

from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from gridsettle.readers.folder import read_folder
from gridsettle_contracts.errors import Refusal
from tests.samples import TENANT as M

EXPECTED = [(date(2026, 3, 31), Decimal(1190), Decimal(80))]
"""(1,260 - 1,200.5) × 20 and (14 - 10) × 20."""


def read(tmp_path, text, name="table.csv", encoding="utf-8"):
    (tmp_path / name).write_text(text.replace("@", M), encoding)
    return read_folder(tmp_path, sites_required=False)


def spans(inputs):
    return [(span.until, span.high_kwh, span.low_kwh) for span in inputs.registers[M].spans]


@pytest.mark.parametrize(
    "text",
    [
        "meter,day,high_kwh,low_kwh,multiplier\n@,2026-03-31,1260,14,20\n@,2026-02-28,1200.5,10,20\n",
        "Odečty\n\nEAN;Jméno;Datum;Stav VT [kWh];Stav NT [kWh];Násobitel\n"
        "@;Pekař;28. 2. 2026 24:00;1 200,5;10;20\n@;Pekař;31.3.2026 14:20;1 260;14;\n@;Pekař;30.4.2026;;;\n",
        "EAN;Datum;Tarif;Stav;Násobitel\n"
        "@;28.2.2026;VT;1200,5;20\n@;28.2.2026;NT;10;\n@;31.3.2026;NT;14;20\n@;31.3.2026;VT;1260;20\n",
        "EAN;Násobitel;Tarif;únor 2026;březen 2026;duben 2026\n@;20;VT;1200,5;1260;\n@;20;NT;10;14;\n",
        "EAN;Konstanta;Stav VT k 28.2.2026;Stav NT k 28.2.2026;VT 3/2026;NT 3/2026\n@;20;1200,5;10;1260;14\n",
        "EAN;Násobitel;28.2.2026;;31.3.2026;\n;;VT;NT;VT;NT\n@;20;1200,5;10;1260;14\n",
        "EAN;Násobitel;Tarif;46081;46112\n@;20;vysoký;1200,5;1260\n@;20;nízký;10;14\n",
        "meter,multiplier,high_kwh 2026-02,low_kwh 2026-02,high_kwh 2026-03,low_kwh 2026-03\n@,20,1200.5,10,1260,14\n",
    ],
)
def test_each_form_gives_the_same_energy(tmp_path, text):
    assert spans(read(tmp_path, text, encoding="utf-8-sig")) == EXPECTED


def test_an_exchange_in_columns_is_two_rows(tmp_path):
    text = "EAN;Výrobní číslo;28.2.2026;12.3.2026;31.3.2026\n@;77;500;530;\n@;12;;0;45\n"
    assert spans(read(tmp_path, text)) == [(date(2026, 3, 12), 30, None), (date(2026, 3, 31), 45, None)]


def test_months_alone_could_be_each_months_energy(tmp_path):
    text = "EAN;2026-02;2026-03\n@;500;530\n"
    inputs = read(tmp_path, text)
    assert not inputs.registers and "may be each month's energy" in inputs.notes[0]
    assert spans(read(tmp_path, text, "odečty.csv")) == [(date(2026, 3, 31), 30, None)]


def test_a_workbooks_days_are_read_but_its_first_days_are_ambiguous(tmp_path):
    def saved(*days):
        book = openpyxl.Workbook()
        book.active.append(["EAN", *days])
        book.active.append([M, 500, 530.25])
        book.save(tmp_path / "book.xlsx")
        return read_folder(tmp_path, sites_required=False)

    assert spans(saved(date(2026, 2, 28), date(2026, 3, 31))) == [(date(2026, 3, 31), Decimal("30.25"), None)]
    with pytest.raises(Refusal, match="what Excel makes of a month"):
        saved(date(2026, 2, 1), date(2026, 3, 1))


def test_a_workbooks_column_of_first_days_must_say_that_they_are_days(tmp_path):
    def saved(heading, first, second):
        book = openpyxl.Workbook()
        for row in (["EAN", heading, "Stav VT"], [M, first, 500], [M, second, 530]):
            book.active.append(row)
        book.save(tmp_path / "book.xlsx")
        return spans(read_folder(tmp_path, sites_required=False))

    with pytest.raises(Refusal, match=r"row 1: the dates under 'Datum' .* what Excel makes of a month"):
        saved("Datum", date(2026, 2, 1), date(2026, 3, 1))
    assert saved("Den odečtu", date(2026, 2, 1), date(2026, 3, 1)) == [(date(2026, 3, 1), 30, None)]
    assert saved("Datum", date(2026, 2, 1), date(2026, 2, 28)) == [(date(2026, 2, 28), 30, None)]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("@,2026-03-31,12o0,,", "row 3: high_kwh: '12o0' is not a number"),
        ("@,2026-03-31,-5,,", "row 3: high_kwh: Input should be greater than or equal to 0"),
        ("@,2026-03-31,5,#N/A,", "row 3: multiplier: '#N/A' is not a number"),
        ("@,2026-03-31,1000,,3", "row 3: the state has more digits"),
        ("@,2026-02-28,2,,", "row 3: the state of .* differs from that in table.csv, row 2"),
        ("@,2026-03-31,12", "row 3: the last row ends before multiplier"),
    ],
)
def test_a_bad_row_is_named(tmp_path, row, words):
    with pytest.raises(Refusal, match=words):
        read(tmp_path, f"meter,day,high_kwh,multiplier,digits\n@,2026-02-28,1,,\n{row}")


def test_a_register_that_is_neither_high_nor_low_is_refused(tmp_path):
    with pytest.raises(Refusal, match="row 3: tariff: 'dodávka' is neither VT nor NT"):
        read(tmp_path, "EAN;Datum;Tarif;Stav\n@;28.2.2026;VT;10\n@;31.3.2026;dodávka;70\n")
    inputs = read(tmp_path, "EAN;Datum;Tarif;Stav\n@;28.2.2026;C02d;10\n@;31.3.2026;C02d;70\n")
    assert spans(inputs) == [(date(2026, 3, 31), 60, None)]


def test_days_numbers_that_are_first_days_are_ambiguous(tmp_path):
    with pytest.raises(Refusal, match="what Excel makes of a month"):
        read(tmp_path, "EAN;Násobitel;46054;46082\n@;20;500;530\n")


def test_a_higher_version_replaces_or_cancels(tmp_path):
    rows = "@,2026-02-28,0,,\n@,2026-03-15,99,,\n@,2026-03-15,,1,ano\n@,2026-03-31,7,,\n@,2026-03-31,8,1,\n"
    assert spans(read(tmp_path, f"meter,day,high_kwh,version,cancelled\n{rows}")) == [(date(2026, 3, 31), 8, None)]
