"""A park with three NN tenants on C02d in March 2026, as a folder that is ready to be closed and invoiced."""

import yaml

from gridsettle_contracts.ean import check_digit
from tests.samples import czk, write_folder
from tests.services.invoicing.kit import HOSTILE, ISSUER
from tests.tenants import ADDRESS, LDS, bill_of, tenant

MONTH, DAY = "2026-03", "2026-04-10"
EANS = [body + check_digit(body) for body in (f"8591824770000009{number}" for number in range(3))]
NAMES = ("Mlýn", HOSTILE, "Pila")
NUMBERS = ["2026000001", "2026000002", "2026000003"]


def write_park(folder, kwh=(100, 200, 300), names=NAMES, **issuer):
    customers = ([{"name": name, "address": ADDRESS}] for name in names)
    write_folder(folder, [LDS, *(tenant(ean=e, customers=c) for e, c in zip(EANS, customers, strict=True))], {})
    rows = "".join(f"{ean};0;{drawn}\n" for ean, drawn in zip(EANS, kwh, strict=True))
    (folder / "stavy.csv").write_text(f"EAN;28.2.2026;31.3.2026\n{rows}")
    (folder / "gridsettle.yaml").write_text(yaml.safe_dump({"issuer": ISSUER | issuer}))
    return folder


def with_vat(kwh):
    return bill_of(kwh) + czk(bill_of(kwh) * 21 / 100)
