"""(2): the gas market operator's prices."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Self

from pydantic import model_validator

from gridsettle_contracts.values import Model, Quantity
from gridsettle_tariffs.billing.bills import Doubt, Finding
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.gas.book import MarketOperatorPrices
from gridsettle_tariffs.pricebooks.books import Price


class GasParticipant(Model):
    registers: bool = False
    """It registers as a balance responsible party in this month."""
    balance_responsible: bool = False
    uses_actual_values: bool = False
    consumed_mwh: Quantity | None = None
    regulator_fee_czk_per_mwh: Quantity | None = None
    """The fee of § 17d of the energy act. A government regulation sets it, not this decision."""
    traded_mwh: Quantity | None = None
    reports_to_acer: bool | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not self.model_fields_set:
            raise ValueError("the section is empty")
        if self.traded_mwh is not None and self.reports_to_acer is None:
            raise ValueError("traded_mwh needs reports_to_acer: true or false, which decides (2.6)")
        if self.regulator_fee_czk_per_mwh is not None and self.consumed_mwh is None:
            raise ValueError("regulator_fee_czk_per_mwh needs consumed_mwh")
        return self


def market_operator_charges(participant: GasParticipant, prices: MarketOperatorPrices) -> Iterator[Finding]:
    """(2.1)-(2.6) A balance responsible party pays (2.2) and never (2.4)."""
    one = Decimal(1)
    if participant.registers:
        yield priced("registration", one, "registration", prices.registration_czk)
    if participant.balance_responsible or participant.registers:
        yield priced("settlement", one, "month", prices.settlement_czk_per_month)
    elif participant.uses_actual_values:
        yield priced("data_access", one, "month", prices.data_access_czk_per_month)
    if participant.consumed_mwh is not None:
        yield from clearing(participant.consumed_mwh, participant.regulator_fee_czk_per_mwh, prices)
    if participant.traded_mwh is not None:
        yield priced("trading", participant.traded_mwh, "MWh", prices.trading_czk_per_mwh)
    if participant.reports_to_acer:
        yield priced("trade_reporting", one, "month", prices.trade_reporting_czk_per_month)


def clearing(consumed_mwh: Decimal, fee_czk_per_mwh: Decimal | None, prices: MarketOperatorPrices) -> Iterator[Finding]:
    """(2.3) Consumed gas, with the regulator's fee on top."""
    price = prices.clearing_czk_per_mwh
    yield priced("clearing", consumed_mwh, "MWh", price)
    if fee_czk_per_mwh is None:
        yield Doubt(f"({price.clause}) adds a fee whose rate is not in the decision: give regulator_fee_czk_per_mwh.")
    else:
        yield priced("regulator_fee", consumed_mwh, "MWh", Price(value=fee_czk_per_mwh, clause=price.clause))
