"""Part 11, (13.7) and (13.8): the price of system services."""

from gridsettle_tariffs.derivation.arithmetic import total
from gridsettle_tariffs.derivation.electricity import costs, revenue
from gridsettle_tariffs.derivation.electricity.asset_corrections import KF_ssoi
from gridsettle_tariffs.derivation.electricity.interest import interest
from gridsettle_tariffs.derivation.formulas import stated
from gridsettle_tariffs.derivation.units import Czk, CzkPerMwh, Each, Mwh, Ratio


def c_ssi(UPV_ssi: Czk, RMESS1_i: Mwh) -> CzkPerMwh:
    """(11) Price of system services."""
    return UPV_ssi / RMESS1_i


def UPV_ssi(PV_ssi: Czk, PNC_psi: Czk, PV_zucti: Czk, KF_ssi: Czk) -> Czk:
    """(11) Adjusted allowed revenue."""
    return PV_ssi + PNC_psi - PV_zucti + KF_ssi


def Z_ssi(Z_ssro: Czk, Z_ssBi_2: Czk) -> Czk:
    """(11) Allowed profit."""
    return Z_ssro + Z_ssBi_2


def KF_ssi(actual_costs: Each[Czk], actual_revenue: Each[Czk], time_value: Ratio) -> Czk:
    """(13.8) Correction of revenue. The tables' keys are the letters of the clause's two lists."""
    spent = total(actual_costs[letter] for letter in "abcdefghij")
    earned = total(actual_revenue[letter] for letter in "abcdefgh")
    return (spent - earned) * time_value


FORMULAS = [
    *stated("(11)", c_ssi, final=2),
    *stated("(11)", UPV_ssi, Z_ssi),
    *stated(
        "(11)", revenue.PV_pei, revenue.O_pei, *costs.ALLOWED_COSTS, costs.I_pet, read={"k_ps": "k_ss", "_pe": "_ss"}
    ),
    *stated("(13.7)", KF_ssoi, from_i=3, rounded=0),
    *interest("(13.7)"),
    *stated("(13.8)", KF_ssi, rounded=0),
]
