"""What a rule yields, and how it refuses a site."""

from collections.abc import Iterator
from typing import NamedTuple

from gridsettle_contracts.messages.lines import Line
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.electricity.results import LimitCheck, Notice, RenewablesMethods
from gridsettle_tariffs.electricity.units import Mask


class Unbillable(Exception):
    """The site needs something that the law, the book or its entry does not give."""


class GapsElsewhere(NamedTuple):
    """Quarter-hours that are missing at other sites, whose values this statement uses."""

    gaps: Mask


Finding = Line | NotCharged | Notice | LimitCheck | GapsElsewhere | RenewablesMethods
Findings = Iterator[Finding]
