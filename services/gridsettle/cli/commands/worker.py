"""`gridsettle worker`."""

import os
import sys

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
    import asyncio

    import structlog
    import uvloop

    from gridsettle.failures import Failure
    from gridsettle.monitoring.logs import configure_logs
    from gridsettle.settings import load_settings
    from gridsettle.settlement.terms import default_terms
    from gridsettle.worker.process import Worker

    settings = load_settings()
    terms = default_terms(prices or (), law_as_of, indicative, whole_kw)
    loop = uvloop.new_event_loop()
    asyncio.set_event_loop(loop)
    running = Worker(settings, terms)
    configure_logs(settings)
    status = 0
    try:
        loop.run_until_complete(running.run())
    except Exception as error:
        is_explained = isinstance(error, Failure) and error.__cause__ is None
        structlog.get_logger().error("worker stopped", cause=str(error), exc_info=not is_explained)
        status = 1
    sys.stderr.flush()
    # All that matters is committed by now, and Faust's consumer thread may still be waiting for a broker that is away.
    os._exit(status)
