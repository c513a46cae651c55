"""Annex 5 A(6): the correction of revenue from gas transmission."""

from gridsettle_tariffs.derivation.arithmetic import ONE, ZERO, priced, total
from gridsettle_tariffs.derivation.formulas import stated
from gridsettle_tariffs.derivation.units import ByYear, Czk, CzkPerMwh, Each, Mwh, Ratio, Share


def KF_ppi(KFPV_ppi_2: Czk, KF_ppkzi_2: Czk, KF_ppsi_2: Czk, KF_ppvi_2: Czk, time_value: Ratio) -> Czk:
    """Annex 5: Correction of transmission."""
    return (KFPV_ppi_2 + KF_ppkzi_2 + KF_ppsi_2 + KF_ppvi_2) * time_value


def KFPV_ppi_2(
    T_sdeni_2: Czk,
    kUPV_zexi_2: Czk,
    T_szexi_2: Czk,
    kUPV_heni_2: Czk,
    T_sheni_2: Czk,
    k_i: Share,
    kUPV_zeni_2: Czk,
    T_szeni_2: Czk,
    kUPV_dexi_2: Czk,
    T_sdexi_2: Czk,
    kUPV_hexi_2: Czk,
    T_shexi_2: Czk,
) -> Czk:
    """Annex 5: Allowed less actual revenue."""
    entries = -T_sdeni_2 + (kUPV_heni_2 - T_sheni_2) * k_i + kUPV_zeni_2 - T_szeni_2
    return entries + kUPV_zexi_2 - T_szexi_2 + kUPV_dexi_2 - T_sdexi_2 + kUPV_hexi_2 - T_shexi_2


def k_i(PDK_shenij_2: Mwh, PDK_dexi_2: Mwh, kk_i: Share, i: int) -> Share:
    """Annex 5: Weight of the border entries."""
    if i == 1:
        return ONE
    return kk_i if PDK_shenij_2 >= PDK_dexi_2 else ZERO


def FG_ppzski_2(koef_ppzi_2: Ratio, PMN_szexmij_2: Each[Each[Mwh]], NCP_skmi_2: Each[CzkPerMwh]) -> Czk:
    """Annex 5: Actual cost of compressor gas for storage, a part of T_szexi-2."""
    return total(FG_ppsdexi_2(koef_ppzi_2, PMN_szexmij_2[j], NCP_skmi_2) for j in PMN_szexmij_2)


def FG_ppsdexi_2(koef_dexi_2: Ratio, PMN_sdexmi_2: Each[Mwh], NCP_skmi_2: Each[CzkPerMwh]) -> Czk:
    """Annex 5: Actual cost of compressor gas for the domestic exit, a part of T_sdexi-2."""
    return koef_dexi_2 * priced(NCP_skmi_2, PMN_sdexmi_2)


def KF_ppkzi_2(
    NCP_ppski_2: CzkPerMwh, PZT_ppskt: ByYear[Mwh], NCP_pppli_2: CzkPerMwh, PZT_pppli_2: Mwh, L: int, i: int
) -> Czk:
    """Annex 5: Actual less planned cost of losses."""
    return NCP_ppski_2 * PZT_ppskt[L + i - 2] - NCP_pppli_2 * PZT_pppli_2


def KF_ppsi_2(SD_ppski_2: Czk, SD_pppli_2: Czk) -> Czk:
    """Annex 5: Actual less planned excise duty."""
    return SD_ppski_2 - SD_pppli_2


def KF_ppvi_2(VOB_pppli_2: Czk, VOB_ppski_2: Czk) -> Czk:
    """Annex 5: Planned less actual revenue from balancing."""
    return VOB_pppli_2 - VOB_ppski_2


FORMULAS = [
    *stated("Annex 5 A(6)", KF_ppi, from_i=3, rounded=0),
    *stated("Annex 5 A(6)", KFPV_ppi_2, k_i, FG_ppzski_2, FG_ppsdexi_2, KF_ppkzi_2, KF_ppsi_2, KF_ppvi_2),
]
