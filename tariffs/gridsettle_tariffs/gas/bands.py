"""(3.1.1) and (3.13): distribution to a site that is priced by its band, and to a CNG filling station."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Self

from pydantic import model_validator

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Quantity
from gridsettle_tariffs.billing.bills import Finding, Remark
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import Band, DistributionPrices, Distributor, Network, TopBand
from gridsettle_tariffs.gas.energy import Metered, energy_charge, too_little_volume
from gridsettle_tariffs.gas.rounding import carried, carried_price
from gridsettle_tariffs.pricebooks.names import look_up


class BandSite(Metered):
    """A site that is read once a year."""

    operator: str
    annual_mwh: Quantity
    """The recalculated annual consumption, which picks the band."""
    annual_m3: Quantity | None = None
    """RS: the same consumption as a volume. The top band needs it."""


class CngStation(Metered):
    operator: str
    annual_mwh: Quantity | None = None
    """Of a station that is read once a year."""
    network: Network | None = None
    """Of a station that is read monthly."""

    @model_validator(mode="after")
    def _read_one_way(self) -> Self:
        if (self.annual_mwh is None) == (self.network is None):
            raise ValueError("give annual_mwh if the station is read once a year, or network if it is read monthly")
        return self


def band_of(operator: Distributor, annual_mwh: Decimal) -> Band | TopBand:
    """(3.1.1) A band includes its upper bound. By (3.1.3) the top one has none."""
    return next((band for band in operator.bands if annual_mwh <= band.up_to_mwh), operator.top_band)


def band_charges(site: BandSite, month: Month, prices: DistributionPrices) -> Iterator[Finding]:
    """(3.1.1) The gas, and a standing charge or, in the top band, capacity."""
    operator = look_up(prices.operators, site.operator, "distribution operator")
    band, evidence = band_of(operator, site.annual_mwh), Evidence(figures={"annual_mwh": site.annual_mwh})
    if isinstance(band, Band):
        yield priced("standing_charge", Decimal(1), "month", band.standing_czk_per_month, evidence=evidence)
    else:
        yield band_capacity(site, band, prices)
        yield from too_little_volume("annual_m3", site.annual_m3 or Decimal(0), site.annual_mwh)
    yield from energy_charge("distributed_gas", site, month, band.gas_czk_per_mwh, evidence)
    threshold = prices.curve_on_request_above_mwh
    if operator.curves and site.annual_mwh > threshold.value:
        yield Remark(
            f"Above {threshold.value:f} MWh a year, ({threshold.clause}) can move a site that is not a household to "
            "the prices of (3.1.2). If it has moved, use the section `distribution`."
        )


def band_capacity(site: BandSite, band: TopBand, prices: DistributionPrices) -> Line:
    """(3.1.14.3) A twelfth of C_rd on RK_C = RS / 115."""
    if site.annual_m3 is None:
        raise Refusal("The top band pays for capacity, which (3.1.14.3) works out from a volume: give annual_m3.")
    days, annual = prices.band_capacity_days, band.capacity_czk_per_thousand_m3.value
    return priced(
        "capacity_allocated",
        carried(site.annual_m3 / 1000 / days.value),
        "thousand m³/day",
        carried_price(annual / 12, days.clause),
        evidence=Evidence(formula=f"({site.annual_m3 / 1000:f} / {days.value:f}) × ({annual:f} / 12)"),
    )


def cng_charges(station: CngStation, month: Month, prices: DistributionPrices) -> Iterator[Finding]:
    """(3.13.1), (3.13.2) A filling station pays for the gas alone."""
    operator = look_up(prices.operators, station.operator, "distribution operator")
    if station.network is not None:
        price = look_up(operator.cng_czk_per_mwh, station.network, f"(3.13.2) price of {operator.name} for")
    else:
        band = band_of(operator, station.annual_mwh or Decimal(0))
        price = band.gas_czk_per_mwh.model_copy(update={"clause": "3.13.1"})
    yield from energy_charge("distributed_gas", station, month, price)
