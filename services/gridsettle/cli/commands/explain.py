"""`gridsettle explain`."""

from typing import TYPE_CHECKING

import typer

from gridsettle.cli import options
from gridsettle.cli.layout_options import with_layout_options

if TYPE_CHECKING:
    from gridsettle.readers.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.QUESTIONS)(explain)


@with_layout_options
def explain(
    folder: options.Folder,
    month: options.MonthOption,
    site: options.SiteOption,
    allow_gaps: options.AllowGaps = None,
    waive: options.Waive = None,
    prices: options.Prices = None,
    law_as_of: options.LawAsOf = None,
    indicative: options.Indicative = False,
    whole_kw: options.WholeKw = None,
    layout: "Layout | None" = None,
) -> None:
    """Say why a site pays what it does: each line's clause, formula and quarter-hours, and what did not apply."""
    from gridsettle.cli.printing_explain import print_explanation
    from gridsettle.cli.questioning import read_month
    from gridsettle.settlement.terms import Flags

    [draft] = read_month(
        folder, month, Flags(prices, law_as_of, indicative, whole_kw, allow_gaps, waive), layout
    ).drafts(site)
    print_explanation(draft)
    raise typer.Exit(3 if draft.holds else 0)
