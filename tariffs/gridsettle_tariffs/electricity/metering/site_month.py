"""A site's month as the rules see it: the contract in force, and what was measured."""

from dataclasses import dataclass, field
from decimal import Decimal

from gridsettle_contracts.messages.site_terms import NnTariff
from gridsettle_contracts.messages.sites import ConditionKind, Declared, Feed, Site, Transformer
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.mends import Mended
from gridsettle_tariffs.electricity.metering.balancing import Delivered
from gridsettle_tariffs.electricity.metering.periods import Days
from gridsettle_tariffs.electricity.metering.register_energy import RegisterEnergy
from gridsettle_tariffs.electricity.metering.traces import Channels, Maximum, highest
from gridsettle_tariffs.electricity.prices.lookup import Grid, Level
from gridsettle_tariffs.electricity.prices.nn_terms import NnTerms
from gridsettle_tariffs.electricity.prices.provisions import Rules
from gridsettle_tariffs.electricity.results import Notice
from gridsettle_tariffs.electricity.rules.parties import parties_of
from gridsettle_tariffs.electricity.units import ZERO, Mask, Watts

Relief = dict[ConditionKind, Watts]
"""For each kind of condition, the power that it takes off each quarter-hour before an overrun is sought."""


@dataclass(slots=True)
class Point:
    """A connection point: one meter, or a meter and those that replaced it. It has the first one's EAN."""

    ean: str
    days: Days
    reserved_input_kw: Decimal | None
    reserved_output_kw: Decimal | None
    channels: Channels
    """After transformer losses."""
    transformers: list[tuple[Transformer, Days]]
    losses_kwh: Decimal
    """What the transformer added to the draw."""


@dataclass(slots=True)
class FeedMonth:
    contract: Feed
    name: str
    days: Days
    level: Level
    points: list[Point]
    channels: Channels
    draw_kwh: Decimal
    export_kwh: Decimal | None
    reactive_draw_kvarh: Decimal | None
    reactive_export_kvarh: Decimal | None
    peak: Maximum
    has_readings: bool
    whole_kw: bool
    single_part: bool
    annual_kw: Decimal
    monthly_kw: Decimal
    reserved_input_kw: Decimal | None
    nn_tariff: NnTariff | None
    supplied: Mask | None = None
    """For an island abroad: the quarter-hours with a reading above zero, before losses."""
    nn_terms: NnTerms | None = None
    registers: RegisterEnergy | None = None
    """Where the draw comes from register states."""

    @property
    def is_backup(self) -> bool:
        return self.contract.line == "backup"

    @property
    def is_nn(self) -> bool:
        return self.contract.voltage == "NN"

    @property
    def lacks_a_register(self) -> bool:
        """It has two tariffs, and states of only one."""
        if not (self.registers and self.nn_terms and self.nn_terms.has_two_tariffs):
            return False
        return any(span.to_low_kwh is None for span in self.registers.spans)

    def highest(self, values_w: Watts, mask: Mask | None = None) -> Maximum:
        if mask is None and values_w is self.channels.draw.values_w:
            return self.peak
        return highest(values_w, self.days, mask, whole_kw=self.whole_kw)


@dataclass(frozen=True, slots=True)
class Storage:
    returned_kwh: Decimal
    is_exempt: bool
    is_known: bool
    """False while neither export nor the data centre's figure is there."""


@dataclass(slots=True)
class SiteMonth:
    entry: Site
    month: Month
    days: Days
    operator: str
    grid: Grid
    rules: Rules
    declared: Declared
    feeds: list[FeedMonth]
    """Main before backup, and higher voltages first."""
    draw_kwh: Decimal
    export_kwh: Decimal | None
    active_gaps: Mask | None
    """In import or export: what another site's statement can depend on."""
    gaps: Mask | None
    notices: list[Notice]
    delivered: Delivered | None = None
    storage: Storage | None = None
    periods: dict[ConditionKind, Mask] = field(default_factory=dict)
    relief: Relief = field(default_factory=dict)
    mended: list[Mended] = field(default_factory=list)

    def is_named_by(self, rule: str) -> bool:
        """Whether a rule of `PARTIES` names the site's role on its grid."""
        return self.entry.role in parties_of(rule, self.operator, self.rules)

    @property
    def is_exempt(self) -> bool:
        return self.storage is not None and self.storage.is_exempt

    @property
    def returned_kwh(self) -> Decimal:
        return self.storage.returned_kwh if self.storage else ZERO

    @property
    def draw_is_in_doubt(self) -> bool:
        """Its register states are in conflict, or are those of only one of its two tariffs."""
        return any(each.kind == "conflict" for each in self.notices) or any(f.lacks_a_register for f in self.feeds)

    @property
    def draw_is_known(self) -> bool:
        return bool(self.feeds) or self.declared.import_kwh is not None
