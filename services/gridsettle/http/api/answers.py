"""The bodies that the HTTP server answers with."""

from gridsettle.operations.values import StoredValue
from gridsettle_contracts.messages.lines import Peak
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.receipts import KeptReceipt
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.sites import Role
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.values import Exact, Model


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


class Page(Model):
    system: str
    next: str | None
    """Pass it as `after` for the next page. It is null on the last."""


class AddressedReport(Report):
    """An issued revision, as its recipient is told of it."""

    receipt: KeptReceipt | None
    """The recipient's last answer."""


class SystemInbox(Page):
    """The reports that are addressed to a system, by month, part, sender and revision."""

    reports: tuple[AddressedReport, ...]


class ListedSite(Model):
    ean: str
    name: str
    reference: str
    role: Role
    version: int
    meters: tuple[str, ...]


class SystemSites(Page):
    """The sites that are directly connected to a system, by EAN."""

    sites: tuple[ListedSite, ...]


class SystemStatements(Page):
    """The statements that a system issued for a month, by site and revision."""

    month: str
    statements: tuple[Statement, ...]


class SystemRun(Model):
    """A close, with the count and sum of what it issued for one system."""

    id: str
    month: str
    began: str
    ended: str | None
    statements: int
    delta: Exact
    actor: str | None
    """Like `reason`, it is null unless the token reads all, or the system is GRIDSETTLE_SYSTEM."""
    reason: str | None


class SystemRuns(Page):
    """The closes that issued a statement of a system, oldest first."""

    runs: tuple[SystemRun, ...]


class MeterValues(Model):
    """A meter's stored values, by channel and time."""

    meter: str
    month: str
    values: tuple[StoredValue, ...]


class Liveness(Model):
    alive: bool


class Readiness(Model):
    ready: bool
    causes: tuple[str, ...]


class Error(Model):
    error: str
    """What went wrong, in a sentence."""
