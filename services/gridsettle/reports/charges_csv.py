"""charges.csv: one row for each charge line."""

import csv
import io
from collections.abc import Iterable

from gridsettle.reports.spreadsheet_text import as_text
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.values import plain

COLUMNS = (
    *("id", "site", "name", "reference", "operator", "month", "revision", "status"),
    *("code", "clause", "feed", "meter", "detail", "quantity", "unit", "unit_price", "days", "of_days"),
    *("amount", "delta", "causes", "peak_kw", "peak_start", "limit_kw"),
)


def _row(statement: Statement, line: Line) -> tuple[str | int | None, ...]:
    share, peak, limit_kw = line.share, line.evidence.peak, line.evidence.limit_kw
    return (
        *(statement.id, statement.site, as_text(statement.name), as_text(statement.reference)),
        *(statement.operator, statement.month, statement.revision, statement.status),
        *(line.code, as_text(line.clause), line.feed, line.meter, as_text(line.detail or "")),
        *(plain(line.quantity), line.unit, plain(line.unit_price)),
        *((share.days, share.of_days) if share else (None, None)),
        *(plain(line.amount), plain(line.delta), " ".join(line.causes)),
        *((plain(peak.power_kw), peak.start) if peak else (None, None)),
        None if limit_kw is None else plain(limit_kw),
    )


def charges_csv(statements: Iterable[Statement]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    writer.writerows(_row(statement, line) for statement in statements for line in statement.lines)
    return text.getvalue().encode()
