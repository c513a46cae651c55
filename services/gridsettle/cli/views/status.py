"""What `status` prints."""

from collections.abc import Sequence

from gridsettle.cli.terminal import czk, print_table, printable
from gridsettle.operations.status import MonthStatus, Waiting
from gridsettle.settlement.deliveries import Delivery

_NAMED = 10


def _listed(heading: str, items: Sequence[str]) -> None:
    for item in items[:_NAMED]:
        print(printable(f"  {heading}: {item}"))
    if len(items) > _NAMED:
        print(f"  {heading}: {len(items) - _NAMED} more; --json lists all")


def _since(waiting: Waiting) -> str:
    who = f" by {waiting.actor}" if waiting.actor else ""
    when = f" since {waiting.since}, for {(waiting.seconds or 0) / 3600:.1f} h" if waiting.since else ""
    return who + when + (f" ({waiting.reason})" if waiting.reason else "")


def _delivery(report: Delivery) -> str:
    way = f"to {report.recipient}" if report.direction == "out" else f"from {report.sender}"
    revision = f", revision {report.revision}" if report.revision else ""
    answered = f" at {report.answered}" if report.answered else ""
    state = f"{report.state}{answered}; late from {report.deadline}"
    return f"Part {report.part} of {report.system} {way}{revision}: {state}. {report.cause or ''}".rstrip()


def print_status(status: MonthStatus) -> None:
    header = (
        "System",
        "Sites",
        "Issued",
        "Missing",
        "Conflicts",
        "Rejected",
        "Held",
        "Pending",
        "Pending Kč",
        "Overdue",
    )
    rows = [
        (
            name,
            *map(str, (s.sites, s.issued, s.missing_quarter_hours, len(s.conflicts), len(s.rejected))),
            *map(str, (len(s.held) + len(s.faults), len(s.pending), czk(s.pending_czk, "+"), len(s.overdue))),
        )
        for name, s in status.systems.items()
    ]
    print_table(header, rows, right=range(1, len(header)))
    print("Late from:", ", ".join(f"{duty} {instant}" for duty, instant in status.deadlines.items()))
    for name, system in status.systems.items():
        if system.missing or system.held or system.faults or system.rejected or system.overdue or system.on_hold:
            print(name)
        _listed("missing", [f"{ean}, {count} quarter-hour(s)" for ean, count in system.missing.items()])
        _listed("cannot be settled", [f"{ean}: {cause}" for ean, cause in system.faults.items()])
        _listed("held", [f"{held}: {' '.join(reasons)}" for held, reasons in system.held.items()])
        _listed("waits for a review", [f"{ean}{_since(waiting)}" for ean, waiting in system.review.items()])
        _listed("on hold", [f"{ean}{_since(waiting)}" for ean, waiting in system.on_hold.items()])
        _listed("rejected", system.rejected)
        _listed("overdue", system.overdue)
    if status.rejected or status.unclaimed:
        print("In no known system")
    _listed("rejected", status.rejected)
    _listed("values with no site", status.unclaimed)
    if status.reports:
        print("Reports")
    for report in status.reports:
        print(printable(f"  {_delivery(report)}"))
    for peer, contact in status.peers.items():
        if contact.away_since:
            print(printable(f"The peer {peer} is away since {contact.away_since}: {contact.cause}"))
    if status.lock:
        print(printable(f"Locked{_since(status.lock)}. `gridsettle unlock --month {status.month}` ends that."))
    for note in status.notes:
        print(printable(note))
