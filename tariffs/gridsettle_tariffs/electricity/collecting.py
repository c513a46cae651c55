"""From what the rules found to a site's result."""

from collections.abc import Iterable, Sequence

import numpy as np

from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.messages.statements import FeedFigures
from gridsettle_contracts.sentences.sentence import Sentence, Value
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.electricity.findings import Finding, GapsElsewhere
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.results import (
    FeedLoad,
    Hold,
    LimitCheck,
    Notice,
    RenewablesMethods,
    SiteResult,
    notice,
)
from gridsettle_tariffs.electricity.rules.customers import parts_of, with_customers
from gridsettle_tariffs.electricity.rules.net_draw import Load
from gridsettle_tariffs.electricity.rules.reactive import tg_phi
from gridsettle_tariffs.electricity.units import Mask, union


def collect(site: SiteMonth, loads: Sequence[Load], findings: Iterable[Finding]) -> SiteResult:
    lines: list[Line] = []
    not_charged: list[NotCharged] = []
    limits: list[LimitCheck] = []
    notices = list(site.notices)
    elsewhere = renewables = None
    for finding in with_customers(site, findings) if site.entry.customers else findings:
        if isinstance(finding, NotCharged):
            not_charged.append(finding)
        elif isinstance(finding, LimitCheck):
            if any(feed.has_readings for feed in site.feeds if feed.name == finding.feed):
                limits.append(finding)
        elif isinstance(finding, Notice):
            notices.append(finding)
        elif isinstance(finding, GapsElsewhere):
            elsewhere = union(elsewhere, finding.gaps)
        elif isinstance(finding, RenewablesMethods):
            renewables = finding
        else:
            lines.append(finding)
    if elsewhere is not None:
        notices.insert(0, _gap_notice("gaps_elsewhere", site, elsewhere))
    if site.gaps is not None and not _lacks_only_states(site):
        notices.insert(0, _gap_notice("gaps", site, site.gaps, where=_meters_with_gaps(site)))
        if all(feed.is_nn and not (feed.has_readings or feed.registers) for feed in site.feeds):
            notices.insert(1, notice("states_perhaps"))
    gaps = union(site.gaps, elsewhere)
    return SiteResult(
        site=site.entry,
        operator=site.operator,
        lines=tuple(lines),
        not_charged=tuple(not_charged),
        missing_quarter_hours=0 if gaps is None else int(np.count_nonzero(gaps)),
        notices=tuple(dict.fromkeys(notices)),
        feeds=tuple([feed_load(site, load) for load in loads]),
        limits=tuple(limits),
        renewables=renewables,
        customers=parts_of(site),
        mended=tuple(dict.fromkeys(site.mended)),
    )


def _lacks_only_states(site: SiteMonth) -> bool:
    """Then another warning holds the statement, and says which states are wanted."""
    feed, *others = site.feeds
    is_read = bool(feed.registers) and not others and len(feed.points) == 1 and not any(feed.channels[1:])
    return is_read and any(each.kind == "states_missing" for each in site.notices)


def _gap_notice(kind: str, site: SiteMonth, gaps: Mask, **where: Value) -> Notice:
    count, first = int(np.count_nonzero(gaps)), site.month.start_of(int(gaps.argmax()))
    return notice(f"{kind}.one" if count == 1 else kind, Hold.GAP, count=count, first=first, **where)


def _meters_with_gaps(site: SiteMonth) -> Sentence:
    points = (point for feed in site.feeds for point in feed.points)
    eans = [point.ean for point in points if any(trace and trace.gaps is not None for trace in point.channels)]
    if not eans:
        return Sentence("where.no_meter")
    return Sentence("where.meters" if eans[1:] else "where.meter", meter=eans[0], more=len(eans) - 1)


def feed_load(site: SiteMonth, load: Load) -> FeedLoad:
    feed, reactive_kvarh = load.feed, load.feed.reactive_draw_kvarh
    has_peak = feed.has_readings and not (feed.is_nn and site.declared.import_kwh is not None)
    has_peak &= not feed.registers or all(point.channels.draw.gaps is None for point in feed.points)
    books = site.rules.reserved_capacity and not (feed.is_backup or feed.is_nn or feed.single_part)
    figures = FeedFigures(
        feed=feed.name,
        import_kwh=feed.draw_kwh,
        export_kwh=feed.export_kwh,
        peak=feed.peak.peak if has_peak else None,
        net_peak=load.net_peak.peak if has_peak else None,
        reserved_capacity_kw=load.capacity_kw if books else None,
        reserved_input_kw=feed.reserved_input_kw,
        tg_phi=tg_phi(reactive_kvarh, feed.draw_kwh) if reactive_kvarh is not None and feed.draw_kwh else None,
        reactive_export_kvarh=feed.reactive_export_kvarh,
        registers=tuple(feed.registers.spans) if feed.registers else (),
    )
    draw, slots = feed.channels.draw, range(feed.days.window.start, feed.days.window.stop)
    return FeedLoad(figures, np.asarray(draw.values_w, np.int64), np.asarray(load.net_w, np.int64), draw.gaps, slots)
