"""Sites and their contracts: the entries of `sites.yaml` and of the `sites` topic.

An entry is validated on its own. What depends on a year's law or on other sites is checked at settlement.
"""

from datetime import date
from decimal import Decimal
from itertools import combinations, pairwise
from operator import not_
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, StrictBool, model_validator

from gridsettle_contracts.ean import Ean, SystemEan, verify_ean
from gridsettle_contracts.messages.customers import Customers
from gridsettle_contracts.messages.site_terms import (
    BackupTerms,
    Breaker,
    DailyHours,
    LevelPrices,
    OwnPrices,
    PowerFactorTerms,
    Supplier,
)
from gridsettle_contracts.messages.site_terms import Transformer as Transformer
from gridsettle_contracts.messages.site_values import (
    Dated,
    InService,
    KilowattHours,
    Kilowatts,
    Months,
    Name,
    Text,
    shared_days,
)
from gridsettle_contracts.messages.site_values import in_month as in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, QuarterHour, Version, is_unset

TSO = "ceps"
REGIONAL_OPERATORS = ("cez", "egd", "pre", "uced", "sv")
LISTED_LDS = {"sv": "egd"}
"""An operator with prices of its own in the decree that is an LDS, and the regional operator above it."""
OperatorId = Literal["ceps", "cez", "egd", "pre", "uced", "sv"]
RegionalId = Literal["cez", "egd", "pre", "uced", "sv"]
Role = Literal["customer", "producer_1", "producer_2", "storage", "lds", "rds", "foreign_island"]
SYSTEM_ROLES = ("lds", "rds", "foreign_island")
"""Handover points between systems, which are no supply points (6.1)."""
Voltage = Literal["VVN", "VN", "NN"]
Tariff = Literal["two_part", "single_part"]
ConditionKind = Literal[
    "forced_outage",
    "trial_operation",
    "planned_outage",
    "long_outage",
    "first_category_outage",
    "main_line_maintenance",
    "operator_outage",
]


def verify_system(text: str) -> str:
    """Return an operator's id or an LDS's EAN, or raise `ValueError`."""
    if text == TSO or text in REGIONAL_OPERATORS:
        return text
    if not text[:1].isdigit():
        raise ValueError(
            Sentence("messages:none_nor_ean", text=text[:40], tso=TSO, regional_operators=", ".join(REGIONAL_OPERATORS))
        )
    return verify_ean(text)


System = Annotated[str, AfterValidator(verify_system)]


class Meter(InService):
    """A connection point. A meter that starts the day after one with the same limits ends replaces it."""

    ean: Ean
    """The EAN under which its readings arrive."""
    reserved_input_kw: Dated[Kilowatts] | None = None
    """The connection point's own limit on draw (4.35)."""
    reserved_output_kw: Dated[Kilowatts] | None = None
    """Its limit on export (4.38). If absent, export is not limited."""
    transformer: Dated[Transformer] | None = None
    """Where the meter is on the far side of a transformer."""

    @model_validator(mode="after")
    def _computed_losses_stay(self) -> Self:
        """(4.13) Flat losses never follow computed ones, unless (4.12) allows it."""
        computed = False
        for month, transformer in sorted(self.transformer.items()) if isinstance(self.transformer, dict) else ():
            if computed and transformer.loss_percent is not None and not transformer.no_cooperation:
                raise ValueError(Sentence("messages:loss_percent_from", month=month))
            computed = computed or transformer.is_computed
        return self


