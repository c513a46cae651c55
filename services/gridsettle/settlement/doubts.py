"""Input that can be priced, and is too hard to believe for a bill that nobody has looked at."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from gridsettle.settlement.drafts import Draft, MonthPlan, Tree
from gridsettle.settlement.spikes import spike_in
from gridsettle.settlement.terms import Terms
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Feed, in_month
from gridsettle_contracts.messages.statements import FeedFigures
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import FeedName, Sentence
from gridsettle_tariffs.electricity.inputs.registers import NO_REGISTERS, Registers
from gridsettle_tariffs.electricity.inputs.series import UNSET, MonthSeries, Series, is_estimate
from gridsettle_tariffs.electricity.metering import balancing
from gridsettle_tariffs.electricity.metering.periods import Connection, Days, feeds_in_service
from gridsettle_tariffs.electricity.units import ZERO, Watts, kw

_PHASE_VOLTS = 230


class Doubt(NamedTuple):
    site: str
    """Whose input it is."""
    cause: Sentence
    seen: str
    """A digest of that input, to which an acceptance is bound."""

    @property
    def is_about_energy(self) -> bool:
        return self.cause.kind not in ("doubt.balancing", "doubt.estimated")


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def doubt_about(ean: str, cause: Sentence, plan: MonthPlan, series: MonthSeries, *also: object) -> Doubt:
    """One that is bound to the site's own values and contract."""
    site = plan.network.sites.get(ean)
    values = (
        [(key, series[key].values_w.tobytes()) for key in plan.series_keys((ean,)) if key in series] if site else []
    )
    contract = plan.catalog.fingerprint(site, plan.month) if site else None
    return Doubt(ean, cause, digest(ean, cause.identity, values, contract, *also))


def doubts_in(
    plan: MonthPlan,
    tree: Tree,
    series: MonthSeries,
    terms: Terms,
    drafts: Mapping[str, Draft],
    factor: Decimal,
    registers: Registers = NO_REGISTERS,
) -> Iterator[Doubt]:
    """About the sites that have these drafts."""
    for ean, draft in drafts.items():
        for cause in _beyond_the_contract(plan, draft, series, factor):
            yield doubt_about(ean, cause, plan, series)
    if drafts and (evaluated := _without_estimates(plan, tree, series)):
        for ean, other in plan.settle(tree, evaluated, terms, (), registers).drafts.items():
            if ean in drafts and (amount := other.statement.total - drafts[ean].statement.total) > 0:
                cause = Sentence("doubt.estimated", amount=amount)
                yield doubt_about(ean, cause, plan, series, drafts[ean].statement.inputs["activation"])


def _beyond_the_contract(plan: MonthPlan, draft: Draft, series: MonthSeries, factor: Decimal) -> Iterator[Sentence]:
    site, month = draft.result.site, plan.month
    days, loads = plan.network.days_of(site.ean), {load.figures.feed: load for load in draft.result.feeds}
    report = plan.received.report(23, draft.result.operator)
    delivered = balancing.reported(site, days, report) if report else balancing.activated(site, days, series)
    limits_kw = []
    for feed, feed_days, connections in feeds_in_service(site, days):
        load, name = loads[feed.name], FeedName(feed.name)
        output_kw = sum(
            (in_month(c.meter.reserved_output_kw, month.text) or ZERO for c in connections if c.meter), ZERO
        )
        limit_kw = max(load.figures.reserved_input_kw or ZERO, output_kw)
        limits_kw.append(limit_kw)
        yield from _over_the_breaker(feed, feed_days, load.figures)
        if not limit_kw:
            yield from _spikes(connections, series, month)
            continue
        powers: list[tuple[str, Watts | None]] = [
            ("doubt.draw", load.draw_w),
            ("doubt.export", _exported(connections, series) if load.figures.export_kwh else None),
            ("doubt.balancing", delivered.by_feed.get(feed.name) if delivered else None),
        ]
        for kind, power_w in powers:
            yield from _over(kind, power_w, limit_kw, factor, month, name)
    if delivered and all(limits_kw):
        yield from _over("doubt.balancing", delivered.unrouted_w, sum(limits_kw, ZERO), factor, month, "")


def _over(
    kind: str, power_w: Watts | None, limit_kw: Decimal, factor: Decimal, month: Month, feed: str
) -> Iterator[Sentence]:
    if power_w is not None and (peak_w := int(power_w[slot := int(power_w.argmax())])) > 1000 * factor * limit_kw:
        yield Sentence(kind, feed=feed, power_kw=kw(peak_w), start=month.start_of(slot), limit_kw=limit_kw)


def _in_service(connection: Connection, channel: Channel, series: MonthSeries) -> Watts | None:
    held = series.get((connection.ean, channel))
    return None if held is None else np.maximum(held.values_w, 0, dtype=np.int64) * connection.days.mask


def _exported(connections: Iterable[Connection], series: MonthSeries) -> Watts | None:
    meters = [values for each in connections if (values := _in_service(each, Channel.EXPORT, series)) is not None]
    return sum(meters[1:], meters[0]) if meters else None


def _spikes(connections: Iterable[Connection], series: MonthSeries, month: Month) -> Iterator[Sentence]:
    for connection in connections:
        for channel in (Channel.IMPORT, Channel.EXPORT):
            if (values_w := _in_service(connection, channel, series)) is not None and (spike := spike_in(values_w)):
                yield Sentence(
                    "doubt.spike",
                    meter=connection.ean,
                    power_kw=kw(spike.peak_w),
                    start=month.start_of(spike.slot),
                    usual_kw=kw(spike.usual_w),
                )


def _over_the_breaker(feed: Feed, days: Days, figures: FeedFigures) -> Iterator[Sentence]:
    if breaker := in_month(feed.breaker, days.month.text):
        quarter_hours = days.window.stop - days.window.start
        limit_kwh = breaker.phases * breaker.amperes * _PHASE_VOLTS * quarter_hours / 4_000
        if (energy_kwh := max(figures.import_kwh, figures.export_kwh or ZERO)) > limit_kwh:
            yield Sentence(
                "doubt.breaker",
                energy_kwh=energy_kwh,
                limit_kwh=limit_kwh,
                phases=breaker.phases,
                amperes=breaker.amperes,
            )


def _without_estimates(plan: MonthPlan, tree: Tree, series: MonthSeries) -> MonthSeries | None:
    """The tree's series with evaluated activations alone, or None if all of them are."""
    eans = (ean for site in tree for ean in (site, *plan.network.sites[site].meter_eans()))
    changed: dict[tuple[str, Channel], Series] = {}
    for key in ((ean, Channel.DOWN) for ean in eans):
        if (held := series.get(key)) is None:
            continue
        values_w = held.values_w.copy()
        for slot, count, rank in held.runs():
            if is_estimate(rank):
                values_w[slot : slot + count] = UNSET
                changed[key] = replace(held, values_w=values_w)
    return {key: series[key] for key in plan.series_keys(tree) if key in series} | changed if changed else None
