"""`gridsettle explain`."""

from typing import TYPE_CHECKING

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import ON_TERMINAL

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.QUESTIONS)(explain)


@with_layout_options
def explain(
    folder: shared.Folder,
    month: shared.MonthOption,
    site: shared.SiteOption,
    allow_gaps: shared.AllowGaps = None,
    waive: shared.Waive = None,
    prices: shared.Prices = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    whole_kw: shared.WholeKw = None,
    layout: "Layout | None" = None,
) -> None:
    """Say why a site pays what it does: each line's clause, formula and quarter-hours, and what did not apply."""
    from gridsettle.cli.views.explain import print_explanation
    from gridsettle.operations.folder import questions
    from gridsettle.settlement.terms import Flags

    flags = Flags(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
    draft = questions.explain(folder, month, site, flags, layout, ON_TERMINAL)
    print_explanation(draft)
    raise typer.Exit(3 if draft.holds else 0)