class Feed(InService):
    """A site's main or backup lines at one voltage."""

    voltage: Voltage
    """`VVN` under `ceps`."""
    line: Literal["main", "backup"] = "main"
    """Backup lines are billed apart (4.16, 4.17)."""
    tariff: Dated[Tariff] = "two_part"
    """The single-part price replaces capacity and network use (4.45)."""
    reserved_input_kw: Dated[Kilowatts] | None = None
    """The limit on draw (4.36). If absent, it is the sum of the meters'."""
    annual_capacity_kw: Dated[Kilowatts] | None = None
    """Reserved capacity booked for the year (4.18)."""
    monthly_capacity_kw: Months[Kilowatts] = Field(default_factory=dict)
    """Reserved capacity booked for that month alone."""
    meters: Annotated[tuple[Meter, ...], Field(max_length=500)] = ()
    """With none, the feed has one meter with the site's EAN."""
    blocked_hours: DailyHours = ()
    """At VN: the hours in which the operator blocks heating, irrigation or cooling. Only they count (4.50)."""
    power_factor: PowerFactorTerms | None = None
    """Agreed terms (4.53)."""
    backup_terms: Dated[BackupTerms] | None = Field(default=None, exclude_if=is_unset)
    """2013: what the parties agreed that this backup pays (4.12)."""
    quality_prices: Months[LevelPrices] = Field(default_factory=dict)
    """Lower prices for that month alone, in which the quality of supply was not kept (4.51)."""
    transformed: StrictBool = False
    """The LDS supplies this feed after a transformation from one VN voltage to another (4.4)."""
    breaker: Dated[Breaker] | None = None
    """At NN: the main breaker (5.1.2)."""
    nn_tariff: Dated[Name] | None = None
    """At NN: a regulated rate such as `C02d`, or one of the LDS's own tariffs."""

    @property
    def name(self) -> str:
        """Such as `VN-main`."""
        return f"{self.voltage}-{self.line}"

    @model_validator(mode="after")
    def _keys_fit_the_line(self) -> Self:
        books = bool(self.annual_capacity_kw or self.monthly_capacity_kw)
        if books and self.line == "backup":
            raise ValueError(Sentence("messages:no_capacity_booked"))
        if self.backup_terms and (self.line != "backup" or self.voltage == "NN"):
            raise ValueError(Sentence("messages:backup_terms_belong"))
        if self.blocked_hours and self.line == "backup":
            raise ValueError(Sentence("messages:blocked_hours_belong"))
        if self.voltage == "NN" and (books or self.tariff != "two_part" or self.power_factor or self.quality_prices):
            raise ValueError(Sentence("messages:booked_capacity_tariff"))
        if self.voltage != "NN" and (self.breaker or self.nn_tariff):
            raise ValueError(Sentence("messages:breaker_nn_tariff"))
        if self.voltage != "VN" and (self.blocked_hours or self.transformed):
            raise ValueError(Sentence("messages:blocked_hours_transformed"))
        if len({meter.ean for meter in self.meters}) < len(self.meters):
            raise ValueError(Sentence("messages:meter_listed_twice"))
        return self


class Condition(Model):
    """A period in which other rules apply."""

    kind: ConditionKind
    """A `long_outage` gives only its billable days."""
    start: QuarterHour
    """Included."""
    end: QuarterHour
    """Not included."""
    installed_kw: Kilowatts | None = None
    """A forced outage's: the installed power of the plant that failed (4.27)."""

    @model_validator(mode="after")
    def _is_a_period(self) -> Self:
        if self.end.timestamp() <= self.start.timestamp():
            raise ValueError(Sentence("messages:end_not_after"))
        return self


