"""Parts 14 and 15: imbalance settlement (`zu`), market organisation (`or`) and administering support (`poz`)."""

from decimal import Decimal

from gridsettle_tariffs.derivation.arithmetic import (
    require_whole,
    total,
)
from gridsettle_tariffs.derivation.electricity import costs, revenue
from gridsettle_tariffs.derivation.electricity.asset_corrections import KF_ssoi, counted_gain
from gridsettle_tariffs.derivation.electricity.interest import interest
from gridsettle_tariffs.derivation.formulas import Formula, Unmet, stated
from gridsettle_tariffs.derivation.units import (
    Achieved,
    ByYear,
    Count,
    Czk,
    CzkPerMwh,
    CzkPerPointMonth,
    Each,
    Index,
    Mwh,
    Percent,
    PercentShare,
    Rate,
    Ratio,
    Share,
)

_CAPITAL_SHARE = Decimal("0.7")
_PROGRAMME_WEIGHTS = {"1": 25, "2": 25, "3": 50}


def I_t(
    t: int, p_IIT: Share, IIT_t: ByYear[Index], p_IPS: Share, IPS_t: ByYear[Index], p_IM: Share, IM_t: ByYear[Index]
) -> Index:
    """(14.1) Escalation factor of costs."""
    index = p_IIT * IIT_t[t] + p_IPS * IPS_t[t] + p_IM * IM_t[t]
    require_whole(p_IIT, p_IPS, p_IM)
    return index


def c_otzui(UPV_otzui: Czk, OM: Count) -> CzkPerPointMonth:
    """(14.1) Price for each supply point."""
    return UPV_otzui / (OM * 12)


def UPV_otzui(PV_otzui: Czk, F_otzui: Czk, KF_otzui: Czk, V_otzupli: Czk, DOT_otzui: Czk) -> Czk:
    """(14.1) Adjusted allowed revenue."""
    return PV_otzui + F_otzui + KF_otzui - V_otzupli + DOT_otzui


def DOT_otzui(MV_oti: Rate, RF_oti: Percent, DOT_otzudotpli: Czk, O_otzudotpli: Czk, KF_otzudoti: Czk) -> Czk:
    """(14.1) Allowance for investment grants."""
    return (MV_oti - RF_oti) / 100 * DOT_otzudotpli - O_otzudotpli + KF_otzudoti


def c_otori(UPV_otori: Czk, ZME_pli: Mwh) -> CzkPerMwh:
    """(14.2) Price of market organisation."""
    return UPV_otori / ZME_pli


def UPV_otori(PV_otori: Czk, V_otorpli: Czk, F_otori: Czk, KF_otori: Czk, MB_otori: Czk, DOT_otori: Czk) -> Czk:
    """(14.2) Adjusted allowed revenue."""
    return PV_otori - V_otorpli + F_otori + KF_otori + MB_otori + DOT_otori


def Z_otori(ZK_oti_2: Czk, MV_oti: Rate) -> Czk:
    """(14.2) Allowed profit, at its maximum."""
    return ZK_oti_2 * _CAPITAL_SHARE * MV_oti / 100


def MB_otori(MV_otormbpli: Percent, ZK_oti_2: Czk, KF_otormbi: Czk) -> Czk:
    """(14.2) Incentive bonus."""
    return MV_otormbpli / 100 * (ZK_oti_2 * _CAPITAL_SHARE) + KF_otormbi


def MV_otormbpli(MV_otormpxpli: Each[Percent]) -> Percent:
    """(14.2) Incentive part of the rate of return."""
    return total(MV_otormpxpli[x] for x in _PROGRAMME_WEIGHTS)


def MV_otormpxpli(
    x: str, KPI_otormpxpli: Each[Achieved], k_otormpxpli: Each[PercentShare], MV_otormp: Percent
) -> Percent:
    """(14.2) One programme's incentive."""
    return KPI_otormpxpli[x] / 100 * k_otormpxpli[x] / 100 * MV_otormp


