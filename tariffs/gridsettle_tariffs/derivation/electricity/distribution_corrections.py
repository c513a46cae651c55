"""(13.9) and (13.12)-(13.16): a distributor's corrections of depreciation and revenue."""

from decimal import Decimal

from gridsettle_tariffs.derivation.electricity import asset_corrections as assets
from gridsettle_tariffs.derivation.electricity.interest import interest
from gridsettle_tariffs.derivation.electricity.levels import LEVELS, at, shared_out, summed, weighed
from gridsettle_tariffs.derivation.formulas import Formula, stated
from gridsettle_tariffs.derivation.units import (
    Czk,
    CzkPerMwh,
    Mwh,
    NetMwh,
    Ratio,
)


def control_revenue_x(
    computed_revenue_x: Czk, capacity_paid_to_transmission: Czk, capacity_paid_to_neighbours: Czk
) -> Czk:
    """(13.13) Control revenue. Only VVN bears the payments."""
    return computed_revenue_x - capacity_paid_to_transmission - capacity_paid_to_neighbours


def KF_dei_2(UPV_dei_2: Czk, control_revenue: Czk) -> Czk:
    """(13.13) The whole system's shortfall of revenue."""
    return UPV_dei_2 - control_revenue


def KF_dxei(UPV_dxei_2: Czk, control_revenue_x: Czk, time_value: Ratio) -> Czk:
    """(13.13) Correction of revenue. A total split in the ratio of its own parts gives each level its part."""
    return KF_dei_2(UPV_dxei_2, control_revenue_x) * time_value


def KF_dxeosti(
    connection_revenue_x: Czk, asset_sales_x: Czk, assets_sold_x: Czk, theft_damages_x: Czk, time_value: Ratio
) -> Czk:
    """(13.14) Correction for other revenue."""
    gain = assets.counted_gain(asset_sales_x, assets_sold_x)
    return -(connection_revenue_x + gain + Decimal("0.6") * theft_damages_x) * time_value


def KF_dePpSi(reactive_revenue: Czk, non_frequency_costs: Czk, other_reactive_revenue: Czk, time_value: Ratio) -> Czk:
    """(13.15) Correction for non-frequency services."""
    return -(reactive_revenue - non_frequency_costs + other_reactive_revenue) * time_value


def KF_depsi(
    CE_dei_2: CzkPerMwh,
    PZT_dVVNeski_2: Mwh,
    PZT_dVNeski_2: Mwh,
    PZT_dNNeski_2: Mwh,
    use_paid_to_others: Czk,
    use_revenue: Czk,
    KF_depsi_2: Czk,
    time_value: Ratio,
) -> Czk:
    """(13.16) Correction of network use."""
    spent = CE_dei_2 * (PZT_dVVNeski_2 + PZT_dVNeski_2 + PZT_dNNeski_2) + use_paid_to_others
    return (spent - (use_revenue - KF_depsi_2)) * time_value


def excess_losses_x(PZT_dxeski_2: Mwh, PZT_dxepli_2: Mwh) -> NetMwh:
    """(13.16) Actual less planned losses."""
    return PZT_dxeski_2 - PZT_dxepli_2


def KF_dxepsi(KF_depsi: Czk, excess_losses_x: NetMwh, all_excess_losses: NetMwh) -> Czk:
    """(13.16) The level's share of the correction of network use."""
    return KF_depsi * excess_losses_x / all_excess_losses


def all_excess_losses(excess_losses_VVN: NetMwh, excess_losses_VN: NetMwh, excess_losses_NN: NetMwh) -> NetMwh:
    """(13.16) Actual less planned losses of the three levels."""
    return excess_losses_VVN + excess_losses_VN + excess_losses_NN


def _level(level: str) -> list[Formula]:
    payments = {} if level == "VVN" else {"capacity_paid_to_transmission": 0, "capacity_paid_to_neighbours": 0}
    return [
        *stated("(13.12)", assets.KF_penii, read={"MV_pe": "MV_de"} | at(level), from_i=3, rounded=0),
        *stated("(13.13)", control_revenue_x, read=at(level), fixed=payments),
        *stated("(13.13)", KF_dxei, read=at(level), rounded=0),
        *stated("(13.14)", KF_dxeosti, read=at(level), rounded=0),
        *stated("(13.16)", KF_dxepsi, read=at(level), rounded=0),
        *stated("(13.16)", excess_losses_x, read=at(level)),
    ]


FORMULAS = [
    *shared_out("(13.9)", "KF_dxeoi", "KF_deoi", from_i=3, rounded=0),
    *stated(
        "(13.9)", assets.KF_peoi, assets.KF_peoPRIBi, assets.KF_peoMVi, read={"_pe": "_de"}, fixed={"KF_peoVAi": 0}
    ),
    *interest("(13.9)"),
    *(formula for level in LEVELS for formula in _level(level)),
    *stated("(13.13)", KF_dei_2),
    *summed("(13.13)", "UPV_dei-2", "UPV_dxei-2"),
    *summed("(13.13)", "control_revenue", "control_revenue_x"),
    *stated("(13.15)", KF_dePpSi),
    *weighed("(13.15)", "revenue_share_x", "PV_dxei", "PV_dei"),
    *shared_out("(13.15)", "KF_dxePpSi", "KF_dePpSi", "revenue_share_x", rounded=0),
    *stated("(13.16)", KF_depsi, all_excess_losses),
]
