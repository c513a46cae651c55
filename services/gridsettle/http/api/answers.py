"""The bodies that the HTTP server answers with."""

from gridsettle_contracts.messages.lines import Peak
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.values import Model


class FeedMaxima(Model):
    """A feed's highest quarter-hour so far."""

    feed: str
    """Such as `VN-main`."""
    gross: Peak | None
    net: Peak | None
    """After downward balancing, and for an LDS after all that Part 24 deducts."""


class SiteMaxima(Model):
    """A site's rolling maxima, as they were last evaluated."""

    site: str
    month: str
    operator: str
    feeds: tuple[FeedMaxima, ...]
    held_back: bool
    """True while the site cannot be settled. The figures then stay as they were."""


class SiteOverruns(Model):
    """The last message of each `id` on the `overruns` topic."""

    site: str
    month: str
    overruns: tuple[Overrun, ...]
    held_back: bool
    """True while the site cannot be settled. The overruns then stay as they were."""


class SiteStatements(Model):
    """What is issued for a site-month, and what a close would change."""

    site: str
    month: str
    issued: tuple[Statement, ...]
    """Oldest first."""
    pending: tuple[Statement, ...]
    """A provisional statement for each operator whose last issue no longer holds. Two only if the site has moved."""
    held: tuple[str, ...]
    """Why a close would pass the site by."""


class SystemReports(Model):
    """A system's issued Parts 23 and 24, by month, part and revision."""

    system: str
    reports: tuple[Report, ...]


class Liveness(Model):
    alive: bool


class Readiness(Model):
    ready: bool
    causes: tuple[str, ...]


class Error(Model):
    error: str
    """What went wrong, in a sentence."""
