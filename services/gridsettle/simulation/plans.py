"""What an invented site is like. Its contract and its readings both follow from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from gridsettle_contracts.ean import check_digit
from gridsettle_contracts.messages.sites import Site, Voltage


class Kind(Enum):
    TWO_SHIFTS = auto()
    CONTINUOUS = auto()
    OFFICES = auto()
    SHOPS = auto()
    BATTERY = auto()
    LDS = auto()


def invented_ean(serial: int) -> str:
    body = f"8591824990{serial:07}"
    return body + check_digit(body)


@dataclass(frozen=True, slots=True, kw_only=True)
class InventedSite:
    """A site with one main feed and one meter, which has the site's EAN."""

    ean: str
    name: str
    kind: Kind
    operator: str
    voltage: Voltage = "VN"
    reserved_input_kw: int
    annual_capacity_kw: int
    monthly_capacity_kw: Mapping[str, int] = field(default_factory=dict)
    peak_kw: int = 0
    """The most that it draws in ordinary running. An LDS has no load but that of its sites."""
    surge_kw: int = 0
    """What it draws in a few short surges each month, if it has any."""
    balancing_kw: int = 0
    """The most balancing power that it delivers, on top of its ordinary load."""
    solar_kw: int = 0
    tg_phi: float = 0.25
    capacitive_kvar: int = 0
    """Compensation that stays switched on, and so supplies reactive power when the load is low."""

    def site(self) -> Site:
        role = {Kind.BATTERY: "storage", Kind.LDS: "lds"}.get(self.kind, "producer_2" if self.solar_kw else "customer")
        feed = {
            "voltage": self.voltage,
            "reserved_input_kw": self.reserved_input_kw,
            "annual_capacity_kw": self.annual_capacity_kw,
            "monthly_capacity_kw": self.monthly_capacity_kw,
        }
        return Site.model_validate(
            {"ean": self.ean, "name": self.name, "role": role, "operator": self.operator, "feeds": [feed]}
        )
