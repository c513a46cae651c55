"""`gridsettle worker`."""

import typer

from gridsettle.cli.flags import shared


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(worker)


def worker(
    prices: shared.PriceBooks = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    whole_kw: shared.WholeKw = None,
) -> None:
    """Run the stream processors. The price flags hold for a month until a close records its terms."""
    from gridsettle.settings import load_settings
    from gridsettle.settlement.terms import default_terms
    from gridsettle.worker.main import run_worker

    run_worker(load_settings(), default_terms(prices or (), law_as_of, indicative, whole_kw))
