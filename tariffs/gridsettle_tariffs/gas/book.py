"""The gas price book. A symbol in a docstring is the decision's own."""

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from gridsettle_contracts.months import Month
from gridsettle_contracts.values import Model, Number, Quantity
from gridsettle_tariffs.billing.bills import Day
from gridsettle_tariffs.pricebooks.books import Book, Price
from gridsettle_tariffs.pricebooks.names import look_up

Network = Literal["high_pressure", "local"]
"""(3.1.4) dálkovod, or (3.1.5) místní síť."""
Direction = Literal["entry", "exit"]
"""Into the network, or out of it."""


def _above_zero(price: Price) -> Price:
    if price.value <= 0:
        raise ValueError("the value must be above zero")
    return price


Positive = Annotated[Price, AfterValidator(_above_zero)]
Exponent = Annotated[Number, Field(gt=0, le=1)]


class MonthFactors(Model):
    clause: str
    by_month: tuple[Quantity, ...] = Field(min_length=12, max_length=12)
    """From January to December."""

    def of(self, month: Month) -> Decimal:
        return self.by_month[month.number - 1]


class PowerLaw(Model):
    """A factor of `coefficient` × length ^ `exponent`."""

    clause: str
    coefficient: Quantity
    exponent: Exponent


class SiteTerms(Model):
    """The factors that a customer's site has, in distribution and in transmission alike."""

    monthly_factor: MonthFactors
    """F."""
    sliding_factor: MonthFactors
    """F_s."""
    overrun_factor: MonthFactors
    """F_od, F_op."""
    overrun_tolerance: Price
    single_part_days: Positive
    single_part_addition_czk_per_mwh: Price
    single_part_peak_multiple: Positive


class Band(Model):
    """It runs from above the band before it."""

    up_to_mwh: Quantity
    gas_czk_per_mwh: Price
    standing_czk_per_month: Price


class TopBand(Model):
    gas_czk_per_mwh: Price
    capacity_czk_per_thousand_m3: Price
    """C_rd, for a year."""


class Curve(Model):
    """(3.1.2) A network's prices for sites that are read monthly."""

    a: Price
    b: Price
    gas_czk_per_mwh: Price
    """C_kom."""


class Distributor(Model):
    name: str
    bands: tuple[Band, ...]
    top_band: TopBand
    curves: dict[Network, Curve] = Field(default_factory=dict)
    cng_czk_per_mwh: dict[Network, Price] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _bands_rise(self) -> Self:
        limits = [band.up_to_mwh for band in self.bands]
        if limits != sorted(set(limits)):
            raise ValueError("list the bands from the lowest up_to_mwh to the highest")
        return self


class ReferencePeriod(Model):
    """(3.7.2), (3.10) The gas days whose highest is the historic maximum."""

    first_day: Day
    last_day: Day
    latest_first_day: Day
    """A site that began later than this falls under (3.7.3)."""


class DistributionPrices(SiteTerms):
    operators: dict[str, Distributor]
    min_capacity_czk_per_thousand_m3: Price
    min_priced_capacity_m3: Positive
    historic_maximum_multiple: Price
    """Of the coefficient a."""
    single_part_kwh_per_m3: Positive
    """s."""
    band_capacity_days: Positive
    curve_on_request_above_mwh: Price
    production_czk_per_thousand_m3: Price
    reference_period: ReferencePeriod | None = None


class Point(Model):
    capacity_czk: Price
    """For a year, for each `capacity_unit` a day: C_r, C_Z."""
    capacity_unit: Literal["MWh", "thousand m³"] = "MWh"
    gas_czk_per_mwh: Price | None = None
    gas_share_of_ncg: Price | None = None
    """Where the price of transported gas is a share of C_NCG."""
    condition: str | None = None
    """When the text lets these prices apply."""

    @model_validator(mode="after")
    def _one_gas_price(self) -> Self:
        if (self.gas_czk_per_mwh is None) == (self.gas_share_of_ncg is None):
            raise ValueError("give either gas_czk_per_mwh or gas_share_of_ncg")
        return self


class Points(Model):
    entry: dict[str, Point]
    exit: dict[str, Point]

    def point(self, direction: Direction, name: str) -> Point:
        return look_up(self.entry if direction == "entry" else self.exit, name, f"{direction} point")


class BorderPrices(Points):
    quarterly_multiple: Price
    monthly_multiple: Price
    daily_multiple: Price
    within_day_multiple: Price


class StoragePrices(Points):
    months_factor: PowerLaw
    """F_Z, below 12 months."""
    days_factor: PowerLaw
    """F_D."""
    within_day_factor: Price


class DirectPrices(SiteTerms):
    gas_czk_per_mwh: Price
    """C_pkom."""
    small_up_to_mwh: Positive
    small_czk_per_mwh: Price
    large_above_mwh: Price
    large_czk_per_mwh: Price
    a: Price
    b: Price
    kwh_per_m3: Positive
    days_factor: PowerLaw
    day_ahead_factor: Price
    within_day_factor: Price
    hourly_tolerance: Price
    """K_Tp."""
    deviation_czk_per_mwh: Price
    notified_deviation_czk_per_mwh: Price


class RegionalPrices(Model):
    capacity_czk_per_month: Price
    gas_czk_per_mwh: Price


class MarketOperatorPrices(Model):
    registration_czk: Price
    settlement_czk_per_month: Price
    clearing_czk_per_mwh: Price
    data_access_czk_per_month: Price
    trading_czk_per_mwh: Price
    trade_reporting_czk_per_month: Price


class GasBook(Book):
    border: BorderPrices
    storage: StoragePrices
    direct: DirectPrices
    regional: dict[str, RegionalPrices]
    market_operator: MarketOperatorPrices
    distribution: DistributionPrices
