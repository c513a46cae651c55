"""Small sites and months for tests, with amounts that can be worked out by hand.

March 2026 has 2,972 quarter-hours, which is 743 hours. The prices are those of ČEZ Distribuce at VN.
"""

import json
from decimal import ROUND_HALF_UP, Decimal

from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.months import Month

MARCH = Month.parse("2026-03")
PEAK = "2026-03-10T10:00+01:00"
WORKS, PARK, TENANT, BATTERY, METER, NEW_METER = (invented_ean(serial) for serial in range(1, 7))

ANNUAL_PER_KW = Decimal("252.565")  # (4.18)
MONTHLY_PER_KW = Decimal("281.823")  # (4.18)
OVERRUN_PER_KW = MONTHLY_PER_KW * Decimal("1.5")  # (4.24)
NETWORK_USE_PER_KWH = Decimal("0.10622")  # (4.44)
SYSTEM_SERVICES_PER_KWH = Decimal("0.16424")  # (3.1.1)
NON_NETWORK = Decimal("12.87")  # (6.2)


def czk(amount):
    return Decimal(amount).quantize(Decimal("0.01"), ROUND_HALF_UP)


def bill(base_kw=300, peak_kw=300, *, capacity_kw=400, balancing_kw=0):
    """The total of a customer that draws `base_kw` all March, and `peak_kw` in one quarter-hour."""
    energy_kwh = Decimal(base_kw * 2971 + peak_kw) / 4
    return (
        czk(capacity_kw * ANNUAL_PER_KW)
        + czk(max(0, peak_kw - balancing_kw - capacity_kw) * OVERRUN_PER_KW)
        + czk(energy_kwh * NETWORK_USE_PER_KWH)
        + czk(energy_kwh * SYSTEM_SERVICES_PER_KWH)
        + NON_NETWORK
    )


def bill_over_input(peak_kw):
    """(4.36) As `bill(300, peak_kw)`, for a peak above the reserved input of 2,000 kW."""
    return bill(300, peak_kw) + czk((peak_kw - 2000) * 4 * MONTHLY_PER_KW)


def site(ean=WORKS, *, capacity_kw=400, feed=None, **keys):
    own = {"voltage": "VN", "reserved_input_kw": 2000, "annual_capacity_kw": capacity_kw, **(feed or {})}
    return {"ean": ean, "operator": "cez", "feeds": [own], **keys}


def month_of_readings(meter=WORKS, kw=300):
    zeros = [0] * MARCH.slots
    others = {"export_w": zeros, "reactive_import_var": zeros, "reactive_export_var": zeros}
    return {"meter": meter, "start": MARCH.stamp_of(0), "import_w": [kw * 1000] * MARCH.slots, **others}


def reading(kw, version=1, meter=WORKS, start=PEAK, **keys):
    return {"meter": meter, "start": start, "version": version, "import_w": [kw * 1000], **keys}


def activation(kw, version=0, ean=WORKS, **keys):
    return {"ean": ean, "start": PEAK, "version": version, "direction": "down", "delivered_w": [kw * 1000], **keys}


def write_folder(folder, sites, loads, activations=None):
    """`loads` gives each meter's (base kW, kW at PEAK); a peak of None is a gap. `activations` are kW at PEAK."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "sites.yaml").write_text(json.dumps({"sites": sites}))
    rows = ["meter,start,import_kw,export_kw,reactive_import_kvar,reactive_export_kvar"]
    for meter, (base_kw, peak_kw) in loads.items():
        values = ((when, peak_kw if when == PEAK else base_kw) for when in map(MARCH.stamp_of, range(MARCH.slots)))
        rows += [f"{meter},{when},{kw},0,0,0" for when, kw in values if kw is not None]
    (folder / "readings.csv").write_text("\n".join(rows))
    (folder / "activations.csv").unlink(missing_ok=True)
    if activations:
        rows = [f"{ean},{PEAK},down,{kw}" for ean, kw in activations.items()]
        (folder / "activations.csv").write_text("\n".join(["ean,start,direction,delivered_kw", *rows]))
    return folder


def read_lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def lines_of(statement):
    return {line["code"]: line for line in statement["lines"]}
