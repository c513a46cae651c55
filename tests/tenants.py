"""An invented park under ČEZ Distribuce with one NN tenant, for March 2026."""

from decimal import ROUND_HALF_UP, Decimal

from tests.samples import PARK, TENANT

ADDRESS = {"street": "Krátká", "number": "7", "city": "Telč", "postcode": "58856"}
LDS = {"ean": PARK, "operator": "cez", "role": "lds"}


def tenant(rate="C02d", **keys):
    feed = {"voltage": "NN", "nn_tariff": rate, "breaker": {"amperes": 32, "phases": 3}}
    return {"ean": TENANT, "operator": PARK, "feeds": [feed], **keys}


def state(day, high_kwh, **keys):
    return {"meter": TENANT, "day": f"2026-{day}", "high_kwh": high_kwh, **keys}


def bill_of(energy_kwh, per_mwh="2263.19", fee=462):
    """By default C02d up to 3 × 32 A. With system services and the non-network price."""
    energy = (Decimal(energy_kwh) / 1000 * Decimal(price) for price in (per_mwh, "164.24"))
    return fee + Decimal("12.87") + sum(amount.quantize(Decimal("0.01"), ROUND_HALF_UP) for amount in energy)
