"""The answers that are stored as they are. Any thread may ask for them."""

from decimal import Decimal

from gridsettle.http.api.answers import FeedMaxima, SiteMaxima, SiteOverruns, SystemReports
from gridsettle.operations.discretion import NotFound as NotFound
from gridsettle.settlement.report_revisions import FILE_NAME, ReportFile
from gridsettle.store import issues, state
from gridsettle.store.connection import Store
from gridsettle.store.snapshots import read_maxima, read_snapshot
from gridsettle.tokens import Grant
from gridsettle_contracts.messages.lines import Peak
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.months import Month
from gridsettle_contracts.values import trimmed


def maxima(store: Store, grant: Grant, site: str, month: Month) -> SiteMaxima:
    standing = read_snapshot(store, month.text, site)[0].standing
    if standing is None or not grant.covers(standing.operator, site):
        raise NotFound
    stored = read_maxima(store, month.text, site)
    feeds = tuple(
        FeedMaxima(feed=feed, gross=_peak(stored, f"{feed}:gross"), net=_peak(stored, f"{feed}:net"))
        for feed in sorted({name.partition(":")[0] for name in stored})
    )
    return SiteMaxima(
        site=site, month=month.text, operator=standing.operator, feeds=feeds, held_back=standing.fault is not None
    )


def _peak(stored: dict[str, str], name: str) -> Peak | None:
    if f"{name}_w" not in stored:
        return None
    return Peak(power_kw=trimmed(Decimal(stored[f"{name}_w"]).scaleb(-3)), start=stored[f"{name}_start"])


def overruns(store: Store, grant: Grant, site: str, month: Month) -> SiteOverruns:
    snapshot, _ = read_snapshot(store, month.text, site)
    standing = snapshot.standing if snapshot.standing and grant.covers(snapshot.standing.operator, site) else None
    own = sorted((o for o in snapshot.overruns if grant.covers(o.operator, site)), key=lambda overrun: overrun.id)
    if standing is None and not own:
        raise NotFound
    return SiteOverruns(site=site, month=month.text, overruns=tuple(own), held_back=bool(standing and standing.fault))


def reports(store: Store, grant: Grant, system: str, month: Month | None = None) -> SystemReports:
    months = [month.text] if month else state.months(store)
    found = tuple(report for text in months for report in _readable(store, grant, system, text))
    if not found and not grant.covers(system):
        raise NotFound
    return SystemReports(system=system, reports=found)


def download(store: Store, grant: Grant, system: str, file: str) -> ReportFile:
    name = FILE_NAME.fullmatch(file)
    for report in _readable(store, grant, system, name["month"]) if name else ():
        if report.file == file:
            return ReportFile(report.file, issues.report_content(store, report))
    raise NotFound


def _readable(store: Store, grant: Grant, system: str, month: str) -> list[Report]:
    """Each revision is its own sender's and recipient's. The system that it describes is always one of the two."""
    return [r for r in issues.reports(store, month) if r.system == system and grant.covers(r.sender, r.recipient)]
