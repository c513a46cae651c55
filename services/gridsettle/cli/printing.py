"""What the commands print about statements."""

import re
import sys
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from pathlib import Path

from gridsettle.reports.language import NO_BREAK
from gridsettle.reports.output import CHECK, INDEX, PAGES, WORKBOOK, Forms, Output
from gridsettle_contracts.messages.statements import Statement
from gridsettle_tariffs.billing.money import total_czk

ROWS_SHOWN = 30
WIDTH = 100


def printable(text: str) -> str:
    """Users' text with nothing that a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def tell(lines: Iterable[str]) -> None:
    """Remarks go to standard error, so that standard output holds the result alone."""
    for line in lines:
        print(printable(line), file=sys.stderr)


def czk(amount: Decimal, sign: str = "") -> str:
    return format(amount, f"{sign},.2f")


def site_heading(statement: Statement) -> str:
    return f"{statement.site} {statement.name}".rstrip()


def print_paragraph(text: str, indent: int = 0) -> None:
    """A number stays on one line with its unit, but is printed with a plain space, so that it can be searched for."""
    lines = textwrap.wrap(
        printable(text), WIDTH - indent, subsequent_indent="  " if indent else "", break_on_hyphens=False
    )
    print("\n".join(" " * indent + line for line in lines).replace(NO_BREAK, " "))


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Iterable[int] = ()) -> None:
    """Columns as wide as their content, so that no EAN or amount is ever cut."""
    table = [list(header), *([printable(cell) for cell in row] for row in rows)]
    widths, to_right = [max(map(len, column)) for column in zip(*table, strict=True)], set(right)
    for row in table:
        cells = (c.rjust(w) if i in to_right else c.ljust(w) for i, (c, w) in enumerate(zip(row, widths, strict=True)))
        print("  ".join(cells).rstrip())


def print_statements(statements: Sequence[Statement], of: int = 0) -> None:
    """The first of `of` statements, or of these."""
    if not statements:
        return
    rows = (
        (s.site, s.name[:24], s.status, str(s.revision or "-"), czk(s.total), czk(s.delta, "+"), ", ".join(s.causes))
        for s in statements[:ROWS_SHOWN]
    )
    print_table(("Site", "Name", "Status", "Rev", "Total Kč", "Delta Kč", "Cause"), rows, right=(3, 4, 5))
    if (more := max(of, len(statements)) - ROWS_SHOWN) > 0:
        print(f"... and {more} more")


def tell_reasons(heading: str, reasons: Mapping[str, Sequence[str]], most: int | None = ROWS_SHOWN) -> None:
    tell(f"{heading} {name}: {' '.join(texts)}" for name, texts in islice(sorted(reasons.items()), most))
    if most and len(reasons) > most:
        tell([f"... and {len(reasons) - most} more"])


def print_output(output: Output, folder: Path, forms: Forms | None = None) -> None:
    statements = sorted(output.own.statements, key=lambda statement: statement.site)
    print_statements(statements)
    if not output.part23_only:
        total = czk(total_czk(statement.total for statement in statements))
        print(f"{len(statements)} statement(s) for {output.month}, {total} Kč without VAT, in {folder}")
    for report in output.own.reports[:ROWS_SHOWN]:
        print(folder / report.name)
    if forms and forms.xlsx:
        print(folder / WORKBOOK)
    if forms and forms.pages:
        print(folder / PAGES / INDEX)
    if output.part23_only and not output.own.reports:
        print(f"There is no Part 23 to issue for {output.month}.")
    if others := len(output.check.statements) + len(output.check.reports):
        print(f"{others} statement(s) and report(s) that others issue are in {folder / CHECK}")
    tell(output.notes)
    tell_reasons("Warning for", {s.site: s.warnings for s in statements if s.warnings and s.revision})
    tell_reasons("Not final:", output.not_final)
    tell_reasons("Cannot settle", {ean: [fault] for ean, fault in output.faults.items()}, most=None)
