"""statements.xlsx: statements, lines and overruns, with amounts as numbers and everything else as text."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from itertools import chain, islice

from xlsxwriter import Workbook

from gridsettle.reports.sheet_cells import MAX_ROWS, require_written, write_text
from gridsettle.reports.wording.language import Language
from gridsettle.reports.wording.warnings import worded_warnings
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.statements import Statement
from gridsettle_tariffs.electricity.results import Notice

Cell = str | int | Decimal | None

_HEAD = {"id": 30, "site": 21, "name": 26, "reference": 13}
_STATEMENTS = _HEAD | {"operator": 21, "month": 9, "revision": 10, "status": 12, "total": 17, "delta": 17}
_STATEMENTS |= {"missing": 23, "warnings": 80}
_LINES = _HEAD | {"status": 12, "code": 18, "charge": 33, "clause": 9, "feed": 18, "meter": 21, "detail": 14}
_LINES |= {"quantity": 14, "unit": 10, "unit_price": 20, "days": 9, "of_days": 10, "amount": 17, "delta": 17}
_OVERRUNS = {"site": 21, "name": 26, "month": 9, "kind": 22, "feed": 18, "meter": 21}
_OVERRUNS |= {"peak": 15, "peak_start": 20, "limit": 15, "amount": 17}
"""Each sheet's columns, with their widths."""
_MONEY = ("total", "delta", "amount")
_CREATED = datetime(2000, 1, 1, tzinfo=UTC)
"""Not the clock's, so that the same input gives the same bytes."""


def workbook(
    statements: Sequence[Statement],
    overruns: Iterable[Overrun],
    notices: Mapping[str, Sequence[Notice]],
    words: Language,
) -> bytes:
    """`notices` are by site."""
    content, has_customers = io.BytesIO(), any(line.customer for each in statements for line in each.lines)
    with Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        for name, columns, rows in (
            ("statements", _STATEMENTS, _statement_rows(statements, notices, words)),
            (
                "lines",
                _LINES | {"customer": 26} if has_customers else _LINES,
                _line_rows(statements, words, has_customers),
            ),
            ("overruns", _OVERRUNS, _overrun_rows(overruns, {s.site: s.name for s in statements}, words)),
        ):
            for number, part in enumerate(_sheetfuls(rows), 1):
                _add_sheet(book, words.say(f"sheet.{name}") + f" {number}" * (number > 1), columns, part, words)
    return content.getvalue()


def _statement_rows(
    statements: Iterable[Statement], notices: Mapping[str, Sequence[Notice]], words: Language
) -> Iterator[Sequence[Cell]]:
    for each in statements:
        warnings = " ".join(warning.text for warning in worded_warnings(each, notices.get(each.site, ()), words))
        yield (
            *(each.id, each.site, each.name, each.reference, each.operator, each.month, each.revision),
            *(words.word("status", each.status), each.total, each.delta, each.missing_quarter_hours, warnings),
        )


def _line_rows(statements: Iterable[Statement], words: Language, has_customers: bool) -> Iterator[Sequence[Cell]]:
    for each in statements:
        for line in each.lines:
            yield (
                *(each.id, each.site, each.name, each.reference, words.word("status", each.status)),
                *(line.code, words.word("code", line.code), words.clause(line.clause)),
                *(line.feed and words.feed(line.feed), line.meter, line.detail and words.word("detail", line.detail)),
                *(line.quantity, words.word("unit", line.unit), line.unit_price),
                *((line.share.days, line.share.of_days) if line.share else (None, None)),
                *(line.amount, line.delta),
                *((line.customer,) if has_customers else ()),
            )


def _overrun_rows(overruns: Iterable[Overrun], names: Mapping[str, str], words: Language) -> Iterator[Sequence[Cell]]:
    for each in overruns:
        yield (
            *(each.site, names.get(each.site), each.month, words.word("limit", each.kind), words.feed(each.feed)),
            *(each.meter, each.peak_kw, each.peak_start and words.time(each.peak_start), each.limit_kw, each.amount),
        )


def _sheetfuls(rows: Iterator[Sequence[Cell]]) -> Iterator[Iterable[Sequence[Cell]]]:
    """Rows that do not fit under one header go on in a further sheet."""
    yield islice(rows, MAX_ROWS - 1)
    for first in rows:
        yield chain([first], islice(rows, MAX_ROWS - 2))


def _add_sheet(
    book: Workbook, name: str, columns: Mapping[str, int], rows: Iterable[Sequence[Cell]], words: Language
) -> None:
    sheet = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EDF3F9"})
    text, money = book.add_format({"num_format": "@"}), book.add_format({"num_format": "#,##0.00"})
    for column, (key, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width)
        write_text(sheet, 0, column, words.say(f"column.{key}"), heading)
    row = 0
    for row, cells in enumerate(rows, 1):
        for column, (key, cell) in enumerate(zip(columns, cells, strict=True)):
            if isinstance(cell, str):
                write_text(sheet, row, column, cell, text)
            elif cell is not None:
                require_written(sheet.write_number(row, column, cell, money if key in _MONEY else None), sheet, row)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, row, len(columns) - 1)
    sheet.ignore_errors({"number_stored_as_text": "A:Z"})
