"""The regulated rates at NN. They have a decree of their own, so each year's are a file beside its book."""

import re
from functools import cache
from importlib import resources
from typing import Annotated

from pydantic import Field

from gridsettle_contracts.messages.sites import RegionalId
from gridsettle_contracts.values import Model, Quantity
from gridsettle_contracts.yaml_text import load_yaml

_SHIPPED = resources.files("gridsettle_tariffs.electricity") / "books" / "nn"


class NnRate(Model):
    """One operator's prices of one rate. A price that is absent is not known, and never zero."""

    per_mwh: Quantity
    """Kč/MWh in the high tariff, or in the only one."""
    low_per_mwh: Quantity | None = None
    """Kč/MWh in the low tariff. A rate without it has one tariff."""
    bands: Annotated[dict[int, Quantity], Field(min_length=1)]
    """Kč/month, by the highest three-phase current of each band."""
    three_phase_per_ampere: Quantity | None = None
    """Kč/month for each ampere above the bands, for all three phases together."""
    one_phase_per_ampere: Quantity | None = None
    """Kč/month for each ampere of a one-phase breaker above 25 A."""


class NnRates(Model):
    source: str
    """What a line cites."""
    year: int
    """The year in which they bind."""
    second_hand: bool = False
    rates: dict[Annotated[str, Field(pattern="^[CD][0-9]{2}d$")], dict[RegionalId, NnRate]]

    def of(self, operator: str | None) -> dict[str, NnRate]:
        return {name: rate for name, rates in self.rates.items() for key, rate in rates.items() if key == operator}


def rate_name(text: str | None) -> str | None:
    """`C 02d` or `c02D` as `C02d`. None for a name that is not in the form of a regulated rate's."""
    match = re.fullmatch(r"([CD][0-9]{2})D", "".join((text or "").split()).upper())
    return f"{match[1]}d" if match else None


def shipped_rates(year: int, *, or_earlier: bool) -> NnRates | None:
    """With `or_earlier`, the latest earlier year's stand in for a year that has none."""
    known = [each for each in _shipped_years() if each == year or (or_earlier and each < year)]
    return _read(max(known)) if known else None


@cache
def _shipped_years() -> list[int]:
    return [int(file.name.removesuffix(".yaml")) for file in _SHIPPED.iterdir() if file.name.endswith(".yaml")]


@cache
def _read(year: int) -> NnRates:
    return NnRates.model_validate(load_yaml((_SHIPPED / f"{year}.yaml").read_text("utf-8"), f"nn/{year}.yaml"))
