"""Invented tenants at NN, whose meters are read at each month's end and whenever the customer changes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

import numpy as np

from gridsettle.simulation.loads import Channels
from gridsettle.simulation.plans import InventedSite
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month, midnight

_LOW_TARIFF_SLOTS = 8 * 4
"""The invented low tariff holds for a day's first eight hours."""
_FIRST_STATE_KWH = 12_000


@dataclass(frozen=True, slots=True, kw_only=True)
class InventedTenant(InventedSite):
    reserved_input_kw: int = 0
    annual_capacity_kw: int = 0
    rate: str
    amperes: int
    has_low_tariff: bool = False
    multiplier: int = 1
    customers: Sequence[dict[str, Any]] = field(default_factory=tuple)

    def site(self) -> Site:
        feed = {"voltage": "NN", "nn_tariff": self.rate, "breaker": {"amperes": self.amperes, "phases": 3}}
        entry = {"ean": self.ean, "name": self.name, "operator": self.operator}
        return Site.model_validate(entry | {"feeds": [feed], "customers": self.customers})

    def states(self, months: Sequence[tuple[Month, Channels]]) -> list[RegisterState]:
        """The registers show whole kWh. They go on from one month to the next."""
        handovers = {each.first_day - timedelta(days=1) for each in self.site().customers if each.first_day}
        counted_w = np.zeros(2, np.int64)
        states: dict[date, RegisterState] = {}
        for month, channels in months:
            eve = month.first_day - timedelta(days=1)
            states[eve] = self._state(eve, counted_w.tolist())
            for day in (eve + timedelta(days=number) for number in range(1, month.days + 1)):
                first, end = (month.slot_of(midnight(day + timedelta(days=step))) for step in (0, 1))
                drawn_w = channels[Channel.IMPORT][first:end]
                low_w = int(drawn_w[:_LOW_TARIFF_SLOTS].sum()) if self.has_low_tariff else 0
                counted_w += (int(drawn_w.sum()) - low_w, low_w)
                if day in handovers or day == month.last_day:
                    states[day] = self._state(day, counted_w.tolist())
        return list(states.values())

    def _state(self, day: date, counted_w: list[int]) -> RegisterState:
        high_kwh, low_kwh = (Decimal(_FIRST_STATE_KWH + each // (4000 * self.multiplier)) for each in counted_w)
        return RegisterState(
            meter=self.ean,
            day=day,
            high_kwh=high_kwh,
            low_kwh=low_kwh if self.has_low_tariff else None,
            multiplier=Decimal(self.multiplier),
        )
