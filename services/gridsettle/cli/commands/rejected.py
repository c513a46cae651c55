"""`gridsettle rejected`."""

from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import the_service
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month

Ids = Annotated[list[str] | None, typer.Argument(metavar="ID...", help="As `rejected list` shows them.")]
All = Annotated[bool, typer.Option("--all", help="Every unresolved rejection.")]


def register(app: typer.Typer) -> None:
    group = typer.Typer(help="Messages that were not accepted.", no_args_is_help=True)
    group.command("list")(list_rejected)
    for command in (show, resend, dismiss):
        group.command()(command)
    app.add_typer(group, name="rejected", rich_help_panel=shared.SERVICE)


def list_rejected(
    month: Annotated[
        Month | None, typer.Option(parser=shared.parse_month, metavar="YYYY-MM", help="Those that may bear on it.")
    ] = None,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 10,
) -> None:
    """List the rejections that have been neither sent again nor dismissed."""
    from gridsettle.cli.views.rejected import print_rejections

    with the_service(timeout) as workspace:
        print_rejections(workspace.rejected(month), as_json=as_json)


def show(rejection: Annotated[str, typer.Argument(metavar="ID")], timeout: shared.Timeout = 60) -> None:
    """Print a rejected message whole, to be saved and mended."""
    from gridsettle.cli.views.rejected import print_message

    with the_service(timeout) as workspace:
        print_message(workspace.rejected_message(rejection))


def resend(
    ids: Ids = None,
    every: All = False,
    file: Annotated[
        Path | None, typer.Option(exists=True, dir_okay=False, help="The mended message, to send in place of one.")
    ] = None,
    timeout: shared.Timeout = 60,
) -> None:
    """Send rejected messages again, and mark them resolved."""
    with the_service(timeout) as workspace:
        print(f"Sent {workspace.resend(_named(ids, every), file=file)} message(s) again.")


def dismiss(ids: Ids = None, every: All = False, timeout: shared.Timeout = 60) -> None:
    """Mark rejections as resolved without sending them, as when their source has sent them anew."""
    with the_service(timeout) as workspace:
        print(f"Dismissed {workspace.dismiss(_named(ids, every))} rejection(s).")


def _named(ids: list[str] | None, every: bool) -> list[str] | None:
    if every == bool(ids):
        raise Refusal("Give either ids or --all.")
    return ids or None
