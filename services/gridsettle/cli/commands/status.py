"""`gridsettle status`."""

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import workspace_of


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.LEDGER)(status)


def status(
    month: shared.MonthOption,
    systems: shared.Systems = None,
    issuer: shared.Issuer = None,
    prices: shared.PriceBooks = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 10,
    folder: shared.FolderOption = None,
) -> None:
    """Show what is missing, in conflict, rejected, pending or overdue in a month, by system."""
    from gridsettle.cli.views.status import print_status

    with workspace_of(folder, timeout) as workspace:
        found = workspace.status(
            month, system=systems, as_=issuer, prices=prices, law_as_of=law_as_of, indicative=indicative
        )
    if as_json:
        print(found.model_dump_json(indent=2))
    else:
        print_status(found)
