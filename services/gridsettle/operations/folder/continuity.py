"""A month's register states beside those that the months around it were issued on, and beside the calendar.

A state ends one month and begins the next, and a multiplier is said once for all later states. So an edit of the table
reaches further than the month that is being closed.
"""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from gridsettle.settlement.walk import FolderSource
from gridsettle.store.folder_ledger import FolderLedger
from gridsettle_contracts.messages.statements import RegisterSpan, Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.registers import Register, register_meters

_SITES_NAMED = 10
_FURTHEST_AHEAD = timedelta(days=92)


def months_left_behind(ledger: FolderLedger, now: FolderSource) -> Iterator[Sentence]:
    """Until such a month is closed again, some energy is billed twice or not at all."""
    month, registers = now.month, now.inputs.registers
    for other in (month.plus(-1), month.plus(1)) if registers else ():
        border = min(month, other).last_day
        sites = [
            site
            for site, issue in sorted(ledger.last_issues(other.text).items())
            if any(
                _has_changed(span, registers[span.meter], border)
                for span in _spans_of(issue.statement)
                if span.meter in registers and span.from_day <= border <= span.to_day
            )
        ]
        if sites:
            named = (*sites[:_SITES_NAMED], *(["…"] if sites[_SITES_NAMED:] else []))
            yield Sentence("states_of_another_month", month=other.text, sites=named)


def multipliers_gone(ledger: FolderLedger, months: Sequence[str], now: FolderSource, ean: str) -> Iterator[Sentence]:
    """With old rows goes the one that had the multiplier. `months` are those with an issue, in order."""
    site, month, registers = now.plan.network.sites.get(ean), now.month, now.inputs.registers
    bare = [
        meter for meter in (register_meters(site) if site else ()) if _has_no_multiplier(registers.get(meter), month)
    ]
    if not bare:
        return
    earlier = (ledger.history(text, ean) for text in reversed(months) if text <= month.text)
    issued = next((spans for history in earlier if history and (spans := _spans_of(history[-1]))), [])
    for meter, span in {span.meter: span for span in sorted(issued, key=lambda span: span.to_day)}.items():
        if meter in bare and span.multiplier != 1:
            yield Sentence("doubt.multiplier_gone", meter=meter, multiplier=span.multiplier)


def states_ahead(now: FolderSource, ean: str, today: date) -> Iterator[Sentence]:
    """In January, Excel completes "31.12." with the new year. December would get a thirteenth of its energy."""
    site, registers = now.plan.network.sites.get(ean), now.inputs.registers
    for meter in register_meters(site) if site else ():
        spans = registers[meter].spans_in(now.month) if meter in registers else []
        if spans and spans[-1].until > max(today, now.month.last_day) + _FURTHEST_AHEAD:
            yield Sentence("doubt.state_ahead", meter=meter, day=str(spans[-1].until))


def _spans_of(statement: Statement) -> list[RegisterSpan]:
    return [span for feed in statement.feeds for span in feed.registers]


def _has_no_multiplier(register: Register | None, month: Month) -> bool:
    if register is None or not (spans := register.spans_in(month)):
        return False
    states = (state for day, states in register.standing.items() if day <= spans[-1].until for state in states)
    return all(state.multiplier is None for state in states)


def _has_changed(issued: RegisterSpan, register: Register, border: date) -> bool:
    """The other month's further states may have been cleared away, and that is no change."""
    around = [span for span in register.spans if span.after <= border <= span.until]
    for span in around:
        if (span.after, span.until) == (issued.from_day, issued.to_day):
            return span.states is None or _figures(span.states) != _figures(issued)
    ends = {
        issued.from_day: (issued.from_high_kwh, issued.from_low_kwh),
        issued.to_day: (issued.to_high_kwh, issued.to_low_kwh),
    }
    states = {(state.high_kwh, state.low_kwh) for state in register.standing.get(border, ())}
    return bool(around) and ends.get(border) not in states


def _figures(span: RegisterSpan) -> RegisterSpan:
    return span.model_copy(update={"serial": None})
