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

    @field_validator("balance_responsible", "data_access", mode="before")
    @classmethod
    def _true_is_always(cls, value: object) -> object:
        return (Period() if value else None) if isinstance(value, bool) else value

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.balance_responsible is None and self.data_access is None:
            raise ValueError("say how the participant is registered: give balance_responsible, data_access or both")
        if self.trades is not None and self.reports_to_acer is None:
            raise ValueError("a participant with trades needs reports_to_acer: true or false, which decides (7.5)")
        return self
