"""`gridsettle publish`."""

import time
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import progress_bar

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
    from gridsettle.cli.terminal import tell
    from gridsettle.operations.service.publish import check_publishable, messages_of
    from gridsettle.readers.folder import read_folder
    from gridsettle.settings import load_settings
    from gridsettle.stream.blocking import connected

    with connected(load_settings()) as broker:
        with progress_bar("Reading") as progress:
            inputs = read_folder(folder, sites_required=False, layout=layout, progress=progress)
        tell(inputs.notes)
        check_publishable(inputs, version, time.time())
        broker.ensure_topics()
        count = broker.send(messages_of(inputs, version))
    months = ", ".join(map(str, sorted(inputs.series))) or "no month"
    print(f"Published {count} message(s): {len(inputs.sites)} site(s), and values for {months}.")
