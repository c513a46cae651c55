"""Overruns of the connection's limits: reserved input and reserved output."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.messages.overruns import OverrunKind
from gridsettle_contracts.messages.sites import in_month
from gridsettle_contracts.sentences.sentence import FeedName, Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.billing.money import ZERO_CZK
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings
from gridsettle_tariffs.electricity.mends import Mend, Mended
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, Point, SiteMonth
from gridsettle_tariffs.electricity.metering.traces import Maximum, Trace
from gridsettle_tariffs.electricity.prices.provisions import Figure, Item, Term
from gridsettle_tariffs.electricity.results import LimitCheck, Notice, notice
from gridsettle_tariffs.electricity.rules.capacity import multiple
from gridsettle_tariffs.electricity.units import ZERO, mega

_NOT_NAMED = Sentence("rules:does_not_apply_role")


class _Limit(NamedTuple):
    meter: str | None
    top: Maximum
    limit_kw: Decimal

    @property
    def over_kw(self) -> Decimal:
        return max(self.top.kw - self.limit_kw, ZERO)

    def checked(self, kind: OverrunKind, feed: FeedMonth, line: Line | None = None) -> LimitCheck:
        return LimitCheck(kind, feed.name, self.meter, self.top.peak, self.limit_kw, line.amount if line else ZERO_CZK)


def input_overrun(site: SiteMonth, feed: FeedMonth) -> Findings:
    """(2.9 to 2.12, 4.35, 4.36) Each kW of gross peak above reserved input, at the feed and at each of its meters."""
    term = input_term(site, feed, at_meter=False)
    if term is None:
        return
    at_meters = [
        _Limit(point.ean, feed.highest(point.channels.draw.values_w), point.reserved_input_kw)
        for point in feed.points
        if point.reserved_input_kw is not None
    ]
    at_feed = [] if feed.reserved_input_kw is None else [_Limit(None, feed.peak, feed.reserved_input_kw)]
    if not site.is_named_by("input_overrun"):
        yield NotCharged(Charge.INPUT_OVERRUN, term.clause, _NOT_NAMED, feed.name)
        if any(limit.over_kw for limit in (*at_feed, *at_meters)):
            yield notice("limit_not_priced.input", feed=FeedName(feed.name), clause=term.clause, role=site.entry.role)
            site.mended.append(Mended(Mend.INPUT, term.clause))
        return
    if len(feed.points) == len(at_meters):
        is_same = len(at_meters) == 1 and at_meters[0].limit_kw == feed.reserved_input_kw
        # (5/2012: 3.6, 4.22) With no rule for a feed, its limit only stands in for meters that have none.
        if is_same or term is site.rules.meter_input_overrun:
            at_feed = []
    if feed.reserved_input_kw is None:
        yield notice("limit_absent", feed=FeedName(feed.name))
    billed = higher_overrun(at_feed, at_meters)
    for limit in (*at_feed, *at_meters):
        line = _input_line(site, feed, limit) if limit.over_kw and limit in billed else None
        yield line or NotCharged(Charge.INPUT_OVERRUN, term.clause, _why_not(limit), feed.name, limit.meter)
        yield limit.checked("input", feed, line)


def higher_overrun(at_feed: Sequence[_Limit], at_meters: Sequence[_Limit]) -> Sequence[_Limit]:
    """(2.13, 4.16.6, 4.17.4, 4.37) Only the higher of the feed's and the sum of the meters'; on a tie, the meters'."""
    return at_feed if at_feed and at_feed[0].over_kw > sum([limit.over_kw for limit in at_meters]) else at_meters


def input_term(site: SiteMonth, feed: FeedMonth, *, at_meter: bool) -> Term | None:
    rules = site.rules
    on_backup = rules.backup_meter_input_overrun if at_meter else rules.backup_input_overrun
    on_main = (rules.meter_input_overrun if at_meter else None) or rules.input_overrun or rules.meter_input_overrun
    return rules.priced_input_overrun or (on_backup if feed.is_backup else None) or on_main


