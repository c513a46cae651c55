"""Part 12: each level's own price (`s`), and the price with the levels above it (`c`)."""

from typing import Annotated

from gridsettle_tariffs.derivation.arithmetic import total
from gridsettle_tariffs.derivation.electricity.levels import LEVELS, at
from gridsettle_tariffs.derivation.electricity.transmission import c_perci_month
from gridsettle_tariffs.derivation.formulas import Formula, stated
from gridsettle_tariffs.derivation.units import (
    PUBLISHED,
    Czk,
    CzkPerMwh,
    CzkPerMwMonth,
    CzkPerMwYear,
    Each,
    Mw,
    Mwh,
    NetMw,
    NetMwh,
    Percent,
    Ratio,
)

SINGLE_PART_HOURS = 600
"""The yearly use of capacity at which the single-part price breaks even, from the decree's reasoning."""


def s_dxerci(UPV_dxei: Czk, RK_KZxei_2: Mw, KTR_xi: Mw) -> CzkPerMwYear:
    """(12.1) The level's own yearly price of reserved capacity."""
    return UPV_dxei / (RK_KZxei_2 + KTR_xi)


def KTR_xi(RK_KZVNei_2: Mw, TE_TRxei: Mwh, RME_KZVNei: Mwh) -> Mw:
    """(12.1) Notional capacity of transformation to the level below. VN's customers set the ratio for both."""
    return RK_KZVNei_2 * TE_TRxei / RME_KZVNei


def sm_dxerci(s_dxerci: CzkPerMwYear, k_zni: Ratio) -> CzkPerMwMonth:
    """(12.2) Price of monthly reserved capacity."""
    return s_dxerci * k_zni / 12


def k_zni(k_nri: Ratio, k_pri: Percent) -> Ratio:
    """(12.2) Premium on monthly capacity."""
    return k_nri + k_pri / 100


def k_nri(
    highest_annual_capacity: Mw, highest_monthly_capacity: Mw, mean_annual_capacity: Mw, mean_monthly_capacity: Mw
) -> Ratio:
    """(12.2) Unevenness of reserved capacity."""
    return (highest_annual_capacity + highest_monthly_capacity) / (mean_annual_capacity + mean_monthly_capacity)


def s_dxepzi(PRN_dxei: Czk, RDME2_xi: Mwh) -> CzkPerMwh:
    """(12.3) The level's own price of network use."""
    return PRN_dxei / RDME2_xi


def s_dxei(s_dxerci: CzkPerMwYear, RK_KZxei_2: Mw, RME_KZxei: Mwh, s_dxepzi: CzkPerMwh) -> CzkPerMwh:
    """(12.4) Average single-part price."""
    return s_dxerci * RK_KZxei_2 / RME_KZxei + s_dxepzi


def s_dNNei(UPV_dNNei: Czk, RME_KZNNei: Mwh, s_dNNepzi: CzkPerMwh) -> CzkPerMwh:
    """(12.4) Average single-part price."""
    return UPV_dNNei / RME_KZNNei + s_dNNepzi


def c_dVVNerci(
    s_dVVNerci: CzkPerMwYear,
    c_perci: CzkPerMwYear,
    RRK_PS_VVNei: Mw,
    RRK_VVNk_VVNei_2: Each[NetMw],
    RK_KZVVNei_2: Mw,
    KTR_VVNi: Mw,
) -> CzkPerMwYear:
    """(12.6) Yearly price of reserved capacity, with transmission."""
    return s_dVVNerci + c_perci * (RRK_PS_VVNei + total(RRK_VVNk_VVNei_2.values())) / (RK_KZVVNei_2 + KTR_VVNi)


def c_dVVNepzi(
    s_dVVNepzi: CzkPerMwh, c_pepsi: CzkPerMwh, TE_PS_VVNei: NetMwh, TE_VVNk_VVNei: Each[NetMwh], RDME2_VVNi: Mwh
) -> CzkPerMwh:
    """(12.6) Price of network use, with transmission."""
    return s_dVVNepzi + c_pepsi * (TE_PS_VVNei + total(TE_VVNk_VVNei.values())) / RDME2_VVNi


def c_dVNerci(
    s_dVNerci: CzkPerMwYear, c_dVVNerci: CzkPerMwYear, KTR_VVNi: Mw, RK_KZVNei_2: Mw, KTR_VNi: Mw
) -> CzkPerMwYear:
    """(12.7) Yearly price of reserved capacity, with the levels above."""
    return s_dVNerci + c_dVVNerci * KTR_VVNi / (RK_KZVNei_2 + KTR_VNi)


def c_dVNepzi(s_dVNepzi: CzkPerMwh, c_dVVNepzi: CzkPerMwh, TE_TRVVNei: Mwh, RDME2_VNi: Mwh) -> CzkPerMwh:
    """(12.7) Price of network use, with the levels above."""
    return s_dVNepzi + c_dVVNepzi * TE_TRVVNei / RDME2_VNi


def c_dNNei(
    s_dNNei: CzkPerMwh, c_dVNei: CzkPerMwh, c_dVNepzi: CzkPerMwh, TE_TRVNei: Mwh, RDME1_NNi: Mwh, RDME2_NNi: Mwh
) -> CzkPerMwh:
    """(12.11) Average single-part price, with the levels above."""
    return s_dNNei + (c_dVNei - c_dVNepzi) * TE_TRVNei / RDME1_NNi + c_dVNepzi * TE_TRVNei / RDME2_NNi


def single_part_x(
    c_dxerci_month: Annotated[CzkPerMwMonth, PUBLISHED], c_dxepzi: Annotated[CzkPerMwh, PUBLISHED]
) -> CzkPerMwh:
    """(4.45) Single-part price that is billed, from the prices of (4.18) and (4.44)."""
    return c_dxerci_month * 12 / SINGLE_PART_HOURS + c_dxepzi


def _high_voltage(level: str, average_clause: str) -> list[Formula]:
    cumulative = {"sm_dx": f"cm_d{level}", "s_dx": f"c_d{level}"} | at(level)
    return [
        *stated("(12.1)", s_dxerci, KTR_xi, read=at(level) | {"_TRx": f"_TR{level}"}),
        *stated("(12.2)", sm_dxerci, read=at(level), meaning="the level's own price of monthly reserved capacity"),
        *stated("(12.2)", sm_dxerci, read=cumulative, final=0),
        *stated("(12.4)", s_dxei, read=at(level)),
        *stated("(12.5)", c_perci_month, read=at(level), final=0),
        *stated(average_clause, s_dxei, read=cumulative, meaning="average single-part price, with the levels above"),
        *stated("(4.45)", single_part_x, read=at(level), final=2),
    ]


FORMULAS = [
    *_high_voltage("VVN", "(12.9)"),
    *_high_voltage("VN", "(12.10)"),
    *stated("(12.2)", k_zni, k_nri),
    *(formula for level in LEVELS for formula in stated("(12.3)", s_dxepzi, read=at(level))),
    *stated("(12.4)", s_dNNei),
    *stated("(12.6)", c_dVVNerci),
    *stated("(12.6)", c_dVVNepzi, final=2),
    *stated("(12.7)", c_dVNerci),
    *stated("(12.7)", c_dVNepzi, final=2),
    *stated("(12.8)", c_dVNepzi, read={"VVN": "VN", "VN": "NN"}, final=2),
    *stated("(12.11)", c_dNNei),
]
