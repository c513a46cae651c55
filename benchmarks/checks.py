"""Whether a contender's result is right. What is expected comes from the generated values, never from the product."""

import json
from collections.abc import Iterable, Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gridsettle.simulation.network import Network
from gridsettle.simulation.plans import Kind
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month


class Invalid(Exception):
    """A result is wrong, or was not measured as described."""


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise Invalid(otherwise)


def require_same(who: str, found: Mapping[str, object], expected: Mapping[str, object]) -> None:
    for key in sorted(found.keys() | expected.keys()):
        require(found.get(key) == expected.get(key), f"{who} has {found.get(key)} for {key}, not {expected.get(key)}")


def haler(amount_czk: Decimal) -> Decimal:
    return amount_czk.quantize(Decimal("0.01"), ROUND_HALF_UP)


class Draw(NamedTuple):
    """What a site drew in a month."""

    energy_kwh: Decimal
    peak_kw: Decimal

    @staticmethod
    def of(import_w: NDArray[np.int32]) -> "Draw":
        return Draw(Decimal(int(import_w.sum(dtype=np.int64))) / 4_000, Decimal(int(import_w.max())) / 1_000)


def draws_of(network: Network, month: Month) -> dict[str, Draw]:
    return {ean: Draw.of(network.channels(ean, month)[Channel.IMPORT]) for ean in network.plans}


def check_statements(who: str, texts: Iterable[bytes | str], network: Network, draws: Mapping[str, Draw]) -> None:
    """Every site's energy, peak and total, and for a consumer its network use and whether it pays for an overrun."""
    found = {}
    for statement in map(json.loads, texts):
        ean, (feed,) = statement["site"], statement["feeds"]
        plan, lines = network.plans[ean], {line["code"]: line for line in statement["lines"]}
        found[ean] = Draw(Decimal(feed["import_kwh"]), Decimal(feed["peak"]["power_kw"]))
        total_czk = sum(Decimal(line["amount"]) for line in statement["lines"])
        require(Decimal(statement["total"]) == total_czk, f"{who}: the lines of {ean} do not add up to its total")
        require(statement["missing_quarter_hours"] == 0, f"{who}: {ean} has gaps")
        if plan.kind not in (Kind.BATTERY, Kind.LDS) and not plan.balancing_kw:
            use = lines["network_use"]
            use_czk = haler(draws[ean].energy_kwh / 1_000 * Decimal(use["unit_price"]))
            require(Decimal(use["amount"]) == use_czk, f"{who} bills {ean} {use['amount']} Kč, not {use_czk} Kč")
            overruns = draws[ean].peak_kw > plan.annual_capacity_kw
            require(("capacity_overrun" in lines) == overruns, f"{who} is wrong about the overrun of {ean}")
    require_same(who, found, draws)
