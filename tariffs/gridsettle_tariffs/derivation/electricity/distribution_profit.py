"""(13.10) and (13.11): a distributor's correction of profit. Its revaluation coefficient of 2020 picks the way."""

from decimal import Decimal

from gridsettle_tariffs.derivation.electricity import asset_corrections as assets
from gridsettle_tariffs.derivation.electricity.interest import time_value_i_1
from gridsettle_tariffs.derivation.electricity.levels import shared_out
from gridsettle_tariffs.derivation.formulas import stated
from gridsettle_tariffs.derivation.units import (
    Czk,
    IfNeeded,
    Rate,
    Ratio,
)


def two_years_profit(
    amount: Decimal, rate_i_2: Decimal, rate_i_1: Decimal, two_years: Decimal, one_year: Decimal
) -> Decimal:
    """The return on an amount in years i-2 and i-1, each carried into year i."""
    return amount * rate_i_2 / 100 * two_years + amount * rate_i_1 / 100 * one_year


def KF_deRABt(dRAB_deskt_2: Czk, dRAB_deplt_2: Czk) -> Czk:
    """(13.10) Correction of the asset base."""
    return dRAB_deskt_2 - dRAB_deplt_2


def KF_dezi(k_depl2020: Ratio, KF_dezi_below1: IfNeeded[Czk], KF_dezi_from1: IfNeeded[Czk]) -> Czk:
    """(13.11) Correction of profit."""
    return KF_dezi_below1() if k_depl2020 < 1 else KF_dezi_from1()


def KF_dezi_below1(
    dRAB_deskt_2: Czk,
    dRAB_deplt_2: Czk,
    KF_deRABt: Czk,
    MV_dei_2: Rate,
    MV_dei_1: Rate,
    time_value: Ratio,
    time_value_i_1: Ratio,
    KF_dezPRIBi_below1: IfNeeded[Czk],
    KF_dezMVi_below1: IfNeeded[Czk],
) -> Czk:
    """(13.11) Correction of profit. Unlike in (13.2), an actual change of zero falls under c)."""
    if dRAB_deskt_2 != 0 and dRAB_deplt_2 > assets.tolerated(dRAB_deskt_2):
        return KF_dezPRIBi_below1() + KF_dezMVi_below1()
    return two_years_profit(KF_deRABt, MV_dei_2, MV_dei_1, time_value, time_value_i_1)


def KF_dezPRIBi_below1(
    dRAB_deskt_2: Czk, MV_dei_2: Rate, MV_dei_1: Rate, time_value: Ratio, time_value_i_1: Ratio
) -> Czk:
    """(13.11) Profit on assets planned too high, up to 5 %."""
    within = dRAB_deskt_2 - assets.tolerated(dRAB_deskt_2)
    return two_years_profit(within, MV_dei_2, MV_dei_1, time_value, time_value_i_1)


def KF_dezMVi_below1(dRAB_deskt_2: Czk, dRAB_deplt_2: Czk, MV_dei_2: Rate, MV_dei_1: Rate) -> Czk:
    """(13.11) Profit on assets planned too high, beyond 5 %."""
    beyond = assets.tolerated(dRAB_deskt_2) - dRAB_deplt_2
    one_year = (100 + MV_dei_1) / 100
    return two_years_profit(beyond, MV_dei_2, MV_dei_1, (100 + MV_dei_2) / 100 * one_year, one_year)


def KF_dezi_last_year(KF_deRABt: Czk, MV_dei_2: Rate, time_value: Ratio) -> Czk:
    """(13.11) Correction of profit for the period's last year, with a coefficient below 1."""
    return KF_deRABt * MV_dei_2 / 100 * time_value


_FROM_1 = {f"KF_pez{end}": f"KF_dez{end}_from1" for end in ("i", "PRIBi", "MVi")} | {"_pe": "_de"}

FORMULAS = [
    *stated("(13.10)", KF_deRABt, from_i=3, rounded=0),
    *shared_out("(13.11)", "KF_dxezi", "KF_dezi", from_i=3, rounded=0),
    *stated("(13.11)", KF_dezi, KF_dezi_below1, KF_dezPRIBi_below1, KF_dezMVi_below1, KF_dezi_last_year),
    *stated("(13.11)", time_value_i_1),
    *stated("(13.11)", assets.KF_pezi, assets.KF_pezPRIBi, assets.KF_pezMVi, read=_FROM_1),
    *stated("(13.11)", assets.RAB_peskt_2, assets.dRAB_peskt_2, read={"_pe": "_de"}),
]
