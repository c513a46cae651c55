"""`gridsettle status`."""

from datetime import UTC, datetime

import typer

from gridsettle.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.SERVICE)(status)


def status(
    month: options.MonthOption,
    systems: options.Systems = None,
    issuer: options.Issuer = None,
    prices: options.PriceBooks = None,
    law_as_of: options.LawAsOf = None,
    indicative: options.Indicative = False,
    as_json: options.Json = False,
    timeout: options.Timeout = 10,
) -> None:
    """Show what is missing, in conflict, rejected, pending or overdue in a month, by system."""
    from gridsettle.cli.printing_status import print_status
    from gridsettle.closing.service import service
    from gridsettle.closing.status import month_status
    from gridsettle.settings import load_settings
    from gridsettle.settlement.terms import default_terms
    from gridsettle.settlement.walk import Scope

    terms = default_terms(prices or (), law_as_of, indicative, None)
    scope = Scope(issuer, systems=frozenset(systems or ()))
    with service(load_settings(), timeout) as running:
        lag = running.lag()
        found = month_status(running.mirror, month, terms, scope, datetime.now(UTC))
    found.notes[:0] = lag
    if as_json:
        print(found.model_dump_json(indent=2))
    else:
        print_status(found)
