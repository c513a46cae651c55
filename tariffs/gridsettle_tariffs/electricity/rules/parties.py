"""Whom each clause names, on each grid. A clause that is not listed here names every party on its grid.

A book says which rules a text has on a grid, and whom its reactive charges bind. The other lists are here, because the
books that a ledger keeps from earlier months do not have them.
"""

from typing import NamedTuple, get_args

from gridsettle_contracts.messages.sites import SYSTEM_ROLES, TSO, Role
from gridsettle_tariffs.electricity.prices.provisions import Rules

Roles = frozenset[Role]

_NOBODY: Roles = frozenset()
_EVERYONE: Roles = frozenset(get_args(Role))
_USERS = _EVERYONE.difference(SYSTEM_ROLES)
"""Customers, producers and storage."""
_PLANTS = _USERS - {"customer"}
_CUSTOMERS: Roles = frozenset({"customer", "storage"})
"""In a text that knows no storage, its operator is a customer."""
_LDS: Roles = frozenset({"lds"})
_RDS: Roles = frozenset({"rds"})
_AT_HOME = _EVERYONE - {"foreign_island"}


class Parties(NamedTuple):
    transmission: Roles
    distribution: Roles


PARTIES = {
    "connection": Parties(_AT_HOME, _EVERYONE),  # (2.2), (4.1)
    "long_outage": Parties(frozenset({"producer_1"}), frozenset({"producer_1"})),  # (2.3), (4.22)
    "balancing": Parties(_USERS, _USERS),  # (2.7), (4.31), (4.32), Part 23
    "input_overrun": Parties(_AT_HOME, _USERS | _LDS),  # (2.9), (2.11), (4.35), (4.36)
    "output_overrun": Parties(_PLANTS, _EVERYONE),  # (2.14), (4.38), (4.39)
    "island_system_services": Parties(_RDS, _LDS | _RDS),  # (3.1.2.2), (3.1.2.1)
    "foreign_fed_island": Parties(_LDS | _RDS, _NOBODY),  # (3.3)
    "surcharges": Parties(_NOBODY, _USERS | _LDS),  # (4.4), (4.5)
    "transformer_losses": Parties(_NOBODY, _EVERYONE),  # (4.7), (4.9)
    "flat_losses_again": Parties(_NOBODY, _EVERYONE),  # (4.12)
    "planned_outage": Parties(_NOBODY, _LDS | {"producer_2"}),  # (4.26), (4.28)
    "forced_outage": Parties(_NOBODY, _LDS | {"producer_2"}),  # (4.27), (4.28)
    "lds_tolerance": Parties(_NOBODY, _LDS),  # (4.29)
    "first_category_outage": Parties(_NOBODY, _LDS | {"producer_1"}),  # (4.30)
    "small_output": Parties(_NOBODY, _USERS),  # (4.38.3)
    "single_part": Parties(_USERS | _LDS, _USERS | _LDS),  # (4.45); only 2027 has such a price under the TSO
    "quality_prices": Parties(_NOBODY, _USERS),  # (4.51)
    "reactive_supply_while_exporting": Parties(_NOBODY, _NOBODY),  # (4.60)
    "renewables_by_input": Parties(_USERS | _LDS, _USERS | _LDS),  # (5.1) to (5.3)
    "non_network": Parties(_USERS, _USERS),  # (6.1)
    "storage": Parties(_USERS, _USERS),  # § 54a
}
"""By decree 13/2025. The decisions for 2024 and 2025 name the same parties, with storage counted among them."""

PARTIES_OF_2013 = PARTIES | {
    "island_system_services": Parties(_LDS | _RDS, _NOBODY),  # (2.1 d)
    "input_overrun": Parties(_CUSTOMERS | _LDS | _RDS, _CUSTOMERS | (_EVERYONE - _USERS)),  # (3.6), (4.22)
    "surcharges": Parties(_NOBODY, _CUSTOMERS),  # (4.4), (4.5)
    "flat_losses_again": Parties(_NOBODY, _NOBODY),  # (4.9)
    "balancing": Parties(_NOBODY, _EVERYONE),  # (4.21)
    "single_part": Parties(_NOBODY, _EVERYONE - _RDS),  # (4.29), (4.33)
    "reactive_supply_while_exporting": Parties(_NOBODY, _EVERYONE),  # (8.8)
}
"""By decision 5/2012, whose numbers these are."""


def parties_of(rule: str, operator: str, rules: Rules) -> Roles:
    """Only 5/2012 bills renewables by energy, so that tells its books, and those made from them, from all others."""
    parties = (PARTIES_OF_2013 if rules.renewables_by_energy else PARTIES)[rule]
    return parties.transmission if operator == TSO else parties.distribution
