"""(12.1) and (12.3): what each voltage level of a distribution system may earn."""

from gridsettle_tariffs.derivation.electricity import costs, quality, revenue
from gridsettle_tariffs.derivation.electricity.levels import LEVELS, at, shared_out, summed, weighed
from gridsettle_tariffs.derivation.formulas import Formula, Unmet, stated
from gridsettle_tariffs.derivation.units import Czk, CzkPerMwh, Mwh, PercentShare, Ratio


def UPV_dxei(
    PV_dxei: Czk,
    k_pvxi: Ratio,
    PV_above: Czk,
    k_above: Ratio,
    KF_dxei: Czk,
    KF_dxeHi: Czk,
    KF_dxeosti: Czk,
    KF_dxePpSi: Czk,
    Q_dxei: Czk,
    MB_dxei: Czk,
    DOT_dxei: Czk,
    IF_dxei: Czk,
) -> Czk:
    """(12.1) Adjusted allowed revenue. `above` is the text's level x+1."""
    allowed = PV_dxei * k_pvxi + PV_above * (1 - k_above)
    return allowed + KF_dxei + KF_dxeHi + KF_dxeosti + KF_dxePpSi + Q_dxei + MB_dxei + DOT_dxei + IF_dxei


def PRN_dxei(CE_dei: CzkPerMwh, PZT_dxei: Mwh, PZT_dxeimax: Mwh, N_dxeTVSi: Czk, KF_dxepsi: Czk) -> Czk:
    """(12.3) Variable costs."""
    if PZT_dxei > PZT_dxeimax:
        raise Unmet(f"the allowed losses of {PZT_dxei:f} MWh are above their limit of {PZT_dxeimax:f} MWh")
    return CE_dei * PZT_dxei + N_dxeTVSi + KF_dxepsi


def PZT_dxeimax(k_zdxei: PercentShare, RDME_pzdxi: Mwh) -> Mwh:
    """(12.3) Limit of allowed losses."""
    return k_zdxei * RDME_pzdxi / 100


def _level(level: str) -> list[Formula]:
    whole_system = {"I_pet": "I_det", "MV_pei": "MV_dei"}
    parts = (revenue.PV_pei, costs.PN_pei, costs.PN_pevi_1, revenue.O_pei, revenue.O_pepli, revenue.Z_pei)
    return [
        *stated("(12.1)", *parts, read=whole_system | at(level)),
        *stated("(12.3)", PRN_dxei, PZT_dxeimax, read=at(level)),
    ]


FORMULAS = [
    *stated("(12.1)", UPV_dxei, read=at("VVN"), fixed={"PV_above": 0, "k_above": 1}),
    *stated("(12.1)", UPV_dxei, read=at("VN") | {"PV_above": "PV_dVVNei", "k_above": "k_pvVVNi"}),
    *stated("(12.1)", UPV_dxei, read=at("NN") | {"PV_above": "PV_dVNei", "k_above": "k_pvVNi"}, fixed={"k_pvxi": 1}),
    *(formula for level in LEVELS for formula in _level(level)),
    *stated("(12.1)", *costs.LEVELLING, costs.I_pet, read={"k_ps": "k_ds", "_pe": "_de"}),
    *(formula for back in "432" for formula in summed("(12.1)", f"N_deski-{back}", f"N_dxeski-{back}")),
    *weighed("(12.1)", "k_dxeNi-1", "PN_dxevi-1", "PN_devi-1"),
    *shared_out("(12.1)", "PS_dxei-1", "PS_dei-1", "k_dxeNi-1"),
    *revenue.asset_base("(12.1)", "(13.11)", "de"),
    *summed("(12.1)", "NI_depli", "NI_dxepli"),
    *weighed("(12.1)", "k_dxei-2", "ZHA_dxeski-2", "ZHA_deski-2"),
    *shared_out("(12.1)", "RAB_dxei", "RAB_dei"),
    *shared_out("(12.1)", "MB_dxei", "MB_dei"),
    *shared_out("(12.1)", "DOT_dxei", "DOT_dei"),
    *shared_out("(12.1)", "Q_dxei", "Q_dei", "q_dxe"),
    *quality.FORMULAS,
]
