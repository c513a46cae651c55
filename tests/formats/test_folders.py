"""A folder's ledger from each release opens whole, and reissues nothing."""

import shutil

import pytest

import gridsettle
from gridsettle.store.database import DATABASE_FORMAT
from tests.formats.record_folder import MONTH, RECORDED, write_input
from tests.samples import TENANT, WORKS, bill
from tests.tenants import bill_of

SAMPLES = sorted(RECORDED.glob("*.zip"), key=lambda path: int(path.stem))


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_a_recorded_folder_goes_on(sample, tmp_path):
    shutil.unpack_archive(sample, tmp_path)
    with gridsettle.open_folder(tmp_path) as workspace:
        closed = workspace.close(MONTH)
        assert closed.is_final and not (closed.statements or closed.reports)
        assert workspace.history(WORKS, MONTH)[1].total == bill(300, 500, balancing_kw=20)
        assert [statement.total for statement in workspace.history(TENANT, MONTH)] == [bill_of(1000), bill_of(900)]
        assert workspace.explain(WORKS, MONTH, revision=1).result.feeds[0].draw_w.max() == 8_000_000
        assert "part23-cez-2026-03.csv" in workspace.export(MONTH, revision=1).reports
        assert workspace.runs()[0].accepted == (WORKS,) and workspace.prices_loaded()[0].actor == "billing"
        invoiced = workspace.invoice(MONTH, date="2026-04-30", site=TENANT)
        assert len(invoiced.invoices) == 2 and not invoiced.new
        with pytest.raises(gridsettle.Refusal, match="gridsettle unlock"):
            workspace.close("2026-04")

        write_input(tmp_path, 450, 800)
        closed = workspace.close(MONTH)
        third = workspace.history(WORKS, MONTH)[-1]
        assert (third.revision, third.delta) == (3, bill(300, 450, balancing_kw=20) - bill(300, 500, balancing_kw=20))
        assert list(closed.held) == [TENANT]


def test_the_newest_format_of_a_folder_is_recorded():
    assert int(SAMPLES[-1].stem) == DATABASE_FORMAT
