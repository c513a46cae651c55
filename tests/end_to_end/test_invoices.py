"""The service's series of invoices, under a run that is cut off, runs at once, a rebuild and a restore."""

import csv

import pytest

import gridsettle
from devtools.installation import files_in
from gridsettle_contracts.messages.invoices import InvoicesIssued
from tests.end_to_end.test_backup import another
from tests.end_to_end.test_operations import empty_redis
from tests.invoiced import DAY, EANS, MONTH, NUMBERS, with_vat, write_park
from tests.services.invoicing.kit import HOSTILE


def record_of(invoice, **changes):
    return InvoicesIssued(after=0, invoices=(invoice.model_copy(update=changes),)).model_dump_json().encode()


def test_the_service_gives_the_numbers_and_bytes_of_a_folder_whatever_happens(running, tmp_path, monkeypatch):
    park = write_park(tmp_path / "park")
    options = park / "gridsettle.yaml"
    monkeypatch.setenv("GRIDSETTLE_OPTIONS", str(options))
    with running.connect() as service, gridsettle.open_folder(park) as folder:
        service.publish(park)
        for home in (folder, service):
            home.close(MONTH)
        first, second, third = folder.invoice(MONTH, out=tmp_path / "folder", date=DAY).new

        # A run was cut off after its first record. The others would leave a gap, or give a number or a bill twice.
        stale = record_of(third), record_of(second, serial=1), record_of(first, serial=2)
        running.send("ledger", record_of(first), *stale)
        assert service.invoices(MONTH) == [first]

        flags = "invoice", "--month", MONTH, "--date", DAY, "--out"
        runs = [running.start(*flags, tmp_path / name, options=options) for name in "ab"]
        printed = "".join(each.communicate()[0] for each in runs)
        assert [each.returncode for each in runs] == [0, 0]
        assert (NUMBERS[0] in printed, NUMBERS[1] in printed, HOSTILE in printed) == (False, True, True)
        assert files_in(tmp_path / "a") == files_in(tmp_path / "b") == files_in(tmp_path / "folder")

        empty_redis(running)
        service.publish(write_park(park, (100, 260, 300)), version=1)
        for home, name in ((folder, "folder"), (service, "a")):
            home.close(MONTH)
            [note] = home.invoice(MONTH, out=tmp_path / name, date="2026-04-20").new
            assert (note.number, note.type, note.total) == ("2026000004", "debit_note", with_vat(260) - with_vat(200))
        assert files_in(tmp_path / "a") == files_in(tmp_path / "folder")
    with (tmp_path / "a" / "invoices.csv").open(encoding="utf-8-sig") as file:
        assert [row["corrects"] for row in csv.DictReader(file)] == ["", "", "", NUMBERS[1]]
    assert running.messages("rejected") == []


def test_a_backup_carries_the_documents_and_one_from_a_later_month_their_counter(running, tmp_path, monkeypatch):
    park = write_park(tmp_path / "park")
    (park / "duben.csv").write_text("meter,day,high_kwh\n" + "".join(f"{ean},2026-04-30,400\n" for ean in EANS))
    monkeypatch.setenv("GRIDSETTLE_OPTIONS", str(park / "gridsettle.yaml"))
    with running.connect() as service:
        service.publish(park)
        service.close(MONTH)
        issued = service.invoice(MONTH, date=DAY).new
        running.send("ledger", record_of(issued[0], serial=4))  # it does not count, and must not in a folder either
        service.backup(tmp_path / "whole")
        service.backup(tmp_path / "april", from_="2026-04")
    with gridsettle.open_folder(tmp_path / "whole") as backup:
        assert backup.invoices(MONTH) == issued
        with pytest.raises(gridsettle.Refusal, match="backup"):
            backup.invoice(MONTH, date=DAY)
    with another(running, tmp_path) as restored:
        restored.worker().ready()
        with restored.connect() as service:
            service.restore(tmp_path / "april")
            service.unlock("2026-04")
            service.close("2026-04")
            april = service.invoice("2026-04", date="2026-05-12").new
    assert [(each.serial, each.total) for each in april] == [(4, with_vat(300)), (5, with_vat(200)), (6, with_vat(100))]
