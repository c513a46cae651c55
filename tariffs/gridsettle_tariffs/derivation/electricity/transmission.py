"""Part 10 and (13.1)-(13.6): the prices of transmission."""

from gridsettle_tariffs.derivation.arithmetic import ZERO, total
from gridsettle_tariffs.derivation.electricity import asset_corrections as assets
from gridsettle_tariffs.derivation.electricity import costs, revenue
from gridsettle_tariffs.derivation.electricity.interest import interest
from gridsettle_tariffs.derivation.formulas import stated
from gridsettle_tariffs.derivation.units import (
    Czk,
    CzkPerMonth,
    CzkPerMwh,
    CzkPerMwMonth,
    CzkPerMwYear,
    Each,
    Mw,
    Mwh,
    Ratio,
)


def c_perci(UPV_pei: Czk, RRK_PS_VVNki: Each[Mw]) -> CzkPerMwYear:
    """(10.1) Yearly price of reserved capacity."""
    return UPV_pei / total(RRK_PS_VVNki.values())


def c_perci_month(c_perci: CzkPerMwYear) -> CzkPerMwMonth:
    """(10.4) Monthly price of yearly reserved capacity."""
    return c_perci / 12


def UPV_pei(PV_pei: Czk, KF_pei: Czk, KF_peosti: Czk, IF_pei: Czk, MB_pei: Czk, DOT_pei: Czk) -> Czk:
    """(10.1) Adjusted allowed revenue."""
    return PV_pei + KF_pei + KF_peosti + IF_pei + MB_pei + DOT_pei


def c_pepsi(PRN_pei: Czk, RPME2_peoi: Mwh) -> CzkPerMwh:
    """(10.2) Price of network use."""
    return PRN_pei / RPME2_peoi


def PRN_pei(CE_pei: CzkPerMwh, PZT_pei: Mwh, KF_pepsi: Czk) -> Czk:
    """(10.2) Variable costs."""
    return CE_pei * PZT_pei + KF_pepsi


def RPRK_PS_VVNki(k: str, c_perci: CzkPerMwYear, RRK_PS_VVNki: Each[Mw]) -> Czk:
    """(10.3) One customer's yearly payment for reserved capacity."""
    return c_perci * RRK_PS_VVNki[k]


def RPRK_month(k: str, RPRK_PS_VVNki: Each[Czk]) -> CzkPerMonth:
    """(2.1) One customer's fixed monthly payment."""
    return RPRK_PS_VVNki[k] / 12


def c_pei(UPV_pei: Czk, RPME1_peoi: Mwh, c_pepsi: CzkPerMwh) -> CzkPerMwh:
    """(10.4) Average single-part price, for information."""
    return UPV_pei / RPME1_peoi + c_pepsi


def KF_pei(
    UPV_pei_2: Czk, capacity_revenue: Czk, overrun_revenue: Czk, other_net_revenue: Czk, time_value: Ratio
) -> Czk:
    """(13.4) Correction of revenue."""
    return (UPV_pei_2 - (capacity_revenue + overrun_revenue + other_net_revenue)) * time_value


def KF_peosti(connection_account: Czk, asset_sales: Czk, assets_sold: Czk, V1_pepi_2: Czk, time_value: Ratio) -> Czk:
    """(13.5) Correction for other revenue."""
    return -(connection_account + assets.counted_gain(asset_sales, assets_sold) + min(V1_pepi_2, ZERO)) * time_value


def KF_pepsi(
    loss_costs: Czk,
    use_revenue: Czk,
    KF_pepsi_2: Czk,
    other_loss_revenue: Czk,
    loss_incentive: Czk,
    ITC_net_costs: Czk,
    time_value: Ratio,
) -> Czk:
    """(13.6) Correction of network use. The part of the revenue that settled year i-4 paid for no losses."""
    revenue_for_losses = use_revenue - KF_pepsi_2 + other_loss_revenue
    return (loss_costs - revenue_for_losses + loss_incentive + ITC_net_costs) * time_value


FORMULAS = [
    *stated("(10.1)", c_perci, UPV_pei, revenue.PV_pei, *costs.ALLOWED_COSTS, costs.I_pet),
    *stated("(10.1)", revenue.O_pei, revenue.O_pepli, revenue.Z_pei),
    *revenue.asset_base("(10.1)", "(13.2)", "pe"),
    *stated("(10.2)", c_pepsi, final=2),
    *stated("(10.2)", PRN_pei),
    *stated("(10.3)", RPRK_PS_VVNki),
    *stated("(2.1)", RPRK_month, final=0),
    *stated("(10.4)", c_pei),
    *stated("(10.4)", c_perci_month, final=0),
    *stated("(13.1)", assets.KF_peoi, from_i=3, rounded=0),
    *stated("(13.1)", assets.KF_peoPRIBi, assets.KF_peoMVi),
    *interest("(13.1)"),
    *stated("(13.2)", assets.KF_pezi, from_i=3, rounded=0),
    *stated("(13.2)", assets.KF_pezPRIBi, assets.KF_pezMVi, assets.RAB_peskt_2, assets.dRAB_peskt_2),
    *stated("(13.3)", assets.KF_penii, from_i=3, rounded=0),
    *stated("(13.4)", KF_pei, rounded=0),
    *stated("(13.5)", KF_peosti, rounded=0),
    *stated("(13.6)", KF_pepsi, rounded=0),
]
