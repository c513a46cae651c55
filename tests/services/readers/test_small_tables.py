"""The tables that are not meter data also name the numbers that they leave unread."""

from gridsettle.analysis.invoices.reading import read_invoice
from gridsettle.readers.folder import read_folder
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.months import Month
from gridsettle_contracts.summaries.writing import write_summary
from tests.services.readers.samples import METER, OTHER, write_rows


def test_sites(tmp_path):
    rows = [["Sites", 1], ["", "ean", "operator", "voltage", "annual_capacity_kw"], [7, METER, "cez", "VN", 450]]
    write_rows(tmp_path / "sites.csv", [*rows, ["", "Celkem", "", "", 450]])
    assert "sites.csv: not read: column 1; passed over as titles or totals: rows 1, 4." in read_folder(tmp_path).notes


def test_an_invoice(tmp_path):
    rows = [["charge", "quantity", "amount"], ["network_use", 12, "1274,64"], ["Celkem", "", "1274,64"]]
    (note,) = read_invoice(write_rows(tmp_path / "a.csv", rows), Month(2026, 3)).notes
    assert note.endswith("not read: 'quantity'; passed over as titles or totals: row 3.")


def test_a_received_report(tmp_path):
    column = SummaryColumn(ean=METER, power_w=[1500] * 2688, booked_w=5000)
    report = write_summary(Summary(part=24, system=OTHER, month="2026-02", columns=(column,)))
    (tmp_path / "part.csv").write_bytes(report + b"Celkem;;;;4032\r\n")
    assert "passed over as titles or totals: row 2693" in read_folder(tmp_path, sites_required=False).notes[0]
