"""From a site's entry and its series to a `SiteMonth`."""

from dataclasses import replace
from decimal import Decimal

from gridsettle_contracts.messages.sites import TSO, Declared, Feed, Site, in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.inputs.registers import NO_REGISTERS, Registers
from gridsettle_tariffs.electricity.inputs.series import MonthSeries
from gridsettle_tariffs.electricity.mends import Mend, Mended
from gridsettle_tariffs.electricity.metering.periods import Connection, Days, days_of, feeds_in_service
from gridsettle_tariffs.electricity.metering.register_energy import against_declared, register_energy
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, Point, SiteMonth
from gridsettle_tariffs.electricity.metering.traces import (
    Channels,
    Trace,
    add_channels,
    highest,
    read_channels,
    without,
)
from gridsettle_tariffs.electricity.prices.lookup import Level
from gridsettle_tariffs.electricity.results import Hold, Notice
from gridsettle_tariffs.electricity.rules import losses
from gridsettle_tariffs.electricity.rules.loss_methods import check_method
from gridsettle_tariffs.electricity.rules.parties import parties_of
from gridsettle_tariffs.electricity.rules.price_lists import PriceList, quality_prices
from gridsettle_tariffs.electricity.units import ZERO, Mask, union

_NOTHING_DECLARED = Declared()
_VOLTAGE_ORDER = {"VVN": 0, "VN": 1, "NN": 2}


class Measuring:
    """One site's month in the making."""

    def __init__(
        self,
        site: Site,
        days: Days,
        series: MonthSeries,
        prices: PriceList,
        *,
        whole_kw: bool,
        registers: Registers = NO_REGISTERS,
    ) -> None:
        self._site, self._days, self._series, self._prices, self._whole_kw = site, days, series, prices, whole_kw
        self._month, self._registers = days.month.text, registers
        self._declared = site.declared.get(self._month, _NOTHING_DECLARED)
        self._notices: list[Notice] = []
        self._mended: list[Mended] = list(prices.mended)

    def site_month(self) -> SiteMonth:
        feeds = [self._feed(*feed) for feed in feeds_in_service(self._site, self._days)]
        if len(feeds) > 1:
            feeds.sort(key=lambda feed: (feed.is_backup, _VOLTAGE_ORDER[feed.contract.voltage]))
        if self._declared.import_kwh is not None and feeds:
            self._take_monthly_reading(feeds, self._declared.import_kwh)
        if self._registers:
            self._notices += [notice for feed in feeds if feed.registers for notice in feed.registers.notices]
        draw_kwh = ZERO if feeds else self._declared.import_kwh or ZERO
        export_kwh = active_gaps = gaps = None
        for feed in feeds:
            draw_kwh += feed.draw_kwh
            if feed.export_kwh is not None:
                export_kwh = feed.export_kwh + (export_kwh or ZERO)
            masks = [trace.gaps if trace else None for trace in feed.channels]
            active_gaps, gaps = union(active_gaps, *masks[:2]), union(gaps, *masks)
        return SiteMonth(
            entry=self._site,
            month=self._days.month,
            days=self._days,
            operator=self._prices.system,
            grid=self._prices.grid,
            rules=self._prices.grid.rules,
            declared=self._declared,
            feeds=feeds,
            draw_kwh=draw_kwh,
            export_kwh=export_kwh,
            active_gaps=active_gaps,
            gaps=gaps,
            notices=self._notices,
            mended=self._mended,
        )

    def _feed(self, feed: Feed, days: Days, connections: list[Connection]) -> FeedMonth:
        if self._prices.system == TSO and feed.voltage != "VVN":
            raise Unbillable(Sentence("rules:feed_under_voltage", tso=TSO, voltage=feed.voltage))
        if not connections:
            raise Unbillable(Sentence("rules:feed_no_meter", name=feed.name, month=self._month))
        level = self._prices.level(feed.voltage)
        if self._month in feed.quality_prices:
            level = quality_prices(level, feed.quality_prices[self._month], self._prices.grid.rules)
        points = _join_replaced([self._point(feed, connection, level) for connection in connections])
        channels = add_channels([point.channels for point in points])
        if all(point.days.numbers != days.numbers for point in points):
            channels = _with_unmetered_days(channels, days, points)
        draw, export, reactive_draw, reactive_export = channels
        whole_kw = self._whole_kw and feed.voltage != "NN"
        reserved_input_kw = in_month(feed.reserved_input_kw, self._month)
        terms = self._prices.nn_terms(in_month(feed.nn_tariff, self._month)) if feed.voltage == "NN" else None
        month = FeedMonth(
            contract=feed,
            name=feed.name,
            days=days,
            level=level,
            points=points,
            channels=channels,
            draw_kwh=draw.energy_kwh(),
            export_kwh=export.energy_kwh() if export else None,
            reactive_draw_kvarh=reactive_draw.energy_kwh() if reactive_draw else None,
            reactive_export_kvarh=reactive_export.energy_kwh() if reactive_export else None,
            peak=highest(draw.values_w, days, whole_kw=whole_kw),
            has_readings=draw.gaps is None or bool(draw.values_w.any()) or not draw.gaps[days.window].all(),
            whole_kw=whole_kw,
            single_part=in_month(feed.tariff, self._month) == "single_part",
            annual_kw=in_month(feed.annual_capacity_kw, self._month) or ZERO,
            monthly_kw=feed.monthly_capacity_kw.get(self._month, ZERO),
            reserved_input_kw=_input_of_points(points, days) if reserved_input_kw is None else reserved_input_kw,
            nn_tariff=terms.own if terms else None,
            nn_terms=terms,
            supplied=self._supplied(connections) if self._site.role == "foreign_island" else None,
        )
        if terms and (energy := register_energy(days, connections, self._series, self._registers)):
            month.registers, month.draw_kwh = energy, energy.total_kwh
            month.channels = channels._replace(draw=Trace(draw.values_w, energy.gaps if energy.gaps.any() else None))
        return month

    def _supplied(self, connections: list[Connection]) -> Mask | None:
        return union(*(read_channels(self._series, each.ean, each.days).draw.values_w > 0 for each in connections))

    def _point(self, feed: Feed, connection: Connection, level: Level) -> Point:
        ean, meter, days = connection.ean, connection.meter, connection.days
        metered = read_channels(self._series, ean, days)
        point = Point(ean, days, None, None, metered, [], ZERO)
        if meter:
            point.reserved_input_kw = in_month(meter.reserved_input_kw, self._month)
            point.reserved_output_kw = in_month(meter.reserved_output_kw, self._month)
        if meter and (transformer := in_month(meter.transformer, self._month)):
            self._notices += check_method(self._site, feed, connection, transformer, metered, self._prices)
            point.transformers.append((transformer, days))
            point.channels = losses.with_losses(metered, transformer, days, level)
            point.losses_kwh = point.channels.draw.energy_kwh() - metered.draw.energy_kwh()
            self._notices += losses.added_twice(ean, metered.draw, transformer)
        point.channels = self._while_drawing(point.channels, metered)
        return point

    def _while_drawing(self, channels: Channels, metered: Channels) -> Channels:
        """(4.58, 4.60) Reactive values do not count while the meter records export and no import."""
        if metered.export is None or not metered.export.values_w.any():
            return channels
        rules, exporting = self._prices.grid.rules, (metered.export.values_w > 0) & (metered.draw.values_w == 0)
        inductive, capacitive = without(channels.reactive_draw, exporting), channels.reactive_export
        if self._site.role not in parties_of("reactive_supply_while_exporting", self._prices.system, rules):
            capacitive = without(capacitive, exporting)
        if inductive is not channels.reactive_draw or capacitive is not channels.reactive_export:
            clauses = [term.clause for term in (rules.power_factor, rules.reactive_supply) if term]
            self._mended += [Mended(Mend.REACTIVE, ", ".join(clauses))] if clauses else []
        return channels._replace(reactive_draw=inductive, reactive_export=capacitive)

    def _take_monthly_reading(self, feeds: list[FeedMonth], import_kwh: Decimal) -> None:
        """At NN a declared reading stands in for the quarter-hours, which are then not missing."""
        low = [feed for feed in feeds if feed.is_nn]
        if len(low) != 1:
            raise Unbillable(Sentence("rules:import_kwh_monthly"))
        if energy := low[0].registers:
            high_kwh = self._declared.high_tariff_kwh
            low_kwh = self._declared.low_tariff_kwh or (None if high_kwh is None else import_kwh - high_kwh)
            energy.notices += against_declared(energy, import_kwh, low_kwh)
            if not energy.gaps.any():
                return
            self._notices += [notice for notice in energy.notices if notice.hold is Hold.OPEN]
            low[0].registers = None
        low[0].draw_kwh = import_kwh
        low[0].channels = low[0].channels._replace(draw=Trace(low[0].channels.draw.values_w))


