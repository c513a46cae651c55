"""Parts 16 and 17: the component for supported sources. `j` is a mandatory buyer, `s` a source, `h` an interval."""

from gridsettle_tariffs.derivation.arithmetic import ZERO, priced, total
from gridsettle_tariffs.derivation.formulas import Formula, Unmet, stated
from gridsettle_tariffs.derivation.units import Czk, CzkPerAmpereMonth, CzkPerMwh, CzkPerMwMonth, Each, Mw, Mwh


def c_vozki(NC_pvij: Each[Czk], NC_otzbei: Czk, KF_otzbei: Czk, P_fiski: Czk, RP_i: Mw) -> CzkPerMwMonth:
    """(16) Component before the cap on payments."""
    return (total(NC_pvij.values()) + NC_otzbei + KF_otzbei - P_fiski) / RP_i


def c_vozkiMW(c_vozki: CzkPerMwMonth, RP_i: Mw, payer_input: Each[Mw], payer_cap: Each[Czk]) -> CzkPerMwMonth:
    """(16) Component raised until it covers the costs despite the cap, and not below zero."""
    payers = [(payer_input[payer], payer_cap[payer]) for payer in payer_input]
    if total(reserved for reserved, _ in payers) > RP_i:
        raise Unmet("the payers' reserved input is more than RP_i, of which it is a part")
    price, to_cover, paying = max(c_vozki, ZERO), c_vozki * RP_i, RP_i
    # Payers reach their cap in this order, and each one that does raises the price for the rest.
    for reserved, cap in sorted((payer for payer in payers if payer[0]), key=lambda payer: payer[1] / payer[0]):
        if not price * reserved > cap:
            break
        to_cover, paying = to_cover - cap, paying - reserved
        if not paying:
            raise Unmet("no price covers the costs, because every payer is at its cap")
        price = to_cover / paying
    return price


def c_vozkiA(c_vozkiMW: CzkPerMwMonth) -> CzkPerAmpereMonth:
    """(16) Component for each ampere at NN."""
    return c_vozkiMW * 230 / 1_000_000


def NC_pvij(j: str, N_pvij: Each[Czk], N_pvozij: Each[Czk]) -> Czk:
    """(16) One mandatory buyer's planned costs."""
    return N_pvij[j] + N_pvozij[j]


def N_pvozij(j: str, PME_pvozijs: Each[Each[Mwh]], c_vcozis: Each[CzkPerMwh], c_i: Each[CzkPerMwh]) -> Czk:
    """(16) Planned cost of feed-in tariffs. The market price is by source, as solar has its own."""
    return total((c_vcozis[s] - c_i[s]) * PME_pvozijs[j][s] for s in PME_pvozijs[j])


def NC_otzbei(N_otzbei: Czk, N_tbi: Czk) -> Czk:
    """(16) The market operator's costs of supporting electricity, heat and biomethane."""
    return N_otzbei + N_tbi


def N_otzbei(N_hzbi: Czk, N_rzbi: Czk, N_ki: Czk, N_dzi: Czk, N_abi: Czk, N_osi: Czk) -> Czk:
    """(16) The market operator's costs of supporting electricity."""
    return N_hzbi + N_rzbi + N_ki + N_dzi + N_abi + N_osi


def N_hzbi(c_ppzbhis: Each[Each[CzkPerMwh]], PME_pzbhis: Each[Each[Mwh]]) -> Czk:
    """(16) Cost of green bonuses that are set for each interval."""
    return total(priced(c_ppzbhis[s], PME_pzbhis[s]) for s in PME_pzbhis)


def c_ppzbhis(
    s: str, h: str, c_vcozis: Each[CzkPerMwh], c_predhi: Each[CzkPerMwh], c_podchis: Each[CzkPerMwh]
) -> CzkPerMwh:
    """(16) Expected green bonus."""
    return c_vcozis[s] - c_predhi[h] + c_podchis[s]


def N_rzbi(c_rzbis: Each[CzkPerMwh], PME_rzbis: Each[Mwh]) -> Czk:
    """(16) Cost of yearly green bonuses."""
    return priced(c_rzbis, PME_rzbis)


