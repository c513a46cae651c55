"""Data, deadlines and money, from the last survey and the time of the scrape. Money becomes a float only here."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple, get_args

from prometheus_client import Metric

from gridsettle.monitoring.exchange_metrics import exchange_metrics
from gridsettle.monitoring.families import gauge, single
from gridsettle.monitoring.survey import Survey
from gridsettle.monitoring.tally import Amounts, SystemTally
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.messages.overruns import OverrunKind
from gridsettle_contracts.months import Month

_BY = ("system", "month")


class _Row(NamedTuple):
    labels: tuple[str, str]
    month: Month
    tally: SystemTally


def settlement_metrics(survey: Survey, now: datetime) -> Iterator[Metric]:
    last_month = Month.of(now).plus(-1)
    rows = [
        _Row((survey.labels[system], tallied.month.text), tallied.month, tally)
        for tallied in survey.months
        for system, tally in tallied.systems.items()
        if tallied.month >= last_month or tally.is_outstanding
    ]
    age_s = (now - survey.taken_at).total_seconds()
    yield single("survey_age_seconds", "Since the figures by system were last brought up to date.", age_s)
    yield _reading_ages(survey, now)
    yield from _completeness(rows, now)
    yield from _deadlines(rows, now)
    yield from _money(rows)
    yield from exchange_metrics(survey.exchange, survey.labels, now)
    yield from _waiting(rows, now)


def _reading_ages(survey: Survey, now: datetime) -> Metric:
    ages = gauge("newest_reading_age_seconds", "Since the end of a system's newest evaluated quarter-hour.", "system")
    for system, tally in survey.months[-1].systems.items():
        if tally.expected:
            ages.add_metric([survey.labels[system]], max(0, (now - _heard_until(survey, system, now)).total_seconds()))
    return ages


def _heard_until(survey: Survey, system: str, now: datetime) -> datetime:
    """For a system that has never sent a value, the instant from which it should have."""
    since = now
    for tallied in reversed(survey.months):
        month, tally = tallied.month, tallied.systems.get(system)
        if tally is None or not tally.expected:
            continue
        if tally.newest_slots:
            # One site's value that is dated in the future must not make the whole system look fresh.
            running = month.slot_of(now)
            return month.start_of(max((slot for slot in tally.newest_slots if slot <= running), default=running) + 1)
        since = month.start_of(min(slots.start for slots in tally.expected))
    return since


def _completeness(rows: Sequence[_Row], now: datetime) -> Iterator[Metric]:
    expected = gauge("expected_quarterhours", "Quarter-hours in service that have ended, over all sites.", *_BY)
    missing = gauge("missing_quarterhours", "Those of the expected quarter-hours that lack a value.", *_BY)
    silent = gauge("silent_sites", "Sites with no complete quarter-hour in the month.", *_BY)
    conflicts = gauge("conflicted_sites", "Sites whose statement a conflict keeps provisional.", *_BY)
    faults = gauge("faulty_sites", "Sites that cannot be settled at all.", *_BY)
    for labels, month, tally in rows:
        ended = month.slot_of(now)
        expected.add_metric(labels, tally.expected_by(ended))
        missing.add_metric(labels, tally.missing_by(ended))
        silent.add_metric(labels, tally.silent)
        conflicts.add_metric(labels, tally.conflicts)
        faults.add_metric(labels, tally.faults)
    yield from (expected, missing, silent, conflicts, faults)


def _deadlines(rows: Sequence[_Row], now: datetime) -> Iterator[Metric]:
    remaining = gauge("deadline_remaining_seconds", "Until a legal deadline; negative after it.", "month", "duty")
    owed = gauge(
        "owed", "Reports, statements and sites' meter data still owed for a month that has ended.", *_BY, "duty"
    )
    for month in sorted({Month.of(now), *(row.month for row in rows)}):
        for duty in Duty:
            remaining.add_metric([month.text, duty.value], (deadline(duty, month) - now).total_seconds())
    for labels, month, tally in rows:
        for duty in Duty:
            owed.add_metric([*labels, duty.value], tally.owed[duty] if now >= month.end else 0)
    yield from (remaining, owed)


def _waiting(rows: Sequence[_Row], now: datetime) -> Iterator[Metric]:
    """Nothing is issued before a month ends, so nobody is waited for until then."""
    sites = gauge("waiting_on_person", "Sites with something pending that only a person can move on.", *_BY, "cause")
    longest = gauge("waiting_on_person_seconds", "How long the first of those sites has waited.", *_BY, "cause")
    for labels, month, tally in rows:
        for cause in ("review", "hold", "lock"):
            since = tally.waiting.get(cause, []) if now >= month.end else []
            sites.add_metric([*labels, cause], len(since))
            longest.add_metric([*labels, cause], (now - max(min(since), month.end)).total_seconds() if since else 0)
    yield from (sites, longest)


def _money(rows: Sequence[_Row]) -> Iterator[Metric]:
    corrections = gauge("pending_corrections", "Issued statements that now come out otherwise.", *_BY, "direction")
    pending_czk = gauge("pending_corrections_czk", "What those corrections charge or refund.", *_BY, "direction")
    unissued_czk = gauge("unissued_czk", "The total of the statements that were never issued.", *_BY)
    overruns = gauge("open_overruns", "Overruns of sites whose month is not issued yet.", *_BY, "kind")
    overruns_czk = gauge("open_overruns_czk", "What those overruns cost as things stand.", *_BY, "kind")
    for labels, _, tally in rows:
        unissued_czk.add_metric(labels, float(tally.unissued_czk))
        for direction, amounts in (("charge", tally.charges), ("refund", tally.refunds)):
            corrections.add_metric([*labels, direction], amounts.count)
            pending_czk.add_metric([*labels, direction], float(amounts.czk))
        for kind in get_args(OverrunKind):
            amounts = tally.overruns.get(kind, Amounts())
            overruns.add_metric([*labels, kind], amounts.count)
            overruns_czk.add_metric([*labels, kind], float(amounts.czk))
    yield from (corrections, pending_czk, unissued_czk, overruns, overruns_czk)
