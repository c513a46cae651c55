"""Annex 3: the prices of gas transmission. `z` is storage, `h` a border, `d` domestic; `en` is entry, `ex` exit."""

from gridsettle_tariffs.derivation.arithmetic import ONE, over_years, total
from gridsettle_tariffs.derivation.formulas import Formula, stated
from gridsettle_tariffs.derivation.gas.networks import network
from gridsettle_tariffs.derivation.units import ByYear, Czk, CzkPerMwh, Each, Mwh, PercentShare, Ratio


def UPV_ppi(
    PV_ppi: Czk,
    NCP_pppli: CzkPerMwh,
    PZT_pppli: Mwh,
    SD_pppli: Czk,
    CBK_ppi: Czk,
    VOB_pppli: Czk,
    KF_ppi: Czk,
    PT_pti: Czk,
) -> Czk:
    """Annex 3: Adjusted allowed revenue."""
    return PV_ppi + NCP_pppli * PZT_pppli + SD_pppli + CBK_ppi - VOB_pppli + KF_ppi + PT_pti


def PZT_pppli(PZT_ppskt: ByYear[Mwh], L: int, i: int) -> Mwh:
    """Annex 3: Planned losses, the mean of five years to i-2."""
    return over_years(PZT_ppskt, L + i - 6, L + i - 2) / 5


def kUPV_zexi(UPV_ppi: Czk, b_i: PercentShare, FG_ppzpli: Czk) -> Czk:
    """Annex 3: Revenue of one kind of point."""
    return UPV_ppi * b_i / 100 + FG_ppzpli


def FG_ppzpli(koef_ppzi: Ratio, PMN_zexi: Mwh, NCP_pppli: CzkPerMwh) -> Czk:
    """Annex 3: Planned cost of compressor gas."""
    return koef_ppzi * PMN_zexi * NCP_pppli


def PMN_zexi(PMN_zexij: Each[Mwh]) -> Mwh:
    """Annex 3: Planned flow into all storage."""
    return total(PMN_zexij.values())


def ck_zexij(j: str, kUPV_zexi: Czk, z_ij: Each[PercentShare], PDK_zexij: Each[Mwh]) -> CzkPerMwh:
    """Annex 3: Price of firm daily capacity. A planned capacity of zero counts as 1."""
    return kUPV_zexi * z_ij[j] / (100 * (PDK_zexij[j] or ONE))


def cv_zexij(j: str, kUPV_zexi: Czk, z_ij: Each[PercentShare], PMN_zexij: Each[Mwh]) -> CzkPerMwh:
    """Annex 3: Variable price. A planned flow of zero counts as 1."""
    return kUPV_zexi * (100 - z_ij[j]) / (100 * (PMN_zexij[j] or ONE))


def s_hexjmin(j: str, m: str, PMN_hexjmin: Each[Each[Mwh]], koef_hexij: Each[Ratio]) -> Mwh:
    """Annex 3: Compressor gas that a shipper supplies in kind, at a point on a day."""
    return koef_hexij[j] * PMN_hexjmin[j][m]


def cUPV_dexi(kUPV_dexi: Czk, s_i: PercentShare) -> Czk:
    """Annex 3: Capacity part of the domestic exit's revenue."""
    return kUPV_dexi * s_i / 100


def vUPV_dexi(kUPV_dexi: Czk, s_i: PercentShare) -> Czk:
    """Annex 3: Variable part of the domestic exit's revenue."""
    return kUPV_dexi * (1 - s_i / 100)


def cUPV_dexi_share(system: str, cUPV_dexi: Czk, system_peaks: Each[Mwh]) -> Czk:
    """Annex 3: Share of a regional system or of the direct customers, by non-coincident peaks."""
    return cUPV_dexi * system_peaks[system] / total(system_peaks.values())


def _entry(clause: str, point: str, share: str, point_share: str) -> list[Formula]:
    read = {"_zex": f"_{point}", "b_i": share, "z_ij": point_share}
    return [
        *stated(clause, kUPV_zexi, read=read, fixed={"FG_ppzpli": 0}),
        *stated(clause, ck_zexij, read=read, final=2),
    ]


_DOMESTIC = {"_zex": "_dex", "b_i": "f_i", "FG_ppzpli": "FG_ppdexi", "koef_ppzi": "koef_dexi"}

FORMULAS = [
    *stated("Annex 3 A", UPV_ppi, PZT_pppli),
    *network("pp", "Annex 3 A", "Annex 3 C", "A"),
    *stated("Annex 3 B(2)", kUPV_zexi, FG_ppzpli, PMN_zexi),
    *stated("Annex 3 B(2)", ck_zexij, cv_zexij, final=2),
    *stated("Annex 3 B(3)", s_hexjmin, keyed_by="PMN_hexjmin"),
    *_entry("Annex 3 B(4)", "hen", "h_i", "d_ij"),
    *_entry("Annex 3 B(5)", "zen", "v_i", "e_ij"),
    *stated("Annex 3 B(6)", kUPV_zexi, FG_ppzpli, read=_DOMESTIC),
    *stated("Annex 3 B(6)", cUPV_dexi, vUPV_dexi, cUPV_dexi_share),
    *stated("Annex 3 B(6)", cUPV_dexi_share, read={"cUPV": "vUPV"}),
]
