"""What the market operator's fees need to know of a participant's month."""

from typing import Self

from pydantic import Field, field_validator, model_validator

from gridsettle_contracts.values import Model, Number, Quantity
from gridsettle_tariffs.billing.bills import Account, Period


class Trades(Model):
    """The month's sums on the operator's markets. Each is stated, even if it is zero."""

    day_ahead_bought_mwh: Quantity
    day_ahead_sold_mwh: Quantity
    intraday_bought_mwh: Quantity
    intraday_sold_mwh: Quantity
    block_bought_mwh: Quantity | None = None
    block_sold_mwh: Quantity | None = None

    @model_validator(mode="after")
    def _both_sides_of_the_block_market(self) -> Self:
        if (self.block_bought_mwh is None) != (self.block_sold_mwh is None):
            raise ValueError("give both block_bought_mwh and block_sold_mwh, or neither")
        return self


class Participant(Account):
    balance_responsible: Period | None = None
    """When it is a registered balance responsible party (subjekt zúčtování). It registers on `first_day`."""
    data_access: Period | None = None
    """When it is registered with a contract for access to the operator's information system."""
    trades: Trades | None = None
    reports_to_acer: bool | None = None
    """Whether it must report its trades on the operator's markets, under article 8 of regulation 1227/2011."""
    profile_difference_mwh: dict[str, Number] = Field(default_factory=dict)
    """By regional operator: consumption as read, less consumption as the load profiles gave it."""
    special_regime_mwh: Number | None = None
    """Settled under § 31 of the market rules. Negative where the participant is paid."""
    data_only_for_support: bool = False
    """It is a producer that uses the operator's data only to bill support under act 165/2012."""
    consumed_mwh: Quantity | None = None
    """Less pumping, own technological use and the networks' losses."""
    island_abroad_mwh: Quantity | None = None
    """What a distribution operator delivered to an island abroad."""

    @field_validator("balance_responsible", "data_access", mode="before")
    @classmethod
    def _true_is_always(cls, value: object) -> object:
        return (Period() if value else None) if isinstance(value, bool) else value

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.balance_responsible is None and self.data_access is None:
            raise ValueError("say how the participant is registered: give balance_responsible, data_access or both")
        return self
