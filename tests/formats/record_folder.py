"""Records a folder with its ledger, for every later release to open: `python -m tests.formats.record_folder FORMAT`.

March is closed twice. It has an accepted peak, an activation, a tenant with a register, a hold and a loaded book.
The tenant has an invoice and a credit note. April is locked.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import gridsettle
from tests.samples import PARK, TENANT, WORKS, site, write_folder
from tests.tenants import ADDRESS, tenant

RECORDED = Path(__file__).with_name("folders")
MONTH = "2026-03"
SITES = [site(), site(PARK, role="lds"), tenant(customers=[{"name": "Pekárna", "address": ADDRESS}])]
ISSUER = {"name": "Park", "company_id": "00000027", "vat_id": "CZ00000027", "iban": "CZ6508000000192000145399"}
SIGNED = {"actor": "billing", "reason": "A sample"}


def write_input(folder, peak_kw, state_kwh):
    write_folder(folder, SITES, {WORKS: (300, peak_kw), PARK: (300, 300)}, {WORKS: 20})
    states = f"meter,day,high_kwh\n{TENANT},2026-02-28,0\n{TENANT},2026-03-31,{state_kwh}\n"
    (folder / "registers.csv").write_text(states)


def play(folder):
    (folder / "gridsettle.yaml").write_text(json.dumps({"lang": "cs", "issuer": ISSUER | {"address": ADDRESS}}))
    with gridsettle.open_folder(folder) as workspace:
        write_input(folder, 8000, 1000)
        workspace.prices_load("2026", **SIGNED)
        assert workspace.close(MONTH, accept=WORKS, **SIGNED).is_final
        workspace.invoice(MONTH, date="2026-04-10", site=TENANT)
        write_input(folder, 500, 900)
        assert workspace.close(MONTH, **SIGNED).is_final
        workspace.invoice(MONTH, date="2026-04-20", site=TENANT)
        workspace.hold(TENANT, MONTH, **SIGNED)
        workspace.lock("2026-04", **SIGNED)


if __name__ == "__main__":
    target = RECORDED / sys.argv[1]
    assert not target.with_suffix(".zip").exists(), "a recorded format is never recorded again"
    with tempfile.TemporaryDirectory() as scratch:
        play(Path(scratch))
        shutil.make_archive(str(target), "zip", scratch)
