"""Parts 23 and 24 as CSV: written to the byte, and read again in the forms that other systems write."""

import codecs
import re
from datetime import timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gridsettle.readers.folder import read_folder
from gridsettle.readers.summaries.files import read_summary
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.months import Month
from gridsettle_contracts.summaries.writing import write_summary
from tests.services.readers.samples import METER, OTHER, ean, write_workbook

LDS = ean(9)


def powers(month, by_slot):
    return [by_slot.get(slot, 0) for slot in range(Month.parse(month).slots)]


def part_23(month="2026-10", by_slot=None):
    column = SummaryColumn(ean=METER, power_w=powers(month, by_slot or {1: 1_250_500, 2313: 7000, 2317: 9000}))
    return Summary(part=23, system="8591824999998", month=month, columns=(column,))


def part_24():
    columns = (
        SummaryColumn(ean=METER, power_w=powers("2026-03", {0: 800_000}), booked_w=500_000),
        SummaryColumn(ean=OTHER, power_w=powers("2026-03", {0: 1}), booked_w=20_500),
    )
    return Summary(part=24, system=LDS, month="2026-03", columns=columns, balancing_w=powers("2026-03", {0: 300_000}))


def text_of(summary):
    return write_summary(summary).decode("utf-8-sig")


def reread(folder, text, name="received.csv", encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return read_summary(folder / name)


def without_zero_rows(text):
    return re.sub(r"(?m)^[0-9].*;[0-9]+(;0,000)+\r\n", "", text)


def test_part_23_to_the_byte():
    content = write_summary(part_23())
    lines = content.removeprefix(codecs.BOM_UTF8).decode().split("\r\n")
    assert content.startswith(codecs.BOM_UTF8) and len(lines) == 3 + 31 * 96 + 4 + 1
    assert lines[0].startswith("Datum;Čas;Časová zóna;EAN distribuční soustavy;EAN pro odběr elektřiny")
    assert lines[1:5] == [
        f";;;;{METER}",
        ";;;;Dodaný výkon SVR v záporném směru [kW]",
        "01.10.2026;00:00;CEST;8591824999998;0,000",
        "01.10.2026;00:15;CEST;8591824999998;1250,500",
    ]
    assert [line for line in lines if line.startswith("25.10.2026;02:15")] == [
        "25.10.2026;02:15;CEST;8591824999998;7,000",
        "25.10.2026;02:15;CET;8591824999998;9,000",
    ]


def test_part_24_sums_as_its_footnotes_say_and_sorts_its_sites():
    summary = part_24()
    lines = text_of(summary.model_copy(update={"columns": summary.columns[::-1]})).splitlines()
    # Bookings: 500 + 20.5. Total: 300 + 800 + 0.001.
    assert lines[1:3] == [f";;;;;;{METER};{OTHER}", ";;;;520,500;;500,000;20,500"]
    assert lines[4] == f"01.03.2026;00:00;CET;{LDS};1100,001;300,000;800,000;0,001"


@st.composite
def summaries(draw):
    part, month = draw(st.sampled_from([23, 24])), draw(st.sampled_from(["2026-02", "2026-03", "2026-07", "2026-10"]))
    values = st.dictionaries(st.integers(0, 2687), st.integers(0, 2_000_000_000), max_size=4)
    bookings = st.none() | st.integers(0, 10**9) if part == 24 else st.none()
    columns = tuple(
        SummaryColumn(ean=ean(n), power_w=powers(month, draw(values)), booked_w=draw(bookings))
        for n in range(draw(st.integers(0, 3)))
    )
    return Summary.model_construct(
        part=part,
        system=draw(st.sampled_from([None, LDS, "8591824999998"])),
        month=month,
        version=draw(st.integers(1, 12)),
        columns=columns,
        balancing_w=powers(month, draw(values)) if part == 24 else None,
    )


@settings(derandomize=True, max_examples=30, deadline=None, database=None)
@given(summary=summaries())
def test_what_is_written_is_read_again(tmp_path_factory, summary):
    path = tmp_path_factory.mktemp("report") / f"report-r{summary.version}.csv"
    path.write_bytes(write_summary(summary))
    assert read_summary(path) == summary


FORMS = {
    "points": lambda text: re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text),
    "more decimals": lambda text: re.sub(r"(,[0-9]{3})", r"\g<1>00", text),
    "fewer decimals": lambda text: text.replace(",000", "").replace(",500", ",5"),
    "only rows that are not zero": without_zero_rows,
    "empty cells for zero": lambda text: text.replace(";0,000", ";"),
    "footnote marks": lambda text: text.replace("[kW]", "[kW] 2)") + "\r\nPoznámky:\r\n1) Souhrnná kapacita je součet.",
    "CET all year": lambda text: text.replace("CEST", "CET"),
    "CEST all year": lambda text: text.replace("CET", "CEST"),
    "a title and Unix line ends": lambda text: "Souhrnná informace\n\n" + text.replace("\r\n", "\n"),
    "tabs": lambda text: text.replace(";", "\t"),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("summary", [part_23(), part_23("2026-07"), part_24()], ids=["October", "July", "March"])
def test_other_systems_forms(tmp_path, summary, form):
    assert reread(tmp_path, FORMS[form](text_of(summary)), encoding="cp1250") == summary


def test_a_report_saved_as_a_workbook(tmp_path):
    rows = [line.split(";") for line in without_zero_rows(text_of(part_24())).splitlines()]
    rows[4][:2] = [Month(2026, 3).first_day, timedelta(0)]
    rows[4][4:] = [1100.001, 300, 800, 0.001]
    assert read_summary(write_workbook(tmp_path / "a.xlsx", s=rows)) == part_24()


@pytest.mark.parametrize("month", ["2026-03", "2026-07", "2026-10"])
def test_winter_time_kept_all_year(tmp_path, month):
    summary = part_23(month)
    lines = text_of(summary).splitlines()
    for slot, line in enumerate(lines[3:]):
        lines[3 + slot] = (
            f"{Month.parse(month).start_of(slot) + timedelta(hours=1):%d.%m.%Y;%H:%M};CET;{line.split(';', 3)[3]}"
        )
    assert reread(tmp_path, "\n".join(lines)) == summary


def test_a_few_rows_that_say_cet_in_summer_are_ambiguous_until_the_user_says(tmp_path):
    summary = part_23("2026-07", {500: 7000})
    with pytest.raises(Refusal, match="an hour apart"):
        reread(tmp_path, without_zero_rows(text_of(summary)).replace("CEST", "CET"))
    (tmp_path / "layouts.yaml").write_text("layouts: [{files: received.csv, time_zone: Europe/Prague}]")
    assert read_folder(tmp_path, sites_required=False).summaries == [summary]


def test_a_single_row_in_the_autumn_hour_does_not_prove_winter_time(tmp_path):
    summary = part_23("2026-10", {500: 7000, 2313: 7000})
    with pytest.raises(Refusal, match="an hour apart"):
        reread(tmp_path, without_zero_rows(text_of(summary)).replace("CEST", "CET"))


def test_a_report_with_no_rows_takes_its_month_from_its_name(tmp_path):
    text = "".join(text_of(part_23()).splitlines(keepends=True)[:3])
    assert reread(tmp_path, text, "svr-2026-02.csv").columns[0].power_w == [0] * 28 * 96
    with pytest.raises(Refusal, match="its month is not known"):
        reread(tmp_path, text)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1100,001", "1100,002", "row 5: the total is 1100.002 kW, but its columns add up to 1100.001 kW"),
        ("520,500", "520,000", "row 3: the summed booking is '520,000', but the sites' bookings add up to 520.5 kW"),
        (";800,000", ";n/a", "row 5: column 7: 'n/a' is not a number"),
        (";800,000", ";-800,000", "row 5: column 7: '-800,000' is negative"),
        ("01.03.2026;00:15", "01.03.2026;00:00", "row 6: 2026-03-01T00:00+01:00 is also in row 5"),
        ("01.03.2026;00:15", "01.04.2026;00:15", "is not in 2026-03"),
        (OTHER, METER, f"row 2: column 8: {METER} has two columns"),
        (OTHER, "", "row 2: column 8: '' is not an EAN"),
        (OTHER, "8,59182E+17", "row 2: column 8: Excel damaged"),
        ("Odebraný výkon [kW]", "Odebraný výkon [MW]", "row 4: the decree asks for kW, not MW"),
    ],
)
def test_a_fault_is_refused_with_its_row(tmp_path, old, new, message):
    with pytest.raises(Refusal, match=re.escape(message)):
        reread(tmp_path, text_of(part_24()).replace(old, new, 1))


def test_a_draft_is_refused(tmp_path):
    with pytest.raises(Refusal, match="is a draft"):
        reread(tmp_path, text_of(part_24()), "part24-r2-DRAFT.csv")
