"""The quality factor of (12.1), from the number (SAIFI) and the length (SAIDI) of interruptions. Less is better."""

from gridsettle_tariffs.derivation.arithmetic import ZERO
from gridsettle_tariffs.derivation.formulas import Formula, Unmet, stated
from gridsettle_tariffs.derivation.units import Czk, Quality, Share


def Q_dei(Q_de1i: Czk, Q_de2i: Czk) -> Czk:
    """(12.1) Quality factor."""
    return Q_de1i + Q_de2i


def Q_de12i(
    Z_dei_2: Czk,
    MAX_i_2: Share,
    DQ_u: Quality,
    DQ_maxi_2: Quality,
    HHNP_i_2: Quality,
    DHNP_i_2: Quality,
    DQ_mini_2: Quality,
) -> Czk:
    """(12.1) Bonus or penalty for one indicator."""
    if not DQ_maxi_2 <= HHNP_i_2 <= DHNP_i_2 <= DQ_mini_2:
        raise Unmet("the neutral band must lie between the limits of bonus and penalty: 0 ≤ q_NP ≤ q_max")
    most = Z_dei_2 / 2 * MAX_i_2
    if HHNP_i_2 <= DQ_u <= DHNP_i_2:
        return ZERO
    if DQ_u <= DQ_maxi_2:
        return most
    if DQ_u >= DQ_mini_2:
        return -most
    if DQ_u < HHNP_i_2:
        return most / (DQ_maxi_2 - HHNP_i_2) * (DQ_u - HHNP_i_2)
    return most / (DHNP_i_2 - DQ_mini_2) * (DQ_u - DHNP_i_2)


def DQ_u(DQ_v: Quality, DQ_kat213: Quality, DHNP_i_2: Quality) -> Quality:
    """(12.1) Recognised indicator. Categories 213 and 215 can undo a penalty but earn no bonus."""
    if DQ_v <= DHNP_i_2:
        return DQ_v
    return max(DQ_v - DQ_kat213, DHNP_i_2)


def DQ_v(DQ_i_2: Quality, DQ_i_3: Quality) -> Quality:
    """(12.1) Mean of two years."""
    return (DQ_i_2 + DQ_i_3) / 2


def DQ_maxi_2(STQ_i_2: Quality, q_max: Quality) -> Quality:
    """(12.1) Limit on the better side of the target."""
    return STQ_i_2 - q_max


def DQ_mini_2(STQ_i_2: Quality, q_max: Quality) -> Quality:
    """(12.1) Limit on the worse side of the target."""
    return STQ_i_2 + q_max


def _indicator(number: int, name: str) -> list[Formula]:
    read = {stem: f"{stem}{name}_" for stem in ("DQ_", "HHNP_", "DHNP_", "STQ_", "q_")}
    neutral = {"DQ_maxi-2": f"HHNP_{name}_i-2", "DQ_mini-2": f"DHNP_{name}_i-2", "q_max": f"q_{name}_NP"}
    excused = {"DQ_v": f"DQ_{name}_kat213", "DQ_i": f"DQ_{name}_kat213i"}
    return [
        *stated("(12.1)", Q_de12i, DQ_u, DQ_v, DQ_maxi_2, DQ_mini_2, read={"Q_de12i": f"Q_de{number}i"} | read),
        *stated("(12.1)", DQ_maxi_2, DQ_mini_2, read=neutral | read, meaning="edge of the neutral band"),
        *stated("(12.1)", DQ_v, read=excused),
    ]


FORMULAS = [*stated("(12.1)", Q_dei), *_indicator(1, "SAIFI"), *_indicator(2, "SAIDI")]
