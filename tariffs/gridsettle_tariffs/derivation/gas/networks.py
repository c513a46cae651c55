"""What annexes 3-5 state twice, for transmission (`pp`) and for distribution (`dp`), in the former's symbols."""

from gridsettle_tariffs.derivation.arithmetic import HUNDRED, ZERO, escalation, over_years
from gridsettle_tariffs.derivation.electricity import asset_corrections as assets
from gridsettle_tariffs.derivation.electricity import distribution_profit as profit
from gridsettle_tariffs.derivation.electricity import revenue, third_period
from gridsettle_tariffs.derivation.formulas import Formula, Unmet, stated
from gridsettle_tariffs.derivation.units import ByYear, Czk, Flag, IfNeeded, Index, Rate, Ratio, Share


def I_t(t: int, p_IPS: Share, IPS_t: ByYear[Index], p_CPI: Share, CPI_t: ByYear[Index]) -> Index:
    """Annex 3: Escalation factor of costs, at least 100."""
    return max(p_IPS * IPS_t[t] + p_CPI * (CPI_t[t] + 1), HUNDRED)


def O_ppi(O_ppplt: ByYear[Czk], KF_ppoi: Czk, O_ppIRFt: ByYear[Czk], IRF_reported: Flag, L: int, i: int) -> Czk:
    """Annex 3: Allowed depreciation."""
    return O_ppplt[L + i] + KF_ppoi - (O_ppIRFt[L + i] if IRF_reported else ZERO)


def Z_ppi(
    MV_ppi: Rate,
    RAB_ppt: ByYear[Czk],
    NI_pppli: Czk,
    KF_ppzi: Czk,
    KF_ppNIi: Czk,
    KF_ppZIRFi: Czk,
    FOR_ppi: IfNeeded[Czk],
    L: int,
    i: int,
) -> Czk:
    """Annex 3: Profit."""
    amount = MV_ppi / 100 * (RAB_ppt[L + i] + NI_pppli) + KF_ppzi + KF_ppNIi - KF_ppZIRFi
    if NI_pppli and FOR_ppi() >= 0:
        raise Unmet("unfinished investment counts only while the renewal fund is negative")
    return amount


def RAB_ppt(t: int, RAB_pp0: Czk, dRAB_ppt: ByYear[Czk], KF_ppRABt: ByYear[Czk], L: int) -> Czk:
    """Annex 3: Regulatory asset base."""
    return RAB_pp0 + over_years(dRAB_ppt, L + 1, t) + over_years(KF_ppRABt, L + 1, t)


def FOR_ppi(O_ppskt: ByYear[Czk], IA_ppskt: ByYear[Czk], L: int, i: int) -> Czk:
    """Annex 3: Renewal fund. As t runs from L-3 to L+i, the years t-2 run from L-5 to L+i-2."""
    return over_years(O_ppskt, L - 5, L + i - 2) - over_years(IA_ppskt, L - 5, L + i - 2)


def time_value(PPI_i_2: Index, time_value_i_1: Ratio) -> Ratio:
    """Annex 5: Time value of money over years i-2 and i-1. An index below 100 counts as 100."""
    return max(PPI_i_2, HUNDRED) / 100 * time_value_i_1


def time_value_i_1(PPI_i_1: Index) -> Ratio:
    """Annex 5: Time value of money over year i-1."""
    return max(PPI_i_1, HUNDRED) / 100


def KF_ppRABt(t: int, dRAB_ppskt: ByYear[Czk], dRAB_ppt: ByYear[Czk]) -> Czk:
    """Annex 5: Correction of the asset base."""
    return dRAB_ppskt[t - 2] - dRAB_ppt[t - 2]


def KF_ppzi(
    KF_ppRABt: ByYear[Czk],
    dRAB_ppski_2: Czk,
    dRAB_pppli_2: Czk,
    MV_ppi_2: Rate,
    MV_ppi_1: Rate,
    time_value: Ratio,
    time_value_i_1: Ratio,
    KF_ppzPPIi: IfNeeded[Czk],
    KF_ppzMVi: IfNeeded[Czk],
    L: int,
    i: int,
) -> Czk:
    """Annex 5: Correction of profit."""
    if KF_ppRABt[L + i] <= 0 and dRAB_pppli_2 / dRAB_ppski_2 > assets.TOLERANCE:
        return KF_ppzPPIi() + KF_ppzMVi()
    return profit.two_years_profit(KF_ppRABt[L + i], MV_ppi_2, MV_ppi_1, time_value, time_value_i_1)


