"""Parts 21 and 22: the price of the electricity data centre (EDC)."""

from decimal import Decimal

from gridsettle_tariffs.derivation.arithmetic import (
    total,
)
from gridsettle_tariffs.derivation.electricity import market_operator as operator
from gridsettle_tariffs.derivation.electricity import revenue
from gridsettle_tariffs.derivation.electricity.interest import interest
from gridsettle_tariffs.derivation.formulas import Unmet, stated
from gridsettle_tariffs.derivation.units import (
    Czk,
    Each,
    Flag,
    IfNeeded,
    Percent,
    PercentShare,
    Rate,
    Ratio,
)


def _programme_weights(i: int) -> dict[str, int]:
    return {"1": 100} if i == 1 else {"1": 50, "2": 50}


def UPV_EDCi(PV_EDCi: Czk, KF_EDCi: Czk, V_EDCpli: Czk, MB_EDCi: Czk, DOT_EDCi: Czk) -> Czk:
    """(21) Adjusted allowed revenue."""
    return PV_EDCi + KF_EDCi - V_EDCpli + MB_EDCi + DOT_EDCi


def PN_EDCi(N_EDCpli: Czk, KF_EDCni: Czk) -> Czk:
    """(21) Allowed costs."""
    return N_EDCpli + KF_EDCni


def Z_EDCi(Z_EDCpli: Czk, KF_EDCzi: Czk) -> Czk:
    """(21) Allowed profit."""
    return Z_EDCpli + KF_EDCzi


def Z_EDCpli(ZK_EDCpli: Czk, MV_EDCi: Rate) -> Czk:
    """(21) Planned profit."""
    return ZK_EDCpli * MV_EDCi / 100


def MV_EDCmbpli(MV_EDCmpxpli: Each[Percent], i: int) -> Percent:
    """(21) Incentive part of the rate of return."""
    return total(MV_EDCmpxpli[x] for x in _programme_weights(i))


def k_EDCmpxpli(x: str, i: int) -> PercentShare:
    """(21) One programme's weight."""
    if x not in _programme_weights(i):
        raise Unmet("the programmes are 1 and, from 2027, 2")
    return Decimal(_programme_weights(i)[x])


def KF_EDCni(N_EDCski_2: Czk, N_EDCpli_2: Czk, DN_EDCski_2: Czk, time_value: Ratio) -> Czk:
    """(22.1) Correction of costs, less what grants paid for."""
    return (N_EDCski_2 - N_EDCpli_2) * time_value - DN_EDCski_2 * time_value


def KF_EDCzi(Z_EDCski_2: Czk, Z_EDCpli_2: Czk, Z_EDCdi: Czk, MZ_EDCzi_2: Czk, time_value: Ratio) -> Czk:
    """(22.3) Correction of profit."""
    return (Z_EDCski_2 - Z_EDCpli_2 - Z_EDCdi) * time_value + MZ_EDCzi_2 * time_value


def Z_EDCski_2(
    ZK_EDCi_2: Czk,
    MV_EDCi_2: Rate,
    dividend_paid: IfNeeded[Flag],
    R_f: IfNeeded[Percent],
    T: IfNeeded[PercentShare],
    i: int,
) -> Czk:
    """(22.3) Actual allowed profit. A dividend for 2024 or 2025 lowers it to the risk-free rate before tax."""
    if i <= 2 and dividend_paid():
        return ZK_EDCi_2 * (R_f() / 100) / (1 - T() / 100)
    return ZK_EDCi_2 * MV_EDCi_2 / 100


def MZ_EDCzi_2(DN_EDCski_2: Czk, DI_EDCski_2: Czk, MV_EDCi_2: Rate, k_di_2: Percent) -> Czk:
    """(22.3) Incentive profit on grants."""
    return (DN_EDCski_2 + DI_EDCski_2) * (MV_EDCi_2 - k_di_2) / 100


def DI_EDCski_2(DI_EDC: Czk, CR_EDCskt: Each[Czk]) -> Czk:
    """(22.3) What is left of the investment grant."""
    return DI_EDC - total(CR_EDCskt.values())


_EDC = {"_oti": "_EDCi", "_otzu": "_EDC", "_otor": "_EDC", "_pe": "_EDC"}
_DEPRECIATION = {"KF_EDCni": "KF_EDCoi", "DN_": "CR_", "N_": "O_"}
_INTEREST_NOTE = (
    "Part 22 prints PRIB/100 where every other part has (100 + PRIB)/100, which is used here. "
    "For the printed factor, give time_value."
)

FORMULAS = [
    *stated("(21)", operator.c_otzui, read=_EDC, final=2, meaning="price of the data centre"),
    *stated("(21)", UPV_EDCi, PN_EDCi, Z_EDCi, Z_EDCpli, k_EDCmpxpli),
    *stated(
        "(21)", revenue.PV_pei, revenue.O_pei, operator.MB_otori, operator.MV_otormpxpli, operator.DOT_otzui, read=_EDC
    ),
    *stated("(21)", MV_EDCmbpli, rounded=2),
    *stated("(22.1)", KF_EDCni, rounded=0),
    *interest("(22.1)", _INTEREST_NOTE),
    *stated("(22.2)", KF_EDCni, read=_DEPRECIATION, rounded=0, meaning="correction of depreciation, less grants"),
    *stated("(22.3)", KF_EDCzi, rounded=0),
    *stated("(22.3)", Z_EDCski_2, MZ_EDCzi_2, DI_EDCski_2),
    *stated("(22.4)", operator.KF_otzui, read=_EDC, fixed={"F_otzui_2": 0, "OSR_otzui_2": 0}, rounded=0),
    *stated("(22.4)", operator.V_otzuski_2, read=_EDC),
    *stated("(22.4)", revenue.PV_pei, read=operator.earlier_revenue("EDC")),
]
