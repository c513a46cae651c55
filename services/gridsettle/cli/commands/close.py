"""`gridsettle close`."""

from functools import partial
from typing import Annotated, Any

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.terminal import say
from gridsettle.cli.workspaces import workspace_of
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.LEDGER)(close)


def close(
    month: shared.MonthsOption = None,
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
    accept: shared.Accept = None,
    plan: Annotated[
        str | None, typer.Option("--plan", metavar="ID", help="Issue exactly what that dry run showed, or nothing.")
    ] = None,
    reason: shared.Reason = "",
    actor: shared.Actor = None,
    as_json: shared.Json = False,
    folder: shared.FolderOption = None,
    nil: Annotated[
        bool, typer.Option("--nil", help="Issue the empty Parts 23 and 24 too. GRIDSETTLE_NIL asks that of --due.")
    ] = False,
) -> None:
    """Issue a month over all its input so far. A later close issues the corrections."""
    from gridsettle.cli.views.close import print_closed, print_due
    from gridsettle.operations.close import Order
    from gridsettle.operations.due import together

    if due == (month is not None):
        raise Refusal(Sentence("cli:give_either_month"))
    if due and (accept or plan):
        raise Refusal(Sentence("cli:accept_plan_about"))
    flags: dict[str, Any] = {"dry_run": dry_run, "site": sites, "system": systems, "as_": issuer, "part23": part23}
    flags |= {"allow_gaps": allow_gaps, "waive": waive, "indicative": indicative, "whole_kw": whole_kw}
    flags |= {"prices": prices, "law_as_of": law_as_of, "reason": reason, "actor": actor, "nil": nil}
    with workspace_of(folder, timeout, create_topics=True) as workspace:
        show = partial(print_due, as_json=as_json)
        if isinstance(month, Month):
            closed = workspace.close(month, **flags, accept=accept, plan=plan)
            print_closed(Order(month, part23_only=part23, dry_run=dry_run), closed, as_json=as_json)
        elif month:
            closed = workspace.close(month, **flags, accept=accept, plan=plan, after_each=show)
        else:
            months = workspace.close_due(**flags, after_each=show)
            closed = together(months)
            if not months and not as_json:
                say(Sentence("cli:no_month_due"))
    if folder and (closed.statements or closed.reports) and not (dry_run or as_json):
        say(Sentence("cli:gridsettle_export_same"))
    raise typer.Exit(0 if closed.is_final else 3)
