"""`gridsettle advise`."""

from datetime import UTC, datetime
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import ON_TERMINAL
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.QUESTIONS)(advise)


@with_layout_options
def advise(
    folder: shared.Folder,
    site: Annotated[
        str | None, typer.Option("--site", parser=shared.parse_ean, metavar="EAN", help="The site.")
    ] = None,
    first: Annotated[
        Month | None, typer.Option("--from", parser=shared.parse_month, metavar="YYYY-MM", help="No earlier month.")
    ] = None,
    last: Annotated[
        Month | None, typer.Option("--to", parser=shared.parse_month, metavar="YYYY-MM", help="No later month.")
    ] = None,
    prices: shared.PriceBooks = None,
    law_as_of: shared.LawAsOf = None,
    whole_kw: shared.WholeKw = None,
    layout: "Layout | None" = None,
    every_site: Annotated[
        bool, typer.Option("--all", help="One table of every site: its cost, and that under the 2027 structure.")
    ] = False,
) -> None:
    """Find the bookings or the NN rate that would have cost least, and price a load under the 2027 structure."""
    from gridsettle.analysis.booking.nn_rates import RateAdvice
    from gridsettle.cli.views.advice import print_advice
    from gridsettle.cli.views.prospects import print_prospects
    from gridsettle.cli.views.rate_advice import print_rate_advice
    from gridsettle.operations.folder import questions
    from gridsettle.settlement.terms import Flags

    if every_site == (site is not None):
        raise Refusal(Sentence("cli:give_either_site"))
    flags = Flags(law_as_of=law_as_of, whole_kw=whole_kw)
    if site is None:
        table = questions.advise_all(folder, first, last, prices or (), flags, layout, ON_TERMINAL)
        print_prospects(table)
        raise typer.Exit(3 if any(each.is_provisional for each in table.sites) else 0)
    found = questions.advise(folder, site, first, last, prices or (), flags, layout, ON_TERMINAL)
    if isinstance(found, RateAdvice):
        print_rate_advice(found)
    else:
        print_advice(found, datetime.now(UTC))
    raise typer.Exit(3 if any(draft.holds for draft in found.drafts.values()) else 0)
