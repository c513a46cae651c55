"""The time value of money, which carries a difference of year i-2 into year i."""

from calendar import monthrange
from decimal import Decimal

from gridsettle_tariffs.derivation.arithmetic import (
    total,
)
from gridsettle_tariffs.derivation.formulas import Formula, stated
from gridsettle_tariffs.derivation.units import (
    Each,
    Percent,
    Ratio,
)

_JUNE = 6


def _yearly_rate(monthly: Each[Decimal], year: int, last_known_month: int) -> Decimal:
    days = {month: monthrange(year, month)[1] for month in range(1, 13)}
    weighted = total(monthly[str(min(month, last_known_month))] * length for month, length in days.items())
    return weighted / sum(days.values()) + Decimal("0.5")


def PRIB_i_2(PRIBOR_i_2: Each[Percent], L: int, i: int) -> Percent:
    """(13.1) One-year PRIBOR weighted by the months' days, plus 0.5 points."""
    return _yearly_rate(PRIBOR_i_2, L + i - 2, 12)


def PRIB_i_1(PRIBOR_i_1: Each[Percent], L: int, i: int) -> Percent:
    """(13.1) One-year PRIBOR with June's rate for the rest of the year, plus 0.5 points."""
    return _yearly_rate(PRIBOR_i_1, L + i - 1, _JUNE)


def time_value(PRIB_i_2: Percent, PRIB_i_1: Percent) -> Ratio:
    """(13.1) Time value of money over years i-2 and i-1."""
    return (100 + PRIB_i_2) / 100 * (100 + PRIB_i_1) / 100


def time_value_i_1(PRIB_i_1: Percent) -> Ratio:
    """(13.11) Time value of money over year i-1."""
    return (100 + PRIB_i_1) / 100


def interest(clause: str, note: str | None = None) -> list[Formula]:
    return [*stated(clause, time_value, note=note), *stated(clause, PRIB_i_2, PRIB_i_1)]
