"""Every charge that a statement can have, with its traits. A new one needs its rule, a row here, and its wording."""

from enum import Enum, StrEnum, auto
from typing import NamedTuple


class Charge(StrEnum):
    """The value is a line's `code`."""

    CAPACITY_ANNUAL = auto()
    CAPACITY_MONTHLY = auto()
    CAPACITY_MEASURED = auto()
    CAPACITY_FIXED = auto()
    CAPACITY_EXCESS = auto()
    CAPACITY_OVERRUN = auto()
    INPUT_OVERRUN = auto()
    OUTPUT_OVERRUN = auto()
    NETWORK_USE = auto()
    SINGLE_PART = auto()
    POWER_FACTOR = auto()
    REACTIVE_SUPPLY = auto()
    SYSTEM_SERVICES = auto()
    RENEWABLES = auto()
    NON_NETWORK = auto()
    MARKET_OPERATOR = auto()
    GENERATION_BONUS = auto()
    RESERVED_INPUT = auto()
    PEAK_DEMAND = auto()
    STORAGE_EXEMPTION = auto()


class Basis(Enum):
    """What a charge's quantity is taken from."""

    NET_PEAK = auto()
    """The highest draw after balancing and an LDS's deductions."""
    PEAK = auto()
    EXPORT_PEAK = auto()
    ENERGY = auto()
    """The sum of one feed's quarter-hours."""
    DAYS = auto()
    """Time alone, so no reading can change it."""
    OTHER = auto()


class Traits(NamedTuple):
    basis: Basis = Basis.OTHER
    follows_balancing: bool = False
    """An activation can change its quantity."""
    is_over_capacity: bool = False
    is_penalty: bool = False
    """The index of a month's pages points it out."""
    also_called: tuple[str, ...] = ()
    """What operators' invoices call it, beside its names in the wording."""

    @property
    def is_on_a_peak(self) -> bool:
        return self.basis in (Basis.NET_PEAK, Basis.PEAK, Basis.EXPORT_PEAK)


_OVER_CAPACITY = Traits(Basis.NET_PEAK, follows_balancing=True, is_over_capacity=True, is_penalty=True)

CHARGES: dict[Charge, Traits] = {
    Charge.CAPACITY_ANNUAL: Traits(also_called=("rezervovaná kapacita roční", "roční RK")),
    Charge.CAPACITY_MONTHLY: Traits(also_called=("rezervovaná kapacita měsíční", "měsíční RK")),
    Charge.CAPACITY_MEASURED: Traits(Basis.PEAK),
    Charge.CAPACITY_FIXED: Traits(Basis.DAYS),
    Charge.CAPACITY_OVERRUN: _OVER_CAPACITY._replace(also_called=("překročení RK",)),
    Charge.CAPACITY_EXCESS: _OVER_CAPACITY,
    Charge.INPUT_OVERRUN: Traits(Basis.PEAK, is_penalty=True, also_called=("překročení RP",)),
    Charge.OUTPUT_OVERRUN: Traits(Basis.EXPORT_PEAK, is_penalty=True),
    Charge.NETWORK_USE: Traits(
        Basis.ENERGY, also_called=("použití sítě", "použití sítí provozovatele distribuční soustavy")
    ),
    Charge.SINGLE_PART: Traits(Basis.ENERGY, also_called=("jednosložková cena",)),
    Charge.POWER_FACTOR: Traits(is_penalty=True, also_called=("účiník",)),
    Charge.REACTIVE_SUPPLY: Traits(
        also_called=("dodávka jalové energie", "jalová dodávka", "nevyžádaná dodávka jalové energie do sítě")
    ),
    Charge.SYSTEM_SERVICES: Traits(),
    Charge.RENEWABLES: Traits(
        also_called=(
            *("POZE", "podpora POZE", "podpora elektřiny z podporovaných zdrojů"),
            "podpora elektřiny z podporovaných zdrojů energie",
        )
    ),
    Charge.NON_NETWORK: Traits(
        Basis.DAYS,
        also_called=(
            *("nesíťová infrastruktura", "zúčtování odchylek", "administrace podpory", "datové centrum"),
            "poplatek na činnost ERÚ",
        ),
    ),
    Charge.MARKET_OPERATOR: Traits(),
    Charge.GENERATION_BONUS: Traits(also_called=("decentrální výroba",)),
    Charge.RESERVED_INPUT: Traits(follows_balancing=True),
    Charge.PEAK_DEMAND: Traits(Basis.NET_PEAK, follows_balancing=True),
    Charge.STORAGE_EXEMPTION: Traits(),
}


def traits_of(code: str) -> Traits:
    """A statement that was read back may have a code that this release does not know. That has no traits."""
    return CHARGES[Charge(code)] if code in CHARGES else Traits()
