"""Annexes 4 and 5 B: the revenue of gas distribution. The text does not say how it becomes the bands' prices."""

from gridsettle_tariffs.derivation.arithmetic import over_years
from gridsettle_tariffs.derivation.formulas import stated
from gridsettle_tariffs.derivation.gas.networks import network
from gridsettle_tariffs.derivation.units import ByYear, Czk, CzkPerEur, CzkPerMwh, EurPerMwh, Mwh, Ratio

_DELIVERY_EUR_PER_MWH = 2


def UPV_dpi(PV_dpi: Czk, NZ_dpi: Czk, ND_dppli: Czk, KF_dpi: Czk, N_dppli: Czk) -> Czk:
    """Annex 4: Adjusted allowed revenue."""
    return PV_dpi + NZ_dpi + ND_dppli + KF_dpi + N_dppli


def NZ_dpi(PZ_dpi: Mwh, NCP_dpi: CzkPerMwh) -> Czk:
    """Annex 4: Cost of losses and own use."""
    return PZ_dpi * NCP_dpi


def PZ_dpi(PZ_dpskt: ByYear[Mwh]) -> Mwh:
    """Annex 4: Allowed losses and own use, the mean of 2008-2012."""
    return over_years(PZ_dpskt, 2008, 2012) / 5


def NCP_dpi(NCG_cali: EurPerMwh, ER: CzkPerEur) -> CzkPerMwh:
    """Annex 4: Highest price of gas for losses."""
    return (NCG_cali + _DELIVERY_EUR_PER_MWH) * ER


def N_dppli(N_dppli_1: Czk, VF_dpni: Czk) -> Czk:
    """Annex 4: Planned regulated rent."""
    return N_dppli_1 + VF_dpni


def VF_dpni(N_dpski_2: Czk, N_dppli_2: Czk, NVB_dpi_2: Czk, VVB_dpi_2: Czk) -> Czk:
    """Annex 4: Correction of rent and easements."""
    return N_dpski_2 - N_dppli_2 + (NVB_dpi_2 - VVB_dpi_2)


def KF_dpi(
    PV_dpi_2: Czk,
    KF_dpi_2: Czk,
    NZ_dpi_2: Czk,
    ND_dpi_2: Czk,
    NP_dpi_2: Czk,
    N_dppli_2: Czk,
    CT_dpi_2: Czk,
    time_value: Ratio,
) -> Czk:
    """Annex 5: Correction of revenue."""
    return (PV_dpi_2 + KF_dpi_2 + NZ_dpi_2 + ND_dpi_2 + NP_dpi_2 + N_dppli_2 - CT_dpi_2) * time_value


def NP_dpi_2(P_pkapi_2: Czk, S_ppi_2: CzkPerMwh, MP_dpski_2: Mwh) -> Czk:
    """Annex 5: Cost of transmission."""
    return P_pkapi_2 + S_ppi_2 * MP_dpski_2


FORMULAS = [
    *stated("Annex 4 A", UPV_dpi, NZ_dpi, PZ_dpi, NCP_dpi, N_dppli, VF_dpni),
    *network("dp", "Annex 4 A", "Annex 4 B", "B"),
    *stated("Annex 5 B(6)", KF_dpi, from_i=3, rounded=0),
    *stated("Annex 5 B(6)", NP_dpi_2),
]
