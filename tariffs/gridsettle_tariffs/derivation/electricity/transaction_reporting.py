"""Parts 18 and 19: the price of reporting trades under REMIT."""

from gridsettle_tariffs.derivation.electricity.asset_corrections import KF_ssoi
from gridsettle_tariffs.derivation.electricity.interest import interest
from gridsettle_tariffs.derivation.electricity.market_operator import I_t, V_otzuski_2, allowed_revenue
from gridsettle_tariffs.derivation.formulas import stated
from gridsettle_tariffs.derivation.units import Count, Czk, CzkPerMonth, Ratio


def r_oti(UPV_otri: Czk, PPS_otrpli: Count) -> CzkPerMonth:
    """(18) Price of reporting trades."""
    return UPV_otri / (PPS_otrpli * 12)


def UPV_otri(PV_otri: Czk, KF_otri: Czk, N_otrACERi: Czk, DOT_otri: Czk) -> Czk:
    """(18) Adjusted allowed revenue."""
    return PV_otri + KF_otri + N_otrACERi + DOT_otri


def N_otrACERi(N_otrACERpli: Czk, KF_otrACERi: Czk) -> Czk:
    """(18) Costs of ACER's fee."""
    return N_otrACERpli + KF_otrACERi


def KF_otri(
    PN_otri_2: Czk, O_otri_2: Czk, KF_otri_2: Czk, N_otrACERpli_2: Czk, V_otri_2: Czk, time_value: Ratio
) -> Czk:
    """(19.2) Correction of revenue."""
    return (PN_otri_2 + O_otri_2 + KF_otri_2 + N_otrACERpli_2 - V_otri_2) * time_value


FORMULAS = [
    *stated("(18)", r_oti, final=0),
    *stated("(18)", UPV_otri, N_otrACERi, I_t),
    *allowed_revenue("(18)", "otr"),
    *stated("(19.1)", KF_ssoi, read={"_ss": "_otr"}, from_i=3, rounded=0),
    *interest("(19.1)"),
    *stated("(19.2)", KF_otri, from_i=3, rounded=0),
    *stated("(19.2)", V_otzuski_2, read={"V_otzuski-2": "V_otri-2", "_otzu": "_otr"}),
    *stated(
        "(19.3)",
        KF_ssoi,
        read={"KF_ssoi": "KF_otrACERi", "O_ss": "N_otrACER"},
        rounded=0,
        meaning="correction of ACER's fee",
    ),
]
