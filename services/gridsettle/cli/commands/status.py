"""`gridsettle status`."""

from datetime import UTC, datetime

import typer

from gridsettle.cli.flags import shared


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(status)


def status(
    month: shared.MonthOption,
    systems: shared.Systems = None,
    issuer: shared.Issuer = None,
    prices: shared.PriceBooks = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 10,
) -> None:
    """Show what is missing, in conflict, rejected, pending or overdue in a month, by system."""
    from gridsettle.cli.views.status import print_status
    from gridsettle.operations.service.session import service
    from gridsettle.operations.status import month_status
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
