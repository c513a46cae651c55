"""(1.5): what a regional distributor pays for transmission."""

from collections.abc import Iterator
from decimal import Decimal

from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.bills import Finding
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import RegionalPrices
from gridsettle_tariffs.gas.energy import Metered, energy_charge
from gridsettle_tariffs.pricebooks.names import look_up


class RegionalSystem(Metered):
    operator: str


def regional_charges(system: RegionalSystem, month: Month, prices: dict[str, RegionalPrices]) -> Iterator[Finding]:
    """(1.5.1) A fixed sum for the month, and the gas through all of its handover points."""
    own = look_up(prices, system.operator, "regional operator")
    yield priced("capacity_fixed", Decimal(1), "month", own.capacity_czk_per_month)
    yield from energy_charge("transported_gas", system, month, own.gas_czk_per_mwh)
