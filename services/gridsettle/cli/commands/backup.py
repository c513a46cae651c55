"""`gridsettle backup`, `restore` and `verify`."""

from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import the_service
from gridsettle_contracts.months import Month

NewFolder = Annotated[Path, typer.Argument(metavar="DIR", help="A folder that is not there yet.", show_default=False)]
Kept = Annotated[Path, typer.Argument(metavar="DIR", help="A backup, or a folder with a ledger.", show_default=False)]
From = Annotated[
    Month | None,
    typer.Option("--from", parser=shared.parse_month, metavar="YYYY-MM", help="Leave out the months before this one."),
]
Issued = Annotated[
    Path | None,
    typer.Option("--issued", metavar="FILE", help="The messages of `charges`, one a line. Later ones are taken in."),
]
LastInvoice = Annotated[
    list[str] | None,
    typer.Option(
        "--last-invoice", metavar="NUMBER", help="The last that the original gave. Repeat it for each series."
    ),
]


def register(app: typer.Typer) -> None:
    for command in (backup, restore, verify):
        app.command(rich_help_panel=shared.SERVICE)(command)


def backup(folder: NewFolder, from_: From = None, timeout: shared.Timeout = 300) -> None:
    """Write the service's state as a read-only folder, with the values as Parquet."""
    from gridsettle.cli.views.backup import print_backed_up

    with the_service(timeout) as workspace:
        print_backed_up(backed_up := workspace.backup(folder, from_=from_))
    raise typer.Exit(3 if backed_up.fault else 0)


def restore(
    folder: Kept,
    issued: Issued = None,
    last_invoice: LastInvoice = None,
    actor: shared.Actor = None,
    timeout: shared.Timeout = 300,
) -> None:
    """Put a backup, or a folder with a ledger, into an empty prefix. Its months are locked."""
    from gridsettle.cli.views.backup import print_restored

    with the_service(timeout, create_topics=True) as workspace:
        print_restored(workspace.restore(folder, issued=issued, last_invoice=last_invoice, actor=actor))


def verify(timeout: shared.Timeout = 300) -> None:
    """Compare Redis, the archives and the outputs with the topics. It exits with 1 if they differ."""
    from gridsettle.cli.views.backup import print_verified

    with the_service(timeout) as workspace:
        print_verified(verified := workspace.verify())
    raise typer.Exit(1 if verified.differences else 0)
