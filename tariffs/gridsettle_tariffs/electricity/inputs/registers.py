"""A meter's register states, merged by version and paired into spans. The result is the same in any order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from types import MappingProxyType

from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.statements import RegisterSpan
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.money import EXACT
from gridsettle_tariffs.electricity.units import ZERO

_ONE = Decimal(1)


@dataclass(frozen=True, slots=True)
class Span:
    """The days after `after`, up to and including `until`, and the energy drawn on them."""

    after: date
    until: date
    states: RegisterSpan | None = None
    high_kwh: Decimal = ZERO
    low_kwh: Decimal | None = None
    fault: Sentence | None = None
    """Why the states give no energy."""
    conflict: date | None = None
    """The day of a state that came with two contents at one version."""

    def touches(self, first_day: date, last_day: date) -> bool:
        return self.after < last_day and first_day <= self.until


class Register:
    """All that was ever said of one meter's states."""

    def __init__(self, states: Iterable[RegisterState]) -> None:
        self.states = tuple(states)

    @cached_property
    def _merged(self) -> tuple[dict[date, list[RegisterState]], dict[date, list[RegisterState]]]:
        by_day = defaultdict(list)
        for state in self.states:
            by_day[state.day].append(state)
        merged = {day: _standing(by_day[day]) for day in sorted(by_day)}
        standing = {day: states for day, (states, _) in merged.items() if states}
        return standing, {day: rivals for day, (_, rivals) in merged.items() if rivals}

    @property
    def standing(self) -> Mapping[date, list[RegisterState]]:
        """The states that count, in order of their days."""
        return self._merged[0]

    @property
    def conflicts(self) -> Mapping[date, list[RegisterState]]:
        """States of equal rank that disagree."""
        return self._merged[1]

    @cached_property
    def spans(self) -> list[Span]:
        return [
            replace(span, conflict=next((day for day in (span.after, span.until) if day in self.conflicts), None))
            for span in _spans(list(self.standing.values()))
        ]

    def spans_in(self, month: Month) -> list[Span]:
        return [span for span in self.spans if span.touches(month.first_day, month.last_day)]

    def months(self, since: date = date.min) -> list[Month]:
        """Those with a day that lies after `since` and between two states, be they cancelled or not."""
        days = [state.day for state in self.states]
        if not days or (after := max(min(days), since)) >= (last := max(days)):
            return []
        first = Month(after.year, after.month)
        months = (first.plus(step) for step in range((last.year - after.year) * 12 + last.month - after.month + 1))
        return [month for month in months if after < month.last_day]

    def months_reached_from(self, month: Month) -> list[Month]:
        """Those on which a state in `month` can bear. It may tell which meter of the exchange before it is the new."""
        earlier = [day for day in self.standing if day < month.first_day]
        return self.months(earlier[-2] if earlier[1:] else date.min)


Registers = Mapping[str, Register]
"""By the meter's EAN."""
NO_REGISTERS: Registers = MappingProxyType({})


def registers_of(states: Iterable[RegisterState]) -> dict[str, Register]:
    by_meter = defaultdict(list)
    for state in states:
        by_meter[state.meter].append(state)
    return {meter: Register(held) for meter, held in sorted(by_meter.items())}


def register_meters(site: Site) -> list[str]:
    """Those whose states count. VVN and VN need quarter-hours (4.1)."""
    feeds = (feed for feed in site.feeds if feed.voltage == "NN")
    return list(dict.fromkeys(ean for feed in feeds for ean in [meter.ean for meter in feed.meters] or [site.ean]))


def _rank(state: RegisterState) -> tuple[int, bool]:
    return state.version, state.cancelled


def _standing(states: list[RegisterState]) -> tuple[list[RegisterState], list[RegisterState]]:
    """One day's winners, and those that are in conflict. A state with no serial competes with each that has one."""
    unnamed = [state for state in states if state.serial is None]
    standing: dict[str, RegisterState] = {}
    conflicts: list[RegisterState] = []
    for serial in sorted({state.serial for state in states if state.serial}) or [""]:
        rivals = [*(state for state in states if state.serial == serial), *unnamed]
        highest = max(map(_rank, rivals))
        best = sorted((state for state in rivals if _rank(state) == highest), key=RegisterState.canonical)
        if best[0].cancelled:
            continue
        stated = {
            name: {getattr(state, name) for state in best} - {None} for name in ("serial", "multiplier", "digits")
        }
        if len({(state.high_kwh, state.low_kwh) for state in best}) > 1 or any(len(v) > 1 for v in stated.values()):
            conflicts += best
        winner = best[0].model_copy(update={name: min(values, default=None) for name, values in stated.items()})
        standing[winner.serial or ""] = winner
    return list(standing.values()), conflicts


