"""The rules that an earlier release applied wrongly. A correction that comes from one of them names it."""

from enum import StrEnum, auto
from typing import NamedTuple

from gridsettle_contracts.messages.lines import Cause
from gridsettle_tariffs.electricity.charges import CHARGES, Charge


class Mend(StrEnum):
    """Issued statements keep these values, and `mended.<value>` words each."""

    BALANCING = auto()
    INPUT = auto()
    OUTPUT = auto()
    SMALL_OUTPUT = auto()
    REACTIVE = auto()
    ISLAND_DAYS = auto()
    LISTED_ISLAND = auto()
    PRICES_BELOW_SV = auto()
    SURCHARGE = auto()


class Mended(NamedTuple):
    """A mended rule that bears on a site's month, with its clause in that month's text."""

    mend: Mend
    clause: str


_ON_CONSUMPTION = (Charge.SYSTEM_SERVICES, Charge.RENEWABLES, Charge.MARKET_OPERATOR)

REACH: dict[Mend, tuple[Charge, ...]] = {
    Mend.BALANCING: tuple(charge for charge, traits in CHARGES.items() if traits.follows_balancing),
    Mend.INPUT: (Charge.INPUT_OVERRUN,),
    Mend.OUTPUT: (Charge.OUTPUT_OVERRUN,),
    Mend.SMALL_OUTPUT: (Charge.OUTPUT_OVERRUN,),
    Mend.REACTIVE: (Charge.POWER_FACTOR, Charge.REACTIVE_SUPPLY),
    Mend.ISLAND_DAYS: (Charge.CAPACITY_MEASURED, Charge.CAPACITY_MONTHLY),
    Mend.LISTED_ISLAND: _ON_CONSUMPTION,
    Mend.PRICES_BELOW_SV: tuple(charge for charge in Charge if charge not in (*_ON_CONSUMPTION, Charge.NON_NETWORK)),
    Mend.SURCHARGE: (Charge.NETWORK_USE, *_ON_CONSUMPTION),
}
"""The charges that each can change."""

BROUGHT_BY: dict[Mend, tuple[Cause, ...]] = {
    **dict.fromkeys(Mend, ("contract", "reading")),
    Mend.BALANCING: ("contract", "activation"),
    Mend.PRICES_BELOW_SV: ("contract",),
    Mend.SURCHARGE: ("contract",),
}
"""The inputs that decide whether each bears on a month at all."""

PASSED_UP = (Mend.BALANCING, Mend.LISTED_ISLAND)
"""These can also change the statement of an LDS above the site."""
