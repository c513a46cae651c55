"""The `registers` topic: the states of a meter that is read now and then."""

from datetime import date
from typing import Annotated, Self

from pydantic import Field, StrictBool, model_validator

from gridsettle_contracts.ean import Ean
from gridsettle_contracts.messages.site_values import KilowattHours, Name
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, Quantity, Version


class RegisterState(Model):
    """What a meter shows at the end of a day. Two serials on one day are an exchange of the meter."""

    meter: Ean
    day: Annotated[date, Field(ge=date(1971, 1, 1), le=date(2198, 12, 31))]
    serial: Name | None = None
    """The number of the device. It is needed only on the day of an exchange."""
    high_kwh: KilowattHours | None = None
    """The register of the high tariff, or the only one. Only a cancellation may leave it out."""
    low_kwh: KilowattHours | None = None
    """The register of the low tariff."""
    multiplier: Annotated[Quantity, Field(gt=0, le=1_000_000)] | None = None
    """What a difference of states is multiplied by. The default is the device's last one, or 1."""
    digits: Annotated[int, Field(ge=1, le=11)] | None = None
    """Of whole kWh on the register. With it a state that falls is a rollover, and without it a fault."""
    version: Version = 0
    """The highest version of a meter's day and serial wins."""
    cancelled: StrictBool = False
    """Withdraws the state, at its version."""

    @model_validator(mode="after")
    def _fits_its_register(self) -> Self:
        if self.high_kwh is None and not self.cancelled:
            raise ValueError(Sentence("messages:high_kwh_required"))
        if self.digits and max(self.high_kwh or 0, self.low_kwh or 0) >= 10**self.digits:
            raise ValueError(Sentence("messages:state_more_digits", digits=self.digits))
        return self
