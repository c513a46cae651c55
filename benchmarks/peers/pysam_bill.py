"""NREL PySAM's Utilityrate5, billing a year of quarter-hours with a demand and an energy charge."""

import calendar

import numpy as np
from numpy.typing import NDArray
from PySAM import Utilityrate5

from benchmarks.checks import require

_NO_LIMIT = 1e38
_PRICE_PER_KWH = 0.10622
_PRICE_PER_KW = 252.565


class YearBill:
    def __init__(self, import_w: NDArray[np.int32]) -> None:
        self._load_kw = import_w / 1_000
        one_period, model = [[1] * 24] * 12, Utilityrate5.new()
        model.Lifetime.assign({"analysis_period": 1, "inflation_rate": 0, "system_use_lifetime_output": 0})
        model.SystemOutput.assign({"gen": [0] * len(import_w), "degradation": [0]})
        model.Load.load = self._load_kw.tolist()
        model.ElectricityRates.assign(
            {
                "en_electricity_rates": 1,
                "rate_escalation": [0],
                "ur_metering_option": 0,
                "ur_ec_sched_weekday": one_period,
                "ur_ec_sched_weekend": one_period,
                "ur_ec_tou_mat": [[1, 1, _NO_LIMIT, 0, _PRICE_PER_KWH, 0]],
                "ur_dc_enable": 1,
                "ur_dc_sched_weekday": one_period,
                "ur_dc_sched_weekend": one_period,
                "ur_dc_tou_mat": [[1, 1, _NO_LIMIT, 0]],
                "ur_dc_flat_mat": [[month, 1, _NO_LIMIT, _PRICE_PER_KW] for month in range(12)],
            }
        )
        self._model = model

    def compute(self) -> None:
        self._model.execute(0)

    def check(self) -> None:
        """Its months know no summer time."""
        months_kw = np.split(self._load_kw, 96 * np.cumsum(calendar.mdays[1:12]))
        expected = [load_kw.sum() / 4 * _PRICE_PER_KWH + load_kw.max() * _PRICE_PER_KW for load_kw in months_kw]
        found = self._model.Outputs.year1_monthly_utility_bill_w_sys
        require(np.allclose(found, expected, rtol=1e-6), f"PySAM bills {found}, not {expected}")
