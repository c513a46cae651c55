"""The special terms of a site's contract: transformers, own prices, agreed hours and suppliers."""

import operator
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from gridsettle_contracts.messages.site_values import Crowns, Day, KilowattHours, Kilowatts, Name, Percent
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, Quantity

Clock = Annotated[str, Field(pattern=r"^(([01]?[0-9]|2[0-3]):(00|15|30|45)|24:00)$")]
HoursOfYear = Annotated[Quantity, Field(gt=0, le=8784)]


class AnnualLoad(Model):
    """A transformer's load over 12 months, from which Part 8 gives a percentage of losses (4.10.2)."""

    energy_kwh: Annotated[KilowattHours, Field(gt=0)]
    """The active energy that passed."""
    operating_hours: HoursOfYear
    """The time for which it was energised."""
    peak_kva: Kilowatts | None = None
    """Metering of type A or B: the highest apparent power (8.3)."""
    full_loss_hours: HoursOfYear | None = None
    """Metering of type A or B: the time of full losses (8.4)."""
    peak_kw: Annotated[Kilowatts, Field(gt=0)] | None = None
    """Metering of type C: the measured or agreed highest load."""
    cos_phi: Annotated[Quantity, Field(gt=0, le=1)] | None = None
    """Metering of type C: the power factor at that load."""

    @model_validator(mode="after")
    def _is_of_one_type(self) -> Self:
        given = [value is not None for value in (self.peak_kva, self.full_loss_hours, self.peak_kw, self.cos_phi)]
        if given not in ([True, True, False, False], [False, False, True, True]):
            raise ValueError(Sentence("messages:give_either_peak"))
        return self


class Transformer(Model):
    """A transformer between the connection point and its meter (4.7, 4.9)."""

    loss_percent: Percent | None = None
    """Flat losses (4.7.2): at most 2 at VVN and 4 at VN."""
    computed_loss_percent: Percent | None = None
    """The percentage that the operator worked out for 12 months (4.10.2). It has no such ceiling."""
    rated_kva: Annotated[Kilowatts, Field(gt=0)] | None = None
    """The rated power."""
    primary_kv: Annotated[Quantity, Field(gt=0, le=400)] | None = None
    """The primary voltage, which chooses a column of the no-load table (4.57)."""
    compensated: StrictBool = True
    """False adds the reactive no-load losses (4.57)."""
    no_load_loss_kw: Kilowatts | None = None
    """With `load_loss_kw` and `rated_kva`: losses are computed by Part 8."""
    load_loss_kw: Kilowatts | None = None
    """The short-circuit losses at rated power."""
    annual_load: AnnualLoad | None = None
    """Computes one percentage for 12 months (4.10.2), in place of each quarter-hour's losses (4.10.1)."""
    no_cooperation: StrictBool = False
    """The user did not help to recompute the losses, so flat ones may follow computed ones (4.12)."""

    @property
    def is_computed(self) -> bool:
        return self.computed_loss_percent is not None or self.load_loss_kw is not None

    @model_validator(mode="after")
    def _has_one_whole_method(self) -> Self:
        parameters = (self.no_load_loss_kw, self.load_loss_kw, self.annual_load)
        has_parameters = any(value is not None for value in parameters)
        if has_parameters and None in (self.no_load_loss_kw, self.load_loss_kw, self.rated_kva):
            raise ValueError(Sentence("messages:computed_losses_need"))
        if has_parameters + (self.loss_percent is not None) + (self.computed_loss_percent is not None) > 1:
            raise ValueError(Sentence("messages:give_only_one"))
        if not self.compensated and None in (self.rated_kva, self.primary_kv):
            raise ValueError(Sentence("messages:transformer_not_compensated"))
        return self