class Declared(Model):
    """A month's quantities that no meter here gives."""

    exempt_kwh: KilowattHours = Decimal(0)
    """Draw for a plant's own technological use, for pumping or for losses (3.2)."""
    traction_kwh: KilowattHours = Decimal(0)
    """Draw for electric traction, which the renewables cap leaves out."""
    generation_kwh: KilowattHours = Decimal(0)
    """A storage site's sub-metered generation, which is not returned energy."""
    stored_and_returned_kwh: KilowattHours | None = None
    """The data centre's figure. It replaces export less generation."""
    final_consumption_kwh: KilowattHours | None = None
    """An LDS's or a regional system's, with that of all the systems below it (3.1.1.4 to 3.1.1.7)."""
    import_kwh: KilowattHours | None = None
    """The draw of an NN site with a monthly reading, or of a site with no feed."""
    low_tariff_kwh: KilowattHours = Decimal(0)
    """The part of an NN site's draw that was in the low tariff."""
    high_tariff_kwh: KilowattHours | None = Field(default=None, exclude_if=is_unset)
    """The part that was in the high tariff. It says that the rest was in the low one, even if that is none."""
    island_excess_kwh: KilowattHours = Decimal(0)
    """The part of a system's final consumption that was above its diagram in the day after an island (3.1.2)."""
    foreign_fed_kwh: KilowattHours = Decimal(0)
    """The part of a system's final consumption that was in an island fed from abroad (3.3)."""
    foreign_island_kwh: KilowattHours = Decimal(0)
    """What a system delivered to islands abroad that are not listed as its sites (3.4)."""
    local_consumption_kwh: KilowattHours | None = None
    """2013: electricity that was generated and consumed without the grid above."""
    local_credited_kwh: KilowattHours = Decimal(0)
    """2013: the part of it from plants over 30 kW that are neither solar nor wind."""
    local_off_site_kwh: KilowattHours = Decimal(0)
    """2013: the part of an LDS's that was consumed outside the plants' premises."""
    bonus_kwh: KilowattHours = Field(default=Decimal(0), exclude_if=not_)
    """2013: the generation for which the bonus for decentralised generation is claimed (1.1 to 1.3)."""
    feed_in_kwh: KilowattHours = Field(default=Decimal(0), exclude_if=not_)
    """2013: the part of it that has a feed-in tariff, and so gets no bonus (1.4)."""
    bonus_voltage: Voltage | None = Field(default=None, exclude_if=is_unset)
    """2013: where the plant is connected, if the site has feeds at several voltages."""
    brief_reactive_kvarh: KilowattHours = Field(default=Decimal(0), exclude_if=not_)
    """2013: reactive supply in spells of at most 90 seconds, at a power factor of 0.999 or more (8.9)."""

    @model_validator(mode="after")
    def _parts_fit_their_whole(self) -> Self:
        high_kwh, whole_kwh = self.high_tariff_kwh, self.import_kwh
        rest_kwh = None if high_kwh is None or whole_kwh is None else whole_kwh - high_kwh
        if rest_kwh is not None and (rest_kwh < 0 or self.low_tariff_kwh not in (0, rest_kwh)):
            raise ValueError(Sentence("messages:high_tariff_kwh"))
        if max(self.local_credited_kwh, self.local_off_site_kwh) > (self.local_consumption_kwh or 0):
            raise ValueError(Sentence("messages:local_credited_kwh"))
        if self.feed_in_kwh > self.bonus_kwh:
            raise ValueError(Sentence("messages:feed_kwh_part"))
        return self


