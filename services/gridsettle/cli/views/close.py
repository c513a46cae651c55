"""What `close` prints."""

import json
from itertools import islice

from gridsettle.cli.terminal import czk, print_table, say, tell, words
from gridsettle.cli.views.statements import ROWS_SHOWN, causes_text, print_statements, tell_reasons
from gridsettle.operations.close import Closed, Order
from gridsettle.operations.due import DueMonth
from gridsettle.reports.wording.warnings import warning_sentences
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import plain


def _detail_of(line: Line) -> str | None:
    return line.detail and words().word("detail", line.detail)


def print_differences(statement: Statement) -> None:
    rows = [
        (
            f"  {line.code if words().tag == 'en' else words().word('code', line.code)}",
            ", ".join(filter(None, (line.meter or line.feed, _detail_of(line), line.customer))),
            line.clause,
            czk(line.amount),
            czk(line.delta, "+"),
            causes_text(line.causes),
        )
        for line in statement.lines
        if line.delta
    ]
    if rows:
        print_table(
            (
                statement.id,
                Sentence("views:of"),
                Sentence("views:clause"),
                Sentence("views:amount_czk"),
                Sentence("views:delta_czk"),
                Sentence("views:cause"),
            ),
            rows,
            right=(3, 4),
        )


def print_closed(order: Order, closed: Closed, *, as_json: bool = False) -> None:
    statements = list(islice(closed.parsed_statements(), ROWS_SHOWN))
    if as_json:
        _print_json(order, closed)
    else:
        _print_issued(order, closed, statements)
    tell(closed.notes)
    tell(
        Sentence("views:would_accept" if order.dry_run else "views:accepted", site=doubt.site, cause=doubt.cause)
        for doubt in closed.accepted
    )
    tell_reasons(
        Sentence("views:warning"),
        {s.site: warning_sentences(s, closed.notices.get(s.site, ())) for s in statements if s.warnings},
    )
    tell_reasons(Sentence("views:not_final"), closed.held)
    tell_reasons(Sentence("views:cannot_settle"), {ean: [fault] for ean, fault in closed.faults.items()}, most=None)
    tell_reasons(
        Sentence("views:unresolved_rejection"), {rejected.id: [rejected.cause] for rejected in closed.rejections}
    )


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
        recipient = report.recipient or Sentence("views:former_operator")
        say(Sentence("views:from", file=report.file, sender=report.sender, recipient=recipient))
    what = Sentence("views:part", month=order.month) if order.part23_only else order.month
    if closed.statements or closed.reports:
        verb = Sentence("views:would_issue") if order.dry_run else Sentence("views:did_issue")
        counts = Sentence("views:statement_report", count=len(closed.statements), other_count=len(closed.reports))
        money = (
            Sentence("views:czk_prices", delta=czk(closed.delta(), "+"), price_book=closed.price_book)
            if closed.statements
            else ""
        )
        say(Sentence("views:what_verb_counts", what=what, verb=verb, counts=counts, money=money))
        if order.dry_run:
            say(Sentence("views:issue_exactly_put", plan=closed.plan))
    else:
        say(Sentence("views:nothing_issue", what=what))


def print_due(month: DueMonth, *, as_json: bool = False) -> None:
    if month.closed:
        print_closed(month.order, month.closed, as_json=as_json)
    else:
        tell([Sentence("views:cannot_close", month=month.order.month, refusal=month.refusal)])
