"""What `status` prints."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime

from gridsettle.cli.terminal import czk, print_table, say
from gridsettle.operations.status import MonthStatus, Waiting
from gridsettle.settlement.deliveries import Delivery
from gridsettle_contracts.months import stamp
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined

_NAMED = 10


def _listed(heading: str, items: Sequence[str]) -> None:
    for item in items[:_NAMED]:
        say(chained("  ", heading, ": ", item))
    if len(items) > _NAMED:
        say(Sentence("views:more_json_lists", heading=heading, count=len(items) - _NAMED))


def _time(text: str) -> datetime | str:
    """A peer's receipt may have its time in another form, which is shown as it came."""
    with suppress(ValueError):
        if stamp(instant := datetime.fromisoformat(text)) == text:
            return instant
    return text


def _since(waiting: Waiting) -> str:
    hours = (waiting.seconds or 0) / 3600
    who = Sentence("views:by_actor", actor=waiting.actor) if waiting.actor else ""
    when = Sentence("views:since_h", time=_time(waiting.since), hours=hours) if waiting.since else ""
    return chained(who, when, f" ({waiting.reason})" if waiting.reason else "")


def _delivery(report: Delivery) -> str:
    way = (
        Sentence("views:to_recipient", recipient=report.recipient)
        if report.direction == "out"
        else Sentence("views:from_2", sender=report.sender)
    )
    revision = Sentence("views:revision", revision=report.revision) if report.revision else ""
    answered = Sentence("views:at_time", time=_time(report.answered)) if report.answered else ""
    state = Sentence(f"views:delivery.{report.state}")
    deadline, cause = _time(report.deadline), f" {report.cause}".rstrip() if report.cause else ""
    return Sentence(
        "views:part_late_from",
        part=report.part,
        system=report.system,
        way=way,
        revision=revision,
        state=state,
        answered=answered,
        deadline=deadline,
        cause=cause,
    )


def print_status(status: MonthStatus) -> None:
    header = (
        Sentence("views:system"),
        Sentence("views:sites"),
        Sentence("views:issued"),
        Sentence("views:missing"),
        Sentence("views:conflicts"),
        Sentence("views:rejected"),
        Sentence("views:held"),
        Sentence("views:pending"),
        Sentence("views:pending_czk"),
        Sentence("views:overdue"),
    )
    rows = [
        (
            name,
            *map(chained, (s.sites, s.issued, s.missing_quarter_hours, len(s.conflicts), len(s.rejected))),
            *map(chained, (len(s.held) + len(s.faults), len(s.pending))),
            czk(s.pending_czk, "+"),
            chained(len(s.overdue)),
        )
        for name, s in status.systems.items()
    ]
    print_table(header, rows, right=range(1, len(header)))
    duties = tuple(chained(Sentence(f"views:duty.{duty}"), " ", _time(due)) for duty, due in status.deadlines.items())
    say(Sentence("views:late_from", duties=duties))
    for name, system in status.systems.items():
        if system.missing or system.held or system.faults or system.rejected or system.overdue or system.on_hold:
            print(name)
        _listed(
            Sentence("views:missing_2"),
            [Sentence("views:quarter_hour", ean=ean, count=count) for ean, count in system.missing.items()],
        )
        _listed(Sentence("views:cannot_settled"), [chained(ean, ": ", cause) for ean, cause in system.faults.items()])
        _listed(
            Sentence("views:held_2"),
            [chained(held, ": ", joined(" ", reasons)) for held, reasons in system.held.items()],
        )
        _listed(
            Sentence("views:waits_review"), [chained(ean, _since(waiting)) for ean, waiting in system.review.items()]
        )
        _listed(Sentence("views:hold"), [chained(ean, _since(waiting)) for ean, waiting in system.on_hold.items()])
        _listed(Sentence("views:rejected_2"), system.rejected)
        _listed(Sentence("views:overdue_2"), system.overdue)
    if status.rejected or status.unclaimed:
        say(Sentence("views:no_known_system"))
    _listed(Sentence("views:rejected_2"), status.rejected)
    _listed(Sentence("views:values_no_site"), status.unclaimed)
    if status.reports:
        say(Sentence("views:reports"))
    for report in status.reports:
        say(chained("  ", _delivery(report)))
    for peer, contact in status.peers.items():
        if contact.away_since:
            say(Sentence("views:peer_away_since", peer=peer, time=_time(contact.away_since), cause=contact.cause))
    if status.lock:
        say(Sentence("views:locked_gridsettle_unlock", since=_since(status.lock), month=status.month))
    for note in status.notes:
        say(note)
