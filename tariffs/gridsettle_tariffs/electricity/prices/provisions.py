"""What a book can provide: the prices that it may set, and the rules that it may select."""

from enum import StrEnum, auto
from typing import Annotated

from pydantic import Field

from gridsettle_contracts.messages.sites import Role
from gridsettle_contracts.values import Model, Quantity, is_unset

Clause = Annotated[str, Field(min_length=1, max_length=60)]


class Item(StrEnum):
    """The name of a table of prices."""

    CAPACITY_ANNUAL = auto()
    CAPACITY_MONTHLY = auto()
    CAPACITY_FIXED = auto()
    NETWORK_USE = auto()
    REGIONAL_NETWORK_USE = auto()
    SINGLE_PART = auto()
    OUTPUT_OVERRUN = auto()
    POWER_FACTOR_ENERGY = auto()
    REACTIVE_SUPPLY = auto()
    MAX_LOSS_PERCENT = auto()
    SYSTEM_SERVICES = auto()
    ISLAND_SYSTEM_SERVICES = auto()
    RENEWABLES_INPUT = auto()
    RENEWABLES_BREAKER = auto()
    RENEWABLES_CAP = auto()
    IMBALANCE_SETTLEMENT = auto()
    SUPPORT_ADMINISTRATION = auto()
    DATA_CENTRE = auto()
    REGULATOR_FEE = auto()
    RENEWABLES_ENERGY = auto()
    MARKET_OPERATOR = auto()
    ISLAND_MARKET_OPERATOR = auto()
    LOCAL_SYSTEM_SERVICES = auto()
    LOCAL_CREDIT = auto()
    LOCAL_NETWORK_USE = auto()
    GENERATION_BONUS = auto()
    INPUT_T1 = auto()
    PEAK_T1 = auto()
    INPUT_T2 = auto()
    PEAK_T2 = auto()
    INPUT_OVERRUN = auto()
    POWER_FACTOR_CAPACITY = auto()
    STORAGE_SHARE_FROM = auto()
    STORAGE_SHARE_FULL = auto()


NON_NETWORK = (Item.IMBALANCE_SETTLEMENT, Item.SUPPORT_ADMINISTRATION, Item.DATA_CENTRE, Item.REGULATOR_FEE)
DEMAND_TARIFFS = {"T1": (Item.INPUT_T1, Item.PEAK_T1), "T2": (Item.INPUT_T2, Item.PEAK_T2)}
_PER_MW = (Item.CAPACITY_ANNUAL, Item.CAPACITY_MONTHLY, Item.RENEWABLES_INPUT, Item.POWER_FACTOR_CAPACITY)

UNITS = {
    **dict.fromkeys(Item, "Kč/MWh"),
    **dict.fromkeys((*_PER_MW, *DEMAND_TARIFFS["T1"], *DEMAND_TARIFFS["T2"]), "Kč/MW/month"),
    **dict.fromkeys((Item.OUTPUT_OVERRUN, Item.INPUT_OVERRUN), "Kč/kW/month"),
    **dict.fromkeys((Item.CAPACITY_FIXED, *NON_NETWORK), "Kč/month"),
    **dict.fromkeys((Item.STORAGE_SHARE_FROM, Item.STORAGE_SHARE_FULL), "share of draw"),
    Item.REACTIVE_SUPPLY: "Kč/MVArh",
    Item.RENEWABLES_BREAKER: "Kč/A/month",
    Item.MAX_LOSS_PERCENT: "%",
}


class Term(Model):
    """A selected rule, with its clause in the book's own text."""

    clause: Clause


class Figure(Term):
    """A selected rule that has a number in it."""

    value: Quantity


class ForRoles(Term):
    """A selected rule that binds only some roles."""

    roles: tuple[Role, ...]


