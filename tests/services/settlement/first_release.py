"""March 2026 with each fault that release 0.1 had, beside sites that it billed rightly.

`first_release.zip` is what that release's `gridsettle settle --month 2026-03 --out` wrote for `write_month()`.
"""

import json

from gridsettle.simulation.plans import invented_ean
from tests.samples import MARCH, PEAK, site

(RIGHT, BALANCED, EXPORTER, SYSTEM, BELOW_SV, SV_TENANT, HOST, ISLAND, DECLARED, LISTED, UNBOOKED, STORE) = map(
    invented_ean, range(11, 23)
)
TSO_SYSTEM, TWO_FEEDS, UPPER, LOWER, PARK, PARK_TENANT = map(invented_ean, range(23, 29))
NIGHT = "2026-03-11T02:00+01:00"
_BOOKED = {"monthly_capacity_kw": {"2026-03": 500}}
_TRANSFORMER = {"rated_kva": 1000, "no_load_loss_kw": 1, "load_loss_kw": 1}

SITES = [
    site(RIGHT),
    site(BALANCED, operator="pre"),
    site(EXPORTER, role="producer_2"),
    site(SYSTEM, role="lds", operator="uced"),
    site(BELOW_SV, role="lds", operator="sv"),
    site(SV_TENANT, operator=BELOW_SV),
    site(ISLAND, role="foreign_island", capacity_kw=0, feed={"meters": [{"ean": ISLAND, "transformer": _TRANSFORMER}]}),
    site(HOST, role="lds"),
    site(DECLARED, role="lds", operator=HOST, declared={"2026-03": {"final_consumption_kwh": 1000}}),
    site(LISTED, role="foreign_island", operator=DECLARED),
    site(UNBOOKED, role="lds", feeds=[]),
    site(STORE, role="storage", operator=UNBOOKED, feed=_BOOKED),
    site(PARK, role="lds"),
    site(PARK_TENANT, operator=PARK),
    site(
        TSO_SYSTEM,
        role="lds",
        operator="ceps",
        feed={"voltage": "VVN", "meters": [{"ean": TSO_SYSTEM, "reserved_output_kw": 100}]},
    ),
    site(
        TWO_FEEDS,
        operator="egd",
        feeds=[
            {"voltage": voltage, "reserved_input_kw": 2000, "annual_capacity_kw": 400, "meters": [{"ean": meter}]}
            for voltage, meter in (("VVN", UPPER), ("VN", LOWER))
        ],
    ),
]
# Import, export, reactive import and reactive export: as a rule, and at some times.
_LOADS = {
    **{ean: ("100,0,0,0", {}) for ean in (RIGHT, BELOW_SV, SV_TENANT, HOST, DECLARED, LISTED, UPPER)},
    **{ean: ("100,0,0,0", {PEAK: "900,0,0,0"}) for ean in (BALANCED, SYSTEM, LOWER, PARK, PARK_TENANT)},
    EXPORTER: ("0,500,400,100", {PEAK: "200,0,20,8"}),
    ISLAND: ("0,0,0,0", {PEAK: "1000,0,0,0"}),
    STORE: ("0,0,0,0", {PEAK: "400,0,0,0", NIGHT: "0,400,0,0"}),
    TSO_SYSTEM: ("100,0,0,0", {PEAK: "0,150,0,0"}),
}


def write_month(folder, corrected=None):
    """`corrected` gives some meters other values at NIGHT."""
    folder.mkdir(exist_ok=True)
    (folder / "sites.yaml").write_text(json.dumps({"sites": SITES}))
    rows = ["meter,start,import_kw,export_kw,reactive_import_kvar,reactive_export_kvar"]
    stamps = [MARCH.stamp_of(slot) for slot in range(MARCH.slots)]
    for meter, (usual, at) in _LOADS.items():
        values = {**at, NIGHT: corrected[meter]} if meter in (corrected or ()) else at
        rows += [f"{meter},{stamp},{values.get(stamp, usual)}" for stamp in stamps]
    (folder / "readings.csv").write_text("\n".join(rows))
    activations = [f"{ean},{PEAK},down,200" for ean in (BALANCED, SYSTEM, LOWER, PARK_TENANT)]
    (folder / "activations.csv").write_text("\n".join(["ean,start,direction,delivered_kw", *activations]))
    return folder