def KF_otzbei(CSN_otski_2: Czk, V_oteski_2: Czk) -> Czk:
    """(17) Correction of support. It bears no interest."""
    return CSN_otski_2 - V_oteski_2


def CSN_otski_2(
    N_pvozskji_2: Each[Czk],
    N_pvskji_2: Each[Czk],
    NC_otzbeski_2: Czk,
    N_tbski_2: Czk,
    KF_otzbei_2: Czk,
    P_oteozi_2: Czk,
    N_osski_2: Czk,
) -> Czk:
    """(17) All actual costs of support."""
    buyers = total(N_pvozskji_2.values()) + total(N_pvskji_2.values())
    return buyers + NC_otzbeski_2 + N_tbski_2 + KF_otzbei_2 + P_oteozi_2 + N_osski_2


def N_pvozskji_2(
    j: str, PME_pvskhjsi_2: Each[Each[Each[Mwh]]], c_vcsi_2: Each[CzkPerMwh], c_skhi_2: Each[CzkPerMwh]
) -> Czk:
    """(17) Actual cost of feed-in tariffs."""
    bought = PME_pvskhjsi_2[j]
    return total((c_vcsi_2[s] - c_skhi_2[h]) * bought[s][h] for s in bought for h in bought[s])


def V_oteski_2(V_oteozski_2: Czk, P_fiski_2: Czk, V_osski_2: Czk) -> Czk:
    """(17) Actual revenue for support."""
    return V_oteozski_2 + P_fiski_2 + V_osski_2


def _bonuses(clause: str, cost: str, price: str, quantity: str, of: str) -> list[Formula]:
    return stated(
        clause, N_rzbi, read={"N_rzbi": cost, "c_rzbis": price, "PME_rzbis": quantity}, meaning=f"cost of {of}"
    )


_ACTUAL = {
    "NC_otzbei": "NC_otzbeski-2",
    "N_otzbei": "N_otzbeski-2",
    "N_tbi": "N_tbski-2",
    "N_hzbi": "N_zbpski-2",
    "N_rzbi": "N_zbrski-2",
    "N_ki": "N_kvski-2",
    "N_dzi": "N_dzski-2",
    "N_abi": "N_abski-2",
    "c_ppzbhis": "c_zbpskhsi-2",
    "PME_pzbhis": "PME_zbpskhsi-2",
}

FORMULAS = [
    *stated(
        "(16)",
        c_vozki,
        note="The formula does not divide by 12, so RP_i is the sum of the twelve months' reserved input.",
    ),
    *stated("(16)", c_vozkiMW, c_vozkiA, final=2),
    *stated("(16)", NC_pvij, NC_otzbei, N_otzbei, N_hzbi, N_rzbi),
    *stated("(16)", N_pvozij, keyed_by="PME_pvozijs"),
    *stated("(16)", c_ppzbhis, keyed_by="c_podchis"),
    *_bonuses("(16)", "N_ki", "c_pKir", "PME_Kir", "cogeneration"),
    *_bonuses("(16)", "N_dzi", "c_pDziq", "PME_Dziq", "secondary sources"),
    *stated("(17)", KF_otzbei, rounded=0),
    *stated("(17)", CSN_otski_2, note="As printed, N_tbski-2 counts twice: in CSN_otski-2 and inside NC_otzbeski-2."),
    *stated("(17)", N_pvozskji_2, keyed_by="PME_pvskhjsi_2"),
    *stated("(17)", V_oteski_2),
    *stated("(17)", NC_otzbei, N_otzbei, N_hzbi, read=_ACTUAL, fixed={"N_osi": 0}),
    *_bonuses("(17)", "N_zbrski-2", "c_zbrsi-2", "PME_zbrsksi-2", "yearly green bonuses"),
    *_bonuses("(17)", "N_kvski-2", "c_kvri-2", "PME_kvskri-2", "cogeneration"),
    *_bonuses("(17)", "N_dzski-2", "c_dzqi-2", "PME_dzskqi-2", "secondary sources"),
]
