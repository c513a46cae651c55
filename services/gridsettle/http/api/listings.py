"""The paged lists. A page's `next` is the key of its last entry, so a change between two pages skips nothing."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from itertools import islice
from typing import TypeVar

from gridsettle.http.api.answers import (
    AddressedReport,
    ListedSite,
    SystemInbox,
    SystemRun,
    SystemRuns,
    SystemSites,
    SystemStatements,
)
from gridsettle.http.api.lookups import NotFound
from gridsettle.settlement.catalog import Catalog
from gridsettle.store import deliveries, issues, state
from gridsettle.store.connection import Store
from gridsettle.store.redis_ledger import RedisLedger
from gridsettle.tokens import Grant
from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month

T = TypeVar("T")

PAGE = 100
LARGEST_PAGE = 1_000


def parse_limit(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 5 and 1 <= int(text) <= LARGEST_PAGE):
        raise ValueError(f"`limit` is a number from 1 to {LARGEST_PAGE}.")
    return int(text)


def _page(entries: Iterable[T], key: Callable[[T], str], after: str, limit: int) -> tuple[tuple[T, ...], str | None]:
    """The entries must come in the order of their keys."""
    found = tuple(islice((entry for entry in entries if key(entry) > after), limit + 1))
    return found[:limit], key(found[limit - 1]) if len(found) > limit else None


def _check(grant: Grant, system: str) -> None:
    if not grant.covers(system):
        raise NotFound


def inbox(
    store: Store, grant: Grant, system: str, month: Month | None = None, after: str = "", limit: int = PAGE
) -> SystemInbox:
    _check(grant, system)
    months = [month.text] if month else state.months(store)
    reports = (r for text in months if text >= after[:7] for r in issues.reports(store, text) if r.recipient == system)
    page, following = _page(reports, lambda r: f"{r.month}/{r.part}/{r.system}/{r.revision:010}", after, limit)
    receipts = deliveries.receipts_of(store, [report.id for report in page])
    addressed = (AddressedReport(**dict(report), receipt=receipts.get(report.id)) for report in page)
    return SystemInbox(system=system, reports=tuple(addressed), next=following)


def sites(
    catalog: Catalog, grant: Grant, system: str, month: Month | None = None, after: str = "", limit: int = PAGE
) -> SystemSites:
    """Those that the system operates in a month, or with none in any month."""
    _check(grant, system)

    def is_own(site: Site) -> bool:
        if month:
            return site.ean in catalog.network(month).sites and in_month(site.operator, month.text) == system
        return system in (site.operator.values() if isinstance(site.operator, dict) else [site.operator])

    page, following = _page(filter(is_own, catalog.sites()), lambda site: site.ean, after, limit)
    listed = (
        ListedSite(ean=s.ean, name=s.name, reference=s.reference, role=s.role, version=s.version, meters=s.meter_eans())
        for s in page
    )
    return SystemSites(system=system, sites=tuple(listed), next=following)


def statements(
    store: Store, grant: Grant, system: str, month: Month, after: str = "", limit: int = PAGE
) -> SystemStatements:
    """Every revision that the system issued. Who that was is known only once a site's history is read."""
    _check(grant, system)

    def issued() -> Iterator[Statement]:
        eans = sorted(ean for ean in store.texts("HKEYS", store.keys.issued(month.text)) if ean >= after[:18])
        for history in issues.histories(store, month.text, eans):
            yield from (statement for statement in history if statement.operator == system)

    page, following = _page(issued(), lambda s: f"{s.site}/{s.revision:010}", after, limit)
    return SystemStatements(system=system, month=month.text, statements=page, next=following)


def runs(
    store: Store,
    issuer: str | None,
    grant: Grant,
    system: str,
    month: Month | None = None,
    after: str = "",
    limit: int = PAGE,
) -> SystemRuns:
    """One close can issue for several systems, and each sees only its share. `issuer` sees every close."""
    _check(grant, system)
    shares, is_told_all = issues.run_shares(store, system), grant.is_whole or system == issuer

    def shared() -> Iterator[SystemRun]:
        for run in RedisLedger(store).runs():
            if (run.id in shares or system == issuer) and (month is None or run.month == month.text):
                count, delta = shares.get(run.id, (0, Decimal("0.00")))
                actor, reason = (run.actor, run.reason) if is_told_all else (None, None)
                times = run.model_dump(include={"id", "month", "began", "ended"})
                yield SystemRun(**times, statements=count, delta=delta, actor=actor, reason=reason)

    def place(run: SystemRun) -> str:
        return f"{datetime.fromisoformat(run.began).timestamp():017.6f}/{run.id}"

    page, following = _page(shared(), place, after, limit)
    return SystemRuns(system=system, runs=page, next=following)
