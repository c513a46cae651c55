"""`gridsettle values`."""

from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import workspace_of

Meter = Annotated[
    str, typer.Option("--meter", parser=shared.parse_ean, metavar="EAN", help="A meter, or a site with activations.")
]


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.LEDGER)(values)


def values(
    meter: Meter,
    month: shared.MonthOption,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 10,
    folder: shared.FolderOption = None,
) -> None:
    """List a meter's stored values, with the version and status that won."""
    from gridsettle.cli.views.values import print_values

    with workspace_of(folder, timeout) as workspace:
        print_values(meter, month, workspace.values(meter, month), as_json=as_json)
