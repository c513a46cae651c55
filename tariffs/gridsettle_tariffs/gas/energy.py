"""The month's gas in MWh, and its line."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Self

from pydantic import model_validator

from gridsettle_contracts.messages.lines import Evidence
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Model, Quantity, trimmed
from gridsettle_tariffs.billing.bills import Day, Doubt, Finding
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.days import gaps, in_month
from gridsettle_tariffs.pricebooks.books import Price

_NO_EVIDENCE = Evidence()
MIN_KWH_PER_M3, MAX_KWH_PER_M3 = Decimal(1), Decimal(50)
"""Far on either side of the 10.69 of (3.1.10), yet close enough to catch a wrong unit."""


class Metered(Model):
    """Anything that gas flows through. Its energy is given for the month, or for each gas day."""

    energy_mwh: Quantity | None = None
    daily_mwh: dict[Day, Quantity] | None = None

    @model_validator(mode="after")
    def _energy_given_once(self) -> Self:
        if self.energy_mwh is not None and self.daily_mwh is not None:
            raise ValueError("give either energy_mwh or daily_mwh, not both")
        return self


def energy_charge(
    code: str, point: Metered, month: Month, price: Price, evidence: Evidence = _NO_EVIDENCE
) -> Iterator[Finding]:
    """The month's energy at a price for each MWh. Energy that is not known is in doubt, unless it is free."""
    if point.energy_mwh is not None:
        yield priced(code, point.energy_mwh, "MWh", price, evidence=evidence)
    elif point.daily_mwh is not None:
        daily = in_month(point.daily_mwh, month, "daily_mwh")
        yield priced(code, trimmed(sum(daily.values(), Decimal(0))), "MWh", price, evidence=evidence)
        if price.value:
            yield from gaps(daily, month, "daily_mwh")
    elif price.value:
        yield Doubt(f"The gas itself ({price.clause}) is not billed: give energy_mwh or daily_mwh.")


def too_little_volume(key: str, volume_m3: Decimal, energy_mwh: Decimal) -> Iterator[Doubt]:
    """The decision counts in thousands of m³, and `10.500` can be read two ways. Either slip would lower a bill."""
    if energy_mwh * 1000 > volume_m3 * MAX_KWH_PER_M3:
        yield Doubt(
            f"{key} comes to {trimmed(volume_m3):f} m³, which cannot hold {trimmed(energy_mwh):f} MWh. "
            "Check that it is in m³ and not in thousands, and that no point marks thousands."
        )
