"""The three voltage levels of Part 12. In a function's symbols, `x` stands for the level."""

from gridsettle_tariffs.derivation.formulas import Formula, stated
from gridsettle_tariffs.derivation.units import Czk, Share

LEVELS = ("VVN", "VN", "NN")


def at(level: str) -> dict[str, str]:
    """How to read a symbol with `x`, or one of Part 10's, at a level."""
    indices = ("_dx", "_KZx", "_pvx", "_zdx", "_pzdx", "_x")
    return {index: index.replace("x", level) for index in indices} | {"_pe": f"_d{level}e"}


def PV_dei(PV_dVVNei: Czk, PV_dVNei: Czk, PV_dNNei: Czk) -> Czk:
    """(12.1) Total of the three levels."""
    return PV_dVVNei + PV_dVNei + PV_dNNei


def summed(clause: str, whole: str, part: str) -> list[Formula]:
    """The symbol `whole` as the total of `part` at each level."""
    read = {"PV_dei": whole} | {f"PV_d{level}ei": part.replace("x", level) for level in LEVELS}
    return stated(clause, PV_dei, read=read)


def RAB_dxei(RAB_dei: Czk, k_dxei_2: Share) -> Czk:
    """(12.1) The level's share."""
    return RAB_dei * k_dxei_2


def shared_out(
    clause: str, part: str, whole: str, weight: str = "k_dxei-2", *, from_i: int = 1, rounded: int | None = None
) -> list[Formula]:
    """The symbol `part` at each level, as its share of `whole`."""
    formulas = []
    for level in LEVELS:
        read = {"RAB_dxei": part.replace("x", level), "RAB_dei": whole, "k_dxei-2": weight.replace("x", level)}
        formulas += stated(clause, RAB_dxei, read=read, from_i=from_i, rounded=rounded)
    return formulas


def k_dxei_2(ZHA_dxeski_2: Czk, ZHA_deski_2: Czk) -> Share:
    """(12.1) The level's weight."""
    return ZHA_dxeski_2 / ZHA_deski_2


def weighed(clause: str, weight: str, part: str, whole: str) -> list[Formula]:
    """The symbol `weight` at each level, as `part` over the levels' total `whole`."""
    formulas = summed(clause, whole, part)
    for level in LEVELS:
        read = {"k_dxei-2": weight.replace("x", level), "ZHA_dxeski-2": part.replace("x", level), "ZHA_deski-2": whole}
        formulas += stated(clause, k_dxei_2, read=read)
    return formulas
