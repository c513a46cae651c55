"""A network's allowed revenue: depreciation, the asset base, profit, bonus and grants, in Part 10's symbols."""

from gridsettle_tariffs.derivation.arithmetic import over_years
from gridsettle_tariffs.derivation.formulas import Formula, stated
from gridsettle_tariffs.derivation.units import ByYear, Czk, Percent, Rate


def PV_pei(PN_pei: Czk, O_pei: Czk, Z_pei: Czk, F_pei: Czk) -> Czk:
    """(10.1) Allowed revenue."""
    return PN_pei + O_pei + Z_pei + F_pei


def O_pei(O_pepli: Czk, KF_peoi: Czk) -> Czk:
    """(10.1) Allowed depreciation."""
    return O_pepli + KF_peoi


def O_pepli(O_pempli: Czk, O_pedmpli: Czk) -> Czk:
    """(10.1) Planned depreciation, with that of assets bought from grants."""
    return O_pempli + O_pedmpli


def Z_pei(MV_pei: Rate, RAB_pei: Czk, NI_pepli: Czk, KF_pezi: Czk, KF_penii: Czk) -> Czk:
    """(10.1) Profit."""
    return MV_pei / 100 * (RAB_pei + NI_pepli) + KF_pezi + KF_penii


def RAB_pei(
    RAB_pe0: Czk,
    IA_pe2024: Czk,
    MP_pe2024: Czk,
    VM_pe2024: Czk,
    O_pem2024: Czk,
    IA_pe2025: Czk,
    MP_pe2025: Czk,
    VM_pe2025: Czk,
    O_pem2025: Czk,
    dRAB_peskt: ByYear[Czk],
    dRAB_pepli_1: Czk,
    dRAB_pepli: Czk,
    L: int,
    i: int,
) -> Czk:
    """(10.1) Regulatory asset base. The sum is over the changes of 2024 to year i-2."""
    end_of_2023 = (
        RAB_pe0 - IA_pe2024 - MP_pe2024 + VM_pe2024 + O_pem2024 - IA_pe2025 - MP_pe2025 + VM_pe2025 + O_pem2025
    )
    return end_of_2023 + over_years(dRAB_peskt, L - 1, L + i - 2) + dRAB_pepli_1 + dRAB_pepli


def dRAB_peskt(
    t: int, IA_peskt: ByYear[Czk], MP_peskt: ByYear[Czk], VM_peskt: ByYear[Czk], O_pemskt: ByYear[Czk]
) -> Czk:
    """(10.1) Actual change of the asset base."""
    return dRAB_pepli(IA_peskt[t], MP_peskt[t], VM_peskt[t], O_pemskt[t])


def dRAB_pepli(IA_pepli: Czk, MP_pepli: Czk, VM_pepli: Czk, O_pempli: Czk) -> Czk:
    """(10.1) Planned change of the asset base."""
    return IA_pepli + MP_pepli - VM_pepli - O_pempli


def MB_pei(MV_pembpli: Percent, RAB_pei: Czk, NI_pepli: Czk, KF_pembpi: Czk) -> Czk:
    """(10.1) Incentive bonus."""
    return MV_pembpli / 100 * (RAB_pei + NI_pepli) + KF_pembpi


def DOT_pei(RF_pei: Percent, RAB_pedotpli: Czk, O_pedotpli: Czk, KF_pedoti: Czk) -> Czk:
    """(10.1) Allowance for investment grants."""
    return -RF_pei / 100 * RAB_pedotpli - O_pedotpli + KF_pedoti


def asset_base(clause: str, correcting: str, network: str) -> list[Formula]:
    """The asset base of `pe` or `de`, and its planned change in year i-2, which the clause `correcting` needs."""

    def planned(year: str) -> dict[str, str]:
        return {"_pepli": f"_{network}pl{year}", "_pempli": f"_{network}mpl{year}"}

    return [
        *stated(clause, RAB_pei, dRAB_peskt, dRAB_pepli, MB_pei, DOT_pei, read={"_pe": f"_{network}"}),
        *stated(clause, dRAB_pepli, read=planned("i-1")),
        *stated(correcting, dRAB_pepli, read=planned("t-2")),
    ]
