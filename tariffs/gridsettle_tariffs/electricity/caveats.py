"""What a statement must say about the book, the reports and the other sites that it relies on."""

from collections.abc import Sequence

from gridsettle_tariffs.electricity.findings import Findings, GapsElsewhere
from gridsettle_tariffs.electricity.inputs.received import Received, Report
from gridsettle_tariffs.electricity.lds_totals import Inside
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.results import Hold, Notice
from gridsettle_tariffs.electricity.rules.net_draw import Load


def on_inputs(site: SiteMonth, inside: Inside, received: Received) -> Findings:
    """For every site."""
    ean, book = site.entry.ean, site.grid.book
    if not book.binding:
        yield Notice("prices_not_binding", f"The prices of {book.id} are not binding.", Hold.OPEN)
    if inside.unsettled:
        text = f"Sites inside this system cannot be settled yet, and may change it: {', '.join(inside.unsettled)}."
        yield Notice("site_inside_unsettled", text, Hold.OPEN)
    part24 = received.report(24, ean)
    yield from _conflicts(received.report(23, site.operator), part24)
    if ean in received.strays:
        text = f"The Part 23 of {received.strays[ean]} lists this site, which is in another system. That was not used."
        yield Notice("part23_of_another_system", text)
    if part24 and not (site.rules.part24 and site.rules.lds_balancing):
        yield Notice("part24_not_used", "The received Part 24 was not used: no rule gives this LDS its deductions.")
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
            yield Notice("expects_without_effect", "Only an LDS's statement can wait for a Part 24.")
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
        text = (
            f"This system's Part 23 lists {len(part23.unknown)} sites that have no entry, such as {part23.unknown[0]}. "
            "Their balancing was deducted, and none was taken for exempt storage."
        )
        yield Notice("part23_lists_unknown_sites", text)
    elif not inside.sites and lds.rules.capacity_overrun and any(load.over_kw for load in mains):
        text = (
            "This LDS is over its capacity, and neither its sites nor a Part 24 are known. Balancing and storage "
            "inside it were not deducted, so the bill may be far too high."
        )
        yield Notice("lds_inside_unknown", text)


def _conflicts(*reports: Report | None) -> list[Notice]:
    return [Notice("summary_conflict", report.conflict, Hold.OPEN) for report in reports if report and report.conflict]


def _expected(part: int, system: str) -> Notice:
    return Notice(f"part{part}_expected", f"Part {part} for the system {system} has not arrived.", Hold.EXPECTED)
