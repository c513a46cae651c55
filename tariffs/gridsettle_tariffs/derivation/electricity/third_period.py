"""The prices of transmission in the third regulatory period. The text has no numbered clauses."""

from decimal import Decimal

from gridsettle_tariffs.derivation.arithmetic import (
    HUNDRED,
    ONE,
    ZERO,
    escalation,
    over_years,
    total,
)
from gridsettle_tariffs.derivation.electricity import revenue, transmission
from gridsettle_tariffs.derivation.formulas import Unmet, stated
from gridsettle_tariffs.derivation.units import (
    ByYear,
    Czk,
    CzkPerMwh,
    CzkPerMwMonth,
    Each,
    IfNeeded,
    Index,
    Mw,
    Mwh,
    PercentShare,
    Quality,
    Rate,
    Ratio,
    Share,
)

CLAUSE = "third period"


def UPV_pei(
    PV_pei: Czk,
    IF_pei: Czk,
    V_peAi: Czk,
    V_peosti: Czk,
    V_peVYRi_2: Czk,
    CPI_t: ByYear[Index],
    Q_pei: Czk,
    L: int,
    i: int,
) -> Czk:
    """Adjusted allowed revenue."""
    return PV_pei + IF_pei - V_peAi - V_peosti - V_peVYRi_2 * escalation(CPI_t, L + i - 2, L + i - 1) + Q_pei


def PN_pei(PN_pe0: Czk, X_pe: Share, I_t: ByYear[Index], L: int, i: int) -> Czk:
    """Allowed costs."""
    return PN_pe0 * (1 - X_pe) ** i * escalation(I_t, L, L + i - 1)


def I_t(t: int, p_IPS: Share, IPS_t: ByYear[Index], CPI_t: ByYear[Index]) -> Index:
    """Escalation factor of costs, at least 100."""
    return max(p_IPS * IPS_t[t] + (1 - p_IPS) * (CPI_t[t] + 1), HUNDRED)


def O_pei(O_peplt: ByYear[Czk], KV_peoi: Czk, KF_peoi: Czk, L: int, i: int) -> Czk:
    """Allowed depreciation."""
    return O_peplt[L + i] + KV_peoi + KF_peoi


def Z_pei(MV_pei: Rate, RAB_pet: ByYear[Czk], KV_pezi: Czk, KF_pezi: Czk, L: int, i: int) -> Czk:
    """Profit."""
    return MV_pei / 100 * RAB_pet[L + i] + KV_pezi + KF_pezi


def RAB_pet(t: int, RAB_pe0: Czk, dRAB_pet: ByYear[Czk], KF_peRABt: ByYear[Czk], L: int) -> Czk:
    """Regulatory asset base. It is corrected from the third year on."""
    return RAB_pe0 + over_years(dRAB_pet, L + 1, t) + over_years(KF_peRABt, L + 3, t)


def dRAB_pet(t: int, IA_peplt: ByYear[Czk], VM_peplt: ByYear[Czk], O_peplt: ByYear[Czk], k_peplt: ByYear[Ratio]) -> Czk:
    """Planned change of the asset base."""
    return IA_peplt[t] - VM_peplt[t] - O_peplt[t] * k_peplt[t]


def k_peplt(t: int, RAB_pet: ByYear[Czk], ZHA_peplt: ByYear[Czk]) -> Ratio:
    """Revaluation coefficient, at most 1. The asset base of year L is the starting one."""
    return min(RAB_pet[t - 1] / ZHA_peplt[t - 1], ONE)


def V_peosti(connection_account: Czk) -> Czk:
    """Revenue from connections: 80 % of the deferred account."""
    return Decimal("0.8") * connection_account


def V_peVYRi_2(producer_peaks: Each[Mw], monthly_capacity_price: IfNeeded[CzkPerMwMonth], i: int) -> Czk:
    """Revenue from producers that drew power while shut down."""
    return ZERO if i <= 2 else total(producer_peaks.values()) * monthly_capacity_price()


def Q_pei(
    Z_pei_2: Czk,
    MAX_i_2: Share,
    DQ_i_2: Quality,
    DQ_mini_2: Quality,
    DHNP_i_2: Quality,
    HHNP_i_2: Quality,
    DQ_maxi_2: Quality,
) -> Czk:
    """Quality factor. A higher indicator is better."""
    if not DQ_mini_2 <= DHNP_i_2 <= HHNP_i_2 <= DQ_maxi_2:
        raise Unmet("the limits must rise in this order: DQ_mini-2, DHNP_i-2, HHNP_i-2, DQ_maxi-2")
    most = Z_pei_2 * MAX_i_2
    if DHNP_i_2 <= DQ_i_2 <= HHNP_i_2:
        return ZERO
    if DQ_i_2 > HHNP_i_2:
        return most if DQ_i_2 >= DQ_maxi_2 else most / (DQ_maxi_2 - HHNP_i_2) * (DQ_i_2 - HHNP_i_2)
    return -most if DQ_i_2 <= DQ_mini_2 else most / (DHNP_i_2 - DQ_mini_2) * (DQ_i_2 - DHNP_i_2)


def c_pepsi(PRN_pei: Czk, KF_pepsi: Czk, RPME2_peoi: Mwh) -> CzkPerMwh:
    """Price of network use."""
    return (PRN_pei + KF_pepsi) / RPME2_peoi


def PRN_pei(CE_pei: CzkPerMwh, C_odchztrpei: CzkPerMwh, PZT_pei: Mwh) -> Czk:
    """Variable costs."""
    return (CE_pei + C_odchztrpei) * PZT_pei


def PZT_pei(k_zPSi: PercentShare, RPME_pevi: Mwh) -> Mwh:
    """Allowed losses."""
    return k_zPSi * RPME_pevi / 100


FORMULAS = [
    *stated(CLAUSE, transmission.c_perci, c_pepsi, transmission.c_pei, final=2),
    *stated(CLAUSE, transmission.c_perci_month, transmission.RPRK_month, final=2),
    *stated(CLAUSE, revenue.PV_pei, fixed={"F_pei": 0}),
    *stated(CLAUSE, UPV_pei, PN_pei, I_t, O_pei, Z_pei, RAB_pet, dRAB_pet, k_peplt, V_peosti, V_peVYRi_2, Q_pei),
    *stated(CLAUSE, PRN_pei, PZT_pei, transmission.RPRK_PS_VVNki),
]