def k_otormpxpli(x: str) -> PercentShare:
    """(14.2) One programme's weight."""
    if x not in _PROGRAMME_WEIGHTS:
        raise Unmet("the programmes are 1, 2 and 3")
    return Decimal(_PROGRAMME_WEIGHTS[x])


def UPV_otpozi(PV_otpozi: Czk, F_otpozi: Czk, KF_otpozi: Czk, KD_otpozi: Czk, DOT_otpozi: Czk) -> Czk:
    """(14.3) Adjusted allowed revenue."""
    return PV_otpozi + F_otpozi + KF_otpozi + KD_otpozi + DOT_otpozi


def KF_otzui(
    PV_otzui_2: Czk, F_otzui_2: Czk, KF_otzui_2: Czk, OSR_otzui_2: Czk, V_otzuski_2: Czk, time_value: Ratio
) -> Czk:
    """(15.2) Correction of revenue."""
    return (PV_otzui_2 + F_otzui_2 + KF_otzui_2 + OSR_otzui_2 - V_otzuski_2) * time_value


def V_otzuski_2(revenue_otzu: Czk, asset_sales_otzu: Czk, assets_sold_otzu: Czk) -> Czk:
    """(15.2) Actual revenue, with 60 % of a gain on selling assets."""
    return revenue_otzu + counted_gain(asset_sales_otzu, assets_sold_otzu)


def allowed_revenue(clause: str, activity: str, *, profit: bool = False) -> list[Formula]:
    """One activity's allowed revenue, costs, depreciation and grants."""
    read = {
        "PN_pev": f"N_{activity}z",
        "PS_pe": f"N_{activity}pls",
        "k_ps": f"k_{activity}pls",
        "X_i": f"X_{activity}",
        "I_pet": "I_t",
        "_pe": f"_{activity}",
        "_otzu": f"_{activity}",
    }
    absent = {"F_pei": 0} if profit else {"F_pei": 0, "Z_pei": 0}
    return stated(clause, revenue.PV_pei, *costs.ALLOWED_COSTS, revenue.O_pei, DOT_otzui, read=read, fixed=absent)


def earlier_revenue(activity: str) -> dict[str, str]:
    """How to read `PV_pei` as an activity's allowed revenue of year i-2."""
    return {"_pei": f"_{activity}i-2"}


def _corrections(depreciation_clause: str, clause: str, activity: str, absent: dict[str, int]) -> list[Formula]:
    read = {"_otzu": f"_{activity}"}
    return [
        *stated(depreciation_clause, KF_ssoi, read={"_ss": f"_{activity}"}, from_i=3, rounded=0),
        *stated(clause, KF_otzui, read=read, fixed=absent, from_i=3, rounded=0),
        *stated(clause, V_otzuski_2, read=read),
        *stated(clause, revenue.PV_pei, read=earlier_revenue(activity), fixed={"F_pei": 0} | absent),
    ]


FORMULAS = [
    *stated("(14.1)", c_otzui, final=2, meaning="price of imbalance settlement"),
    *stated("(14.1)", UPV_otzui, I_t),
    *allowed_revenue("(14.1)", "otzu"),
    *stated("(14.2)", c_otori, final=2),
    *stated("(14.2)", UPV_otori, Z_otori, MB_otori, MV_otormpxpli, k_otormpxpli),
    *stated("(14.2)", MV_otormbpli, rounded=2),
    *allowed_revenue("(14.2)", "otor", profit=True),
    *stated("(14.3)", c_otzui, read={"_otzu": "_otpoz"}, final=2, meaning="price of administering support"),
    *stated("(14.3)", UPV_otpozi),
    *allowed_revenue("(14.3)", "otpoz"),
    *interest("(15.1)"),
    *_corrections("(15.1)", "(15.2)", "otzu", {}),
    *_corrections("(15.3)", "(15.4)", "otor", {"OSR_otzui_2": 0}),
    *_corrections("(15.5)", "(15.6)", "otpoz", {"OSR_otzui_2": 0, "Z_pei": 0}),
]
