"""`gridsettle audit`."""

import re
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import ON_TERMINAL
from gridsettle.cli.terminal import said
from gridsettle_contracts.sentences.sentence import Sentence

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.QUESTIONS)(audit)


def _crowns(text: str) -> Decimal:
    if not re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,2})?", text):
        raise typer.BadParameter(said(Sentence("cli:write_amount")))
    return Decimal(text.replace(",", "."))


@with_layout_options
def audit(
    folder: shared.Folder,
    month: shared.MonthOption,
    invoice: Annotated[
        Path, typer.Option(exists=True, dir_okay=False, metavar="FILE", help="What was billed, as CSV or xlsx.")
    ],
    site: Annotated[
        str | None, typer.Option(parser=shared.parse_ean, metavar="EAN", help="The one site to compare.")
    ] = None,
    tolerance: Annotated[
        Decimal | None, typer.Option(parser=_crowns, metavar="KČ", help="A line agrees if it is no further off.")
    ] = None,
    as_json: shared.Json = False,
    allow_gaps: shared.AllowGaps = None,
    waive: shared.Waive = None,
    prices: shared.Prices = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    whole_kw: shared.WholeKw = None,
    layout: "Layout | None" = None,
) -> None:
    """Compare what an operator billed with our lines, and name the likely cause of each difference."""
    from gridsettle.cli.views.audit import print_audit
    from gridsettle.operations.folder import questions
    from gridsettle.settlement.terms import Flags

    flags = Flags(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
    found, billed = questions.audit(folder, month, invoice, site, tolerance, flags, layout, ON_TERMINAL)
    print_audit(found, billed, as_json=as_json)
    raise typer.Exit(3 if any(each.draft.holds for each in found.sites) else 0)
