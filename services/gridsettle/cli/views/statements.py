"""What the commands print about statements."""

import textwrap
from collections.abc import Mapping, Sequence
from itertools import islice
from pathlib import Path

from gridsettle.cli.terminal import czk, inert, print_table, said, say, tell
from gridsettle.operations.results import Result
from gridsettle.reports.output import CHECK, INDEX, PAGES, WORKBOOK, Forms, Output
from gridsettle.reports.wording.language import NO_BREAK
from gridsettle.reports.wording.warnings import warning_sentences
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined
from gridsettle_tariffs.billing.money import total_czk

ROWS_SHOWN = 30
WIDTH = 100


def site_heading(statement: Statement) -> str:
    return f"{statement.site} {statement.name}".rstrip()


def status_of(statement: Statement) -> str:
    return Sentence(f"views:status.{statement.status}")


def causes_text(causes: Sequence[str]) -> str:
    return joined(", ", (Sentence(f"views:cause.{cause}") for cause in causes))


def print_paragraph(text: str, indent: int = 0) -> None:
    """A number stays on one line with its unit, but is printed with a plain space, so that it can be searched for."""
    lines = textwrap.wrap(
        inert(said(text)), WIDTH - indent, subsequent_indent="  " if indent else "", break_on_hyphens=False
    )
    print("\n".join(" " * indent + line for line in lines).replace(NO_BREAK, " "))


def print_statements(statements: Sequence[Statement], of: int = 0) -> None:
    """The first of `of` statements, or of these."""
    if not statements:
        return
    rows = (
        (
            s.site,
            s.name[:24],
            status_of(s),
            str(s.revision or "-"),
            czk(s.total),
            czk(s.delta, "+"),
            causes_text(s.causes),
        )
        for s in statements[:ROWS_SHOWN]
    )
    print_table(
        (
            Sentence("views:site"),
            Sentence("views:name"),
            Sentence("views:status"),
            Sentence("views:rev"),
            Sentence("views:total_czk"),
            Sentence("views:delta_czk"),
            Sentence("views:cause"),
        ),
        rows,
        right=(3, 4, 5),
    )
    if (more := max(of, len(statements)) - ROWS_SHOWN) > 0:
        say(Sentence("views:more", more=more))


def tell_reasons(heading: str, reasons: Mapping[str, Sequence[str]], most: int | None = ROWS_SHOWN) -> None:
    tell(chained(heading, " ", name, ": ", joined(" ", texts)) for name, texts in islice(sorted(reasons.items()), most))
    if most and len(reasons) > most:
        tell([Sentence("views:more_2", count=len(reasons) - most)])


def print_result(result: Result, folder: Path) -> None:
    if not result.months:
        return print_output(result.output, folder, result.forms)
    for month in result.months:
        print_output(month.output, folder / month.output.month.text, month.forms)
    if not result.output.part23_only:
        total = czk(total_czk(statement.total for statement in result.statements))
        say(Sentence("views:all_month_czk", count=len(result.months), total=total, folder=folder / WORKBOOK))
    return None


def print_output(output: Output, folder: Path, forms: Forms | None = None) -> None:
    statements = sorted(output.own.statements, key=lambda statement: statement.site)
    print_statements(statements)
    if not output.part23_only:
        total = czk(total_czk(statement.total for statement in statements))
        say(
            Sentence(
                "views:statement_czk_without", count=len(statements), month=output.month, total=total, folder=folder
            )
        )
    for report in output.own.reports[:ROWS_SHOWN]:
        print(folder / report.name)
    if forms and forms.xlsx:
        print(folder / WORKBOOK)
    if forms and forms.pages:
        print(folder / PAGES / INDEX)
    if output.part23_only and not output.own.reports:
        say(Sentence("views:there_no_part", month=output.month))
    if others := len(output.check.statements) + len(output.check.reports):
        say(Sentence("views:statement_report_others", others=others, folder=folder / CHECK))
    tell(output.notes)
    warnings = {
        s.site: [
            w for w in warning_sentences(s, output.notices.get(s.site, ())) if w not in output.not_final.get(s.site, ())
        ]
        for s in statements
    }
    tell_reasons(Sentence("views:warning"), {site: texts for site, texts in warnings.items() if texts})
    tell_reasons(Sentence("views:not_final"), output.not_final)
    tell_reasons(Sentence("views:cannot_settle"), {ean: [fault] for ean, fault in output.faults.items()}, most=None)
