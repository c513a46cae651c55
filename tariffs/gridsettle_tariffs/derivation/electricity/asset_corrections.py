"""Corrections of depreciation and profit, in the symbols of (13.1)-(13.3) and (13.7)."""

from decimal import Decimal

from gridsettle_tariffs.derivation.arithmetic import (
    ZERO,
    over_years,
)
from gridsettle_tariffs.derivation.units import (
    ByYear,
    Czk,
    IfNeeded,
    Rate,
    Ratio,
)

# A plan more than 5 % too high is paid back with the rate of return, and the rest with interest alone.
TOLERANCE = Decimal("1.05")


def tolerated(actual_change: Decimal) -> Decimal:
    """The highest planned change of the asset base that is still within 5 % of the actual one."""
    return (TOLERANCE if actual_change > 0 else Decimal("0.95")) * actual_change


def KF_ssoi(O_ssski_2: Czk, O_sspli_2: Czk, time_value: Ratio) -> Czk:
    """(13.7) Correction of depreciation."""
    return (O_ssski_2 - O_sspli_2) * time_value


def KF_peoi(
    O_pepli_2: Czk,
    O_peski_2: Czk,
    KF_peoVAi: Czk,
    time_value: Ratio,
    KF_peoPRIBi: IfNeeded[Czk],
    KF_peoMVi: IfNeeded[Czk],
) -> Czk:
    """(13.1) Correction of depreciation."""
    if O_pepli_2 / O_peski_2 > TOLERANCE:
        return KF_peoPRIBi() + KF_peoMVi() - KF_peoVAi * time_value
    return (O_peski_2 - O_pepli_2 - KF_peoVAi) * time_value


def KF_peoPRIBi(O_peski_2: Czk, time_value: Ratio) -> Czk:
    """(13.1) Depreciation planned too high, up to 5 %."""
    return (O_peski_2 - TOLERANCE * O_peski_2) * time_value


def KF_peoMVi(O_peski_2: Czk, O_pepli_2: Czk, MV_pei_2: Rate, MV_pei_1: Rate) -> Czk:
    """(13.1) Depreciation planned too high, beyond 5 %."""
    return (TOLERANCE * O_peski_2 - O_pepli_2) * (100 + MV_pei_2) / 100 * (100 + MV_pei_1) / 100


def RAB_peskt_2(RAB_pesk0: Czk, dRAB_peskt: ByYear[Czk], L: int, i: int) -> Czk:
    """(13.2) Actual asset base of year i-2. Its start is not the `RAB_pe0` of (10.1), though the text calls it so."""
    return RAB_pesk0 + over_years(dRAB_peskt, L, L + i - 2)


def dRAB_peskt_2(dRAB_peskt: ByYear[Czk], L: int, i: int) -> Czk:
    """(13.2) Change of the asset base in year i-2."""
    return dRAB_peskt[L + i - 2]


def KF_pezi(
    dRAB_peskt_2: Czk,
    dRAB_peplt_2: Czk,
    RAB_peskt_2: Czk,
    RAB_peplt_2: Czk,
    MV_pei_2: Rate,
    time_value: Ratio,
    KF_pezPRIBi: IfNeeded[Czk],
    KF_pezMVi: IfNeeded[Czk],
) -> Czk:
    """(13.2) Correction of profit."""
    if dRAB_peplt_2 > tolerated(dRAB_peskt_2):
        return KF_pezPRIBi() + KF_pezMVi()
    return (RAB_peskt_2 - RAB_peplt_2) * MV_pei_2 / 100 * time_value


def KF_pezPRIBi(
    dRAB_peskt_2: Czk, dRAB_peplt_2: Czk, RAB_peskt_2: Czk, RAB_peplt_2: Czk, MV_pei_2: Rate, time_value: Ratio
) -> Czk:
    """(13.2) Profit on assets planned too high, up to 5 %."""
    scale = (RAB_peskt_2 - RAB_peplt_2) / (dRAB_peskt_2 - dRAB_peplt_2)
    return (dRAB_peskt_2 - tolerated(dRAB_peskt_2)) * scale * MV_pei_2 / 100 * time_value


def KF_pezMVi(
    dRAB_peskt_2: Czk, dRAB_peplt_2: Czk, RAB_peskt_2: Czk, RAB_peplt_2: Czk, MV_pei_2: Rate, MV_pei_1: Rate
) -> Czk:
    """(13.2) Profit on assets planned too high, beyond 5 %."""
    scale = (RAB_peskt_2 - RAB_peplt_2) / (dRAB_peskt_2 - dRAB_peplt_2)
    compounded = (100 + MV_pei_2) / 100 * (100 + MV_pei_1) / 100
    return (tolerated(dRAB_peskt_2) - dRAB_peplt_2) * scale * MV_pei_2 / 100 * compounded


def KF_penii(NI_peski_2: Czk, NI_pepli_2: Czk, MV_pei_2: Rate, time_value: Ratio) -> Czk:
    """(13.3) Correction of profit on unfinished investment."""
    return (NI_peski_2 - NI_pepli_2) * MV_pei_2 / 100 * time_value


def counted_gain(sales: Decimal, residual_value: Decimal) -> Decimal:
    """60 % of a gain on selling assets and material. A loss does not count."""
    return Decimal("0.6") * max(sales - residual_value, ZERO)
