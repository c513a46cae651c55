"""What the rules give back for a site-month."""

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gridsettle_contracts.messages.lines import Line, Peak
from gridsettle_contracts.messages.overruns import OverrunKind
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.statements import CustomerPart, FeedFigures
from gridsettle_contracts.sentences.sentence import Sentence, Value
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.electricity.mends import Mended


class Hold(Enum):
    """Why a statement cannot be final."""

    GAP = auto()
    """Missing values. `--allow-gaps` lifts it."""
    EXPECTED = auto()
    """A Part 23 or 24 that the site expects. `--waive` lifts it."""
    OPEN = auto()
    """Anything else. Only better input lifts it."""


class Notice(NamedTuple):
    """A statement's warning."""

    kind: str
    text: str
    """A `Sentence`, which keeps its values for other languages."""
    hold: Hold | None = None

    @staticmethod
    def of(sentence: Sentence, hold: Hold | None = None) -> "Notice":
        return Notice(sentence.kind.partition(".")[0], sentence, hold)


def notice(kind: str, hold: Hold | None = None, /, **values: Value) -> Notice:
    """The warning that the catalogues have under `kind`."""
    return Notice.of(Sentence(kind, **values), hold)


class LimitCheck(NamedTuple):
    """A peak held against a limit that binds it, whether or not it is over."""

    kind: OverrunKind
    feed: str
    meter: str | None
    peak: Peak
    limit_kw: Decimal
    amount: Decimal
    """What is billed for it: overrun and excess together. Zero where another overrun is billed in its place."""


class RenewablesMethods(NamedTuple):
    """The component by each method, which a bill shows even at a rate of zero (207/2021 § 5). The lower is billed."""

    by_rate_czk: Decimal
    by_energy_czk: Decimal


@dataclass(frozen=True, slots=True)
class FeedLoad:
    """A feed's month as the rules saw it, after transformer losses."""

    figures: FeedFigures
    draw_w: NDArray[np.int64]
    """Zero in a gap and outside the days of service."""
    net_draw_w: NDArray[np.int64]
    gaps: NDArray[np.bool_] | None
    """The quarter-hours in service that lack a value, if any do."""
    in_service: range
    """The slots of its days of service."""


@dataclass(frozen=True, slots=True)
class SiteResult:
    site: Site
    operator: str
    lines: tuple[Line, ...]
    not_charged: tuple[NotCharged, ...]
    missing_quarter_hours: int
    notices: tuple[Notice, ...]
    feeds: tuple[FeedLoad, ...]
    limits: tuple[LimitCheck, ...]
    renewables: RenewablesMethods | None
    """None where the site does not bear the component, or the year has only one method."""
    mended: tuple[Mended, ...] = ()
    customers: tuple[CustomerPart, ...] = ()
