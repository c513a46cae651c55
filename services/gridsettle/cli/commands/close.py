"""`gridsettle close`."""

from datetime import UTC, datetime
from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.progress import progress_bar
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(close)


def close(
    month: Annotated[
        Month | None, typer.Option(parser=shared.parse_month, metavar="YYYY-MM", help="The month.")
    ] = None,
    due: Annotated[bool, typer.Option("--due", help="Close whatever the working-day deadlines call for.")] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what would be issued, and issue nothing.")] = False,
    sites: shared.Sites = None,
    systems: shared.Systems = None,
    issuer: shared.Issuer = None,
    part23: shared.Part23 = False,
    allow_gaps: shared.AllowGaps = None,
    waive: shared.Waive = None,
    prices: shared.Prices = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    whole_kw: shared.WholeKw = None,
    timeout: shared.Timeout = 300,
) -> None:
    """Issue a month over everything published so far. A later close issues the corrections."""
    from dataclasses import replace

    from gridsettle.cli.terminal import tell
    from gridsettle.cli.views.close import print_closed
    from gridsettle.operations import close as closing
    from gridsettle.operations.due import due_orders
    from gridsettle.operations.service.session import service
    from gridsettle.settings import load_settings
    from gridsettle.settlement.terms import Flags
    from gridsettle.settlement.walk import Scope
    from gridsettle.store.archive_files import ArchiveUnreadable

    if due == (month is not None):
        raise Refusal("Give either --month or --due.")
    flags = Flags(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
    scope = Scope(issuer, frozenset(sites or ()), frozenset(systems or ()))
    unfinished = False
    with service(load_settings(), timeout, create_topics=True) as running:
        now = datetime.now(UTC)
        orders = [closing.Order(month, flags, scope)] if month else due_orders(running, flags, scope, now)
        if not orders:
            print("No month is due.")
        for order in (replace(o, dry_run=dry_run, part23_only=part23 or o.part23_only) for o in orders):
            try:
                with progress_bar(f"Closing {order.month}") as progress:
                    closed = closing.close(running, order, progress)
            except (Refusal, ArchiveUnreadable) as refusal:
                if not due:
                    raise
                tell([f"Cannot close {order.month}: {refusal}"])  # one month must not stop the others
                unfinished = True
                continue
            print_closed(order, closed)
            unfinished |= bool(closed.held or closed.faults)
    raise typer.Exit(3 if unfinished else 0)
