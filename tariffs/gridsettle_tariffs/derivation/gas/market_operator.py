"""Annexes 8-11: the market operator's prices in gas."""

from gridsettle_tariffs.derivation.arithmetic import HUNDRED
from gridsettle_tariffs.derivation.electricity import market_operator as electricity
from gridsettle_tariffs.derivation.electricity import revenue, third_period
from gridsettle_tariffs.derivation.electricity import transaction_reporting as reporting
from gridsettle_tariffs.derivation.electricity.asset_corrections import KF_ssoi
from gridsettle_tariffs.derivation.formulas import stated
from gridsettle_tariffs.derivation.units import ByYear, Czk, CzkPerMwh, Index, Mwh, Ratio, Share


def s_oti(UPV_oti: Czk, RMDP_otpi: Mwh, s_osrpi: CzkPerMwh) -> CzkPerMwh:
    """Annex 8: Price of the market operator's work."""
    return UPV_oti / RMDP_otpi + s_osrpi


def I_t(
    t: int, p_IIT: Share, IIT_t: ByYear[Index], p_IPS: Share, IPS_t: ByYear[Index], p_IM: Share, IM_t: ByYear[Index]
) -> Index:
    """Annex 8: Escalation factor of costs, at least 100."""
    return max(electricity.I_t(t, p_IIT, IIT_t, p_IPS, IPS_t, p_IM, IM_t), HUNDRED)


def time_value(SPI_i_2: Index, SPI_i_1: Index) -> Ratio:
    """Annex 9: Time value of money over years i-2 and i-1. Unlike in annex 5, it has no floor."""
    return SPI_i_2 / 100 * SPI_i_1 / 100


def PV_otri(PN_otri: Czk, O_otri: Czk, KF_otri: Czk) -> Czk:
    """Annex 10: Allowed revenue."""
    return PN_otri + O_otri + KF_otri


_OT = {"V_otzupli": "V_otosti", "V_otzuski-2": "CT_oti-2", "_otzu": "_ot", "_pe": "_ot", "_ss": "_ot"}
_OTR = {"KF_peoi": "KF_Ootri", "KF_ssoi": "KF_Ootri", "V_otri-2": "CT_otri-2", "_pe": "_otr", "_ss": "_otr"}

FORMULAS = [
    *stated("Annex 8", s_oti, final=2),
    *stated("Annex 8", electricity.UPV_otzui, read=_OT, fixed={"DOT_otzui": 0}),
    *stated("Annex 8", revenue.PV_pei, third_period.PN_pei, I_t, revenue.O_pei, read=_OT, fixed={"F_pei": 0}),
    *stated("Annex 9 (1)", KF_ssoi, read=_OT, from_i=3, rounded=0),
    *stated("Annex 9 (1)", time_value),
    *stated("Annex 9 (2)", electricity.KF_otzui, read=_OT, from_i=3, rounded=0),
    *stated("Annex 9 (2)", revenue.PV_pei, read=electricity.earlier_revenue("ot"), fixed={"F_pei": 0}),
]

REPORTING_FORMULAS = [
    *stated("Annex 10", reporting.r_oti, read={"UPV_otri": "PV_otri"}, final=2),
    *stated("Annex 10", PV_otri, revenue.O_pei, read=_OTR),
    *stated("Annex 11 (1)", KF_ssoi, read=_OTR, from_i=3, rounded=0),
    *stated("Annex 11 (1)", time_value),
    *stated("Annex 11 (2)", reporting.KF_otri, read=_OTR, fixed={"N_otrACERpli_2": 0}, from_i=3, rounded=0),
]
