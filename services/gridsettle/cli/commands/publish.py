"""`gridsettle publish`."""

from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import ON_TERMINAL

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(publish)


@with_layout_options
def publish(
    folder: shared.Folder,
    version: Annotated[
        int, typer.Option(min=0, metavar="N", help="Added to every version. A changed folder needs a higher one.")
    ] = 0,
    layout: "Layout | None" = None,
) -> None:
    """Send a folder of files to Kafka. Returns when the broker has it."""
    from gridsettle.operations.service import publish as publishing
    from gridsettle.settings import load_settings
    from gridsettle.stream.blocking import connected

    with connected(load_settings()) as broker:
        sent = publishing.publish(broker, folder, version, layout, ON_TERMINAL)
    months = ", ".join(map(str, sent.months)) or "no month"
    print(f"Published {sent.messages} message(s): {sent.sites} site(s), and values for {months}.")
