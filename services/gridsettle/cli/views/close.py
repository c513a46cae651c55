"""What `close` prints."""

import json
from itertools import islice

from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.statements import ROWS_SHOWN, print_statements, tell_reasons
from gridsettle.operations.close import Closed, Order
from gridsettle.operations.due import DueMonth
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.values import plain


def print_differences(statement: Statement) -> None:
    rows = [
        (
            f"  {line.code}",
            line.meter or line.feed or "",
            line.clause,
            czk(line.amount),
            czk(line.delta, "+"),
            ", ".join(line.causes),
        )
        for line in statement.lines
        if line.delta
    ]
    if rows:
        print_table((statement.id, "Of", "Clause", "Amount Kč", "Delta Kč", "Cause"), rows, right=(3, 4))


def print_closed(order: Order, closed: Closed, *, as_json: bool = False) -> None:
    statements = list(islice(closed.parsed_statements(), ROWS_SHOWN))
    if as_json:
        _print_json(order, closed)
    else:
        _print_issued(order, closed, statements)
    tell(closed.notes)
    tell(
        f"{'Would accept' if order.dry_run else 'Accepted'} for {doubt.site}: {doubt.cause}."
        for doubt in closed.accepted
    )
    tell_reasons("Warning for", {s.site: s.warnings for s in statements if s.warnings})
    tell_reasons("Not final:", closed.held)
    tell_reasons("Cannot settle", {ean: [fault] for ean, fault in closed.faults.items()}, most=None)
    tell_reasons("Unresolved rejection", {rejected.id: [rejected.cause] for rejected in closed.rejections})


def _print_json(order: Order, closed: Closed) -> None:
    """One line, so that several months make JSON Lines."""
    figures = {
        "month": order.month.text,
        "run": closed.run.id if closed.run else None,
        "plan": closed.plan,
        "statements": len(closed.statements),
        "delta": plain(closed.delta()),
        "reports": [report.file for report in closed.reports.values()],
        "held": closed.held | {ean: (fault,) for ean, fault in closed.faults.items()},
    }
    print(json.dumps(figures, ensure_ascii=False))


def _print_issued(order: Order, closed: Closed, statements: list[Statement]) -> None:
    print_statements(statements, of=len(closed.statements))
    for statement in statements:
        if statement.status == "corrected":
            print_differences(statement)
    for report in closed.reports.values():
        print(f"{report.file}: from {report.sender} to {report.recipient or 'the former operator'}")
    what = f"{order.month}, Part 23" if order.part23_only else str(order.month)
    if closed.statements or closed.reports:
        verb = "would issue" if order.dry_run else "issued"
        counts = f"{len(closed.statements)} statement(s) and {len(closed.reports)} report(s)"
        money = f", {czk(closed.delta(), '+')} Kč at the prices of {closed.price_book}" if closed.statements else ""
        print(f"{what}: {verb} {counts}{money}.")
        if order.dry_run:
            print(f"To issue exactly this, put --plan {closed.plan} in place of --dry-run.")
    else:
        print(f"{what}: nothing to issue.")


def print_due(month: DueMonth, *, as_json: bool = False) -> None:
    if month.closed:
        print_closed(month.order, month.closed, as_json=as_json)
    else:
        tell([f"Cannot close {month.order.month}: {month.refusal}"])
