"""A network of any size, drawn from a seed. Its mix of sites is invented, not surveyed."""

import math
import random

from gridsettle.simulation.loads import LDS_LOSS_SHARE
from gridsettle.simulation.network import Network
from gridsettle.simulation.plans import InventedSite, Kind, invented_ean
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.limits import MAX_NESTING
from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS

MAX_SITES = 25_000
"""About as many as the country has at VN and above."""

_OPERATOR_SHARES = {"cez": 58, "egd": 30, "pre": 10, "uced": 1, "sv": 1}
_OPERATORS_WITH_VVN = ("cez", "egd", "pre")
_VVN_FROM_KW = 12_000
_NAMES = {
    Kind.TWO_SHIFTS: "Works",
    Kind.CONTINUOUS: "Plant",
    Kind.OFFICES: "Offices",
    Kind.SHOPS: "Shops",
}
_TENANTS_TO_A_BATTERY = 20
_LDS_MOST_KW = 1_000_000
"""Of its tenants' peaks together. It keeps the largest LDS's meter within MAX_POWER_W."""


def generate(
    size: int,
    seed: int = 0,
    *,
    lds_count: int | None = None,
    lds_size: int = 8,
    lds_depth: int = 1,
    overrunning: float = 0.04,
    balancing: float = 0.05,
    year: int = 2026,
) -> Network:
    """A network of exactly `size` sites.

    It has `lds_count` trees, by default about one for each hundred sites. A tree is an LDS and the `lds_size`
    sites below it, in `lds_depth` systems nested in one another, each of which has a battery. `overrunning` and
    `balancing` are the shares of the sites with a load that draw more than they booked, and that provide
    balancing. An LDS books monthly capacity for its batteries in each month of `year`.
    """
    if lds_count is None:
        lds_count = min(math.ceil(size / 100), size // (2 * max(lds_size, 1)))
    _check(size, seed, lds_count, lds_size, lds_depth)
    draw = _Draw(seed, overrunning, balancing, year)
    plans = []
    for number in range(size - lds_count * (lds_size + 1)):
        # The first sites go to each operator in turn, so that a small network has them all.
        operator = REGIONAL_OPERATORS[number] if number < len(REGIONAL_OPERATORS) else draw.operator()
        plans.append(draw.consumer(operator, most_kw=60_000 if operator in _OPERATORS_WITH_VVN else 5_000))
    for _ in range(lds_count):
        operator = draw.random.choice(_OPERATORS_WITH_VVN)
        plans += draw.tree(operator, lds_size, lds_depth, most_kw=min(1_500, _LDS_MOST_KW // lds_size))
    return Network(sorted(plans, key=lambda plan: plan.ean), seed)


def _check(size: int, seed: int, lds_count: int, lds_size: int, lds_depth: int) -> None:
    if not 1 <= size <= MAX_SITES:
        raise Refusal(f"a generated network has from 1 to {MAX_SITES} sites, not {size}")
    if seed < 0 or lds_count < 0:
        raise Refusal("neither the seed nor the number of LDSs can be negative")
    if not 1 <= lds_depth < MAX_NESTING:
        raise Refusal(f"an LDS tree is from 1 to {MAX_NESTING - 1} systems deep, not {lds_depth}")
    if lds_size < 3 * lds_depth - 1:
        raise Refusal(f"an LDS tree of depth {lds_depth} needs {3 * lds_depth - 1} sites below it, not {lds_size}")
    if lds_count * (lds_size + 1) > size:
        raise Refusal(f"{lds_count} LDSs with {lds_size} sites below each do not fit in {size} sites")


class _Draw:
    """Draws plans one after another, and numbers them."""

    def __init__(self, seed: int, overrunning: float, balancing: float, year: int) -> None:
        self.random = random.Random(seed)
        self._overrunning, self._balancing, self._year = overrunning, balancing, year
        self._serial = 0

    def operator(self) -> str:
        return self.random.choices(list(_OPERATOR_SHARES), list(_OPERATOR_SHARES.values()))[0]

    def consumer(self, operator: str, most_kw: int) -> InventedSite:
        uniform, chance = self.random.uniform, self.random.random
        kind = self.random.choice(list(_NAMES))
        peak_kw = self._peak_kw(most_kw)
        capacity_kw = _round_up(peak_kw * uniform(1.02, 1.35))
        surge_kw = round(capacity_kw * uniform(1.05, 1.3)) if chance() < self._overrunning else 0
        balancing_kw = round(peak_kw * uniform(0.4, 0.6)) if chance() < self._balancing else 0
        ean, name = self._identity(_NAMES[kind])
        return InventedSite(
            ean=ean,
            name=name,
            kind=kind,
            operator=operator,
            voltage="VVN" if peak_kw >= _VVN_FROM_KW else "VN",
            reserved_input_kw=_round_up(capacity_kw * 1.25) + balancing_kw,
            annual_capacity_kw=capacity_kw,
            peak_kw=peak_kw,
            surge_kw=surge_kw,
            balancing_kw=balancing_kw,
            solar_kw=round(peak_kw * uniform(0.3, 0.9)) if chance() < 0.1 else 0,
            tg_phi=uniform(0.38, 0.6) if chance() < 0.08 else uniform(0.1, 0.3),
            capacitive_kvar=round(peak_kw * 0.05) if chance() < 0.15 else 0,
        )

    def battery(self, operator: str, most_kw: int) -> InventedSite:
        peak_kw = self._peak_kw(most_kw)
        balancing_kw = peak_kw // 4 if self.random.random() < self._balancing else 0
        ean, name = self._identity("Battery")
        return InventedSite(
            ean=ean,
            name=name,
            kind=Kind.BATTERY,
            operator=operator,
            reserved_input_kw=peak_kw + balancing_kw,
            annual_capacity_kw=peak_kw,
            peak_kw=peak_kw,
            balancing_kw=balancing_kw,
            tg_phi=0.02,
        )

    def tree(self, operator: str, size: int, depth: int, most_kw: int) -> list[InventedSite]:
        """An LDS, and then the `size` sites below it."""
        ean, name = self._identity("Park")
        tenants = (size - depth + 1) // depth
        batteries = [self.battery(ean, most_kw) for _ in range(math.ceil(tenants / _TENANTS_TO_A_BATTERY))]
        consumers = [self.consumer(ean, most_kw) for _ in range(tenants - len(batteries))]
        nested = self.tree(ean, size - tenants - 1, depth - 1, most_kw) if depth > 1 else []
        # An LDS deducts only for the sites directly in it (4.32, 4.33), so it books for all of a nested one.
        load_kw = sum(plan.peak_kw for plan in consumers) + sum(plan.reserved_input_kw for plan in nested[:1])
        input_kw = sum(plan.reserved_input_kw for plan in batteries + consumers + nested[:1])
        # Booking what the batteries booked meets the condition of (4.34).
        battery_kw = sum(plan.annual_capacity_kw for plan in batteries)
        lds = InventedSite(
            ean=ean,
            name=name,
            kind=Kind.LDS,
            operator=operator,
            voltage="VVN" if load_kw >= _VVN_FROM_KW else "VN",
            reserved_input_kw=_round_up(input_kw * (1 + LDS_LOSS_SHARE)),
            annual_capacity_kw=_round_up(load_kw * (1 + LDS_LOSS_SHARE)),
            monthly_capacity_kw={f"{self._year}-{number:02}": battery_kw for number in range(1, 13)},
        )
        return [lds, *batteries, *consumers, *nested]

    def _peak_kw(self, most_kw: int) -> int:
        return min(40 + round(self.random.lognormvariate(math.log(300), 1.4)), most_kw)

    def _identity(self, noun: str) -> tuple[str, str]:
        self._serial += 1
        return invented_ean(self._serial), f"{noun} {self._serial}"


def _round_up(power_kw: float) -> int:
    return math.ceil(power_kw / 10) * 10
