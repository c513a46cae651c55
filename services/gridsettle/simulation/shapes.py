"""Daily load shapes over a month's quarter-hours, as shares of a site's highest power."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from gridsettle.simulation.plans import Kind
from gridsettle_contracts.deadlines import working_days
from gridsettle_contracts.months import PRAGUE, Month

Shape = NDArray[np.float64]

# The share at some hours of a working day, and of a day off. Straight lines join them.
_DAYS: dict[Kind, tuple[dict[float, float], dict[float, float]]] = {
    Kind.TWO_SHIFTS: (
        {0: 0.22, 5: 0.24, 6.5: 0.85, 10: 0.9, 11.5: 0.7, 12.5: 0.88, 14: 0.74, 15: 0.82, 21: 0.72, 22.5: 0.22},
        {0: 0.22, 6: 0.18, 12: 0.24, 24: 0.22},
    ),
    Kind.CONTINUOUS: ({0: 0.74, 5: 0.74, 8: 0.88, 15: 0.9, 20: 0.8, 24: 0.74}, {0: 0.74, 12: 0.78, 24: 0.74}),
    Kind.OFFICES: ({0: 0.25, 5: 0.27, 9: 0.85, 13: 0.9, 16: 0.8, 20: 0.33, 24: 0.25}, {0: 0.25, 13: 0.3, 24: 0.25}),
    Kind.SHOPS: (
        {0: 0.3, 5: 0.33, 8: 0.78, 17: 0.9, 20: 0.8, 22: 0.3},
        {0: 0.3, 6: 0.33, 9: 0.82, 15: 0.88, 20: 0.7, 22: 0.3},
    ),
}


@lru_cache(maxsize=8)
def _calendar(month: Month) -> tuple[Shape, NDArray[np.int64], NDArray[np.bool_]]:
    """Each slot's hour on Prague's clocks, its day counted from 0, and whether that is a working day."""
    starts = [month.start_of(slot).astimezone(PRAGUE) for slot in range(month.slots)]
    working = set(working_days(month))
    return (
        np.array([start.hour + start.minute / 60 for start in starts]),
        np.array([start.day - 1 for start in starts]),
        np.array([start.date() in working for start in starts]),
    )


def day_of_slot(month: Month) -> NDArray[np.int64]:
    return _calendar(month)[1]


def between(month: Month, first_hour: float, end_hour: float) -> NDArray[np.bool_]:
    hours = _calendar(month)[0]
    return (hours >= first_hour) & (hours < end_hour)


def working_hours(month: Month) -> NDArray[np.bool_]:
    return between(month, 8, 15) & _calendar(month)[2]


@lru_cache(maxsize=32)
def load_shape(kind: Kind, month: Month) -> Shape:
    hours, _, working = _calendar(month)
    at_work, at_rest = (np.interp(hours, list(day), list(day.values())) for day in _DAYS[kind])
    return np.where(working, at_work, at_rest)


@lru_cache(maxsize=8)
def sunshine(month: Month) -> Shape:
    """A solar plant on a clear day, which is longest and strongest in June."""
    summer = 1 - abs(month.number - 6) / 6
    noon = 13 if 4 <= month.number <= 10 else 12
    from_noon = (_calendar(month)[0] - noon) / (4 + 4 * summer)
    return np.maximum(1 - from_noon**2, 0) * (0.35 + 0.5 * summer)
