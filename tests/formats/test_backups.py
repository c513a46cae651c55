"""A backup from each release opens and restores whole, and reissues nothing."""

import json
import shutil

import pytest

import gridsettle
from devtools.installation import Installation
from gridsettle.store.backup_files import BACKUP_FORMAT, MANIFEST
from tests.formats.record_backup import RECORDED, REPORT, invoice
from tests.samples import BATTERY, TENANT, WORKS, reading
from tests.tenants import bill_of, state

SAMPLES = sorted(RECORDED.glob("*.zip"), key=lambda path: int(path.stem))


@pytest.fixture(params=SAMPLES, ids=lambda path: path.stem)
def backup(request, tmp_path):
    shutil.unpack_archive(request.param, tmp_path / "backup")
    return tmp_path / "backup"


def check(workspace):
    assert [each.total for each in workspace.history(TENANT, "2026-02")] == [bill_of(200), bill_of(150)]
    assert [each.total for each in workspace.history(TENANT, "2026-03")] == [bill_of(300)]
    assert [(each.serial, each.type) for each in workspace.invoices("2026-02")] == [(1, "invoice"), (3, "credit_note")]
    assert [(each.value, each.version) for each in workspace.values(WORKS, "2026-03") if each.version] == [
        (8_000_000, 5),
        (None, 1),
    ]
    assert [each.value for each in workspace.values(BATTERY, "2026-03") if each.conflict] == [299_000]
    exported = workspace.export("2026-03")
    assert {each.site for each in exported.statements if each.revision} == {WORKS, TENANT}
    assert "part23-cez-2026-03.csv" in exported.reports and workspace.runs("2026-03")[0].accepted == (WORKS,)
    assert {book.actor for book in workspace.prices_loaded()} == {"billing"}


def test_a_recorded_backup_opens(backup):
    with gridsettle.open_folder(backup) as workspace:
        check(workspace)


def test_a_recorded_backup_is_restored_and_goes_on_without_its_first_month(backup, kafka, redis_url, prefix, tmp_path):
    with Installation(kafka, redis_url, prefix, tmp_path / "whole") as service:
        service.run("restore", backup)
        service.worker().ready()
        with service.connect() as workspace:
            check(workspace)
            assert not workspace.verify().differences
            workspace.backup(tmp_path / "kept", from_="2026-03")

    with Installation(kafka, redis_url, f"{prefix}-kept", tmp_path / "later") as service:
        service.run("restore", tmp_path / "kept")
        service.worker().ready()
        # The multiplier was said in January alone, and the note for February has the last number.
        service.send("registers", state("03-31", 60, version=1))
        service.send("readings", reading(300, meter=BATTERY))
        with service.connect() as workspace:
            workspace.unlock("2026-03")
            assert service.redis.hkeys(f"{service.prefix}:receipts") == [REPORT]
            closed = workspace.close("2026-03")
            assert not closed.statements and list(closed.held) == [TENANT]
            workspace.release(TENANT, "2026-03")
            assert [each.total for each in workspace.close("2026-03").parsed_statements()] == [bill_of(400)]
            invoice(service, "2026-03")
            assert [(each.serial, each.type) for each in workspace.invoices("2026-03")] == [
                (2, "invoice"),
                (4, "debit_note"),
            ]


def test_a_restore_continues_after_an_invoice_that_the_backup_lacks(backup, kafka, redis_url, prefix, tmp_path):
    with Installation(kafka, redis_url, prefix, tmp_path) as service:
        assert "series 12026" in service.run("restore", backup, "--last-invoice", "1202600017", status=2).stderr
        service.run("restore", backup, "--last-invoice", "2026000017", "--last-invoice", "2027000002")
        counters = (each for each in service.messages("ledger") if each["kind"] == "invoice_counter")
        assert [(each["series"], each["serial"]) for each in counters] == [("2026", 17), ("2027", 2)]


def test_a_backup_of_a_newer_format_is_refused(backup):
    (backup / MANIFEST).write_text(json.dumps({"format": BACKUP_FORMAT + 1}))
    with pytest.raises(gridsettle.Failure, match="Upgrade"), gridsettle.open_folder(backup):
        pass


def test_the_newest_format_of_a_backup_is_recorded():
    assert int(SAMPLES[-1].stem) == BACKUP_FORMAT
