"""`gridsettle audit`."""

import re
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli import options
from gridsettle.cli.layout_options import with_layout_options
from gridsettle.cli.progress import progress_bar

if TYPE_CHECKING:
    from gridsettle.readers.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.QUESTIONS)(audit)


def _crowns(text: str) -> Decimal:
    if not re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,2})?", text):
        raise typer.BadParameter("write an amount in Kč, such as 0.50")
    return Decimal(text.replace(",", "."))


@with_layout_options
def audit(
    folder: options.Folder,
    month: options.MonthOption,
    invoice: Annotated[
        Path, typer.Option(exists=True, dir_okay=False, metavar="FILE", help="What was billed, as CSV or xlsx.")
    ],
    site: Annotated[
        str | None, typer.Option(parser=options.parse_ean, metavar="EAN", help="The one site to compare.")
    ] = None,
    tolerance: Annotated[
        Decimal | None, typer.Option(parser=_crowns, metavar="KČ", help="A line agrees if it is no further off.")
    ] = None,
    as_json: options.Json = False,
    allow_gaps: options.AllowGaps = None,
    waive: options.Waive = None,
    prices: options.Prices = None,
    law_as_of: options.LawAsOf = None,
    indicative: options.Indicative = False,
    whole_kw: options.WholeKw = None,
    layout: "Layout | None" = None,
) -> None:
    """Compare what an operator billed with our lines, and name the likely cause of each difference."""
    from gridsettle.analysis import audit as auditing
    from gridsettle.analysis.invoice import read_invoice
    from gridsettle.cli.printing_audit import print_audit
    from gridsettle.cli.questioning import read_month
    from gridsettle.settlement.terms import Flags

    billed = read_invoice(invoice, month)
    flags = Flags(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
    ours = read_month(folder, month, flags, layout, invoice)
    with progress_bar("Comparing") as progress:
        found = auditing.audit(ours, billed, site, tolerance or Decimal(0), progress)
    print_audit(found, billed, as_json=as_json)
    raise typer.Exit(3 if any(each.draft.holds for each in found.sites) else 0)