class Hours(Model):
    """A daily period in Prague time. One that ends before it starts runs over midnight."""

    start: Clock
    """Such as `08:00`."""
    end: Clock
    """Not included."""
    weekdays: Annotated[tuple[Annotated[int, Field(ge=1, le=7)], ...], Field(max_length=7)] = ()
    """The days on which the quarter-hours lie, with 1 for Monday. With none, every day."""

    @model_validator(mode="after")
    def _is_not_empty(self) -> Self:
        if self.start.zfill(5) == self.end.zfill(5):
            raise ValueError(Sentence("messages:start_end_same"))
        return self


DailyHours = Annotated[tuple[Hours, ...], Field(max_length=96)]


class PowerFactorTerms(Model):
    """What the operator and the user agreed on the power factor (4.53)."""

    billed: StrictBool = True
    """False: the power factor is not billed."""
    at: Literal["meter", "feed"] | None = None
    """Where it is evaluated. By default at each meter with its own reserved input, and once for the rest."""
    free_tg_phi: Annotated[Quantity, Field(le=100)] | None = None
    """No surcharge up to this tg φ."""
    hours: DailyHours = ()
    """The hours in which it is evaluated. By default all 24 (4.54)."""


class BackupTerms(Model):
    """2013: what the parties agreed that a backup pays, in place of its peak at the monthly price (4.12)."""

    capacity_kw: Kilowatts | None = None
    """Billed each month in full, whatever the peak. With 0 the backup pays for no capacity."""
    capacity_monthly: Crowns | None = None
    """Kč/MW/month, in place of the book's."""


class LevelPrices(Model):
    """Prices at VVN or VN that replace the book's. One that is absent stays as in the book."""

    capacity_annual: Crowns | None = None
    """Kč/MW/month."""
    capacity_monthly: Crowns | None = None
    """Kč/MW/month."""
    network_use: Crowns | None = None
    """Kč/MWh."""
    single_part: Crowns | None = None
    """Kč/MWh."""
    input_t1: Crowns | None = None
    """Kč/MW/month, from 2027."""
    peak_t1: Crowns | None = None
    """Kč/MW/month, from 2027."""
    input_t2: Crowns | None = None
    """Kč/MW/month, from 2027."""
    peak_t2: Crowns | None = None
    """Kč/MW/month, from 2027."""


class NnTariff(Model):
    """An LDS's distribution prices at NN. One that has a regulated rate's name replaces that rate."""

    per_mwh: Crowns
    """Kč/MWh."""
    low_per_mwh: Crowns | None = None
    """Kč/MWh in the low tariff."""
    per_month: Crowns | None = None
    """Kč/month."""
    per_ampere: Crowns | None = None
    """Kč/month for each ampere of the main breaker, on each phase."""
    regulated_fee: StrictBool = Field(default=False, exclude_if=operator.not_)
    """In place of those two: the breaker fee of the regulated rate of the same name."""

    @model_validator(mode="after")
    def _has_one_fee(self) -> Self:
        if self.regulated_fee and (self.per_month or self.per_ampere):
            raise ValueError(Sentence("messages:regulated_fee_stands"))
        return self


class OwnPrices(Model):
    """What an LDS charges the sites that are directly connected to it (4.3)."""

    VVN: LevelPrices | None = None
    """At most the regional operator's."""
    VN: LevelPrices | None = None
    """At most the regional operator's."""
    NN: Annotated[dict[Name, NnTariff], Field(max_length=50)] = Field(default_factory=dict)
    """By the tariff's name."""


class Breaker(Model):
    """The main breaker before the meter, at NN (5.1.2)."""

    amperes: Annotated[Quantity, Field(gt=0, le=10_000)]
    """Its rated current."""
    phases: Annotated[int, Field(json_schema_extra={"enum": [1, 3]})]
    """1 or 3."""

    @model_validator(mode="after")
    def _has_one_phase_or_three(self) -> Self:
        if self.phases not in (1, 3):
            raise ValueError(Sentence("messages:phases"))
        return self


class Supplier(Model):
    """A supplier under a combined contract. It holds until the next one's first day."""

    name: Name
    """Shown as the `detail` of its lines in a month with a change."""
    first_day: Day | None = None
    """Only the first supplier may leave it out."""