def _join_replaced(points: list[Point]) -> list[Point]:
    """A meter that starts the day after one with the same limits ends is the same connection point."""
    if len(points) == 1:
        return points
    joined: list[Point] = []
    ending: dict[tuple[int, Decimal | None, Decimal | None], list[int]] = {}
    for point in sorted(points, key=lambda point: point.days.numbers.start):
        limits = (point.reserved_input_kw, point.reserved_output_kw)
        if candidates := ending.get((point.days.numbers.start, *limits)):
            index = candidates.pop(0)
            old = joined[index]
            joined[index] = replace(
                old,
                days=days_of(old.days.month, old.days.numbers[0], point.days.numbers[-1]),
                channels=add_channels([old.channels, point.channels]),
                transformers=old.transformers + point.transformers,
                losses_kwh=old.losses_kwh + point.losses_kwh,
            )
        else:
            index = len(joined)
            joined.append(point)
        ending.setdefault((point.days.numbers.stop, *limits), []).append(index)
    return joined


def _input_of_points(points: list[Point], days: Days) -> Decimal | None:
    """(4.36) A feed with no reserved input of its own has the sum of its meters', on the day when that is highest."""
    if any(point.reserved_input_kw is None for point in points):
        return None
    return max(
        sum((point.reserved_input_kw or ZERO for point in points if day in point.days.numbers), ZERO)
        for day in days.numbers
    )


def _with_unmetered_days(channels: Channels, days: Days, points: list[Point]) -> Channels:
    """A day on which a feed is in service and none of its meters is counts as missing."""
    unmetered = days.mask.copy()
    for point in points:
        unmetered[point.days.window] = False
    if not unmetered.any():
        return channels
    return channels._replace(draw=Trace(channels.draw.values_w, union(channels.draw.gaps, unmetered)))