class Rules(Model):
    """The rules that a book selects. One that is absent does not apply."""

    reserved_capacity: Term | None = None
    """Capacity is booked and paid for."""
    measured_if_unbooked: Term | None = None
    """With nothing booked, the measured peak is billed."""
    capacity_overrun: Figure | None = None
    """An overrun costs this multiple of the monthly price."""
    overrun_at_annual_price: Term | None = None
    """The multiple is of the annual price where annual capacity is booked."""
    balancing: Term | None = None
    """Downward balancing comes off the peak."""
    blocked_hours: Term | None = None
    """Capacity may be evaluated in blocked hours alone."""
    trial_operation: Term | None = None
    """An overrun in trial operation is excess."""
    planned_outage: Figure | None = None
    """An overrun in a planned outage is excess, on this many days a year."""
    forced_outage: Figure | None = None
    """An overrun in a forced outage is excess, in this many hours a month."""
    forced_outage_in_full: Term | None = None
    """That relief is not limited to the plant's installed power."""
    first_category_outage: Term | None = None
    """An LDS's overrun in a first-category plant's outage is excess."""
    outages_passed_up: Term | None = None
    """A plant's outage also relieves the systems above it."""
    long_outage_measured: Term | None = None
    """A first-category producer pays its measured peak in a long outage."""
    long_outage_booked: Term | None = None
    """A first-category producer pays its booking in a long outage."""
    foreign_island: Term | None = None
    """An island abroad pays capacity for its days of supply."""
    regional_capacity: Term | None = None
    """A regional system at VN pays its measured peak or an agreed one."""
    backup_measured: Term | None = None
    """A backup line pays its measured peak."""
    main_line_maintenance: Figure | None = None
    """A backup uses the main line's capacity once a year, for this many hours."""
    operator_outage: Term | None = None
    """A backup uses the main line's capacity in the operator's outage."""
    backup_follows_main: Term | None = None
    """A single-part main line makes the backup single-part."""
    lds_tolerance: Figure | None = None
    """An LDS's overrun up to this share of its capacity is excess."""
    lds_balancing: Term | None = None
    """An LDS deducts its sites' downward balancing."""
    lds_storage_draw: Term | None = None
    """An LDS deducts the draw of its exempt storage."""
    lds_booking: Figure | None = None
    """This share of exempt storage's bookings comes off an LDS's monthly one."""
    lds_prices: Term | None = None
    """An LDS charges at most the regional prices."""
    transformation_surcharge: Figure | None = None
    """An LDS may add this percentage after a transformation."""
    loss_surcharge: Term | None = None
    """An LDS may share out its losses."""
    surcharges_on_all_energy: Term | None = None
    """Those surcharges count for every price per MWh."""
    part24: Term | None = None
    """An LDS reports its deductions in Part 24."""
    quality_prices: Term | None = None
    """Prices may be lowered where quality was not kept."""
    storage_exemption: Figure | None = None
    """Storage that returns this share of its draw pays no capacity."""
    storage_registration: Term | None = None
    """The data centre supplies the returned energy."""
    returned_energy: Term | None = None
    """Stored-and-returned energy bears no system services and no renewables."""
    demand_tariffs: Term | None = None
    """Reserved input and the peak are paid for, in the cheaper of T1 and T2."""
    storage_discount: Term | None = None
    """That peak falls with the share of draw that storage returns."""
    lds_input_floor: Figure | None = Field(default=None, exclude_if=is_unset)
    """An LDS pays for reserved input on the higher of its peak and this share of that input."""
    input_overrun: Figure | None = None
    """A feed's input overrun costs this multiple of the monthly price. Without it, only meters have limits."""
    meter_input_overrun: Figure | None = None
    """A meter's input overrun costs this multiple of the monthly price."""
    backup_input_overrun: Figure | None = None
    """On a backup feed it is this multiple of the annual price."""
    backup_meter_input_overrun: Figure | None = None
    """On a backup's meter it is this multiple of the annual price."""
    regional_input_overrun: Term | None = None
    """A regional system pays input overruns too."""
    producers_without_input_overrun: Term | None = None
    """A producer pays no input overrun."""
    priced_input_overrun: Term | None = None
    """An input overrun has a price of its own."""
    output_overrun: Term | None = None
    """Export above reserved output is billed."""
    small_output_w: Figure | None = None
    """At NN with no reserved output, export is free up to this power."""
    small_output_kwh: Figure | None = None
    """At NN with no reserved output, export is free up to this energy."""
    power_factor: ForRoles | None = None
    """A low power factor is billed."""
    reactive_supply: ForRoles | None = None
    """Unrequested reactive supply is billed."""
    exempt_energy: Term | None = None
    """Own technological use, pumping and losses bear no system services."""
    foreign_fed_island: Term | None = None
    """An island fed from abroad bears no system services."""
    island_price_of_tso: Term | None = None
    """Only the TSO bills the higher price after island operation."""
    renewables_by_input: Term | None = None
    """Renewables are paid by reserved input or breaker, with a cap by energy."""
    renewables_by_energy: Term | None = None
    """Renewables are paid for each MWh."""
    non_network: Term | None = None
    """A supply point pays the non-network price."""
    market_operator: Term | None = None
    """The market operator is paid for each MWh."""
    local_consumption: Term | None = None
    """Local consumption bears the prices per MWh."""
    generation_bonus: Term | None = Field(default=None, exclude_if=is_unset)
    """Decentralised generation earns a bonus for each MWh."""
    brief_reactive_supply: Term | None = Field(default=None, exclude_if=is_unset)
    """Brief reactive supply is free."""
    agreed_backup: Term | None = Field(default=None, exclude_if=is_unset)
    """The parties may agree what a backup pays."""
    agreed_forced_outage: Term | None = Field(default=None, exclude_if=is_unset)
    """The parties may agree the hours of forced outages."""
    capacity_by_supplier: Term | None = None
    """A change of supplier splits capacity by days."""
    fees_by_supplier: Term | None = None
    """A change of supplier splits renewables and the non-network price by days."""
