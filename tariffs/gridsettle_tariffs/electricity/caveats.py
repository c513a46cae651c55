"""What a statement must say about the book, the reports and the other sites that it relies on."""

from collections.abc import Sequence

from gridsettle_tariffs.electricity.findings import Findings, GapsElsewhere
from gridsettle_tariffs.electricity.inputs.received import Received, Report
from gridsettle_tariffs.electricity.lds_totals import Inside
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.results import Hold, Notice, notice
from gridsettle_tariffs.electricity.rules.net_draw import Load


def on_inputs(site: SiteMonth, inside: Inside, received: Received) -> Findings:
    """For every site."""
    ean, book = site.entry.ean, site.grid.book
    if not book.binding:
        yield notice("prices_not_binding", Hold.OPEN, book=book.id)
    yield from site.grid.caution("text")
    if inside.unsettled:
        yield notice("site_inside_unsettled", Hold.OPEN, sites=tuple(inside.unsettled))
    part24 = received.report(24, ean)
    yield from _conflicts(received.report(23, site.operator), part24)
    if ean in received.strays:
        yield notice("part23_of_another_system", system=received.strays[ean])
    if part24 and not (site.rules.part24 and site.rules.lds_balancing):
        yield notice("part24_not_used")
    if site.entry.expects and site.rules.part24:
        yield from _expectations(site, inside, received)


def _expectations(site: SiteMonth, inside: Inside, received: Received) -> Findings:
    """An LDS needs the Part 23 of its own system, or the Part 24 made from it. Without known sites, any will do."""
    ean, expects = site.entry.ean, site.entry.expects
    above, own, part24 = received.report(23, site.operator), received.report(23, ean), received.report(24, ean)
    if site.entry.role != "lds":
        if "part23" in expects and not above:
            yield _expected(23, site.operator)
        if "part24" in expects:
            yield notice("expects_without_effect")
        return
    if "part23" in expects and not (own or part24 or (above and not inside.sites)):
        yield _expected(23, ean)
    if "part24" in expects and not part24:
        yield _expected(24, ean)


def on_own_sites(lds: SiteMonth, loads: Sequence[Load], inside: Inside, received: Received) -> Findings:
    """For an LDS whose deductions come from its own sites, and not from a received Part 24."""
    part23 = received.report(23, lds.entry.ean)
    if lds.rules.lds_storage_draw and (gaps := inside.storage_gaps) is not None:
        yield GapsElsewhere(gaps)
    yield from _conflicts(part23)
    awaited = any("part23" in site.entry.expects and site.entry.role != "lds" for site in inside.sites)
    if awaited and lds.rules.part24 and not part23:
        yield _expected(23, lds.entry.ean)
    mains = [load for load in loads if not (load.feed.single_part or load.feed.is_backup or load.feed.is_nn)]
    if part23 and part23.unknown:
        yield notice("part23_lists_unknown_sites", count=len(part23.unknown), example=part23.unknown[0])
    elif not inside.sites and lds.rules.capacity_overrun and any(load.over_kw for load in mains):
        yield notice("lds_inside_unknown")


def _conflicts(*reports: Report | None) -> list[Notice]:
    return [Notice.of(report.conflict, Hold.OPEN) for report in reports if report and report.conflict]


def _expected(part: int, system: str) -> Notice:
    return notice("part23_expected" if part == 23 else "part24_expected", Hold.EXPECTED, system=system)
