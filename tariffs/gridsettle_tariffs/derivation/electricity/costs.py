"""Allowed costs. Parts 10, 11, 12, 14 and 18 state the same formulas; these are Part 10's symbols."""

from decimal import Decimal

from gridsettle_tariffs.derivation.arithmetic import (
    escalation,
)
from gridsettle_tariffs.derivation.formulas import Function
from gridsettle_tariffs.derivation.units import (
    ByYear,
    CostSharing,
    Czk,
    Index,
    Share,
)


def _carried(amount: Decimal, years: int, index: ByYear[Decimal], productivity: Decimal, last_year: int) -> Decimal:
    """An amount of some years ago in the prices of year i-1, less the productivity expected since."""
    return amount * escalation(index, last_year - years + 1, last_year) * (1 - productivity) ** years


def I_pet(t: int, p_peIMt: ByYear[Share], IPS_t: ByYear[Index], IM_t: ByYear[Index]) -> Index:
    """(10.1) Escalation factor of costs."""
    return (1 - p_peIMt[t]) * IPS_t[t] + p_peIMt[t] * IM_t[t]


def PN_pevi_1(N_peski_4: Czk, N_peski_3: Czk, N_peski_2: Czk, I_pet: ByYear[Index], X_i: Share, L: int, i: int) -> Czk:
    """(10.1) Base of allowed costs."""
    return (
        _carried(N_peski_4, 3, I_pet, X_i, L + i - 1)
        + _carried(N_peski_3, 2, I_pet, X_i, L + i - 1)
        + _carried(N_peski_2, 1, I_pet, X_i, L + i - 1)
    ) / 3


def PS_pei_4(
    PN_pei_4: Czk, N_peski_4: Czk, I_pet: ByYear[Index], X_i: Share, k_psi_4: CostSharing, L: int, i: int
) -> Czk:
    """(10.1) Share of the saving of year i-4."""
    return _carried(PN_pei_4 - N_peski_4, 3, I_pet, X_i, L + i - 1) * k_psi_4


def PS_pei_3(
    PN_pei_3: Czk, N_peski_3: Czk, I_pet: ByYear[Index], X_i: Share, k_psi_3: CostSharing, L: int, i: int
) -> Czk:
    """(10.1) Share of the saving of year i-3."""
    return _carried(PN_pei_3 - N_peski_3, 2, I_pet, X_i, L + i - 1) * k_psi_3


def PS_pei_2(
    PN_pei_2: Czk, N_peski_2: Czk, I_pet: ByYear[Index], X_i: Share, k_psi_2: CostSharing, L: int, i: int
) -> Czk:
    """(10.1) Share of the saving of year i-2."""
    return _carried(PN_pei_2 - N_peski_2, 1, I_pet, X_i, L + i - 1) * k_psi_2


def PS_pei_1(PS_pei_4: Czk, PS_pei_3: Czk, PS_pei_2: Czk) -> Czk:
    """(10.1) Long-term levelling of costs."""
    return (PS_pei_4 + PS_pei_3 + PS_pei_2) / 3


def PN_pei(PN_pevi_1: Czk, PS_pei_1: Czk, I_pet: ByYear[Index], X_i: Share, L: int, i: int) -> Czk:
    """(10.1) Allowed costs."""
    return (PN_pevi_1 + PS_pei_1) * I_pet[L + i] / 100 * (1 - X_i)


LEVELLING: tuple[Function, ...] = (PS_pei_1, PS_pei_4, PS_pei_3, PS_pei_2)
ALLOWED_COSTS: tuple[Function, ...] = (PN_pei, PN_pevi_1, *LEVELLING)
