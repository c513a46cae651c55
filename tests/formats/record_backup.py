"""Records a backup, for every later release to open and restore: `python -m tests.formats.record_backup FORMAT`.

February is closed, invoiced and archived. March is closed and invoiced, and February then gets a credit note.
March also has an acceptance, ranks, a cancellation, a conflict, a received report, a receipt, a hold and a loaded book.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

from devtools.installation import Installation
from devtools.servers import Kafka, Redis
from tests.formats.record_folder import ISSUER, SIGNED
from tests.samples import BATTERY, MARCH, PEAK, TENANT, WORKS, activation, month_of_readings, reading, site
from tests.tenants import ADDRESS, LDS, state, tenant

RECORDED = Path(__file__).with_name("backups")
REPORT = "part23/cez/2026-03/1"


def options_in(folder):
    (folder / "options.yaml").write_text(json.dumps({"issuer": ISSUER | {"address": ADDRESS}}))
    return folder / "options.yaml"


def invoice(service, month):
    flags = "--month", month, "--date", "2026-04-10", "--out", service.folder / "invoices" / month
    return service.run("invoice", *flags, options=options_in(service.folder))


def play(service, target):
    service.worker().ready()
    march = {"first_day": "2026-03-01"}
    service.send("sites", site(**march), site(BATTERY, **march), LDS)
    service.send("sites", tenant(customers=[{"name": "Pekárna", "address": ADDRESS}]))
    service.send("registers", state("01-31", 0, multiplier=10), state("02-28", 20), state("03-31", 50))
    service.send("readings", month_of_readings(), month_of_readings(BATTERY), reading(8000, version=5))
    service.send("activations", activation(20), activation(5, 1, cancelled=True, start=MARCH.stamp_of(0)))
    with service.connect() as workspace:
        workspace.prices_load("2026", **SIGNED)
        for month in ("2026-02", "2026-03"):
            assert workspace.close(month, accept=[WORKS], **SIGNED).is_final
            invoice(service, month)
        workspace.archive("2026-02")
        service.send("registers", state("01-31", 5, multiplier=10, version=1))
        workspace.close("2026-02", **SIGNED)
        invoice(service, "2026-02")
        delivered = [20_000 * (MARCH.stamp_of(slot) == PEAK) for slot in range(MARCH.slots)]
        service.send("summaries", {"part": 23, "month": "2026-03", "columns": [{"ean": WORKS, "power_w": delivered}]})
        service.send("readings", reading(299, version=0, meter=BATTERY))
        receipt = {"status": "accepted", "at": "2026-04-07T10:00+02:00", "number": 1}
        service.send("ledger", {"format": 2, "kind": "receipt", "report": REPORT, "receipt": receipt})
        workspace.hold(TENANT, "2026-03", **SIGNED)
        workspace.backup(target)


def main():
    target = RECORDED / sys.argv[1]
    assert not target.with_suffix(".zip").exists(), "a recorded format is never recorded again"
    with (
        tempfile.TemporaryDirectory() as scratch,
        Kafka(Path(scratch, "kafka")) as kafka,
        Redis(Path(scratch, "redis")) as server,
        Installation(kafka.address, server.url, "sample", Path(scratch)) as service,
    ):
        play(service, Path(scratch, "backup"))
        shutil.make_archive(str(target), "zip", Path(scratch, "backup"))


if __name__ == "__main__":
    main()
