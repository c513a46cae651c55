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
    revision: shared.Revision = None,
) -> None:
    """Say why a site pays what it does: each line's clause, formula and quarter-hours, and what did not apply."""
    from gridsettle.cli.views.explain import print_explanation
    from gridsettle.operations.folder.workspace import open_folder

    with open_folder(folder, watcher=ON_TERMINAL, layout=layout) as workspace:
        draft = workspace.explain(
            site,
            month,
            revision=revision,
            allow_gaps=allow_gaps,
            waive=waive,
            prices=prices,
            law_as_of=law_as_of,
            indicative=indicative,
            whole_kw=whole_kw,
        )
    print_explanation(draft)
    raise typer.Exit(3 if draft.holds else 0)
