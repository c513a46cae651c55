"""`gridsettle invoice`."""

from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.terminal import said
from gridsettle.cli.workspaces import workspace_of
from gridsettle_contracts.sentences.sentence import Sentence


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.LEDGER)(invoice)


def _day(text: str) -> date:
    from gridsettle.typed_input.dates import parse_date

    try:
        return parse_date(text)
    except ValueError as error:
        raise typer.BadParameter(said(error)) from None


def invoice(
    month: shared.MonthOption,
    out: Annotated[
        Path | None, typer.Option("--out", file_okay=False, metavar="DIR", help="The folder for the documents.")
    ] = None,
    day: Annotated[
        date | None, typer.Option("--date", parser=_day, metavar="DAY", help="The day of issue, if not today.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what is due. Take no number.")] = False,
    plan: Annotated[
        str | None, typer.Option("--plan", metavar="ID", help="Issue exactly what that dry run showed, or nothing.")
    ] = None,
    sites: shared.Sites = None,
    issuer: shared.Issuer = None,
    csv_dialect: Annotated[
        Literal["standard", "cs"] | None,
        typer.Option("--csv-dialect", help="`cs` writes an invoices.csv that Czech Excel opens."),
    ] = None,
    timeout: shared.Timeout = 300,
    folder: shared.FolderOption = None,
) -> None:
    """Invoice the customers for a closed month. After a correction, issue credit and debit notes."""
    from gridsettle.cli.views.invoices import print_invoiced

    if not (out or dry_run):
        raise typer.BadParameter(said(Sentence("cli:name_a_folder")), param_hint="--out")
    with workspace_of(folder, timeout) as workspace:
        invoiced = workspace.invoice(
            month, out=out, date=day, dry_run=dry_run, site=sites, as_=issuer, csv_dialect=csv_dialect, plan=plan
        )
    print_invoiced(invoiced, out, dry_run=dry_run)
    raise typer.Exit(0 if invoiced.is_final else 3)
