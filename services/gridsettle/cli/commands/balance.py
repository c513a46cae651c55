"""`gridsettle balance`."""

from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import workspace_of


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.QUESTIONS)(balance)


def balance(
    month: shared.MonthOption,
    folder: shared.FolderOption = None,
    systems: Annotated[
        list[str] | None,
        typer.Option("--system", parser=shared.parse_ean, metavar="EAN", help="Only this LDS. May be repeated."),
    ] = None,
    with_sites: Annotated[bool, typer.Option("--sites", help="Also list each site's energy and total.")] = False,
    prices: shared.Prices = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    whole_kw: shared.WholeKw = None,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 60,
) -> None:
    """Show an LDS's energy in, out and lost, and what it is billed from above beside what it bills its sites."""
    from gridsettle.cli.views.balance import print_balances

    with workspace_of(folder, timeout) as workspace:
        found = workspace.balance(
            month, system=systems, prices=prices, law_as_of=law_as_of, indicative=indicative, whole_kw=whole_kw
        )
    print_balances(found, with_sites=with_sites, as_json=as_json)
    raise typer.Exit(3 if any(each.incomplete for each in found) else 0)