class Site(InService):
    """A handover point and its contract."""

    ean: Ean
    """The handover point."""
    version: Version = 0
    """The highest version of an entry wins."""
    cancelled: Literal[False] = False
    """`true` withdraws the site."""
    name: Text = ""
    """Shown on statements."""
    reference: Text = ""
    """The user's own account number, passed through."""
    role: Role = "customer"
    """A producer is of the first or second category; `lds` and `rds` are local and regional systems."""
    operator: Dated[System]
    """An operator's id, or the EAN of the LDS that the site is inside."""
    expects: Annotated[tuple[Literal["part23", "part24"], ...], Field(max_length=2)] = ()
    """Reports without which the statement is not final."""
    storage: Dated[StrictBool] | None = None
    """Evaluated under § 54a. The default is true for the role `storage`."""
    final_consumption: StrictBool = True
    """False where all draw is own use, pumping or storage: no non-network price (6.1)."""
    feeds: Annotated[tuple[Feed, ...], Field(max_length=24)] = ()
    """One for each voltage and line. With none, the site is not billed here."""
    conditions: Annotated[tuple[Condition, ...], Field(max_length=1000)] = ()
    """Outages, maintenance and trial operation."""
    forced_outage_hours: Dated[Annotated[int, Field(ge=0, le=745)]] | None = Field(default=None, exclude_if=is_unset)
    """2013: the agreed limit on a month's forced outages, in place of 48 hours (4.18)."""
    declared: Months[Declared] = Field(default_factory=dict)
    """For that month alone."""
    suppliers: Annotated[tuple[Supplier, ...], Field(max_length=200)] = ()
    """In order of time. A change within a month splits the monthly charges by days (4.49, 5.4, 6.3)."""
    regional_operator: RegionalId | None = None
    """Which regional operator an `rds` site is."""
    prices: Dated[RegionalId] | None = None
    """Whose prices an LDS charges (4.3). The default is the regional operator at the top of its chain."""
    own_prices: Months[OwnPrices] = Field(default_factory=dict)
    """An LDS's own prices, each list holding from its month on."""
    individual_prices: StrictBool = False
    """The regulator set this LDS's own prices, so the regional ones are no ceiling (4.3)."""
    surcharge: Dated[Literal["none", "transformation", "losses"]] = "none"
    """What an LDS adds to its sites' energy: 2 % (4.4) or its losses (4.5), and never both (4.6)."""
    customers: Customers = Field(default=(), exclude_if=is_unset)
    """In order of time. The statement's lines name them, and are split at a change within the month."""

    def meter_eans(self) -> tuple[str, ...]:
        """Every meter that the site has in any month."""
        eans = (ean for feed in self.feeds for ean in [meter.ean for meter in feed.meters] or [self.ean])
        return tuple(dict.fromkeys(eans))

    @model_validator(mode="after")
    def _keys_fit_the_role(self) -> Self:
        adds = self.surcharge != "none"
        if self.role != "lds" and (self.prices or self.own_prices or self.individual_prices or adds):
            raise ValueError(Sentence("messages:prices_own_prices"))
        if self.individual_prices and adds:
            raise ValueError(Sentence("messages:lds_individual_prices"))
        if self.regional_operator and self.role != "rds":
            raise ValueError(Sentence("messages:regional_operator_belongs"))
        if self.storage is True and self.role in SYSTEM_ROLES:
            raise ValueError(Sentence("messages:system_not_evaluated"))
        return self

    @model_validator(mode="after")
    def _feeds_are_distinct(self) -> Self:
        for one, other in combinations(self.feeds, 2):
            if one.name == other.name and _share_a_month(one, other):
                raise ValueError(Sentence("messages:two_feeds_one", name=one.name))
            meters = {meter.ean: meter for meter in one.meters or [Meter(ean=self.ean)]}
            for meter in other.meters or [Meter(ean=self.ean)]:
                if meter.ean in meters and shared_days(one, other, meter, meters[meter.ean]):
                    raise ValueError(Sentence("messages:meter_two_feeds", ean=meter.ean))
        return self

    @model_validator(mode="after")
    def _suppliers_are_in_order(self) -> Self:
        for earlier, later in pairwise(self.suppliers):
            if later.first_day is None or later.first_day <= (earlier.first_day or date.min):
                raise ValueError(Sentence("messages:each_further_supplier"))
        return self


def _share_a_month(one: Feed, other: Feed) -> bool:
    first = max(one.first_day or date.min, other.first_day or date.min)
    last = min(one.last_day or date.max, other.last_day or date.max)
    return first.replace(day=1) <= last


class CancelledSite(Model):
    """Withdraws a site. Other keys of its entry may stay in the message, and are ignored."""

    model_config = Model.model_config | {"extra": "ignore"}

    ean: Ean
    version: Version = 0
    cancelled: Literal[True]


class Operator(Model):
    """A regional system's own EAN, which Part 23 carries."""

    operator_id: OperatorId
    ean: SystemEan
    version: Version = 0
