"""`gridsettle void`, and `gridsettle messages`, which finds what to void."""

from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import the_service
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

Place = Annotated[str, typer.Argument(help="Such as readings/3/1207, as `messages` lists it.", show_default=False)]
Ean = Annotated[str | None, typer.Option("--ean", parser=shared.parse_ean, metavar="EAN", help="A site or a meter.")]
OfMonth = Annotated[
    Month | None, typer.Option("--month", parser=shared.parse_month, metavar="YYYY-MM", help="A month.")
]


def register(app: typer.Typer) -> None:
    for command in (messages, void):
        app.command(rich_help_panel=shared.SERVICE)(command)


def messages(ean: Ean = None, month: OfMonth = None, as_json: shared.Json = False) -> None:
    """List the input messages about an EAN or a month, with their places in Kafka."""
    from gridsettle.cli.views.void import print_messages

    with the_service(10) as workspace:
        print_messages(workspace.messages(ean=ean, month=month), as_json=as_json)


def void(
    place: Place,
    reason: Annotated[str, typer.Option("--reason", metavar="TEXT", help="Why. It goes on the ledger.")],
    actor: shared.Actor = None,
    timeout: shared.Timeout = 300,
    folder: Annotated[Path | None, typer.Option("--folder", hidden=True)] = None,
) -> None:
    """Withdraw one input message, whatever its version, as if it had never been sent."""
    from gridsettle.cli.views.void import print_voided

    if folder:
        raise Refusal(Sentence("void.in_folder"))
    with the_service(timeout) as workspace:
        print_voided(workspace.void(place, reason=reason, actor=actor))
