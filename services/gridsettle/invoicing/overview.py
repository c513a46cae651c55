"""The overview of a bill for supply at NN (207/2021 annex 1): what a kWh of each tariff and a month came to."""

from decimal import Decimal
from typing import NamedTuple

from gridsettle.invoicing.parts import drawn_kwh
from gridsettle.invoicing.taxes import vat_of
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.money import ZERO_CZK, to_czk, total_czk
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.rules.energy import LOW_TARIFF
from gridsettle_tariffs.electricity.units import ZERO


class Average(NamedTuple):
    tariff: str
    """`VT`, `NT`, or empty for what does not go by energy."""
    quantity: Decimal
    """kWh, or months."""
    net: Decimal
    gross: Decimal

    @property
    def unit_price(self) -> Decimal:
        return to_czk(self.net / self.quantity)


def overview(invoice: Invoice) -> list[Average]:
    """A price that knows no tariff is shared by the tariffs' energy."""
    parts, energy_kwh = invoice.point.parts, drawn_kwh(invoice.point)
    low_kwh = sum((part.low_tariff_kwh or ZERO for part in parts), ZERO)
    by_energy = [line for line in invoice.lines if line.unit == "MWh" and energy_kwh]
    shared_czk = total_czk(line.amount for line in by_energy if line.code != Charge.NETWORK_USE)
    low_czk = ZERO_CZK
    if low_kwh:
        low_czk = total_czk(line.amount for line in by_energy if line.detail == LOW_TARIFF)
        low_czk += to_czk(shared_czk * low_kwh / energy_kwh)
    energy_czk = total_czk(line.amount for line in by_energy)
    days = sum((part.last_day - part.first_day).days + 1 for part in parts)
    nets = (
        ("VT", energy_kwh - low_kwh, energy_czk - low_czk),
        ("NT", low_kwh, low_czk),
        ("", Decimal(days) / Month.parse(invoice.month).days, total_czk(n.amount for n in invoice.lines) - energy_czk),
    )
    averages, base = [], ZERO_CZK
    for tariff, quantity, net in nets:
        vat = vat_of(base + net, invoice.vat_percent) - vat_of(base, invoice.vat_percent)
        base += net
        if quantity:
            averages.append(Average(tariff, quantity, net, net + vat))
    return averages