def _input_line(site: SiteMonth, feed: FeedMonth, limit: _Limit) -> Line:
    """(4.16.4, 4.16.5, 4.17.2, 4.17.3) Four times the monthly price, but on a backup four times the annual one."""
    term = input_term(site, feed, at_meter=limit.meter is not None)
    if isinstance(term, Figure):
        annual = term is site.rules.backup_input_overrun or term is site.rules.backup_meter_input_overrun
        price, how = multiple(feed, term, Item.CAPACITY_ANNUAL if annual else Item.CAPACITY_MONTHLY)
    else:
        price = feed.level[Item.INPUT_OVERRUN]
        how = f"{price.value:f} Kč/kW"
    formula = f"({limit.top.kw:f} - {limit.limit_kw:f}) kW × {how}"
    evidence = Evidence(peak=limit.top.peak, limit_kw=limit.limit_kw, formula=formula)
    return priced(
        Charge.INPUT_OVERRUN, limit.over_kw, "kW", price, evidence=evidence, feed=feed.name, meter=limit.meter
    )


def _why_not(limit: _Limit) -> str:
    if limit.over_kw:
        return Sentence("rules:only_higher_feed")
    return Sentence("rules:peak_kw_within", kw=limit.top.kw, limit_kw=limit.limit_kw)


def output_overrun(site: SiteMonth, feed: FeedMonth, point: Point, term: Term) -> Findings:
    """(2.14, 2.15, 4.38 to 4.41) Each kW by which a meter's highest export exceeds its reserved output."""
    export, limit_kw = point.channels.export, point.reserved_output_kw
    if limit_kw is None:
        yield NotCharged(Charge.OUTPUT_OVERRUN, term.clause, Sentence("rules:export_not_limited"), feed.name, point.ean)
    elif not (site.is_named_by("output_overrun") or in_month(site.entry.storage, site.month.text)):
        yield NotCharged(Charge.OUTPUT_OVERRUN, term.clause, _NOT_NAMED, feed.name, point.ean)
        if export and feed.highest(export.values_w).kw > limit_kw:
            yield notice("limit_not_priced.output", meter=point.ean, clause=term.clause, role=site.entry.role)
            site.mended.append(Mended(Mend.OUTPUT, term.clause))
    elif export is None:
        text = Sentence("channel_absent.output", meter=point.ean)
        yield Notice.of(text)
        yield NotCharged(Charge.OUTPUT_OVERRUN, term.clause, text, feed.name, point.ean)
    elif feed.is_nn and not limit_kw and (free := small_output(site, feed, export)):
        yield NotCharged(Charge.OUTPUT_OVERRUN, free.clause, Sentence("rules:export_too_small"), feed.name, point.ean)
    else:
        limit, line = _Limit(point.ean, feed.highest(export.values_w), limit_kw), None
        if limit.over_kw:
            evidence, price = Evidence(peak=limit.top.peak, limit_kw=limit_kw), feed.level[Item.OUTPUT_OVERRUN]
            line = priced(
                Charge.OUTPUT_OVERRUN, limit.over_kw, "kW", price, evidence=evidence, feed=feed.name, meter=point.ean
            )
        yield line or NotCharged(Charge.OUTPUT_OVERRUN, term.clause, _why_not(limit), feed.name, point.ean)
        yield limit.checked("output", feed, line)


def small_output(site: SiteMonth, feed: FeedMonth, export: Trace) -> Term | None:
    """(4.38.3) The rule, where it frees export at NN that does not pass both 300 W and 30 kWh."""
    power, energy = site.rules.small_output_w, site.rules.small_output_kwh
    free = energy if energy and export.energy_kwh() <= energy.value else None
    if power and feed.highest(export.values_w).kw <= mega(power.value):
        free = power
    if free and not site.is_named_by("small_output"):
        site.mended.append(Mended(Mend.SMALL_OUTPUT, free.clause))
        return None
    return free
