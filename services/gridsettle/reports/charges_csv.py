"""charges.csv: one row for each charge line."""

import csv
import io
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from gridsettle.reports.spreadsheet_text import as_excel_text, as_text
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.values import plain

COLUMNS = (
    *("id", "site", "name", "reference", "operator", "month", "revision", "status"),
    *("code", "clause", "feed", "meter", "detail", "quantity", "unit", "unit_price", "days", "of_days"),
    *("amount", "delta", "causes", "peak_kw", "peak_start", "limit_kw"),
)

Cell = str | int | Decimal | None


class _Dialect(NamedTuple):
    separator: str
    decimal_mark: str
    encoding: str
    text: Callable[[str], str]

    def written(self, cell: Cell) -> str | int | None:
        if isinstance(cell, Decimal):
            return plain(cell).replace(".", self.decimal_mark)
        return self.text(cell) if isinstance(cell, str) else cell


_DIALECTS = {
    "standard": _Dialect(",", ".", "utf-8", as_text),
    # Without the byte-order mark, Czech Excel reads the file as Windows-1250.
    "cs": _Dialect(";", ",", "utf-8-sig", as_excel_text),
}


def _row(statement: Statement, line: Line) -> tuple[Cell, ...]:
    share, peak = line.share, line.evidence.peak
    return (
        *(statement.id, statement.site, statement.name, statement.reference),
        *(statement.operator, statement.month, statement.revision, statement.status),
        *(line.code, line.clause, line.feed, line.meter, line.detail, line.quantity, line.unit, line.unit_price),
        *((share.days, share.of_days) if share else (None, None)),
        *(line.amount, line.delta, " ".join(line.causes)),
        *((peak.power_kw, peak.start) if peak else (None, None)),
        line.evidence.limit_kw,
    )


def charges_csv(statements: Iterable[Statement], dialect: str = "standard") -> bytes:
    lines = [(statement, line) for statement in statements for line in statement.lines]
    if any(line.customer for _, line in lines):
        return csv_of((*COLUMNS, "customer"), ((*_row(own, line), line.customer) for own, line in lines), dialect)
    return csv_of(COLUMNS, (_row(own, line) for own, line in lines), dialect)


def csv_of(columns: Sequence[str], rows: Iterable[Iterable[Cell]], dialect: str) -> bytes:
    style, text = _DIALECTS[dialect], io.StringIO()
    writer = csv.writer(text, delimiter=style.separator)
    writer.writerow(columns)
    writer.writerows(map(style.written, row) for row in rows)
    return text.getvalue().encode(style.encoding)
