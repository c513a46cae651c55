"""What `close` prints."""

from itertools import islice

from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.statements import ROWS_SHOWN, print_statements, tell_reasons
from gridsettle.operations.close import Closed, Order
from gridsettle.operations.due import DueMonth
from gridsettle_contracts.messages.statements import Statement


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


def print_closed(order: Order, closed: Closed) -> None:
    statements = list(islice(closed.parsed_statements(), ROWS_SHOWN))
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
    else:
        print(f"{what}: nothing to issue.")
    tell(closed.notes)
    tell_reasons("Warning for", {s.site: s.warnings for s in statements if s.warnings})
    tell_reasons("Not final:", closed.held)
    tell_reasons("Cannot settle", {ean: [fault] for ean, fault in closed.faults.items()}, most=None)
    tell_reasons("Unresolved rejection", {rejected.id: [rejected.cause] for rejected in closed.rejections})


def print_due(month: DueMonth) -> None:
    if month.closed:
        print_closed(month.order, month.closed)
    else:
        tell([f"Cannot close {month.order.month}: {month.refusal}"])