def _spans(days: list[list[RegisterState]]) -> Iterator[Span]:
    if not days:
        return
    ends = _in_order(days[0], None, days[1] if days[1:] else [])
    opening = ends[1] if ends else None
    is_multiplied = bool(ends and ends[0].multiplier not in (None, _ONE))
    for index, (before, states) in enumerate(pairwise(days), 2):
        after, until, meter = before[0].day, states[0].day, states[0].meter
        ends = _in_order(states, opening.serial if opening else None, days[index] if index < len(days) else [])
        if opening is None or ends is None:
            unclear = Sentence("register_fault.exchange", meter=meter, day=str(until if opening else after))
            yield Span(after, until, fault=unclear)
        else:
            yield _between(opening, ends[0], is_multiplied)
        is_multiplied |= any(state.multiplier not in (None, _ONE) for state in (*before, *states))
        if ends and ends[1].multiplier == _ONE:
            is_multiplied = False
        opening = _continued(ends[1], opening if len(states) == 1 else None) if ends else None


def _in_order(
    states: list[RegisterState], serial: str | None, following: list[RegisterState]
) -> tuple[RegisterState, RegisterState] | None:
    """The state that ends the time before a day, and the one that begins the time after it, if that can be told."""
    if len(states) != 2:
        return (states[0], states[0]) if len(states) == 1 else None
    later = {state.serial for state in following}
    orders = [(states[0], states[1]), (states[1], states[0])]
    fitting = [(old, new) for old, new in orders if old.serial == serial]
    fitting = fitting or [(old, new) for old, new in orders if new.serial in later and old.serial not in later]
    return fitting[0] if fitting else None


def _is_same_device(one: RegisterState, other: RegisterState) -> bool:
    return None in (one.serial, other.serial) or one.serial == other.serial


def _continued(state: RegisterState, earlier: RegisterState | None) -> RegisterState:
    """What is said of a device once holds for its later states too."""
    if earlier is None or not _is_same_device(state, earlier):
        return state
    kept = {name: getattr(state, name) or getattr(earlier, name) for name in ("serial", "multiplier", "digits")}
    return state.model_copy(update=kept)


def _between(first: RegisterState, second: RegisterState, is_multiplied: bool) -> Span:
    """`is_multiplied` says that an earlier device had a multiplier, so that 1 is no safe default for this one."""
    span, last = Span(first.day, second.day), _continued(second, first)

    def faulty(kind: str, **figures: Decimal) -> Span:
        return replace(
            span, fault=Sentence(kind, meter=first.meter, first=str(first.day), last=str(last.day), **figures)
        )

    if not _is_same_device(first, second):
        return faulty("register_fault.serial")
    if (first.multiplier or _ONE) != (last.multiplier or _ONE) or (is_multiplied and last.multiplier is None):
        return faulty("register_fault.multiplier")
    if (first.low_kwh is None) != (last.low_kwh is None):
        return faulty("register_fault.low")
    multiplier, drawn_kwh = last.multiplier or _ONE, []
    for earlier, later in ((first.high_kwh, last.high_kwh), (first.low_kwh, last.low_kwh)):
        if earlier is not None and later is not None:
            counted = later - earlier + (10**last.digits if later < earlier and last.digits else 0)
            if counted < 0:
                return faulty("register_fault.falls", earlier=earlier, later=later)
            drawn_kwh.append(trimmed(EXACT.multiply(counted, multiplier)))
    states = RegisterSpan(
        meter=first.meter,
        serial=last.serial,
        from_day=first.day,
        to_day=last.day,
        from_high_kwh=first.high_kwh or ZERO,
        to_high_kwh=last.high_kwh or ZERO,
        from_low_kwh=first.low_kwh,
        to_low_kwh=last.low_kwh,
        multiplier=multiplier,
    )
    return replace(span, states=states, high_kwh=drawn_kwh[0], low_kwh=drawn_kwh[1] if drawn_kwh[1:] else None)
