"""An NN feed's energy on each day, from its meters' register states, held against its other sources."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from decimal import Decimal

import numpy as np

from gridsettle_contracts.messages.statements import RegisterSpan
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.money import EXACT
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.inputs.registers import Registers, Span
from gridsettle_tariffs.electricity.inputs.series import MonthSeries
from gridsettle_tariffs.electricity.metering.periods import Connection, Days, days_of
from gridsettle_tariffs.electricity.metering.traces import Trace, read_channels
from gridsettle_tariffs.electricity.results import Hold, Notice, notice
from gridsettle_tariffs.electricity.units import ZERO, Mask, kwh

_WATT_HOUR = Decimal("0.001")
_ROUNDING_KWH = Decimal("0.5")
"""A figure in whole kWh, or a month of quarter-hours in whole watts, can be off by so much."""

Daily = dict[int, Decimal]
"""kWh by the day of the month."""


@dataclass(slots=True)
class RegisterEnergy:
    gaps: Mask
    """The quarter-hours in service whose energy is not known."""
    drawn_kwh: Daily = field(default_factory=dict)
    low_kwh: Daily = field(default_factory=dict)
    """The part in the low tariff, on the days for which a register gives it."""
    lacks_low: bool = False
    """Some of the energy was measured with no register of the low tariff."""
    spans: list[RegisterSpan] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    @property
    def total_kwh(self) -> Decimal:
        return trimmed(sum(self.drawn_kwh.values(), ZERO))

    @property
    def total_low_kwh(self) -> Decimal:
        return trimmed(sum(self.low_kwh.values(), ZERO))


def spread(total_kwh: Decimal, day: int, days: int) -> Decimal:
    """The energy of the `day`th of so many days. The running total is rounded to a Wh, so that the parts add up."""

    def until(count: int) -> Decimal:
        return total_kwh if count == days else min(EXACT.quantize(total_kwh * count / days, _WATT_HOUR), total_kwh)

    return until(day) - until(day - 1)


def drawn_on(draw: Trace, days: Days) -> Daily:
    """From quarter-hours."""
    return {day: kwh(int(draw.values_w[days_of(days.month, day, day).window].sum())) for day in days.numbers}


def register_energy(
    days: Days, connections: Sequence[Connection], series: MonthSeries, registers: Registers
) -> RegisterEnergy | None:
    """None if no meter of the feed has a state. One that has none counts by its quarter-hours."""
    if not registers or not any(each.ean in registers and registers[each.ean].standing for each in connections):
        return None
    energy, is_used = RegisterEnergy(days.mask.copy()), False
    for connection in connections:
        energy.gaps[connection.days.window] = False
    for connection in connections:
        draw, register = read_channels(series, connection.ean, connection.days).draw, registers.get(connection.ean)
        spans = [span for span in register.spans if _days_in(span, connection.days)] if register else []
        energy.notices += _doubts(connection, spans, draw)
        spans = [span for span in spans if not span.conflict]
        if register and register.standing and _states_are_better(connection.days, spans, draw):
            _take_states(energy, connection, spans)
            is_used = True
        else:
            _take_quarter_hours(energy, connection.days, draw)
    return energy if is_used or energy.notices else None


def _days_in(span: Span, days: Days) -> range:
    eve = days.month.first_day.toordinal() - 1
    first, last = span.after.toordinal() + 1 - eve, span.until.toordinal() - eve
    return range(max(first, days.numbers[0]), min(last, days.numbers[-1]) + 1)


def _is_within(span: Span, days: Days) -> bool:
    return len(_days_in(span, days)) == (span.until - span.after).days


def _states_are_better(days: Days, spans: Sequence[Span], draw: Trace) -> bool:
    """Quarter-hours beat a spread, if they are whole. But only a register tells the two tariffs apart."""
    if draw.gaps is not None:
        return bool(spans) or bool(draw.gaps[days.window].all())
    is_enclosed = sum(len(_days_in(span, days)) for span in spans) == len(days.numbers)
    return is_enclosed and any(span.low_kwh is not None for span in spans)


def _doubts(connection: Connection, spans: Sequence[Span], draw: Trace) -> list[Notice]:
    found, meter, days = [], connection.ean, connection.days
    for span in spans:
        if span.conflict:
            found.append(notice("conflict.states", Hold.OPEN, meter=meter, day=str(span.conflict)))
        elif span.fault or span.states is None:
            raise Unbillable(span.fault)
        else:
            inside = _days_in(span, days)
            mask = days_of(days.month, inside[0], inside[-1]).mask
            metered_kwh, stated_kwh = draw.energy_kwh(mask), span.high_kwh + (span.low_kwh or ZERO)
            is_whole = _is_within(span, days) and (draw.gaps is None or not draw.gaps[mask].any())
            difference_kwh = abs(metered_kwh - stated_kwh) if is_whole else metered_kwh - stated_kwh
            if difference_kwh > _resolution_kwh(span.states) + _ROUNDING_KWH:
                found.append(
                    notice(
                        "conflict.states_and_values",
                        Hold.OPEN,
                        meter=meter,
                        first=str(span.after),
                        last=str(span.until),
                        stated_kwh=stated_kwh,
                        metered_kwh=metered_kwh,
                    )
                )
    return found


def _resolution_kwh(span: RegisterSpan) -> Decimal:
    """One step of the last digit that was written down, on each register."""
    given = (span.from_high_kwh, span.to_high_kwh, span.from_low_kwh, span.to_low_kwh)
    states = [state for state in given if state is not None]
    exponent = min(int(trimmed(state).as_tuple().exponent) for state in states)
    return span.multiplier.scaleb(min(exponent, 0)) * (len(states) // 2)


def _take_states(energy: RegisterEnergy, connection: Connection, spans: Sequence[Span]) -> None:
    days, meter = connection.days, connection.ean
    if connection.meter and connection.meter.transformer:
        raise Unbillable(Sentence("rules:transformer_meter_needs", meter=meter))
    open_days, eve = set(days.numbers), days.month.first_day - timedelta(days=1)
    for span in spans:
        length, offset = (span.until - span.after).days, (eve - span.after).days
        for day in _days_in(span, days):
            low_kwh = spread(span.low_kwh or ZERO, offset + day, length)
            _add(energy.drawn_kwh, day, spread(span.high_kwh, offset + day, length) + low_kwh)
            _add(energy.low_kwh, day, low_kwh)
            open_days.remove(day)
        energy.lacks_low |= span.low_kwh is None
        energy.spans += [span.states] if span.states else []
        if not _is_within(span, days):
            energy.notices.append(notice("states_spread", meter=meter, first=str(span.after), last=str(span.until)))
    for day in open_days:
        energy.gaps[days_of(days.month, day, day).window] = True
    if open_days:
        first, last = eve + timedelta(min(open_days)), eve + timedelta(max(open_days))
        before, count = str(first - timedelta(days=1)), len(open_days)
        energy.notices.append(
            notice("states_missing", Hold.GAP, meter=meter, count=count, before=before, last=str(last))
        )


def _take_quarter_hours(energy: RegisterEnergy, days: Days, draw: Trace) -> None:
    for day, drawn_kwh in drawn_on(draw, days).items():
        _add(energy.drawn_kwh, day, drawn_kwh)
    energy.lacks_low = True
    if draw.gaps is not None:
        np.logical_or(energy.gaps, draw.gaps, out=energy.gaps)


def _add(daily: Daily, day: int, energy_kwh: Decimal) -> None:
    daily[day] = daily.get(day, ZERO) + energy_kwh


def against_declared(energy: RegisterEnergy, import_kwh: Decimal, low_kwh: Decimal | None) -> list[Notice]:
    """A declared reading may fill what the states leave open, and may not contradict them."""
    pairs = [(import_kwh, energy.total_kwh)]
    if low_kwh is not None and not energy.lacks_low:
        pairs.append((low_kwh, energy.total_low_kwh))
    return [
        notice("conflict.states_and_declared", Hold.OPEN, declared_kwh=declared_kwh, stated_kwh=stated_kwh)
        for declared_kwh, stated_kwh in pairs
        if (stated_kwh - declared_kwh if energy.gaps.any() else abs(stated_kwh - declared_kwh)) > _ROUNDING_KWH
    ]