def KF_ppNIi(
    NI_ppski_2: Czk, NI_pppli_2: Czk, MV_ppi_2: Rate, MV_ppi_1: Rate, time_value: Ratio, time_value_i_1: Ratio
) -> Czk:
    """Annex 5: Correction of profit on unfinished investment."""
    return profit.two_years_profit(NI_ppski_2 - NI_pppli_2, MV_ppi_2, MV_ppi_1, time_value, time_value_i_1)


def KF_ppZIRFi(
    IRF_reported: Flag,
    IRF_ppL: IfNeeded[Czk],
    O_ppIRFt: ByYear[Czk],
    MV_ppi_2: IfNeeded[Rate],
    CPI_t: ByYear[Index],
    time_value: IfNeeded[Ratio],
    L: int,
    i: int,
) -> Czk:
    """Annex 5: Profit on the investment factor. For i = 2, year i-2 is the text's L."""
    if not IRF_reported:
        return ZERO
    if i == 2:
        return (IRF_ppL() - O_ppIRFt[L]) * MV_ppi_2() / 100 * escalation(CPI_t, L, L + 1)
    return (IRF_ppL() - over_years(O_ppIRFt, L, L + i)) * MV_ppi_2() / 100 * time_value()


def _asset_base(clause: str, read: dict[str, str], fund_clause: str) -> list[Formula]:
    return [
        *stated(clause, revenue.PV_pei, third_period.PN_pei, I_t, O_ppi, Z_ppi, RAB_ppt, read=read),
        *stated(clause, third_period.dRAB_pet, third_period.k_peplt, read=read),
        *stated(fund_clause, FOR_ppi, read=read),
    ]


def network(index: str, clause: str, fund_clause: str, part: str) -> list[Formula]:
    """One network's allowed revenue, and the corrections (1) to (5) of its part of annex 5."""
    read = {"F_pei": f"FT_{index}i", "_pe": f"_{index}", "_pp": f"_{index}"}
    depreciation = {"KF_peoPRIBi": f"KF_{index}oPPIi"} | read
    actual = {"dRAB_pet": f"dRAB_{index}skt", "k_peplt": f"k_{index}plt", "_peplt": f"_{index}skt"}
    parts = {
        "KF_dezPRIBi_below1": f"KF_{index}zPPIi",
        "KF_dezMVi_below1": f"KF_{index}zMVi",
        "_deskt": f"_{index}ski",
        "_deplt": f"_{index}pli",
        "_de": f"_{index}",
    }
    point = {number: f"Annex 5 {part}({number})" for number in range(1, 6)}

    def two_years_ago(clause: str, symbol: str, table: str, meaning: str) -> list[Formula]:
        return stated(clause, assets.dRAB_peskt_2, read={"dRAB_peskt-2": symbol, "dRAB_peskt": table}, meaning=meaning)

    return [
        *_asset_base(clause, read, fund_clause),
        *stated(point[1], assets.KF_peoi, read=depreciation, fixed={"KF_peoVAi": 0}, from_i=3, rounded=0),
        *stated(point[1], assets.KF_peoPRIBi, assets.KF_peoMVi, time_value, time_value_i_1, read=depreciation),
        *two_years_ago(point[1], f"O_{index}ski-2", f"O_{index}skt", "actual depreciation of year i-2"),
        *two_years_ago(point[1], f"O_{index}pli-2", f"O_{index}plt", "planned depreciation of year i-2"),
        *stated(point[2], KF_ppRABt, read=read, from_i=3, rounded=0),
        *stated(point[2], third_period.dRAB_pet, read=actual, meaning="actual change of the asset base"),
        *stated(point[3], KF_ppzi, read=read, from_i=3, rounded=0),
        *stated(point[3], profit.KF_dezPRIBi_below1, profit.KF_dezMVi_below1, read=parts),
        *two_years_ago(point[3], f"dRAB_{index}ski-2", f"dRAB_{index}skt", "actual change of year i-2"),
        *two_years_ago(point[3], f"dRAB_{index}pli-2", f"dRAB_{index}t", "planned change of year i-2"),
        *stated(point[4], KF_ppNIi, read=read, from_i=3, rounded=0),
        *stated(point[5], KF_ppZIRFi, read=read, from_i=2, rounded=0),
    ]
